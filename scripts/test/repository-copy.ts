import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { copyRepository } from "../build/copy.js";
import { PROJECTS, RUNTIME } from "../build/projects.js";

const BUILT = PROJECTS.filter((project) => project !== RUNTIME).flatMap(({ folder, target }) => [
  join(folder, "dist"),
  join(folder, "tsconfig.tsbuildinfo"),
  target?.outDir,
]);

/** The repository's sources in a temporary folder, which is removed after the test. Only the runtime is built. */
export function copyOfRepository() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-copy-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  copyRepository(root, BUILT);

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
