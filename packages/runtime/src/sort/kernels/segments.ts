import { tagOf } from "../../core/kinds.js";

/** A typed array of any kind. Whoever copies between two of them must match numbers with numbers, bigints with bigints. */
export interface AnyTypedArray extends ArrayBufferView {
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
  set(source: ArrayLike<unknown>, offset?: number): void;
  subarray(from: number, to: number): AnyTypedArray;
  readonly [index: number]: number | bigint;
}

/** The class of a typed array. */
export interface TypedArrayClass {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): AnyTypedArray;
}

/** Typed arrays read as one sequence. All but the last have the same length; an ordinary array is a single segment. */
export type Segments = readonly AnyTypedArray[];

/** Whether typed arrays keep the low byte first, as WebAssembly does. */
export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** Whether other threads can be given the array's memory. */
export function isShared(array: ArrayBufferView): boolean {
  return tagOf(array.buffer) === "SharedArrayBuffer";
}

/** Visits the part of each segment that holds some of `count` elements from `index` on. `done` counts those before it. */
export function forEachPart<A extends AnyTypedArray>(
  segments: readonly A[],
  index: number,
  count: number,
  visit: (segment: A, start: number, end: number, done: number) => void,
): void {
  const segmentLength = segments[0]!.length;
  for (let done = 0; done < count; ) {
    const segment = Math.floor((index + done) / segmentLength);
    const start = index + done - segment * segmentLength;
    const end = Math.min(start + count - done, segmentLength);
    visit(segments[segment]!, start, end, done);
    done += end - start;
  }
}

/** Copies `count` elements of the segments, from `index` on, to position `at` of `into`. */
export function readSegments(segments: Segments, index: number, count: number, into: AnyTypedArray, at: number): void {
  forEachPart(segments, index, count, (segment, start, end, done) =>
    into.set(end - start === segment.length ? segment : segment.subarray(start, end), at + done),
  );
}

/** Copies `count` elements of `from`, starting at `at`, to the segments at `index`. */
export function writeSegments(segments: Segments, index: number, count: number, from: AnyTypedArray, at: number): void {
  forEachPart(segments, index, count, (segment, start, end, done) =>
    segment.set(from.subarray(at + done, at + done + end - start), start),
  );
}
