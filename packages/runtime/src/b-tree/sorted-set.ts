import { BidirectionalIterator } from "../api/bidirectional.js";
import { AbstractSet, pairsOf } from "../api/set.js";
import type { Comparator } from "../core/options.js";
import { NO_NODE } from "./node-pool.js";
import type { SortedRange, TreeRange } from "./range.js";
import { TreeWalk } from "./walk.js";

/** What a B-tree set has beyond a set. A range view is a set of the same class over the same tree. */
export abstract class AbstractSortedSet<T, A> extends AbstractSet<T, A> {
  /** The part of the tree that this set shows. */
  protected abstract readonly range: TreeRange<T>;

  /** Removes the element at a position. */
  protected abstract erase(position: number): void;

  protected abstract override emptyCopy(): this;

  /** A set of this class that shows a range. */
  protected abstract viewOf(range: TreeRange<T>): this;

  /** How many elements it holds. A view counts them in logarithmic time. @reads */
  get size(): number {
    return this.range.size;
  }

  /** The order of the elements, or `undefined` for their natural one. @reads */
  get comparator(): Comparator<T> | undefined {
    return this.range.tree.comparator;
  }

  /** The smallest element, or `undefined`. @reads */
  first(): T | undefined {
    return this.range.keyOf(this.range.first());
  }

  /** The largest element, or `undefined`. @reads */
  last(): T | undefined {
    return this.range.keyOf(this.range.last());
  }

  /** The largest element that is not above `value`, or `undefined`. @reads */
  floor(value: T): T | undefined {
    return this.range.below(value, true);
  }

  /** The smallest element that is not below `value`, or `undefined`. @reads */
  ceiling(value: T): T | undefined {
    return this.range.above(value, true);
  }

  /** The largest element below `value`, or `undefined`. @reads */
  lower(value: T): T | undefined {
    return this.range.below(value, false);
  }

  /** The smallest element above `value`, or `undefined`. @reads */
  higher(value: T): T | undefined {
    return this.range.above(value, false);
  }

  /** How many elements are below `value`, which need not be present. @reads */
  rank(value: T): number {
    return this.range.rank(value);
  }

  /** The element that has `rank` elements below it. Throws out of range. @reads */
  keyAt(rank: number): T {
    return this.range.keyAt(rank);
  }

  /** Removes the smallest element, and returns it or `undefined`. */
  removeFirst(): T | undefined {
    return this.take(this.range.first());
  }

  /** Removes the largest element, and returns it or `undefined`. */
  removeLast(): T | undefined {
    return this.take(this.range.last());
  }

  /** A live view of the elements below `to`. @view */
  headSet(to: T): this {
    return this.viewOf(this.range.narrow(undefined, this.range.cut(to, false)));
  }

  /** A live view of the elements from `from` on. @view */
  tailSet(from: T): this {
    return this.viewOf(this.range.narrow(this.range.cut(from, false), undefined));
  }

  /** A live view of the elements from `from` on and below `to`. @view */
  subSet(from: T, to: T): this {
    return this.viewOf(this.range.narrow(this.range.cut(from, false), this.range.cut(to, false)));
  }

  /** Loops over the elements in order, or as `range` says. */
  abstract override values(range?: SortedRange<T>): SetIterator<T>;

  /** The same as `values`. */
  override keys(range?: SortedRange<T>): SetIterator<T> {
    return this.values(range);
  }

  /** Loops over `[value, value]` pairs, as `Set` does, in order or as `range` says. */
  override entries(range?: SortedRange<T>): SetIterator<[T, T]> {
    return pairsOf(this.values(range));
  }

  /** An iterator that moves both ways: at the start, or just after `from`. @view */
  listIterator(from?: T): BidirectionalIterator<T> {
    const { range } = this;
    return new BidirectionalIterator(
      new TreeWalk(range, from),
      (position) => range.tree.keyOf(position),
      (position) => this.erase(position),
    );
  }

  /** Removes every element. A whole set keeps its storage. */
  clear(): void {
    this.range.clear();
  }

  /** A copy with the same options, in packed leaves. The copy of a view is a set of its own, without bounds. @reads */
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

  private take(position: number): T | undefined {
    const value = this.range.keyOf(position);
    if (position !== NO_NODE) this.erase(position);
    return value;
  }
}
