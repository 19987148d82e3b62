// Times and weighs a program beside its twin on the built-in collections. For careful figures see packages/bench.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** One figure for each of the two programs. */
export type Pair<T> = readonly [ours: T, theirs: T];

/** A line of the table that `formatComparison` makes. */
export interface Comparison {
  readonly label: string;
  readonly unit: "ms" | "MB";
  readonly values: Pair<number>;
}

/** The median time of each, over `rounds` turns that follow as many for warming up. */
export function compareTime(label: string, programs: Pair<() => unknown>, rounds = 5): Comparison {
  const times: Pair<number[]> = [[], []];
  for (let round = 0; round < 2 * rounds; round++) {
    for (const side of round % 2 === 0 ? [0, 1] : [1, 0]) {
      const start = performance.now();
      programs[side]!();
      if (round >= rounds) times[side]!.push(performance.now() - start);
    }
  }
  const median = (samples: number[]): number => samples.sort((a, b) => a - b)[samples.length >> 1]!;
  return { label, unit: "ms", values: [median(times[0]), median(times[1])] };
}

/** The memory, on the JS heap and off it, that the result of each keeps alive. */
export function compareMemory(label: string, builds: Pair<() => unknown>): Comparison {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const bytesInUse = (): number => {
    // The second collection waits for the array buffers that the first one frees in the background.
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const kept: unknown[] = [];
  const weigh = (build: () => unknown): number => {
    const before = bytesInUse();
    kept.push(build());
    return (bytesInUse() - before) / 1e6;
  };
  return { label, unit: "MB", values: [weigh(builds[0]), weigh(builds[1])] };
}

/** A table with a column for each program, and one that says how they compare. */
export function formatComparison(peer: string, comparisons: readonly Comparison[]): string {
  const lines = comparisons.map(({ label, unit, values: [ours, theirs] }) => {
    const [better, worse] = unit === "ms" ? ["faster", "slower"] : ["smaller", "larger"];
    const factor = (Math.max(ours, theirs) / Math.min(ours, theirs)).toFixed(1);
    const verdict = factor === "1.0" ? "the same" : `${factor} times ${ours < theirs ? better : worse}`;
    return [label, ...[ours, theirs].map((value) => `${value.toFixed(value < 1 ? 3 : 1)} ${unit}`), verdict];
  });
  const width = Math.max(...comparisons.map(({ label }) => label.length));
  return [["", "fastutil-ts", peer, ""], ...lines]
    .map(([label, ours, theirs, verdict]) =>
      `${label!.padEnd(width)}  ${ours!.padStart(12)}  ${theirs!.padStart(Math.max(12, peer.length))}  ${verdict}`.trimEnd(),
    )
    .join("\n");
}
