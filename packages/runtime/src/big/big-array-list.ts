import { checkCount, checkRange } from "../core/checks.js";
import type { Comparator } from "../core/options.js";
import { AbstractBigList } from "./big-list.js";
import { segmentTableOf } from "./segment-table.js";

/** The part of a list in a big array that works a segment at a time. Its storage is a `SegmentTable`. */
export abstract class AbstractBigArrayList<T, A, S> extends AbstractBigList<T, A, S> {
  /** The backing big array, spare room included. The list moves to another when it grows or is trimmed. */
  elements(): S[] {
    return segmentTableOf<T, A, S>(this).segments;
  }

  /** Removes the elements of a range. */
  override removeElements(from: number, to: number): void {
    const { layout } = this;
    const table = segmentTableOf<T, A, S>(this);
    const { segments, size } = table;
    checkRange(from, to, size);
    if (from === to) return;
    layout.copy(segments, to, segments, from, size - to);
    table.size = size - (to - from);
    if (Array.isArray(layout.type.empty)) layout.clear(segments, table.size, size);
  }

  /** Cuts the list to a size, or pads it with zeros (`undefined` for objects). */
  override resize(size: number): void {
    checkCount(size, "The size");
    const table = segmentTableOf<T, A, S>(this);
    if (size < table.size) return void this.removeElements(size, table.size);
    // A reallocation zeroes all the spare room without touching it, so that untouched pages cost no memory.
    if (size > table.capacity) table.reserve(size);
    else this.layout.clear(table.segments, table.size, size);
    table.size = size;
  }

  /** Sets every element of a range to one value. */
  override fill(value: T, from = 0, to: number = this.size): this {
    const { segments, size } = segmentTableOf<T, A, S>(this);
    checkRange(from, to, size);
    this.layout.fill(segments, value, from, to);
    return this;
  }

  /** Makes room for `capacity` elements in all. */
  override ensureCapacity(capacity: number): void {
    checkCount(capacity, "The capacity");
    const table = segmentTableOf<T, A, S>(this);
    if (capacity > table.capacity) table.reallocate(capacity);
  }

  /** Shrinks the backing big array to the size of the list, or to `capacity` if that is more. */
  override trim(capacity = 0): void {
    checkCount(capacity, "The capacity");
    const table = segmentTableOf<T, A, S>(this);
    const wanted = Math.max(capacity, table.size);
    if (wanted < table.capacity) table.reallocate(wanted);
  }

  /** The bytes of its segments. */
  override memoryUsage(): number {
    return segmentTableOf<T, A, S>(this).capacity * this.elementType.bytes;
  }

  /** Sorts stably, in natural order or by a comparator. If a comparison throws, the list is unchanged. */
  override sort(comparator?: Comparator<T>): this {
    if (comparator !== undefined || this.elementType.layout.length === 0) return super.sort(comparator);
    const { sort, segments, size } = segmentTableOf<T, A, S>(this);
    sort(segments, undefined, 0, size);
    return this;
  }

  protected override copyOut(from: number, target: unknown, offset: number, length: number): void {
    this.layout.copyOut(segmentTableOf<T, A, S>(this).segments, from, target as S, offset, length);
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.layout.copyIn(store as S, segmentTableOf<T, A, S>(this).segments, index, length);
  }

  protected override spliceIn(index: number, store: unknown, length: number): void {
    const table = segmentTableOf<T, A, S>(this);
    const inserted = table.wouldMove(index, store) ? this.layout.duplicate(store as S, length) : store;
    table.openGap(index, length);
    this.copyIn(index, inserted, length);
  }

  protected override readBig(from: number, big: readonly S[], offset: number, length: number): void {
    this.layout.copy(segmentTableOf<T, A, S>(this).segments, from, big, offset, length);
  }

  protected override writeBig(at: number, big: readonly S[], offset: number, length: number): void {
    this.layout.copy(big, offset, segmentTableOf<T, A, S>(this).segments, at, length);
  }

  protected override insertBig(at: number, big: readonly S[], offset: number, length: number): void {
    const table = segmentTableOf<T, A, S>(this);
    const isStaged = big.some((segment) => table.wouldMove(at, segment));
    const source = isStaged ? this.layout.slice(big, offset, offset + length) : big;
    table.openGap(at, length);
    this.writeBig(at, source, isStaged ? 0 : offset, length);
  }

  protected override append(source: AbstractBigList<T, A, S>): void {
    const table = segmentTableOf<T, A, S>(this);
    const { size } = source;
    table.reserve(table.size + size);
    // Only an instance of this class may be asked for a protected member, but every big list has this one.
    (source as this).readBig(0, table.segments, table.size, size);
    table.size += size;
  }
}
