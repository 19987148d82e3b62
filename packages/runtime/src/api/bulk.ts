import { checkSpan, lengthOf } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { newObjectArray } from "../core/storage.js";

/** How many keys a bulk method prefetches at a time: enough to overlap misses, few enough to stay in the cache. */
export const PREFETCH_BLOCK = 256;

/** Smaller tables stay in the cache, so prefetching only costs time. */
export const PREFETCH_MIN_SLOTS = 2 ** 16;

const sink = { value: 0 };

/** Uses a result, so that the optimizer keeps the reads that made it. */
export function keepAlive(value: number): void {
  sink.value = value;
}

/** The array that a bulk look-up of `keys` fills: `out`, which must be of the right class and long enough, or a new one. */
export function outputFor<A>(keys: unknown, out: A | undefined, ArrayClass: new (length: number) => A): A {
  const length = lengthOf(keys);
  if (out === undefined)
    return (ArrayClass as unknown) === Array ? (newObjectArray(length) as A) : new ArrayClass(length);
  if (!(out instanceof ArrayClass))
    throw new TypeError(`The output must be of class ${ArrayClass.name}, not ${describe(out)}`);
  checkSpan(0, length, lengthOf(out));
  return out;
}
