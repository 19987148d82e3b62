import { bindCallback, checkCount, checkFunction, checkIndex, checkSpan, isArray } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { describe } from "../core/errors.js";
import { IndexIterator } from "../core/iterator.js";
import { kindOf, tagOf } from "../core/kinds.js";
import type { Comparator } from "../core/options.js";
import { searchSorted } from "../core/search.js";
import { AbstractElements } from "./elements.js";
import { KEY_HASH } from "../core/hashing/secret.js";
import { hashSequence, keepsEquality } from "./key-hash.js";
import { unwrapView } from "./readonly.js";

/** Where a forward search starts, by the rules of `Array.prototype.indexOf`. */
export function searchStart(fromIndex: number, size: number): number {
  const index = Math.trunc(fromIndex) || 0;
  return index < 0 ? Math.max(0, size + index) : index;
}

/** Where a backward search starts, by the rules of `Array.prototype.lastIndexOf`. */
export function searchEnd(fromIndex: number, size: number): number {
  const index = Math.trunc(fromIndex) || 0;
  return index < 0 ? size + index : Math.min(index, size - 1);
}

/** Loops as over an `Array`, up to the size that a list has at each step. */
export function overIndices<T>(list: { readonly size: number }, read: (index: number) => T): ArrayIterator<T> {
  return new IndexIterator((index) => index < list.size, read);
}

/** The hash code of a list of these elements. */
export function sequenceHashCode<T>(type: ElementType<T>, elements: Iterable<T>): number {
  let hash = 1;
  for (const element of elements) hash = (Math.imul(hash, 31) + type.hashCode(element)) | 0;
  return hash;
}

/** The reading half of a list, built from `size` and `get`. */
export abstract class ListReader<T, A> extends AbstractElements<T, A> {
  /** The element at an index. Throws `RangeError` if there is none. @reads */
  abstract get(index: number): T;

  /** The element at an index, counted from the end if negative, or `undefined`. @reads */
  at(index: number): T | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.size : whole;
    return position >= 0 && position < this.size ? this.get(position) : undefined;
  }

  /** The last element, or `undefined`. @reads */
  top(): T | undefined {
    return this.at(-1);
  }

  /** The element `depth` below the last. Throws `RangeError` if there is none. @reads */
  peek(depth: number): T {
    checkIndex(depth, this.size);
    return this.get(this.size - 1 - depth);
  }

  /** Whether it holds a value. @reads */
  includes(value: T, fromIndex = 0): boolean {
    return this.indexOf(value, fromIndex) >= 0;
  }

  /** The first index of a value, or -1. @reads */
  indexOf(value: T, fromIndex = 0): number {
    const { elementType, size } = this;
    if (!elementType.accepts(value)) return -1;
    for (let i = searchStart(fromIndex, size); i < size; i++) if (elementType.equals(value, this.get(i))) return i;
    return -1;
  }

  /** The last index of a value, or -1. @reads */
  lastIndexOf(value: T, fromIndex: number = this.size): number {
    const { elementType, size } = this;
    if (!elementType.accepts(value)) return -1;
    for (let i = searchEnd(fromIndex, size); i >= 0; i--) if (elementType.equals(value, this.get(i))) return i;
    return -1;
  }

  /** In a sorted list, the first index of the value; if it is absent, `-(insertion point) - 1`. @reads */
  binarySearch(value: T, comparator?: Comparator<T>): number {
    const order = comparator === undefined ? undefined : this.orderOf(comparator);
    return searchSorted(this.elementType, (index) => this.get(index), value, order, 0, this.size);
  }

  /** Orders two lists by their first difference; a prefix comes first. @reads */
  compareTo(other: Iterable<T>): number {
    const { elementType } = this;
    let index = 0;
    for (const value of other) {
      if (index === this.size) return -1;
      const order = elementType.compare(this.get(index++), elementType.admit(value));
      if (order !== 0) return Math.sign(order);
    }
    return index < this.size ? 1 : 0;
  }

  /** Copies `length` elements, starting at `from`, into `target` at `offset`. @reads */
  getElements(from: number, target: A | T[], offset = 0, length: number = (target as T[])?.length - offset): void {
    const { elementType } = this;
    const plain = Array.isArray(target);
    if (!plain && !(isArray(target) && tagOf(target) === tagOf(elementType.empty))) {
      throw new TypeError(`Cannot copy elements of type ${elementType.name} into ${describe(target)}`);
    }
    checkSpan(offset, length, (target as T[]).length);
    checkSpan(from, length, this.size);
    if (plain) for (let i = 0; i < length; i++) target[offset + i] = this.get(from + i);
    else this.copyOut(from, target, offset, length);
  }

  /** Calls back with each element and its index. */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    for (let i = 0, end = this.size; i < end && i < this.size; i++) visit(this.get(i), i, this);
  }

  /** Loops over the elements. @reads */
  values(): ArrayIterator<T> {
    return overIndices(this, (index) => this.get(index));
  }

  /** Loops over the indices. @reads */
  keys(): ArrayIterator<number> {
    return overIndices(this, (index) => index);
  }

  /** Loops over `[index, element]` pairs. @reads */
  entries(): ArrayIterator<[number, T]> {
    return overIndices(this, (index) => [index, this.get(index)]);
  }

  /** Loops over the elements, in order. */
  [Symbol.iterator](): ArrayIterator<T> {
    return this.values();
  }

  equals(other: unknown): boolean {
    const list = unwrapView(other) as ListReader<T, A>;
    const { elementType } = this;
    const sameKind = kindOf(list) === "list" && list.elementType.name === elementType.name;
    if ((sameKind ? list.size : isArray(other) && other.length) !== this.size) return false;
    let index = 0;
    for (const value of list) {
      if (!elementType.accepts(value) || !elementType.equals(this.get(index++), value)) return false;
    }
    return true;
  }

  hashCode(): number {
    return sequenceHashCode(this.elementType, this);
  }

  protected [KEY_HASH](seed: number): number | undefined {
    return keepsEquality(this, ListReader) ? hashSequence(this.elementType, this, seed) : undefined;
  }

  /** Does nothing, unless the list has storage of its own. */
  ensureCapacity(capacity: number): void {
    checkCount(capacity, "The capacity");
  }

  /** Does nothing, unless the list has storage of its own. */
  trim(capacity = 0): void {
    checkCount(capacity, "The capacity");
  }

  /** Zero, unless the list has storage of its own. @reads */
  memoryUsage(): number {
    return 0;
  }

  /** Copies a checked range into a typed array of the element type. */
  protected copyOut(from: number, target: unknown, offset: number, length: number): void {
    for (let i = 0; i < length; i++) this.elementType.write(target, offset + i, this.get(from + i));
  }

  /** The comparator, checked, or the natural order if there is none. */
  protected orderOf(comparator: Comparator<T> | undefined): Comparator<T> {
    if (comparator === undefined) return this.elementType.compare;
    checkFunction(comparator, "The comparator");
    return comparator;
  }

  protected override enclose(entries: string): string {
    return `[${entries}]`;
  }
}
