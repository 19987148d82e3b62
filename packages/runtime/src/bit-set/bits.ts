// Every bit set has the same kind of array, so one copy of this code is as quick as a generated one for each would be.
import type { Cursor } from "../api/storage.js";
import { describe } from "../core/errors.js";
import { checkMessage, isUpTo, type WorkerState } from "../core/messages.js";
import type { CollectionOptions } from "../core/options.js";
import { allocate } from "../core/pool.js";
import { checkLimit } from "../core/storage.js";

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** The place of the lowest bit of a word that has one. */
const lowestBit = (word: number): number => 31 - Math.clz32(word & (0 - word));

/** How many bits of a word are set. */
export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The storage of a bit set. Bit `n & 31` of word `n >>> 5` stands for `n`, which is also its position. */
export class Bits<T extends number = number> {
  words: Int32Array = NO_WORDS;
  /** No word outside this range has a bit, so that clearing and looping cost by what was added. */
  low = 0;
  high = 0;
  /** How many bits are set, unless `isCounted` is false: the work on whole words leaves counting until it is needed. */
  private count = 0;
  private isCounted = true;
  /** One more than the greatest element that the type allows. */
  declare readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get size(): number {
    return this.isCounted ? this.count : this.recount();
  }

  private recount(): number {
    const { words, high } = this;
    let count = 0;
    for (let i = this.low; i < high; i++) count += bitCount(words[i]!);
    this.count = count;
    this.isCounted = true;
    return count;
  }

  /** Takes note that whole words have been written. */
  uncount(): void {
    this.isCounted = false;
  }

  /** A negative number lies past every word that its type can have. */
  has(k: number): boolean {
    return ((this.words[k >>> 5] ?? 0) & (1 << k)) !== 0;
  }

  find(k: number): number {
    return this.has(k) ? k : -1;
  }

  insert(_miss: number, k: number): number {
    this.add(k);
    return k;
  }

  /** Sets a bit, and tells whether it was clear. */
  add(k: number): boolean {
    const index = k >>> 5;
    if (index < this.low || index >= this.high) this.reach(k);
    const { words } = this;
    const word = words[index]!;
    const added = (~word >> k) & 1;
    words[index] = word | (1 << k);
    this.count += added;
    return added === 1;
  }

  private reach(k: number): void {
    if (k < 0)
      throw new RangeError(`A bit set cannot hold ${describe(k)}: expected an integer from 0 to ${this.limit - 1}`);
    this.cover(k >>> 5, (k >>> 5) + 1);
  }

  /** Makes the words of a range ready for writing. */
  cover(low: number, high: number): void {
    if (low >= high) return;
    const { length } = this.words;
    if (high > length) this.resize(Math.min(Math.max(high, 2 * length, 2), this.limit / 32));
    const isEmpty = this.low >= this.high;
    this.low = (isEmpty ? low : Math.min(this.low, low)) | 0;
    this.high = (isEmpty ? high : Math.max(this.high, high)) | 0;
  }

  private resize(length: number): void {
    const words = length === 0 ? NO_WORDS : allocate(Int32Array, length);
    if (this.low < this.high) words.set(this.words.subarray(this.low, this.high), this.low);
    this.words = words;
  }

  erase(position: number): void {
    this.words[position >>> 5]! &= ~(1 << position);
    this.count--;
  }

  keyAt(position: number): T {
    return position as T;
  }

  bookmark(_position: number): number {
    return 0;
  }

  reopen(_bookmark: number, k: number): number {
    return this.find(k);
  }

  /** The least number from `from` on whose bit is set, or with `flip` -1 clear; the end of the last word if there is none. */
  seek(from: number, flip: number): number {
    const { words, high } = this;
    let index = Math.floor(from / 32);
    if (index >= high) return Math.max(from, 32 * high);
    let word = (words[index]! ^ flip) & (-1 << from);
    while (word === 0 && ++index < high) word = words[index]! ^ flip;
    return 32 * index + (word === 0 ? 0 : lowestBit(word));
  }

  /** The least element from `from` on, or -1. */
  ceiling(from: number): number {
    if (from <= 32 * this.low) this.narrow();
    const found = this.seek(Math.max(from, 32 * this.low), 0);
    return found < 32 * this.high ? found : -1;
  }

  /** The greatest element up to `to`, or -1. */
  floor(to: number): number {
    this.narrow();
    const { words, low } = this;
    const last = Math.min(to, 32 * this.high - 1);
    let index = Math.floor(last / 32);
    if (index < low) return -1;
    let word = words[index]! & (-1 >>> ~last);
    while (word === 0 && --index >= low) word = words[index]!;
    return word === 0 ? -1 : 32 * index + 31 - Math.clz32(word);
  }

  /** Drops the empty words at either end of the range. */
  private narrow(): void {
    const { words } = this;
    while (this.low < this.high && words[this.low] === 0) this.low++;
    while (this.low < this.high && words[this.high - 1] === 0) this.high--;
    if (this.low === this.high) this.low = this.high = 0;
  }

  /** Sets every bit of a checked range, or with `fill` 0 clears it. */
  fill(from: number, to: number, fill: number): void {
    if (fill !== 0 && from < to) this.cover(Math.floor(from / 32), Math.ceil(to / 32));
    const { words } = this;
    for (let at = Math.max(from, 32 * this.low), end = Math.min(to, 32 * this.high); at < end; ) {
      const length = Math.min(32 - (at & 31), end - at);
      const mask = (-1 >>> (32 - length)) << at;
      const word = words[at >>> 5]!;
      words[at >>> 5] = (word & ~mask) | (fill & mask);
      this.count += bitCount(fill & mask) - bitCount(word & mask);
      at += length;
    }
  }

  /** A loop follows any change: it gives the least element above the last one. */
  cursor(): Cursor {
    return new BitCursor(this);
  }

  forEach<C>(visit: (value: T, key: T, collection: C) => void, collection: C): void {
    this.narrow();
    for (let index = this.low; index < this.high; index++) {
      for (let word = this.words[index]!; word !== 0; ) {
        const bit = lowestBit(word);
        const value = (((index << 5) | bit) >>> 0) as T;
        visit(value, value, collection);
        word = index < this.high ? this.words[index]! & (-2 << bit) : 0;
      }
    }
  }

  configure({ expected = 0 }: CollectionOptions): void {
    this.ensureCapacity(expected);
  }

  options(): CollectionOptions {
    return {};
  }

  clear(): void {
    this.words.fill(0, this.low, this.high);
    this.low = this.high = this.count = 0;
    this.isCounted = true;
  }

  ensureCapacity(capacity: number): void {
    checkLimit(capacity, 2 ** 32);
    const length = Math.ceil(Math.min(capacity, this.limit) / 32);
    if (length > this.words.length) this.resize(length);
  }

  trim(capacity: number): void {
    this.narrow();
    const length = Math.max(this.high, Math.ceil(capacity / 32));
    if (length < this.words.length) this.resize(length);
  }

  memoryUsage(): number {
    return this.words.byteLength;
  }

  copy(): Bits<T> {
    const copy: Bits<T> = Object.assign(new Bits<T>(this.limit), this);
    copy.resize(this.high);
    return copy;
  }

  exportState(): WorkerState {
    return { stores: [this.words], numbers: [this.low, this.high], owned: true };
  }

  importState([words]: ArrayBufferView[], [low, high]: number[]): void {
    const { length } = words as Int32Array;
    checkMessage(length <= this.limit / 32 && isUpTo(high!, length) && isUpTo(low!, high!), "range of words");
    this.words = words as Int32Array;
    this.low = low! | 0;
    this.high = high! | 0;
    this.isCounted = false;
  }

  dropState(): void {
    this.words = NO_WORDS;
    this.clear();
  }
}

class BitCursor implements Cursor {
  declare private readonly bits: Bits;
  /** The word of the last element, and a mask of the bits above that. -1 before the start, and -2 after the end. */
  private index = -1;
  private above = 0;

  constructor(bits: Bits) {
    this.bits = bits;
  }

  advance(): number {
    const { bits, index } = this;
    const word = index >= 0 && index < bits.high ? bits.words[index]! & this.above : 0;
    const found = word !== 0 ? 32 * index + lowestBit(word) : index === -2 ? -1 : bits.ceiling(32 * (index + 1));
    this.index = found < 0 ? -2 : found >>> 5;
    this.above = -2 << found;
    return found;
  }
}
