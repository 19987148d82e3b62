import { hashInt } from "./numbers.js";

/** How full a table gets before it doubles, unless told otherwise. */
export const DEFAULT_LOAD_FACTOR = 0.75;

/** How many entries `slots` slots may hold. One always stays free, to end every probe. */
export function maxFillFor(slots: number, loadFactor: number): number {
  return Math.min(Math.ceil(slots * loadFactor), slots - 1);
}

/** The least power of two of slots that holds `entries`. Refuses what would take more than `maxSlots`. */
export function slotsFor(entries: number, loadFactor: number, maxSlots: number): number {
  const limit = maxFillFor(maxSlots, loadFactor);
  if (entries > limit) {
    throw new RangeError(`Cannot hold ${entries} entries: the limit at load factor ${loadFactor} is ${limit}`);
  }
  let slots = 2;
  while (maxFillFor(slots, loadFactor) < entries) slots *= 2;
  return slots;
}

/**
 * A probe length that chance does not reach. At load `a`, linear probing has a run of `n` slots with a probability
 * near `exp(-n(a - 1 - ln a))`; the margin makes that about one in 10^7 for a whole table.
 */
export function probeLimitFor(slots: number, loadFactor: number): number {
  const load = Math.max(loadFactor, 0.5);
  return Math.min(slots, Math.ceil((Math.log(slots) + 12) / (load - 1 - Math.log(load))), 2 ** 30 - 1) | 0;
}

/** Under a random seed only equal keys collide, so a table that has tried this many in a row is damaged. */
export const MAX_SEEDS = 32;

/**
 * The seed to try after `attempts` others have let keys collide at one table size. The first two are reproducible,
 * since filling a table in another's order causes collisions too; after them the keys were chosen, and it is random.
 */
export function nextSeed(seed: number, attempts: number, size: number): number {
  // Thirty bits stay a small integer in every engine.
  return (attempts < 2 ? hashInt(size, seed + 1) : Math.random() * 2 ** 32) >>> 2;
}
