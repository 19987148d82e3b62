import { checkFunction } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { ConcurrentModificationError } from "../core/errors.js";
import type { CollectionOptions, Comparator, MapOptions } from "../core/options.js";
import { compareObjects } from "../core/order.js";
import { checkLimit, MAX_OBJECT_LENGTH } from "../core/storage.js";
import { type Column, NO_NODE } from "./node-pool.js";
import { CHILDREN, TreeNodes } from "./nodes.js";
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
  search(tree: BTree<K, KS>, key: K): number;
  /** The key at a position. */
  read(tree: BTree<K, KS>, position: number): K;
}

/** What a tree needs of its class. One is generated for each. */
export interface TreeLayout<K, KS, VS> {
  readonly keys: TreeKeys<K, KS>;
  readonly values: Column<VS> | undefined;
  /** How many cells an entry takes: those of its key, and then those of its value. */
  readonly width: number;
  /** New cells with room for `capacity` entries, which start with `count` entries of `cells` from `from` on. */
  copyCells(cells: unknown[], from: number, count: number, capacity: number): unknown[];
  /** Copies the first entries of `cells` to the start of two stores. */
  unpackCells(cells: unknown[], count: number, keys: KS, values: VS): void;
}

const NO_CELLS: unknown[] = [];

// What a tree has while its entries are in cells. These also keep the engine from forgetting their classes.
const NO_NODES = /* @__PURE__ */ new TreeNodes<unknown, unknown>(0, CHILDREN, undefined);
const NO_RUN = /* @__PURE__ */ new InsertionRun();

/**
 * The state that a sorted map or set shares with its views. Generated code searches it and shifts the entries of a
 * leaf; the tree is told, and restores its shape. There is one class for all types, so its callers stay monomorphic.
 */
export class BTree<K, KS = unknown, VS = unknown> {
  declare readonly layout: TreeLayout<K, KS, VS>;
  /** Up to half a leaf of entries lie in this plain array, at the positions that they would have in leaf 0. */
  cells: unknown[] | undefined = NO_CELLS;
  nodes = NO_NODES as TreeNodes<KS, VS>;
  run = NO_RUN;
  comparator: Comparator<K> | undefined = undefined;
  count = 0;
  /** Counts whatever moves entries. */
  changes = 0;
  /** If the latest change deleted one entry: where it was, and where the one after it is now. */
  erased = NO_NODE;
  successor = NO_NODE;
  /** The number of entries that deletions always leave room for. */
  floor = 0;
  /** Whether a comparison has moved entries since the latest bookmark, which spoils all bookmarks. */
  private isDisturbed = false;

  constructor(layout: TreeLayout<K, KS, VS>) {
    this.layout = layout;
  }

  get keys(): TreeKeys<K, KS> {
    return this.layout.keys;
  }

  /** Whether it is in the natural order of objects, which not every key has. */
  get isOpen(): boolean {
    return this.keys.isOpen && this.comparator === undefined;
  }

  /** Whether a search runs the user's code. */
  get callsBack(): boolean {
    return this.comparator !== undefined || this.keys.isOpen;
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
    return this.keys.read(this, position);
  }

  /** The position of the first entry at or after a gap, or `NO_NODE`. */
  after(gap: number): number {
    if (this.cells === undefined) return this.nodes.after(gap);
    return gap < this.count ? gap : NO_NODE;
  }

  /** The position of the last entry before a gap, or `NO_NODE`. The gap `NO_NODE` is the end of the tree. */
  before(gap: number): number {
    if (this.cells === undefined) return this.nodes.before(gap);
    return (gap === NO_NODE ? this.count : gap) - 1;
  }

  /** How many entries come before a gap. */
  rankOf(gap: number): number {
    if (gap === NO_NODE) return this.count;
    return this.cells === undefined ? this.nodes.rankOf(gap) : gap;
  }

  /** The position of the entry of a rank, or `NO_NODE`. */
  positionAt(rank: number): number {
    if (rank >= this.count) return NO_NODE;
    return this.cells === undefined ? this.nodes.positionAt(rank) : rank;
  }

  /** Orders two keys through the user's code, and throws if that has moved the entries under a search. */
  compare(a: K, b: K): number {
    const { comparator, changes } = this;
    const order = comparator === undefined ? compareObjects(a, b) : comparator(a, b);
    if (this.changes !== changes) throw this.disturbed();
    if (order < 0 || order > 0) return order;
    if (order !== 0) checkTie(order, a, b);
    return 0;
  }

  /** How a bulk write finds an entry again without the user's code: by its rank, unless a search needs none. */
  bookmark(position: number): number {
    this.isDisturbed = false;
    return this.callsBack ? this.rankOf(position) : 0;
  }

  /** The position of a bookmark, or `undefined` if the key must be searched for. */
  reopen(bookmark: number): number | undefined {
    return this.callsBack && !this.isDisturbed ? this.positionAt(bookmark) : undefined;
  }

  /** Allocates whatever an insert into full cells, or into a full leaf, needs. Gives the gap's new position. */
  makeRoom(gap: number): number {
    const { cells, nodes, count } = this;
    if (cells !== undefined) {
      // The first leaves to be needed are two, so there is room for them at once.
      if (count >= this.halfLeaf()) this.moveToNodes(cells, 2);
      else this.ensureCapacity(Math.min(Math.max(4, 4 * count), this.halfLeaf()));
      return gap;
    }
    const { bits, leaves, branches } = nodes;
    if (leaves.sizes[gap >> bits] !== (1 << bits) - 1) return gap;
    if (leaves.live === leaves.capacity && count < leaves.live * this.halfLeaf()) {
      const rank = nodes.rankOf(gap);
      this.load(this, 0, count, leaves.capacity);
      return this.makeRoom(rank === 0 ? 0 : this.positionAt(rank - 1) + 1);
    }
    const needed = branches.live + nodes.branchesToSplit(gap >> bits);
    if (needed > branches.capacity) branches.grow(needed + (branches.capacity >> 1));
    if (leaves.live < leaves.capacity) return gap;
    if (leaves.live === this.maxLeaves()) {
      throw new RangeError(`Cannot hold ${count + 1} elements: the limit is ${leaves.live} leaves`);
    }
    nodes.growLeaves(Math.min(leaves.live + 2 + (leaves.live >> 1), this.maxLeaves()));
    return gap;
  }

  /** Takes in the entry that has been put at a position of a leaf, and gives the position where it ends up. */
  added(position: number): number {
    const { nodes, run } = this;
    const leaf = position >> nodes.bits;
    const size = ++nodes.leaves.sizes[leaf]!;
    this.count++;
    this.moved(NO_NODE);
    nodes.reweigh(leaf, 1);
    const moved = run.follow(nodes, position, this.count);
    return moved === position && size === 1 << nodes.bits ? run.splitLeaf(nodes, position, this.count) : moved;
  }

  /** Takes note that the cells or a leaf have closed up over `count` entries at a position. */
  removed(position: number, count: number): void {
    this.count -= count;
    this.moved(count === 1 ? position : NO_NODE);
    if (this.cells === undefined) {
      const { nodes } = this;
      const { sizes } = nodes.leaves;
      const leaf = position >> nodes.bits;
      sizes[leaf]! -= count;
      nodes.reweigh(leaf, -count);
      if (sizes[leaf]! < nodes.minSize && nodes.height > 0) return void this.refill(position);
      if (position === leaf << nodes.bits) nodes.relabel(0, leaf);
    }
    this.successor = this.after(position);
  }

  /** Counts a change: the deletion of the entry at a position, or with `NO_NODE` any other. */
  moved(erased: number): void {
    this.changes = (this.changes + 1) | 0;
    this.erased = erased;
  }

  /** Removes `count` entries from a position on, a leaf at a time. */
  removeRun(position: number, count: number): void {
    const { cells } = this;
    if (cells !== undefined && count > 0) {
      const { width } = this.layout;
      cells.copyWithin(position * width, (position + count) * width).fill(0, (this.count - count) * width);
      return void this.removed(position, count);
    }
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
    if (this.cells === undefined) this.nodes.clear();
    else this.cells.fill(0);
    this.count = this.run.latest = this.run.streak = 0;
    this.moved(NO_NODE);
  }

  /** Makes room for `capacity` entries in all, in whatever order they come. */
  ensureCapacity(capacity: number): void {
    const { cells, layout, count } = this;
    if (capacity <= count) return;
    if (cells === undefined) this.reserve(this.nodes, this.leavesFor(capacity), 0);
    else if (capacity > this.halfLeaf()) this.moveToNodes(cells, this.leavesFor(capacity));
    else if (capacity * layout.width > cells.length) this.cells = layout.copyCells(cells, 0, count, capacity);
  }

  /** Packs the entries into as few leaves as they need, or as `capacity` entries need if that is more. */
  trim(capacity: number): void {
    const { cells, layout, count } = this;
    if (cells !== undefined) {
      const wanted = Math.max(capacity, count);
      if (wanted * layout.width < cells.length) this.cells = layout.copyCells(cells, 0, count, wanted);
      return;
    }
    const { leaves, packedSize } = this.nodes;
    if (capacity >= leaves.capacity * packedSize) return;
    const needed = capacity > count ? this.leavesFor(capacity) : Math.ceil(count / packedSize);
    if (this.saves(needed)) this.load(this, 0, count, needed);
  }

  /** Replaces the contents by `count` entries of a tree from `start` on, packed, with room for `leaves` leaves. */
  load(source: BTree<K, KS, VS>, start: number, count: number, leaves = 0): void {
    if (source.cells !== undefined || count + leaves === 0) {
      this.cells = this.layout.copyCells(source.cells ?? NO_CELLS, start, count, count);
      this.nodes = NO_NODES as TreeNodes<KS, VS>;
    } else {
      const nodes = this.newNodes(Math.max(leaves, Math.ceil(count / source.nodes.packedSize)), count);
      pack(nodes, source.nodes, start, count);
      this.adopt(nodes);
    }
    this.count = count;
    this.moved(NO_NODE);
  }

  /** The bytes of its cells or nodes. */
  memoryUsage(): number {
    const { leaves, branches } = this.nodes;
    return this.cells === undefined ? this.bytesFor(leaves.capacity, branches.capacity) : 8 * this.cells.length;
  }

  private disturbed(): Error {
    this.isDisturbed = true;
    return new ConcurrentModificationError("A comparison changed the collection");
  }

  /** No position changes, so loops go on. */
  private moveToNodes(cells: unknown[], leaves: number): void {
    const nodes = this.newNodes(leaves, 0);
    this.layout.unpackCells(cells, this.count, nodes.leaves.keys, nodes.leaves.values);
    nodes.leaves.sizes[0] = this.count;
    this.adopt(nodes);
  }

  /** An empty leaf 0, with room as `reserve` gives it. */
  private newNodes(leaves: number, count: number): TreeNodes<KS, VS> {
    const nodes = new TreeNodes(this.keys.nodeBits, this.keys.type, this.layout.values);
    this.reserve(nodes, leaves, count);
    nodes.leaves.allocate();
    return nodes;
  }

  private reserve(nodes: TreeNodes<KS, VS>, leaves: number, count: number): void {
    nodes.branches.grow(branchesFor(nodes, leaves, count));
    nodes.growLeaves(leaves);
  }

  private adopt(nodes: TreeNodes<KS, VS>): void {
    this.cells = undefined;
    this.nodes = nodes;
    this.run = new InsertionRun();
  }

  private refill(position: number): void {
    const rank = this.nodes.rankOf(position);
    this.nodes.refill(0, position >> this.nodes.bits);
    if (this.count < this.nodes.shrinkBelow) this.shrink();
    this.successor = this.positionAt(rank);
  }

  /** Moves to smaller pools as part of the current deletion. If there is no room for them, the old ones stay. */
  private shrink(): void {
    const { count, changes, erased, nodes } = this;
    const leaves = Math.max(Math.ceil((1.5 * count) / nodes.packedSize), this.leavesFor(this.floor));
    nodes.shrinkBelow = count >> 1;
    if (!this.saves(leaves)) return;
    try {
      this.load(this, 0, count, leaves);
    } catch {
      return;
    }
    this.changes = changes;
    this.erased = erased;
  }

  /** Enough leaves for `capacity` entries, since a pool that is less than half full is packed again and not grown. */
  private leavesFor(capacity: number): number {
    const packedSize = TreeNodes.packedSize(this.keys.nodeBits);
    checkLimit(capacity, this.maxLeaves() * packedSize);
    return capacity <= packedSize ? 1 : Math.min(this.maxLeaves(), Math.ceil(capacity / this.halfLeaf()));
  }

  /** Whether moving to a pool of `leaves` leaves would take less memory. */
  private saves(leaves: number): boolean {
    return this.bytesFor(leaves, branchesFor(this.nodes, leaves, this.count)) < this.memoryUsage();
  }

  private bytesFor(leaves: number, branches: number): number {
    return leaves * this.nodes.leaves.nodeBytes + branches * this.nodes.branches.nodeBytes;
  }

  private halfLeaf(): number {
    return 1 << (this.keys.nodeBits - 1);
  }

  private maxLeaves(): number {
    const { keys, values } = this.layout;
    const holdsObjects = Array.isArray(keys.type.empty) || Array.isArray(values?.empty);
    return Math.min(1 << keys.maxSlotBits, holdsObjects ? MAX_OBJECT_LENGTH : Infinity) >> keys.nodeBits;
  }
}

/** The branches for leaves that `count` entries fill when packed, or else for leaves that are still to be filled. */
function branchesFor({ minSize, packedSize }: TreeNodes<unknown, unknown>, leaves: number, count: number): number {
  return branchesOver(leaves, leaves > Math.ceil(count / packedSize) ? minSize : packedSize);
}
