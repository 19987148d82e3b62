import { badNumber, describe } from "./errors.js";

/** Whether a value is an integer from 0 to `max`. */
function isWithin(value: number, max: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= max;
}

/** The error for an index that is not one of `size` elements'. */
export function badIndex(index: unknown, size: number): RangeError {
  return new RangeError(`Index ${describe(index)} is out of range for size ${size}`);
}

/** Demands the index of one of `size` elements. */
export function checkIndex(index: number, size: number): void {
  if (!isWithin(index, size - 1)) throw badIndex(index, size);
}

/** Demands a place before, between or after `size` elements. */
export function checkPosition(index: number, size: number): void {
  if (!isWithin(index, size)) throw badIndex(index, size);
}

/** Demands a half-open range of `size` elements. */
export function checkRange(from: number, to: number, size: number): void {
  if (!isWithin(to, size) || !isWithin(from, to)) {
    throw new RangeError(`From ${describe(from)} to ${describe(to)} is not a range within size ${size}`);
  }
}

/** Demands `length` elements from `offset` on, of `size`. */
export function checkSpan(offset: number, length: number, size: number): void {
  if (!isWithin(offset, size) || !isWithin(length, size - offset)) {
    throw new RangeError(`Offset ${describe(offset)} and length ${describe(length)} do not fit size ${size}`);
  }
}

/** Demands a number of elements. */
export function checkCount(count: number, what: string): void {
  if (!isWithin(count, Number.MAX_SAFE_INTEGER)) throw badNumber(what, count, "a non-negative integer");
}

/** Demands the `maxSize` of a cache or a heap. */
export function checkMaxSize(maxSize: number): void {
  if (maxSize !== Infinity && !(Number.isSafeInteger(maxSize) && maxSize > 0))
    throw badNumber("maxSize", maxSize, "a positive integer");
}

/** Demands two arrays of one length. */
export function checkSameLength(a: number, b: number): void {
  if (a !== b) throw new RangeError(`The arrays must have the same length, not ${a} and ${b}`);
}

/** Demands a function. */
export function checkFunction(value: unknown, what = "The callback"): void {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function, not ${describe(value)}`);
}

/** Whether a value is an array or a typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Demands an object with a length and indexed elements. */
export function checkArrayLike(value: unknown): void {
  if (typeof value !== "object" || !isWithin((value as ArrayLike<unknown> | null)?.length ?? -1, 2 ** 53)) {
    throw new TypeError(`Expected an array or a typed array, not ${describe(value)}`);
  }
}

/** The length of an array or typed array, which is demanded. */
export function lengthOf(values: unknown): number {
  checkArrayLike(values);
  return (values as ArrayLike<unknown>).length;
}

/** Whether a value works in `for…of`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

/** Demands something that works in `for…of`. */
export function checkIterable(value: unknown): void {
  if (!isIterable(value)) throw new TypeError(`Expected an iterable, not ${describe(value)}`);
}

/** The callback of a `forEach`, checked, with its `this` bound. */
export function bindCallback<F extends (...args: never[]) => unknown>(callback: F, thisArg: unknown): F {
  checkFunction(callback);
  return thisArg === undefined ? callback : (callback.bind(thisArg) as F);
}
