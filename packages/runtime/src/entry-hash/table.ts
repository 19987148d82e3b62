import { checkCount } from "../core/checks.js";
import { ConcurrentModificationError, damagedTable } from "../core/errors.js";
import type { HashOptions } from "../core/options.js";
import { secretSeed } from "../core/hashing/secret.js";
import { DEFAULT_LOAD_FACTOR, defaultSlots, maxFillFor, slotsFor } from "../core/hashing/sizing.js";
import { checkMessage, checkTableMessage, type WorkerState } from "../core/messages.js";

/** The hash of an entry that its collection finds by other means, and that is left out of the index. */
export const UNINDEXED = 0;

/** The index of every table that has allocated nothing: one slot, always empty. */
const NO_SLOTS = /* @__PURE__ */ new Int32Array(1);

/** A well-mixed hash as an `EntryTable` takes it: 31 bits, and never `UNINDEXED`. */
export function entryHash(hash: number): number {
  return hash >>> 1 || 1;
}

/** Gives entry numbers in turn, then -1. */
export interface EntryWalk {
  advance(): number;
}

/**
 * The part of a hash table that knows no key or value. Entries are numbered from 0 to `count - 1`, and the collection
 * keeps their keys and values in arrays; removing one gives its number to the last. The hash of each is kept, so only
 * a look-up runs a user's code. The order owes nothing to the hashes, so the seed can be a secret from the start.
 */
export class EntryTable {
  /**
   * The entries whose hashes pick one slot form a chain, which starts there and goes on through `chain`. A link is 0,
   * or an entry number plus one under the high bits of its hash, and negative if more may follow. So most misses read
   * one word, and adding takes no branch: with linear probing, mispredicted branches took most of an eviction's time.
   */
  slots: Int32Array = NO_SLOTS;
  chain: Int32Array = NO_SLOTS;
  hashes: Int32Array = NO_SLOTS;
  mask = 0;
  seed = secretSeed();
  count = 0;
  /** How many entries there is room for. */
  capacity = 0;
  /** With fewer entries than this, the table should halve. */
  minFill = 0;
  minSlots = 0;
  loadFactor = DEFAULT_LOAD_FACTOR;
  maxSlots = 0;

  /** Goes up by one with each change to the keys or their order. */
  version = 0;
  /** The same without the appends, which disturb no loop. */
  disturbances = 0;
  /** The entry that the latest disturbance removed, or -1 if it did something else. */
  removed = -1;

  constructor(maxSlots: number) {
    this.maxSlots = maxSlots;
  }

  /** Applies a constructor's options, and allocates nothing. */
  configure({ expected, loadFactor = this.loadFactor }: HashOptions): void {
    this.loadFactor = loadFactor;
    if (expected !== undefined) this.minSlots = this.slotsFor(expected);
  }

  /** The slots to grow to for `capacity` entries, or 0 if they fit. */
  slotsToGrow(capacity: number): number {
    checkCount(capacity, "The capacity");
    if (capacity <= this.capacity) return 0;
    return Math.max(this.slotsFor(capacity), this.mask === 0 ? this.smallestSlots() : 0);
  }

  /** The slots to shrink to for the entries, or for `capacity` if that is more; 0 if there is nothing to gain. */
  slotsToTrim(capacity: number): number {
    checkCount(capacity, "The capacity");
    if (capacity >= this.capacity) return 0;
    const slots = this.slotsFor(Math.max(capacity, this.count));
    return slots <= this.mask ? slots : 0;
  }

  /** How many entries a table of `slots` slots has room for. */
  capacityOf(slots: number): number {
    return maxFillFor(slots, this.loadFactor) | 0;
  }

  /** Moves to an index of another size, or changes nothing if that cannot be allocated. Entries keep their numbers. */
  resize(slots: number): void {
    const capacity = this.capacityOf(slots);
    const hashes = new Int32Array(capacity);
    hashes.set(this.hashes.subarray(0, this.count));
    const chain = new Int32Array(capacity);
    this.useIndex(new Int32Array(slots), chain, hashes);
    for (let entry = 0; entry < this.count; entry++) this.index(entry, hashes[entry]!);
  }

  /** Adds the entry numbered `count`, for which there must be room. */
  append(hash: number): void {
    this.index(this.count++, hash);
    this.version = (this.version + 1) | 0;
  }

  /** Removes an entry, and gives its number to the one with the highest. */
  remove(entry: number): void {
    const last = --this.count;
    this.unindex(entry);
    if (entry !== last) {
      const hash = this.hashes[last]!;
      this.hashes[entry] = hash;
      if (hash !== UNINDEXED) this.redirect(last, hash, this.linkTo(entry, hash, this.chain[last]!));
    }
    this.disturb(entry);
  }

  clear(): void {
    this.slots.fill(0);
    this.count = 0;
    this.disturb(-1);
  }

  /** Takes the entries of a table that has as many slots. */
  copyFrom(source: this): void {
    this.slots.set(source.slots);
    this.chain.set(source.chain);
    this.hashes.set(source.hashes);
    this.seed = source.seed;
    this.count = source.count;
  }

  memoryUsage(): number {
    return this.mask === 0 ? 0 : this.slots.byteLength + this.chain.byteLength + this.hashes.byteLength;
  }

  /** What a message to another thread holds. */
  exportState(): WorkerState {
    return {
      stores: [this.slots, this.chain, this.hashes],
      numbers: [this.count, this.seed, this.loadFactor, this.minSlots],
      owned: this.mask > 0,
    };
  }

  /** Gives an empty table what `exportState` gave, and takes that off the front of both arrays. */
  importState(stores: ArrayBufferView[], numbers: number[]): void {
    const [slots, chain, hashes] = stores.splice(0, 3) as [Int32Array, Int32Array, Int32Array];
    const [count, seed, loadFactor, minSlots] = numbers.splice(0, 4) as [number, number, number, number];
    this.minSlots = checkTableMessage(slots.length, count, loadFactor, minSlots, this.maxSlots);
    checkMessage((seed | 0) === seed, "numbers");
    this.loadFactor = loadFactor;
    if (slots.length === 1) return;
    const capacity = this.capacityOf(slots.length);
    checkMessage(chain.length === capacity && hashes.length === capacity, "index size");
    this.useIndex(slots, chain, hashes);
    this.seed = seed | 0;
    this.count = count | 0;
  }

  /** Becomes empty without touching its arrays. */
  dropState(): void {
    this.useIndex(NO_SLOTS, NO_SLOTS, NO_SLOTS);
    this.count = 0;
    this.disturb(-1);
  }

  walk(): EntryWalk {
    return new NumberWalk(this);
  }

  /** Whether all that disturbed the table since `disturbances` was read is the removal of `entry`. */
  onlyRemoved(entry: number, disturbances: number): boolean {
    return entry >= 0 && this.removed === entry && this.disturbances === ((disturbances + 1) | 0);
  }

  protected disturb(removed: number): void {
    this.removed = removed;
    this.version = (this.version + 1) | 0;
    this.disturbances = (this.disturbances + 1) | 0;
  }

  protected index(entry: number, hash: number): void {
    const { slots, mask } = this;
    this.hashes[entry] = hash;
    if (hash === UNINDEXED) return;
    slots[hash & mask] = this.linkTo(entry, hash, slots[hash & mask]!);
  }

  protected unindex(entry: number): void {
    const hash = this.hashes[entry]!;
    if (hash !== UNINDEXED) this.redirect(entry, hash, this.chain[entry]!);
  }

  /** Puts `next` after an entry, and gives the link that leads to that entry. */
  private linkTo(entry: number, hash: number, next: number): number {
    this.chain[entry] = next;
    // Any number but 0 has the sign bit in itself or in its negation.
    return ((next | (0 - next)) & (1 << 31)) | (hash & ~this.mask) | (entry + 1);
  }

  /** Replaces the link that leads to an entry. */
  private redirect(entry: number, hash: number, link: number): void {
    const { slots, chain, mask } = this;
    let before = (slots[hash & mask]! & mask) - 1;
    if (before === entry) {
      slots[hash & mask] = link;
      return;
    }
    for (let left = mask; (chain[before]! & mask) !== entry + 1; before = (chain[before]! & mask) - 1) {
      if (--left <= 0) throw damagedTable();
    }
    chain[before] = link;
  }

  private useIndex(slots: Int32Array, chain: Int32Array, hashes: Int32Array): void {
    this.slots = slots;
    this.chain = chain;
    this.hashes = hashes;
    this.mask = (slots.length - 1) | 0;
    this.capacity = this.capacityOf(slots.length);
    this.minFill = slots.length > this.smallestSlots() ? this.capacity >> 2 : 0;
  }

  private slotsFor(entries: number): number {
    return slotsFor(entries, this.loadFactor, this.maxSlots);
  }

  /** The size that deletions never take the table below. */
  private smallestSlots(): number {
    return this.minSlots || defaultSlots(this.loadFactor, this.maxSlots);
  }
}

/** Counts upward. When the current entry is removed, one that is still to be seen takes its number. */
class NumberWalk implements EntryWalk {
  declare private readonly table: EntryTable;
  private disturbances = 0;
  private current = -1;
  private finished = false;

  constructor(table: EntryTable) {
    this.table = table;
    this.disturbances = table.disturbances;
  }

  advance(): number {
    const { table } = this;
    if (this.finished) return -1;
    if (table.disturbances === this.disturbances) this.current++;
    else if (table.count === 0) this.current = 0;
    else if (table.onlyRemoved(this.current, this.disturbances)) this.disturbances = table.disturbances;
    else throw new ConcurrentModificationError();
    this.finished = this.current >= table.count;
    return this.finished ? -1 : this.current;
  }
}

/** How often a look-up starts again because `equals` changed the table, before it gives up. */
const MAX_RESTARTS = 8;

/** The count of a look-up's restarts after one more. */
export function restarted(restarts: number): number {
  if (restarts < MAX_RESTARTS) return restarts + 1;
  throw new ConcurrentModificationError("The equals of a key keeps changing the collection that is comparing it");
}
