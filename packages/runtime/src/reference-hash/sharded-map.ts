import { ConcurrentModificationError } from "../core/errors.js";
import { CollectionIterator, type EntryPart } from "../core/iterator.js";

/** What V8's `Map` takes for each entry that it has room for: key, value, chain and half a bucket, 8 bytes each. */
const BYTES_PER_ENTRY = 28;

/** One link of the chain. */
interface Shard<K, V> {
  readonly map: Map<K, V>;
  next: Shard<K, V> | undefined;
  limit: number;
}

/**
 * A `Map` without the engine's cap: a chain of them, of which the next is opened only when the others are full. Only
 * the engine can hash an object by identity without changing it or leaning on a `WeakMap`, which is slow when large.
 */
export class ShardedMap<K, V> {
  // The chain is its own first link, which saves every look-up a load.
  readonly map = new Map<K, V>();
  next: Shard<K, V> | undefined = undefined;
  /**
   * The size up to which the engine is sure to take a new key. Deleted entries count against its cap until it
   * rebuilds, which it does without growing only when they fill half the table.
   */
  limit = 0;
  /** Goes up when a new key goes, or may later go, into a map that a loop could have passed. */
  backfills = 0;
  private cap = 0;

  /** `cap` is the most entries that one `Map` can hold. */
  constructor(cap: number) {
    this.limit = cap;
    this.cap = cap;
  }

  get size(): number {
    let size = this.map.size;
    for (let shard = this.next; shard; shard = shard.next) size += shard.map.size;
    return size;
  }

  get(key: K): V | undefined {
    const { map, next } = this;
    const value = map.get(key);
    return next === undefined || value !== undefined ? value : this.holder(key, next)?.map.get(key);
  }

  has(key: K): boolean {
    const { map, next } = this;
    return map.has(key) || (next !== undefined && this.holder(key, next) !== undefined);
  }

  set(key: K, value: V): void {
    const { map, next, limit } = this;
    if (next === undefined && map.size < limit) map.set(key, value);
    else (this.holder(key, this) ?? this.withRoom()).map.set(key, value);
  }

  delete(key: K): boolean {
    for (let shard: Shard<K, V> | undefined = this; shard; shard = shard.next) {
      if (!shard.map.delete(key)) continue;
      if (shard.limit > this.cap / 2) shard.limit--;
      return true;
    }
    return false;
  }

  clear(): void {
    for (let shard: Shard<K, V> | undefined = this; shard; shard = shard.next) shard.map.clear();
    this.limit = this.cap;
    this.trim();
  }

  /** Drops the empty maps at the end of the chain. */
  trim(): void {
    let last: Shard<K, V> = this;
    for (let shard = last.next; shard; shard = shard.next) if (shard.map.size > 0) last = shard;
    if (last.next) this.backfills++;
    last.next = undefined;
  }

  /** Sets every entry of another. */
  setAll(source: ShardedMap<K, V>): void {
    source.forEach((value, key) => {
      this.set(key, value);
    });
  }

  forEach(visit: (value: V, key: K) => void): void {
    const { backfills } = this;
    for (let shard: Shard<K, V> | undefined = this; shard; shard = shard.next) shard.map.forEach(visit);
    this.checkLoop(backfills);
  }

  iterate<T>(part: EntryPart): MapIterator<T> {
    return new ShardIterator<T, K, V>(this, part);
  }

  /** An estimate, since the engine does not tell. */
  memoryUsage(): number {
    let bytes = 0;
    for (let shard: Shard<K, V> | undefined = this; shard; shard = shard.next) {
      if (shard.map.size > 0) bytes += BYTES_PER_ENTRY * Math.max(4, 2 ** Math.ceil(Math.log2(shard.map.size)));
    }
    return bytes;
  }

  /** Ends a loop, which fails if it may have missed a key that was added meanwhile. */
  checkLoop(backfills: number): void {
    if (this.backfills !== backfills && this.size > 0) throw new ConcurrentModificationError();
  }

  private holder(key: K, from: Shard<K, V>): Shard<K, V> | undefined {
    let shard: Shard<K, V> | undefined = from;
    while (shard && !shard.map.has(key)) shard = shard.next;
    return shard;
  }

  private withRoom(): Shard<K, V> {
    let shard: Shard<K, V> = this;
    while (shard.map.size >= shard.limit) {
      shard.next ??= new ShardedMap(this.cap);
      shard = shard.next;
    }
    if (shard.next) this.backfills++;
    return shard;
  }
}

class ShardIterator<T, K, V> extends CollectionIterator<T> {
  declare private readonly owner: ShardedMap<K, V>;
  declare private readonly part: EntryPart;
  declare private shard: Shard<K, V> | undefined;
  declare private inner: Iterator<unknown, undefined>;
  private backfills = 0;

  constructor(owner: ShardedMap<K, V>, part: EntryPart) {
    super();
    this.owner = owner;
    this.part = part;
    this.backfills = owner.backfills;
    this.enter(owner);
  }

  override next(): IteratorResult<T, undefined> {
    let result = this.inner.next();
    while (result.done && this.leave()) result = this.inner.next();
    return result as IteratorResult<T, undefined>;
  }

  private enter(shard: Shard<K, V>): void {
    const { map } = shard;
    this.shard = shard;
    this.inner = this.part === "key" ? map.keys() : this.part === "value" ? map.values() : map.entries();
  }

  /** Goes on to the next map, if there is one. */
  private leave(): boolean {
    const { shard } = this;
    this.shard = undefined;
    if (shard?.next) this.enter(shard.next);
    else if (shard) this.owner.checkLoop(this.backfills);
    return this.shard !== undefined;
  }
}
