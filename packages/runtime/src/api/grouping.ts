import { checkCount, checkFunction, checkIterable } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { checkFitsArray, MAX_OBJECT_LENGTH } from "../core/storage.js";
import type { Cursor } from "./storage.js";

/** What `mostCommonOf` needs of a map's storage. */
interface Entries<K, V> {
  readonly size: number;
  cursor(): Cursor;
  keyAt(position: number): K;
  valueAt(position: number): V;
}

/** The pairs with the largest values; of equal ones, those that a loop gives first. A second loop fetches their keys. */
export function mostCommonOf<K, V>(table: Entries<K, V>, type: ElementType<V>, count = table.size): [K, V][] {
  checkCount(count, "The count");
  checkFitsArray("mostCommon", Math.min(count, table.size), MAX_OBJECT_LENGTH / 2);
  // Until the second loop, a pair has the number of its step in place of its key.
  const pairs: [unknown, V][] = [];
  const keepLargest = (): unknown => pairs.sort((a, b) => type.compare(b[1], a[1])).splice(count);
  let least: V | undefined;
  let cursor = table.cursor();
  for (let step = 0; step < table.size && count > 0; step++) {
    const value = table.valueAt(cursor.advance());
    if (least !== undefined && value <= (least as NonNullable<V>)) continue;
    if (pairs.push([step, value]) <= 2 * count + 32) continue;
    keepLargest();
    least = pairs[count - 1]![1];
  }
  keepLargest();
  cursor = table.cursor();
  let [step, position] = [-1, 0];
  for (const pair of [...pairs].sort((a, b) => (a[0] as number) - (b[0] as number))) {
    for (; step < (pair[0] as number); step++) position = cursor.advance();
    pair[0] = table.keyAt(position);
  }
  return pairs as [K, V][];
}

/** Adds each item to the array of its key, and returns the map. */
export function groupInto<K, T, M extends Map<K, T[]>>(
  map: M,
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): M {
  checkIterable(items);
  checkFunction(keyOf);
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (map.get(key)?.push(item) === undefined) map.set(key, [item]);
  }
  return map;
}
