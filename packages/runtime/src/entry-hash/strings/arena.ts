import { checkMessage, isUpTo, type WorkerState } from "../../core/messages.js";
import { NO_WORDS, newWords, recycleWords, resizedWords } from "../words.js";
import { longLength, shortLength, unpackLong, unpackShort, wordCount } from "./packing.js";

/**
 * Added to a place in the arena to make a reference. The top byte of the sum lies between 0xC0 and 0xFE, and the
 * last byte of a short key never does.
 */
export const REFERENCE_BASE = -(2 ** 30);

/** The most words of an arena: all that a reference can name, which is 4,032 MiB. */
const MAX_WORDS = 0x3f000000;

/** The least room that an arena is given to grow into, in words. */
const MIN_SPARE_WORDS = 32;

/** Less garbage than this many words is not worth giving back. */
const MIN_GARBAGE_WORDS = 1024;

/** Up to this many words, an arena grows at once to what all its entries are likely to need. */
const MAX_GUESSED_WORDS = 2 ** 14;

/** Whether the second word of an entry refers to the arena. */
export function isReference(word: number): boolean {
  return (word - REFERENCE_BASE) >>> 0 < MAX_WORDS;
}

/**
 * Strings at the positions from 0 to `size`, outside the JavaScript heap. Each has an entry of two words: a short key
 * itself, or else a word that the subclass chooses and a reference to the key's words in the arena.
 */
export class KeyArena {
  size = 0;
  protected entries = NO_WORDS;
  protected arena = NO_WORDS;
  /** How many words of the arena have been written, and how many of those belong to deleted keys. */
  protected used = 0;
  protected garbage = 0;
  protected maxWords = 0;

  constructor(maxBytes: number) {
    this.maxWords = Math.min(maxBytes / 4, MAX_WORDS) | 0;
  }

  /** How many keys there is room for. */
  get capacity(): number {
    return this.entries.length / 2;
  }

  /** The key at a position. */
  keyAt(position: number): string {
    const word = this.entries[2 * position + 1]!;
    return isReference(word) ? unpackLong(this.arena, word - REFERENCE_BASE) : unpackShort(this.entries, 2 * position);
  }

  /** The key at a position, as `unpack` reads the bytes that it was packed into. */
  readKey<K>(position: number, unpack: (words: Int32Array, at: number, length: number) => K): K {
    const { entries, arena } = this;
    const word = entries[2 * position + 1]!;
    if (!isReference(word)) return unpack(entries, 2 * position, shortLength(entries, 2 * position));
    return unpack(arena, word - REFERENCE_BASE, longLength(arena, word - REFERENCE_BASE));
  }

  /** Forgets the key at a position, and moves the last key there. */
  remove(position: number): void {
    const { entries } = this;
    const word = entries[2 * position + 1]!;
    const last = --this.size;
    entries[2 * position] = entries[2 * last]!;
    entries[2 * position + 1] = entries[2 * last + 1]!;
    this.discard(word);
  }

  /** Forgets every key, and keeps the storage. */
  clear(): void {
    this.size = this.used = this.garbage = 0;
  }

  /** Takes a copy of another's keys. */
  protected copyKeys(source: KeyArena): void {
    this.arena = resizedWords(source.arena, source.used);
    this.entries = resizedWords(source.entries);
    this.size = source.size;
    this.used = source.used;
    this.garbage = source.garbage;
  }

  /** Gives back the arena's garbage and spare room. */
  trimArena(): void {
    const live = this.used - this.garbage;
    if (live < this.arena.length) this.repack(live);
  }

  /** The bytes of its arrays. */
  memoryUsage(): number {
    return this.entries.byteLength + this.arena.byteLength;
  }

  exportTo({ stores, numbers }: WorkerState): void {
    stores.push(this.entries, this.arena);
    numbers.push(this.size, this.used, this.garbage);
  }

  /** Takes what `exportTo` added off the front of both arrays. The caller checks the size against the capacity. */
  protected importKeys(stores: ArrayBufferView[], numbers: number[]): void {
    const [entries, arena] = stores.splice(0, 2) as [Int32Array, Int32Array];
    const [size, used, garbage] = numbers.splice(0, 3) as [number, number, number];
    checkMessage((size | 0) === size, "number of entries");
    checkMessage(arena.length <= this.maxWords && isUpTo(used, arena.length) && isUpTo(garbage, used), "arena size");
    this.entries = entries;
    this.arena = arena;
    this.size = size | 0;
    this.used = used | 0;
    this.garbage = garbage | 0;
  }

  /** Copies a packed key into the arena, and returns its reference. If it throws, nothing has changed. */
  protected storeWords(words: Int32Array, count: number): number {
    if (this.used + count > this.arena.length) this.makeRoom(count);
    const { arena, used } = this;
    for (let i = 0; i < count; i++) arena[used + i] = words[i]!;
    this.used = used + count;
    return used + REFERENCE_BASE;
  }

  /** Whether the packed key at a place in the arena has these words. */
  protected holdsWords(at: number, words: Int32Array, count: number): boolean {
    const { arena } = this;
    for (let i = 0; i < count; i++) if (arena[at + i] !== words[i]) return false;
    return true;
  }

  /** Takes note that no entry has this second word any longer, and shrinks an arena that is mostly garbage. */
  protected discard(word: number): void {
    if (!isReference(word)) return;
    this.garbage += wordCount(this.arena, word - REFERENCE_BASE);
    const live = this.used - this.garbage;
    if (this.garbage < 2 * live + this.size + MIN_GARBAGE_WORDS) return;
    try {
      this.repack(this.roomFor(live));
    } catch {
      // Without memory for a smaller arena, the larger one serves.
    }
  }

  private makeRoom(count: number): void {
    const needed = this.used - this.garbage + count;
    if (needed > this.maxWords) {
      throw new RangeError(`Cannot hold ${4 * needed} bytes of keys: the limit is ${4 * this.maxWords}`);
    }
    const guess = Math.min(Math.ceil((needed * this.capacity) / (this.size + 1)), MAX_GUESSED_WORDS, this.maxWords);
    this.repack(Math.max(this.roomFor(needed), guess));
  }

  /** Collecting garbage visits every entry and live word, so the spare room that pays for it grows with both. */
  private roomFor(words: number): number {
    const spare = this.garbage > 0 ? (words + this.size) / 2 : words / 2;
    return Math.min(this.maxWords, words + Math.max(MIN_SPARE_WORDS, Math.floor(spare)));
  }

  /** Moves the live keys to a new arena of `length` words. */
  private repack(length: number): void {
    const { entries, arena: old } = this;
    const arena = this.garbage === 0 ? resizedWords(old, length) : newWords(length);
    if (this.garbage > 0) {
      let used = 0;
      for (let i = 1; i < 2 * this.size; i += 2) {
        if (!isReference(entries[i]!)) continue;
        let at = entries[i]! - REFERENCE_BASE;
        entries[i] = used + REFERENCE_BASE;
        for (let word = 0; word >> 24 !== -1 && used < length; ) arena[used++] = word = old[at++]!;
      }
      this.used = used;
      this.garbage = 0;
    }
    this.arena = arena;
    recycleWords(old);
  }
}
