// `pnpm fuzz [target…] [--minutes N] [--seed N]`: runs the cases in a child process, under caps on memory and time.
import { fork } from "node:child_process";
import { randomInt } from "node:crypto";
import type { Readable } from "node:stream";
import { parseArgs } from "node:util";

const MAX_HEAP_MEGABYTES = 1024;
const MAX_CASE_MILLISECONDS = 120_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: "string", default: "20" },
    seed: { type: "string", default: String(randomInt(2 ** 30)) },
  },
});
if (!(Number(values.minutes) >= 0) || !Number.isInteger(Number(values.seed))) {
  console.error("--minutes takes a number, and --seed an integer");
  process.exit(2);
}

console.log(`Fuzzing for ${values.minutes} minutes from seed ${values.seed}`);
const child = fork(new URL("worker.ts", import.meta.url), [values.minutes, values.seed, ...positionals], {
  execArgv: [...process.execArgv, "--expose-gc", `--max-old-space-size=${MAX_HEAP_MEGABYTES}`],
  stdio: ["ignore", "inherit", "inherit", "pipe", "ipc"],
});

let latest = "";
const watchdog = setTimeout(() => child.kill("SIGKILL"), MAX_CASE_MILLISECONDS);
(child.stdio[3] as Readable).on("data", (chunk) => {
  latest = (latest + chunk).slice(-200);
  watchdog.refresh();
});
child.on("close", (code, signal) => {
  clearTimeout(watchdog);
  if (code !== 0)
    console.error(`${signal ? "It hung or crashed in" : "The last case was"}: ${latest.trim().split("\n").at(-1)}`);
  process.exitCode = code ?? 1;
});
