import { detailTable } from "../report/details.js";
import { textTable } from "../report/format.js";
import { onBaseline } from "./baseline.js";
import { type AnyBenchmark, benchmarksOf, contestantsOf, type Outcome, type Row } from "./define.js";
import { evaluate, type Measurements } from "./evaluate.js";
import type { LoadedGroup } from "./groups.js";
import { Runner, type RunnerOptions } from "./runner.js";

/** What came of a run. A failed benchmark costs only its own rows. */
export interface Run {
  readonly outcomes: Outcome[];
  /** The samples behind each outcome, by row id. */
  readonly rows: Record<string, Measurements>;
  readonly failures: string[];
}

/** Measures every row of `groups`, telling `log` about each benchmark as it ends. */
export async function runGroups(
  groups: readonly LoadedGroup[],
  options: RunnerOptions,
  log: (text: string) => void,
): Promise<Run> {
  const run: Run = { outcomes: [], rows: {}, failures: [] };
  const fail = (id: string, error: unknown): void => {
    run.failures.push(`${id}: ${(error as Error).message}`);
    log(`${id} failed`);
  };
  const runner = new Runner(options, log);
  const interrupt = (signal: NodeJS.Signals): void => {
    runner.removeFiles();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);

  for (const { url, file, rows } of groups) {
    const measured: Measurements = {};
    const groupStart = performance.now();
    for (const benchmark of inOrder(rows)) {
      const start = performance.now();
      try {
        const measurement = await runner.measure(url, benchmark, rows);
        measured[benchmark.id] = measurement;
        const label = `${benchmark.id} (${secondsSince(start)})`;
        if (benchmark.series === undefined)
          log(options.smoke ? label : `${textTable(detailTable(label, measurement))}\n`);
        else if (!options.smoke) log(label);
      } catch (error) {
        fail(benchmark.id, error);
      }
    }
    for (const row of rows.filter((row) => benchmarksOf(row).every(({ id }) => id in measured))) {
      try {
        run.outcomes.push({ ...evaluate(row, measured), baseline: baselineOf(row, measured, options) });
        run.rows[row.id] = samplesOf(row, measured);
      } catch (error) {
        fail(row.id, error);
      }
    }
    if (groups.length > 1 && !options.smoke) log(`${file} took ${secondsSince(groupStart)}\n`);
  }
  await runner.close();
  process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  return run;
}

function secondsSince(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** The sizes of a series follow each other, from the smallest up. */
function inOrder(rows: readonly Row[]): AnyBenchmark[] {
  const all = [...new Set(rows.flatMap(benchmarksOf))];
  const place = (benchmark: AnyBenchmark): number =>
    all.findIndex(({ id, series }) => (series ?? id) === (benchmark.series ?? benchmark.id));
  return [...all].sort((a, b) => place(a) - place(b) || a.size - b.size);
}

function baselineOf(row: Row, measured: Measurements, { baseline }: RunnerOptions): Outcome | undefined {
  if (baseline === undefined) return undefined;
  const ours = onBaseline(contestantsOf(row)[0], baseline);
  return benchmarksOf(row).every(({ id }) => ours in measured[id]!) ? evaluate({ ...row, ours }, measured) : undefined;
}

function samplesOf(row: Row, measured: Measurements): Measurements {
  const pick = (id: string) => Object.fromEntries(contestantsOf(row).map((name) => [name, measured[id]![name]!]));
  return Object.fromEntries(benchmarksOf(row).map(({ id }) => [id, pick(id)]));
}
