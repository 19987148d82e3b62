import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { onTestFinished, vi } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** The environment, without what could send a test to somebody's own server. */
export const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(PG|npm_)/.test(name)));

/** An empty directory that lasts as long as the test. */
export function scratch() {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "bods-")));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

/** Starts the command. The promise of its end has the `child` process too. */
export function bods(cwd, args, env = {}) {
  let child = null;
  const ended = new Promise((resolve) => {
    const words = typeof args === "string" ? args.split(" ") : args;
    child = execFile(process.execPath, [MAIN, ...words], { cwd, env: { ...ENV, ...env } }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return Object.assign(ended, { child });
}

/** The rows of a CSV, as objects. */
export function rowsOf(directory, name) {
  const file = join(directory, name);
  return existsSync(file) ? parse(readFileSync(file), { columns: true, cast: true }) : [];
}

/** Waits for a condition to hold. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 10 });
