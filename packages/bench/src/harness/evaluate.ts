import { type AnyBenchmark, benchmarksOf, type Cell, contestantsOf, type Outcome, type Row } from "./define.js";
import type { Measurement, Series } from "./runner.js";

/** Measurements by benchmark id. */
export type Measurements = Record<string, Measurement>;

/** "Nothing on the JS heap" leaves this share for the objects that own the arrays and for compiled code. */
const HEAP_ALLOWANCE = 0.02;

function quantile(samples: readonly number[], fraction: number): number {
  const sorted = [...samples].sort((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)]!;
  return below + (sorted[Math.ceil(position)]! - below) * (position % 1);
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5);
}

/** Half the interquartile range, as a fraction of the median. */
export function spread(samples: readonly number[]): number {
  return (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median(samples) || 0;
}

function geometricMean(values: readonly number[]): number {
  return values.reduce((product, value) => product * value ** (1 / values.length), 1);
}

/** Whether a larger ratio is the better one. */
export function isSpeed(row: Row): boolean {
  return (row.kind ?? "speed") === "speed";
}

/** Works out a row's ratio and verdict. */
export function evaluate(row: Row, measurements: Measurements): Outcome {
  const [judged, ...peers] = contestantsOf(row);
  const series = (benchmark: AnyBenchmark, contestant: string, step: string): Series => {
    const found = measurements[benchmark.id]?.[contestant]?.[step];
    if (found !== undefined && (found.heap !== undefined) === (row.kind === "memory")) return found;
    const kind = row.kind === "memory" ? "memory" : "timed";
    throw new Error(`${contestant} has no ${kind} step "${step}" in "${benchmark.id}"`);
  };

  const cells = benchmarksOf(row).flatMap((benchmark) =>
    row.steps.map((step): Cell => {
      const valueFor = (contestant: string): number => median(series(benchmark, contestant, step).samples);
      const ours = valueFor(judged);
      const peer = [...peers].sort((a, b) => valueFor(a) - valueFor(b))[0]!;
      const theirs = valueFor(peer);
      return { benchmark, step, ours, theirs, peer, ratio: isSpeed(row) ? theirs / ours : ours / theirs };
    }),
  );
  const worst = cells.reduce((a, b) => (b.ours / b.theirs > a.ours / a.theirs ? b : a));
  const counted = row.combine === "worst" ? [worst] : cells;
  const mean = (value: (cell: Cell) => number): number => geometricMean(counted.map(value));
  const ratio = mean((cell) => cell.ratio);
  const ours = mean((cell) => cell.ours);
  const heap = row.kind === "memory" ? mean((cell) => series(cell.benchmark, judged, cell.step).heap!) : undefined;
  const spreads = counted.flatMap(({ benchmark, step, peer }) =>
    [judged, peer].map((contestant) => spread(series(benchmark, contestant, step).samples)),
  );
  return {
    row,
    cells,
    ours,
    theirs: mean((cell) => cell.theirs),
    peer: [...new Set(counted.map((cell) => cell.peer))].join(", "),
    ratio,
    spread: Math.max(...spreads),
    heap,
    verdict: row.offHeap && heap! > ours * HEAP_ALLOWANCE ? "missed" : verdictOf(row, ratio),
  };
}

function verdictOf(row: Row, ratio: number): Outcome["verdict"] {
  const reaches = (target: number): boolean => (isSpeed(row) ? ratio >= target : ratio <= target);
  if (row.aim !== undefined && reaches(row.aim)) return "aim";
  if (row.must === undefined) return "reported";
  return reaches(row.must) ? "must" : "missed";
}
