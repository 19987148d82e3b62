// What the benchmarks of maps with int values share.
import type { Context } from "../harness/define.js";
import { intKeys, type Lookups, lookups } from "./keys.js";

/** Values are small, so that a sum of them never leaves the engine's integers. */
const VALUE_MASK = 127;

/** Sets each key to a small value that depends on its index. */
export function fill<K, M extends Map<K, number>>(map: M, keys: ArrayLike<K>): M {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, i & VALUE_MASK);
  return map;
}

/** The sum of the values that `fill` gives to `size` keys. */
export function sumOfValues(size: number): number {
  const rest = size % (VALUE_MASK + 1);
  return ((size - rest) * VALUE_MASK + rest * (rest - 1)) / 2;
}

export async function intMapClass() {
  return (await import("@fastutil-ts/ints")).Int2IntOpenHashMap;
}

export function intLookups(context: Context): Promise<Lookups<Int32Array>> {
  return lookups<Int32Array>(context, intKeys, async (keys) => fill(new (await intMapClass())(), keys).keyArray());
}
