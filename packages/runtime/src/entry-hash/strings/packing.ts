// A packed key is its bytes in 32-bit words, first byte lowest, followed by one to four bytes of 0xFF. No such byte
// occurs in UTF-8, so a key needs no length, and two keys are equal if their words are.
import { checkRange } from "../../core/checks.js";
import { describe } from "../../core/errors.js";
import { decodeWords, encodeText, MAX_EXPANSION, repairUtf8 } from "./utf8.js";

/** A key of at most this many bytes is short: it is kept as two words, padded with 0xFF only if there is room. */
export const SHORT_BYTES = 8;

/** The bit of each byte that ASCII leaves clear. */
export const HIGH_BITS = 0x80808080 | 0;

/** Keys of up to this many bytes are packed without allocating. */
const SCRATCH_BYTES = 16_384;

/** The longest string that V8 can make, and so the most bytes that it decodes. */
const MAX_UTF8_BYTES = 2 ** 29 - 24;

const scratchWords = /* @__PURE__ */ new Int32Array(SCRATCH_BYTES / 4 + 1);
const scratchBytes = /* @__PURE__ */ new Uint8Array(SCRATCH_BYTES);

/** The key that was packed last. One serves all tables, since no other code runs between a search and its insertion. */
export const packed = { words: scratchWords };

/** Lets go of the room that a very long key took. */
export function releasePacked(): void {
  if (packed.words !== scratchWords) packed.words = scratchWords;
}

function wordsFor(length: number): Int32Array {
  if (length > SCRATCH_BYTES) packed.words = new Int32Array((length >> 2) + 1);
  else releasePacked();
  return packed.words;
}

function bytesFor(units: number): Uint8Array {
  return units * MAX_EXPANSION > SCRATCH_BYTES ? new Uint8Array(units * MAX_EXPANSION) : scratchBytes;
}

/** Packs bytes as they are, and tells whether all were ASCII. */
function packBytes(bytes: Uint8Array, from: number, to: number): boolean {
  const words = wordsFor(to - from);
  let seen = 0;
  let count = 0;
  let i = from;
  for (; i + 4 <= to; i += 4) {
    const word = bytes[i]! | (bytes[i + 1]! << 8) | (bytes[i + 2]! << 16) | (bytes[i + 3]! << 24);
    seen |= word;
    words[count++] = word;
  }
  let last = -1;
  for (let j = to - 1; j >= i; j--) {
    const byte = bytes[j]!;
    seen |= byte;
    last = (last << 8) | byte;
  }
  words[count] = last;
  return (seen & HIGH_BITS) === 0;
}

/** Packs a string into `packed`, and returns its length in bytes. */
export function packText(text: string): number {
  const { length } = text;
  const words = wordsFor(length);
  let seen = 0;
  let count = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    seen |= a | b | c | d;
    words[count++] = a | (b << 8) | (c << 16) | (d << 24);
  }
  let last = -1;
  for (let j = length - 1; j >= i; j--) {
    const unit = text.charCodeAt(j);
    seen |= unit;
    last = (last << 8) | unit;
  }
  words[count] = last;
  return seen < 0x80 ? length : packBeyondAscii(text);
}

function packBeyondAscii(text: string): number {
  const bytes = bytesFor(text.length);
  const length = encodeText(text, bytes);
  packBytes(bytes, 0, length);
  return length;
}

/** Demands a range of a `Uint8Array`. */
export function checkUtf8(bytes: Uint8Array, from: number, to: number): void {
  const isPlain = bytes instanceof Uint8Array && typeof from === "number" && typeof to === "number";
  if (!isPlain || (from | 0) !== from || (to | 0) !== to || from < 0 || from > to || to > bytes.length) {
    checkUnusualUtf8(bytes, from, to);
  }
}

function checkUnusualUtf8(bytes: Uint8Array, from: number, to: number): void {
  // An array from another realm has another constructor, but the same tag.
  if (!ArrayBuffer.isView(bytes) || bytes[Symbol.toStringTag] !== "Uint8Array") {
    throw new TypeError(`Expected UTF-8 in a Uint8Array, not ${describe(bytes)}`);
  }
  checkRange(from, to, bytes.length);
}

/** Packs the string that a range of UTF-8 decodes to, and returns its length in bytes. */
export function packUtf8(bytes: Uint8Array, from: number, to: number): number {
  if (to - from > MAX_UTF8_BYTES) {
    throw new RangeError(`A key of ${to - from} bytes is too long for a string: the limit is ${MAX_UTF8_BYTES}`);
  }
  if (packBytes(bytes, from, to)) return to - from;
  const repaired = bytesFor(to - from);
  const length = repairUtf8(bytes, from, to, repaired);
  packBytes(repaired, 0, length);
  return length;
}

/** How many words the packed key at `at` takes. The end of the array ends a key too, should it be damaged. */
export function wordCount(words: Int32Array, at: number): number {
  let end = at;
  while (end < words.length && words[end]! >> 24 !== -1) end++;
  return end - at + 1;
}

/** How many bytes of a word are padding. */
function paddingOf(word: number): number {
  return Math.clz32(~word) >> 3;
}

/** Whether a word holds only ASCII and padding. Any other character has a byte that starts with the bits 10. */
function isAscii(word: number): boolean {
  return (word & ~(word << 1) & HIGH_BITS) === 0;
}

/** The string of the packed key at `at`. */
export function unpackLong(words: Int32Array, at: number): string {
  const count = wordCount(words, at);
  return decodeWords(words, at, 4 * count - paddingOf(words[at + count - 1]!));
}

/** The string of the short key at `at`. */
export function unpackShort(words: Int32Array, at: number): string {
  const low = words[at]!;
  const high = words[at + 1]!;
  const length = high === -1 ? 4 - paddingOf(low) : SHORT_BYTES - paddingOf(high);
  if (!isAscii(low) || !isAscii(high)) return decodeWords(words, at, length);
  // biome-ignore format: a row for each word
  return String.fromCharCode(
    low & 0xff, (low >> 8) & 0xff, (low >> 16) & 0xff, low >>> 24,
    high & 0xff, (high >> 8) & 0xff, (high >> 16) & 0xff, high >>> 24,
  ).slice(0, length);
}
