/** A collection, element or class whose type is known only at run time. */
// biome-ignore lint/suspicious/noExplicitAny: one suite drives hundreds of classes that it finds by name
export type Dynamic = any;

/** What the suites know of a key, value or element type. It is written from the API, and shares no code with it. */
export interface ElementType {
  /** The type's part of a class name. */
  readonly name: string;
  /** The edge cases: the free-slot key, extremes, both zeros, NaNs, equal values that are not identical. */
  readonly samples: readonly Dynamic[];
  /** Values that the type cannot hold. */
  readonly bad: readonly unknown[];
  /** How many different values `nth` can give. */
  readonly cardinality: number;
  /** Ordinary values, different for each `index` below `cardinality`. */
  nth(index: number): Dynamic;
  /** What `resize` pads with; also the first `defaultReturnValue`, if bulk results are typed arrays. */
  readonly zero: Dynamic;
  /** Whether a collection gives back the very object that it was given. */
  readonly holdsReferences: boolean;
  /** A value as it reads back after being written. */
  stored(value: Dynamic): Dynamic;
  /** Model equality: two values are equal when a `Map` takes their ids for the same key. */
  id(value: Dynamic): unknown;
  /** The class of bulk results. */
  readonly array: Dynamic;
  /** The natural order, if there is one. */
  compare?(a: Dynamic, b: Dynamic): number;
  /** The sum, which is `undefined` on overflow. Only for types with `addTo`. */
  add?(a: Dynamic, b: Dynamic): Dynamic;
  /** fastutil's hash code, where the API fixes it. */
  hashCode?(value: Dynamic): number;
  /** The form in `toJSON`, where the API fixes it. `toString` then prints `String(value)`. */
  json?(value: Dynamic): unknown;
  /** The fields of a struct, in order. */
  readonly fields?: readonly string[];
  /** The type in TypeScript, unless it is a type parameter or a user's. */
  readonly typeScript?: string;
}

/** The array that bulk methods take and give for these values. */
export function arrayOf(type: ElementType, values: readonly Dynamic[]): Dynamic {
  return type.array.from(values);
}

/** The first `count` ordinary values, or all of them if the type has fewer. */
export function firstValues(type: ElementType, count: number): Dynamic[] {
  return Array.from({ length: Math.min(count, type.cardinality) }, (_, index) => type.nth(index));
}

/** Equality as in `Map`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Whether a collection of this type takes the two values for equal. */
export function areEqual(type: ElementType, a: Dynamic, b: Dynamic): boolean {
  return sameValueZero(type.id(a), type.id(b));
}
