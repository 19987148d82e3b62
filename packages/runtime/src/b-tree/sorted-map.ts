import { BidirectionalIterator } from "../api/bidirectional.js";
import { AbstractMap } from "../api/map.js";
import type { Comparator } from "../core/options.js";
import { NO_NODE } from "./node-pool.js";
import type { TreeRange } from "./range.js";
import { TreeWalk } from "./walk.js";

/** What a B-tree map has beyond a map. A range view is a map of the same class over the same tree. */
export abstract class AbstractSortedMap<K, V, KA, VA> extends AbstractMap<K, V, KA, VA> {
  /** The part of the tree that this map shows. */
  protected abstract readonly range: TreeRange<K>;

  /** Removes the entry at a position. */
  protected abstract erase(position: number): void;

  protected abstract override emptyCopy(): this;

  /** A map of this class that shows a range. */
  protected abstract viewOf(range: TreeRange<K>): this;

  /** How many entries it holds. A view counts them in logarithmic time. @reads */
  get size(): number {
    return this.range.size;
  }

  /** The order of the keys, or `undefined` for their natural one. @reads */
  get comparator(): Comparator<K> | undefined {
    return this.range.tree.comparator;
  }

  /** The smallest key, or `undefined`. @reads */
  firstKey(): K | undefined {
    return this.range.keyOf(this.range.first());
  }

  /** The largest key, or `undefined`. @reads */
  lastKey(): K | undefined {
    return this.range.keyOf(this.range.last());
  }

  /** The largest key that is not above `key`, or `undefined`. @reads */
  floorKey(key: K): K | undefined {
    return this.range.below(key, true);
  }

  /** The smallest key that is not below `key`, or `undefined`. @reads */
  ceilingKey(key: K): K | undefined {
    return this.range.above(key, true);
  }

  /** The largest key below `key`, or `undefined`. @reads */
  lowerKey(key: K): K | undefined {
    return this.range.below(key, false);
  }

  /** The smallest key above `key`, or `undefined`. @reads */
  higherKey(key: K): K | undefined {
    return this.range.above(key, false);
  }

  /** How many keys are below `key`, which need not be present. @reads */
  rank(key: K): number {
    return this.range.rank(key);
  }

  /** The key that has `rank` keys below it. Throws out of range. @reads */
  keyAt(rank: number): K {
    return this.range.keyAt(rank);
  }

  /** Removes the smallest key, and returns its value or `undefined`. */
  removeFirst(): V | undefined {
    return this.take(this.range.first());
  }

  /** Removes the largest key, and returns its value or `undefined`. */
  removeLast(): V | undefined {
    return this.take(this.range.last());
  }

  /** A live view of the keys below `to`. @view */
  headMap(to: K): this {
    return this.viewOf(this.range.narrow(undefined, this.range.cut(to, false)));
  }

  /** A live view of the keys from `from` on. @view */
  tailMap(from: K): this {
    return this.viewOf(this.range.narrow(this.range.cut(from, false), undefined));
  }

  /** A live view of the keys from `from` on and below `to`. @view */
  subMap(from: K, to: K): this {
    return this.viewOf(this.range.narrow(this.range.cut(from, false), this.range.cut(to, false)));
  }

  /** An iterator over `[key, value]` pairs that moves both ways: at the start, or just after `fromKey`. @view */
  listIterator(fromKey?: K): BidirectionalIterator<[K, V]> {
    const { range } = this;
    return new BidirectionalIterator(
      new TreeWalk(range, fromKey),
      (position) => [range.tree.keyOf(position), this.valueAt(position)],
      (position) => this.erase(position),
    );
  }

  /** Removes every entry. A whole map keeps its storage. */
  clear(): void {
    this.range.clear();
  }

  /** A copy with the same options, in packed leaves. The copy of a view is a map of its own, without bounds. @reads */
  clone(): this {
    const copy = this.emptyCopy();
    this.range.copyTo(copy.range.tree);
    return copy;
  }

  ensureCapacity(capacity: number): void {
    this.range.ensureCapacity(capacity);
  }

  trim(capacity = 0): void {
    this.range.trim(capacity);
  }

  /** The bytes of its tree, which a view shares. @reads */
  memoryUsage(): number {
    return this.range.tree.memoryUsage();
  }

  private valueAt(position: number): V {
    return this.valueType.read(this.range.tree.nodes.leaves.values, position);
  }

  private take(position: number): V | undefined {
    if (position === NO_NODE) return undefined;
    const value = this.valueAt(position);
    this.erase(position);
    return value;
  }
}
