import { checkCount, checkRange } from "../core/checks.js";
import type { CollectionOptions, Comparator } from "../core/options.js";
import { sharesMemory } from "../core/storage.js";
import { AbstractBigList } from "./big-list.js";

/** The part of a list in a big array that works a segment at a time. */
export abstract class AbstractBigArrayList<T, A, S> extends AbstractBigList<T, A, S> {
  protected abstract segments: S[];
  /** The length of `segments` as a big array. */
  protected abstract capacity: number;
  protected abstract count: number;
  /** How many of the first segments were given to `wrap`, and so are not the list's to give away. */
  protected abstract borrowed: number;

  /** The backing big array, spare room included. The list moves to another when it grows or is trimmed. */
  elements(): S[] {
    return this.segments;
  }

  /** Removes the elements of a range. */
  override removeElements(from: number, to: number): void {
    const { layout, segments, count } = this;
    checkRange(from, to, count);
    if (from === to) return;
    layout.copy(segments, to, segments, from, count - to);
    this.count = count - (to - from);
    if (Array.isArray(layout.type.empty)) layout.clear(segments, this.count, count);
  }

  /** Cuts the list to a size, or pads it with zeros (`undefined` for objects). */
  override resize(size: number): void {
    checkCount(size, "The size");
    const { count, capacity } = this;
    if (size < count) {
      this.removeElements(size, count);
    } else {
      // A reallocation zeroes all the spare room without touching it, so that untouched pages cost no memory.
      if (size > capacity) this.grow(size);
      else this.layout.clear(this.segments, count, size);
      this.count = size;
    }
  }

  /** Sets every element of a range to one value. */
  override fill(value: T, from = 0, to: number = this.count): this {
    checkRange(from, to, this.count);
    this.layout.fill(this.segments, value, from, to);
    return this;
  }

  /** Makes room for `capacity` elements in all. */
  override ensureCapacity(capacity: number): void {
    checkCount(capacity, "The capacity");
    if (capacity > this.capacity) this.reallocate(capacity);
  }

  /** Shrinks the backing big array to the size of the list, or to `capacity` if that is more. */
  override trim(capacity = 0): void {
    checkCount(capacity, "The capacity");
    const wanted = Math.max(capacity, this.count);
    if (wanted < this.capacity) this.reallocate(wanted);
  }

  /** The bytes of its segments. */
  override memoryUsage(): number {
    return this.capacity * this.elementType.bytes;
  }

  /** Sorts stably, in natural order or by a comparator. If a comparison throws, the list is unchanged. */
  override sort(comparator?: Comparator<T>): this {
    if (comparator !== undefined || this.elementType.layout.length === 0) return super.sort(comparator);
    this.sortInPlace(undefined);
    return this;
  }

  /** Sorts stably. If a comparison throws, the elements are left in some order. */
  protected abstract sortInPlace(comparator: Comparator<T> | undefined): void;

  protected configure({ expected = 0 }: CollectionOptions): void {
    this.ensureCapacity(expected);
  }

  /** Makes an empty list use a big array, and hold its first `size` elements. */
  protected takeOver(big: S[], size: number | undefined): this {
    const capacity = this.layout.lengthOf(big);
    const count = size === undefined ? capacity : size;
    checkRange(0, count, capacity);
    this.layout.checkValues(big, 0, count);
    this.segments = big;
    this.capacity = capacity;
    this.count = count;
    return this;
  }

  protected grow(needed: number): void {
    this.reallocate(this.layout.grownCapacity(this.capacity, needed));
  }

  protected override copyOut(from: number, target: unknown, offset: number, length: number): void {
    this.layout.copyOut(this.segments, from, target as S, offset, length);
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.layout.copyIn(store as S, this.segments, index, length);
  }

  protected override spliceIn(index: number, store: unknown, length: number): void {
    const inserted = index < this.count && this.owns(store) ? this.layout.duplicate(store as S, length) : store;
    this.openGap(index, length);
    this.copyIn(index, inserted, length);
  }

  protected override readBig(from: number, big: readonly S[], offset: number, length: number): void {
    this.layout.copy(this.segments, from, big, offset, length);
  }

  protected override writeBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.layout.copy(big, offset, this.segments, at, length);
  }

  protected override insertBig(at: number, big: readonly S[], offset: number, length: number): void {
    const staged = at < this.count && big.some((segment) => this.owns(segment));
    const source = staged ? this.layout.slice(big, offset, offset + length) : big;
    this.openGap(at, length);
    this.writeBig(at, source, staged ? 0 : offset, length);
  }

  protected override append(source: AbstractBigList<T, A, S>): void {
    const { count } = this;
    const { size } = source;
    if (count + size > this.capacity) this.grow(count + size);
    source["readBig"](0, this.segments, count, size);
    this.count = count + size;
  }

  private owns(store: unknown): boolean {
    return this.segments.some((segment) => sharesMemory(segment, store));
  }

  private openGap(index: number, length: number): void {
    const { count } = this;
    if (count + length > this.capacity) this.grow(count + length);
    this.layout.copy(this.segments, index, this.segments, index + length, count - index);
    this.count = count + length;
  }

  private reallocate(capacity: number): void {
    const segments = this.layout.reallocate(this.segments, capacity, this.count);
    while (this.borrowed > 0 && segments[this.borrowed - 1] !== this.segments[this.borrowed - 1]) this.borrowed--;
    this.segments = segments;
    this.capacity = capacity;
  }
}
