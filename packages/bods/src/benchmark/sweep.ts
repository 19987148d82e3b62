import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { lineGrid } from "../charts/line-grid.js";
import type { Contestant } from "../contestants/contestant.js";
import { withContestants } from "../contestants/open.js";
import { measure } from "../estimate/sortedness.js";
import { counted } from "../messages.js";
import { replaceFile } from "../workload/files.js";
import { type DataFile, pathOf, provideDataFile, type Recipe } from "./data-file.js";
import { type Plan, planOf } from "./plan.js";
import { withProgress } from "./progress.js";
import { Results, type Settings, settingsOf, type Times } from "./results.js";
import { type BenchmarkOptions, recipeOf } from "./run.js";
import { trial } from "./trial.js";

interface Point {
  readonly K: number;
  readonly L: number;
  readonly tick: string;
}

/** The grid of the original, as the columns of the chart. With K = 0, L makes no difference. */
const COLUMNS: readonly { heading: string; axis: string; points: readonly Point[] }[] = [
  {
    heading: "L = 1%",
    axis: "K, percent",
    points: [0, 1, 5, 10, 25, 50, 100].map((K) => ({ K, L: K === 0 ? 5 : 1, tick: `${K}` })),
  },
  { heading: "K = 1%", axis: "L, percent", points: [1, 5, 10, 25, 50, 100].map((L) => ({ K: 1, L, tick: `${L}` })) },
  {
    heading: "K and L both",
    axis: "K and L, percent",
    points: [5, 10].flatMap((K) => [5, 10].map((L) => ({ K, L, tick: `${K}, ${L}` }))),
  },
];

/** Each point once. */
const GRID = [...new Map(COLUMNS.flatMap(({ points }) => points.map((at) => [`${at.K} ${at.L}`, at]))).values()];

/** Enough work for Node to compile the code that is timed. */
const WARM_UP_ROWS = 10_000;

/** Runs the plan on the first rows, untimed, so that a start or a restart does not make one point look slow. */
async function warmUp(contestant: Contestant, data: DataFile, plan: Plan, signal: AbortSignal): Promise<void> {
  const keys = data.keys.subarray(0, WARM_UP_ROWS);
  const head = { ...data, keys, sortedness: measure(keys) };
  const queries = Math.min(plan.queries, keys.length);
  await trial(contestant, head, planOf({ ...plan, queries }, keys.length), { signal, progress() {} });
}

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** A row of panels for each phase on each contestant, since their costs are far apart. */
function chart(names: readonly string[], plan: Plan, timesOf: (name: string, point: Point) => Times[]): string {
  const operations = plan.entries - plan.preloaded + plan.queries;
  const phases = [
    { phase: "preload", count: plan.preloaded, time: "preloadSeconds" },
    { phase: "mixed", count: operations, time: "operationsSeconds" },
  ] as const;
  const rows = names.flatMap((name) =>
    phases
      .filter(({ count }) => count > 0)
      .map(({ phase, count, time }) => {
        const seconds = COLUMNS.map(({ points }) =>
          points.map((point) => median(timesOf(name, point).map((times) => times[time])) / count),
        );
        const [unit, scale] = median(seconds.flat()) < 1e-6 ? ["ns", 1e9] : ["µs", 1e6];
        const panels = seconds.map((line) => [line.map((each) => each * scale)]);
        return { label: `${name.split(" ")[0]} ${phase}, ${unit}`, panels };
      }),
  );
  const work = `${counted(plan.preloaded, "row")} preloaded, then ${counted(operations, "mixed operation")}`;
  return lineGrid({
    title: "BoDS: the cost of a row or an operation, by sortedness",
    subtitle: `Mode ${plan.mode}: ${work}. Medians on logarithmic axes; lower is better.`,
    series: [],
    columns: COLUMNS.map(({ heading, axis, points }) => ({ heading, axis, ticks: points.map(({ tick }) => tick) })),
    rows,
  });
}

/** Lends `work` a recipe's data file. One that had to be made is deleted again: 16 of them could fill a disk. */
async function withDataFile(
  recipe: Recipe,
  directory: string,
  signal: AbortSignal,
  work: (data: DataFile) => Promise<void>,
): Promise<void> {
  const path = pathOf(recipe, directory);
  const isOurs = !existsSync(path);
  try {
    await work(await provideDataFile(recipe, directory, signal));
  } finally {
    if (isOurs) await rm(path, { force: true });
  }
}

/** The options of the `sweep` command. */
export interface SweepOptions extends BenchmarkOptions {
  /** How often to go through the whole grid. */
  readonly rounds: number;
}

/** Makes those runs of the grid that the CSV lacks, and draws them all. */
export async function sweep(options: SweepOptions, signal: AbortSignal): Promise<void> {
  const { directory, rounds, out = join(directory, "sweep.csv") } = options;
  const recipes = GRID.map(({ K, L }) => recipeOf(options, K, L));
  const plan = planOf(options, options.entries);
  const settings = (name: string, { K, L }: Point | Recipe): Settings => settingsOf(name, { ...options, K, L }, plan);

  await withContestants(options.database, async (contestants) => {
    const results = await Results.open(out);
    const timesOf = (name: string, point: Point | Recipe): Times[] => results.timesOf(settings(name, point));
    // A point's runs are a round apart, so that a slow spell of the machine spoils only one of them.
    const steps = Array.from({ length: rounds }, (_, round) =>
      recipes.map((recipe) => ({
        recipe,
        due: contestants.filter(({ name }) => timesOf(name, recipe).length <= round),
      })),
    ).flat();
    const total = steps.length * contestants.length;
    let done = total - steps.flatMap(({ due }) => due).length;
    if (done > 0) console.log(`Resuming: ${out} has ${done} of the ${total} runs`);

    const cold = new Set(contestants);
    await withProgress(total, async (show) => {
      for (const { recipe, due } of steps.filter((step) => step.due.length > 0)) {
        const progress = (fraction: number): void =>
          show(done + fraction, `run ${done + 1} of ${total}: K = ${recipe.K}%, L = ${recipe.L}%`);
        progress(0);
        await withDataFile(recipe, directory, signal, async (data) => {
          for (const contestant of due) {
            if (cold.delete(contestant)) await warmUp(contestant, data, plan, signal);
            const outcome = await trial(contestant, data, plan, { signal, progress });
            await results.append(settings(contestant.name, recipe), outcome);
            done++;
          }
        });
      }
    });

    const file = `${out.replace(/\.csv$/i, "")}.svg`;
    const names = contestants.map(({ name }) => name);
    await replaceFile(file, chart(names, plan, timesOf));
    console.log(`All ${total} runs are in ${out}, and their chart is ${file}`);
  });
}
