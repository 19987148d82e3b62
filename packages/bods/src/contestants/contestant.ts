import type { DataFile } from "../benchmark/data-file.js";
import type { Batch } from "../benchmark/plan.js";

/** A database or an index that the benchmark can run on. */
export interface Contestant {
  /** What the CSV calls it. The first word is enough for a chart. */
  readonly name: string;
  /** Makes an empty table for the rows of a file. Its work stops with an error once `signal` aborts. */
  createTable(data: DataFile, signal: AbortSignal): Promise<Table>;
  close(): Promise<void>;
}

/** Rows under a unique index of their keys. */
export interface Table {
  /** Loads the first `count` rows, one or more, in bulk. */
  copy(count: number): Promise<void> | void;
  /** Does what is not to be timed, and returns the work itself. That sets `hits[i]` to 1 if query `i` finds a row. */
  prepare(batch: Batch, hits: Uint8Array): Promise<() => Promise<void> | void>;
  /** All keys in ascending order, some at a time. */
  keys(): AsyncIterable<Iterable<number>>;
  drop(): Promise<void>;
}
