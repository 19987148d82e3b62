import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { areEqual, type Dynamic, type ElementType, sameValueZero } from "./element-type.js";
import type { Subject } from "./family.js";
import type { Entry, KeyedModel } from "./model.js";

/** One line that tells -0 from 0 and 1n from 1. */
export function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity, compact: true, maxStringLength: 40 });
}

function isSameValue(type: ElementType, actual: Dynamic, expected: Dynamic): boolean {
  return Object.is(actual, expected) || (!type.holdsReferences && isDeepStrictEqual(actual, expected));
}

/** Which zero a key comes back as is left open, but of two equal objects it is the first. */
function isSameKey(type: ElementType, actual: Dynamic, expected: Dynamic): boolean {
  if (sameValueZero(actual, expected)) return true;
  return (
    !type.holdsReferences && typeof actual === "object" && expected !== undefined && areEqual(type, actual, expected)
  );
}

function mismatch(what: string, actual: unknown, expected: unknown): never {
  assert.fail(`${what} is ${show(actual)}, and should be ${show(expected)}`);
}

/** Asserts a value or list element exactly: the sign of a zero counts, and so does an object's identity. */
export function assertValue(type: ElementType, actual: Dynamic, expected: Dynamic): void {
  if (!isSameValue(type, actual, expected)) mismatch("the value", actual, expected);
}

/** Asserts a key or set element, or `undefined` for none. */
export function assertKey(type: ElementType, actual: Dynamic, expected: Dynamic): void {
  if (!isSameKey(type, actual, expected)) mismatch("the key", actual, expected);
}

export function assertValues(type: ElementType, actual: Iterable<Dynamic>, expected: readonly Dynamic[]): void {
  const values = [...actual];
  const same = values.length === expected.length && values.every((x, i) => isSameValue(type, x, expected[i]));
  if (!same) mismatch("the sequence", values, expected);
}

export function assertKeys(type: ElementType, actual: Iterable<Dynamic>, expected: readonly Dynamic[]): void {
  const keys = [...actual];
  const same = keys.length === expected.length && keys.every((key, i) => isSameKey(type, key, expected[i]));
  if (!same) mismatch("the sequence of keys", keys, expected);
}

/** Asserts a bulk result: its class, and its elements. */
export function assertArray(type: ElementType, actual: Dynamic, expected: readonly Dynamic[]): void {
  if (actual?.constructor !== type.array) mismatch("the bulk result", actual, `a ${type.array.name}`);
  assertValues(type, actual, type.array.from(expected));
}

/** Asserts that `entries` are the model's, each once, and in its order if the family has one. */
export function assertEntries(subject: Subject, entries: readonly Entry[], model: KeyedModel): void {
  const ordered = subject.family.order === "none" ? undefined : model.entries();
  const isSame = subject.family.kind === "map" ? isSameValue : isSameKey;
  const seen = new Set<Entry>();
  const same = entries.every(([key, value], index) => {
    const expected = ordered ? ordered[index] : model.entry(key);
    if (expected === undefined || seen.has(expected)) return false;
    seen.add(expected);
    return isSameKey(subject.key, key, expected[0]) && isSame(subject.value, value, expected[1]);
  });
  if (!same || entries.length !== model.size) mismatch("the content", entries, model.entries());
}

/** Asserts that a collection holds what its model does. A list's model is an array. */
export function assertHolds(subject: Subject, real: Dynamic, model: KeyedModel | readonly Dynamic[]): void {
  if ("length" in model) assertValues(subject.key, real, model);
  else assertEntries(subject, [...real.entries()], model);
  assert.equal(real.size, "length" in model ? model.length : model.size, "size is wrong");
}

/** `assertHolds`, and the family's invariant. */
export function assertSound(subject: Subject, real: Dynamic, model: KeyedModel | readonly Dynamic[]): void {
  // The invariant comes first: a broken table may never end a loop.
  subject.family.check?.(real, subject);
  assertHolds(subject, real, model);
}

/** What `action` throws. Fails if it does not. */
export function thrownBy(action: () => unknown): Dynamic {
  const { stackTraceLimit } = Error;
  // Capturing stacks would take most of the time of the rules that try bad input.
  Error.stackTraceLimit = 0;
  try {
    action();
  } catch (error) {
    return error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  assert.fail(`nothing was thrown by ${action}`);
}

/** Asserts that an error has one of these names, and is the library's own: no engine's complaint about our code. */
export function assertClear(error: Dynamic, ...names: string[]): void {
  if (!names.includes(error?.name)) assert.fail(`${error} was thrown, and should be a ${names.join(" or ")}`);
  const isEngines = /^Cannot (convert|mix|read|set)|is not (a function|iterable)|^Invalid|out of bounds$/;
  if (isEngines.test(error.message)) assert.fail(`"${error.message}" is unclear`);
}

/** Asserts that `action` throws a clear error with one of these names, and returns it. */
export function assertThrows(action: () => unknown, ...names: string[]): Error {
  const error = thrownBy(action);
  try {
    assertClear(error, ...names);
  } catch (cause) {
    assert.fail(`${action}: ${(cause as Error).message}`);
  }
  return error;
}

/** Asserts that `action` refuses `bad` with an error that names it. */
export function assertRefuses(action: () => unknown, bad: unknown): void {
  const { message } = assertThrows(action, "TypeError", "RangeError");
  const named = typeof bad === "object" || typeof bad === "symbol" || message.includes(String(bad));
  if (!named) assert.fail(`${action} refused ${show(bad)} with the unclear "${message}"`);
}

/** Runs `action`, and tells whether it ended without a `ConcurrentModificationError`. */
export function completes(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if ((error as Error).name === "ConcurrentModificationError") return false;
    throw error;
  }
}

/** Asserts that an error from a callback reaches the caller. The callback gives `result` for the first `calls` calls. */
export function assertPassesErrorOn(action: (callback: Dynamic) => unknown, calls = 0, result?: unknown): void {
  const failure = { from: "the callback" };
  let left = calls;
  const callback = (): unknown => {
    if (left-- > 0) return result;
    throw failure;
  };
  assert.equal(
    thrownBy(() => action(callback)),
    failure,
  );
}
