// What the benchmarks of maps with int values share.
import { type Context, memory, type Steps } from "../harness/define.js";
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

function sumFound<K>(map: Map<K, number>, keys: ArrayLike<K>): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]!) ?? -1;
  return sum;
}

/** The same program for every class; in a process of its own it only ever sees one. */
export function setHitMiss<K>(create: () => Map<K, number>, { keys, hits, misses }: Lookups<ArrayLike<K>>): Steps {
  let map = create();
  return {
    set() {
      map = fill(create(), keys);
      return map.size;
    },
    hit: () => sumFound(map, hits),
    miss: () => sumFound(map, misses),
    memory: memory({ build: () => fill(create(), keys), answer: (built) => built.size }),
  };
}

/** What the steps of `setHitMiss` must answer. */
export function setHitMissAnswers(_: unknown, { size }: Context) {
  return { set: size, hit: sumOfValues(size), miss: -size, memory: size };
}

export async function intMapClass() {
  return (await import("@fastutil-ts/ints")).Int2IntOpenHashMap;
}

export function intLookups(context: Context): Promise<Lookups<Int32Array>> {
  return lookups<Int32Array>(context, intKeys, async (keys) => fill(new (await intMapClass())(), keys).keyArray());
}
