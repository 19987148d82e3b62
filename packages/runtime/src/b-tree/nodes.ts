import { type Column, LINK_WORDS, NEXT, NO_NODE, NodePool, PARENT, PREVIOUS, WEIGHT } from "./node-pool.js";

/** The values of branches. */
export const CHILDREN: Column<Int32Array> = {
  empty: /* @__PURE__ */ new Int32Array(0),
  bytes: 4,
  newStore: (length) => new Int32Array(length),
};

/**
 * The shape of a B+ tree. It never compares keys, so no comparator can interrupt a change to it.
 *
 * - Leaves, at level 0, hold the entries and are chained both ways. Leaf 0 is the first.
 * - A branch holds, for each child, its number and the smallest key below it; that key is left out on the way down
 *   to leaf 0. So no branch keeps a deleted key, and no new key but the smallest of all lands at the start of a leaf.
 * - A node is split when it fills its last slot, so the gap after its last entry has a position too.
 * - The weight of a node is the number of entries below it.
 */
export class TreeNodes<KS, VS> {
  declare readonly bits: number;
  declare readonly leaves: NodePool<KS, VS>;
  declare readonly branches: NodePool<KS, Int32Array>;
  root = 0;
  /** The level of the root. */
  height = 0;
  lastLeaf = 0;
  /** The number of entries below which a smaller pool is worth trying. */
  shrinkBelow = 0;
  /** The leaf that changed last. Its ancestors' weights lack its `pendingGain`, so a run need not climb the tree. */
  private busyLeaf = 0;
  private pendingGain = 0;
  /** How many entries come before that leaf, or -1 if they have not been counted. */
  private busyRank = -1;

  constructor(bits: number, keyColumn: Column<KS>, valueColumn: Column<VS> | undefined) {
    this.bits = bits;
    this.leaves = new NodePool(bits, keyColumn, valueColumn);
    this.branches = new NodePool(bits, keyColumn, CHILDREN);
  }

  /** A node with fewer slots in use takes from a neighbour when it loses one. */
  get minSize(): number {
    return Math.max(2, 1 << (this.bits - 2));
  }

  /** The size of a node filled in order. The slots left over take latecomers without a split. */
  static packedSize(bits: number): number {
    return (1 << bits) - Math.max(1, (1 << bits) >> 4);
  }

  get packedSize(): number {
    return TreeNodes.packedSize(this.bits);
  }

  /** Makes room for `capacity` leaves in all. */
  growLeaves(capacity: number): void {
    this.leaves.grow(capacity);
    this.shrinkBelow = this.leaves.capacity << (this.bits - 2);
  }

  /** Goes back to one empty leaf, and keeps the storage. */
  clear(): void {
    this.leaves.clear();
    this.branches.clear();
    this.root = this.height = this.lastLeaf = this.busyLeaf = this.busyRank = this.pendingGain = 0;
    this.leaves.allocate();
  }

  /** Whether a new entry could go at a position: after an entry, or at the start of the tree. */
  isGap(position: number): boolean {
    const leaf = position >> this.bits;
    const index = position - (leaf << this.bits);
    return position === 0 || (index > 0 && index <= this.leaves.sizes[leaf]!);
  }

  /** The position of the entry whose key a slot at some level holds. */
  firstBelow(level: number, slot: number): number {
    return level === 0 ? slot : this.firstBelow(level - 1, this.branches.values[slot]! << this.bits);
  }

  /** The position of the first entry at or after a gap, or `NO_NODE`. */
  after(gap: number): number {
    const { bits, leaves } = this;
    const leaf = gap >> bits;
    return gap < (leaf << bits) + leaves.sizes[leaf]! ? gap : this.firstAfter(leaf);
  }

  /** The position of the first entry after those of a leaf, or `NO_NODE`. */
  firstAfter(leaf: number): number {
    const next = this.leaves.links[leaf * LINK_WORDS + NEXT]!;
    return next === NO_NODE ? NO_NODE : next << this.bits;
  }

  /** The position of the last entry before a gap, or `NO_NODE`. The gap `NO_NODE` is the end of the tree. */
  before(gap: number): number {
    const { bits, leaves } = this;
    if (gap !== NO_NODE && gap !== (gap >> bits) << bits) return gap - 1;
    const leaf = gap === NO_NODE ? this.lastLeaf : leaves.links[(gap >> bits) * LINK_WORDS + PREVIOUS]!;
    return leaf === NO_NODE ? NO_NODE : (leaf << bits) + leaves.sizes[leaf]! - 1;
  }

  /** How many entries come before a gap. */
  rankOf(gap: number): number {
    const leaf = gap >> this.bits;
    if (leaf === this.busyLeaf && this.busyRank < 0) this.busyRank = this.countBefore(leaf);
    return (leaf === this.busyLeaf ? this.busyRank : this.countBefore(leaf)) + gap - (leaf << this.bits);
  }

  private countBefore(leaf: number): number {
    this.updateWeights();
    const { bits } = this;
    const children = this.branches.values;
    let node = leaf;
    let rank = 0;
    for (let level = 0; level < this.height; level++) {
      const parent = this.parentOf(level, node);
      for (let slot = parent << bits; children[slot] !== node; slot++) rank += this.weightOf(level, children[slot]!);
      node = parent;
    }
    return rank;
  }

  /** The position of the entry of a rank, which must be below the number of entries. */
  positionAt(rank: number): number {
    this.updateWeights();
    const children = this.branches.values;
    let node = this.root;
    let left = rank;
    for (let level = this.height - 1; level >= 0; level--) {
      for (let slot = node << this.bits; ; slot++) {
        node = children[slot]!;
        const weight = this.weightOf(level, node);
        if (left < weight) break;
        left -= weight;
      }
    }
    return (node << this.bits) + left;
  }

  /** Notes that a leaf has gained or lost entries. */
  reweigh(leaf: number, gain: number): void {
    if (leaf !== this.busyLeaf) {
      this.updateWeights();
      this.busyLeaf = leaf;
      this.busyRank = -1;
    }
    this.pendingGain += gain;
  }

  /** How many new branches the split of a leaf would take. */
  branchesToSplit(leaf: number): number {
    let node = leaf;
    for (let level = 0; level < this.height; level++) {
      node = this.parentOf(level, node);
      if (this.branches.sizes[node]! + 1 < 1 << this.bits) return level;
    }
    return this.height + 1;
  }

  /** Moves all but `keep` slots of a node to a new right neighbour, and returns that. The pools must have room. */
  split(level: number, node: number, keep: number): number {
    this.updateWeights();
    const { bits, branches } = this;
    const pool = this.poolOf(level);
    const right = pool.allocate();
    if (level === 0) this.chain(node, right);
    if (level === this.height) {
      this.root = branches.allocate();
      this.height++;
      this.appendChild(level, this.root, node);
    }
    const parent = this.parentOf(level, node);
    const slot = this.slotOf(level, node) + 1;
    branches.copy(branches, slot, slot + 1, (parent << bits) + branches.sizes[parent]! - slot);
    branches.values[slot] = right;
    pool.links[right * LINK_WORDS + PARENT] = parent;
    this.moveBorder(level, node, right, keep);
    if (++branches.sizes[parent]! === 1 << bits) this.split(level + 1, parent, 1 << (bits - 1));
    return right;
  }

  /** Moves slots between neighbours of one parent, so that the left one has `leftSize`. */
  moveBorder(level: number, left: number, right: number, leftSize: number): void {
    const pool = this.poolOf(level);
    pool.moveBorder(left, right, leftSize);
    this.busyRank = -1;
    if (level > 0) {
      this.adoptChildren(level, left);
      this.adoptChildren(level, right);
    }
    if (pool.sizes[right]! > 0) this.relabel(level, right);
  }

  /** Evens out a node that has become too small with a neighbour, or merges the two. It must not be the root. */
  refill(level: number, node: number): void {
    this.updateWeights();
    const { bits, branches } = this;
    const pool = this.poolOf(level);
    const parent = this.parentOf(level, node);
    const rightSlot = Math.max(this.slotOf(level, node), (parent << bits) + 1);
    const left = branches.values[rightSlot - 1]!;
    const right = branches.values[rightSlot]!;
    const total = pool.sizes[left]! + pool.sizes[right]!;
    // A merged node keeps a quarter free, so that the next few inserts do not split it again.
    const merges = total <= 3 << (bits - 2);
    this.moveBorder(level, left, right, merges ? total : total >> 1);
    if (level === 0) this.relabel(0, left);
    if (!merges) return;

    if (level === 0) this.unchain(left, right);
    pool.free(right);
    const size = branches.sizes[parent]! - 1;
    branches.copy(branches, rightSlot + 1, rightSlot, (parent << bits) + size - rightSlot);
    branches.resize(parent, size);
    if (parent !== this.root) {
      if (size < this.minSize) this.refill(level + 1, parent);
    } else if (size === 1) {
      branches.free(parent);
      pool.links[left * LINK_WORDS + PARENT] = NO_NODE;
      this.root = left;
      this.height--;
    }
  }

  /** Tells the branches above a node of its new smallest key. */
  relabel(level: number, node: number): void {
    if (level === this.height || (level === 0 && node === 0)) return;
    const slot = this.slotOf(level, node);
    const parent = slot >> this.bits;
    this.branches.copyKey(this.poolOf(level), node << this.bits, slot);
    if (slot === parent << this.bits) this.relabel(level + 1, parent);
  }

  /** Makes a node of `level` the last child of a branch. */
  appendChild(level: number, branch: number, child: number): void {
    const { bits, branches } = this;
    const pool = this.poolOf(level);
    const index = branches.sizes[branch]!++;
    const weight = branch * LINK_WORDS + WEIGHT;
    branches.values[(branch << bits) + index] = child;
    if (level > 0 || child > 0) branches.copyKey(pool, child << bits, (branch << bits) + index);
    branches.links[weight] = (index > 0 ? branches.links[weight]! : 0) + this.weightOf(level, child);
    pool.links[child * LINK_WORDS + PARENT] = branch;
  }

  /** Puts a new leaf after another. */
  chain(leaf: number, added: number): void {
    this.link(added, this.leaves.links[leaf * LINK_WORDS + NEXT]!);
    this.link(leaf, added);
  }

  /** The branch above a node. */
  parentOf(level: number, node: number): number {
    return this.poolOf(level).links[node * LINK_WORDS + PARENT]!;
  }

  private unchain(leaf: number, removed: number): void {
    this.link(leaf, this.leaves.links[removed * LINK_WORDS + NEXT]!);
  }

  private link(leaf: number, next: number): void {
    const { links } = this.leaves;
    links[leaf * LINK_WORDS + NEXT] = next;
    if (next === NO_NODE) this.lastLeaf = leaf;
    else links[next * LINK_WORDS + PREVIOUS] = leaf;
  }

  private updateWeights(): void {
    const { pendingGain } = this;
    if (pendingGain === 0) return;
    const { links } = this.branches;
    let branch = this.leaves.links[this.busyLeaf * LINK_WORDS + PARENT]!;
    for (; branch !== NO_NODE; branch = links[branch * LINK_WORDS + PARENT]!)
      links[branch * LINK_WORDS + WEIGHT]! += pendingGain;
    this.pendingGain = 0;
  }

  private adoptChildren(level: number, branch: number): void {
    const { values: children, sizes, links } = this.branches;
    const childLinks = this.poolOf(level - 1).links;
    const first = branch << this.bits;
    let weight = 0;
    for (let slot = first; slot < first + sizes[branch]!; slot++) {
      childLinks[children[slot]! * LINK_WORDS + PARENT] = branch;
      weight += this.weightOf(level - 1, children[slot]!);
    }
    links[branch * LINK_WORDS + WEIGHT] = weight;
  }

  /** The slot of a node in its parent. */
  private slotOf(level: number, node: number): number {
    const children = this.branches.values;
    let slot = this.parentOf(level, node) << this.bits;
    while (children[slot] !== node) slot++;
    return slot;
  }

  private weightOf(level: number, node: number): number {
    return level === 0 ? this.leaves.sizes[node]! : this.branches.links[node * LINK_WORDS + WEIGHT]!;
  }

  private poolOf(level: number): NodePool<KS, unknown> {
    return level === 0 ? this.leaves : this.branches;
  }
}
