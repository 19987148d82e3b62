import { ConcurrentModificationError } from "../core/errors.js";
import { CollectionIterator } from "../core/iterator.js";
import { onlyErased } from "./cursor.js";
import { NO_NODE } from "./node-pool.js";
import type { TreeRange } from "./range.js";

/** A place between two entries of a sorted map or set, which moves both ways. */
export class TreeListIterator<T, K> extends CollectionIterator<T> {
  /** The position of the entry that `next` would give, and of the one given last. */
  private gap: number;
  private current = NO_NODE;
  private changes: number;

  constructor(
    private readonly range: TreeRange<K>,
    private readonly read: (position: number) => T,
    from: K | undefined,
  ) {
    super();
    this.gap = from === undefined ? range.start() : range.gapWithin(range.cut(from, true));
    this.changes = range.tree.changes;
  }

  /** Whether an entry follows. */
  hasNext(): boolean {
    this.catchUp();
    return this.gap !== NO_NODE && this.gap !== this.range.end();
  }

  /** Whether an entry comes before. */
  hasPrevious(): boolean {
    this.catchUp();
    return this.gap !== this.range.start() && this.range.tree.nodes.before(this.gap) !== NO_NODE;
  }

  /** Steps forward. */
  override next(): IteratorResult<T, undefined> {
    if (!this.hasNext()) return { value: undefined, done: true };
    this.current = this.gap;
    this.gap = this.range.tree.nodes.after(this.current + 1);
    return { value: this.read(this.current), done: false };
  }

  /** Steps back, with a result like that of `next`. */
  previous(): IteratorResult<T, undefined> {
    if (!this.hasPrevious()) return { value: undefined, done: true };
    this.current = this.gap = this.range.tree.nodes.before(this.gap);
    return { value: this.read(this.current), done: false };
  }

  /** Removes the entry given last. */
  remove(): void {
    this.catchUp();
    if (this.current === NO_NODE) throw new TypeError("There is no current element: call next or previous first");
    this.range.tree.removeRun(this.current, 1);
    this.catchUp();
  }

  private catchUp(): void {
    const { tree } = this.range;
    if (tree.changes === this.changes) return;
    if (tree.count > 0 && !onlyErased(tree, this.changes, this.current)) throw new ConcurrentModificationError();
    this.gap = tree.count > 0 ? tree.successor : NO_NODE;
    this.current = NO_NODE;
    this.changes = tree.changes;
  }
}
