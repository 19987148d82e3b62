// Builds the API reference in docs/api from the built packages. Words on the command line choose type packages.
//
// The maps of a family differ only in their value type, and a page for each would make the reference several times
// larger. Those with Int and Object values get pages, and each package's front page links the others to them.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application, OptionDefaults, TSConfigReader } from "typedoc";
import { DECLARATIONS, mainEntriesOf } from "./build/entries.js";
import { readManifest } from "./build/manifest.js";
import { GENERATOR, type Project, ROOT, RUNTIME, TYPE_PACKAGES } from "./build/projects.js";

const ENTRIES = join(ROOT, "artifacts/api-entries");
const OUT = join(ROOT, "docs/api");

/** The class whose page stands for a class. */
function pageOf(name: string): string {
  return name.replace(/2([A-Z][a-z]+)/, (_, value) => (["Object", "Reference"].includes(value) ? "2Object" : "2Int"));
}

/** Writes a module that exports what gets a page of one entry point, and returns its path. */
function writeEntry(project: Project, entry: string): string {
  const subpath = entry === "index" ? "" : `/${entry}`;
  const { name, description } = readManifest(project.folder);
  const path = join(project.folder, "dist", DECLARATIONS, `${entry}.d.ts`).replaceAll("\\", "/");
  const comment = [`${description}.`];
  let lines = [`export * from ${JSON.stringify(path.replace(/\.d\.ts$/, ".js"))};`];
  if (project.target) {
    const exported = [...readFileSync(path, "utf8").matchAll(/^(export .* from) "\.\/([\w-]+)\.js";/gm)];
    const names = exported.map(([, , module]) => module!);
    const shared = names.filter((module) => pageOf(module) !== module && names.includes(pageOf(module)));
    lines = exported
      .filter(([, , module]) => !shared.includes(module!))
      .map(([, head, module]) => `${head} ${JSON.stringify(join(path, "..", `${module}.js`))};`);
    comment.push("", `Also exports everything in \`${readManifest(RUNTIME.folder).name}${subpath}\`.`);
    if (shared.length > 0) comment.push("", "| See | For the same with other values |", "|---|---|");
    for (const page of new Set(shared.map(pageOf)))
      comment.push(`| {@link ${page}} | ${shared.filter((module) => pageOf(module) === page).join(", ")} |`);
  }
  const file = join(ENTRIES, `${project.name}${subpath.replace("/", "-")}.d.ts`);
  writeFileSync(file, ["/**", ...comment, `@module ${name}${subpath}`, "*/", ...lines, ""].join("\n"));
  return file;
}

const words = process.argv.slice(2);
const unknown = words.find((word) => !TYPE_PACKAGES.some(({ name }) => name === word));
if (unknown !== undefined) throw new Error(`There is no type package ${JSON.stringify(unknown)}`);
const projects = [
  RUNTIME,
  GENERATOR,
  ...TYPE_PACKAGES.filter(({ name }) => words.length === 0 || words.includes(name)),
];

rmSync(ENTRIES, { recursive: true, force: true });
mkdirSync(ENTRIES, { recursive: true });
// `/arrays` holds what the namespace of the same functions shows, and the support entries are for generated code.
const entryPoints = projects.flatMap((project) =>
  mainEntriesOf(project.folder)
    .filter((entry) => ["index", "io", "testing"].includes(entry))
    .map((entry) => writeEntry(project, entry)),
);
const tsconfig = join(ENTRIES, "tsconfig.json");
const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };
writeFileSync(tsconfig, JSON.stringify({ compilerOptions }));

const application = await Application.bootstrap(
  {
    name: "fastutil-ts",
    entryPoints: entryPoints.map((path) => path.replaceAll("\\", "/")),
    tsconfig,
    readme: "none",
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    modifierTags: [...OptionDefaults.modifierTags, "@reads", "@view", "@visits"],
    notRenderedTags: [...OptionDefaults.notRenderedTags, "@reads", "@view", "@visits"],
    includeHierarchySummary: false,
    validation: { notExported: false },
    logLevel: "Warn",
  },
  [new TSConfigReader()],
);
const reference = await application.convert();
if (!reference) throw new Error("TypeDoc could not read the packages");
application.validate(reference);
await application.generateDocs(reference, OUT);
rmSync(ENTRIES, { recursive: true });
if (application.logger.hasErrors()) process.exitCode = 1;
else console.log("Wrote docs/api/index.html");
