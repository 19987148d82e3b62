// Runs the suites in a copy that has faults planted: once with none on, to see what covers each, and then for each fault.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A test, as it ran with no fault on. */
export interface Covering {
  readonly id: string;
  readonly file: string;
  readonly title: string;
  /** Milliseconds. */
  readonly time: number;
  readonly passed: boolean;
  readonly faults: readonly string[];
}

/** The files to run for a fault, in order, and the usual time of each test to run in them. */
export interface Plan {
  readonly files: readonly string[];
  readonly times: Readonly<Record<string, number>>;
}

export type Verdict = "failed a test" | "hung a test" | "survived" | "was not reached";

/** The milliseconds of tests that a fault gets. Hundreds of classes run the same test on the same shared code. */
const BUDGET = 15_000;
/** How long a file may take to load, before its first test. */
const LOADING_TIME = 20_000;

/** The quickest test of each title, then the second quickest of each, and so on, while the budget lasts. */
export function planOf(tests: readonly Covering[]): Plan {
  const seen = new Map<string, number>();
  const ranked = [...tests]
    .sort((a, b) => a.time - b.time)
    .map((test) => {
      const kind = `${test.file} ${test.title}`;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      return { test, rank: seen.get(kind)! };
    })
    .sort((a, b) => a.rank - b.rank);
  const times: Record<string, number> = {};
  const counts = new Map<string, number>();
  let spent = 0;
  for (const { test } of ranked) {
    if (spent > BUDGET) break;
    spent += test.time;
    times[test.id] = test.time;
    counts.set(test.file, (counts.get(test.file) ?? 0) + 1);
  }
  return { files: [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!), times };
}

/** Runs vitest, and stops it and all that it started once `isLate`. Gives its exit code, or undefined if it was stopped. */
function runVitest(
  root: string,
  args: readonly string[],
  env: object,
  isLate: () => boolean,
): Promise<number | undefined> {
  const child = spawn(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--root=.", "--config=scripts/mutate/vitest.config.ts", ...args],
    {
      cwd: root,
      env: {
        ...process.env,
        ...env,
        NODE_OPTIONS: `--require ${JSON.stringify(join(root, "scripts/mutate/switch.cjs"))}`,
      },
      stdio: "ignore",
      detached: true,
    },
  );
  const stop = (): void => {
    try {
      process.kill(-child.pid!, "SIGKILL");
    } catch {
      // Nothing of it is left.
    }
  };
  let isStopped = false;
  const watch = setInterval(() => {
    isStopped ||= isLate();
    if (isStopped) stop();
  }, 250);
  process.once("exit", stop);
  return new Promise((resolve, reject) => {
    child.once("error", reject).once("exit", (code) => {
      clearInterval(watch);
      process.off("exit", stop);
      stop();
      resolve(isStopped ? undefined : (code ?? 1));
    });
  });
}

/** Runs the files that the filters name, with every fault off. */
export async function measureCoverage(root: string, filters: readonly string[]): Promise<Covering[]> {
  const notes = mkdtempSync(join(root, "notes-"));
  await runVitest(root, filters, { MUTATE_NOTES: notes }, () => false);
  if (!existsSync(join(notes, "tests"))) throw new Error(`No test ran for ${filters.join(", ")}`);
  const lines = readFileSync(join(notes, "tests"), "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** Runs tests with the fault of this name on, until one fails. */
export async function tryFault(root: string, name: string, tests: readonly Covering[]): Promise<Verdict> {
  if (tests.length === 0) return "was not reached";
  const notes = mkdtempSync(join(root, "notes-"));
  const plan = planOf(tests);
  writeFileSync(join(notes, "plan"), JSON.stringify(plan));
  const end = Date.now() + LOADING_TIME * plan.files.length + 4 * Object.values(plan.times).reduce((a, b) => a + b);
  const deadline = (): number => {
    try {
      return Number(readFileSync(join(notes, "deadline"), "utf8")) || end;
    } catch {
      return end;
    }
  };
  const args = ["--bail=1", "--maxWorkers=1", ...plan.files];
  const code = await runVitest(root, args, { FAULT: name, MUTATE_NOTES: notes }, () => Date.now() > deadline());
  return code === undefined ? "hung a test" : code === 0 ? "survived" : "failed a test";
}
