// The fast path of the text reader. It takes plain rows, as programs write them, and stops at any other line, which it
// leaves to the readers of strings. Whatever it accepts, they would read the same.

import { type FlatType, LITTLE_ENDIAN } from "../layout.js";
import { isFloatTie } from "./floats.js";
import type { LineBuffer } from "./line-buffer.js";
import type { RowShape } from "./row-format.js";
import { type TextKind, textKindOf } from "./value-parser.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LETTER_E = 101;
/** The first byte of a byte-order mark, which is left in the middle of files that were joined. */
const MARK_START = 0xef;
/** "true" and "fals" as big-endian words. */
const TRUE = 0x74727565;
const FALS = 0x66616c73;
/** Doubles hold every integer of this many digits, and every power of ten up to it, so one division rounds right. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/** The scanner's doubles are within 2^12 of a 64-bit integer; values nearer to a limit than this go to the parser. */
const WIDE_MARGIN = 2 ** 16;
/** Equal to no byte. */
const NONE = -1;

/** The value of four digits from 0 to 9, one a byte, the first in the lowest. */
function fourDigits(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
  return Math.imul(pairs, (100 << 16) + 1) >>> 16;
}

/** The top bit of each byte over 9. A carry can only spoil the bytes after the first such one. */
function nonDigits(digits: number): number {
  return ((digits + 0x76767676) | digits) & 0x80808080;
}

// Each of the next three reads the value that starts at `at` into `out[index]`, and returns its end, or -1 if it is not
// a plain one.

/**
 * Takes four digits at a time, for a value from `range[0]` to `range[1]`.
 * It is kept both as a double, whose leading bits are right, and modulo 2^32, which is exact.
 */
function scanInteger(words: DataView, at: number, out: Int32Array, index: number, range: Float64Array): number {
  // -1 for a minus sign and 0 otherwise, without a branch that random signs would mispredict.
  const sign = ((words.getUint8(at) ^ MINUS) - 1) >> 31;
  let end = at - sign;
  let value = 0;
  let low = 0;
  let digits = words.getInt32(end, true) ^ 0x30303030;
  let others = nonDigits(digits);
  if (others & 0x80) return -1;
  while (others === 0) {
    const group = fourDigits(digits);
    value = value * 10000 + group;
    low = (Math.imul(low, 10000) + group) | 0;
    end += 4;
    digits = words.getInt32(end, true) ^ 0x30303030;
    others = nonDigits(digits);
  }
  const rest = (31 - Math.clz32(others & -others)) >> 3;
  const group = fourDigits((digits << 8) << (24 - 8 * rest));
  const scale = POWERS_OF_TEN[rest]!;
  value = (value * scale + group) * (sign | 1);
  low = (((Math.imul(low, scale) + group) ^ sign) - sign) | 0;
  if (value < range[0]! || value > range[1]!) return -1;
  if (range[1]! > 2 ** 32) putLong(out, index, value, low);
  else out[index] = low;
  return end + rest;
}

function putLong(out: Int32Array, index: number, value: number, low: number): void {
  out[2 * index + (LITTLE_ENDIAN ? 0 : 1)] = low;
  out[2 * index + (LITTLE_ENDIAN ? 1 : 0)] = Math.round((value - (low >>> 0)) / 2 ** 32);
}

/** For a float, if `single`, the decimal must round to one without doubt. */
function scanDecimal(
  bytes: Uint8Array,
  at: number,
  out: Float64Array,
  index: number,
  mark: number,
  single: boolean,
): number {
  const start = bytes[at] === MINUS ? at + 1 : at;
  let end = start;
  let point = -1;
  let mantissa = 0;
  for (; ; end++) {
    const digit = bytes[end]! - ZERO;
    if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
    else if (digit === mark - ZERO && point < 0) point = end;
    else break;
  }
  const digits = end - start - (point < 0 ? 0 : 1);
  if (digits === 0) return -1;
  const digitsEnd = end;
  if ((bytes[end]! | 0x20) === LETTER_E) end = exponentEnd(bytes, end + 1);
  const magnitude =
    end > digitsEnd || digits > EXACT_DIGITS
      ? numberIn(bytes, start, end)
      : mantissa / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1]!;
  const stored = single ? Math.fround(magnitude) : magnitude;
  if (!(stored < Infinity) || (stored === 0 && mantissa !== 0) || (single && isFloatTie(magnitude))) return -1;
  out[index] = start === at ? stored : -stored;
  return end;
}

function exponentEnd(bytes: Uint8Array, at: number): number {
  if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
  while ((bytes[at]! ^ ZERO) <= 9) at++;
  return at;
}

function numberIn(bytes: Uint8Array, from: number, to: number): number {
  const text = (bytes as Buffer).toString("latin1", from, to);
  const number = Number(text);
  return Number.isNaN(number) ? Number(text.replace(",", ".")) : number;
}

/** Takes `true` and `false` in any case, and 1 and 0. */
function scanBoolean(words: DataView, at: number, out: Int32Array, index: number): number {
  const word = words.getInt32(at) | 0x20202020;
  const digit = words.getUint8(at) ^ ZERO;
  out[index] = word === TRUE || digit === 1 ? 1 : 0;
  if (word === TRUE) return at + 4;
  return digit <= 1 ? at + 1 : word === FALS && (words.getUint8(at + 4) | 0x20) === LETTER_E ? at + 5 : -1;
}

/** The end of a cell that is not wanted, or -1 if it is not a plain one. A second separator may be `NONE`. */
function skipCell(bytes: Uint8Array, at: number, separator: number, second: number): number {
  let byte = bytes[at]!;
  // Among spaces no cell is empty; elsewhere, more padding may hide a quote or a comment.
  if (separator === SPACE ? byte < SPACE : byte === TAB && separator !== TAB) return -1;
  if (byte === MARK_START) return -1;
  while (byte === QUOTE) {
    do {
      byte = bytes[++at]!;
      if (byte === LF || byte === CR) return -1;
    } while (byte !== QUOTE);
    byte = bytes[++at]!;
  }
  while (byte !== separator && byte !== second && byte !== LF && byte !== CR) byte = bytes[++at]!;
  return at;
}

/** What `scanRows` works from. */
export interface Scan {
  readonly kind: TextKind["kind"];
  /** The values of the rows, column after column, and the same memory as each kind of cell writes it. */
  readonly values: Int32Array | Float64Array | BigInt64Array;
  readonly integers: Int32Array;
  readonly decimals: Float64Array;
  readonly range: Float64Array;
  /** For each cell of a row, the index in `values` at which its column starts, or -1 to skip it. */
  readonly slots: Int32Array;
  readonly separator: number;
  readonly mark: number;
  /** 1 for each byte that starts a comment. */
  readonly commentStarts: Uint8Array;
  /** Whether every cell is a wanted integer, and no comment starts as one does. */
  readonly mayBeBare: boolean;
}

/** Prepares to scan `rows` rows at a time. A decimal `mark` that is also the separator counts as that. */
export function newScan(
  type: FlatType,
  shape: RowShape,
  rows: number,
  mark: string,
  comments: readonly string[],
): Scan {
  const text = textKindOf(type);
  const { buffer } = new Float64Array(rows * shape.wanted.length);
  const integers = new Int32Array(buffer);
  const decimals = new Float64Array(buffer);
  const margin = type.bytes === 8 ? WIDE_MARGIN : 0;
  const range = text.kind === "integer" ? [Math.min(0, Number(text.min) + margin), Number(text.max) - margin] : [];
  const slots = new Int32Array(shape.width).fill(-1);
  for (const [column, cell] of shape.wanted.entries()) slots[cell] = column * rows;
  const commentStarts = new Uint8Array(256);
  for (const prefix of comments) commentStarts[Buffer.from(prefix)[0]!] = 1;
  return {
    kind: text.kind,
    values: text.kind.startsWith("float") ? decimals : type.bytes === 8 ? new BigInt64Array(buffer) : integers,
    integers,
    decimals,
    range: Float64Array.from(range),
    slots,
    separator: shape.separator?.charCodeAt(0) ?? NONE,
    mark: mark === shape.separator ? NONE : mark.charCodeAt(0),
    commentStarts,
    mayBeBare: text.kind === "integer" && !slots.includes(-1) && !comments.some((prefix) => /^[-\d]/.test(prefix)),
  };
}

/** Consumes lines as the rows from `row` up to `capacity`, and returns the row that it stops at. */
export function scanRows(lines: LineBuffer, scan: Scan, row: number, capacity: number): number {
  const next = scan.mayBeBare ? scanBareRows(lines, scan, row, capacity) : row;
  return next < capacity && lines.at < lines.complete ? scanAnyRows(lines, scan, next, capacity) : next;
}

/** Rows of integers and nothing else, as most large files have. Leaving out what they lack saves a third of the time. */
function scanBareRows(lines: LineBuffer, scan: Scan, row: number, capacity: number): number {
  const { words, complete, maxLineBytes } = lines;
  const { integers, range, slots, separator } = scan;
  const last = slots.length - 1;
  let { at, line } = lines;
  let start = at;
  for (let cell = 0; row < capacity && at < complete; ) {
    const end = scanInteger(words, start, integers, slots[cell]! + row, range);
    if (end < 0) break;
    const byte = words.getUint8(end);
    start = end + 1;
    if (cell < last) {
      if (byte !== separator) break;
      cell++;
      continue;
    }
    if (byte === CR && words.getUint8(start) === LF) start++;
    else if (byte !== LF) break;
    if (end - at > maxLineBytes) break;
    at = start;
    cell = 0;
    row++;
    line++;
  }
  lines.at = at;
  lines.line = line;
  return row;
}

/** Rows of any type, which may have padding, quotes, unwanted cells, and blank lines between them. */
function scanAnyRows(lines: LineBuffer, scan: Scan, row: number, capacity: number): number {
  const { bytes, words, complete, maxLineBytes } = lines;
  const { kind, integers, decimals, range, slots, separator, mark, commentStarts } = scan;
  const isInteger = kind === "integer";
  const isBoolean = kind === "boolean";
  const single = kind === "float32";
  const second = separator === SPACE ? TAB : NONE;
  const last = slots.length - 1;
  let { at, line } = lines;
  rows: for (; row < capacity && at < complete; line++) {
    let end = at;
    let byte = bytes[end]!;
    while (byte === SPACE) byte = bytes[++end]!;
    if (commentStarts[byte] === 1) break;
    const isBlank = byte === LF || byte === CR;
    for (let cell = 0; !isBlank; cell++) {
      const slot = slots[cell]!;
      if (slot < 0) end = skipCell(bytes, end, separator, second);
      else {
        if (byte === QUOTE) end++;
        if (isInteger) end = scanInteger(words, end, integers, slot + row, range);
        else if (isBoolean) end = scanBoolean(words, end, integers, slot + row);
        else end = scanDecimal(bytes, end, decimals, slot + row, mark, single);
        if (byte === QUOTE && (end < 0 || bytes[end++] !== QUOTE)) break rows;
      }
      if (end < 0) break rows;
      byte = bytes[end]!;
      if (cell === last) break;
      if (byte !== separator && byte !== second) {
        while (byte === SPACE) byte = bytes[++end]!;
        if (byte !== separator) break rows;
      }
      do byte = bytes[++end]!;
      while (byte === SPACE);
    }
    if (byte !== LF) {
      while (byte === SPACE || byte === separator) byte = bytes[++end]!;
      if (byte !== LF && byte !== CR) break;
    }
    if (end - at > maxLineBytes) break;
    at = end + (byte === CR && bytes[end + 1] === LF ? 2 : 1);
    if (!isBlank) row++;
  }
  lines.at = at;
  lines.line = line;
  return row;
}
