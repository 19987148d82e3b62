import { argsort as argsortDoubles } from "@fastutil-ts/doubles/arrays";
import { argsort as argsortInts } from "@fastutil-ts/ints/arrays";
import { argsort as argsortLongs } from "@fastutil-ts/longs/arrays";

/** Keys of any type that can be measured. */
export type Keys = Int32Array | BigInt64Array | Float64Array;
type Key = number | bigint;

/** The steps between sorted keys. */
export interface Gaps {
  /** How many keys equal the one before, and the least of them. */
  readonly repeats: number;
  readonly leastRepeated: Key | undefined;
  /** The largest step, and whether all steps are the same. */
  readonly window: Key;
  readonly isFixed: boolean;
}

/** How near to ascending order some keys are. */
export interface Sortedness<A extends Keys = Keys> extends Gaps {
  readonly sorted: A;
  /** How many keys are out of place, and how many places the furthest is from its own. */
  readonly moved: number;
  readonly furthest: number;
  /** The same two as percentages of the length. */
  readonly K: number;
  readonly L: number;
}

/** Looks at the steps between keys that are in ascending order. */
export function gapsOf(sorted: Keys): Gaps {
  // Two bigints subtract as two numbers do, which no type can say.
  const gapBefore = (i: number): Key => (sorted[i] as number) - (sorted[i - 1] as number);
  let window = sorted.length > 1 ? gapBefore(1) : 0;
  let isFixed = true;
  let repeats = 0;
  let leastRepeated: Key | undefined;
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] === sorted[i - 1] && repeats++ === 0) leastRepeated = sorted[i];
    const gap = gapBefore(i);
    if (gap !== window) isFixed = false;
    if (gap > window) window = gap;
  }
  return { repeats, leastRepeated, window, isFixed };
}

function argsort(keys: Keys): Uint32Array {
  if (keys instanceof Int32Array) return argsortInts(keys);
  return keys instanceof BigInt64Array ? argsortLongs(keys) : argsortDoubles(keys);
}

/** Compares one or more keys with their stable sort, so that equal keys are never out of place among themselves. */
export function measure<A extends Keys>(keys: A): Sortedness<A> {
  const { length } = keys;
  const order = argsort(keys);
  const sorted = keys.slice() as A;
  let moved = 0;
  let furthest = 0;
  for (let place = 0; place < length; place++) {
    const from = order[place]!;
    if (from === place) continue;
    sorted[place] = keys[from]!;
    moved++;
    furthest = Math.max(furthest, Math.abs(from - place));
  }
  const percentage = (count: number): number => Number(((100 * count) / length).toPrecision(6));
  return { sorted, moved, furthest, K: percentage(moved), L: percentage(furthest), ...gapsOf(sorted) };
}
