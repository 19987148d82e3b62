import { allocate } from "../core/pool.js";

/** Stands for an array that has not been allocated. */
export const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * Wiped arrays that tables have outgrown, by their length modulo this one's. Most of what a growing table allocates it
 * soon leaves behind, and a slab's dead parts live as long as the rest.
 */
const spares: Int32Array[] = /* @__PURE__ */ Array.from({ length: 29 }, () => NO_WORDS);

/** Zeros in private memory. */
export function newWords(length: number): Int32Array {
  const spare = spares[length % spares.length]!;
  if (spare.length !== length || length === 0) return allocate(Int32Array, length);
  spares[length % spares.length] = NO_WORDS;
  return spare;
}

/** Offers an array that nothing reads any longer to the next table, if it lies within a slab, as none from a message does. */
export function recycleWords(words: Int32Array | undefined): void {
  if (words !== undefined && words.byteOffset > 0) spares[words.length % spares.length] = words.fill(0);
}

/** A copy in private memory, cut off or filled up with zeros to `length`. */
export function resizedWords(words: Int32Array, length = words.length): Int32Array {
  const copy = newWords(length);
  if (words !== NO_WORDS) copy.set(length < words.length ? words.subarray(0, length) : words);
  return copy;
}

/** Whether it is quicker to clear the slots of `size` entries one by one than to fill them all. */
export function isSparse(size: number, slots: Int32Array): boolean {
  return size < slots.length >> 6;
}
