// Distinct keys in each pattern. "table-order" gives random keys, which `lookups` then reorders.
import type { Context, KeyPattern } from "../harness/define.js";
import { type Sliceable, scramble, seededRandom, shuffled } from "./random.js";

/** Only 65,536 ints are multiples of 2^16, so "multiples" goes on with those plus 1, plus 2 and so on. */
export function intKeys(count: number, pattern: KeyPattern = "random"): Int32Array {
  const keys = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    if (pattern === "sequential") keys[i] = i;
    else keys[i] = pattern === "multiples" ? (i << 16) | (i >>> 16) : scramble(i + 1);
  }
  return keys;
}

/** Random keys use all 64 bits. */
export function longKeys(count: number, pattern: KeyPattern = "random"): BigInt64Array {
  const keys = new BigInt64Array(count);
  if (pattern === "sequential" || pattern === "multiples") {
    for (let i = 0; i < count; i++) keys[i] = BigInt(pattern === "multiples" ? i * 2 ** 16 : i);
  } else {
    new Int32Array(keys.buffer).set(intKeys(2 * count));
  }
  return keys;
}

/** Random keys lie in [0, 1) and use all 53 bits. */
export function doubleKeys(count: number, pattern: KeyPattern = "random"): Float64Array {
  const random = seededRandom(1);
  const keys = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    if (pattern === "sequential") keys[i] = i;
    else keys[i] = pattern === "multiples" ? i * 2 ** 16 : ((scramble(i + 1) >>> 0) + random()) / 2 ** 32;
  }
  return keys;
}

/** The input of a set, hit and miss benchmark. */
export interface Lookups<Keys> {
  /** In the order of the fill. */
  readonly keys: Keys;
  /** The same keys, shuffled. */
  readonly hits: Keys;
  /** As many absent keys of the same pattern, shuffled. */
  readonly misses: Keys;
}

/** `inTableOrder` fills a table of the class under test and returns the keys as that table lists them. */
export async function lookups<Keys extends Sliceable<Keys>>(
  { size, pattern }: Context,
  makeKeys: (count: number, pattern: KeyPattern) => Keys,
  inTableOrder: (keys: Keys) => Promise<Keys>,
): Promise<Lookups<Keys>> {
  const all = makeKeys(2 * size, pattern);
  const keys = all.slice(0, size);
  // Shuffling millions of keys takes seconds, and not every benchmark needs both.
  let hits: Keys | undefined;
  let misses: Keys | undefined;
  return {
    keys: pattern === "table-order" ? await inTableOrder(keys) : keys,
    get hits() {
      hits ??= shuffled(keys, 1);
      return hits;
    },
    get misses() {
      misses ??= shuffled(all.slice(size), 2);
      return misses;
    },
  };
}
