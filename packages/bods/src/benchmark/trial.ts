// One timed and checked run of a plan on a contestant.
import { setImmediate } from "node:timers/promises";
import type { Contestant, Table } from "../contestants/contestant.js";
import { BodsError, counted } from "../messages.js";
import type { DataFile } from "./data-file.js";
import { type Batch, batches, type Plan, QUERY } from "./plan.js";

/** What a trial measured and counted. The inserts include the preloaded rows. */
export interface Outcome {
  readonly preloadSeconds: number;
  readonly operationsSeconds: number;
  readonly inserts: number;
  readonly queries: number;
  readonly hits: number;
}

/** Watches a trial, and can stop it. */
export interface Observer {
  readonly signal: AbortSignal;
  /** Hears which fraction of the inserts and queries is done. */
  progress(fraction: number): void;
}

async function secondsOf(work: () => Promise<void> | void): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Knows the right answers, from the data alone and without any contestant's code. */
class Referee {
  inserts = 0;
  queries = 0;
  hits = 0;
  readonly #name: string;
  readonly #keys: Int32Array;
  /** Whether each key that a query can ask for has been inserted. */
  readonly #isPresent: Uint8Array;

  constructor(name: string, keys: Int32Array) {
    this.#name = name;
    this.#keys = keys;
    this.#isPresent = new Uint8Array(keys.length + 1);
  }

  /** Notes that the next rows have been inserted. */
  insert(count: number): void {
    for (const end = this.inserts + count; this.inserts < end; this.inserts++) {
      const key = this.#keys[this.inserts]!;
      if (key >= 0 && key < this.#isPresent.length) this.#isPresent[key] = 1;
    }
  }

  checkBatch({ keys, rows }: Batch, hits: Uint8Array): void {
    for (let i = 0; i < keys.length; i++) {
      if (rows[i] !== QUERY) this.insert(1);
      else this.#checkQuery(keys[i]!, hits[i]!);
    }
  }

  async checkRows(table: Table, sorted: Int32Array, signal: AbortSignal): Promise<void> {
    let count = 0;
    for await (const page of table.keys()) {
      signal.throwIfAborted();
      for (const key of page) {
        const expected = sorted[count++];
        if (key !== expected) throw this.#wrong(`it holds key ${key} where ${expected ?? "none"} belongs`);
      }
    }
    if (count < sorted.length) throw this.#wrong(`it holds ${counted(count, "row")} of ${sorted.length}`);
  }

  #checkQuery(key: number, found: number): void {
    if (found !== this.#isPresent[key]) {
      throw this.#wrong(`after ${counted(this.inserts, "insert")}, key ${key} found ${counted(found, "row")}`);
    }
    this.queries++;
    this.hits += found;
  }

  #wrong(how: string): BodsError {
    return new BodsError(`${this.#name} gave a wrong answer: ${how}`);
  }
}

/** Runs a plan in a table of its own, which is dropped however the trial ends. Throws if any answer is wrong. */
export async function trial(contestant: Contestant, data: DataFile, plan: Plan, observer: Observer): Promise<Outcome> {
  const { signal } = observer;
  const { entries, preloaded } = plan;
  const referee = new Referee(contestant.name, data.keys);
  signal.throwIfAborted();
  const table = await contestant.createTable(data, signal);

  async function copy(): Promise<number> {
    const seconds = await secondsOf(() => table.copy(preloaded));
    referee.insert(preloaded);
    return seconds;
  }

  async function operate(from: number, to: number, queries: number): Promise<number> {
    let seconds = 0;
    for (const batch of batches(data.keys, from, to, queries, plan.seed)) {
      // A contestant in this process never waits, and signals are only heard when something does.
      await setImmediate();
      signal.throwIfAborted();
      const hits = new Uint8Array(batch.keys.length);
      seconds += await secondsOf(await table.prepare(batch, hits));
      referee.checkBatch(batch, hits);
      observer.progress((referee.inserts + referee.queries) / (entries + plan.queries));
    }
    return seconds;
  }

  try {
    const preloadSeconds = await (plan.usesCopy && preloaded > 0 ? copy() : operate(0, preloaded, 0));
    const operationsSeconds = await operate(preloaded, entries, plan.queries);
    await referee.checkRows(table, data.sortedness.sorted, signal);
    const { inserts, queries, hits } = referee;
    return { preloadSeconds, operationsSeconds, inserts, queries, hits };
  } finally {
    await table.drop();
  }
}
