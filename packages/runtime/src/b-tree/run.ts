import { LINK_WORDS, NEXT, PREVIOUS } from "./node-pool.js";
import type { TreeNodes } from "./nodes.js";

/** An insert this near to the latest one of the run continues it: it has only stepped over keys that came early. */
const REACH = 4;

/** What an insert away from the run costs it. A run outlives any share of strays below a third. */
const STRAY_PENALTY = 2;

/** Whether the leaves of a tree of `count` entries are full enough on average, at 7/16, to let one more be thin. */
function canAffordThinLeaf({ bits, leaves }: TreeNodes<unknown, unknown>, count: number): boolean {
  return 16 * count >= 7 * (leaves.live << bits);
}

/**
 * Follows the place where keys are arriving in order, rising or falling, even while some land elsewhere. A search
 * tries that gap first. It is only ever a hint, so deletions need not keep it up to date.
 */
export class InsertionRun {
  /** The position of the run's latest entry. */
  latest = 0;
  /** The next one is expected at `latest + step`: 1 for rising keys, 0 for falling ones. */
  step = 1;
  /** Grows with each insert at the expected gap, up to half a node. At 0 there is no run. */
  streak = 0;

  /** Notes the insert that has brought a tree to `count` entries, and gives the position where that entry ends up. */
  follow(nodes: TreeNodes<unknown, unknown>, position: number, count: number): number {
    if (position !== this.latest + this.step) return this.reconsider(nodes, position, count);
    this.latest = position;
    if (this.streak < 1 << (nodes.bits - 1)) this.streak++;
    return position;
  }

  /**
   * Splits the leaf that an insert has filled: in half, or where the run is, so that what the run leaves behind is
   * nearly full. Gives the new entry's position.
   */
  splitLeaf(nodes: TreeNodes<unknown, unknown>, position: number, count: number): number {
    const { bits, packedSize } = nodes;
    const leaf = position >> bits;
    const slots = 1 << bits;
    const holdsRun = this.latest >> bits === leaf;
    const index = this.latest & (slots - 1);
    let keep = slots >> 1;
    if (holdsRun && this.isSteady(bits) && canAffordThinLeaf(nodes, count)) {
      keep = Math.min(Math.max(index + 1, this.step > 0 ? 1 : slots - packedSize), packedSize);
    }
    const shift = ((nodes.split(0, leaf, keep) - leaf) << bits) - keep;
    if (holdsRun && index >= keep) this.latest += shift;
    return (position & (slots - 1)) >= keep ? position + shift : position;
  }

  private isSteady(bits: number): boolean {
    return this.streak >= 1 << (bits - 2);
  }

  private reconsider(nodes: TreeNodes<unknown, unknown>, position: number, count: number): number {
    const { bits } = nodes;
    const { sizes, links } = nodes.leaves;
    const mask = (1 << bits) - 1;
    const leaf = position >> bits;
    const runLeaf = this.latest >> bits;
    const follows = leaf === links[runLeaf * LINK_WORDS + NEXT];
    // How many places after the run's latest entry the new one is; 0 is just before it.
    let distance = (position & mask) - (this.latest & mask);
    if (follows) distance += sizes[runLeaf]!;
    else if (leaf === links[runLeaf * LINK_WORDS + PREVIOUS]) distance -= sizes[leaf]! - 1;
    else if (leaf !== runLeaf) distance = REACH + 1;

    const isNear = distance > -REACH && distance <= REACH;
    const step = distance > 0 ? 1 : 0;
    if (isNear && step === this.step) {
      this.latest = position;
      if (follows && this.isSteady(bits) && canAffordThinLeaf(nodes, count)) this.pullBack(nodes, runLeaf);
      return this.latest;
    }
    if (this.streak > STRAY_PENALTY) {
      this.streak -= STRAY_PENALTY;
      if (isNear) this.latest = position;
      else if (leaf === runLeaf && step === 0 && (this.latest & mask) + 1 < sizes[leaf]!) this.latest++;
    } else {
      this.streak = 0;
      this.latest = position;
      if (isNear) this.step = step;
    }
    return position;
  }

  /**
   * The run has crossed into a leaf of keys that came early. Moving its start back to the leaf that the run was
   * filling lets it go on appending, in place of shifting those keys for each insert.
   */
  private pullBack(nodes: TreeNodes<unknown, unknown>, left: number): void {
    const { bits } = nodes;
    const { sizes } = nodes.leaves;
    const right = this.latest >> bits;
    const moved = this.latest - (right << bits) + 1;
    const size = sizes[left]! + moved;
    // A leaf of size 0 has been freed since.
    if (size === moved || size >= 1 << bits || moved === sizes[right]) return;
    if (nodes.parentOf(0, left) !== nodes.parentOf(0, right)) return;
    nodes.moveBorder(0, left, right, size);
    this.latest = (left << bits) + size - 1;
  }
}
