import { checkCount, isIterable } from "./checks.js";
import { badNumber, describe } from "./errors.js";
import { tagOf } from "./kinds.js";

/** What every collection's constructor takes. */
export interface CollectionOptions {
  /** How many entries to make room for at once. */
  readonly expected?: number | undefined;
}

/** What the constructor of a hash table takes. */
export interface HashOptions extends CollectionOptions {
  /** How full the table gets before it doubles: between 0 and 1, by default 0.75. */
  readonly loadFactor?: number | undefined;
}

/** What the constructor of a map takes. */
export interface MapOptions<V> extends CollectionOptions {
  /** The fallback of `getOrDefault` and `getMany`, and where `addTo` starts. */
  readonly defaultReturnValue?: V | undefined;
}

/** What the constructor of a hash map takes. */
export interface HashMapOptions<V> extends HashOptions, MapOptions<V> {}

/** Orders two values: negative if `a` comes first, positive if `b` does, else zero. */
export type Comparator<T> = (a: T, b: T) => number;

/** Decides which values are equal. Equal values must have the same hash code. */
export interface HashStrategy<T> {
  /** A 32-bit integer. */
  hashCode(value: T): number;
  /** Whether two values are the same key. */
  equals(a: T, b: T): boolean;
}

/** Whether an object has no option, and is plainly something else: a promise, a buffer, an async iterable. */
function isMistaken(options: object, known: readonly string[]): boolean {
  const isOther = tagOf(options) !== "Object" || "then" in options || Symbol.asyncIterator in options;
  return isOther && !known.some((name) => name in options);
}

/** Demands an object that has no properties but the `known` ones. */
export function checkOptions(options: unknown, known: readonly string[], expected = "an options object"): void {
  if (typeof options !== "object" || options === null || isMistaken(options, known)) {
    const hint = typeof options === "number" && known.includes("expected") ? `; use { expected: ${options} }` : "";
    throw new TypeError(`Expected ${expected}, not ${describe(options)}${hint}`);
  }
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw new TypeError(`Unknown option ${describe(name)}; known: ${known.join(", ")}`);
  }
}

/** Sorts a constructor's arguments into its contents and its options, and checks the options that most share. */
export function splitArguments<T, O extends HashOptions>(
  first: Iterable<T> | O | null | undefined,
  second: O | undefined,
  known: readonly (keyof O & string)[],
): { source: Iterable<T> | undefined; options: Partial<O> } {
  const hasSource = isIterable(first);
  if (!hasSource && first != null && second !== undefined) {
    throw new TypeError(`Expected an iterable before the options, not ${describe(first)}`);
  }
  const options = ((hasSource ? second : (first ?? second)) ?? {}) as Partial<O>;
  checkOptions(options, known, options === first ? "an iterable or an options object" : undefined);
  const { expected, loadFactor } = options;
  if (expected !== undefined) checkCount(expected, "expected");
  if (loadFactor !== undefined && !(typeof loadFactor === "number" && loadFactor > 0 && loadFactor < 1)) {
    throw badNumber("loadFactor", loadFactor, "between 0 and 1");
  }
  return { source: hasSource ? (first as Iterable<T>) : undefined, options };
}
