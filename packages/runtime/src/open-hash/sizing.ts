import { DEFAULT_LOAD_FACTOR, slotsFor } from "../core/hashing/sizing.js";

/** The options that decide how large an open table is. Most tables share the default. */
export interface Sizing {
  readonly loadFactor: number;
  /** The length that deletions never take the table below. */
  readonly minSlots: number;
  /** Whether it is one of many that are used together, and so misses the cache at any length. */
  readonly isShard?: boolean;
}

export const DEFAULT_SIZING: Sizing = { loadFactor: DEFAULT_LOAD_FACTOR, minSlots: 0 };

/** How many slots loops and rehashes take at a time, and so the fewest of any table. */
export const CHUNK_SLOTS = 32;

/** The fewest slots that a table grows into, or shrinks to by itself. */
export const FIRST_SLOTS = 64;

/** Outgrown slots up to this length are kept for the next table: making them costs as much as filling them. */
export const MAX_SPARE_SLOTS = 2048;

/** A journal ends at one entry for 2^8 slots, where clearing them all costs no more than adding the entries did. */
export const JOURNAL_SHIFT = 8;

/** A table so small that its journal would be shorter than this keeps none. */
export const MIN_JOURNAL_LENGTH = 16;

/** The sizing that a constructor's options ask for. Refuses an `expected` that `maxSlots` slots cannot hold. */
export function sizingOf(loadFactor: number | undefined, expected: number, maxSlots: number): Sizing {
  const load = loadFactor ?? DEFAULT_LOAD_FACTOR;
  const minSlots = slotsFor(expected, load, maxSlots);
  return load === DEFAULT_LOAD_FACTOR && minSlots <= FIRST_SLOTS ? DEFAULT_SIZING : { loadFactor: load, minSlots };
}

/** The length to grow to for so many entries. */
export function slotsToGrow({ loadFactor }: Sizing, entries: number, maxSlots: number): number {
  return Math.max(slotsFor(entries, loadFactor, maxSlots), FIRST_SLOTS);
}
