// A buffer outside the heap costs a microsecond or more to make and collect, which is more than a small collection
// does in its life. So short stores are views, cut one after another from a slab, as in Node's pool of `Buffer`s.
// A part of a slab is given out once. It must never reach a user, who could read or detach the rest through `buffer`.
import type { ElementType } from "./element-type.js";

/** The bytes of the longest store that is cut from a slab. */
export const MAX_POOLED_BYTES = 4096;

/** Stores up to this long have slabs of their own. */
const MAX_SHORT_BYTES = 512;

/** One live store keeps its whole slab alive, so a slab has room for only a few of the longest. */
const SHORT_SLAB_BYTES = 16 * MAX_SHORT_BYTES;
const LONG_SLAB_BYTES = 8 * MAX_POOLED_BYTES;

interface Slab {
  buffer: ArrayBuffer | undefined;
  /** Stores are cut from the end, so this is where the latest starts. */
  left: number;
  readonly bytes: number;
}

const shortSlab: Slab = { buffer: undefined, left: 0, bytes: SHORT_SLAB_BYTES };
const longSlab: Slab = { buffer: undefined, left: 0, bytes: LONG_SLAB_BYTES };

/** A class of typed arrays. */
interface ArrayClass<A> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): A;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): A;
}

/** Takes bytes, aligned for any element, off a slab. They start at its `left`. */
function cut(bytes: number): Slab {
  const slab = bytes <= MAX_SHORT_BYTES ? shortSlab : longSlab;
  const aligned = (bytes + 7) & -8;
  if (slab.left < aligned) {
    slab.buffer = new ArrayBuffer(slab.bytes);
    slab.left = slab.bytes;
  }
  slab.left -= aligned;
  return slab;
}

/** A zeroed typed array for a collection's private use. */
export function allocate<A>(Class: ArrayClass<A>, length: number): A {
  const bytes = length * Class.BYTES_PER_ELEMENT;
  if (bytes === 0 || bytes > MAX_POOLED_BYTES) return new Class(length);
  const { buffer, left } = cut(bytes);
  return new Class(buffer!, left, length);
}

/** As `allocate`, for structs. */
export function allocateRecords(bytes: number): DataView {
  if (bytes === 0 || bytes > MAX_POOLED_BYTES) return new DataView(new ArrayBuffer(bytes));
  const { buffer, left } = cut(bytes);
  return new DataView(buffer!, left, bytes);
}

/** Whether a store is all of its buffer, which none from a slab is. Only such a store may be shown or sent. */
export function ownsBuffer(store: ArrayBufferView): boolean {
  return store.byteLength === store.buffer.byteLength;
}

type StoreTypes<K, V> = readonly [keys: ElementType<unknown, unknown, K>, values?: ElementType<unknown, unknown, V>];

/**
 * Even a view costs more than a short `Array`. So the shortest lists and queues of a class have none: each is a range of
 * one store that they share, with a second beside it for a heap's values. The latest range grows where it is.
 */
export class SharedStore<K, V = undefined> {
  keys: K;
  values: V;
  private used: number;
  private readonly length: number;
  private readonly longest: number;
  private readonly types: StoreTypes<K, V>;

  /** No range has more than `longest` elements. Objects are never put here, where they would outlive their collection. */
  constructor(longest: number, ...types: StoreTypes<K, V>) {
    const bytes = Math.max(...types.map((type) => (type!.layout.length > 0 ? type!.bytes : Infinity)));
    this.types = types;
    this.longest = Math.min(longest, Math.floor(MAX_SHORT_BYTES / bytes));
    this.length = Math.floor(SHORT_SLAB_BYTES / bytes);
    // It starts as more than full, so that not even an empty range ends where it is used up to.
    this.used = this.length + 1;
    this.keys = types[0].empty;
    this.values = types[1]?.empty as V;
  }

  /** Whether it has ranges of this length. */
  serves(length: number): boolean {
    return length > 0 && length <= this.longest;
  }

  /** Gives the start of a new range in `keys`, of a length that it serves. */
  take(length: number): number {
    if (this.used + length > this.length) this.renew();
    this.used += length;
    return this.used - length;
  }

  /** Doubles a range of any store where it is, if that is the latest here and has room. Tells whether it did. */
  tryDoubling(store: K, start: number, length: number): boolean {
    const end = start + 2 * length;
    if (store !== this.keys || start + length !== this.used || end > this.length || 2 * length > this.longest)
      return false;
    this.used = end;
    return true;
  }

  private renew(): void {
    const [keyType, valueType] = this.types;
    const keys = keyType.newStore(this.length);
    this.values = valueType?.newStore(this.length) as V;
    this.keys = keys;
    this.used = 0;
  }
}
