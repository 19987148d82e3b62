import type { Dynamic, ElementType } from "./element-type.js";

const MS_PER_DAY = 86_400_000;
const INT_MIN = -(2 ** 31);
const INT_MAX = 2 ** 31 - 1;

const itself = (value: Dynamic): Dynamic => value;
const ascending = (a: Dynamic, b: Dynamic): number => (a < b ? -1 : a > b ? 1 : 0);
const plain = { cardinality: Infinity, holdsReferences: false, stored: itself, id: itself, array: Array };

/** The order of `TypedArray.sort`: -0 before 0, NaN last. */
function compareFloats(a: number, b: number): number {
  if (a !== a || b !== b) return Number(a !== a) - Number(b !== b);
  return a === 0 && b === 0 ? ascending(1 / a, 1 / b) : ascending(a, b);
}

function doubleFromBits(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0]!;
}

function foldWords(bits: bigint): number {
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

const NANS = [NaN, doubleFromBits(0xfff8_0000_0000_0000n), doubleFromBits(0x7ffc_0000_0000_0001n)];

function integer(name: string, array: Dynamic, min: number, max: number): ElementType {
  const cardinality = max - min + 1;
  return {
    ...plain,
    name,
    array,
    cardinality,
    samples: [0, -0, 1, min, max, min + 1, max - 1, min < 0 ? -1 : cardinality / 2],
    // Each would become 0, 1 or an extreme if it were coerced.
    bad: [1.5, max + 1, min - 1, 2 ** 32 + 1, NaN, Infinity, "1", 1n, true, null, undefined, Symbol("bad")],
    nth: (index) => (index > max ? index - cardinality : index),
    zero: 0,
    stored: (value) => value + 0,
    compare: ascending,
    add: (a, b) => (a + b >= min && a + b <= max ? a + b + 0 : undefined),
    hashCode: (value) => value | 0,
    json: itself,
    typeScript: "number",
  };
}

function bigInteger(name: string, array: Dynamic, min: bigint, max: bigint): ElementType {
  return {
    ...plain,
    name,
    array,
    // Some have one word of zeros, and some are the same as doubles.
    samples: [0n, 1n, min, max, max - 1n, min < 0n ? -1n : 2n ** 63n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 53n + 1n],
    bad: [1, 0, max + 1n, min - 1n, 2n ** 64n + 1n, "1", true, null, undefined],
    nth: (index) => (index % 3 === 2 ? BigInt(index) << 32n : BigInt(index)),
    zero: 0n,
    compare: ascending,
    add: (a, b) => (a + b >= min && a + b <= max ? a + b : undefined),
    hashCode: foldWords,
    json: String,
    typeScript: "bigint",
  };
}

function float(name: string, array: Dynamic, round: (value: number) => number, extremes: number[]): ElementType {
  const bitsOf = (value: number): number =>
    array === Float32Array
      ? new Int32Array(array.of(value).buffer)[0]!
      : foldWords(new BigInt64Array(array.of(value).buffer)[0]!);
  const nanHash = array === Float32Array ? 0x7fc0_0000 : 0x7ff8_0000;
  return {
    ...plain,
    name,
    array,
    cardinality: 2 ** 24,
    samples: [0, -0, ...NANS, 1, 0.1, Math.fround(0.1), Infinity, -Infinity, ...extremes.flatMap((x) => [x, -x])],
    bad: ["1", 1n, true, null, undefined, Symbol("bad")],
    nth: (index) => (index % 3 === 2 ? -index / 4 : index),
    zero: 0,
    stored: round,
    id: round,
    compare: compareFloats,
    add: (a, b) => round(round(a) + round(b)),
    hashCode: (value) => (value !== value ? nanHash : bitsOf(value + 0)),
    json: (value) => (Number.isFinite(value) ? value : String(value)),
    typeScript: "number",
  };
}

/** An object that is equal by value. Its hash is poor, so that unequal keys share one. */
export class ValueKey {
  constructor(readonly value: number) {
    Object.freeze(this);
  }

  equals(other: unknown): boolean {
    return other instanceof ValueKey && other.value === this.value;
  }

  hashCode(): number {
    return this.value >> 1;
  }
}

const ANY_VALUES = [
  ...[null, undefined, 0, -0, NaN, 1, 1.5, 1n, "", "1", true, false, Symbol("sample")],
  ...[Object.freeze({}), Object.freeze({}), Object.create(null), [], itself],
  ...[new ValueKey(0), new ValueKey(0), new ValueKey(1), new ValueKey(INT_MIN)],
];
const anything = { ...plain, samples: ANY_VALUES, bad: [], zero: undefined, holdsReferences: true };
const identities: object[] = [];
const valueKeyIds: symbol[] = [];

function valueKeyId({ value }: ValueKey): symbol {
  valueKeyIds[value] ??= Symbol(value);
  return valueKeyIds[value];
}

const int = integer("Int", Int32Array, INT_MIN, INT_MAX);
const point = (x: unknown, y: unknown): object => ({ x, y });
const reading = (sensor: unknown, at: unknown, value: unknown): object => ({ sensor, at, value });
const money = (cents: number, currency: string): object => ({ cents, currency });
const day = (days: number): Date => new Date(days * MS_PER_DAY);

const table: ElementType[] = [
  {
    ...plain,
    name: "Boolean",
    array: Uint8Array,
    cardinality: 2,
    samples: [false, true],
    bad: [2, "true", "", 1n, null, undefined],
    nth: (index) => index % 2 === 1,
    zero: false,
    compare: ascending,
    hashCode: (value) => (value ? 1231 : 1237),
    json: itself,
    typeScript: "boolean",
  },
  integer("Byte", Int8Array, -128, 127),
  integer("Short", Int16Array, -32_768, 32_767),
  integer("Char", Uint16Array, 0, 65_535),
  int,
  bigInteger("Long", BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n),
  // 1e-60 rounds to the free-slot key, and 2^24 + 1 to its neighbour.
  float("Float", Float32Array, Math.fround, [3.4028234663852886e38, 2 ** -149, 1e-60, 2 ** 24, 2 ** 24 + 1]),
  float("Double", Float64Array, itself, [Number.MAX_VALUE, Number.MIN_VALUE, 1 + Number.EPSILON, 2 ** 53]),
  {
    ...plain,
    name: "String",
    samples: [
      ...[
        "",
        "\0",
        "\0\0",
        "1",
        "a",
        "A",
        "ab",
        "__proto__",
        "null",
        "é",
        "e\u0301",
        "\u00ff",
        "\u0100",
        "a\0",
        "日本",
      ],
      ...["😀", "\ud83d", "\ude00", "\ude00\ud83d", "\ufffd", "\uffff", "\ufeffa"],
      ...["a", "b", "語"].map((middle) => `${"x".repeat(150)}${middle}${"x".repeat(150)}`),
    ],
    bad: [1, 0, 1n, null, undefined, ["a"], Symbol("bad")],
    nth: (index) => (index % 5 === 4 ? `ключ${index}` : `key${index}`),
    zero: "",
    compare: ascending,
    hashCode: (value: string) =>
      value.split("").reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0),
    json: itself,
    typeScript: "string",
  },
  {
    ...anything,
    name: "Object",
    nth: (index) => (index % 4 === 3 ? `key${index}` : new ValueKey(index)),
    id: (value) => (value instanceof ValueKey ? valueKeyId(value) : value),
  },
  {
    ...anything,
    name: "Reference",
    nth(index) {
      // Equal by `equals`, which a reference collection must ignore.
      identities[index] ??= new ValueKey(0);
      return identities[index];
    },
  },

  integer("Ubyte", Uint8Array, 0, 255),
  integer("Uint", Uint32Array, 0, 2 ** 32 - 1),
  bigInteger("Ulong", BigUint64Array, 0n, 2n ** 64n - 1n),
  {
    ...plain,
    name: "ByteString",
    // The last bytes that a table escapes, and that no key of eight bytes can end in, at each length that matters.
    samples: [
      ...[[], [0], [0, 0], [0x80], [0x81], [0xfe], [0xff], [0xfe, 0], [0xfe, 1], [0xff, 0xfe], [1, 2, 3, 0xfd]],
      ...[7, 8, 9, 300].flatMap((length) =>
        [0xbf, 0xc0, 0xff].map((last) => [...new Array(length - 1).fill(0xe0), last]),
      ),
      ...[4, 8, 12].map((length) => new Array(length).fill(0xff)),
    ].map((bytes) => Uint8Array.from(bytes)),
    bad: ["a", 1, [1], Int8Array.of(1), new ArrayBuffer(1), null, undefined],
    nth: (index) => Uint8Array.of(index, index >> 8, index >> 16, ...(index % 5 === 4 ? [1, 2, 3, 4, 5, 0xff] : [])),
    zero: new Uint8Array(0),
    stored: (value) => new Uint8Array(value),
    id: (value) => value.join(),
    hashCode: (value) => Int8Array.from(value).reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 1),
    typeScript: "Uint8Array",
  },

  // The user types of variants/custom.
  { ...int, name: "UserId", typeScript: undefined },
  {
    ...plain,
    name: "Day",
    samples: [0, 0, 1, -1, 19_782, 100_000_000, -100_000_000].map(day),
    bad: [new Date(NaN), new Date(1), 1, "1970-01-02", null, undefined],
    nth: day,
    zero: day(0),
    id: (value) => value.getTime(),
    compare: ascending,
  },
  {
    ...plain,
    name: "Point",
    fields: ["x", "y"],
    samples: [
      ...[point(0, 0), point(-0, 0), point(0, 1), point(1, 0), point(1, 1), point(-1, -1)],
      ...[point(INT_MIN, INT_MAX), point(INT_MAX, INT_MIN), point(0, INT_MIN)],
    ],
    // A bad last field shows a write that was left half done.
    bad: [point(1, 1.5), point(0, 2 ** 32), point("1", 0), point(1n, 0), { x: 1 }, 1, null, undefined],
    nth: (index) => point(index % 7, Math.floor(index / 7)),
    zero: point(0, 0),
    stored: ({ x, y }) => point(x + 0, y + 0),
    id: ({ x, y }) => `${x},${y}`,
    compare: (a, b) => ascending(a.x, b.x) || ascending(a.y, b.y),
  },
  {
    ...plain,
    name: "Reading",
    fields: ["sensor", "at", "value"],
    samples: [
      ...[0, -0, ...NANS, 0.1, -Infinity, Number.MIN_VALUE].map((value) => reading(0, 0n, value)),
      ...[1n, -1n, 2n ** 32n, 2n ** 63n - 1n, -(2n ** 63n)].map((at) => reading(0, at, 0)),
      ...[reading(1, 0n, 0), reading(255, -1n, Number.MAX_VALUE)],
    ],
    bad: [reading(1, 1n, "1"), reading(256, 0n, 0), reading(0, 2n ** 64n, 0), reading(0, 1, 0), {}, null, undefined],
    nth: (index) => reading(index % 3, BigInt(index % 2), Math.floor(index / 6) / 2),
    zero: reading(0, 0n, 0),
    id: ({ sensor, at, value }) => `${sensor},${at},${value}`,
    compare: (a, b) => ascending(a.sensor, b.sensor) || ascending(a.at, b.at) || compareFloats(a.value, b.value),
  },
  {
    ...anything,
    name: "Money",
    samples: [money(0, "EUR"), money(0, "EUR"), money(0, "USD"), money(-1, "EUR"), money(INT_MAX, "JPY")],
    nth: (index) => money(index >> 1, index % 2 === 0 ? "EUR" : "USD"),
    id: (value) => value && `${value.cents} ${value.currency}`,
  },
];

/** Every key, value and element type, by name. */
export const TYPES: Readonly<Record<string, ElementType>> = Object.fromEntries(table.map((type) => [type.name, type]));

/** The published types that one typed array holds. */
export const PRIMITIVES = "Boolean Byte Short Char Int Long Float Double Ubyte Uint Ulong".split(" ");
