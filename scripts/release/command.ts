import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";

/** The environment of a user's shell, without what the package manager that started this script has added. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|loglevel))|INIT_CWD|NODE_PATH|GIT_(DIR|INDEX_FILE|WORK_TREE))/.test(
        name,
      ),
  ),
);

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: USER_ENVIRONMENT, maxBuffer: 2 ** 28 }, (error, stdout) => {
      if (error) reject(new Error(`In ${cwd}: ${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Does the jobs in order, one a core. Rejects with every failure, once all have ended. */
export async function inParallel(jobs: readonly (() => Promise<unknown>)[]): Promise<void> {
  const waiting = [...jobs];
  const failures: string[] = [];
  const work = async (): Promise<void> => {
    for (let job = waiting.shift(); job; job = waiting.shift())
      await job().catch((error) => failures.push(error.message));
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures.length > 0) throw new Error(failures.join("\n\n"));
}
