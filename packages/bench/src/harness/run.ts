import { detailTable } from "../report/details.js";
import { textTable } from "../report/format.js";
import { benchmarksOf, contestantsOf, type Outcome, type Row } from "./define.js";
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

export function needsJava(row: Row): boolean {
  return benchmarksOf(row).some(({ contestants }) => contestantsOf(row).some((name) => "java" in contestants[name]!));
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
  const runner = new Runner(options);
  const interrupt = (signal: NodeJS.Signals): void => {
    runner.removeFiles();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);

  for (const { url, rows } of groups) {
    const measured: Measurements = {};
    for (const benchmark of new Set(rows.flatMap(benchmarksOf))) {
      const start = performance.now();
      try {
        const measurement = await runner.measure(url, benchmark, rows);
        measured[benchmark.id] = measurement;
        const label = `${benchmark.id} (${((performance.now() - start) / 1000).toFixed(1)} s)`;
        log(options.smoke ? label : `${textTable(detailTable(label, measurement))}\n`);
      } catch (error) {
        fail(benchmark.id, error);
      }
    }
    for (const row of rows.filter((row) => benchmarksOf(row).every(({ id }) => id in measured))) {
      try {
        run.outcomes.push(evaluate(row, measured));
        run.rows[row.id] = samplesOf(row, measured);
      } catch (error) {
        fail(row.id, error);
      }
    }
  }
  await runner.close();
  process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  return run;
}

function samplesOf(row: Row, measured: Measurements): Measurements {
  const pick = (id: string) => Object.fromEntries(contestantsOf(row).map((name) => [name, measured[id]![name]!]));
  return Object.fromEntries(benchmarksOf(row).map(({ id }) => [id, pick(id)]));
}
