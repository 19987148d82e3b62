import { damagedTable } from "../../core/errors.js";
import { MAX_SEEDS, probeLimitFor } from "../../core/hashing/sizing.js";
import { checkMessage, isUpTo, type WorkerState } from "../../core/messages.js";
import { isSparse, NO_WORDS, newWords, recycleWords, resizedWords } from "../words.js";
import { isReference, KeyArena, REFERENCE_BASE } from "./arena.js";
import { hashKeyed, hashShort, newSecret } from "./hashes.js";
import { type PackedKey, wordCount } from "./packing.js";

/** So many keys with one whole hash do not occur by chance. */
const MAX_TWINS = 8;

/**
 * Keeps packed keys, and finds their positions by linear probing. A slot is 0 if it is free. Otherwise its bits within
 * `mask` are a position plus one, and the rest are those of the key's hash, so most probes never read a key. The entry
 * of a long key starts with its whole hash.
 *
 * Positions do not depend on the hash. When keys collide, it takes a keyed hash and refills its slots in place.
 */
export class PackedIndex extends KeyArena {
  /** See `keepShapes`. */
  static readonly specimen = /* @__PURE__ */ new PackedIndex(0);

  slots = NO_WORDS;
  private mask = 0;
  private probeLimit = 0;
  /** The key of the keyed hash, once the quick one has failed. */
  private secret: Int32Array | undefined = undefined;
  /** Whether other threads read the arrays. Such an index keeps its hash: no key lies past the limit. */
  private isShared = false;

  /** The position of a key, or -1. */
  find(key: PackedKey): number {
    return key.count === 0 ? this.findShort(key) : this.findLong(key);
  }

  /** Replaces the key at a position, or adds one at `size`. The key must be absent. If it throws, nothing has changed. */
  store(position: number, key: PackedKey): void {
    const { entries } = this;
    const { words, count } = key;
    const hash = this.hashOf(key);
    const second = count === 0 ? words[1]! : this.storeWords(words, count);
    const isNew = position === this.size;
    const old = entries[2 * position + 1]!;
    const isClustered = !isNew && this.unplace(position);
    entries[2 * position] = count === 0 ? words[0]! : hash;
    entries[2 * position + 1] = second;
    if (isNew) this.size++;
    else this.discard(old);
    if (isClustered || !this.place(position, hash)) this.defend();
  }

  override remove(position: number): void {
    const last = this.size - 1;
    const isClustered = this.unplace(position);
    if (position < last) this.slots[this.slotOf(last)]! -= last - position;
    super.remove(position);
    if (isClustered) this.defend();
  }

  override clear(): void {
    const { slots, mask, size } = this;
    if (isSparse(size, slots)) {
      for (let position = 0; position < size; position++) {
        for (let slot = this.hashAt(position) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) slots[slot] = 0;
      }
    } else {
      slots.fill(0);
    }
    super.clear();
  }

  /** Moves to other arrays, or changes nothing if they cannot be allocated. Keys keep their positions. */
  resize(capacity: number, slotCount: number, loadFactor: number): void {
    const slots = slotCount === this.slots.length ? this.slots : newWords(slotCount);
    const { entries } = this;
    this.entries = resizedWords(entries, 2 * capacity);
    recycleWords(entries);
    if (slots === this.slots) return;
    recycleWords(this.slots);
    this.useSlots(slots, probeLimitFor(slotCount, loadFactor));
    if (!this.placeAll()) this.defend();
  }

  copy(): PackedIndex {
    const copy = new PackedIndex(4 * this.maxWords);
    copy.useSlots(resizedWords(this.slots), this.probeLimit);
    copy.secret = this.secret;
    copy.copyKeys(this);
    return copy;
  }

  override memoryUsage(): number {
    return super.memoryUsage() + this.slots.byteLength;
  }

  /** Copies have one secret between them, so it goes as a copy. */
  override exportTo(state: WorkerState): void {
    state.stores.push(this.slots, new Int32Array(this.secret ?? NO_WORDS));
    state.numbers.push(this.probeLimit);
    super.exportTo(state);
  }

  /** Takes what `exportTo` added off the front of both arrays. The caller checks the sizes against each other. */
  importFrom(stores: ArrayBufferView[], numbers: number[], isShared: boolean): void {
    const [slots, secret] = stores.splice(0, 2) as [Int32Array, Int32Array];
    const probeLimit = numbers.shift()!;
    checkMessage(
      probeLimit > 0 && isUpTo(probeLimit, slots.length) && (secret.length === 0 || secret.length === 2),
      "hash",
    );
    this.useSlots(slots, probeLimit | 0);
    if (secret.length > 0) this.secret = new Int32Array(secret);
    this.isShared = isShared;
    this.importKeys(stores, numbers);
  }

  private findShort(key: PackedKey): number {
    const { slots, mask, entries } = this;
    const { words } = key;
    const hash = this.hashOf(key);
    for (let slot = hash & mask, left = this.probeLimit; left >= 0; slot = (slot + 1) & mask, left--) {
      const word = slots[slot]!;
      if (word === 0) return -1;
      if (((word ^ hash) & ~mask) !== 0) continue;
      const position = (word & mask) - 1;
      if (entries[2 * position] === words[0] && entries[2 * position + 1] === words[1]) return position;
    }
    return this.findDefended(key);
  }

  private findLong(key: PackedKey): number {
    const { slots, mask, entries } = this;
    const hash = this.hashOf(key);
    for (let slot = hash & mask, left = this.probeLimit, twins = 0; left >= 0; slot = (slot + 1) & mask, left--) {
      const word = slots[slot]!;
      if (word === 0) return -1;
      if (((word ^ hash) & ~mask) !== 0) continue;
      const position = (word & mask) - 1;
      const reference = entries[2 * position + 1]!;
      if (entries[2 * position] !== hash || !isReference(reference)) continue;
      if (this.holdsWords(reference - REFERENCE_BASE, key.words, key.count)) return position;
      if (++twins === MAX_TWINS) break;
    }
    return this.findDefended(key);
  }

  /** Goes on with a search that has met more collisions than chance gives. */
  private findDefended(key: PackedKey): number {
    if (this.isShared) return -1;
    this.defend();
    return this.find(key);
  }

  private hashOf(key: PackedKey): number {
    return this.secret === undefined ? key.hash : hashKeyed(key.words, 0, key.count || 2, this.secret);
  }

  private hashAt(position: number): number {
    const { entries, secret } = this;
    const first = entries[2 * position]!;
    const second = entries[2 * position + 1]!;
    if (isReference(second)) return first;
    return secret === undefined ? hashShort(first, second) : hashKeyed(entries, 2 * position, 2, secret);
  }

  private slotOf(position: number): number {
    const { slots, mask } = this;
    let slot = this.hashAt(position) & mask;
    for (let probes = 0; (slots[slot]! & mask) !== position + 1 && probes <= mask; probes++) slot = (slot + 1) & mask;
    return slot;
  }

  private useSlots(slots: Int32Array, probeLimit: number): void {
    this.slots = slots;
    this.mask = (slots.length - 1) | 0;
    this.probeLimit = probeLimit;
  }

  /** Gives a position a slot, unless keys collide. */
  private place(position: number, hash: number): boolean {
    const { slots, mask } = this;
    let slot = hash & mask;
    for (let left = this.probeLimit; slots[slot] !== 0; slot = (slot + 1) & mask) if (--left < 0) return false;
    slots[slot] = (hash & ~mask) | (position + 1);
    return true;
  }

  /** Frees the slot of a position. Tells whether its run was too long to close up, which only `defend` can mend. */
  private unplace(position: number): boolean {
    const { slots, mask } = this;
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
    return probes > this.probeLimit;
  }

  private placeAll(): boolean {
    for (let position = 0; position < this.size; position++) {
      if (!this.place(position, this.hashAt(position))) return false;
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
        entries[i] = hashKeyed(arena, at, wordCount(arena, at), this.secret);
      }
      this.slots.fill(0);
      if (this.placeAll()) return;
    }
    throw damagedTable();
  }
}
