import { checkSameLength } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { copyObjects, newObjectArray } from "../core/storage.js";
import { checkMovable, type Indices, type Payload } from "./arguments.js";
import { INSERTION_LIMIT } from "./limits.js";

/** An array, and the bytes of each element if it is flat. */
export interface Movable {
  readonly array: Payload;
  readonly stride: number;
}

/** Checks arrays that are to move along with `length` keys. */
export function movablesOf(arrays: readonly Payload[], length: number): Movable[] {
  const movables = arrays.map((array): Movable => {
    if (!Array.isArray(array) && !ArrayBuffer.isView(array)) {
      throw new TypeError(`Expected an array, a typed array or a DataView, not ${describe(array)}`);
    }
    if ("length" in array) {
      checkSameLength(length, array.length);
      return { array, stride: Array.isArray(array) ? 0 : (array as Uint8Array).BYTES_PER_ELEMENT };
    }
    if (array.byteLength > 0 ? array.byteLength % length !== 0 : length > 0) {
      throw new RangeError(`A DataView of ${array.byteLength} bytes does not hold ${length} records of one size`);
    }
    return { array, stride: array.byteLength / Math.max(1, length) };
  });
  checkMovable(arrays);
  return movables;
}

function gather<A extends Int32Array | Uint8Array>(source: A, target: A, order: Uint32Array, width: number): void {
  if (width === 1) {
    for (let i = 0; i < order.length; i++) target[i] = source[order[i]!]!;
    return;
  }
  for (let i = 0, at = 0; i < order.length; i++) {
    const start = order[i]! * width;
    for (let part = 0; part < width; part++) target[at++] = source[start + part]!;
  }
}

/** Puts element `order[i]` of each array at `from + i`. All room is found before the first is changed. */
export function permute(movables: readonly Movable[], order: Uint32Array, from: number): void {
  const count = order.length;
  if (count < 2) return;
  const scratch = new ArrayBuffer(count * Math.max(...movables.map(({ stride }) => stride)));
  const objects = newObjectArray<unknown>(movables.some(({ stride }) => stride === 0) ? count : 0);
  for (const { array, stride } of movables) {
    if (Array.isArray(array)) {
      for (let i = 0; i < count; i++) objects[i] = array[order[i]!];
      copyObjects(objects, 0, array, from, count);
      continue;
    }
    // Bits move as words, whatever they mean, so this loop sees two kinds of array and not eleven.
    const size = (stride | array.byteOffset) % 4 === 0 ? 4 : 1;
    const Words: new (buffer: ArrayBufferLike, offset: number, length: number) => Int32Array | Uint8Array =
      size === 4 ? Int32Array : Uint8Array;
    const width = stride / size;
    const source = new Words(array.buffer, array.byteOffset, Math.floor(array.byteLength / size));
    const target = new Words(scratch, 0, count * width);
    gather(source, target, order, width);
    source.set(target, from * width);
  }
}

/** Writes an order into `perm` at `from`, and returns `perm`. */
export function storeIndices<P extends Indices>(perm: P, order: Uint32Array, from: number): P {
  if (order.length > 0) perm.set(order, from);
  return perm;
}

/** Sorts a range of indices by their own value. */
export function sortIndices(perm: Indices, from: number, to: number): void {
  if (to - from > INSERTION_LIMIT) {
    perm.subarray(from, to).sort();
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const index = perm[i]!;
    let hole = i;
    for (; hole > from && perm[hole - 1]! > index; hole--) perm[hole] = perm[hole - 1]!;
    perm[hole] = index;
  }
}
