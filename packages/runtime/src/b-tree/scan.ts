import { TreeCursor } from "./cursor.js";
import { TreeRange } from "./range.js";
import { BTree } from "./tree.js";

/** The scan that the last `forEachInRange` was done with. A nested call, or one after an error, makes another. */
let spare: RangeScan | undefined;

/** A cursor with its range and bounds, reused so that a range query allocates nothing. */
export class RangeScan {
  readonly range: TreeRange<unknown>;
  readonly cursor: TreeCursor;
  private readonly low = { key: undefined as unknown, after: false };
  private readonly high = { key: undefined as unknown, after: false };

  private constructor(private readonly emptyTree: BTree<unknown>) {
    this.range = new TreeRange(emptyTree);
    this.cursor = new TreeCursor(this.range);
  }

  /** A scan of the keys of a range from `from` on and below `to`. */
  static open<K>(within: TreeRange<K>, from: K, to: K): RangeScan {
    const range = within as TreeRange<unknown>;
    const scan = spare ?? new RangeScan(new BTree(range.tree.layout));
    spare = undefined;
    scan.low.key = range.admit(from);
    scan.high.key = range.admit(to);
    range.narrow(scan.low, scan.high, scan.range);
    scan.cursor.restart();
    return scan;
  }

  /** Lets go of the tree and the bounds, and offers itself to the next scan. */
  close(): void {
    this.low.key = this.high.key = undefined;
    this.range.reset(this.emptyTree, undefined, undefined);
    this.cursor.restart();
    spare = this;
  }
}
