import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { measureFootprint } from "./footprint/measure.js";
import { findBaseline } from "./harness/baseline.js";
import { type LoadedGroup, loadGroups, mapRows, selectRows, selectRunnable, selectSizes } from "./harness/groups.js";
import { runGroups } from "./harness/run.js";
import { parseSizes } from "./harness/sizes.js";
import { textTable } from "./report/format.js";
import { writeReport } from "./report/page.js";
import { describeMachine, type Results, readResults, requireSameMachine, writeFile } from "./report/results.js";
import { summary } from "./report/terminal.js";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const RESULTS = join(ROOT, "artifacts", "bench-results.json");

interface Options {
  readonly smoke?: boolean;
  readonly node?: string;
  readonly sizes?: string;
  readonly against?: string;
  readonly missing?: boolean;
  readonly save?: boolean;
  readonly render?: boolean;
  readonly list?: boolean;
}

function publish(groups: readonly LoadedGroup[], results: Results): void {
  console.log(`Wrote ${writeReport(ROOT, selectSizes(groups), results).join(", ")}`);
}

async function main(filters: string[], options: Options): Promise<void> {
  const { smoke = false, node = process.execPath } = options;
  const groups = await loadGroups();
  if (options.render) return publish(groups, readResults(RESULTS));
  const sizes = options.sizes === undefined ? undefined : parseSizes(options.sizes);
  let selected = selectSizes(selectRows(groups, filters), sizes);
  const machine = describeMachine(node);
  const isPiece = options.missing || (options.save && filters.length > 0);
  const saved = isPiece && existsSync(RESULTS) ? readResults(RESULTS) : undefined;
  if (saved) requireSameMachine(saved, machine);
  if (options.missing) selected = mapRows(selected, (row) => (saved?.rows[row.id] ? [] : [row]));
  if (options.list) {
    return console.log(textTable(selected.flatMap(({ file, rows }) => rows.map(({ id, title }) => [file, id, title]))));
  }
  const { runnable, toolchains } = selectRunnable(selected, console.log);
  const baseline = options.against === undefined ? undefined : findBaseline(ROOT, options.against);

  console.log(`${machine.node} on ${machine.hardware}\n`);
  const run = await runGroups(runnable, { node, smoke, baseline }, console.log);
  if (smoke) console.log(`${run.outcomes.length} rows ran and gave the right answers`);
  else console.log(summary(run.outcomes, baseline?.name));
  console.log(`\nTook ${Math.round(performance.now() / 1000)} s`);
  for (const failure of run.failures) console.error(`\nFailed: ${failure}`);
  if (run.failures.length > 0) process.exitCode = 1;

  if (options.save || (filters.length === 0 && Object.keys(options).length === 0)) {
    const results: Results = {
      machine: { ...machine, toolchains: { ...saved?.machine.toolchains, ...toolchains } },
      date: new Date().toISOString().slice(0, 10),
      rows: { ...saved?.rows, ...run.rows },
      footprint: saved?.footprint ?? measureFootprint(node),
    };
    writeFile(RESULTS, JSON.stringify(results));
    publish(groups, results);
  }
}

await new Command("pnpm bench")
  .description("Measures fastutil-ts beside its peers. A run without filters or options writes docs/benchmarks.md.")
  .argument(
    "[filter...]",
    "run the rows whose id contains a filter; with a final dot, the row with that very id; or those of a file in rows/",
  )
  .option("--list", "list the rows")
  .addOption(new Option("--smoke", "check at tiny sizes that the rows run; write nothing").conflicts("save"))
  .addOption(new Option("--sizes <list>", "measure only these sizes, such as 1-4096 or 17,64k-1M").conflicts("save"))
  .option("--against <commit>", "also measure a git revision, or the built checkout at a path")
  .option("--node <path>", "measure on another Node")
  .option("--missing", "leave out the rows that the saved results have")
  .option("--save", "put these rows into the saved results and rewrite the page")
  .addOption(new Option("--render", "rewrite the page from the saved results").conflicts(["smoke", "save", "node"]))
  .action(main)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
