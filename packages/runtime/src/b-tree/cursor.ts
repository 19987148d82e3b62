import { ConcurrentModificationError } from "../core/errors.js";
import { LINK_WORDS, NEXT, NO_NODE, PREVIOUS } from "./node-pool.js";
import type { SortedRange, TreeRange } from "./range.js";
import type { BTree } from "./tree.js";

/** Neighbouring leaves lie anywhere in memory, so a walk asks for several at once. */
const LEAVES_AHEAD = 4;

/** Whether the only change to a tree since it counted `changes` was the deletion of the entry at a position. */
export function onlyErased(
  tree: Pick<BTree<unknown>, "changes" | "erased">,
  changes: number,
  position: number,
): boolean {
  return tree.changes === ((changes + 1) | 0) && tree.erased === position && position !== NO_NODE;
}

/** Walks the entries of a sorted map or set in either direction. It follows the deletion of its current entry. */
export class TreeCursor {
  declare private tree: BTree<unknown>;
  declare private readonly range: TreeRange<unknown>;
  declare private readonly step: number;
  private changes = 0;
  private position = NO_NODE;
  /** The last position to give from the current leaf, and from the whole walk. */
  stop = NO_NODE;
  private final = NO_NODE;
  private leavesEntered = 0;
  private isDone = false;

  constructor(range: TreeRange<unknown>, options?: SortedRange<unknown>) {
    this.tree = range.tree;
    this.range = options === undefined ? range : range.select(options);
    this.step = options?.reverse ? -1 : 1;
  }

  /** Goes back to before the start of its range, which may have been reset. */
  restart(): void {
    this.tree = this.range.tree;
    this.position = this.stop = NO_NODE;
    this.leavesEntered = 0;
    this.isDone = false;
  }

  /** The position of the next entry, or -1. */
  advance(): number {
    if (this.position === this.stop || this.tree.changes !== this.changes) return this.turn();
    this.position += this.step;
    return this.position;
  }

  /** As `advance`, for a caller that has itself gone on to a position, no further than `stop`. */
  advanceFrom(position: number): number {
    this.position = position;
    return this.advance();
  }

  private turn(): number {
    const { tree, position } = this;
    if (this.isDone || tree.count === 0) return this.enter(NO_NODE);
    const isForward = this.step > 0;
    if (position === NO_NODE) return this.resume(isForward ? this.range.first() : this.range.last());
    const isIntact = tree.changes === this.changes;
    if (!isIntact && !onlyErased(tree, this.changes, position)) throw new ConcurrentModificationError();
    if (position === this.final) return this.enter(NO_NODE);
    if (isIntact) return this.enter(isForward ? tree.after(position + 1) : tree.before(position));
    return this.resume(isForward ? tree.successor : tree.before(tree.successor));
  }

  private resume(position: number): number {
    this.final = this.step > 0 ? this.range.last() : this.range.first();
    this.changes = this.tree.changes;
    return this.enter(position);
  }

  private enter(position: number): number {
    this.position = this.stop = position;
    this.isDone = position === NO_NODE;
    if (this.isDone) return NO_NODE;
    const { final, step, tree } = this;
    const { bits, leaves } = tree.nodes;
    const leaf = position >> bits;
    // Only an inconsistent comparator can put the final entry behind the cursor.
    if ((tree.cells !== undefined || final >> bits === leaf) && (final - position) * step >= 0) {
      this.stop = final;
    } else if (tree.cells === undefined) {
      this.stop = (leaf << bits) + (step > 0 ? leaves.sizes[leaf]! - 1 : 0);
      if (this.leavesEntered++ % LEAVES_AHEAD === 0) this.prefetchAfter(leaf);
    }
    return position;
  }

  private prefetchAfter(current: number): void {
    const { bits, leaves } = this.tree.nodes;
    const link = this.step > 0 ? NEXT : PREVIOUS;
    for (let leaf = current, left = LEAVES_AHEAD; left > 0; left--) {
      leaf = leaves.links[leaf * LINK_WORDS + link]!;
      if (leaf === NO_NODE || leaf === this.final >> bits) return;
      leaves.prefetch(leaf);
    }
  }
}
