import { storageOf } from "../api/storage.js";
import { checkRange } from "../core/checks.js";
import { checkMessage, isUpTo, type Portable, type WorkerState } from "../core/messages.js";
import type { Comparator } from "../core/options.js";
import { sharesMemory } from "../core/storage.js";
import type { BigLayout } from "./layout.js";

/** Sorts a range of a big array stably. If a comparison throws, the elements are left in some order. */
type BigSort<T, S> = (big: S[], comparator: Comparator<T> | undefined, from: number, to: number) => unknown;

/** The state of a list in a big array. There is one class for all types. */
export class SegmentTable<T, A, S> implements Portable {
  segments: S[] = [];
  /** The length of `segments` as a big array. */
  capacity = 0;
  size = 0;
  /** How many of the first segments were given to `wrap`, and so are not the list's to give away. */
  borrowed = 0;

  constructor(
    private readonly layout: BigLayout<T, A, S>,
    readonly sort: BigSort<T, S>,
  ) {}

  /** Starts to use a big array, and to hold its first `size` elements. */
  takeOver(big: S[], size: number = this.layout.lengthOf(big)): void {
    const capacity = this.layout.lengthOf(big);
    checkRange(0, size, capacity);
    this.layout.checkValues(big, 0, size);
    this.segments = big;
    this.capacity = capacity;
    this.size = size;
  }

  /** Makes room for `needed` elements in all, and some to spare. */
  reserve(needed: number): void {
    if (needed > this.capacity) this.reallocate(this.layout.grownCapacity(this.capacity, needed));
  }

  /** Moves to a big array of exactly this length. */
  reallocate(capacity: number): void {
    const segments = this.layout.reallocate(this.segments, capacity, this.size);
    while (this.borrowed > 0 && segments[this.borrowed - 1] !== this.segments[this.borrowed - 1]) this.borrowed--;
    this.segments = segments;
    this.capacity = capacity;
  }

  /** Moves the elements from an index on up by `length`. */
  openGap(index: number, length: number): void {
    const { size } = this;
    this.reserve(size + length);
    this.layout.copy(this.segments, index, this.segments, index + length, size - index);
    this.size = size + length;
  }

  /** Whether opening a gap at an index could change a store. */
  wouldMove(index: number, store: unknown): boolean {
    return index < this.size && this.segments.some((segment) => sharesMemory(segment, store));
  }

  exportState(moving: boolean): WorkerState {
    const { layout, segments, size } = this;
    const stores: S[] = [];
    layout.forEachRun(segments, 0, size, (segment, _start, end) => {
      if (!moving) stores.push(layout.part(segment, 0, end));
      else stores.push(stores.length < this.borrowed ? layout.duplicate(segment, end) : segment);
    });
    if (size === 0) stores.push(layout.type.empty);
    return { stores: stores as ArrayBufferView[], numbers: [size], owned: moving, segmented: true };
  }

  importState(stores: ArrayBufferView[], numbers: number[]): void {
    const { segmentSize, type } = this.layout;
    const capacities = stores.map((store) => store.byteLength / type.bytes);
    const last = capacities.pop() ?? -1;
    checkMessage(capacities.every((each) => each === segmentSize) && isUpTo(last, segmentSize), "segments");
    const capacity = capacities.length * segmentSize + last;
    checkMessage(numbers.length === 1 && isUpTo(numbers[0]!, capacity), "size");
    this.segments = stores as S[];
    this.capacity = capacity;
    this.size = numbers[0]!;
  }

  dropState(): void {
    this.segments = [];
    this.capacity = this.size = this.borrowed = 0;
  }
}

/** The table of a list in a big array. */
export function segmentTableOf<T, A, S>(list: {
  get(index: number): T;
  toArray(): A;
  toBigArray(): S[];
}): SegmentTable<T, A, S> {
  return storageOf(list) as SegmentTable<T, A, S>;
}
