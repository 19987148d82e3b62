import type { Encoder } from "../format.js";
import { type FlatType, scalarsOf } from "../layout.js";
import { formatDouble, formatFloat } from "./floats.js";

const LF = 10;
const MINUS = 45;
const ZERO = 48;
/** A sign, ten digits and the line end. */
const LONGEST_INTEGER_LINE = 12;

/** Writes integers of up to 32 bits from the end of `out` backward, as digits come, and returns where they start. */
function writeIntegers(values: Float64Array, out: Uint8Array): number {
  let at = out.length;
  for (let i = values.length - 1; i >= 0; i--) {
    const value = values[i]!;
    let rest = Math.abs(value) >>> 0;
    out[--at] = LF;
    do {
      const tenth = (rest / 10) >>> 0;
      out[--at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    } while (rest > 0);
    if (value < 0) out[--at] = MINUS;
  }
  return at;
}

function integerEncoder(type: FlatType): Encoder["encode"] {
  let widened = new Float64Array(0);
  let out = new Uint8Array(0);
  return (stored) => {
    const values = scalarsOf(type, stored);
    if (widened.length < values.length) {
      widened = new Float64Array(values.length);
      out = new Uint8Array(values.length * LONGEST_INTEGER_LINE);
    }
    // One kind of array keeps the loop monomorphic, whatever the types in use.
    widened.set(values);
    return out.subarray(writeIntegers(widened.subarray(0, values.length), out));
  };
}

const FORMATTERS: Readonly<Record<string, (value: number) => string>> = {
  boolean: (flag) => (flag === 0 ? "false" : "true"),
  float32: formatFloat,
  float64: formatDouble,
  int64: String,
  uint64: String,
};

/** Strings are made this many at a time, so that they die young. */
const STRINGS_AT_ONCE = 512;

/** Writes scalars one a line, each so that it reads back exactly, here and in Java. */
export function textEncoder(type: FlatType): Encoder["encode"] {
  const format = FORMATTERS[type.layout[0]!.kind];
  if (format === undefined) return integerEncoder(type);
  return (stored) => {
    const values = scalarsOf(type, stored);
    const pieces: Buffer[] = [];
    for (let from = 0; from < values.length; from += STRINGS_AT_ONCE) {
      const to = Math.min(values.length, from + STRINGS_AT_ONCE);
      let text = "";
      for (let i = from; i < to; i++) text += `${format(values[i]!)}\n`;
      pieces.push(Buffer.from(text, "latin1"));
    }
    return Buffer.concat(pieces);
  };
}
