import { AbstractCollection } from "../api/collection.js";
import { CONTENTS, inCanonicalOrder } from "../api/contents.js";
import { jsonOfElements, jsonOfPairs } from "../api/printing.js";
import { hashInt } from "../core/hashing/numbers.js";
import { KEY_HASH } from "../core/hashing/secret.js";
import { keepsEquality } from "../api/key-hash.js";
import { unwrapView } from "../api/readonly.js";
import { storageOf } from "../api/storage.js";
import { bindCallback } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { ConcurrentModificationError, describe } from "../core/errors.js";
import { IndexIterator, mapIterator } from "../core/iterator.js";
import { KIND, type Kind, kindOf } from "../core/kinds.js";
import type { CollectionOptions, Comparator } from "../core/options.js";

/** The most entries of a heap in flat storage, so that every place is a 32-bit integer. */
export const MAX_HEAP_LENGTH = 0x7fff_ffff;

/** What the constructor of a priority queue takes. */
export interface HeapOptions<T> extends CollectionOptions {
  /** Orders the priorities, in place of their natural order. */
  readonly comparator?: Comparator<T> | undefined;
  /** The most entries to hold. One more drops the first, which may be the new one, so the largest stay. */
  readonly maxSize?: number | undefined;
}

/** The error for a comparator that wrote to the queue that called it. */
export function changedByComparator(): Error {
  return new ConcurrentModificationError("The comparator changed the queue");
}

/** Demands a pair, as the constructor of a heap with payloads takes them. */
export function checkPrioritized<E>(entry: E): E {
  if (!Array.isArray(entry)) throw new TypeError(`Expected a [priority, value] pair, not ${describe(entry)}`);
  return entry;
}

/** What the cold half needs of a heap's storage. `E` is what a loop gives. */
export interface HeapEntries<E> {
  readonly size: number;
  /** A number that changes whenever an entry moves. */
  readonly changes: number;
  /** The entry that a loop gives after `index` others. */
  entryAt(index: number): E;
}

function entriesOf<E>(heap: AbstractHeap<E>): HeapEntries<E> {
  return storageOf(heap) as HeapEntries<E>;
}

/** The cold half of a heap. */
export abstract class AbstractHeap<E> extends AbstractCollection<E> {
  protected abstract hashEntry(entry: E): number;

  protected abstract areEqual(a: E, b: E): boolean;

  /** Loops over the entries, in no set order. A change meanwhile makes it throw. */
  [Symbol.iterator](): MapIterator<E> {
    let changes: number | undefined;
    let entries: HeapEntries<E>;
    const has = (index: number): boolean => {
      entries ??= entriesOf(this);
      changes ??= entries.changes;
      if (entries.changes === changes) return index < entries.size;
      throw new ConcurrentModificationError("The queue changed during a loop; to drain it, dequeue until it is empty");
    };
    return new IndexIterator(has, (index) => entries.entryAt(index));
  }

  /** Whether `other` is of the same class and holds the same entries, each as often, in whatever order. @reads */
  equals(other: unknown): boolean {
    const heap = unwrapView(other) as AbstractHeap<E>;
    if (kindOf(heap) !== "heap" || heap[Symbol.toStringTag] !== this[Symbol.toStringTag]) return false;
    if (heap.size !== this.size) return false;
    // Sorting by hash code puts the candidates for each entry side by side, and takes no table with a cap.
    const [ours, theirs] = [AbstractHeap.#placesByHash(this), AbstractHeap.#placesByHash(heap)];
    for (let i = 0; i < ours.length; i++) {
      const entry = AbstractHeap.#entryOf(this, ours[i]!);
      for (let j = i; ; j++) {
        if (j === theirs.length || theirs[j]! >> 32n !== ours[i]! >> 32n) return false;
        if (!this.areEqual(entry, AbstractHeap.#entryOf(heap, theirs[j]!))) continue;
        theirs[j] = theirs[i]!;
        break;
      }
    }
    return true;
  }

  /** The sum of the entries' hash codes. @reads */
  hashCode(): number {
    let sum = 0;
    for (const entry of this) sum = (sum + this.hashEntry(entry)) | 0;
    return sum;
  }

  protected [CONTENTS](): unknown {
    return inCanonicalOrder(this);
  }

  protected get [KIND](): Kind {
    return "heap";
  }

  protected [KEY_HASH](seed: number): number | undefined {
    if (!keepsEquality(this, AbstractHeap)) return undefined;
    let sum = this.size;
    for (const entry of this) sum = (sum + hashInt(this.hashEntry(entry), seed)) | 0;
    return sum;
  }

  /** For each entry, its hash code in the high word and its place in the low one, sorted. */
  static #placesByHash<E>(heap: AbstractHeap<E>): BigInt64Array {
    const entries = entriesOf(heap);
    const word = (_: bigint, place: number): bigint =>
      (BigInt(heap.hashEntry(entries.entryAt(place))) << 32n) | BigInt(place);
    return new BigInt64Array(entries.size).map(word).sort();
  }

  static #entryOf<E>(heap: AbstractHeap<E>, word: bigint): E {
    return entriesOf(heap).entryAt(Number(BigInt.asUintN(32, word)));
  }
}

/** A heap whose loops give single elements: priorities, or indices. */
export abstract class AbstractElementHeap<T, A> extends AbstractHeap<T> {
  /** The type of the elements. */
  protected abstract get elementType(): ElementType<T, A>;

  /** Loops over the elements in no set order. @reads */
  values(): MapIterator<T> {
    return this[Symbol.iterator]();
  }

  /** Calls back with each element, in no set order, and the number of those before it. */
  forEach(callback: (value: T, index: number, queue: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    let index = 0;
    for (const value of this) visit(value, index++, this);
  }

  /** The elements in a new array, in no set order. @reads */
  toArray(): A {
    const { elementType, size } = this;
    const entries = entriesOf(this);
    const store = elementType.newStore(size);
    for (let place = 0; place < size; place++) elementType.write(store, place, entries.entryAt(place));
    return elementType.unpack(store, size);
  }

  toJSON(): unknown[] {
    return jsonOfElements(this, this.elementType);
  }

  protected hashEntry(element: T): number {
    return this.elementType.hashCode(element);
  }

  protected areEqual(a: T, b: T): boolean {
    return this.elementType.equals(a, b);
  }
}

/** A heap whose loops give `[priority, value]` pairs. */
export abstract class AbstractPayloadHeap<P, V> extends AbstractHeap<[P, V]> {
  /** The type of the priorities. */
  protected abstract get keyType(): ElementType<P>;

  /** The type of the values. */
  protected abstract get valueType(): ElementType<V>;

  /** Loops over `[priority, value]` pairs in no set order. @reads */
  entries(): MapIterator<[P, V]> {
    return this[Symbol.iterator]();
  }

  /** Loops over the values in no set order. @reads */
  values(): MapIterator<V> {
    return mapIterator(this, ([, value]) => value);
  }

  /** Calls back with each value and its priority, in no set order. */
  forEach(callback: (value: V, priority: P, queue: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    for (const [priority, value] of this) visit(value, priority, this);
  }

  toJSON(): [unknown, unknown][] {
    return jsonOfPairs(this, this.keyType, this.valueType);
  }

  protected hashEntry([priority, value]: [P, V]): number {
    return (Math.imul(this.keyType.hashCode(priority), 19) + this.valueType.hashCode(value)) | 0;
  }

  protected areEqual(a: [P, V], b: [P, V]): boolean {
    return this.keyType.equals(a[0], b[0]) && this.valueType.equals(a[1], b[1]);
  }

  protected override printEntry([priority, value]: [P, V], print: (value: unknown) => string, arrow: string): string {
    return print(priority) + arrow + print(value);
  }
}
