// A packed key is its bytes in 32-bit words, first byte lowest, followed by one to four bytes of 0xFF. No such byte
// occurs in UTF-8, so a key needs no length, and two keys are equal if their words are.
import { checkRange } from "../../core/checks.js";
import { describe } from "../../core/errors.js";
import { isInstance } from "../../core/kinds.js";
import { hashShort, hashWords } from "./hashes.js";
import { decodeWords, encodeText, MAX_EXPANSION, repairUtf8 } from "./utf8.js";

/** A key of at most this many bytes is short: it is kept as two words, padded with 0xFF only if there is room. */
export const SHORT_BYTES = 8;

/** The bit of each byte that ASCII leaves clear. */
export const HIGH_BITS = 0x80808080 | 0;

/** Keys of up to this many bytes are packed without allocating. */
const SCRATCH_BYTES = 16_384;

/** From this many characters, calling the engine's encoder costs less than reading them one by one. */
const MIN_ENCODED_LENGTH = 24;

/** The longest string that V8 can make, and so the most bytes that it decodes. */
const MAX_UTF8_BYTES = 2 ** 29 - 24;

/** For a short key of `n` bytes, the padding of its second word is at `n`, and that of its first at `n + 4`. */
export const PADDING = /* @__PURE__ */ Int32Array.of(-1, -1, -1, -1, -1, -0x100, -0x10000, -0x1000000, 0, 0, 0, 0, 0);

/** A key in the form that a `PackedIndex` takes. It is good until the next is packed, which may reuse it. */
export interface PackedKey {
  readonly words: Int32Array;
  /** How many words a long key has; 0 for a short one. */
  count: number;
  /** Its quick hash. */
  hash: number;
}

function newKey(bytes: number): PackedKey {
  return { words: new Int32Array((bytes >> 2) + 1), count: 0, hash: 0 };
}

const scratchKey = /* @__PURE__ */ newKey(SCRATCH_BYTES);
const scratchBytes = /* @__PURE__ */ new Uint8Array(SCRATCH_BYTES);
const scratchKeyBytes = /* @__PURE__ */ bytesOf(scratchKey);
const encoder = /* @__PURE__ */ newEncoder();

function bytesOf({ words }: PackedKey): Uint8Array {
  return new Uint8Array(words.buffer);
}

interface Encoder {
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}

/** The engine's UTF-8 encoder, if it has one and keeps the first byte of a word lowest. */
function newEncoder(): Encoder | undefined {
  const { TextEncoder } = globalThis as { TextEncoder?: new () => Encoder };
  return TextEncoder && new Uint8Array(Int32Array.of(1).buffer)[0] === 1 ? new TextEncoder() : undefined;
}

function keyFor(bytes: number): PackedKey {
  return bytes > SCRATCH_BYTES ? newKey(bytes) : scratchKey;
}

/** Room for what so many code units or bytes may become. */
export function bytesFor(units: number): Uint8Array {
  return units * MAX_EXPANSION > SCRATCH_BYTES ? new Uint8Array(units * MAX_EXPANSION) : scratchBytes;
}

/** The key of two padded words. */
export function packShort(low: number, high: number): PackedKey {
  scratchKey.words[0] = low;
  scratchKey.words[1] = high;
  scratchKey.count = 0;
  scratchKey.hash = hashShort(low, high);
  return scratchKey;
}

/** Whether the last byte of a word is 0xC0 or more. UTF-8 never ends so, and no short key may: it would be a reference. */
export function isReserved(word: number): boolean {
  return word >> 30 === -1;
}

/** Completes a key whose words have been written. */
function finish(key: PackedKey, bytes: number): PackedKey {
  const { words } = key;
  if (bytes < SHORT_BYTES || (bytes === SHORT_BYTES && !isReserved(words[1]!)))
    return packShort(words[0]!, bytes < 4 ? -1 : words[1]!);
  key.count = (bytes >> 2) + 1;
  key.hash = hashWords(words, 0, key.count);
  return key;
}

/** Packs bytes as they are, unless one has any of the `refused` bits. */
export function packBytes(bytes: Uint8Array, from: number, to: number, refused: number): PackedKey | undefined {
  const key = keyFor(to - from);
  const { words } = key;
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
  return (seen & refused) === 0 ? finish(key, to - from) : undefined;
}

/** Packs a string. */
export function packText(text: string): PackedKey {
  const { length } = text;
  if (length >= MIN_ENCODED_LENGTH && length <= SCRATCH_BYTES && encoder !== undefined)
    return packEncoded(text, encoder);
  const key = keyFor(length);
  const { words } = key;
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
  return seen < 0x80 ? finish(key, length) : packBeyondAscii(text);
}

function packEncoded(text: string, encoder: Encoder): PackedKey {
  const { length } = text;
  const { read, written } = encoder.encodeInto(text, scratchKeyBytes);
  // The encoder would replace a lone surrogate.
  if (read !== length || written !== length) return packBeyondAscii(text);
  scratchKey.words[length >> 2]! |= -1 << (length << 3);
  return finish(scratchKey, length);
}

function packBeyondAscii(text: string): PackedKey {
  const bytes = bytesFor(text.length);
  return packBytes(bytes, 0, encodeText(text, bytes), 0)!;
}

/** Packs the string that a range of UTF-8 decodes to. Demands a range of a `Uint8Array`. */
export function packUtf8(bytes: Uint8Array, from: number, to: number): PackedKey {
  checkBytes(bytes, from, to);
  const length = to - from;
  if (length <= SHORT_BYTES && from + SHORT_BYTES <= bytes.length) {
    // Reading past the key and masking costs less than a loop whose end cannot be predicted.
    const low = bytes[from]! | (bytes[from + 1]! << 8) | (bytes[from + 2]! << 16) | (bytes[from + 3]! << 24);
    const high = bytes[from + 4]! | (bytes[from + 5]! << 8) | (bytes[from + 6]! << 16) | (bytes[from + 7]! << 24);
    const lowPadding = PADDING[length + 4]!;
    const highPadding = PADDING[length]!;
    if ((((low & ~lowPadding) | (high & ~highPadding)) & HIGH_BITS) === 0) {
      return packShort(low | lowPadding, high | highPadding);
    }
  }
  return packAnyUtf8(bytes, from, to);
}

/** Demands a range of a `Uint8Array`. */
export function checkBytes(bytes: Uint8Array, from: number, to: number): void {
  const isPlain = bytes instanceof Uint8Array && typeof from === "number" && typeof to === "number";
  if (!isPlain || (from | 0) !== from || (to | 0) !== to || from < 0 || from > to || to > bytes.length)
    checkSlowly(bytes, from, to);
}

function checkSlowly(bytes: Uint8Array, from: number, to: number): void {
  if (!isInstance(bytes, Uint8Array)) throw new TypeError(`Expected bytes in a Uint8Array, not ${describe(bytes)}`);
  checkRange(from, to, bytes.length);
}

function packAnyUtf8(bytes: Uint8Array, from: number, to: number): PackedKey {
  if (to - from > MAX_UTF8_BYTES) {
    throw new RangeError(`A key of ${to - from} bytes is too long for a string: the limit is ${MAX_UTF8_BYTES}`);
  }
  const ascii = packBytes(bytes, from, to, HIGH_BITS);
  if (ascii !== undefined) return ascii;
  const repaired = bytesFor(to - from);
  return packBytes(repaired, 0, repairUtf8(bytes, from, to, repaired), 0)!;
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

/** How many bytes the packed key at `at` has. */
export function longLength(words: Int32Array, at: number): number {
  const count = wordCount(words, at);
  return 4 * count - paddingOf(words[at + count - 1]!);
}

/** How many bytes the short key at `at` has. */
export function shortLength(words: Int32Array, at: number): number {
  const high = words[at + 1]!;
  return high === -1 ? 4 - paddingOf(words[at]!) : SHORT_BYTES - paddingOf(high);
}

/** The string of the packed key at `at`. */
export function unpackLong(words: Int32Array, at: number): string {
  return decodeWords(words, at, longLength(words, at));
}

/** The string of the short key at `at`. */
export function unpackShort(words: Int32Array, at: number): string {
  const low = words[at]!;
  const high = words[at + 1]!;
  const length = shortLength(words, at);
  if (!isAscii(low) || !isAscii(high)) return decodeWords(words, at, length);
  // biome-ignore format: a row for each word
  return String.fromCharCode(
    low & 0xff, (low >> 8) & 0xff, (low >> 16) & 0xff, low >>> 24,
    high & 0xff, (high >> 8) & 0xff, (high >> 16) & 0xff, high >>> 24,
  ).slice(0, length);
}
