import { bindCallback, checkFunction, isIterable, lengthOf } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { mapIterator } from "../core/iterator.js";
import { checkFitsArray, MAX_OBJECT_LENGTH } from "../core/storage.js";
import { ListReader, overIndices } from "./list-reader.js";
import { printAll } from "./printing.js";

/** The error of a `reduce` that has nothing to start from. */
export function nothingToReduce(): TypeError {
  return new TypeError("Cannot reduce an empty list without an initial value");
}

/** The array that `map` fills. V8 would make a longer one slow, so that grows as it is filled. */
export function arrayForMap<R>(size: number): R[] {
  checkFitsArray("map", size, MAX_OBJECT_LENGTH);
  return new Array(size <= 2 ** 25 ? size : 0);
}

/** Folds the elements of a list of numbers or of bigints. */
function fold(list: Iterable<unknown>, step: (result: number, value: number) => number): number | undefined {
  let result: number | undefined;
  for (const value of list) {
    if ((typeof value !== "number" && typeof value !== "bigint") || typeof value !== typeof (result ?? value)) {
      throw new TypeError(`Expected only numbers or only bigints, not ${describe(value)}`);
    }
    result = result === undefined ? (value as number) : step(result, value as number);
  }
  return result;
}

/**
 * The methods of `Array` that ask something of a list. As there, a callback sees no element that is appended meanwhile,
 * and none that is gone.
 */
export abstract class ListQueries<T, A> extends ListReader<T, A> {
  /** What the callback makes of each element, in a plain array. @visits @reads */
  map<R>(callback: (value: T, index: number, list: this) => R, thisArg?: unknown): R[] {
    const convert = bindCallback(callback, thisArg);
    const results = arrayForMap<R>(this.size);
    this.forEach((value, index) => {
      results[index] = convert(value, index, this);
    });
    return results;
  }

  /** Folds the elements from first to last. Without `initial` it starts from the first, and throws if there is none. @visits @reads */
  reduce(callback: (result: T, value: T, index: number, list: this) => T): T;
  reduce<R>(callback: (result: R, value: T, index: number, list: this) => R, initial: R): R;
  reduce(callback: (result: T, value: T, index: number, list: this) => T, ...initial: T[]): T {
    return ListQueries.#reduce(this, callback, initial, 0, 1);
  }

  /** As `reduce`, from last to first. @visits @reads */
  reduceRight(callback: (result: T, value: T, index: number, list: this) => T): T;
  reduceRight<R>(callback: (result: R, value: T, index: number, list: this) => R, initial: R): R;
  reduceRight(callback: (result: T, value: T, index: number, list: this) => T, ...initial: T[]): T {
    return ListQueries.#reduce(this, callback, initial, this.size - 1, -1);
  }

  /** The index of the first element that passes a test, or -1. @visits @reads */
  findIndex(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): number {
    const test = bindCallback(predicate, thisArg);
    for (let i = 0, end = this.size; i < end && i < this.size; i++) if (test(this.get(i), i, this)) return i;
    return -1;
  }

  /** The index of the last element that passes a test, or -1. @visits @reads */
  findLastIndex(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): number {
    const test = bindCallback(predicate, thisArg);
    for (let i = this.size - 1; i >= 0; i--) if (i < this.size && test(this.get(i), i, this)) return i;
    return -1;
  }

  /** The first element that passes a test, or `undefined`. @visits @reads */
  find(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): T | undefined {
    return ListQueries.#found(this, "findIndex", bindCallback(predicate, thisArg));
  }

  /** The last element that passes a test, or `undefined`. @visits @reads */
  findLast(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): T | undefined {
    return ListQueries.#found(this, "findLastIndex", bindCallback(predicate, thisArg));
  }

  /** Whether any element passes a test. @visits @reads */
  some(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): boolean {
    return this.findIndex(predicate, thisArg) >= 0;
  }

  /** Whether every element passes a test. @visits @reads */
  every(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): boolean {
    const test = bindCallback(predicate, thisArg);
    return this.findIndex((value, index) => !test(value, index, this)) < 0;
  }

  /** The elements as text, with a separator between them. `null` and `undefined` give none. @reads */
  join(separator = ","): string {
    return printAll(this, (value) => `${value ?? ""}`, `${separator}`);
  }

  /** The sum of a list of numbers or bigints, which may lie outside their type. @reads */
  sum(this: Iterable<number>): number;
  sum(this: Iterable<bigint>): bigint;
  sum(): number | bigint {
    return fold(this, (sum, value) => sum + value) ?? (typeof this.elementType.zero() === "bigint" ? 0n : 0);
  }

  /** The least of a list of numbers or bigints, or `undefined`. As with `Math.min`, any NaN makes it NaN. @reads */
  min(this: Iterable<number> | Iterable<bigint>): T | undefined {
    return fold(this, (a, b) => (b < a || b !== b || (a === b && Object.is(b, -0)) ? b : a)) as T | undefined;
  }

  /** As `min`, for the greatest. @reads */
  max(this: Iterable<number> | Iterable<bigint>): T | undefined {
    return fold(this, (a, b) => (b > a || b !== b || (a === b && Object.is(a, -0)) ? b : a)) as T | undefined;
  }

  static #reduce<T, L extends ListQueries<T, unknown>>(
    list: L,
    callback: (result: T, value: T, index: number, list: L) => T,
    initial: T[],
    first: number,
    step: number,
  ): T {
    checkFunction(callback);
    const { size } = list;
    if (initial.length === 0 && size === 0) throw nothingToReduce();
    let result = initial.length === 0 ? list.get(first) : (initial[0] as T);
    for (let i = initial.length === 0 ? first + step : first; i >= 0 && i < size; i += step) {
      if (i < list.size) result = callback(result, list.get(i), i, list);
    }
    return result;
  }

  /** The element that the test was given, though it may since have changed the list. */
  static #found<T, L extends ListQueries<T, unknown>>(
    list: L,
    search: "findIndex" | "findLastIndex",
    test: (value: T, index: number, list: L) => unknown,
  ): T | undefined {
    let latest: T | undefined;
    const index = list[search]((value, at) => {
      latest = value;
      return test(value, at, list);
    });
    return index < 0 ? undefined : latest;
  }
}

/** What the constructor of a list takes, for the arguments of its `from`. */
export function sourceOfFrom<T>(
  values: unknown,
  map: ((value: never, index: number) => T) | undefined,
  thisArg: unknown,
): Iterable<T> {
  const given = values as ArrayLike<T>;
  const length = isIterable(values) ? 0 : lengthOf(values);
  const source = isIterable(values)
    ? (values as Iterable<T>)
    : overIndices({ size: length }, (index) => given[index] as T);
  if (map === undefined) return source;
  const convert = bindCallback(map, thisArg);
  let index = 0;
  return mapIterator(source, (value) => convert(value as never, index++));
}
