// Keys of any bytes. A packed key may hold no 0xFF, so that byte and `ESCAPE` itself are each written as two.
import {
  bytesFor,
  checkBytes,
  HIGH_BITS,
  isReserved,
  PADDING,
  type PackedKey,
  packBytes,
  packShort,
  SHORT_BYTES,
} from "./packing.js";
import { byteAt } from "./utf8.js";

const ESCAPE = 0xfe;

/** So long a key stays within an arena, and its words within 32-bit arithmetic, even if every byte is escaped. */
const MAX_BYTES = 2 ** 29;

/** Whether a word has a byte that must be escaped: one that is 0 once it is inverted and has lost its lowest bit. */
function needsEscape(word: number): boolean {
  const inverted = ~word & 0xfefefefe;
  return ((inverted - 0x01010101) & ~inverted & HIGH_BITS) !== 0;
}

/** Packs a range of a `Uint8Array`, which is demanded. */
export function packBinary(bytes: Uint8Array, from: number, to: number): PackedKey {
  checkBytes(bytes, from, to);
  const length = to - from;
  if (length <= SHORT_BYTES) {
    let low = 0;
    let high = 0;
    for (let i = to - 1; i >= from; i--) {
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | bytes[i]!;
    }
    if (!needsEscape(low) && !needsEscape(high) && !isReserved(high))
      return packShort(low | PADDING[length + 4]!, high | PADDING[length]!);
  }
  return packAny(bytes, from, to);
}

function packAny(bytes: Uint8Array, from: number, to: number): PackedKey {
  if (to - from > MAX_BYTES) throw new RangeError(`A key of ${to - from} bytes is too long: the limit is ${MAX_BYTES}`);
  let first = from;
  while (first < to && bytes[first]! < ESCAPE) first++;
  if (first === to) return packBytes(bytes, from, to, 0)!;
  const escaped = bytesFor(to - from);
  let length = 0;
  for (let i = from; i < to; i++) {
    const byte = bytes[i]!;
    escaped[length++] = Math.min(byte, ESCAPE);
    if (byte >= ESCAPE) escaped[length++] = byte - ESCAPE;
  }
  return packBytes(escaped, 0, length, 0)!;
}

/** The key that was packed into `length` bytes of the words from `at` on. */
export function unpackBinary(words: Int32Array, at: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const byte = byteAt(words, at, i);
    bytes[count++] = byte === ESCAPE ? ESCAPE + byteAt(words, at, ++i) : byte;
  }
  return count === length ? bytes : bytes.slice(0, count);
}

/** Orders byte strings by their first difference; a prefix comes first. */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let i = 0, end = Math.min(a.length, b.length); i < end; i++) if (a[i] !== b[i]) return a[i]! - b[i]!;
  return a.length - b.length;
}

/** Java's hash code of an array of bytes, which are signed there. */
export function bytesHashCode(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => (Math.imul(hash, 31) + ((byte << 24) >> 24)) | 0, 1);
}

/** The byte string in an array of JSON. Anything else stays as it is, for the type to refuse. */
export function bytesOfJSON(data: unknown): unknown {
  return Array.isArray(data) && data.every((byte) => typeof byte === "number" && (byte & 255) === byte)
    ? Uint8Array.from(data)
    : data;
}
