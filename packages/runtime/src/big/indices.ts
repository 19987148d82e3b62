import { describe } from "../core/errors.js";
import { checkSegmentLengths, segmentsOf } from "./layout.js";
import { mergeRuns } from "./merge.js";

/** The indices that an indirect sort of a big array rearranges. Doubles are exact at any length, and the fastest. */
export type BigIndices =
  readonly Float64Array[] | readonly BigInt64Array[] | readonly Int32Array[] | readonly Uint32Array[];

const INDEX_CLASSES = ["Float64Array", "BigInt64Array", "Int32Array", "Uint32Array"];

/** A big array of indices, read and written as numbers. */
export class IndexArray {
  readonly length: number;
  private readonly segments: readonly { [index: number]: number | bigint }[];
  private readonly isWide: boolean;

  /** Demands a big array of indices. */
  constructor(
    big: BigIndices,
    private readonly segmentSize: number,
  ) {
    const name = segmentsOf(big)[0]?.[Symbol.toStringTag] ?? "";
    for (const segment of big) {
      if (!INDEX_CLASSES.includes(name) || segment?.[Symbol.toStringTag] !== name) {
        const expected = `segments of one of the classes ${INDEX_CLASSES.join(", ")}`;
        throw new TypeError(`The indices must be a big array with ${expected}, not with ${describe(segment)}`);
      }
    }
    this.length = checkSegmentLengths(big, segmentSize, (segment: BigIndices[number]) => segment.length);
    this.segments = big;
    this.isWide = name === "BigInt64Array";
  }

  get(at: number): number {
    return Number(this.segments[(at / this.segmentSize) | 0]![at & (this.segmentSize - 1)]);
  }

  set(at: number, index: number): void {
    this.segments[(at / this.segmentSize) | 0]![at & (this.segmentSize - 1)] = this.isWide ? BigInt(index) : index;
  }

  swap(i: number, j: number): void {
    const index = this.get(i);
    this.set(i, this.get(j));
    this.set(j, index);
  }

  /** Demands that a range holds indices of an array of this length. */
  checkIndices(from: number, to: number, length: number): void {
    for (let at = from; at < to; at++) {
      const index = this.get(at);
      if (!(index >= 0 && index < length && Number.isInteger(index))) {
        throw new RangeError(`perm[${at}] is ${index}, which is out of range for size ${length}`);
      }
    }
  }

  /** Overwrites a range with an order. */
  store(from: number, order: readonly Float64Array[]): void {
    let at = from;
    for (const segment of order) for (let i = 0; i < segment.length; i++) this.set(at++, segment[i]!);
  }
}

function newIndices(length: number, segmentSize: number): Float64Array[] {
  const lengthOf = (_: unknown, segment: number): number => Math.min(segmentSize, length - segment * segmentSize);
  return Array.from({ length: Math.ceil(length / segmentSize) }, lengthOf).map((each) => new Float64Array(each));
}

/** A copy of a range of `perm`, or without `perm` the indices of the range, cut into runs that one array can sort. */
export function indexRuns(perm: IndexArray | undefined, from: number, to: number, runLength: number): Float64Array[] {
  const runs = newIndices(to - from, runLength);
  let at = from;
  for (const run of runs) for (let i = 0; i < run.length; i++, at++) run[i] = perm === undefined ? at : perm.get(at);
  return runs;
}

/** A run of indices, rearranged by the order of its positions. */
export function reorderRun(run: Float64Array, order: Uint32Array): Float64Array {
  const sorted = new Float64Array(run.length);
  for (let i = 0; i < run.length; i++) sorted[i] = run[order[i]!]!;
  return sorted;
}

/** Merges sorted runs of indices, stably, into a big array. */
export function mergeIndexRuns(
  runs: Float64Array[],
  segmentSize: number,
  isLess: (first: number, second: number) => boolean,
): Float64Array[] {
  if (runs.length < 2) return runs;
  const runLength = runs[0]!.length;
  const source = new IndexArray(runs, runLength);
  const order = newIndices(source.length, segmentSize);
  const target = new IndexArray(order, segmentSize);
  let at = 0;
  mergeRuns(
    0,
    source.length,
    runLength,
    (i, j) => isLess(source.get(i), source.get(j)),
    (position) => target.set(at++, source.get(position)),
  );
  return order;
}
