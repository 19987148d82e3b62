import { deepStrictEqual } from "node:assert";
import { afterAll, beforeAll, describe } from "vitest";
import type { Dynamic, ElementType } from "../../src/element-type.js";
import { selectionFromEnvironment } from "../../src/subjects.js";
import { PRIMITIVES, TYPES } from "../../src/types.js";

const PUBLISHED = [...PRIMITIVES, "Object"];
const CUSTOM = ["UserId", "Day", "Point", "Reading", "Money"];

/** A repeatable stand-in for `Math.random`. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** An object with a natural order, in which distinct objects tie. */
class Ranked {
  static made = 0;
  readonly serial = Ranked.made++;
  readonly currency = "EUR";

  constructor(readonly cents: number) {}

  compareTo(other: Ranked): number {
    return this.cents - other.cents;
  }
}

/** The array functions of one type, and ways to move between its arrays and plain ones. */
export interface ArraySubject {
  readonly name: string;
  readonly type: ElementType;
  readonly arrays: Dynamic;
  readonly List: Dynamic;
  readonly isFlat: boolean;
  compare(a: Dynamic, b: Dynamic): number;
  /** A comparator that disagrees with the natural order, and under which many values tie. */
  coarse(a: Dynamic, b: Dynamic): number;
  /** Edge cases and ordinary values, with repeats. */
  draw(count: number, seed?: number): Dynamic[];
  /** An array of the type. A flat one starts inside its buffer. */
  pack(values: readonly Dynamic[]): Dynamic;
  unpack(array: Dynamic): Dynamic[];
}

async function load(name: string): Promise<ArraySubject> {
  const folder = PUBLISHED.includes(name) ? `../../../${name.toLowerCase()}s/dist/node` : "../../variants/custom/dist";
  const exports = await import(new URL(`${folder}/index.js`, import.meta.url).href);
  const type = TYPES[name]!;
  const List = exports[`${name}ArrayList`];
  const isFlat = !type.holdsReferences;
  const compare = type.compare ?? ((a: Ranked, b: Ranked) => a.compareTo(b));
  const group = (value: Dynamic): number => String(isFlat ? type.id(value) : value.cents).length % 3;
  return {
    name,
    type,
    arrays: exports[`${name}Arrays`],
    List,
    isFlat,
    compare,
    coarse: (a, b) => group(b) - group(a),
    draw(count, seed = count) {
      const random = seeded(seed);
      const below = (limit: number): number => Math.floor(random() * limit);
      return Array.from({ length: count }, () => {
        if (!isFlat) return new Ranked(below(count));
        const sample = type.samples[below(type.samples.length)];
        return type.stored(random() < 0.3 ? sample : type.nth(below(Math.min(count, type.cardinality))));
      });
    },
    pack(values) {
      if (!isFlat) return [...values];
      const view = new List(values).view();
      const offset = view.BYTES_PER_ELEMENT ?? 3;
      const bytes = new Uint8Array(offset + view.byteLength);
      bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), offset);
      return new view.constructor(bytes.buffer, offset);
    },
    unpack: (array) => (isFlat ? [...List.wrap(array)] : [...array]),
  };
}

const { types } = selectionFromEnvironment();

/** Every selected type that has array functions. */
export const SUBJECTS = await Promise.all(
  [...PUBLISHED, ...CUSTOM].filter((name) => types?.includes(name) ?? true).map(load),
);

/** Declares a suite twice: as it is, and on an engine without WebAssembly. */
export function onBothPaths(title: string, suite: () => void): void {
  describe(`${title}, in WebAssembly`, suite);
  describe(`${title}, in JavaScript`, () => {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, "WebAssembly")!;
    beforeAll(() => void Reflect.deleteProperty(globalThis, "WebAssembly"));
    afterAll(() => void Object.defineProperty(globalThis, "WebAssembly", descriptor));
    suite();
  });
}

/** The values with one range stably sorted by the engine. */
export function sortedIn<T>(values: readonly T[], compare: (a: T, b: T) => number, from = 0, to = values.length): T[] {
  return [...values.slice(0, from), ...values.slice(from, to).sort(compare), ...values.slice(to)];
}

/** 0, 1, 2 and so on. */
export function identity(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Compares long arrays quickly: zeros by their sign, and all NaNs as one. */
export function assertSame(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, context = ""): void {
  deepStrictEqual(actual.length, expected.length, `${context}: the lengths differ`);
  for (let i = 0; i < actual.length; i++) {
    if (!Object.is(actual[i], expected[i])) deepStrictEqual([context, i, actual[i]], [context, i, expected[i]]);
  }
}

/** Random bits, which for floats include NaNs of both signs. */
export function randomArray(ArrayClass: Dynamic, length: number, Buffer: Dynamic = ArrayBuffer): Dynamic {
  const random = seeded(length);
  const size = ArrayClass.BYTES_PER_ELEMENT;
  const words = new Uint32Array(new Buffer(Math.ceil((length * size) / 4) * 4));
  for (let i = 0; i < words.length; i++) words[i] = random() * 2 ** 32;
  return new ArrayClass(words.buffer, 0, length);
}
