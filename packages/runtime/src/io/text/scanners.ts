// The fast paths of the text reader. Each takes plain lines, as programs write them, from `lines` into `out` until it
// holds `capacity` values, and returns the new count. It stops at any other line, and leaves that to `ValueParser`.

import { isFloatTie } from "./floats.js";
import type { LineBuffer } from "./line-buffer.js";

const CR = 13;
const LF = 10;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LETTER_E = 101;
/** "true" and "fals" as big-endian words. */
const TRUE = 0x74727565;
const FALS = 0x66616c73;
/** Doubles hold every integer of this many digits, and every power of ten up to it, so one division rounds right. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/** Longer lines go to the parser, which enforces the limit on their length. */
const LONGEST_PLAIN_LINE = 64;

/** The value of four digits from 0 to 9, one a byte, the first in the lowest. */
function fourDigits(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
  return Math.imul(pairs, (100 << 16) + 1) >>> 16;
}

/** The integers to accept. Each takes one element of the output, or if `wide` two, with the low word at `lowWord`. */
export interface IntegerRange {
  readonly min: number;
  readonly max: number;
  readonly wide: boolean;
  readonly lowWord: number;
}

/**
 * Scans integers, four digits at a time.
 * A value is kept both as a double, whose leading bits are right, and modulo 2^32, which is exact.
 */
export function scanIntegers(
  lines: LineBuffer,
  out: Int32Array,
  count: number,
  capacity: number,
  range: IntegerRange,
): number {
  const { words, complete } = lines;
  const { min, max, wide, lowWord } = range;
  const first = count;
  let at = lines.at;
  while (count < capacity && at < complete) {
    // -1 for a minus sign and 0 otherwise, without a branch that random signs would mispredict.
    const sign = ((words.getUint8(at) ^ MINUS) - 1) >> 31;
    const start = at - sign;
    let end = start;
    let value = 0;
    let low = 0;
    let digits = words.getInt32(end, true) ^ 0x30303030;
    // The top bit of each byte over 9. A carry can only spoil the bytes after the first such one.
    let others = ((digits + 0x76767676) | digits) & 0x80808080;
    while (others === 0) {
      const group = fourDigits(digits);
      value = value * 10000 + group;
      low = (Math.imul(low, 10000) + group) | 0;
      end += 4;
      digits = words.getInt32(end, true) ^ 0x30303030;
      others = ((digits + 0x76767676) | digits) & 0x80808080;
    }
    const rest = (31 - Math.clz32(others & -others)) >> 3;
    const group = fourDigits((digits << 8) << (24 - 8 * rest));
    const scale = POWERS_OF_TEN[rest]!;
    value = (value * scale + group) * (sign | 1);
    low = (((Math.imul(low, scale) + group) ^ sign) - sign) | 0;
    end += rest;
    if (end === start || end - start > LONGEST_PLAIN_LINE || value < min || value > max) break;
    const terminator = words.getUint8(end);
    if (terminator === LF) at = end + 1;
    else if (terminator === CR) at = end + (words.getUint8(end + 1) === LF ? 2 : 1);
    else break;
    if (wide) {
      out[2 * count + lowWord] = low;
      out[2 * count + 1 - lowWord] = Math.round((value - (low >>> 0)) / 2 ** 32);
    } else out[count] = low;
    count++;
  }
  lines.at = at;
  lines.line += count - first;
  return count;
}

/** Scans decimals written with a point. If `single`, they must round to a float without doubt. */
export function scanDecimals(lines: LineBuffer, out: Float64Array, count: number, capacity: number, single: boolean) {
  const { bytes, complete } = lines;
  const first = count;
  let at = lines.at;
  while (count < capacity && at < complete) {
    const start = bytes[at] === MINUS ? at + 1 : at;
    let end = start;
    let point = -1;
    let mantissa = 0;
    for (; ; end++) {
      const digit = bytes[end]! - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (digit === POINT - ZERO && point < 0) point = end;
      else break;
    }
    const digits = end - start - (point < 0 ? 0 : 1);
    const hasExponent = (bytes[end]! | 0x20) === LETTER_E;
    if (hasExponent) while (bytes[end]! > 0x20) end++;
    const terminator = bytes[end];
    if (digits === 0 || end - start > LONGEST_PLAIN_LINE || (terminator !== LF && terminator !== CR)) break;
    const magnitude =
      hasExponent || digits > EXACT_DIGITS
        ? Number(bytes.toString("utf8", start, end))
        : mantissa / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1]!;
    const stored = single ? Math.fround(magnitude) : magnitude;
    if (!(stored < Infinity) || (stored === 0 && mantissa !== 0) || (single && isFloatTie(magnitude))) break;
    out[count++] = start === at ? stored : -stored;
    at = end + (terminator === CR && bytes[end + 1] === LF ? 2 : 1);
  }
  lines.at = at;
  lines.line += count - first;
  return count;
}

/** Scans `true` and `false`. */
export function scanBooleans(lines: LineBuffer, out: Int32Array, count: number, capacity: number): number {
  const { words, complete } = lines;
  const first = count;
  let at = lines.at;
  while (count < capacity && at < complete) {
    const word = words.getInt32(at);
    const value = word === TRUE ? 1 : 0;
    if (value === 0 && (word !== FALS || words.getUint8(at + 4) !== LETTER_E)) break;
    const end = at + 5 - value;
    const terminator = words.getUint8(end);
    if (terminator !== LF && terminator !== CR) break;
    out[count++] = value;
    at = end + (terminator === CR && words.getUint8(end + 1) === LF ? 2 : 1);
  }
  lines.at = at;
  lines.line += count - first;
  return count;
}
