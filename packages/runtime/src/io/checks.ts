import { isInt8Array, isUint8Array } from "node:util/types";
import { badNumber, describe } from "../core/errors.js";
import type { NodeBuffer } from "./node-types.js";

/** The order of the bytes within an element. Java's is `"big"`. */
export type ByteOrder = "big" | "little";

/** Returns `value` if it is an integer from `min` to `max`. */
export function checkInteger(name: string, value: unknown, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  const allowed = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw badNumber(name, value, `an integer ${allowed}`);
}

/** Returns a count that may be omitted or `Infinity`, both meaning no limit. */
export function checkLimit(name: string, value: unknown): number {
  return value === undefined || value === Infinity ? Infinity : checkInteger(name, value);
}

/** Tells whether a `byteOrder` option asks for little-endian. */
export function isLittleEndian(byteOrder: unknown = "big"): boolean {
  if (byteOrder === "big" || byteOrder === "little") return byteOrder === "little";
  throw new RangeError(`byteOrder must be "big" or "little", not ${describe(byteOrder)}`);
}

/** Returns `value` if it is a boolean. */
export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw new TypeError(`${name} must be true or false, not ${describe(value)}`);
  return value;
}

/** Refuses a view whose buffer was detached or shrunk from under it, which would otherwise pass for an empty one. */
export function checkAttached(view: ArrayBufferView): void {
  try {
    if (view.byteLength === 0 && "length" in view) Uint8Array.prototype.at.call(view, 0);
  } catch (cause) {
    throw new TypeError("The array's buffer has been transferred or resized, and no longer holds it", { cause });
  }
}

/** An array of bytes, unsigned or signed. */
export type Bytes = Uint8Array | Int8Array;

/** Tells whether `value` is an array of bytes, of this realm or another. */
export function isBytes(value: unknown): value is Bytes {
  return isUint8Array(value) || isInt8Array(value);
}

/** Checks a byte array and a range of it, and returns the range. */
export function byteRange(bytes: Bytes, offset = 0, length?: number): Uint8Array {
  if (!isBytes(bytes)) throw new TypeError(`Expected a Uint8Array or an Int8Array, not ${describe(bytes)}`);
  checkAttached(bytes);
  const room = bytes.length - checkInteger("offset", offset, 0, bytes.length);
  return bytesOf(bytes, offset, checkInteger("length", length ?? room, 0, room));
}

/** Views part of `view` as bytes. Unlike `subarray`, it throws if the buffer has since shrunk. */
export function bytesOf(view: ArrayBufferView, offset: number, length: number): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset + offset, length);
}

/** Views the same memory as a `DataView`. */
export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Views the same memory as a `Buffer`. */
export function bufferOf(bytes: Uint8Array): NodeBuffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
