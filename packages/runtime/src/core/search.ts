import type { ElementType } from "./element-type.js";
import type { Comparator } from "./options.js";

/**
 * In a sorted range, the index of the first match, or else `-(insertion point) - 1`. A key that the type cannot hold
 * matches nothing: a number such as 1.5 among ints has its place by value, and anything else goes last.
 */
export function searchSorted<T>(
  type: ElementType<T>,
  get: (index: number) => T,
  key: T,
  comparator: Comparator<T> | undefined,
  from: number,
  to: number,
): number {
  const isHeld = type.accepts(key);
  if (!isHeld && !(/^(number|bigint)$/.test(typeof key) && from < to && typeof get(from) === typeof key))
    return -1 - to;
  const wanted = isHeld ? type.admit(key) : key;
  const compare = comparator ?? (isHeld ? type.compare : (element: T): number => (element > key ? 1 : -1));
  let low = from;
  for (let high = to; low < high; ) {
    const middle = low + Math.floor((high - low) / 2);
    if (compare(get(middle), wanted) < 0) low = middle + 1;
    else high = middle;
  }
  return !isHeld || low === to || compare(get(low), wanted) > 0 ? -1 - low : low;
}
