// The strings of Java's `DataOutput`. Unlike in UTF-8, each UTF-16 code unit is encoded alone, and NUL takes two bytes.

import { describe } from "../../core/errors.js";

const MAX_BYTES = 2 ** 16 - 1;

/** The count of a string's bytes, in two big-endian ones, and then those. */
export function encodeModifiedUtf8(text: string): Uint8Array {
  if (typeof text !== "string") throw new TypeError(`writeUTF takes a string, not ${describe(text)}`);
  const bytes = Buffer.allocUnsafe(2 + 3 * Math.min(text.length, MAX_BYTES + 1));
  let at = 2;
  for (let i = 0; i < text.length && at - 2 <= MAX_BYTES; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0 && unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
    bytes[at++] = (unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f);
    bytes[at++] = 0x80 | (unit & 0x3f);
  }
  if (at - 2 > MAX_BYTES)
    throw new RangeError(`writeUTF takes a string of at most ${MAX_BYTES} bytes, not ${describe(text)}`);
  bytes.writeUInt16BE(at - 2);
  return bytes.subarray(0, at);
}

/** The string that the bytes after the count stand for, or `undefined` if they are malformed. */
export function decodeModifiedUtf8(bytes: Uint8Array): string | undefined {
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at++]!;
    // The ones that a first byte starts with count the bytes of its unit, unless that has only one.
    const ones = Math.clz32(~first << 24);
    if (ones === 1 || ones > 3) return undefined;
    let unit = first & (0x7f >> ones);
    for (let i = 1; i < ones; i++) {
      if (bytes[at]! >> 6 !== 2) return undefined;
      unit = (unit << 6) | (bytes[at++]! & 0x3f);
    }
    end = units.writeUInt16LE(unit, end);
  }
  return units.toString("utf16le", 0, end);
}
