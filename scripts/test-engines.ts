// Runs the tests on other engines, which it installs into artifacts/engines.
// Usage: pnpm test:engines [engine…] [what vitest takes…]
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "./build/projects.js";

interface Engine {
  /** The command that installs it in a folder. */
  install(folder: string): readonly [string, ...string[]];
  /** Its program, within that folder. */
  readonly program: string;
  /** What tells vitest the tests to run unless others are named; all by default. */
  readonly tests?: readonly string[];
  /** What it needs to be told to run a script. */
  readonly flags?: readonly string[];
}

/** Node's makers publish no build on npm, so it comes from conda-forge. */
const node = (version: number): Engine => ({
  install: (folder) => [
    "micromamba",
    "create",
    "--yes",
    "--quiet",
    "--prefix",
    folder,
    "--override-channels",
    "--channel",
    "conda-forge",
    `nodejs=${version}`,
  ],
  program: process.platform === "win32" ? "node.exe" : "bin/node",
});

const fromNpm = (name: string, version: string): Engine => ({
  install: (folder) => ["npm", "install", "--prefix", folder, "--no-audit", "--no-fund", `${name}@${version}`],
  program: `node_modules/.bin/${name}`,
});

/** The test files that start Node's own program with its flags, or a browser. */
const NOT_ON_DENO = [
  "assignability",
  "browser",
  "hashing",
  "printing",
  "arrays/programs",
  "io/atomic",
  "io/node-streams",
  "io/snapshot-classes",
  "io/snapshots",
  "io/types",
];

/** The tests that stage a fault by patching node:fs, which only on Node reaches the modules that import from it. */
const PATCHING_FS = [
  "while the disk is full",
  "a failed flush",
  "a file too long for one array",
  "when \\w+Sync fails",
  "the temporary file is beside",
  "a rename is tried again",
  "private while it is written",
  "a file that may not be written",
];

const without = (titles: readonly string[]): string => `--testNamePattern=^(?!.*(${titles.join("|")}))`;

const ENGINES: Readonly<Record<string, Engine>> = {
  node22: node(22),
  node24: node(24),
  node26: node(26),
  // The generator and the benchmarks are tools for Node. The files left out need its flags, or V8's serializer.
  bun: {
    ...fromNpm("bun", "1.3.14"),
    tests: [
      "packages/conformance",
      "--exclude=**/{arrays/programs,io/snapshots,io/snapshot-classes}.test.ts",
      without(PATCHING_FS),
    ],
  },
  deno: {
    ...fromNpm("deno", "latest"),
    flags: ["run", "--allow-all", "--v8-flags=--expose-gc"],
    tests: [
      "packages/conformance",
      `--exclude=**/{${NOT_ON_DENO.join(",")}}.test.ts`,
      // Deno does not stop a thread in mid-step.
      without([...PATCHING_FS, "the death of a thread"]),
    ],
  },
};

/** Gives the path of an engine's program. */
function install(name: string, engine: Engine): string {
  const folder = join(ROOT, "artifacts/engines", name);
  const path = join(folder, engine.program);
  if (!existsSync(path)) {
    rmSync(folder, { recursive: true, force: true });
    const [command, ...args] = engine.install(folder);
    const { error } = spawnSync(command, args, { cwd: tmpdir(), stdio: "inherit" });
    if (error) console.error(`${name} is installed with ${command}, which did not start: ${error.message}`);
  }
  return path;
}

function passes(name: string, args: readonly string[]): boolean {
  const engine = ENGINES[name]!;
  const program = install(name, engine);
  const version = spawnSync(program, ["--version"], { encoding: "utf8" });
  console.log(`\n== ${name}: ${version.status === 0 ? version.stdout.trim() : "could not be installed"}`);
  if (version.status !== 0) return false;
  const tests = args.some((arg) => !arg.startsWith("-")) ? [] : (engine.tests ?? []);
  const env = { ...process.env, PATH: dirname(program) + delimiter + process.env["PATH"] };
  const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", ...tests, ...args];
  return spawnSync(program, [...(engine.flags ?? []), ...vitest], { cwd: ROOT, env, stdio: "inherit" }).status === 0;
}

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(ENGINES, word));
const args = words.filter((word) => !named.includes(word));
const results = (named.length > 0 ? named : Object.keys(ENGINES)).map((name) => [name, passes(name, args)] as const);
for (const [name, passed] of results) console.log(`${passed ? "passed" : "FAILED"}  ${name}`);
if (results.some(([, passed]) => !passed)) process.exitCode = 1;
