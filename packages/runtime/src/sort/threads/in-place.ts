// Sorts shared memory in place, in three parallel rounds: each thread splits its share into blocks of one bucket each,
// the blocks are moved to their buckets, and the buckets are sorted. Between rounds the array is a permutation of its
// input; within one, so it is once what each thread holds is put back.

import { type AnyTypedArray, readSegments, type Segments, writeSegments } from "../kernels/segments.js";
import { encodingOf, planBuckets, type SortKernel, sortWithKernel } from "../kernels/sort-kernel.js";
import { LOOSE, planMoves } from "./blocks.js";
import { type AbortSignalLike, throwIfAborted, whileListening } from "./pool.js";
import type { Thread } from "./thread.js";

/** The most that a thread works on in one step. */
const HELD_BYTES = 4 << 20;
/** A step of `split` takes this many blocks of 4 KiB, and less than one for each bucket from the step before. */
const PIECE_BLOCKS = 768;
/** Where the held elements belong: their index in the array, their offset in the held copy, and their number. */
const HOLE_BYTES = 3 * Float64Array.BYTES_PER_ELEMENT;

/** One sort, in progress. */
export interface InPlaceJob {
  readonly team: readonly Thread[];
  readonly kernel: SortKernel;
  readonly module: object;
  readonly segments: Segments;
  readonly signal: AbortSignalLike | undefined;
}

function holdings(job: InPlaceJob, thread: Thread): { hole: Float64Array; held: AnyTypedArray } {
  thread.scratch ??= new SharedArrayBuffer(HOLE_BYTES + HELD_BYTES);
  return { hole: new Float64Array(thread.scratch, 0, 3), held: new job.kernel.array(thread.scratch, HOLE_BYTES) };
}

/** Runs a task on every thread. Whatever happens, it settles only when none is writing and nothing is held. */
async function round<Result>(job: InPlaceJob, task: string, inputOf: (index: number) => object): Promise<Result[]> {
  const { team, kernel, module, segments, signal } = job;
  throwIfAborted(signal);
  // A flag that stops the threads after their current step, and the number of the next step to be claimed.
  const control = new Int32Array(new SharedArrayBuffer(8));
  const stop = (): void => void Atomics.store(control, 0, 1);
  const common = { task, code: kernel.code, module, encoding: encodingOf(kernel.array), segments, control };
  const runs = team.map(async (thread, index) => {
    const { hole, held } = holdings(job, thread);
    try {
      return await thread.run<Result>({ ...common, hole, held, ...inputOf(index) });
    } catch (error) {
      stop();
      writeSegments(segments, hole[0]!, hole[2]!, held, hole[1]!);
      hole[2] = 0;
      throw error;
    }
  });
  await whileListening(signal, stop, Promise.allSettled(runs));
  const results = await Promise.all(runs);
  throwIfAborted(signal);
  return results;
}

/** Sorts the keys of the given places as one sequence. The last place of the range may be short. */
function sortLoose(job: InPlaceJob, starts: readonly number[], blockLength: number, to: number): void {
  const { kernel, segments } = job;
  const lengths = starts.map((start) => Math.min(blockLength, to - start));
  const count = lengths.reduce((sum, length) => sum + length, 0);
  // The threads are idle, and their memory spares us fresh pages.
  const { held } = holdings(job, job.team[0]!);
  const keys = count <= held.length ? held : new kernel.array(new ArrayBuffer(count * held.BYTES_PER_ELEMENT));
  for (const [i, start] of starts.entries()) readSegments(segments, start, lengths[i]!, keys, i * blockLength);
  if (!sortWithKernel(kernel, [keys], 0, count)) throw new RangeError("Out of memory for sorting");
  for (const [i, start] of starts.entries()) writeSegments(segments, start, lengths[i]!, keys, i * blockLength);
}

/** Sorts a long range of shared segments, whose elements are of the kernel's kind. */
export async function sortInPlace(job: InPlaceJob, from: number, to: number, exact = false): Promise<void> {
  throwIfAborted(job.signal);
  const plan = planBuckets(job.kernel, job.segments, from, to, exact);
  if (plan === undefined) return;
  const { blockLength } = plan;
  const labels = new Uint8Array(new SharedArrayBuffer(Math.ceil((to - from) / blockLength))).fill(LOOSE);
  // Each thread starts at its own piece and takes those after it. One that runs into another's helps the slowest.
  const pieceBlocks = Math.min(PIECE_BLOCKS, Math.floor(labels.length / job.team.length));
  const claims = new Uint8Array(new SharedArrayBuffer(Math.ceil(labels.length / pieceBlocks)));
  const firstPieces = job.team.map((_, index) => Math.floor((claims.length * index) / job.team.length));
  for (const piece of firstPieces) claims[piece] = 1;
  const input = { plan, labels, claims, pieceLength: pieceBlocks * blockLength, from, to };
  const leftovers = await round<Uint32Array>(job, "split", (i) => ({ ...input, firstPiece: firstPieces[i] }));

  const { sizes, places, cycleStarts, loosePlaces } = planMoves(labels, leftovers, blockLength);
  await round(job, "rotate", () => ({ places, cycleStarts, origin: from, blockLength }));
  const looseStarts = loosePlaces.map((place) => from + place * blockLength);
  sortLoose(job, looseStarts, blockLength, to);

  const buckets: [from: number, to: number][] = [];
  let start = from;
  for (const size of sizes) {
    const isTooLong = size >= HELD_BYTES / job.kernel.array.BYTES_PER_ELEMENT;
    if (isTooLong) await sortInPlace(job, start, start + size, size > (to - from) / 2);
    else if (size > 1) buckets.push([start, start + size]);
    start += size;
  }
  await round(job, "sortBuckets", () => ({ buckets }));
}
