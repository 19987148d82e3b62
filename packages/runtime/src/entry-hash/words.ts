import { allocate } from "../core/pool.js";

/** Stands for an array that has not been allocated. */
export const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** A copy in private memory, cut off or filled up with zeros to `length`. */
export function resizedWords(words: Int32Array, length = words.length): Int32Array {
  const copy = allocate(Int32Array, length);
  if (words !== NO_WORDS) copy.set(length < words.length ? words.subarray(0, length) : words);
  return copy;
}

/** Whether it is quicker to clear the slots of `size` entries one by one than to fill them all. */
export function isSparse(size: number, slots: Int32Array): boolean {
  return size < slots.length >> 6;
}
