import { checkCount } from "../core/checks.js";
import { checkStore, type ElementType } from "../core/element-type.js";
import { describe } from "../core/errors.js";
import { tagOf } from "../core/kinds.js";
import { checkLimit, copyObjects, copyRecords, grownCapacity, sharesMemory } from "../core/storage.js";

/** The most segments of a big array. A mistaken length is refused before it exhausts the address space. */
const MAX_SEGMENTS = 2 ** 14;

/** The largest segment: byte offsets into it stay small integers. */
const MAX_SEGMENT_BYTES = 2 ** 30;

/** What `newBigArray` takes for a flat type. */
export interface BigArrayOptions {
  /** Whether to allocate shared memory, which other threads can be given, and a parallel sort need not copy. */
  readonly shared?: boolean | undefined;
}

/** The elements in a segment of structs: `2 ** bits`, or fewer if the structs are wide. */
export function structSegmentSize(bits: number, bytes: number): number {
  return Math.min(2 ** bits, MAX_SEGMENT_BYTES >> Math.ceil(Math.log2(bytes)));
}

/** Demands an array, as every big array is. */
export function segmentsOf<B extends readonly unknown[]>(big: B): B {
  if (!Array.isArray(big)) throw new TypeError(`Expected a big array, an array of segments, not ${describe(big)}`);
  return big;
}

/** Demands that every segment but the last is full, and returns the sum of their lengths. */
export function checkSegmentLengths<S>(
  big: readonly S[],
  segmentSize: number,
  lengthOf: (segment: S) => number,
): number {
  let total = 0;
  for (let i = 0; i < big.length; i++) {
    const length = lengthOf(big[i]!);
    if (length > segmentSize || (length < segmentSize && i < big.length - 1)) {
      throw new RangeError(
        `Segment ${i} has ${length} elements: each must have ${segmentSize}, and only the last may have fewer`,
      );
    }
    total += length;
  }
  return total;
}

/** What is done with the part `[start, end)` of a segment, whose first element is at `index` in the big array. */
export type RunVisitor<S> = (segment: S, start: number, end: number, index: number) => void;

/**
 * How the big arrays of one type are cut into segments, and whatever works a segment at a time. Every segment but the
 * last is full. Methods trust their indices: callers check them.
 */
export class BigLayout<T, A, S> {
  /** The most elements of a big array. */
  readonly maxLength: number;

  constructor(
    readonly type: ElementType<T, A, S>,
    readonly segmentSize: number,
  ) {
    this.maxLength = segmentSize * MAX_SEGMENTS;
  }

  /** The number of elements in one store. */
  capacityOf(store: S): number {
    return this.isRecords(store) ? Math.floor(store.byteLength / this.type.bytes) : (store as unknown[]).length;
  }

  /** The length of a big array, which is demanded. */
  lengthOf(big: readonly S[]): number {
    for (const segment of segmentsOf(big)) checkStore(this.type, segment);
    return checkSegmentLengths(big, this.segmentSize, (segment) => this.capacityOf(segment));
  }

  /** Whether a bulk argument is a big array. An array of objects never is, since its elements may be arrays. */
  isBigArray(value: unknown): value is S[] {
    const { empty } = this.type;
    return Array.isArray(value) && !Array.isArray(empty) && tagOf(value[0]) === tagOf(empty);
  }

  /** A zeroed big array. */
  allocate(length: number): S[] {
    return this.reallocate([], length, 0);
  }

  /** A zeroed big array of a flat type, in memory that other threads can be given. */
  allocateShared(length: number): S[] {
    checkCount(length, "The length");
    checkLimit(length, this.maxLength);
    const Store = (this.type.empty as object).constructor as new (buffer: SharedArrayBuffer) => S;
    const segments: S[] = [];
    for (let left = length; left > 0; left -= this.segmentSize) {
      segments.push(new Store(new SharedArrayBuffer(Math.min(left, this.segmentSize) * this.type.bytes)));
    }
    return segments;
  }

  /** A big array of `length` that starts with `preserve` elements of `big`, and shares the segments that fit. */
  reallocate(big: readonly S[], length: number, preserve: number): S[] {
    checkCount(length, "The length");
    checkLimit(length, this.maxLength);
    const segments: S[] = [];
    for (let index = 0; index < length; index += this.segmentSize) {
      const old = big[segments.length];
      const capacity = Math.min(this.segmentSize, length - index);
      const kept = Math.min(capacity, preserve - index);
      const fits = kept === capacity && this.capacityOf(old!) === capacity;
      const segment = fits ? old! : this.type.newStore(capacity);
      if (!fits && kept > 0) this.copyStore(old!, 0, segment, 0, kept);
      segments.push(segment);
    }
    return segments;
  }

  /** The capacity that a list grows to: by half within its first segment, then by whole segments, which never move. */
  grownCapacity(capacity: number, needed: number): number {
    const { segmentSize } = this;
    checkLimit(needed, this.maxLength);
    if (needed <= segmentSize) return grownCapacity(capacity, needed, segmentSize);
    return Math.ceil(needed / segmentSize) * segmentSize;
  }

  /** A store as a big array. Flat memory is shared; an array of objects is copied if it exceeds a segment. */
  wrap(store: S): S[] {
    const length = this.capacityOf(store);
    const segments: S[] = [];
    for (let from = 0; from < length; from += this.segmentSize) {
      segments.push(this.part(store, from, Math.min(length, from + this.segmentSize)));
    }
    return segments;
  }

  /** A range of a store: a view of flat memory, and a copy of anything less than a whole array of objects. */
  part(store: S, from: number, to: number): S {
    if (to - from === this.capacityOf(store)) return store;
    if (Array.isArray(store)) return store.slice(from, to) as S;
    if (!this.isRecords(store)) return (store as Uint8Array).subarray(from, to) as S;
    const { bytes } = this.type;
    return new DataView(store.buffer, store.byteOffset + from * bytes, (to - from) * bytes) as S;
  }

  /** Whether a range reaches into more than one segment. */
  spansSegments(from: number, to: number): boolean {
    return (from % this.segmentSize) + (to - from) > this.segmentSize;
  }

  /** Visits a range, one segment at a time. */
  forEachRun(big: readonly S[], from: number, to: number, visit: RunVisitor<S>): void {
    const { segmentSize } = this;
    for (let index = from; index < to; ) {
      const start = index % segmentSize;
      const end = Math.min(segmentSize, start + (to - index));
      visit(big[Math.floor(index / segmentSize)]!, start, end, index);
      index += end - start;
    }
  }

  /** Copies between big arrays, or within one; the ranges may overlap. */
  copy(source: readonly S[], from: number, target: readonly S[], at: number, count: number): void {
    const { segmentSize: size } = this;
    const backward = at > from;
    for (let left = count; left > 0; ) {
      const edge = backward ? left - 1 : count - left;
      const [a, b] = [(from + edge) % size, (at + edge) % size];
      const run = Math.min(left, backward ? Math.min(a, b) + 1 : size - Math.max(a, b));
      const back = backward ? run - 1 : 0;
      this.copyStore(source[(from + edge - a) / size]!, a - back, target[(at + edge - b) / size]!, b - back, run);
      left -= run;
    }
  }

  /** A range in a new big array. */
  slice(big: readonly S[], from: number, to: number): S[] {
    const copy = this.allocate(to - from);
    this.copy(big, from, copy, 0, to - from);
    return copy;
  }

  /** Copies from a big array into one store. */
  copyOut(big: readonly S[], from: number, target: S, at: number, count: number): void {
    const staged = this.isAliased(big, from, count, target);
    const source = staged ? this.slice(big, from, from + count) : big;
    const first = staged ? 0 : from;
    this.forEachRun(source, first, first + count, (segment, start, end, index) => {
      this.copyStore(segment, start, target, at + index - first, end - start);
    });
  }

  /** Copies the start of one store into a big array. */
  copyIn(store: S, big: readonly S[], at: number, count: number): void {
    const source = this.isAliased(big, at, count, store) ? this.duplicate(store, count) : store;
    this.forEachRun(big, at, at + count, (segment, start, end, index) => {
      this.copyStore(source, index - at, segment, start, end - start);
    });
  }

  /** The start of a store, in a new one. */
  duplicate(store: S, count: number): S {
    const copy = this.type.newStore(count);
    this.copyStore(store, 0, copy, 0, count);
    return copy;
  }

  /** Sets a range to one value. Throws first if the type cannot hold it. */
  fill(big: readonly S[], value: T, from: number, to: number): void {
    const one = this.type.newStore(1);
    this.type.write(one, 0, value);
    this.spread(big, one, from, to);
  }

  /** Zeroes a range. */
  clear(big: readonly S[], from: number, to: number): void {
    if (from < to) this.spread(big, this.type.newStore(1), from, to);
  }

  /** Demands that a range holds only what the type can: any byte fits a boolean's storage, but only two are booleans. */
  checkValues(big: readonly S[], from: number, to: number): void {
    const [field] = this.type.layout;
    if (field?.name !== "" || field.kind !== "boolean") return;
    this.forEachRun(big, from, to, (segment, start, end) => this.type.pack(segment as unknown as A, start, end));
  }

  /** It asks the type, since a user's store may be of another realm. */
  private isRecords(_store: unknown): _store is DataView {
    return this.type.empty instanceof DataView;
  }

  private spread(big: readonly S[], one: S, from: number, to: number): void {
    this.forEachRun(big, from, to, (segment, start, end) => {
      if (!this.isRecords(segment)) {
        (segment as unknown[]).fill((one as unknown[])[0], start, end);
        return;
      }
      this.copyStore(one, 0, segment, start, 1);
      for (let done = 1; done < end - start; done *= 2) {
        this.copyStore(segment, start, segment, start + done, Math.min(done, end - start - done));
      }
    });
  }

  /** Whether one step of a copy between a store and several segments could overwrite what a later step reads. */
  private isAliased(big: readonly S[], from: number, count: number, store: S): boolean {
    return this.spansSegments(from, from + count) && big.some((segment) => sharesMemory(segment, store));
  }

  private copyStore(source: S, from: number, target: S, at: number, count: number): void {
    if (Array.isArray(source)) copyObjects(source, from, target as unknown[], at, count);
    else if (this.isRecords(source)) copyRecords(source, from, target as DataView, at, count, this.type.bytes);
    else (target as Uint8Array).set((source as Uint8Array).subarray(from, from + count), at);
  }
}
