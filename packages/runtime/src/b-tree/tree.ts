import { checkFunction } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { ConcurrentModificationError } from "../core/errors.js";
import type { CollectionOptions, Comparator, MapOptions } from "../core/options.js";
import { compareObjects } from "../core/order.js";
import { checkLimit, MAX_OBJECT_LENGTH } from "../core/storage.js";
import { type Column, NO_NODE } from "./node-pool.js";
import { TreeNodes } from "./nodes.js";
import { checkTie } from "./order.js";
import { branchesOver, pack } from "./packing.js";
import { InsertionRun } from "./run.js";

/** What the constructor of a sorted set takes. */
export interface SortedOptions<K> extends CollectionOptions {
  /** The order of the keys, in place of their natural one. Keys that it finds equal are the same key. */
  readonly comparator?: Comparator<K> | undefined;
}

/** What the constructor of a sorted map takes. */
export interface SortedMapOptions<K, V> extends SortedOptions<K>, MapOptions<V> {}

/** What a search gives for a key that no gap can take: it is outside a view, or has no order among the others. */
export const NO_GAP = -0x40000001;

/** What a tree needs of its key type. One is generated for each. */
export interface TreeKeys<K, KS = unknown> {
  readonly type: ElementType<K, unknown, KS>;
  /** A node has `2 ** nodeBits` slots, and the leaves together at most `2 ** maxSlotBits`. */
  readonly nodeBits: number;
  readonly maxSlotBits: number;
  /** Whether the natural order depends on what the keys turn out to be. */
  readonly isOpen: boolean;
  /** An accepted key as it would come back from the tree. */
  canonical(key: K): K;
  /** The position of an accepted key, or the complement of the gap where it belongs, or `NO_GAP`. */
  search(tree: BTree<K, KS, unknown>, key: K): number;
}

/**
 * The state that a sorted map or set shares with its views. Generated code searches it and shifts the entries of a
 * leaf; the tree is told, and restores its shape. There is one class for all types, so its callers stay monomorphic.
 */
export class BTree<K, KS = unknown, VS = unknown> {
  declare readonly keys: TreeKeys<K, KS>;
  declare nodes: TreeNodes<KS, VS>;
  readonly run = new InsertionRun();
  comparator: Comparator<K> | undefined = undefined;
  count = 0;
  /** Counts whatever moves entries. */
  changes = 0;
  /** If the latest change deleted one entry: where it was, and where the one after it is now. */
  erased = NO_NODE;
  successor = NO_NODE;
  /** The number of entries that deletions always leave room for. */
  floor = 0;
  private shrinkBelow = 0;
  declare private readonly values: Column<VS> | undefined;

  constructor(keys: TreeKeys<K, KS>, values: Column<VS> | undefined) {
    this.keys = keys;
    this.values = values;
    this.nodes = this.newNodes();
  }

  /** Whether it is in the natural order of objects, which not every key has. */
  get isOpen(): boolean {
    return this.keys.isOpen && this.comparator === undefined;
  }

  /** Applies the options of a constructor. */
  configure({ expected = 0, comparator }: SortedOptions<K>): void {
    if (comparator !== undefined) checkFunction(comparator, "The comparator");
    this.comparator = comparator;
    this.floor = expected;
    this.ensureCapacity(expected);
  }

  /** The key at a position. */
  keyOf(position: number): K {
    return this.keys.type.read(this.nodes.leaves.keys, position);
  }

  /** Orders two keys through the user's code, and throws if that has moved the entries under a search. */
  compare(a: K, b: K): number {
    const { comparator, changes } = this;
    const order = comparator === undefined ? compareObjects(a, b) : comparator(a, b);
    if (this.changes !== changes) throw new ConcurrentModificationError("A comparison changed the collection");
    if (order < 0 || order > 0) return order;
    if (order !== 0) checkTie(order, a, b);
    return 0;
  }

  /** Allocates whatever an insert into the first leaf, or into a full one, needs. */
  prepareInsert(leaf: number): void {
    const { nodes } = this;
    const { leaves, branches } = nodes;
    if (leaves.live === 0) {
      this.growLeaves(1);
      leaves.allocate();
    } else if (this.count > 0) {
      const needed = branches.live + nodes.branchesToSplit(leaf);
      if (needed > branches.capacity) branches.grow(needed + (branches.capacity >> 1));
      if (leaves.live < leaves.capacity) return;
      if (leaves.live === this.maxLeaves()) {
        throw new RangeError(`Cannot hold ${this.count + 1} elements: the limit is ${leaves.live} leaves`);
      }
      this.growLeaves(leaves.live + 1 + (leaves.live >> 1));
    }
  }

  /** Takes in the entry that has been put at a position. */
  added(position: number): void {
    const { nodes, run } = this;
    const { sizes } = nodes.leaves;
    const leaf = position >> nodes.bits;
    sizes[leaf]!++;
    this.count++;
    this.moved();
    nodes.reweigh(leaf, 1);
    run.follow(nodes, position);
    if (sizes[leaf] === 1 << nodes.bits) run.splitLeaf(nodes, leaf);
  }

  /** Takes note that a leaf has closed up over `count` entries at a position, and let go of its last slots. */
  removed(position: number, count: number): void {
    const { nodes } = this;
    const { sizes } = nodes.leaves;
    const leaf = position >> nodes.bits;
    sizes[leaf]! -= count;
    this.count -= count;
    this.moved();
    this.erased = count === 1 ? position : NO_NODE;
    nodes.reweigh(leaf, -count);
    if (sizes[leaf]! < nodes.minSize && nodes.height > 0) {
      this.refill(position);
    } else {
      if (position === leaf << nodes.bits) nodes.relabel(0, leaf);
      this.successor = nodes.after(position);
    }
  }

  /** Removes `count` entries from a position on, a leaf at a time. */
  removeRun(position: number, count: number): void {
    for (let at = position, left = count; left > 0; at = this.successor) {
      const { bits, leaves } = this.nodes;
      const end = ((at >> bits) << bits) + leaves.sizes[at >> bits]!;
      const run = Math.min(left, end - at);
      leaves.copy(leaves, at + run, at, end - at - run);
      leaves.release(end - run, end);
      this.removed(at, run);
      left -= run;
    }
  }

  /** Removes every entry, and keeps the storage. */
  clear(): void {
    if (this.count === 0) return;
    this.nodes.clear();
    this.count = 0;
    this.restart();
  }

  /** Makes room for `capacity` entries in all, in whatever order they come. */
  ensureCapacity(capacity: number): void {
    if (capacity <= this.count) return;
    const leaves = this.leavesFor(capacity);
    this.nodes.branches.grow(this.branchesFor(leaves, 0));
    this.growLeaves(leaves);
  }

  /** Packs the entries into as few leaves as they need, or as `capacity` entries need if that is more. */
  trim(capacity: number): void {
    const { leaves, packedSize } = this.nodes;
    if (capacity >= leaves.capacity * packedSize) return;
    const needed = capacity > this.count ? this.leavesFor(capacity) : Math.ceil(this.count / packedSize);
    if (this.saves(needed)) this.load(this, 0, this.count, needed);
  }

  /** Replaces the contents by `count` entries of a tree from `start` on, packed, with room for `leaves` leaves. */
  load(source: BTree<K, KS, VS>, start: number, count: number, leaves = 0): void {
    const nodes = this.newNodes();
    const capacity = Math.max(leaves, Math.ceil(count / nodes.packedSize));
    nodes.leaves.grow(capacity);
    nodes.branches.grow(this.branchesFor(capacity, count));
    pack(nodes, source.nodes, start, count);
    this.nodes = nodes;
    this.count = count;
    this.shrinkBelow = capacity << (nodes.bits - 2);
    this.restart();
  }

  /** The bytes of its nodes. */
  memoryUsage(): number {
    const { leaves, branches } = this.nodes;
    return this.bytesFor(leaves.capacity, branches.capacity);
  }

  private newNodes(): TreeNodes<KS, VS> {
    return new TreeNodes(this.keys.nodeBits, this.keys.type, this.values);
  }

  private moved(): void {
    this.changes = (this.changes + 1) | 0;
    this.erased = NO_NODE;
  }

  private restart(): void {
    this.moved();
    this.run.latest = this.run.streak = 0;
  }

  private refill(position: number): void {
    const rank = this.nodes.rankOf(position);
    this.nodes.refill(0, position >> this.nodes.bits);
    if (this.count < this.shrinkBelow) this.shrink();
    this.successor = rank < this.count ? this.nodes.positionAt(rank) : NO_NODE;
  }

  /** Moves to smaller pools as part of the current deletion. If there is no room for them, the old ones stay. */
  private shrink(): void {
    const { count, changes, erased, nodes } = this;
    const leaves = Math.max(Math.ceil((1.5 * count) / nodes.packedSize), this.leavesFor(this.floor));
    this.shrinkBelow = count >> 1;
    if (!this.saves(leaves)) return;
    try {
      this.load(this, 0, count, leaves);
    } catch {
      return;
    }
    this.changes = changes;
    this.erased = erased;
  }

  private growLeaves(capacity: number): void {
    const { bits, leaves } = this.nodes;
    leaves.grow(Math.min(capacity, this.maxLeaves()));
    this.shrinkBelow = leaves.capacity << (bits - 2);
  }

  /** Enough leaves for `capacity` entries even if every split is in half. */
  private leavesFor(capacity: number): number {
    const { bits, packedSize } = this.nodes;
    checkLimit(capacity, this.maxLeaves() * packedSize);
    return Math.min(
      this.maxLeaves(),
      capacity <= packedSize ? Math.min(capacity, 1) : Math.ceil(capacity / (1 << (bits - 1))),
    );
  }

  /** The branches for leaves that `count` entries fill when packed, or else for leaves that are still to be filled. */
  private branchesFor(leaves: number, count: number): number {
    const { minSize, packedSize } = this.nodes;
    return branchesOver(leaves, leaves > Math.ceil(count / packedSize) ? minSize : packedSize);
  }

  /** Whether moving to a pool of `leaves` leaves would take less memory. */
  private saves(leaves: number): boolean {
    return this.bytesFor(leaves, this.branchesFor(leaves, this.count)) < this.memoryUsage();
  }

  private bytesFor(leaves: number, branches: number): number {
    return leaves * this.nodes.leaves.nodeBytes + branches * this.nodes.branches.nodeBytes;
  }

  private maxLeaves(): number {
    const { keys, values } = this;
    const holdsObjects = Array.isArray(keys.type.empty) || Array.isArray(values?.empty);
    return Math.min(1 << keys.maxSlotBits, holdsObjects ? MAX_OBJECT_LENGTH : Infinity) >> keys.nodeBits;
  }
}
