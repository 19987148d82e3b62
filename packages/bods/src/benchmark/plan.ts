// The work of the five modes, which is the same for every contestant.
import { seededRandom } from "../random.js";
import { share } from "../workload/near-sorted.js";

/** How each mode loads its first rows, and whether inserts and queries then follow, mixed. */
const MODES = {
  1: { load: "copy", isMixed: false },
  2: { load: "insert", isMixed: false },
  3: { load: "none", isMixed: true },
  4: { load: "copy", isMixed: true },
  5: { load: "insert", isMixed: true },
} as const;

/** One of the five modes of BoDS. */
export type Mode = keyof typeof MODES;

/** What the user asks of a run. */
export interface Work {
  readonly mode: Mode;
  /** The percentage of the rows that modes 4 and 5 preload. */
  readonly preload: number;
  /** How many queries modes 3 to 5 make; by default a fifth of the entries. */
  readonly queries?: number;
  readonly seed: number;
}

/** What a run does: the work, with the percentage and the queries that its mode really has. */
export interface Plan extends Required<Work> {
  readonly entries: number;
  readonly preloaded: number;
  readonly usesCopy: boolean;
}

/** Settles the work for a file of so many entries. */
export function planOf(work: Work, entries: number): Plan {
  const { mode, seed } = work;
  const { load, isMixed } = MODES[mode];
  const preload = !isMixed ? 100 : load === "none" ? 0 : work.preload;
  const queries = isMixed ? (work.queries ?? Math.floor(entries / 5)) : 0;
  return { mode, seed, preload, queries, entries, preloaded: share(entries, preload), usesCopy: load === "copy" };
}

/** Stands in a batch's `rows` for an operation that is a query. */
export const QUERY = -1;

/** Operations in their order. */
export interface Batch {
  readonly keys: Int32Array;
  /** The row of the data file that each operation inserts, or `QUERY`. */
  readonly rows: Int32Array;
  /** The rows that it inserts are those from `from` up to `to`. */
  readonly from: number;
  readonly to: number;
}

/** Long enough to hide the cost of reading the clock, and short enough for Ctrl-C to be heard soon. */
const BATCH_LENGTH = 512;

/**
 * Inserts of the rows from `from` up to `to`, mixed with queries. Before each insert come queries for as long as a coin
 * shows heads, and the rest come last. A query's key is from 0 to the number of rows inserted so far.
 */
export function* batches(data: Int32Array, from: number, to: number, queries: number, seed: number): Generator<Batch> {
  // The seed itself has ordered the keys, and its complement has made the payloads.
  const random = seededRandom(seed + 1);
  let row = from;
  let queriesLeft = queries;
  while (row < to || queriesLeft > 0) {
    const first = row;
    const keys = new Int32Array(Math.min(BATCH_LENGTH, to - row + queriesLeft));
    const rows = new Int32Array(keys.length);
    for (let i = 0; i < keys.length; i++) {
      if (queriesLeft > 0 && (row === to || random() < 0.5)) {
        keys[i] = Math.floor(random() * (row + 1));
        rows[i] = QUERY;
        queriesLeft--;
      } else {
        keys[i] = data[row]!;
        rows[i] = row++;
      }
    }
    yield { keys, rows, from: first, to: row };
  }
}
