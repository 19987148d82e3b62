// The stable indirect sort. Each element becomes a 64-bit record, a word of its key above its position, and the
// records are sorted as integers. Records that tie on that word then get the next one, and are sorted again.

import { type SortKernel, sortArrayWithKernel } from "./kernels/sort-kernel.js";
import { copyWords, type KeyColumn, type KeyWord, keyWord, wordsOf } from "./keys.js";
import { isLittleEndian } from "./kernels/segments.js";

/** Up to this many records, insertion is quicker than a call of the kernel. */
const INSERTION_LIMIT = 16;
const DIGIT_BITS = 8;
const PIECE = 2048;
const MAX_SPARE_RECORDS = 1 << 21;

let spareRecords: WeakRef<BigInt64Array> | undefined;

/** Records [from, to), which agree in the words of their keys before `word`. */
export interface Tie {
  readonly from: number;
  readonly to: number;
  readonly word: number;
}

/** One indirect sort, in progress. */
export class Ordering {
  /** The records, for the kernel. */
  readonly records: BigInt64Array;
  readonly #kernel: SortKernel;
  readonly #halves: Int32Array;
  /** Which half of a record is its key; the other is its position. */
  readonly #keyHalf = isLittleEndian() ? 1 : 0;
  readonly #words: readonly KeyWord[];
  readonly #from: number;
  readonly #perm: ArrayLike<number> | undefined;

  /**
   * Prepares to order the indices `perm[from]` and on, or without `perm` the indices `from` and on, by their keys.
   * There is a record for each, at the start of its buffer, and `kernel` sorts signed 64-bit integers.
   */
  constructor(
    kernel: SortKernel,
    columns: readonly KeyColumn[],
    perm: ArrayLike<number> | undefined,
    from: number,
    records: BigInt64Array,
  ) {
    this.records = records;
    this.#kernel = kernel;
    this.#halves = new Int32Array(records.buffer, 0, 2 * records.length);
    this.#words = wordsOf(columns);
    this.#from = from;
    this.#perm = perm;
  }

  /** Gives the records of a tie their next word. */
  pack(from: number, to: number, word: number): void {
    const halves = this.#halves;
    const keyHalf = this.#keyHalf;
    const part = this.#words[word]!;
    const first = this.#from;
    const perm = this.#perm;
    if (word === 0 && perm === undefined) {
      // In pieces, so that the records are still in the cache when they get their positions.
      for (let start = from; start < to; start += PIECE) {
        const end = Math.min(to, start + PIECE);
        copyWords(part, first + start, end - start, halves, 2 * start + keyHalf);
        for (let i = start; i < end; i++) halves[2 * i + 1 - keyHalf] = i;
      }
      return;
    }
    for (let i = from; i < to; i++) {
      const position = word === 0 ? i : halves[2 * i + 1 - keyHalf]! >>> 0;
      halves[2 * i + 1 - keyHalf] = position;
      halves[2 * i + keyHalf] = keyWord(part, perm === undefined ? first + position : perm[first + position]!);
    }
  }

  /** Sorts the records of a tie by all their remaining words. */
  sort(from: number, to: number, word: number): void {
    this.pack(from, to, word);
    if (to - from <= INSERTION_LIMIT) this.#insertionSort(from, to);
    else if (!sortArrayWithKernel(this.#kernel, this.records, from, to)) this.#radixSort(from, to);
    this.breakTies(from, to, word, Number.POSITIVE_INFINITY);
  }

  /** Finishes records that are sorted by `word`, but for the ties of `longLength` or more, which it returns. */
  breakTies(from: number, to: number, word: number, longLength: number): Tie[] | undefined {
    if (word + 1 === this.#words.length) return undefined;
    const halves = this.#halves;
    const keyHalf = this.#keyHalf;
    let long: Tie[] | undefined;
    for (let start = from, end = from + 1; start < to; start = end++) {
      const key = halves[2 * start + keyHalf];
      while (end < to && halves[2 * end + keyHalf] === key) end++;
      if (end - start >= longLength) {
        long ??= [];
        long.push({ from: start, to: end, word: word + 1 });
      } else if (end - start > 1) {
        this.sort(start, end, word + 1);
      }
    }
    return long;
  }

  /** The indices, in the order of the records. */
  indices(): Uint32Array {
    const halves = this.#halves;
    const positionHalf = 1 - this.#keyHalf;
    const first = this.#from;
    const perm = this.#perm;
    const indices = new Uint32Array(this.records.length);
    for (let i = 0; i < indices.length; i++) {
      const position = first + (halves[2 * i + positionHalf]! >>> 0);
      indices[i] = perm === undefined ? position : perm[position]!;
    }
    return indices;
  }

  /** Positions ascend within a tie, so it is enough to be stable. */
  #insertionSort(from: number, to: number): void {
    const halves = this.#halves;
    const keyHalf = this.#keyHalf;
    for (let i = from + 1; i < to; i++) {
      const key = halves[2 * i + keyHalf]!;
      const position = halves[2 * i + 1 - keyHalf]!;
      let hole = i;
      for (; hole > from && halves[2 * hole - 2 + keyHalf]! > key; hole--) {
        halves[2 * hole] = halves[2 * hole - 2]!;
        halves[2 * hole + 1] = halves[2 * hole - 1]!;
      }
      halves[2 * hole + keyHalf] = key;
      halves[2 * hole + 1 - keyHalf] = position;
    }
  }

  /** Without WebAssembly: a stable counting pass for each digit in which the keys differ, lowest first. */
  #radixSort(from: number, to: number): void {
    const keyHalf = this.#keyHalf;
    const home = this.#halves.subarray(2 * from, 2 * to);
    let source: Int32Array = home;
    let target: Int32Array = new Int32Array(home.length);
    const starts = new Float64Array(1 << DIGIT_BITS);
    const mask = starts.length - 1;
    // A kernel that ran out of memory has shuffled the positions; their digits put them back in order.
    let isShuffled = false;
    for (let i = 3 - keyHalf; i < home.length; i += 2) isShuffled ||= home[i]! >>> 0 < home[i - 2]! >>> 0;
    for (let bit = isShuffled ? -32 : 0; bit < 32; bit += DIGIT_BITS) {
      const half = bit < 0 ? 1 - keyHalf : keyHalf;
      const sign = bit < 0 ? 0 : 1 << 31;
      starts.fill(0);
      for (let i = half; i < source.length; i += 2) starts[((source[i]! ^ sign) >> bit) & mask]! += 2;
      if (starts.includes(source.length)) continue;
      for (let digit = 0, start = 0; digit <= mask; digit++) {
        const size = starts[digit]!;
        starts[digit] = start;
        start += size;
      }
      for (let i = 0; i < source.length; i += 2) {
        const digit = ((source[i + half]! ^ sign) >> bit) & mask;
        const at = starts[digit]!;
        starts[digit] = at + 2;
        target[at] = source[i]!;
        target[at + 1] = source[i + 1]!;
      }
      [source, target] = [target, source];
    }
    if (source !== home) home.set(source);
  }
}

/** Fresh pages can cost more than the sort, so modest records are reused for as long as the collector leaves them. */
function borrowRecords(count: number): BigInt64Array {
  const spare = spareRecords?.deref();
  if (spare !== undefined && spare.length >= count) return spare.subarray(0, count);
  const records = new BigInt64Array(count);
  if (count <= MAX_SPARE_RECORDS && typeof WeakRef === "function") spareRecords = new WeakRef(records);
  return records;
}

/**
 * The indices `perm[from]` to `perm[to - 1]`, or without `perm` the indices in [from, to), stably ordered by the given
 * columns. The range and the indices must have been checked. `kernel` sorts signed 64-bit integers.
 */
export function orderByKeys(
  kernel: SortKernel,
  columns: readonly KeyColumn[],
  perm: ArrayLike<number> | undefined,
  from: number,
  to: number,
): Uint32Array {
  const ordering = new Ordering(kernel, columns, perm, from, borrowRecords(to - from));
  ordering.sort(0, to - from, 0);
  return ordering.indices();
}
