import { endianness } from "node:os";
import type { ElementType } from "../core/element-type.js";
import { tagOf } from "../core/kinds.js";
import { bufferOf, bytesOf } from "./checks.js";

/** A type whose storage is a typed array or a `DataView`. */
export type FlatType<T = unknown, A = unknown> = ElementType<T, A, ArrayBufferView>;

/** Changes the bytes of whole elements in place. */
export type Transform = (bytes: Uint8Array) => void;

/** How many bytes are handled at a time: few enough to stay in the processor's cache between two passes. */
export const BLOCK_BYTES = 2 ** 18;

/** The most bytes read or copied in one go, and so between two progress reports. */
export const STEP_BYTES = 2 ** 24;

/** Whether typed arrays are little-endian on this machine. Structs are, on every machine. */
export const LITTLE_ENDIAN = endianness() === "LE";

/** How many elements make a block. */
export function blockLength(type: { readonly bytes: number }): number {
  return Math.ceil(BLOCK_BYTES / type.bytes);
}

/** Views `count` elements of a store, from `from` on, as bytes. */
export function elementBytes(type: FlatType, store: ArrayBufferView, from: number, count: number): Uint8Array {
  return bytesOf(store, from * type.bytes, count * type.bytes);
}

/** Copies the first elements of a store. It goes in steps, since a store can have more bytes than a `Uint8Array` can view. */
export function copyElements(
  type: FlatType,
  source: ArrayBufferView,
  target: ArrayBufferView,
  at: number,
  count: number,
): void {
  const step = Math.ceil(STEP_BYTES / type.bytes);
  for (let from = 0; from < count; from += step) {
    const length = Math.min(step, count - from);
    elementBytes(type, target, at + from, length).set(elementBytes(type, source, from, length));
  }
}

/** Views the bytes of scalars as their typed array. */
export function scalarsOf<A = Float64Array>(type: FlatType, bytes: Uint8Array): A {
  const Scalars = type.empty.constructor as new (buffer: ArrayBufferLike, offset: number, length: number) => A;
  return new Scalars(bytes.buffer, bytes.byteOffset, bytes.length / type.bytes);
}

/** Whether `value` is the kind of view that the type is stored in, of this realm or another. */
export function isStore(type: FlatType, value: unknown): value is ArrayBufferView {
  return ArrayBuffer.isView(value) && tagOf(value) === tagOf(type.empty);
}

function fieldsOf(type: FlatType): { kind: string; offset: number; width: number }[] {
  let end = 0;
  return type.layout.map(({ kind }) => {
    const width = Number(/\d+/.exec(kind)?.[0] ?? 8) / 8;
    end += width;
    return { kind, offset: end - width, width };
  });
}

/** Reverses each run of 2, 4 or 8 bytes, in place. */
export function swapWords(bytes: Uint8Array, width: number): Uint8Array {
  return bufferOf(bytes)[width === 2 ? "swap16" : width === 4 ? "swap32" : "swap64"]();
}

/** What turns stored elements into those of a file, or `undefined` if they are the same. It is its own inverse. */
export function byteSwap(type: FlatType, littleEndian: boolean): Transform | undefined {
  const fields = fieldsOf(type);
  const storedLittle = LITTLE_ENDIAN || type.empty instanceof DataView;
  if (littleEndian === storedLittle || fields.every(({ width }) => width === 1)) return undefined;
  const { width } = fields[0]!;
  if (fields.every((field) => field.width === width)) return (bytes) => swapWords(bytes, width);
  return (bytes) => {
    for (const { offset, width } of fields) {
      for (let at = offset; at < bytes.length; at += type.bytes) {
        for (let low = at, high = at + width - 1; low < high; low++, high--) {
          const byte = bytes[low]!;
          bytes[low] = bytes[high]!;
          bytes[high] = byte;
        }
      }
    }
  };
}

/** What turns the elements of a file into stored ones, if anything must. As in Java, any byte but 0 is `true`. */
export function fromFile(type: FlatType, littleEndian: boolean): Transform | undefined {
  const swap = byteSwap(type, littleEndian);
  const flags = fieldsOf(type).filter(({ kind }) => kind === "boolean");
  if (flags.length === 0) return swap;
  const stride = type.bytes;
  return (bytes) => {
    swap?.(bytes);
    for (const { offset } of flags) {
      for (let at = offset; at < bytes.length; at += stride) bytes[at] = (bytes[at]! + 255) >> 8;
    }
  };
}
