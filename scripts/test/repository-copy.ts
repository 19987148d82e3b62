import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { onTestFinished } from "vitest";
import { PROJECTS, ROOT, RUNTIME } from "../build/projects.js";

const LEFT_OUT = new Set([
  ...[".git", "artifacts", "coverage", "dist", "docs", "node_modules"].map((name) => join(ROOT, name)),
  ...PROJECTS.filter((project) => project !== RUNTIME).flatMap(({ folder, target }) => [
    join(folder, "dist"),
    join(folder, "tsconfig.tsbuildinfo"),
    target?.outDir,
  ]),
]);

/**
 * The repository's sources in a temporary folder, which is removed after the test. Only the runtime is built. Its
 * packages link to each other, and share this checkout's installed dependencies, so never install in it.
 */
export function copyOfRepository() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-copy-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const filter = (source) => !LEFT_OUT.has(source) && basename(source) !== ".vite";
  cpSync(ROOT, root, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter });
  mkdirSync(path("node_modules"));
  for (const entry of readdirSync(join(ROOT, "node_modules"), { withFileTypes: true })) {
    // The files are records of what this checkout has installed and built.
    if (entry.isFile()) continue;
    symlinkSync(join(ROOT, "node_modules", entry.name), path(`node_modules/${entry.name}`), "junction");
  }

  const read = (name) => readFileSync(path(name), "utf8");
  /** Runs Node in the copy. `output` is all that it printed. */
  const node = (...args) => {
    const env = { ...process.env, npm_config_offline: "true" };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env, encoding: "utf8" });
    return { status, output: stdout + stderr };
  };
  return {
    path,
    read,
    node,
    /** Replaces the first match in a file, which must have one. */
    edit(name, pattern, replacement) {
      const edited = read(name).replace(pattern, replacement);
      if (edited === read(name)) throw new Error(`${name} does not hold ${pattern}`);
      writeFileSync(path(name), edited);
    },
    /** Runs `pnpm generate` with these arguments. */
    generate: (...args) => node("--import", "tsx", "scripts/generate.ts", ...args),
  };
}
