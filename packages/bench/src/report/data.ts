// Every figure of a run, as docs/benchmarks.json.
import { type Group, isCurve, type Outcome, type Row, TOPICS } from "../harness/define.js";
import { type Measurements, median } from "../harness/evaluate.js";
import type { Results } from "./results.js";

/** The most that one map may take in a bundle, gzipped, in KB. */
export const BUNDLE_MUST = 11;

const METHOD = [
  "benchmarks.md has the method. Times are in nanoseconds and memory in bytes, per element unless a note says otherwise.",
  "The ratio of a speed row is theirs over ours, and that of any other row ours over theirs.",
  "`sizes` has [size, ours, theirs, ratio] for each size, and `medians` every step of every contestant.",
  "Hash rows also run with sequential keys, with multiples of 2^16, with a fill in another table's order, and after ten other classes have been used in the process. No step may be over 2 times slower than with random keys.",
  "Only 65,536 ints are multiples of 2^16, so int keys go on with those plus 1, plus 2 and so on. Where no size row does, a run at 10 times the size shows growth; it takes one sample fewer if it is slow.",
  `A bundle is one export and all that it needs, minified by esbuild, in bytes; a class comes with all of its methods. For a map the Must is ${BUNDLE_MUST} KB gzipped, and the Aim 4 KB.`,
  "An import time is in milliseconds: the median over new processes, the runtime included.",
];

function recordOf(row: Row, outcome: Outcome | undefined): object {
  const { id, title, kind = "speed", must, aim } = row;
  if (outcome === undefined) return { id, title, result: "not measured" };
  const { peer, ours, theirs, heap, spread, ratio, verdict, cells } = outcome;
  const sizes = isCurve(row)
    ? cells.map((cell) => [cell.benchmark.size, cell.ours, cell.theirs, cell.ratio])
    : undefined;
  return { id, title, kind, peer, ours, theirs, heap, spread, ratio, must, aim, result: verdict, sizes };
}

function mediansOf({ rows }: Group, results: Results): object[] {
  const merged: Measurements = {};
  for (const row of rows.filter((row) => !isCurve(row))) {
    for (const [id, measurement] of Object.entries(results.rows[row.id] ?? {})) {
      merged[id] ??= {};
      for (const [name, steps] of Object.entries(measurement)) merged[id][name] = { ...steps, ...merged[id][name] };
    }
  }
  return Object.entries(merged).flatMap(([benchmark, measurement]) =>
    Object.entries(measurement).map(([contestant, steps]) => ({
      benchmark,
      contestant,
      steps: Object.fromEntries(Object.entries(steps).map(([step, { samples }]) => [step, median(samples)])),
    })),
  );
}

/** JSON in which whatever lies `depth` levels down has a line of its own. A fraction keeps three digits. */
function layOut(value: unknown, depth: number, indent = ""): string {
  if (depth === 0 || typeof value !== "object" || value === null) {
    return JSON.stringify(value, (_, item) =>
      typeof item === "number" && item % 1 !== 0 ? +item.toPrecision(3) : item,
    );
  }
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => (open === "[" ? "" : `${JSON.stringify(key)}: `) + layOut(item, depth - 1, `${indent}  `));
  return `${open}${lines.map((line) => `\n${indent}  ${line}`).join(",")}\n${indent}${close}`;
}

export function dataFile(groups: readonly Group[], outcomes: ReadonlyMap<string, Outcome>, results: Results): string {
  const records = TOPICS.flatMap((topic) => groups.filter((group) => group.topic === topic)).map((group) => ({
    topic: group.topic,
    notes: group.notes?.trim().split("\n").filter(Boolean),
    rows: group.rows.map((row) => recordOf(row, outcomes.get(row.id))),
    medians: mediansOf(group, results),
  }));
  const { date, machine, footprint } = results;
  return `${layOut({ date, machine, method: METHOD, groups: records, ...footprint }, 4)}\n`;
}
