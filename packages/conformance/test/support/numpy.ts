import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Debian's package is for the system's Python, which need not be the first on the path. */
const python = ["/usr/bin/python3", "python3", "python"].find(
  (command) => spawnSync(command, ["-c", "import numpy"]).status === 0,
);

export const whyNoNumpy = python === undefined ? "no Python here has NumPy (install python3-numpy)" : undefined;

/** Runs a script of python/, which reads a list of jobs and writes one of results, both as JSON. */
export function runPython(script: string, jobs: readonly object[]) {
  const path = fileURLToPath(new URL(`../../python/${script}`, import.meta.url));
  return JSON.parse(
    execFileSync(python!, [path], { input: JSON.stringify(jobs), encoding: "utf8", maxBuffer: 2 ** 26 }),
  );
}
