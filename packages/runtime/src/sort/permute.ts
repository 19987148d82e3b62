import { checkSameLength, isArray } from "../core/checks.js";
import { badNumber, describe } from "../core/errors.js";
import { copyObjects, newObjectArray } from "../core/storage.js";
import { checkMovable, type Indices, type Payload, type StridedPayload } from "./arguments.js";
import { INSERTION_LIMIT } from "./limits.js";

/** An array, and what moves with each key: so many bytes if it is flat, and else so many elements. */
export interface Movable {
  readonly array: Payload;
  readonly stride: number;
}

/** Checks arrays that are to move along with `length` keys. */
export function movablesOf(payloads: readonly (Payload | StridedPayload)[], length: number): Movable[] {
  const movables = payloads.map((payload): Movable => {
    const isStrided = !Array.isArray(payload) && !ArrayBuffer.isView(payload) && "array" in Object(payload);
    const { array, stride } = isStrided ? payload : { array: payload as Payload, stride: 1 };
    if (!isArray(array) && (isStrided || !ArrayBuffer.isView(array))) {
      throw new TypeError(
        `Expected an array${isStrided ? " or a typed array" : ", a typed array or a DataView"}, not ${describe(array)}`,
      );
    }
    if (!Number.isInteger(stride) || stride < 1) throw badNumber("The stride", stride, "a positive integer");
    if ("length" in array) {
      checkSameLength(length * stride, array.length);
      return { array, stride: Array.isArray(array) ? stride : stride * (array as Uint8Array).BYTES_PER_ELEMENT };
    }
    if (array.byteLength > 0 ? array.byteLength % length !== 0 : length > 0) {
      throw new RangeError(`A DataView of ${array.byteLength} bytes does not hold ${length} records of one size`);
    }
    return { array, stride: array.byteLength / Math.max(1, length) };
  });
  checkMovable(movables.map(({ array }) => array));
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
  const roomFor = (isPlain: boolean): number =>
    count * Math.max(0, ...movables.map(({ array, stride }) => (Array.isArray(array) === isPlain ? stride : 0)));
  const scratch = new ArrayBuffer(roomFor(false));
  const objects = newObjectArray<unknown>(roomFor(true));
  for (const { array, stride } of movables) {
    if (Array.isArray(array)) {
      for (let i = 0, at = 0; i < count; i++)
        for (let part = 0; part < stride; part++) objects[at++] = array[order[i]! * stride + part];
      copyObjects(objects, 0, array, from * stride, count * stride);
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
