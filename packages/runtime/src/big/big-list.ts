import { contentsOf } from "../api/contents.js";
import { longestArrayOf } from "../api/elements.js";
import { AbstractList } from "../api/list.js";
import { unwrapView } from "../api/readonly.js";
import { checkCount, checkFunction, checkPosition, checkRange, checkSpan, lengthOf } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import type { Comparator } from "../core/options.js";
import { checkFitsArray } from "../core/storage.js";
import type { BigLayout } from "./layout.js";
import { segmentTableOf } from "./segment-table.js";

/** A big array as a bulk argument. Lists of objects take none, since their elements may be arrays themselves. */
export type FlatBigArray<S> = S extends ArrayBufferView ? readonly S[] : never;

/** A list that may be longer than any one array. `S` is a segment of its big arrays. */
export abstract class AbstractBigList<T, A, S> extends AbstractList<T, A> {
  /** How big arrays of the element type are laid out. */
  protected abstract get layout(): BigLayout<T, A, S>;

  /** A list in memory, whose storage is a `SegmentTable`, that takes over a big array and holds all of it. */
  protected abstract adopt(big: S[]): AbstractBigList<T, A, S>;

  protected get elementType(): ElementType<T, A, S> {
    return this.layout.type;
  }

  /** A copy in memory. @reads */
  clone(): AbstractBigList<T, A, S> {
    return this.adopt(this.toBigArray());
  }

  /** The elements in a new big array. @reads */
  toBigArray(): S[] {
    const big = this.layout.allocate(this.size);
    this.readBig(0, big, 0, this.size);
    return big;
  }

  /** The elements in a new array. Throws `RangeError` if no array is long enough: use `toBigArray` then. */
  override toArray(): A {
    const { elementType, size } = this;
    checkFitsArray("toArray", size, longestArrayOf(elementType), "use toBigArray");
    const store = elementType.newStore(size);
    this.copyOut(0, store, 0, size);
    return elementType.unpack(store, size);
  }

  /** Appends values, and returns the new size. */
  override push(...values: T[]): number {
    // Not through `addElements`, which would take a typed array among the values for a segment.
    this.spliceIn(this.size, this.elementType.pack(values), values.length);
    return this.size;
  }

  /** Appends values, and tells whether there were any. An array or a big array is checked whole first. */
  override addAll(values: Iterable<T> | A | FlatBigArray<S>): boolean {
    const { layout, size } = this;
    const source = unwrapView(values);
    if (layout.isBigArray(source)) this.addElements(size, source as unknown as FlatBigArray<S>);
    else if (source instanceof AbstractBigList && source.layout === layout) this.append(source);
    else return super.addAll(values as Iterable<T>);
    return this.size !== size;
  }

  /** Copies `length` elements, starting at `from`, into an array or a big array at `offset`. */
  override getElements(from: number, target: A | T[] | FlatBigArray<S>, offset = 0, length?: number): void {
    if (this.layout.isBigArray(target)) {
      const count = spanOf(this.layout, target, offset, length);
      checkSpan(from, count, this.size);
      this.readBig(from, target, offset, count);
    } else {
      super.getElements(from, target as A, offset, length);
    }
  }

  /** Overwrites elements, starting at `index`, with `length` values of an array or a big array from `offset` on. */
  override setElements(index: number, source: ArrayLike<T> | A | FlatBigArray<S>, offset = 0, length?: number): void {
    const count = spanOf(this.layout, source, offset, length);
    if (this.layout.isBigArray(source)) {
      checkSpan(index, count, this.size);
      this.layout.checkValues(source, offset, offset + count);
      this.writeBig(index, source, offset, count);
    } else {
      super.setElements(index, source as A, offset, count);
    }
  }

  /** Inserts `length` values of an array or a big array, from `offset` on, at `index`. */
  override addElements(
    index: number,
    source: ArrayLike<T> | A | FlatBigArray<S>,
    offset?: number,
    length?: number,
  ): void;
  /** The same for any iterable, which is read whole first. */
  override addElements(
    index: number,
    source: ArrayLike<T> | A | FlatBigArray<S> | Iterable<T>,
    offset?: number,
    length?: number,
  ): void;
  override addElements(
    index: number,
    given: ArrayLike<T> | A | FlatBigArray<S> | Iterable<T>,
    offset = 0,
    length?: number,
  ): void {
    const source = this.arrayOf(given as A) as ArrayLike<T> | A | FlatBigArray<S>;
    const count = spanOf(this.layout, source, offset, length);
    if (this.layout.isBigArray(source)) {
      checkPosition(index, this.size);
      this.layout.checkValues(source, offset, offset + count);
      this.insertBig(index, source, offset, count);
    } else {
      super.addElements(index, source as A, offset, count);
    }
  }

  /** Replaces each element with what the callback makes of it. */
  override replaceAll(replace: (value: T, index: number) => T): this {
    checkFunction(replace);
    const { layout, size } = this;
    const results = layout.allocate(size);
    layout.forEachRun(results, 0, size, (segment, _start, end, first) => {
      for (let i = 0; i < end; i++) {
        layout.type.write(segment, i, replace(this.get(first + i), first + i));
        this.checkSize(size);
      }
    });
    this.writeBig(0, results, 0, size);
    return this;
  }

  /** Sorts stably, in natural order or by a comparator. It works on a copy in memory. */
  override sort(comparator?: Comparator<T>): this {
    const { size } = this;
    const order = comparator === undefined ? undefined : this.orderOf(comparator);
    const big = this.toBigArray();
    segmentTableOf(this.adopt(big)).sort(big, order, 0, size);
    this.checkSize(size);
    this.writeBig(0, big, 0, size);
    return this;
  }

  /** A live view of a range. It throws `ConcurrentModificationError` once this list changes size by another way. */
  override subList(from: number, to: number = this.size): AbstractBigList<T, A, S> {
    return new BigSubList(this, from, to, (end) => super.subList(from, end));
  }

  protected emptyCopy(): AbstractBigList<T, A, S> {
    return this.adopt([]);
  }

  /** Copies a checked range into a big array. */
  protected readBig(from: number, big: readonly S[], offset: number, length: number): void {
    this.layout.forEachRun(big, offset, offset + length, (segment, start, end, index) => {
      this.copyOut(from + index - offset, segment, start, end - start);
    });
  }

  /** Overwrites a checked range with part of a big array. */
  protected writeBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.layout.forEachRun(big, offset, offset + length, (segment, start, end, index) => {
      this.copyIn(at + index - offset, this.layout.part(segment, start, end), end - start);
    });
  }

  /** Inserts part of a big array at a checked position. */
  protected insertBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.layout.forEachRun(big, offset, offset + length, (segment, start, end, index) => {
      this.spliceIn(at + index - offset, this.layout.part(segment, start, end), end - start);
    });
  }

  /** Appends a big list of the same type, which may be this one or a view of it. */
  protected append(source: AbstractBigList<T, A, S>): void {
    this.insertBig(this.size, source.toBigArray(), 0, source.size);
  }
}

/** The checked length of a part of an array or a big array: by default, all from `offset` on. */
function spanOf<T, A, S>(
  layout: BigLayout<T, A, S>,
  values: unknown,
  offset: number,
  length: number | undefined,
): number {
  const total = layout.isBigArray(values) ? layout.lengthOf(values) : lengthOf(values);
  const count = length === undefined ? total - offset : length;
  checkSpan(offset, count, total);
  return count;
}

/** A live range of a big list: an ordinary sub-list keeps the bounds, and bulk work goes straight to the parent. */
class BigSubList<T, A, S> extends AbstractBigList<T, A, S> {
  protected readonly "[[Contents]]" = contentsOf(this);
  /** Any big list. It has this type since that alone gives access to its protected members. */
  readonly #parent: BigSubList<T, A, S>;
  readonly #start: number;
  readonly #rangeUpTo: (end: number) => AbstractList<T, A>;
  #range: AbstractList<T, A>;

  constructor(
    parent: AbstractBigList<T, A, S>,
    start: number,
    end: number,
    rangeUpTo: (end: number) => AbstractList<T, A>,
  ) {
    super();
    this.#parent = parent as BigSubList<T, A, S>;
    this.#start = start;
    this.#rangeUpTo = rangeUpTo;
    this.#range = rangeUpTo(end);
  }

  override get [Symbol.toStringTag](): string {
    return `${this.elementType.name}BigSubList`;
  }

  get size(): number {
    return this.#range.size;
  }

  get(index: number): T {
    return this.#range.get(index);
  }

  override set(index: number, value: T): T {
    return this.#range.set(index, value);
  }

  override insert(index: number, value: T): void {
    this.#range.insert(index, value);
  }

  override removeAt(index: number): T {
    return this.#range.removeAt(index);
  }

  override removeElements(from: number, to: number): void {
    this.#range.removeElements(from, to);
  }

  override resize(size: number): void {
    checkCount(size, "The size");
    const extra = size - this.size;
    if (extra < 0) this.removeElements(size, this.size);
    else this.insertBig(this.size, this.layout.allocate(extra), 0, extra);
  }

  override fill(value: T, from = 0, to: number = this.size): this {
    checkRange(from, to, this.size);
    this.#parent.fill(value, this.#start + from, this.#start + to);
    return this;
  }

  protected get layout(): BigLayout<T, A, S> {
    return this.#parent.layout;
  }

  protected adopt(big: S[]): AbstractBigList<T, A, S> {
    return this.#parent.adopt(big);
  }

  protected override root(): unknown {
    return this.#parent.root();
  }

  protected override copyOut(from: number, target: unknown, offset: number, length: number): void {
    this.#parent.copyOut(this.#start + from, target, offset, length);
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.#parent.copyIn(this.#start + index, store, length);
  }

  protected override spliceIn(index: number, store: unknown, length: number): void {
    this.#growing(() => this.#parent.spliceIn(this.#start + index, store, length));
  }

  protected override readBig(from: number, big: readonly S[], offset: number, length: number): void {
    this.#parent.readBig(this.#start + from, big, offset, length);
  }

  protected override writeBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.#parent.writeBig(this.#start + at, big, offset, length);
  }

  protected override insertBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.#growing(() => this.#parent.insertBig(this.#start + at, big, offset, length));
  }

  /** Runs an insertion into the parent, and takes in what it has added. */
  #growing(insert: () => void): void {
    const after = this.#parent.size - this.#start - this.size;
    try {
      insert();
    } finally {
      this.#range = this.#rangeUpTo(this.#parent.size - after);
    }
  }
}
