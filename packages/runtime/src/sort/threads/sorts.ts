// Chooses how a parallel sort runs: in place with the kernel, by merging a copy, or not on other threads at all.

import { describe } from "../../core/errors.js";
import { fillIndices } from "../compare-order.js";
import { columnsOf, type KeyColumn } from "../keys.js";
import { Ordering, orderByKeys, type Tie } from "../order.js";
import {
  type AnyTypedArray,
  isShared,
  readSegments,
  type Segments,
  type TypedArrayClass,
  writeSegments,
} from "../segments.js";
import { moduleOf, type SortKernel } from "../kernels/sort-kernel.js";
import { sortInPlace } from "./in-place.js";
import type { ParallelJob } from "./job.js";
import { sortByMerging } from "./merging.js";
import { withThreads } from "./pool.js";
import { availableThreads } from "./thread.js";

/** The fewest elements that repay a thread of the kernel, and one that compares them. */
const KERNEL_SHARE = 1 << 18;
const COMPARING_SHARE = 1 << 13;
/** Each thread needs a block to itself of the shortest range that is split, which has 1,024. */
const MAX_THREADS = 256;
/** V8 sorts a typed array by comparator in two arrays on its heap; this keeps them to 256 MiB. */
const MAX_COMPARED_LENGTH = 1 << 24;

type Job = Omit<ParallelJob<unknown>, "comparator" | "key">;

/** How many threads to give `count` elements; fewer than 2 means the calling thread. */
function threadsFor(job: Job, count: number, share: number): number {
  const useful = typeof SharedArrayBuffer === "function" ? Math.min(MAX_THREADS, Math.floor(count / share)) : 1;
  return useful < 2 ? 1 : Math.min(useful, job.threads ?? availableThreads());
}

/** A subclass, such as Buffer, may have a constructor of another shape. */
function builtInClassOf(array: AnyTypedArray): TypedArrayClass {
  return Reflect.get(globalThis, Reflect.get(array, Symbol.toStringTag));
}

/** A range as one array in shared memory. */
function sharedCopy(segments: Segments, from: number, to: number): AnyTypedArray {
  const array = builtInClassOf(segments[0]!);
  const copy = new array(new SharedArrayBuffer((to - from) * array.BYTES_PER_ELEMENT));
  readSegments(segments, from, to - from, copy, 0);
  return copy;
}

/**
 * Sorts the job's range on other threads, by its comparator or else as numbers.
 * Resolves to false, with nothing done, if the calling thread should sort.
 */
export async function sortOnThreads(job: Job, segments: Segments, kernel: SortKernel): Promise<boolean> {
  const { from, to, signal, reference } = job;
  const count = to - from;
  job.check();
  const threads = threadsFor(job, count, reference ? COMPARING_SHARE : KERNEL_SHARE);
  if (threads < 2 || (reference && count / threads > MAX_COMPARED_LENGTH)) return false;
  // Bytes and shorts are counted, which is over before threads could share the work out.
  if (!reference && segments[0]!.BYTES_PER_ELEMENT < 4) return false;
  const module = reference ? undefined : moduleOf(kernel);
  const isInPlace = module !== undefined && segments.every(isShared);
  // A big array can be longer than any one copy.
  if (!isInPlace && count >= 2 ** 32) return false;
  const isSorted = await withThreads(threads, signal, async (team) => {
    job.check();
    if (isInPlace) return sortInPlace({ team, kernel, module, segments, signal }, from, to);
    const items = sharedCopy(segments, from, to);
    if (module === undefined) await sortByMerging(team, { items, keys: [], comparator: reference }, signal);
    else await sortInPlace({ team, kernel, module, segments: [items], signal }, 0, count);
    job.check();
    writeSegments(segments, from, count, items, 0);
  });
  if (!isSorted) job.check();
  return isSorted;
}

/** As `orderByKeys`, with each long sort of records on other threads. */
export async function orderByKeysOnThreads(
  job: Job,
  kernel: SortKernel,
  columns: readonly KeyColumn[],
  perm: ArrayLike<number> | undefined,
  from: number,
  to: number,
): Promise<Uint32Array> {
  job.check();
  if (threadsFor(job, to - from, KERNEL_SHARE) < 2) return orderByKeys(kernel, columns, perm, from, to);
  const ordering = new Ordering(kernel, columns, perm, from, new BigInt64Array(new SharedArrayBuffer(8 * (to - from))));
  const ties: Tie[] = [{ from: 0, to: to - from, word: 0 }];
  for (const tie of ties) {
    ordering.pack(tie.from, tie.to, tie.word);
    if (await sortOnThreads({ ...job, from: tie.from, to: tie.to }, [ordering.records], kernel)) {
      job.check();
      ties.push(...(ordering.breakTies(tie.from, tie.to, tie.word, 2 * KERNEL_SHARE) ?? []));
    } else {
      ordering.sort(tie.from, tie.to, tie.word);
    }
  }
  return ordering.indices();
}

/** Orders the job's range of `perm`, or of all indices, by the numbers that each function in turn gives for an index. */
export async function orderByNumbersOnThreads(
  job: Job,
  kernel: SortKernel,
  keysAt: readonly ((index: number) => number)[],
  perm: ArrayLike<number> | undefined,
): Promise<Uint32Array> {
  const indices = fillIndices(new Uint32Array(job.to - job.from), perm, job.from);
  const keys = keysAt.map((keyAt) => {
    const numbers = new Float64Array(indices.length);
    for (let i = 0; i < numbers.length; i++) {
      const number = keyAt(indices[i]!);
      if (typeof number !== "number") throw new TypeError(`key must return a number, not ${describe(number)}`);
      numbers[i] = number;
    }
    return numbers;
  });
  const columns = columnsOf({ layout: [{ name: "", kind: "float64" }], bytes: 8 }, keys);
  const positions = await orderByKeysOnThreads(job, kernel, columns, undefined, 0, indices.length);
  return positions.map((position) => indices[position]!);
}

/** As `orderByComparing`, by the job's comparator over one or two arrays; `undefined` if the calling thread should. */
export async function orderByComparingOnThreads(
  job: Job,
  arrays: readonly AnyTypedArray[],
  perm: ArrayLike<number> | undefined,
): Promise<Uint32Array | undefined> {
  const count = job.to - job.from;
  const threads = threadsFor(job, count, COMPARING_SHARE);
  if (threads < 2 || count / threads > MAX_COMPARED_LENGTH) return undefined;
  let items: Uint32Array | undefined;
  await withThreads(threads, job.signal, (team) => {
    job.check();
    items = fillIndices(new Uint32Array(new SharedArrayBuffer(4 * count)), perm, job.from);
    const keys = arrays.map((array) => (isShared(array) ? array : sharedCopy([array], 0, array.length)));
    return sortByMerging(team, { items, keys, comparator: job.reference }, job.signal);
  });
  return items;
}
