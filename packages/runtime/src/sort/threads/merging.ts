// The parallel sort for a user's comparator, and for numbers without WebAssembly: each thread sorts a slice, and
// neighbouring slices are merged until one is left. It is stable.

import type { AnyTypedArray } from "../kernels/segments.js";
import { type AbortSignalLike, throwIfAborted, whileListening } from "./pool.js";
import type { Thread } from "./thread.js";

/** What to sort. */
export interface MergeInput {
  /** A copy in shared memory, worthless if the sort fails. */
  readonly items: AnyTypedArray;
  /** If there are any, the items are indices into these shared arrays, compared by the first and then the second. */
  readonly keys: readonly AnyTypedArray[];
  /** An absolute URL and an export, or `undefined` for numeric order. */
  readonly comparator: { readonly module: string; readonly name: string } | undefined;
}

/** Sorts the items. A failure or an abort ends the threads at once, since a comparator may never return. */
export async function sortByMerging(
  team: readonly Thread[],
  input: MergeInput,
  signal: AbortSignalLike | undefined,
): Promise<void> {
  const stop = (): void => {
    for (const thread of team) thread.stop();
  };
  const boundary = (slice: number): number => Math.floor(input.items.length * Math.min(1, slice / team.length));
  const sortSlices = async (first: number, count: number): Promise<void> => {
    const range = { ...input, from: boundary(first), to: boundary(first + count) };
    const half = count >> 1;
    if (half > 0) await Promise.all([sortSlices(first, half), sortSlices(first + half, count - half)]);
    await team[first]!.run({ ...range, task: half > 0 ? "merge" : "sortSlice", middle: boundary(first + half) });
  };
  try {
    throwIfAborted(signal);
    await whileListening(signal, stop, sortSlices(0, team.length));
  } catch (error) {
    stop();
    throwIfAborted(signal);
    throw error;
  }
}
