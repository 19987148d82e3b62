// Installs the tarballs, and this repository from git, as a stranger would. Words on the command line choose checks.
import { deepStrictEqual, match, ok } from "node:assert";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { readManifest } from "./build/manifest.js";
import { GENERATOR, type Project, PUBLISHED, ROOT, RUNTIME, TYPE_PACKAGES } from "./build/projects.js";
import { inParallel, run } from "./release/command.js";
import { Consumer } from "./release/consumer.js";
import { tarballOf } from "./release/tarballs.js";
import { checkTools } from "./release/tools.js";

const CUSTOM_PROGRAM = `import { Point2DoubleOpenHashMap, UintArrays } from "./src/collections/index.js";
import { BinIO } from "./src/collections/io.js";
new Point2DoubleOpenHashMap([[{ x: 1, y: 2 }, 0.5]]).getAt(1, 2); // => 0.5
BinIO.loadUints(Uint8Array.of(255, 0, 0, 0))[0]; // => 0xff000000

// The sort falls back to JavaScript without a word, so this watches for its kernel.
declare const WebAssembly: { Instance: new (...args: unknown[]) => object };
let kernels = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Instance, args) => (kernels++, new Instance(...args)) });
const values = Uint32Array.from({ length: 100_000 }, (_, i) => Math.imul(i, 0x9e3779b1));
const sorted = values.slice().sort();
UintArrays.sort(values);
values.every((value, i) => value === sorted[i]); // => true
kernels; // => 1
`;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-install-")));
const tool = (name: string): string => join(ROOT, "node_modules/.bin", name);

/** Commits the working tree, uncommitted changes included, to a new repository. */
async function copyOfRepository(name: string): Promise<string> {
  const folder = join(scratch, name);
  await run(scratch, "git", "init", "--quiet", "--initial-branch=main", folder);
  const git = ["--git-dir", join(folder, ".git"), "--work-tree", ROOT];
  const settings = ["user.name=check", "user.email=", "commit.gpgsign=false"].flatMap((setting) => ["-c", setting]);
  await run(ROOT, "git", ...git, "add", "--all");
  await run(ROOT, "git", ...git, ...settings, "commit", "--quiet", "--message=Copy");
  await run(folder, "git", "checkout", "--quiet", ".");
  return folder;
}

/** Starts from the config that `init` writes, which must compile too. */
async function generateAndRun(consumer: Consumer): Promise<void> {
  await consumer.command("init");
  const config = readFileSync(join(consumer.folder, "fastutil.config.ts"), "utf8");
  consumer.write("fastutil.config.ts", config.replace("classes: [", 'classes: ["UintArrays", "UintBinIO", '));
  await consumer.command("generate");
  consumer.addProgram("custom.mts", CUSTOM_PROGRAM);
  await consumer.compileAndRun("fastutil.config.ts");

  rmSync(join(consumer.folder, "fastutil.config.ts"));
  await consumer.command("init", "--json");
  const { $schema } = JSON.parse(readFileSync(join(consumer.folder, "fastutil.config.json"), "utf8"));
  ok(existsSync(join(consumer.folder, $schema)), `${$schema} is missing`);
}

async function fromGit(): Promise<void> {
  const consumer = new Consumer(join(scratch, "from-git"));
  await consumer.install(`git+${pathToFileURL(await copyOfRepository("repository"))}`);
  for (const project of TYPE_PACKAGES) consumer.addProgramsFor(project, `fastutil-ts/${project.name}`);
  await generateAndRun(consumer);
  await checkTools(consumer, "fastutil-ts/", scratch);
  // The manual's configs import the generator by its published name.
  const config = 'export default defineConfig({ outDir: "more", classes: ["IntArrayList"] });';
  consumer.write("manual.ts", `import { defineConfig } from "@fastutil-ts/generator";\n${config}`);
  await consumer.command("list", "--config", "manual.ts");
}

async function generator(): Promise<void> {
  const consumer = new Consumer(join(scratch, "generator"));
  await consumer.install(tarballOf(GENERATOR), tarballOf(RUNTIME));
  await generateAndRun(consumer);
}

async function typePackages(name: string, projects: readonly Project[]): Promise<void> {
  const consumer = new Consumer(join(scratch, name));
  const wanted = [...projects, RUNTIME];
  await consumer.install("--offline", ...wanted.map(tarballOf));
  const scope = join(consumer.folder, "node_modules/@fastutil-ts");
  deepStrictEqual(readdirSync(scope).sort(), wanted.map(({ name }) => name).sort());
  deepStrictEqual(readdirSync(join(scope, "..")).sort(), [".package-lock.json", "@fastutil-ts"]);
  for (const project of projects) consumer.addProgramsFor(project, readManifest(project.folder).name);
  if (projects.length > 1) {
    const lines = [
      'import { Int2IntOpenHashMap } from "@fastutil-ts/ints";',
      'import { ConcurrentModificationError } from "@fastutil-ts/longs";',
      "const map = new Int2IntOpenHashMap([[1, 1], [2, 2]]);",
      "let thrown: unknown;",
      "try { map.forEach((_, key) => map.set(key + 10, 0)); } catch (error) { thrown = error; }",
      "thrown instanceof ConcurrentModificationError; // => true",
    ];
    consumer.addProgram("one-runtime.mts", lines.join("\n"));
  }
  await consumer.compileAndRun();
}

async function tools(): Promise<void> {
  const consumer = new Consumer(join(scratch, "with-tools"));
  const wanted = PUBLISHED.filter(({ name }) => ["ints", "strings", "objects", "runtime"].includes(name));
  await consumer.install("--offline", ...wanted.map(tarballOf));
  await checkTools(consumer, "@fastutil-ts/", scratch);
}

async function lint(project: Project): Promise<void> {
  const tarball = tarballOf(project);
  const files = (await run(scratch, "tar", "-tzf", tarball)).split("\n");
  for (const file of ["README.md", "LICENSE"]) ok(files.includes(`package/${file}`), `${tarball} has no ${file}`);
  await run(scratch, tool("publint"), "run", "--strict", tarball);
  await run(scratch, tool("attw"), tarball, "--exclude-entrypoints", "schema.json");
}

async function versioning(): Promise<void> {
  const copy = await copyOfRepository("versioning");
  const changeset = '---\n"@fastutil-ts/ints": patch\n---\n\nA trial.\n';
  writeFileSync(join(copy, ".changeset/trial.md"), changeset);
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  await run(copy, "npm", "run", "release:version");
  const folders = [ROOT, ...PUBLISHED.map(({ folder }) => folder)].map((folder) => join(copy, relative(ROOT, folder)));
  const versions = new Set(folders.map((folder) => readManifest(folder).version));
  ok(versions.size === 1 && !versions.has(readManifest(ROOT).version), `Versions after a release: ${[...versions]}`);
  match(readFileSync(join(copy, "packages/ints/CHANGELOG.md"), "utf8"), /A trial/);
}

// The slowest comes first, and the others run beside it.
const CHECKS: (readonly [title: string, check: () => Promise<void>])[] = [
  ["install from git", fromGit],
  ["the generator's tarball", generator],
  ["Jest, Vitest, node:test and TypeScript 5.7", tools],
  ["all type packages together", () => typePackages("together", TYPE_PACKAGES)],
  ...TYPE_PACKAGES.map((project) => [`${project.name} alone`, () => typePackages(project.name, [project])] as const),
  ...PUBLISHED.map((project) => [`publint and attw on ${project.name}`, () => lint(project)] as const),
  ["changeset version", versioning],
];

const words = process.argv.slice(2);
const chosen = CHECKS.filter(([title]) => words.length === 0 || words.some((word) => title.includes(word)));
try {
  if (chosen.length === 0) throw new Error(`No check matches. There are: ${CHECKS.map(([title]) => title).join("; ")}`);
  await inParallel(
    chosen.map(([title, check]) => async () => {
      const started = performance.now();
      await check();
      console.log(`ok  ${title} (${Math.round((performance.now() - started) / 1000)} s)`);
    }),
  );
  rmSync(scratch, { recursive: true });
} catch (error) {
  console.error(`${(error as Error).message}\n\nThe projects are kept in ${scratch}`);
  process.exitCode = 1;
}
