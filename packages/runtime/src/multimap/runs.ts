// Each key of a multimap has a number, and under that a run: a range of one store, which holds its values in order.
// A run that outgrows its room moves to the end of the store and doubles. A full store is packed into a new one.
import type { ElementType } from "../core/element-type.js";
import { ConcurrentModificationError } from "../core/errors.js";
import { checkMessage, isUpTo, type WorkerState } from "../core/messages.js";
import { allocate } from "../core/pool.js";
import { checkLimit, grownCapacity } from "../core/storage.js";

const NO_RUNS = /* @__PURE__ */ new Int32Array(0);

/** The least power of two that is at least `count`. */
const roomFor = (count: number): number => (count <= 1 ? count : 1 << (32 - Math.clz32(count - 1)));

/** The runs of a multimap, in a store of type `S`. Each method that allocates does so before it changes anything. */
export class Runs<S> {
  /** How many values there are. */
  size = 0;
  /**
   * For each number, its run's start and its count. The start is complemented if the run has no spare room; otherwise
   * the room is the next power of two. A free number has no values, and the next free one in place of its start.
   */
  table: Int32Array = NO_RUNS;
  store: S;
  /** These count the calls that add and those that remove, for loops. */
  additions = 0;
  removals = 0;
  private capacity = 0;
  private used = 0;
  /** How many numbers have been given out, and the first of those that are free again, or -1. */
  private numbers = 0;
  private firstFree = -1;
  /** What the latest removal took: a number, and an offset in its run, or -1 for all of it. */
  private removedId = -1;
  private removedOffset = -1;
  private readonly type: ElementType<unknown, unknown, S>;
  private readonly limit: number;
  private readonly newStore: (length: number) => S;

  constructor(type: ElementType<unknown, unknown, S>, limit: number, newStore: (length: number) => S) {
    this.type = type;
    this.limit = limit;
    this.newStore = newStore;
    this.store = type.empty;
  }

  startOf(id: number): number {
    const start = this.table[2 * id]!;
    return start ^ (start >> 31);
  }

  countOf(id: number): number {
    return this.table[2 * id + 1]!;
  }

  /** The number of a new, empty run. */
  open(): number {
    let id = this.firstFree;
    if (id >= 0) {
      this.firstFree = this.table[2 * id]!;
    } else {
      if (2 * this.numbers === this.table.length)
        this.resizeTable(grownCapacity(this.numbers, this.numbers + 1, this.limit));
      id = this.numbers++;
    }
    this.table[2 * id] = ~0;
    return id;
  }

  /** Frees a number, and forgets its values. */
  close(id: number): void {
    const [start, count] = [this.startOf(id), this.countOf(id)];
    this.release(start, start + count);
    this.size -= count;
    this.table[2 * id] = this.firstFree;
    this.table[2 * id + 1] = 0;
    this.firstFree = id;
    if (count > 0) this.noteRemoval(id, -1);
  }

  /** Lengthens a run by one, and gives the place for the value in `store`, which this may replace. */
  append(id: number): number {
    const { table } = this;
    const count = table[2 * id + 1]!;
    const start = table[2 * id]!;
    const hasRoom = start >= 0 && (count & (count - 1)) !== 0 && this.size < this.limit;
    const place = (hasRoom ? start : this.makeRoom(id, count)) + count;
    table[2 * id + 1] = count + 1;
    this.size++;
    this.additions = (this.additions + 1) | 0;
    return place;
  }

  /** Gives the start of the run. */
  private makeRoom(id: number, count: number): number {
    checkLimit(this.size + 1, this.limit);
    const start = count === 0 ? this.used : this.startOf(id);
    if (start + count === this.used && this.used < this.capacity) {
      // The last run grows where it is, so pairs that come key by key waste nothing.
      this.table[2 * id] = ~start;
      this.used++;
      return start;
    }
    const room = roomFor(count + 1);
    if (this.used + room > this.capacity) return this.repackFor(id);
    this.type.copy(this.store, start, this.store, this.used, count);
    this.release(start, start + count);
    this.table[2 * id] = this.used;
    this.used += room;
    return this.used - room;
  }

  /** Runs keep their spare room, and the store gains enough to pay for visiting them all. */
  private repackFor(growing: number): number {
    const { table } = this;
    const roomOf = (id: number): number => {
      const count = table[2 * id + 1]!;
      return id === growing ? roomFor(count + 1) : table[2 * id]! < 0 ? count : roomFor(count);
    };
    let needed = 0;
    for (let id = 0; id < this.numbers; id++) needed += roomOf(id);
    this.repack(Math.min(needed + Math.floor((needed + this.numbers) / 2) + 4, 2 * this.limit), roomOf, true);
    return this.startOf(growing);
  }

  /** Moves the runs to a new store. With `areRounded`, the room of each is its count or else a power of two. */
  private repack(capacity: number, roomOf: (id: number) => number, areRounded: boolean): void {
    const { table, type, store: old } = this;
    const store = capacity === 0 ? type.empty : this.newStore(capacity);
    let used = 0;
    for (let id = 0; id < this.numbers; id++) {
      const room = roomOf(id);
      if (room === 0) continue;
      type.copy(old, this.startOf(id), store, used, table[2 * id + 1]!);
      table[2 * id] = areRounded && room > table[2 * id + 1]! ? used : ~used;
      used += room;
    }
    this.store = store;
    this.capacity = capacity;
    this.used = used;
  }

  /** Replaces each number with the place for one more value of its run. All of them are then counted. */
  appendAll(ids: Int32Array): void {
    const { table } = this;
    const { length } = ids;
    checkLimit(this.size + length, this.limit);
    // Packing visits every run, which only a large batch pays for.
    if (4 * length < this.size + this.numbers) return void this.appendEach(ids);
    const gains = new Int32Array(this.numbers);
    for (let i = 0; i < length; i++) gains[ids[i]!]!++;
    this.repack(Math.max(this.size + length, this.capacity), (id) => table[2 * id + 1]! + gains[id]!, false);
    for (let i = 0; i < length; i++) ids[i] = ~table[2 * ids[i]!]! + table[2 * ids[i]! + 1]!++;
    this.size += length;
    this.additions = (this.additions + 1) | 0;
  }

  private appendEach(ids: Int32Array): void {
    let done = 0;
    try {
      for (; done < ids.length; done++) this.append(ids[done]!);
    } finally {
      for (let i = 0; i < done; i++) this.table[2 * ids[i]! + 1]!--;
      this.size -= done;
    }
    // A run may have moved for a later value, so the places are known only now.
    for (let i = 0; i < done; i++) ids[i] = this.startOf(ids[i]!) + this.table[2 * ids[i]! + 1]!++;
    this.size += done;
  }

  /** Removes a value of a run that has others. */
  remove(id: number, offset: number): void {
    const [start, count] = [this.startOf(id), this.countOf(id)];
    this.type.copy(this.store, start + offset + 1, this.store, start + offset, count - offset - 1);
    this.release(start + count - 1, start + count);
    this.table[2 * id + 1] = count - 1;
    this.size--;
    this.noteRemoval(id, offset);
  }

  private noteRemoval(id: number, offset: number): void {
    this.removals = (this.removals + 1) | 0;
    this.removedId = id;
    this.removedOffset = offset;
  }

  /**
   * Where a loop goes on that was to read the offset `next` of a run, when `removals` was as given; -1 if the run has
   * gone. It can follow one removal, and `clear`.
   */
  resume(removals: number, id: number, next: number): number {
    const { removedId, removedOffset } = this;
    if (this.size === 0) return -1;
    if (this.removals !== ((removals + 1) | 0)) throw new ConcurrentModificationError();
    if (removedId !== id || removedOffset >= next) return next;
    return removedOffset < 0 ? -1 : next - 1;
  }

  private release(from: number, to: number): void {
    if (Array.isArray(this.store)) this.store.fill(undefined, from, to);
  }

  clear(): void {
    this.release(0, this.used);
    this.table.fill(0, 0, 2 * this.numbers);
    this.size = this.used = this.numbers = 0;
    this.firstFree = -1;
    this.removals = (this.removals + 2) | 0;
  }

  ensureCapacity(capacity: number): void {
    checkLimit(capacity, this.limit);
    if (capacity - this.size > this.capacity - this.used) this.repack(capacity, (id) => this.countOf(id), false);
  }

  /** Leaves no room between the runs. They keep their numbers, unless all are free. */
  trim(capacity: number): void {
    if (this.size === 0) this.clear();
    this.repack(Math.max(this.size, Math.min(capacity, this.capacity)), (id) => this.countOf(id), false);
    if (2 * this.numbers < this.table.length) this.resizeTable(this.numbers);
  }

  private resizeTable(numbers: number): void {
    const table = allocate(Int32Array, 2 * numbers);
    table.set(this.table.subarray(0, 2 * this.numbers));
    this.table = table;
  }

  memoryUsage(): number {
    return this.table.byteLength + this.capacity * this.type.bytes;
  }

  copy(): Runs<S> {
    const copy: Runs<S> = Object.assign(new Runs(this.type, this.limit, this.newStore), this);
    copy.resizeTable(this.numbers);
    copy.repack(this.size, (id) => this.countOf(id), false);
    return copy;
  }

  /** Puts its own stores and numbers before those of the table of keys. */
  exportBefore(keys: WorkerState): WorkerState {
    const numbers = [this.size, this.used, this.numbers, this.firstFree, ...keys.numbers];
    return { stores: [this.table, this.store as ArrayBufferView, ...keys.stores], numbers, owned: true };
  }

  /** Takes what `exportBefore` added off the front of both arrays. */
  importFrom(stores: ArrayBufferView[], given: number[]): void {
    const [table, store] = stores.splice(0, 2) as [Int32Array, ArrayBufferView];
    const [size, used, numbers, firstFree] = given.splice(0, 4) as [number, number, number, number];
    const capacity = store.byteLength / this.type.bytes;
    checkMessage(isUpTo(capacity, 2 * this.limit) && isUpTo(used, capacity) && isUpTo(size, used), "number of values");
    checkMessage(
      table.length % 2 === 0 && isUpTo(numbers, table.length / 2) && isUpTo(firstFree + 1, numbers),
      "number of keys",
    );
    Object.assign(this, {
      table,
      store,
      capacity: capacity | 0,
      size: size | 0,
      used: used | 0,
      numbers: numbers | 0,
      firstFree: firstFree | 0,
    });
  }

  /** Becomes empty without touching the stores. */
  drop(): void {
    this.table = NO_RUNS;
    this.store = this.type.empty;
    this.capacity = 0;
    this.clear();
  }
}
