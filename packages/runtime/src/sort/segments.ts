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
  return typeof SharedArrayBuffer === "function" && array.buffer instanceof SharedArrayBuffer;
}

/** Copies `count` elements of the segments, from `index` on, to `target` at `offset`. */
export function readSegments(
  segments: Segments,
  index: number,
  count: number,
  target: AnyTypedArray,
  offset: number,
): void {
  const segmentLength = segments[0]!.length;
  for (let done = 0; done < count; ) {
    const segment = Math.floor((index + done) / segmentLength);
    const start = index + done - segment * segmentLength;
    const length = Math.min(count - done, segmentLength - start);
    const source = segments[segment]!;
    target.set(length === source.length ? source : source.subarray(start, start + length), offset + done);
    done += length;
  }
}

/** Copies `count` elements of `source`, from `offset` on, to the segments at `index`. */
export function writeSegments(
  segments: Segments,
  index: number,
  count: number,
  source: AnyTypedArray,
  offset: number,
): void {
  const segmentLength = segments[0]!.length;
  for (let done = 0; done < count; ) {
    const segment = Math.floor((index + done) / segmentLength);
    const start = index + done - segment * segmentLength;
    const length = Math.min(count - done, segmentLength - start);
    segments[segment]!.set(source.subarray(offset + done, offset + done + length), start);
    done += length;
  }
}
