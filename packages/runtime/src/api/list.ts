import {
  bindCallback,
  checkCount,
  checkFunction,
  checkIndex,
  checkIterable,
  checkPosition,
  checkRange,
  checkSpan,
  isArray,
  isIterable,
  lengthOf,
} from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { ConcurrentModificationError, readOnly } from "../core/errors.js";
import { type Kind, KIND, kindOf } from "../core/kinds.js";
import type { Comparator } from "../core/options.js";
import { contentsOf } from "./contents.js";
import { ListIterator } from "./list-iterator.js";
import { ListQueries } from "./list-queries.js";
import { searchStart } from "./list-reader.js";
import { membership } from "./membership.js";
import { unwrapView } from "./readonly.js";

/** `removeIf` keeps a bit for each element, in pages, since a big list has more than one array could hold. */
const FLAGS_PER_PAGE = 2 ** 20;

/** `slice` copies this many elements at a time, for the same reason. */
const COPIED_AT_ONCE = 2 ** 16;

/** A list, built from `size` and `get`, and from `set`, `insert` and `removeAt` if it can change. */
export abstract class AbstractList<T, A> extends ListQueries<T, A> {
  /** A copy that later changes to this list do not reach. @reads */
  abstract clone(): AbstractList<T, A>;

  /** Replaces the element at an index, and returns the old one. */
  set(_index: number, _value: T): T {
    throw readOnly("set");
  }

  /** Inserts a value before the element at an index, or at the end if the index is `size`. */
  insert(_index: number, _value: T): void {
    throw readOnly("insert");
  }

  /** Removes the element at an index, and returns it. */
  removeAt(_index: number): T {
    throw readOnly("removeAt");
  }

  /** Appends values, and returns the new size. */
  push(...values: T[]): number {
    this.addElements(this.size, values);
    return this.size;
  }

  /** Removes the last element and returns it, or `undefined`. */
  pop(): T | undefined {
    return this.size > 0 ? this.removeAt(this.size - 1) : undefined;
  }

  /** Removes the first occurrence of a value, and tells whether there was one. */
  delete(value: T): boolean {
    const index = this.indexOf(value);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  clear(): void {
    this.removeElements(0, this.size);
  }

  /** Appends values, and tells whether there were any. An array is checked whole first. */
  addAll(values: Iterable<T> | A): boolean {
    const { size } = this;
    const source = unwrapView(values);
    if (isArray(source)) {
      this.addElements(size, source as ArrayLike<T>);
    } else if (source instanceof AbstractList && source.root() === this.root()) {
      this.addElements(size, source.toArray());
    } else if (this.root() !== this) {
      // Each `push` to a view would move the rest of its list.
      const gathered = this.emptyCopy();
      try {
        gathered.addAll(values);
      } finally {
        this.spliceIn(this.size, gathered.toStore(0, gathered.size), gathered.size);
      }
    } else {
      checkIterable(source);
      for (const value of source as Iterable<T>) this.push(value);
    }
    return this.size !== size;
  }

  /** Removes every occurrence of these values, and tells whether there was one. */
  removeAll(values: Iterable<T> | A): boolean {
    return this.removeIf(membership(this.elementType, values));
  }

  /** Removes all but these values, and tells whether that changed anything. */
  retainAll(values: Iterable<T> | A): boolean {
    const isKept = membership(this.elementType, values);
    return this.removeIf((value) => !isKept(value));
  }

  /** Removes the elements that pass a test, and tells whether any did. */
  removeIf(predicate: (value: T, index: number) => unknown): boolean {
    checkFunction(predicate, "The predicate");
    const { size } = this;
    const pages: Uint8Array[] = [];
    for (let first = 0; first < size; first += FLAGS_PER_PAGE) {
      const length = Math.min(size - first, FLAGS_PER_PAGE);
      const doomed = new Uint8Array((length + 7) >> 3);
      pages.push(doomed);
      for (let i = 0; i < length; i++) {
        if (predicate(this.get(first + i), first + i)) doomed[i >> 3]! |= 1 << (i & 7);
        this.checkSize(size);
      }
    }
    let kept = 0;
    let index = 0;
    for (const doomed of pages) {
      for (let i = 0; i < FLAGS_PER_PAGE && index < size; i++, index++) {
        if ((doomed[i >> 3]! >> (i & 7)) & 1) continue;
        if (kept < index) AbstractList.#removable(this).set(kept, this.get(index));
        kept++;
      }
    }
    this.removeElements(kept, size);
    return kept < size;
  }

  /** Replaces each element with what the callback makes of it. */
  replaceAll(replace: (value: T, index: number) => T): this {
    checkFunction(replace);
    const { elementType, size } = this;
    const results = elementType.newStore(size);
    for (let i = 0; i < size; i++) {
      elementType.write(results, i, replace(this.get(i), i));
      this.checkSize(size);
    }
    this.copyIn(0, results, size);
    return this;
  }

  /** Cuts the list to a size, or pads it with zeros (`undefined` for objects). */
  resize(size: number): void {
    checkCount(size, "The size");
    if (size < this.size) this.removeElements(size, this.size);
    else this.ensureCapacity(size);
    while (this.size < size) this.insert(this.size, this.elementType.zero());
  }

  /** Sets every element of a range to one value. */
  fill(value: T, from = 0, to: number = this.size): this {
    checkRange(from, to, this.size);
    this.elementType.admit(value);
    for (let i = from; i < to; i++) this.set(i, value);
    return this;
  }

  /** Reverses the order of the elements. */
  reverse(): this {
    for (let low = 0, high = this.size - 1; low < high; low++, high--) {
      const value = this.get(low);
      this.set(low, this.get(high));
      this.set(high, value);
    }
    return this;
  }

  /** Sorts stably, in natural order or by a comparator. */
  sort(comparator?: Comparator<T>): this {
    const compare = this.orderOf(comparator);
    const { elementType, size } = this;
    const values = this.toStore(0, size);
    const order = new Uint32Array(size).map((_, index) => index);
    order.sort((a, b) => compare(elementType.read(values, a), elementType.read(values, b)));
    this.checkSize(size);
    for (let i = 0; i < size; i++) this.set(i, elementType.read(values, order[i]!));
    return this;
  }

  /** Sorts, in natural order or by a comparator; equal elements may change places. */
  unstableSort(comparator?: Comparator<T>): this {
    return this.sort(comparator);
  }

  /** Overwrites elements, starting at `index`, with `length` values of `source` from `offset` on. */
  setElements(index: number, source: ArrayLike<T> | A, offset = 0, length: number = lengthOf(source) - offset): void {
    checkSpan(offset, length, lengthOf(source));
    checkSpan(index, length, this.size);
    this.copyIn(index, this.elementType.pack(source, offset, offset + length), length);
  }

  /** Inserts `length` values of `source`, from `offset` on, at `index`. */
  addElements(index: number, source: ArrayLike<T> | A, offset?: number, length?: number): void;
  /** The same for any iterable, which is read whole first. */
  addElements(index: number, source: ArrayLike<T> | A | Iterable<T>, offset?: number, length?: number): void;
  addElements(index: number, source: ArrayLike<T> | A | Iterable<T>, offset = 0, length?: number): void {
    const values = this.arrayOf(source);
    const count = length === undefined ? lengthOf(values) - offset : length;
    checkSpan(offset, count, lengthOf(values));
    checkPosition(index, this.size);
    this.spliceIn(index, this.elementType.pack(values, offset, offset + count), count);
  }

  /** Removes the elements of a range. */
  removeElements(from: number, to: number): void {
    checkRange(from, to, this.size);
    for (let i = to - 1; i >= from; i--) this.removeAt(i);
  }

  /** A range in a new list. As in `Array`, a negative index counts from the end, and none is out of range. @reads */
  slice(from = 0, to: number = this.size): AbstractList<T, A> {
    const { size } = this;
    const [start, end] = [searchStart(from, size), Math.min(size, searchStart(to, size))];
    const copy = this.emptyCopy();
    copy.ensureCapacity(Math.max(0, end - start));
    for (let at = start; at < end; at += COPIED_AT_ONCE) {
      const length = Math.min(COPIED_AT_ONCE, end - at);
      copy.spliceIn(copy.size, this.toStore(at, at + length), length);
    }
    return copy;
  }

  /** The elements that pass a test, in a new list. @visits @reads */
  filter(predicate: (value: T, index: number, list: this) => unknown, thisArg?: unknown): AbstractList<T, A> {
    const test = bindCallback(predicate, thisArg);
    const kept = this.emptyCopy();
    this.forEach((value, index) => {
      if (test(value, index, this)) kept.push(value);
    });
    return kept;
  }

  /** A new list of the elements and then the items, of which arrays and lists give their own elements. @reads */
  concat(...items: (T | A | Iterable<T>)[]): AbstractList<T, A> {
    const joined = this.slice();
    for (const item of items) {
      if (isArray(item) || kindOf(item) === "list") joined.addAll(item as Iterable<T>);
      else joined.push(item as T);
    }
    return joined;
  }

  /** A new list in the order of `sort`. @reads */
  toSorted(comparator?: Comparator<T>): AbstractList<T, A> {
    return this.slice().sort(comparator);
  }

  /** A new list in the opposite order. @reads */
  toReversed(): AbstractList<T, A> {
    return this.slice().reverse();
  }

  /** A live view of a range. It throws `ConcurrentModificationError` once this list changes size by another way. @view */
  subList(from: number, to: number = this.size): AbstractList<T, A> {
    checkRange(from, to, this.size);
    return new SubList(this, from, to - from);
  }

  /** An iterator that starts before `index`, moves both ways and can edit. @view */
  listIterator(index = 0): ListIterator<T> {
    checkPosition(index, this.size);
    return new ListIterator(this, index);
  }

  /** A new, growable list of the same element type, for copies. */
  protected abstract emptyCopy(): AbstractList<T, A>;

  protected get [KIND](): Kind {
    return "list";
  }

  /** The elements of an iterable that has no indices, in an array. Anything else stays as it is. */
  protected arrayOf(source: ArrayLike<T> | A | Iterable<T>): ArrayLike<T> | A {
    if (typeof source !== "object" || !isIterable(source) || "length" in source) return source as A;
    const gathered = this.emptyCopy();
    gathered.addAll(source as Iterable<T>);
    return gathered.toArray();
  }

  /** The list that holds the elements: this one, unless it is a view. */
  protected root(): unknown {
    return this;
  }

  /** Overwrites a checked range with the start of a store. */
  protected copyIn(index: number, store: unknown, length: number): void {
    for (let i = 0; i < length; i++) this.set(index + i, this.elementType.read(store, i));
  }

  /** Inserts the start of a store at a checked position. */
  protected spliceIn(index: number, store: unknown, length: number): void {
    for (let i = 0; i < length; i++) this.insert(index + i, this.elementType.read(store, i));
  }

  /** Refuses to go on after a callback has changed the size. */
  protected checkSize(size: number): void {
    if (this.size !== size) throw new ConcurrentModificationError("A callback changed the size of the list");
  }

  /** Refuses before any element moves, if the list can be written to but not shortened. */
  static #removable<T, A>(list: AbstractList<T, A>): AbstractList<T, A> {
    if ((list.root() as typeof list).removeAt === AbstractList.prototype.removeAt) throw readOnly("removeAt");
    return list;
  }

  protected toStore(from: number, to: number): unknown {
    const store = this.elementType.newStore(to - from);
    this.copyOut(from, store, 0, to - from);
    return store;
  }
}

/** A live range of another list. It shares a module with its base class, since each needs the other. */
class SubList<T, A> extends AbstractList<T, A> {
  protected readonly "[[Contents]]": object = contentsOf(this);
  readonly #parent: SubList<T, A>;
  readonly #start: number;
  #count: number;
  #parentSize: number;

  constructor(parent: AbstractList<T, A>, start: number, count: number) {
    super();
    // The type lets this class call the parent's protected members.
    this.#parent = parent as SubList<T, A>;
    this.#start = start;
    this.#count = count;
    this.#parentSize = parent.size;
  }

  protected get elementType(): ElementType<T, A> {
    return this.#parent.elementType;
  }

  override get [Symbol.toStringTag](): string {
    return `${this.elementType.name}SubList`;
  }

  get size(): number {
    if (this.#parent.size !== this.#parentSize) {
      throw new ConcurrentModificationError("The list changed size behind its sub-list");
    }
    return this.#count;
  }

  get(index: number): T {
    checkIndex(index, this.size);
    return this.#parent.get(this.#start + index);
  }

  override set(index: number, value: T): T {
    checkIndex(index, this.size);
    const old = this.get(index);
    this.#parent.set(this.#start + index, value);
    return old;
  }

  override insert(index: number, value: T): void {
    checkPosition(index, this.size);
    this.#resizing(() => this.#parent.insert(this.#start + index, value));
  }

  override removeAt(index: number): T {
    checkIndex(index, this.size);
    return this.#resizing(() => this.#parent.removeAt(this.#start + index));
  }

  override removeElements(from: number, to: number): void {
    checkRange(from, to, this.size);
    this.#resizing(() => this.#parent.removeElements(this.#start + from, this.#start + to));
  }

  override resize(size: number): void {
    checkCount(size, "The size");
    if (size < this.size) this.removeElements(size, this.#count);
    else this.spliceIn(this.#count, this.elementType.newStore(size - this.#count), size - this.#count);
  }

  clone(): AbstractList<T, A> {
    const copy = this.emptyCopy();
    copy.addAll(this);
    return copy;
  }

  /** Sorts a copy, which has the quick sort of the parent's class. */
  override sort(comparator?: Comparator<T>): this {
    const { size } = this;
    const sorted = this.emptyCopy() as SubList<T, A>;
    sorted.spliceIn(0, this.toStore(0, size), size);
    sorted.sort(comparator);
    this.checkSize(size);
    this.copyIn(0, sorted.toStore(0, size), size);
    return this;
  }

  protected emptyCopy(): AbstractList<T, A> {
    return this.#parent.emptyCopy();
  }

  protected override root(): unknown {
    return this.#parent.root();
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.#parent.copyIn(this.#start + index, store, length);
  }

  protected override spliceIn(index: number, store: unknown, length: number): void {
    this.#resizing(() => this.#parent.spliceIn(this.#start + index, store, length));
  }

  /** Runs a change of the parent's size that this view makes itself, and so follows. */
  #resizing<R>(change: () => R): R {
    try {
      return change();
    } finally {
      this.#count += this.#parent.size - this.#parentSize;
      this.#parentSize = this.#parent.size;
    }
  }
}
