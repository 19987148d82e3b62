import { checkSpan, lengthOf } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { isInstance } from "../core/kinds.js";
import { newObjectArray, sharesMemory } from "../core/storage.js";

/** How many keys a bulk method looks up at a time: enough to overlap misses, few enough to stay in the cache. */
export const PREFETCH_BLOCK = 256;

/** The array that a bulk look-up of `keys` fills: `out`, which must be of the right class and long enough, or a new one. */
export function outputFor<A>(keys: unknown, out: A | undefined, ArrayClass: new (length: number) => A): A {
  const length = lengthOf(keys);
  if (out === undefined)
    return (ArrayClass as unknown) === Array ? (newObjectArray(length) as A) : new ArrayClass(length);
  if (!isInstance(out, ArrayClass))
    throw new TypeError(`The output must be of class ${ArrayClass.name}, not ${describe(out)}`);
  checkSpan(0, length, lengthOf(out));
  return out;
}

/** The keys of a bulk look-up: a copy, if writing the results could change those that are still to be read. */
export function apartFrom<T>(results: unknown, keys: ArrayLike<T>): ArrayLike<T> {
  if (!ArrayBuffer.isView(keys) || !sharesMemory(results, keys)) return keys;
  // This slices any typed array, and copies a `Buffer`, whose own method does not.
  return Reflect.apply(Uint8Array.prototype.slice, keys, []) as ArrayLike<unknown> as ArrayLike<T>;
}
