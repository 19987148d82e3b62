import type { ElementType } from "../core/element-type.js";
import { allocate, allocateRecords } from "../core/pool.js";
import { copyObjects, copyRecords } from "../core/storage.js";
import { PREFETCH_MIN_SLOTS, Prefetcher } from "./prefetch.js";

/** No node, or no position. */
export const NO_NODE = -1;

/** The words that `links` has for each node. Only leaves are chained, and only branches have a weight. */
export const LINK_WORDS = 4;
export const PARENT = 0;
export const NEXT = 1;
export const PREVIOUS = 2;
export const WEIGHT = 3;

/** What a pool needs to know about its keys or its values. */
export type Column<S> = Pick<ElementType<unknown, unknown, S>, "empty" | "bytes" | "newStore">;

const NO_SIZES = /* @__PURE__ */ new Uint8Array(0);
const NO_LINKS = /* @__PURE__ */ new Int32Array(0);

/** A store that is cut from a slab if it is short. */
function storeFor<S>({ empty, bytes, newStore }: Column<S>, length: number): S {
  if (Array.isArray(empty)) return newStore(length);
  if (empty instanceof DataView) return allocateRecords(length * bytes) as S;
  return allocate((empty as Int32Array).constructor as Int32ArrayConstructor, length) as S;
}

function copy(
  column: Column<unknown>,
  source: unknown,
  from: number,
  target: unknown,
  at: number,
  count: number,
): void {
  if (Array.isArray(source)) {
    copyObjects(source, from, target as unknown[], at, count);
  } else if (source instanceof DataView) {
    copyRecords(source, from, target as DataView, at, count, column.bytes);
  } else {
    const numbers = source as Int32Array;
    const copies = target as Int32Array;
    if (count === 1) copies[at] = numbers[from]!;
    else if (source === target) numbers.copyWithin(at, from, from + count);
    else copies.set(numbers.subarray(from, from + count), at);
  }
}

function release(store: unknown, from: number, to: number): void {
  if (Array.isArray(store)) store.fill(undefined, from, to);
}

/**
 * The leaves, or the branches, of one tree. Node `n` owns the `2 ** bits` slots from `n << bits` on in `keys` and
 * `values`, and uses the first `sizes[n]` of them.
 */
export class NodePool<KS, VS> {
  declare keys: KS;
  declare values: VS;
  sizes = NO_SIZES;
  links = NO_LINKS;
  /** How many nodes there is room for, and how many are in the tree. */
  capacity = 0;
  live = 0;
  /** No node from this one on has been in the tree since it was last cleared. */
  private used = 0;
  /** The first of the nodes that were freed, which are chained through `NEXT`. */
  private freed = NO_NODE;
  /** Only a pool that has outgrown the cache has these. */
  private keyLines: Prefetcher | undefined = undefined;
  private valueLines: Prefetcher | undefined = undefined;
  declare private readonly bits: number;
  declare private readonly keyColumn: Column<KS>;
  declare private readonly valueColumn: Column<VS> | undefined;

  constructor(bits: number, keyColumn: Column<KS>, valueColumn: Column<VS> | undefined) {
    this.bits = bits;
    this.keyColumn = keyColumn;
    this.valueColumn = valueColumn;
    this.keys = keyColumn.empty;
    this.values = valueColumn?.empty as VS;
  }

  /** The bytes that one node takes. */
  get nodeBytes(): number {
    return ((this.keyColumn.bytes + (this.valueColumn?.bytes ?? 0)) << this.bits) + 1 + 4 * LINK_WORDS;
  }

  /** Makes room for `capacity` nodes in all. Positions stay as they are, and a failure changes nothing. */
  grow(capacity: number): void {
    if (capacity <= this.capacity) return;
    const { bits, keyColumn, valueColumn } = this;
    const keys = storeFor(keyColumn, capacity << bits);
    const values = (valueColumn && storeFor(valueColumn, capacity << bits)) as VS;
    const sizes = allocate(Uint8Array, capacity);
    const links = allocate(Int32Array, capacity * LINK_WORDS);
    if (this.used > 0) {
      sizes.set(this.sizes);
      links.set(this.links);
      copy(keyColumn, this.keys, 0, keys, 0, this.used << bits);
      if (valueColumn) copy(valueColumn, this.values, 0, values, 0, this.used << bits);
    }
    this.keys = keys;
    this.values = values;
    this.sizes = sizes;
    this.links = links;
    this.capacity = capacity;
    if (capacity << bits < PREFETCH_MIN_SLOTS) return;
    this.keyLines = new Prefetcher(keys, capacity);
    this.valueLines = valueColumn && new Prefetcher(values, capacity);
  }

  /** Starts loading a node that is about to be read. */
  prefetch(node: number): void {
    this.keyLines?.touch(node);
    this.valueLines?.touch(node);
  }

  /** An empty node without links. There must be room for it. */
  allocate(): number {
    const { links, freed } = this;
    const node = freed === NO_NODE ? this.used++ : freed;
    const at = node * LINK_WORDS;
    if (node === freed) this.freed = links[at + NEXT]!;
    links[at + PARENT] = links[at + NEXT] = links[at + PREVIOUS] = NO_NODE;
    this.live++;
    return node;
  }

  /** Takes back a node. */
  free(node: number): void {
    this.resize(node, 0);
    this.links[node * LINK_WORDS + NEXT] = this.freed;
    this.freed = node;
    this.live--;
  }

  /** Takes back every node, and keeps the storage. */
  clear(): void {
    this.release(0, this.used << this.bits);
    this.sizes.fill(0, 0, this.used);
    this.freed = NO_NODE;
    this.live = this.used = 0;
  }

  /** Sets the size of a node, and lets go of the objects in the slots that it no longer uses. */
  resize(node: number, size: number): void {
    const first = node << this.bits;
    if (size < this.sizes[node]!) this.release(first + size, first + this.sizes[node]!);
    this.sizes[node] = size;
  }

  /** Lets go of the objects in a range of slots. */
  release(from: number, to: number): void {
    release(this.keys, from, to);
    release(this.values, from, to);
  }

  /** Copies slots from this pool or another. The ranges may overlap. */
  copy(source: NodePool<KS, VS>, from: number, at: number, count: number): void {
    if (count === 0) return;
    copy(this.keyColumn, source.keys, from, this.keys, at, count);
    if (this.valueColumn) copy(this.valueColumn, source.values, from, this.values, at, count);
  }

  /** Copies one key from this pool or another. */
  copyKey(source: NodePool<KS, unknown>, from: number, at: number): void {
    copy(this.keyColumn, source.keys, from, this.keys, at, 1);
  }

  /** Moves slots across the border between two neighbours, so that the left one has `leftSize`. */
  moveBorder(left: number, right: number, leftSize: number): void {
    const { bits, sizes } = this;
    const leftEnd = (left << bits) + sizes[left]!;
    const rightStart = right << bits;
    const rightSize = sizes[right]!;
    const gain = leftSize - sizes[left]!;
    if (gain > 0) {
      this.copy(this, rightStart, leftEnd, gain);
      this.copy(this, rightStart + gain, rightStart, rightSize - gain);
    } else {
      this.copy(this, rightStart, rightStart - gain, rightSize);
      this.copy(this, leftEnd + gain, rightStart, -gain);
    }
    this.resize(left, leftSize);
    this.resize(right, rightSize - gain);
  }
}
