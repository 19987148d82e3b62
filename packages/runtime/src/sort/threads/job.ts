import { checkFunction, checkRange } from "../../core/checks.js";
import { badNumber, describe } from "../../core/errors.js";
import { type Comparator, checkOptions } from "../../core/options.js";
import { type AbortSignalLike, throwIfAborted } from "./pool.js";

/** A comparator that other threads can load for themselves. */
export interface ComparatorReference {
  /** An ES module: a URL, or a path from the working directory or the page. */
  readonly module: string | { readonly href: string };
  /** The name under which it exports the comparator. */
  readonly name: string;
}

/** What the parallel sorts take. */
export interface ParallelOptions<T> {
  /** The start of the range to sort. */
  readonly from?: number | undefined;
  /** The end of the range, exclusive. */
  readonly to?: number | undefined;
  /** The most threads to use: by default as many as the machine runs at once. With 1, the calling thread sorts. */
  readonly threads?: number | undefined;
  /** Aborting rejects the promise with the signal's reason, and leaves the array a permutation of its input. */
  readonly signal?: AbortSignalLike | undefined;
  /** Replaces the natural order. */
  readonly comparator?: ComparatorReference | undefined;
  /** Orders by a number instead, which is worked out once for each element, on the calling thread. */
  readonly key?: ((value: T) => number) | undefined;
}

/** Checked `ParallelOptions`. */
export interface ParallelJob<T> {
  readonly from: number;
  readonly to: number;
  readonly threads: number | undefined;
  readonly signal: AbortSignalLike | undefined;
  /** The comparator for other threads, by absolute URL. */
  readonly reference: { readonly module: string; readonly name: string } | undefined;
  /** The same comparator, loaded on this one. */
  readonly comparator: Comparator<T> | undefined;
  readonly key: ((value: T) => number) | undefined;
  /** Throws if the sort was aborted, or its arrays detached or shrunk. Call it after every wait. */
  check(): void;
}

const OPTIONS = ["from", "to", "threads", "signal", "comparator", "key"];

function urlOf(module: string): string {
  // One letter before the colon is a Windows drive.
  if (/^[a-z][a-z\d+.-]+:/i.test(module)) return module;
  const node = globalThis.process?.getBuiltinModule?.("node:url");
  return (node?.pathToFileURL(module) ?? new URL(module, (globalThis as { location?: URL }).location?.href)).href;
}

function referenceOf(comparator: ComparatorReference): { module: string; name: string } {
  const module = typeof comparator?.module === "string" ? comparator.module : comparator?.module?.href;
  if (typeof module !== "string" || typeof comparator.name !== "string") {
    const reason = "since a function cannot be passed to another thread";
    throw new TypeError(`comparator must be { module, name }, ${reason}, not ${describe(comparator)}`);
  }
  return { module: urlOf(module), name: comparator.name };
}

/** Checks the options of a parallel sort and loads its comparator. `lengthsNow` measures its arrays, the sorted one first. */
export async function startJob<T>(options: ParallelOptions<T>, lengthsNow: () => number[]): Promise<ParallelJob<T>> {
  const lengths = lengthsNow();
  checkOptions(options, OPTIONS);
  const { from = 0, to = lengths[0]!, threads, signal, key } = options;
  checkRange(from, to, lengths[0]!);
  if (threads !== undefined && !(Number.isInteger(threads) && threads > 0)) {
    throw badNumber("threads", threads, "a positive integer");
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new TypeError(`signal must be an AbortSignal, not ${describe(signal)}`);
  }
  if (key !== undefined) checkFunction(key, "key");
  if (key !== undefined && options.comparator !== undefined)
    throw new TypeError("Give a key or a comparator, not both");
  const check = (): void => {
    throwIfAborted(signal);
    if (lengthsNow().some((length, i) => length < lengths[i]!)) {
      throw new TypeError("An array was detached or shrunk while it was being sorted");
    }
  };
  const reference = options.comparator === undefined ? undefined : referenceOf(options.comparator);
  let comparator: Comparator<T> | undefined;
  if (reference !== undefined) {
    comparator = (await import(/* webpackIgnore: true */ /* @vite-ignore */ reference.module))[reference.name];
    checkFunction(comparator, `The export ${describe(reference.name)} of ${reference.module}`);
  }
  return { from, to, threads, signal, reference, comparator, key, check };
}
