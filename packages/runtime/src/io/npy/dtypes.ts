// NumPy's types of elements, and their conversion to ours.

import { type FlatType, LITTLE_ENDIAN } from "../layout.js";

/** Each storage kind's code in a dtype, and its array. Half floats, which only files have, are viewed as their bits. */
const KINDS = {
  boolean: ["b1", Uint8Array],
  int8: ["i1", Int8Array],
  int16: ["i2", Int16Array],
  int32: ["i4", Int32Array],
  int64: ["i8", BigInt64Array],
  uint8: ["u1", Uint8Array],
  uint16: ["u2", Uint16Array],
  uint32: ["u4", Uint32Array],
  uint64: ["u8", BigUint64Array],
  float16: ["f2", Uint16Array],
  float32: ["f4", Float32Array],
  float64: ["f8", Float64Array],
} as const;

export type Kind = keyof typeof KINDS;

/** A dtype that is one number or boolean. */
export interface Scalar {
  readonly kind: Kind;
  readonly bytes: number;
  readonly littleEndian: boolean;
}

/** Where the halves of a 64-bit integer lie among its two words. */
const LOW = LITTLE_ENDIAN ? 0 : 1;
const HIGH = 1 - LOW;

/** Reads a dtype such as `<i4`, if it is a scalar of a known kind. */
export function scalarOf(descr: unknown): Scalar | undefined {
  const [, order, code] = (typeof descr === "string" && /^([<>|=]?)(\w\d)$/.exec(descr)) || [];
  const kind = (Object.keys(KINDS) as Kind[]).find((each) => KINDS[each][0] === code);
  return (
    kind && {
      kind,
      bytes: KINDS[kind][1].BYTES_PER_ELEMENT,
      littleEndian: order === "<" || (order !== ">" && LITTLE_ENDIAN),
    }
  );
}

/** A type's dtype as Python text. A struct's is a list of its fields. */
export function descrOf({ layout }: FlatType, littleEndian: boolean): string {
  const fields = layout.map(({ name, kind }) => {
    const [code] = KINDS[kind as Kind];
    const dtype = `'${code.endsWith("1") ? "|" : littleEndian ? "<" : ">"}${code}'`;
    return name === "" ? dtype : `('${name}', ${dtype})`;
  });
  return layout[0]!.name === "" ? fields[0]! : `[${fields.join(", ")}]`;
}

/** If a dtype is that of the type, tells whether it is little-endian. */
export function byteOrderAs({ layout }: FlatType, descr: unknown): boolean | undefined {
  const fields: unknown[] = Array.isArray(descr) ? descr : [["", descr]];
  if (fields.length !== layout.length) return undefined;
  return [true, false].find((littleEndian) =>
    layout.every(({ name, kind }, index) => {
      const field = fields[index];
      const scalar = Array.isArray(field) && field.length === 2 && field[0] === name ? scalarOf(field[1]) : undefined;
      return scalar?.kind === kind && (scalar.bytes === 1 || scalar.littleEndian === littleEndian);
    }),
  );
}

function viewOf(kind: Kind, bytes: Uint8Array): Float64Array {
  const Scalars = KINDS[kind][1] as Float64ArrayConstructor;
  return new Scalars(bytes.buffer, bytes.byteOffset, bytes.length / Scalars.BYTES_PER_ELEMENT);
}

function wordsOf(bytes: Uint8Array): Int32Array {
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

function isWide(kind: Kind): boolean {
  return kind === "int64" || kind === "uint64";
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const finite = (exponent === 0 ? 2 * fraction : 1024 + fraction) * (1 << exponent) * 2 ** -25;
  const magnitude = exponent < 31 ? finite : fraction === 0 ? Infinity : Number.NaN;
  return bits >> 15 ? -magnitude : magnitude;
}

/** Turns elements into doubles, up to the first that no double equals, and returns their count. */
function widen(kind: Kind, bytes: Uint8Array, doubles: Float64Array): number {
  if (isWide(kind)) {
    const words = wordsOf(bytes);
    const signed = kind === "int64";
    for (let i = 0; i < doubles.length; i++) {
      const high = (signed ? words[2 * i + HIGH]! : words[2 * i + HIGH]! >>> 0) * 2 ** 32;
      const low = words[2 * i + LOW]! >>> 0;
      doubles[i] = high + low;
      if (doubles[i]! - high !== low) return i;
    }
  } else doubles.set(viewOf(kind, bytes));
  if (kind === "float16") for (let i = 0; i < doubles.length; i++) doubles[i] = fromHalf(doubles[i]!);
  if (kind === "boolean") for (let i = 0; i < doubles.length; i++) doubles[i] = Math.sign(doubles[i]!);
  return doubles.length;
}

/** Turns doubles into elements, and returns how many of the first kept their value. `spare` is as long as they are. */
function narrow(kind: Kind, doubles: Float64Array, bytes: Uint8Array, spare: Float64Array): number {
  let i = 0;
  if (isWide(kind)) {
    const words = wordsOf(bytes);
    const min = kind === "int64" ? -(2 ** 63) : 0;
    for (
      ;
      i < doubles.length && Number.isInteger(doubles[i]) && doubles[i]! >= min && doubles[i]! < min + 2 ** 64;
      i++
    ) {
      const high = Math.floor(doubles[i]! / 2 ** 32);
      words[2 * i + HIGH] = high;
      words[2 * i + LOW] = doubles[i]! - high * 2 ** 32;
    }
    return i;
  }
  // Going there and back through `set` keeps the loop to one kind of array, whatever the types in use.
  const elements = viewOf(kind, bytes);
  elements.set(doubles);
  spare.set(elements);
  const max = kind === "boolean" ? 1 : Infinity;
  while (i < doubles.length && (spare[i] === doubles[i] ? spare[i]! <= max : Number.isNaN(spare[i]))) i++;
  return i;
}

/** Converts a block of elements in the machine's byte order, and returns how many of the first kept their value. */
export type Conversion = (from: Uint8Array, into: Uint8Array) => number;

/** Converts blocks of at most `length` elements. */
export function conversion(from: Scalar, to: Kind, length: number): Conversion {
  if (isWide(from.kind) && isWide(to)) {
    // Signed and unsigned agree where the top bit is clear.
    return (bytes, into) => {
      const words = wordsOf(bytes);
      let i = 0;
      while (2 * i < words.length && words[2 * i + HIGH]! >= 0) i++;
      into.set(bytes);
      return i;
    };
  }
  const [doubles, spare] = [new Float64Array(length), new Float64Array(length)];
  return (bytes, into) => {
    const exact = widen(from.kind, bytes, doubles.subarray(0, bytes.length / from.bytes));
    return narrow(to, doubles.subarray(0, exact), into, spare);
  };
}

/** An element of a block, for a message. */
export function elementAt({ kind }: Scalar, bytes: Uint8Array, index: number): number | bigint {
  const element = viewOf(kind, bytes)[index]!;
  return kind === "float16" ? fromHalf(element) : element;
}
