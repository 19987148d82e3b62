import { checkCount } from "../core/checks.js";
import { ConcurrentModificationError } from "../core/errors.js";
import type { HashOptions } from "../core/options.js";
import { secretSeed } from "../hashing/secret.js";
import { DEFAULT_LOAD_FACTOR, defaultSlots, maxFillFor, slotsFor } from "../hashing/sizing.js";

/** The hash of an entry that its collection finds by other means, and that is left out of the index. */
export const UNINDEXED = 0;

/** The index of every table that has allocated nothing: one slot, always free. */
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
  /** Linear probing. A slot is 0, or the bits of a hash above `mask` joined to an entry number plus one. */
  slots: Int32Array = NO_SLOTS;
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
    this.slots = new Int32Array(slots);
    this.hashes = hashes;
    this.mask = (slots - 1) | 0;
    this.capacity = capacity;
    this.minFill = slots > this.smallestSlots() ? capacity >> 2 : 0;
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
      if (hash !== UNINDEXED) this.slots[this.slotOf(last, hash)] = (hash & ~this.mask) | (entry + 1);
      this.hashes[entry] = hash;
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
    this.hashes.set(source.hashes);
    this.seed = source.seed;
    this.count = source.count;
  }

  memoryUsage(): number {
    return this.mask === 0 ? 0 : this.slots.byteLength + this.hashes.byteLength;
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
    let slot = hash & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~mask) | (entry + 1);
  }

  /** Frees an entry's slot, and moves later slots of its run back, so that no probe meets a gap. */
  protected unindex(entry: number): void {
    const { slots, hashes, mask } = this;
    const hash = hashes[entry]!;
    if (hash === UNINDEXED) return;
    let gap = this.slotOf(entry, hash);
    for (let next = (gap + 1) & mask; slots[next] !== 0; next = (next + 1) & mask) {
      const word = slots[next]!;
      // It may fill the gap unless its home slot lies after the gap, counting round the table.
      if (((next - hashes[(word & mask) - 1]!) & mask) < ((next - gap) & mask)) continue;
      slots[gap] = word;
      gap = next;
    }
    slots[gap] = 0;
  }

  private slotOf(entry: number, hash: number): number {
    const { slots, mask } = this;
    let slot = hash & mask;
    while ((slots[slot]! & mask) !== entry + 1) slot = (slot + 1) & mask;
    return slot;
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
