import { checkCount } from "../../core/checks.js";
import { damagedTable } from "../../core/errors.js";
import type { HashOptions } from "../../core/options.js";
import { checkLimit, grownCapacity } from "../../core/storage.js";
import {
  DEFAULT_LOAD_FACTOR,
  defaultSlots,
  MAX_SEEDS,
  maxFillFor,
  probeLimitFor,
  slotsFor,
} from "../../core/hashing/sizing.js";
import { checkMessage, checkTableMessage, type WorkerState } from "../../core/messages.js";
import { isReference, KeyArena, NO_WORDS, REFERENCE_BASE } from "./arena.js";
import { hashKeyed, hashShort, hashWords, newSecret } from "./hashes.js";
import { checkUtf8, HIGH_BITS, packed, packText, packUtf8, releasePacked, SHORT_BYTES, wordCount } from "./packing.js";

/** What a class of string maps or sets can hold. */
export interface StringLimits {
  readonly slots: number;
  readonly entries: number;
  readonly arenaBytes: number;
}

/** So many keys with one whole hash do not occur by chance. */
const MAX_TWINS = 8;

/** The slots of every table that has allocated nothing: one, always free. */
const NO_SLOTS: Int32Array = /* @__PURE__ */ new Int32Array(1);

/** For a short key of `n` bytes, the padding of its second word is at `n`, and that of its first at `n + 4`. */
const PADDING = /* @__PURE__ */ Int32Array.of(-1, -1, -1, -1, -1, -0x100, -0x10000, -0x1000000, 0, 0, 0, 0, 0);

/** What the last search that failed leaves for `add`: a short key's two words, the hash, and a long key's words. */
const missed = /* @__PURE__ */ new Int32Array(4);
const HASH = 2;
const WORD_COUNT = 3;

const shortKey = /* @__PURE__ */ new Int32Array(2);

/**
 * Finds the position of a string, by linear probing. A slot is 0 if it is free. Otherwise its bits within `mask` are a
 * position plus one, and the rest are those of the key's hash, so most probes never read a key. The entry of a long
 * key starts with its whole hash.
 *
 * Positions do not depend on the hash. When keys collide, the table takes a keyed hash and refills its slots in place.
 */
export class StringTable extends KeyArena {
  loadFactor = DEFAULT_LOAD_FACTOR;
  /** Below this size, the table should be trimmed to `halfFill()`. */
  minFill = 0;
  declare private readonly limits: StringLimits;
  private slots = NO_SLOTS;
  private mask = 0;
  private maxFill = 0;
  private minSlots = 0;
  private probeLimit = 1;
  /** The key of the keyed hash; `NO_WORDS` while the quick one serves. */
  private secret = NO_WORDS;
  /** Whether other threads read the arrays. Such a table keeps its hash: no key lies past the limit. */
  private shared = false;

  constructor(limits: StringLimits) {
    super(limits.arenaBytes);
    this.limits = limits;
  }

  /** The position of a key, or a negative number for `add`. */
  find(key: string): number {
    const { length } = key;
    if (length <= SHORT_BYTES) {
      let low = -1;
      let high = -1;
      let seen = 0;
      for (let i = length - 1; i >= 0; i--) {
        const unit = key.charCodeAt(i);
        seen |= unit;
        high = (high << 8) | (low >>> 24);
        low = (low << 8) | unit;
      }
      if (seen < 0x80) return this.findShort(low, high);
    }
    return this.findPacked(packText(key));
  }

  /** As `find`, for the string that a range of UTF-8 decodes to. */
  findUtf8(bytes: Uint8Array, from: number, to: number): number {
    checkUtf8(bytes, from, to);
    const length = to - from;
    if (length <= SHORT_BYTES && from + SHORT_BYTES <= bytes.length) {
      // Reading past the key and masking costs less than a loop whose end cannot be predicted.
      const low = bytes[from]! | (bytes[from + 1]! << 8) | (bytes[from + 2]! << 16) | (bytes[from + 3]! << 24);
      const high = bytes[from + 4]! | (bytes[from + 5]! << 8) | (bytes[from + 6]! << 16) | (bytes[from + 7]! << 24);
      const lowPadding = PADDING[length + 4]!;
      const highPadding = PADDING[length]!;
      if ((((low & ~lowPadding) | (high & ~highPadding)) & HIGH_BITS) === 0) {
        return this.findShort(low | lowPadding, high | highPadding);
      }
    }
    return this.findPacked(packUtf8(bytes, from, to));
  }

  /**
   * Adds the key that the last search of any table missed, at position `size`, which must be below `capacity`. If it
   * throws, nothing has changed.
   */
  add(miss: number): number {
    const { entries, size } = this;
    const grown = size < this.maxFill ? undefined : new Int32Array(this.slotsToHold(size + 1));
    const hash = missed[HASH]!;
    const count = missed[WORD_COUNT]!;
    if (count === 0) {
      entries[2 * size] = missed[0]!;
      entries[2 * size + 1] = missed[1]!;
    } else {
      entries[2 * size] = hash;
      entries[2 * size + 1] = this.storeWords(packed.words, count);
      releasePacked();
    }
    this.size = size + 1;
    if (grown) this.refill(grown);
    else this.slots[~miss] = (hash & ~this.mask) | (size + 1);
    return size;
  }

  /** Removes the key at a position. The last key takes that position. */
  erase(position: number): void {
    const { slots, mask } = this;
    const last = this.size - 1;
    let gap = this.slotOf(position);
    let probes = 0;
    for (let next = (gap + 1) & mask; slots[next] !== 0 && probes++ <= this.probeLimit; next = (next + 1) & mask) {
      const word = slots[next]!;
      // An entry may fill the gap unless its home slot lies after the gap, counting round the table.
      if (((next - this.hashAt((word & mask) - 1)) & mask) < ((next - gap) & mask)) continue;
      slots[gap] = word;
      gap = next;
    }
    slots[gap] = 0;
    if (position < last) slots[this.slotOf(last)]! -= last - position;
    this.remove(position);
    if (probes > this.probeLimit) this.defend();
  }

  /** Removes every key, and keeps the storage. */
  override clear(): void {
    this.slots.fill(0);
    super.clear();
  }

  /** Takes the options of a constructor. */
  configure({ expected, loadFactor = this.loadFactor }: HashOptions): void {
    this.loadFactor = loadFactor;
    if (expected !== undefined) this.minSlots = slotsFor(expected, loadFactor, this.limits.slots);
  }

  /** The capacity to `resize` to when it is reached. */
  nextCapacity(): number {
    this.slotsToHold(this.size + 1);
    const { slots, entries } = this.limits;
    return grownCapacity(this.capacity, this.size + 1, Math.min(entries, maxFillFor(slots, this.loadFactor)));
  }

  /** Makes slots for `capacity` keys. */
  reserve(capacity: number): void {
    checkCount(capacity, "The capacity");
    if (capacity <= this.maxFill) return;
    checkLimit(capacity, this.limits.entries);
    this.refill(new Int32Array(this.slotsToHold(capacity)));
  }

  /** Gives back the slots that its keys, or `capacity` keys, do not need, and the arena's spare room. */
  trim(capacity: number): void {
    checkCount(capacity, "The capacity");
    this.trimArena();
    if (capacity >= this.maxFill) return;
    const slots = slotsFor(Math.max(capacity, this.size), this.loadFactor, this.limits.slots);
    if (slots <= this.mask) this.refill(new Int32Array(slots));
  }

  /** How many keys half of the slots can hold. */
  halfFill(): number {
    return maxFillFor((this.mask + 1) / 2, this.loadFactor);
  }

  /** The bytes of its arrays. */
  override memoryUsage(): number {
    return super.memoryUsage() + (this.mask === 0 ? 0 : this.slots.byteLength);
  }

  /** A copy in memory of its own. */
  clone(): StringTable {
    const copy = this.emptyCopy();
    if (this.mask === 0) return copy;
    copy.useSlots(new Int32Array(this.slots));
    copy.secret = this.secret;
    copy.resize(this.capacity);
    copy.copyKeys(this);
    return copy;
  }

  /** An empty table with the same options. */
  emptyCopy(): StringTable {
    const copy = new StringTable(this.limits);
    copy.loadFactor = this.loadFactor;
    copy.minSlots = this.minSlots;
    return copy;
  }

  /** What a message to another thread holds. Clones have one secret between them, so it goes as a copy. */
  exportState(): WorkerState {
    const { secret } = this;
    return {
      stores: [this.slots, this.entries, this.arena, new Int32Array(secret)],
      numbers: [this.size, this.used, this.garbage, this.loadFactor, this.minSlots],
      owned: this.mask > 0,
    };
  }

  /** Gives an empty table what `exportState` gave. */
  importState(stores: Int32Array[], numbers: number[], shared: boolean): void {
    const [slots, entries, arena, secret] = stores as [Int32Array, Int32Array, Int32Array, Int32Array];
    const [size, used, garbage, loadFactor, minSlots] = numbers as [number, number, number, number, number];
    this.minSlots = checkTableMessage(slots.length, size, loadFactor, minSlots, this.limits.slots);
    checkMessage(entries.length <= 2 * this.limits.slots, "number of keys");
    checkMessage(secret.length === 0 || secret.length === 2, "hash");
    this.loadFactor = loadFactor;
    if (slots.length > 1) this.useSlots(slots);
    if (secret.length > 0) this.secret = new Int32Array(secret);
    this.importKeys(entries, arena, size, used, garbage);
    this.shared = shared;
  }

  private findPacked(length: number): number {
    const { words } = packed;
    if (length <= SHORT_BYTES) return this.findShort(words[0]!, length < 4 ? -1 : words[1]!);
    const { slots, mask, entries, probeLimit } = this;
    const count = (length >> 2) + 1;
    const hash = this.hashOfLong(words, 0, count);
    let slot = hash & mask;
    for (let probes = 0, twins = 0; probes <= probeLimit && twins < MAX_TWINS; probes++) {
      const word = slots[slot]!;
      if (word === 0) {
        missed[HASH] = hash;
        missed[WORD_COUNT] = count;
        return ~slot;
      }
      const position = (word & mask) - 1;
      if (((word ^ hash) & ~mask) === 0 && entries[2 * position] === hash && isReference(entries[2 * position + 1]!)) {
        if (this.holdsWords(entries[2 * position + 1]! - REFERENCE_BASE, words, count)) return position;
        twins++;
      }
      slot = (slot + 1) & mask;
    }
    if (this.shared) return -1;
    this.defend();
    return this.findPacked(length);
  }

  private findShort(low: number, high: number): number {
    const { slots, mask, entries } = this;
    const hash = this.hashOfShort(low, high);
    let slot = hash & mask;
    for (let probes = 0; probes <= this.probeLimit; probes++) {
      const word = slots[slot]!;
      if (word === 0) {
        missed[0] = low;
        missed[1] = high;
        missed[HASH] = hash;
        missed[WORD_COUNT] = 0;
        return ~slot;
      }
      if (((word ^ hash) & ~mask) === 0) {
        const position = (word & mask) - 1;
        if (entries[2 * position] === low && entries[2 * position + 1] === high) return position;
      }
      slot = (slot + 1) & mask;
    }
    if (this.shared) return -1;
    this.defend();
    return this.findShort(low, high);
  }

  private hashOfShort(low: number, high: number): number {
    if (this.secret === NO_WORDS) return hashShort(low, high);
    shortKey[0] = low;
    shortKey[1] = high;
    return hashKeyed(shortKey, 0, 2, this.secret);
  }

  private hashOfLong(words: Int32Array, at: number, count: number): number {
    return this.secret === NO_WORDS ? hashWords(words, at, count) : hashKeyed(words, at, count, this.secret);
  }

  private hashAt(position: number): number {
    const first = this.entries[2 * position]!;
    const second = this.entries[2 * position + 1]!;
    return isReference(second) ? first : this.hashOfShort(first, second);
  }

  private slotOf(position: number): number {
    const { slots, mask } = this;
    let slot = this.hashAt(position) & mask;
    for (let probes = 0; (slots[slot]! & mask) !== position + 1 && probes <= mask; probes++) slot = (slot + 1) & mask;
    return slot;
  }

  private slotsToHold(count: number): number {
    const slots = slotsFor(count, this.loadFactor, this.limits.slots);
    return this.mask === 0 ? Math.max(slots, this.smallestSlots()) : slots;
  }

  /** The size that deletions never take the table below. */
  private smallestSlots(): number {
    return this.minSlots || defaultSlots(this.loadFactor, this.limits.slots);
  }

  private useSlots(slots: Int32Array): void {
    this.slots = slots;
    this.mask = (slots.length - 1) | 0;
    this.probeLimit = probeLimitFor(slots.length, this.loadFactor);
    this.maxFill = maxFillFor(slots.length, this.loadFactor) | 0;
    this.minFill = slots.length > this.smallestSlots() ? this.maxFill >> 2 : 0;
  }

  private refill(slots: Int32Array): void {
    this.useSlots(slots);
    if (!this.fillSlots()) this.defend();
  }

  /** Puts every position into slots that are all free, and gives up if keys collide. */
  private fillSlots(): boolean {
    const { slots, mask, size, probeLimit } = this;
    for (let position = 0; position < size; position++) {
      const hash = this.hashAt(position);
      let slot = hash & mask;
      for (let probes = 0; slots[slot] !== 0; slot = (slot + 1) & mask) if (++probes > probeLimit) return false;
      slots[slot] = (hash & ~mask) | (position + 1);
    }
    return true;
  }

  /** Hashes every key again, under a new secret. */
  private defend(): void {
    const { entries, arena } = this;
    for (let attempt = 0; attempt < MAX_SEEDS; attempt++) {
      this.secret = newSecret();
      for (let i = 0; i < 2 * this.size; i += 2) {
        if (!isReference(entries[i + 1]!)) continue;
        const at = entries[i + 1]! - REFERENCE_BASE;
        entries[i] = this.hashOfLong(arena, at, wordCount(arena, at));
      }
      this.slots.fill(0);
      if (this.fillSlots()) return;
    }
    throw damagedTable();
  }
}
