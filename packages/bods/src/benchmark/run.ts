import { join } from "node:path";
import { figure } from "../charts/svg.js";
import { withContestants } from "../contestants/open.js";
import { checkFitsPglite } from "../contestants/pglite.js";
import { BodsError, counted } from "../messages.js";
import { checkOptions, OptionError } from "../workload/near-sorted.js";
import { provideDataFile, type Recipe, readDataFile } from "./data-file.js";
import { planOf, type Work } from "./plan.js";
import { withProgress } from "./progress.js";
import { Results, type Shape, settingsOf } from "./results.js";
import { trial } from "./trial.js";

/** The options that `run` and `sweep` share. */
export interface BenchmarkOptions extends Work {
  readonly entries: number;
  readonly alpha: number;
  readonly beta: number;
  readonly payload: number;
  readonly directory: string;
  readonly out?: string;
  readonly database?: string;
}

/** The options of the `run` command. */
export interface RunOptions extends BenchmarkOptions {
  readonly k: number;
  readonly l: number;
  /** A data file to use in place of a generated one. */
  readonly file?: string;
}

/** The recipe for a K and an L. Throws unless it can be made, and the contestants can hold it. */
export function recipeOf(options: BenchmarkOptions, K: number, L: number): Recipe {
  const { entries, seed, alpha, beta, payload } = options;
  const recipe = { length: entries, K, L, seed, alpha, beta, payload };
  try {
    checkOptions(recipe);
  } catch (error) {
    throw error instanceof OptionError ? new BodsError(`--${error.option.toLowerCase()} ${error.problem}`) : error;
  }
  if (options.database === undefined) checkFitsPglite(entries, payload);
  return recipe;
}

/** Runs one mode on each contestant, and appends a row for each. */
export async function run(options: RunOptions, signal: AbortSignal): Promise<void> {
  const { directory, database, out = join(directory, "results.csv") } = options;
  const recipe = recipeOf(options, options.k, options.l);
  const own = options.file === undefined ? undefined : await readDataFile(options.file, signal);
  if (own && database === undefined) checkFitsPglite(own.keys.length, own.payload);

  await withContestants(database, async (contestants) => {
    const results = await Results.open(out);
    const data = own ?? (await provideDataFile(recipe, directory, signal));
    const { K, L } = data.sortedness;
    const shape: Shape = own ? { K, L, payload: own.payload } : recipe;
    const plan = planOf(options, data.keys.length);
    console.log(`${data.path}: ${counted(plan.entries, "key")}, K = ${K}%, L = ${L}%`);
    const mixed = counted(plan.entries - plan.preloaded + plan.queries, "operation");
    console.log(`Mode ${plan.mode}: a preload of ${counted(plan.preloaded, "row")}, then ${mixed}`);

    for (const contestant of contestants) {
      const { name } = contestant;
      const outcome = await withProgress(1, (show) =>
        trial(contestant, data, plan, { signal, progress: (fraction) => show(fraction, name) }),
      );
      await results.append(settingsOf(name, shape, plan), outcome);
      const { preloadSeconds, operationsSeconds, inserts, queries, hits } = outcome;
      console.log(`${name}: preload ${figure(preloadSeconds)} s, operations ${figure(operationsSeconds)} s`);
      console.log(`  Checked ${counted(inserts, "row")} and ${counted(queries, "look-up")}, of which ${hits} hit`);
    }
    console.log(`Appended ${counted(contestants.length, "row")} to ${out}`);
  });
}
