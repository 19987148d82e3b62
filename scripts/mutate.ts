// Measures the tests: plants seeded, mechanical faults in a copy of the built code, and counts those that a suite catches.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { copyRepository } from "./build/copy.js";
import { type Drawn, drawFaults, plantIn } from "./mutate/sample.js";
import { measureCoverage, tryFault, type Verdict } from "./mutate/suites.js";

/** The share of a sample, in percent, that must be caught. */
const FLOOR = 90;

interface Options {
  readonly seed: string;
  readonly count: number;
  readonly only?: string;
  readonly control?: boolean;
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number above 0.");
  return Number(text);
}

function sampleOf(all: readonly Drawn[], { count, only }: Options): Drawn[] {
  if (only === undefined) return all.slice(0, count);
  return only.split(",").map((name) => {
    const fault = all.find((each) => each.name === name);
    if (fault === undefined) throw new Error(`There is no fault ${JSON.stringify(name)}; its code may have changed`);
    return fault;
  });
}

function describe({ name, module, line, original, replacement = "nothing" }: Drawn, verdict: Verdict): string {
  const brief = (code: string): string => code.replace(/\s+/g, " ").replace(/(?<=^.{160}).+/, "…");
  return `${name} ${verdict}: ${module}:${line}\n  ${brief(original)}\n  became ${brief(replacement)}`;
}

async function main(filters: string[], options: Options): Promise<void> {
  const all = drawFaults(options.seed);
  const sample = sampleOf(all, options);
  console.log(
    `Planting ${sample.length} of ${all.length} faults${options.only ? "" : `, with --seed ${options.seed}`}`,
  );
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-mutate-")));
  process.once("exit", () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  copyRepository(root);
  await plantIn(root, sample);

  const tests = await measureCoverage(root, filters.length > 0 ? filters : ["packages/conformance/test"]);
  for (const { id } of tests.filter(({ passed }) => !passed))
    console.log(`Left out, as it fails with no fault on: ${id}`);

  const waiting = [...sample];
  const verdicts: Verdict[] = [];
  const work = async (): Promise<void> => {
    for (let fault = waiting.shift(); fault !== undefined; fault = waiting.shift()) {
      const { name } = fault;
      const covering = tests.filter(({ passed, faults }) => passed && faults.includes(name));
      const verdict = await tryFault(root, options.control ? "none" : name, covering);
      verdicts.push(verdict);
      if (verdict.endsWith("a test") === Boolean(options.control)) console.log(describe(fault, verdict));
      if (verdicts.length % 20 === 0) console.log(`(${verdicts.length} tried)`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const countOf = (ending: string): number => verdicts.filter((verdict) => verdict.endsWith(ending)).length;
  const caught = countOf("a test");
  const share = (100 * caught) / sample.length;
  const kinds = [...new Set(verdicts)].sort().map((verdict) => `${countOf(verdict)} ${verdict}`);
  console.log(`Caught ${caught} of ${sample.length} (${share.toFixed(1)}%): ${kinds.join(", ")}`);
  if (options.control ? caught > 0 : share < FLOOR) process.exitCode = 1;
}

await new Command("pnpm mutate")
  .description(`Plants faults in the runtime and in one expansion of each template. Fails below ${FLOOR}% caught.`)
  .argument("[filter...]", "the test files to use; by default all of packages/conformance")
  .option("--seed <text>", "decides the sample; by default a new one", Date.now().toString(36))
  .option("--count <number>", "how many faults", parseCount, 200)
  .option("--only <names>", "plant these faults of an earlier run, such as 1f0c22ab,9be04d17")
  .option("--control", "run the same tests with every fault off, where none may fail")
  .action(main)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
