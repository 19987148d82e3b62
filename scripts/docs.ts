// Builds one site in docs/site from the manual and the built packages. Words on the command line choose type packages.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { Application, type DocumentReflection, OptionDefaults, TSConfigReader } from "typedoc";
import { mainEntriesOf } from "./build/entries.js";
import { GENERATOR, ROOT, RUNTIME, TYPE_PACKAGES } from "./build/projects.js";
import { writeEntry } from "./docs/entries.js";

const ENTRIES = join(ROOT, "artifacts/api-entries");
const OUT = join(ROOT, "docs/site");
const README = join(ROOT, "README.md");
const HIDDEN_TAGS = ["@reads", "@view", "@visits"] as const;

const asGlob = (path: string): string => path.replaceAll("\\", "/");

/** The pages of the README's table, in its order, and then those that they lead to. */
function guides(): string[] {
  const table = readFileSync(README, "utf8").split("## Documentation")[1]!;
  const listed = [...table.matchAll(/\]\(([\w/-]+\.md)\)/g)].map(([, path]) => path!);
  return [...listed, "packages/conformance/README.md", "packages/bench/README.md"].map((path) => join(ROOT, path));
}

/** TypeDoc names a page after its file. */
function nameByHeading(page: DocumentReflection): void {
  page.name = /^# (.+)/.exec(page.content[0]?.text ?? "")?.[1] ?? page.name;
}

/** The names that the site's search box knows. */
function searchableNames(): Set<string> {
  const [, packed] = /"(.+)"/.exec(readFileSync(join(OUT, "assets/search.js"), "utf8"))!;
  const { rows } = JSON.parse(inflateSync(Buffer.from(packed!, "base64")).toString());
  return new Set(rows.map(({ name }: { name: string }) => name));
}

const words = process.argv.slice(2);
const unknown = words.find((word) => !TYPE_PACKAGES.some(({ name }) => name === word));
if (unknown !== undefined) throw new Error(`There is no type package ${JSON.stringify(unknown)}`);
const typePackages = TYPE_PACKAGES.filter(({ name }) => words.length === 0 || words.includes(name));

// `/arrays` holds what the namespace of the same functions shows, and the support entries are for generated code.
const entries = [...typePackages, RUNTIME, GENERATOR].flatMap((project) =>
  mainEntriesOf(project.folder)
    .filter((entry) => ["index", "io", "testing"].includes(entry))
    .map((entry) => ({ project, entry })),
);
rmSync(ENTRIES, { recursive: true, force: true });
mkdirSync(ENTRIES, { recursive: true });
const tsconfig = join(ENTRIES, "tsconfig.json");
const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };
writeFileSync(tsconfig, JSON.stringify({ compilerOptions }));

const application = await Application.bootstrap(
  {
    name: "fastutil-ts",
    entryPoints: entries.map(({ project, entry }) => asGlob(writeEntry(ENTRIES, project, entry))),
    tsconfig,
    readme: README,
    projectDocuments: guides().map(asGlob),
    sortEntryPoints: false,
    searchInDocuments: true,
    searchGroupBoosts: { Documents: 3, Classes: 2 },
    customCss: join(ROOT, "scripts/docs/site.css"),
    highlightLanguages: [...OptionDefaults.highlightLanguages, "handlebars", "toml"],
    headings: { readme: false, document: false },
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    modifierTags: [...OptionDefaults.modifierTags, ...HIDDEN_TAGS],
    notRenderedTags: [...OptionDefaults.notRenderedTags, ...HIDDEN_TAGS],
    includeHierarchySummary: false,
    validation: { notExported: false },
    logLevel: "Warn",
  },
  [new TSConfigReader()],
);
const site = await application.convert();
if (!site) throw new Error("TypeDoc could not read the packages");
site.documents?.forEach(nameByHeading);
application.validate(site);
await application.generateDocs(site, OUT);
rmSync(ENTRIES, { recursive: true });

const found = searchableNames();
for (const { project, entry } of entries) {
  const exported = await import(pathToFileURL(join(project.folder, "dist", `${entry}.js`)).href);
  const missing = Object.keys(exported).filter((name) => !found.has(name));
  if (missing.length > 0) application.logger.error(`The search does not find ${missing.join(", ")}`);
}
if (application.logger.hasErrors() || application.logger.hasWarnings()) process.exitCode = 1;
else console.log("Wrote docs/site/index.html");
