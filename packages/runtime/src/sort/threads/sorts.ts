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
} from "../kernels/segments.js";
import { moduleOf, type SortKernel } from "../kernels/sort-kernel.js";
import { sortInPlace } from "./in-place.js";
import type { ParallelJob } from "./job.js";
import { sortByMerging } from "./merging.js";
import { withThreads } from "./pool.js";
import { availableThreads, freeAddressSpace } from "./thread.js";

/**
 * For a thread that runs the kernel, and one that compares: the fewest elements that repay it, and the address space
 * that it may reserve. V8 ends the process if a thread finds none, and puts 10 GiB around a WebAssembly memory.
 */
const KERNEL_THREAD = { share: 1 << 18, addressSpace: 11 * 2 ** 30 };
const COMPARING_THREAD = { share: 1 << 13, addressSpace: 2 ** 29 };
/** The most that the copies of one element take, on all threads together. */
const COPIED_BYTES = 64;
/** Each thread needs a block to itself of the shortest range that is split, which has 1,024. */
const MAX_THREADS = 256;
/** V8 sorts a typed array by comparator in two arrays on its heap; this keeps them to 256 MiB. */
const MAX_COMPARED_LENGTH = 1 << 24;

type Job = Omit<ParallelJob<unknown>, "comparator" | "key">;

/** How many threads to give `count` elements; fewer than 2 means the calling thread. */
function threadsFor(job: Job, count: number, { share, addressSpace }: typeof KERNEL_THREAD): number {
  const useful = Math.min(MAX_THREADS, Math.floor(count / share));
  if (useful < 2 || typeof SharedArrayBuffer !== "function") return 1;
  // The calling thread is left as much room as each of the others.
  const fitting = Math.floor((freeAddressSpace() - count * COPIED_BYTES) / addressSpace) - 1;
  return Math.min(useful, fitting, job.threads ?? availableThreads());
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
  const threads = threadsFor(job, count, reference ? COMPARING_THREAD : KERNEL_THREAD);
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

/** As `orderByKeys` on the job's range, with each long sort of records on other threads. */
export async function orderByKeysOnThreads(
  job: Job,
  kernel: SortKernel,
  columns: readonly KeyColumn[],
  perm: ArrayLike<number> | undefined,
): Promise<Uint32Array> {
  const { from, to } = job;
  job.check();
  if (threadsFor(job, to - from, KERNEL_THREAD) < 2) return orderByKeys(kernel, columns, perm, from, to);
  const ordering = new Ordering(kernel, columns, perm, from, new BigInt64Array(new SharedArrayBuffer(8 * (to - from))));
  const ties: Tie[] = [{ from: 0, to: to - from, word: 0 }];
  for (const tie of ties) {
    ordering.pack(tie.from, tie.to, tie.word);
    if (await sortOnThreads({ ...job, from: tie.from, to: tie.to }, [ordering.records], kernel)) {
      job.check();
      ties.push(...(ordering.breakTies(tie.from, tie.to, tie.word, 2 * KERNEL_THREAD.share) ?? []));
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
  const positions = await orderByKeysOnThreads({ ...job, from: 0, to: indices.length }, kernel, columns, undefined);
  return positions.map((position) => indices[position]!);
}

/** As `orderByComparing`, by the job's comparator over one or two arrays; `undefined` if the calling thread should. */
export async function orderByComparingOnThreads(
  job: Job,
  arrays: readonly AnyTypedArray[],
  perm: ArrayLike<number> | undefined,
): Promise<Uint32Array | undefined> {
  const count = job.to - job.from;
  const threads = threadsFor(job, count, COMPARING_THREAD);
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
