// The committed files that follow from the table of built-in types: each type package's manifest and tsconfig, and its
// place in .gitignore, in the programs' dependencies and in the lockfile. The other manifests get their entry points.
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { catalogue, chooseUnits, type Unit } from "../../generator/src/plan.js";
import { BUILTIN_TEMPLATES, loadLibrary } from "../../generator/src/templates.js";
import { BUILTIN_TYPES } from "../../generator/src/types/definition.js";
import { CLASS_ENDINGS, conditionsOf, DECLARATIONS, entryFields } from "./entries.js";
import { readManifest } from "./manifest.js";
import { PROJECTS, type Project, ROOT, RUNTIME, TYPE_PACKAGES } from "./projects.js";

/** The programs that depend on every type package. */
const PROGRAMS = PROJECTS.filter(({ name }) => ["conformance", "bench", "examples"].includes(name));
const TSCONFIG = {
  extends: "../../tsconfig.base.json",
  compilerOptions: { declarationDir: `dist/${DECLARATIONS}` },
  references: [{ path: "../runtime" }],
};
const RUNTIME_ENTRIES = ["io", "testing", "support", "io-support"];

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "");
const packageName = ({ name }: Project): string => `@fastutil-ts/${name}`;

/** A type package is laid out as the runtime is, with the entry points that its templates export to. */
function typeManifest(project: Project, units: ReadonlyMap<string, Unit>): object {
  const runtime = readManifest(RUNTIME.folder);
  const chosen = chooseUnits(units, project.target!);
  const places = chosen.flatMap(({ template }) => template.exports);
  const entries = [...new Set(places.map((place) => place.split(".")[0]!))].filter((entry) => entry !== "index");
  const endings = CLASS_ENDINGS.filter((ending) => chosen.some(({ name }) => name.endsWith(ending)));
  return {
    ...runtime,
    name: packageName(project),
    description: `Fast collections of ${BUILTIN_TYPES[project.target!.owner!]!.holds}`,
    ...entryFields(["index", ...entries.sort(), ...endings.map((ending) => `*${ending}`)]),
    dependencies: { [runtime.name]: "workspace:^" },
  };
}

/** The package that installs from git holds all the others, as `fastutil-ts/ints` and so on. */
function rootManifest(): object {
  const modules = ["*/arrays", "*/io", ...CLASS_ENDINGS.map((ending) => `*${ending}`)];
  const ofRuntime = RUNTIME_ENTRIES.filter((entry) => entry !== "io").map((entry) => `runtime/${entry}`);
  const { types, default: generator } = conditionsOf("generator/index");
  const declarations = `dist/${DECLARATIONS}/*`;
  return {
    ...readManifest(ROOT),
    exports: {
      "./*": conditionsOf("*/index"),
      ...Object.fromEntries([...modules, ...ofRuntime].map((module) => [`./${module}`, conditionsOf(module)])),
      "./generator": { types, require: "./dist/generator/index.cjs", default: generator },
      "./generator/schema.json": "./dist/generator/schema.json",
      "./package.json": "./package.json",
    },
    typesVersions: { "*": { "*": [`${declarations}.d.ts`, `${declarations}/index.d.ts`] } },
  };
}

function programManifest({ folder }: Project): object {
  const manifest = readManifest(folder);
  const types = Object.fromEntries(TYPE_PACKAGES.map((project) => [packageName(project), "workspace:*"]));
  const dependencies = Object.entries({ ...manifest.devDependencies, ...types });
  return { ...manifest, devDependencies: Object.fromEntries(dependencies.sort(([a], [b]) => (a < b ? -1 : 1))) };
}

/** Puts an entry in its alphabetical place among those that a pattern matches. */
function insertSorted(text: string, entries: RegExp, entry: string): string {
  const matches = [...text.matchAll(entries)];
  const last = matches.at(-1)!;
  const at = matches.find(([other]) => other > entry)?.index ?? last.index + last[0].length;
  return text.slice(0, at) + entry + text.slice(at);
}

/** Writes the links as pnpm would. pnpm itself would ask the registry about every other dependency as well. */
function addToLockfile(lockfile: string, project: Project): string {
  const importers = /^ {2}packages\/([\w-]+):.*?\n\n/gms;
  const heading = `  packages/${project.name}:\n`;
  if (lockfile.includes(heading)) return lockfile;
  const linkTo = (target: Project, range: string): string =>
    `      '${packageName(target)}':\n        specifier: workspace:${range}\n        version: link:../${target.name}\n`;
  const linked = lockfile.replace(importers, (importer, folder) =>
    PROGRAMS.some(({ name }) => name === folder)
      ? insertSorted(importer, /^ {6}'@fastutil-ts\/.*\n.*\n.*\n/gm, linkTo(project, "*"))
      : importer,
  );
  return insertSorted(linked, importers, `${heading}    dependencies:\n${linkTo(RUNTIME, "^")}\n`);
}

/** The files that are missing or out of date, by their path from the root, each with what it should hold. */
export function staleFiles(): Map<string, string> {
  const units = catalogue(loadLibrary([BUILTIN_TEMPLATES]).templates, BUILTIN_TYPES);
  const files = new Map<string, string>();
  const want = (path: string, text: string): void => {
    if (read(path) !== text) files.set(relative(ROOT, path), text);
  };
  want(join(ROOT, "package.json"), json(rootManifest()));
  want(
    join(RUNTIME.folder, "package.json"),
    json({ ...readManifest(RUNTIME.folder), ...entryFields(["index", ...RUNTIME_ENTRIES]) }),
  );
  for (const project of TYPE_PACKAGES) {
    want(join(project.folder, "package.json"), json(typeManifest(project, units)));
    want(join(project.folder, "tsconfig.json"), json(TSCONFIG));
  }
  for (const program of PROGRAMS) want(join(program.folder, "package.json"), json(programManifest(program)));
  const gitignore = join(ROOT, ".gitignore");
  const sources = TYPE_PACKAGES.map(({ name }) => `/packages/${name}/src/\n`).join("");
  want(gitignore, read(gitignore).replace(/(^\/packages\/\w+\/src\/\n)+/m, sources));
  const lockfile = join(ROOT, "pnpm-lock.yaml");
  want(lockfile, TYPE_PACKAGES.reduce(addToLockfile, read(lockfile)));
  return files;
}

/** Links one package of the workspace into another, as an install would. */
function link(dependent: Project, dependency: Project): void {
  const path = join(dependent.folder, "node_modules", packageName(dependency));
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(relative(dirname(path), dependency.folder), path, "junction");
}

/** Writes the stale files, and makes each new type package a member of the workspace. Nothing is installed. */
export function updateWorkspace(): void {
  for (const [path, text] of staleFiles()) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), text);
    console.log(`Wrote ${path}`);
  }
  for (const project of TYPE_PACKAGES) {
    link(project, RUNTIME);
    for (const program of PROGRAMS) link(program, project);
  }
}
