import type { TwoWayWalk } from "../api/bidirectional.js";
import { ConcurrentModificationError } from "../core/errors.js";
import { onlyErased } from "./cursor.js";
import { NO_NODE } from "./node-pool.js";
import type { TreeRange } from "./range.js";

/** A place between two entries of a range: at its start, or just after a key. */
export class TreeWalk<K> implements TwoWayWalk {
  /** The position of the entry after the place. */
  private ahead: number;
  private given = NO_NODE;
  private changes: number;

  constructor(
    private readonly range: TreeRange<K>,
    from: K | undefined,
  ) {
    this.ahead = from === undefined ? range.start() : range.gapWithin(range.cut(from, true));
    this.changes = range.tree.changes;
  }

  peek(backward: boolean): number {
    this.catchUp();
    const { ahead, range } = this;
    if (ahead === (backward ? range.start() : range.end())) return NO_NODE;
    return backward ? range.tree.before(ahead) : ahead;
  }

  step(backward: boolean): number {
    const position = this.peek(backward);
    if (position === NO_NODE) return position;
    this.ahead = backward ? position : this.range.tree.after(position + 1);
    this.given = position;
    return position;
  }

  current(): number {
    this.catchUp();
    return this.given;
  }

  private catchUp(): void {
    const { tree } = this.range;
    if (tree.changes === this.changes) return;
    if (tree.count > 0 && !onlyErased(tree, this.changes, this.given)) throw new ConcurrentModificationError();
    this.ahead = tree.count > 0 ? tree.successor : NO_NODE;
    this.given = NO_NODE;
    this.changes = tree.changes;
  }
}
