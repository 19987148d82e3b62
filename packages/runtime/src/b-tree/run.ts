import { LINK_WORDS, NEXT, PREVIOUS } from "./node-pool.js";
import type { TreeNodes } from "./nodes.js";

/** An insert this near to the latest one of the run continues it: it has only stepped over keys that came early. */
const REACH = 4;

/** What an insert away from the run costs it. A run outlives any share of strays below a third. */
const STRAY_PENALTY = 2;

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

  /** Notes an insert. */
  follow(nodes: TreeNodes<unknown, unknown>, position: number): void {
    if (position !== this.latest + this.step) {
      this.reconsider(nodes, position);
      return;
    }
    this.latest = position;
    if (this.streak < 1 << (nodes.bits - 1)) this.streak++;
  }

  /** Splits a full leaf: in half, or where the run is, so that what the run leaves behind is nearly full. */
  splitLeaf(nodes: TreeNodes<unknown, unknown>, leaf: number): void {
    const { bits, packedSize } = nodes;
    const slots = 1 << bits;
    const holdsRun = this.latest >> bits === leaf;
    const index = this.latest & (slots - 1);
    let keep = slots >> 1;
    if (holdsRun && this.isSteady(bits)) {
      keep = Math.min(Math.max(index + 1, this.step > 0 ? 1 : slots - packedSize), packedSize);
    }
    const right = nodes.split(0, leaf, keep);
    if (holdsRun && index >= keep) this.latest = (right << bits) + index - keep;
  }

  private isSteady(bits: number): boolean {
    return this.streak >= 1 << (bits - 2);
  }

  private reconsider(nodes: TreeNodes<unknown, unknown>, position: number): void {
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
      if (follows && this.isSteady(bits)) this.pullBack(nodes, runLeaf);
    } else if (this.streak > STRAY_PENALTY) {
      this.streak -= STRAY_PENALTY;
      if (isNear) this.latest = position;
      else if (leaf === runLeaf && step === 0 && (this.latest & mask) + 1 < sizes[leaf]!) this.latest++;
    } else {
      this.streak = 0;
      this.latest = position;
      if (isNear) this.step = step;
    }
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
