// Views of one scratch buffer, through which a number is read as 32-bit words.
const words = /* @__PURE__ */ new Int32Array(2);
const floats = /* @__PURE__ */ viewOfWords(Float32Array);
const doubles = /* @__PURE__ */ viewOfWords(Float64Array);
const longs = /* @__PURE__ */ viewOfWords(BigInt64Array);

function viewOfWords<A>(ArrayClass: new (buffer: ArrayBuffer) => A): A {
  return new ArrayClass(words.buffer);
}

/**
 * Scrambles a 32-bit integer so that any run of its low bits picks a slot. The multipliers are odd constants with
 * well-mixed bits. One round would leave strided keys in clusters, and would make the seed a weak defence.
 */
export function hashInt(key: number, seed: number): number {
  let hash = Math.imul(key ^ seed, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

/** Picks a slot for a 64-bit integer. */
export function hashLong(key: bigint, seed: number): number {
  longs[0] = key;
  return hashInt(words[1]!, hashInt(words[0]!, seed));
}

/** Picks a slot for a number: the same for both zeros, and for every NaN. Most are ids, and as quick as ints. */
export function hashDouble(key: number, seed: number): number {
  return (key | 0) === key ? hashInt(key | 0, seed) : hashBits(key, seed);
}

function hashBits(key: number, seed: number): number {
  doubles[0] = key === key ? key : Number.MAX_VALUE;
  return hashInt(words[1]!, hashInt(words[0]!, seed));
}

/** Java's hash code of a long. */
export function longHashCode(value: bigint): number {
  longs[0] = value;
  return words[0]! ^ words[1]!;
}

/** Java's hash code of a float, except that -0 has the code of 0, which it equals. */
export function floatHashCode(value: number): number {
  floats[0] = value + 0;
  return value === value ? words[0]! : 0x7fc00000;
}

/** Java's hash code of a double, except that -0 has the code of 0, which it equals. */
export function doubleHashCode(value: number): number {
  doubles[0] = value + 0;
  return value === value ? words[0]! ^ words[1]! : 0x7ff80000;
}
