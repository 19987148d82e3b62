import { elementsOf } from "../api/elements.js";
import { AbstractSet } from "../api/set.js";
import { bindCallback, isArray } from "../core/checks.js";
import { ConcurrentModificationError } from "../core/errors.js";

/** How many of `total` random elements the fullest of `shards` may get: six standard deviations over the mean. */
export function roomyShare(total: number, shards: number): number {
  return Math.ceil(total / shards + 6 * Math.sqrt(total / shards));
}

/** A set that is the union of disjoint ordinary sets, its shards, so that it is not bound by the largest table. */
export abstract class AbstractBigSet<T, A, Shard extends AbstractSet<T, A>> extends AbstractSet<T, A> {
  /** Never empty. The array is replaced, and never changed, when shards come or go. */
  protected abstract shards: readonly Shard[];
  protected abstract count: number;
  /** Counts what a loop cannot follow. Deletions are left to the loops of the shards. */
  protected abstract additions: number;

  protected abstract override emptyCopy(): AbstractBigSet<T, A, Shard>;

  /** Removes every element, and keeps the tables. */
  clear(): void {
    for (const shard of this.shards) shard.clear();
    this.count = 0;
  }

  /** A copy with the same options and the same order. @reads */
  clone(): this {
    const copy = this.emptyCopy();
    copy.shards = this.shards.map((shard) => shard.clone() as Shard);
    copy.count = this.count;
    return copy as this;
  }

  /** The bytes of its tables. @reads */
  memoryUsage(): number {
    return this.shards.reduce((bytes, shard) => bytes + shard.memoryUsage(), 0);
  }

  /** Adds values, and tells whether any was new. If it throws on an array, nothing has changed. */
  override addAll(values: Iterable<T> | A): boolean {
    if (!isArray(values)) return super.addAll(values);
    const { elementType, count } = this;
    elementType.pack(values as ArrayLike<T>);
    const added = new Uint8Array(values.length);
    try {
      this.addArray(values as ArrayLike<T>, added);
    } catch (error) {
      let index = 0;
      for (const value of elementsOf(elementType, values)) if (added[index++]) this.delete(value);
      throw error;
    }
    return this.count !== count;
  }

  /** Calls back with each element. */
  override forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    const { shards, additions } = this;
    const step = (value: T): void => {
      visit(value, value, this);
      this.checkLoop(shards, additions);
    };
    for (const shard of shards) shard.forEach(step);
  }

  /** Adds the elements of a checked array, and flags those that were new. */
  protected addArray(values: ArrayLike<T>, added: Uint8Array): void {
    let index = 0;
    for (const value of elementsOf(this.elementType, values)) added[index++] = +this.tryAdd(value);
  }

  /** Refuses to go on with a loop that began in another state. */
  protected checkLoop(shards: readonly Shard[], additions: number): void {
    if (this.additions !== additions || this.shards !== shards) throw new ConcurrentModificationError();
  }
}
