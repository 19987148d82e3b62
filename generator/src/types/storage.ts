/** How one scalar is checked, stored, compared and hashed. Functions map expressions to an expression. */
export interface Storage {
  readonly arrayClass: string;
  /** The suffix of its `DataView` getter and setter. */
  readonly accessor: string;
  readonly bytes: number;
  readonly type: "number" | "bigint" | "boolean";
  readonly rawType: "number" | "bigint";
  readonly floating: boolean;
  readonly signed: boolean;
  /** What it can hold, for error messages. */
  readonly expected: string;
  accepts(value: string): string;
  encode(value: string): string;
  decode(raw: string): string;
  /** Picks one of the raw values that are equal to each other. */
  canonical(raw: string): string;
  equals(a: string, b: string): string;
  less(a: string, b: string): string;
  compare(a: string, b: string): string;
  hash(raw: string, seed: string): string;
  hashCode(raw: string): string;
}

const same = (expression: string): string => expression;

function integer(name: string, bytes: number, signed: boolean, wrap: (value: string) => string): Storage {
  const bits = BigInt(bytes * 8);
  const [min, max] = signed ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
  return {
    arrayClass: `${name}Array`,
    accessor: name,
    bytes,
    type: "number",
    rawType: "number",
    floating: false,
    signed,
    expected: `an integer from ${min} to ${max}`,
    accepts: (value) => `typeof ${value} === "number" && (${wrap(value)}) === ${value}`,
    encode: (value) => `${value} ${signed || bytes < 4 ? "|" : ">>>"} 0`,
    decode: same,
    canonical: same,
    equals: (a, b) => `${a} === ${b}`,
    less: (a, b) => `${a} < ${b}`,
    compare: (a, b) => `${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0`,
    hash: (raw, seed) => `$rt.hashInt(${raw}, ${seed})`,
    hashCode: (raw) => `${raw} | 0`,
  };
}

function wide(name: string, signed: boolean): Storage {
  const narrow = integer(name, 8, signed, same);
  return {
    ...narrow,
    type: "bigint",
    rawType: "bigint",
    expected: narrow.expected.replace("an integer", "a bigint"),
    accepts: (value) =>
      `typeof ${value} === "bigint" && BigInt.as${signed ? "Int" : "Uint"}N(64, ${value}) === ${value}`,
    encode: same,
    hash: (raw, seed) => `$rt.hashLong(${raw}, ${seed})`,
    hashCode: (raw) => `$rt.longHashCode(${raw})`,
  };
}

function float(name: string, bytes: number, encode: Storage["encode"], hashCode: string): Storage {
  return {
    ...integer(name, bytes, true, same),
    floating: true,
    expected: "a number",
    accepts: (value) => `typeof ${value} === "number"`,
    encode,
    // Adding zero turns -0 into 0 and leaves every other number alone.
    canonical: (raw) => `${raw} + 0`,
    equals: (a, b) => `${a} === ${b} || (${a} !== ${a} && ${b} !== ${b})`,
    // A call here, however rarely made, can make V8 box every number that the loop around it reads.
    less: (a, b) =>
      `${a} < ${b} || (${a} === ${b} ? ${a} === 0 && 1 / ${a} < 1 / ${b} : ${a} === ${a} && ${b} !== ${b})`,
    compare: (a, b) => `$rt.compareFloats(${a}, ${b})`,
    hash: (raw, seed) => `$rt.hashDouble(${raw}, ${seed})`,
    hashCode: (raw) => `$rt.${hashCode}(${raw})`,
  };
}

const uint8 = integer("Uint8", 1, false, (value) => `${value} & 0xff`);

/** Every kind of scalar. */
export const STORAGES = {
  boolean: {
    ...uint8,
    type: "boolean",
    expected: "true or false",
    accepts: (value) => `typeof ${value} === "boolean"`,
    encode: (value) => `+${value}`,
    decode: (raw) => `${raw} !== 0`,
    hashCode: (raw) => `${raw} !== 0 ? 1231 : 1237`,
  },
  int8: integer("Int8", 1, true, (value) => `(${value} << 24) >> 24`),
  uint8,
  uint8clamped: { ...uint8, arrayClass: "Uint8ClampedArray" },
  int16: integer("Int16", 2, true, (value) => `(${value} << 16) >> 16`),
  uint16: integer("Uint16", 2, false, (value) => `${value} & 0xffff`),
  int32: integer("Int32", 4, true, (value) => `${value} | 0`),
  uint32: integer("Uint32", 4, false, (value) => `${value} >>> 0`),
  int64: wide("BigInt64", true),
  uint64: wide("BigUint64", false),
  float32: float("Float32", 4, (value) => `Math.fround(${value})`, "floatHashCode"),
  float64: float("Float64", 8, same, "doubleHashCode"),
} as const satisfies Record<string, Storage>;

/** The name of a kind of scalar. */
export type StorageKind = keyof typeof STORAGES;

/** The literal whose bytes are all zero. */
export function zeroOf(storage: Storage): string {
  return storage.rawType === "bigint" ? "0n" : "0";
}
