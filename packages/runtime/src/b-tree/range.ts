import { isReverse } from "../api/bidirectional.js";
import { checkIndex } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { NO_NODE } from "./node-pool.js";
import { orderKind, unordered } from "./order.js";
import { type BTree, NO_GAP } from "./tree.js";

/** Where a loop over a sorted map or set starts and stops. Neither key has to be present. */
export interface SortedRange<K> {
  /** The loop starts at this key, or at the nearest one in its direction. */
  readonly from?: K | undefined;
  /** The loop stops before this key. */
  readonly to?: K | undefined;
  /** Whether to go from larger keys to smaller ones. */
  readonly reverse?: boolean | undefined;
}

/** A place in the order of keys: just before a key, or just after it. */
export interface Cut<K> {
  readonly key: K;
  readonly after: boolean;
}

/**
 * The part of a tree between two cuts, or all of it, with the navigation of sorted maps and sets. A view is a
 * collection that has another's tree and a narrower range. Positions are `NO_NODE` where there is no such entry.
 */
export class TreeRange<K> {
  declare tree: BTree<K>;
  declare private isBounded: boolean;
  declare private low: Cut<K> | undefined;
  declare private high: Cut<K> | undefined;
  /** The positions of the first entry and of the one after the last, good while the tree's `changes` is `foundAt`. */
  private foundAt: number | undefined = undefined;
  private startFound = NO_NODE;
  private endFound = NO_NODE;

  constructor(tree: BTree<K>, low?: Cut<K>, high?: Cut<K>) {
    this.reset(tree, low, high);
  }

  /** Becomes another range. Only for one that no collection has. */
  reset(tree: BTree<K>, low: Cut<K> | undefined, high: Cut<K> | undefined): this {
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.isBounded = low !== undefined || high !== undefined;
    this.foundAt = undefined;
    this.endFound = NO_NODE;
    return this;
  }

  /** How many entries it has. */
  get size(): number {
    return this.isBounded
      ? Math.max(0, this.tree.rankOf(this.end()) - this.tree.rankOf(this.start()))
      : this.tree.count;
  }

  /** The position of the first entry, or the same as `end()` if there is none. */
  start(): number {
    if (!this.isBounded) return this.tree.count > 0 ? 0 : NO_NODE;
    if (this.foundAt !== this.tree.changes) this.findEnds();
    return this.startFound;
  }

  /** The position of the first entry past the range. */
  end(): number {
    if (this.isBounded && this.foundAt !== this.tree.changes) this.findEnds();
    return this.endFound;
  }

  /** The position of the first entry. */
  first(): number {
    return this.start() === this.end() ? NO_NODE : this.start();
  }

  /** The position of the last entry. */
  last(): number {
    return this.start() === this.end() ? NO_NODE : this.tree.before(this.end());
  }

  /** The key at a position, or `undefined` for none. */
  keyOf(position: number): K | undefined {
    return position === NO_NODE ? undefined : this.tree.keyOf(position);
  }

  /** The position of the largest key below `key`, or equal to it if `inclusive`. */
  below(key: K, inclusive: boolean): number {
    const gap = this.gapNear(key, inclusive);
    return gap === NO_GAP || gap === this.start() ? NO_NODE : this.tree.before(gap);
  }

  /** The position of the smallest key above `key`, or equal to it if `inclusive`. */
  above(key: K, inclusive: boolean): number {
    const gap = this.gapNear(key, !inclusive);
    return gap === NO_GAP || gap === this.end() ? NO_NODE : gap;
  }

  /** How many keys are below `key`. */
  rank(key: K): number {
    const rank = this.tree.rankOf(this.gapWithin(this.cut(key, false)));
    return this.low === undefined ? rank : Math.max(0, rank - this.tree.rankOf(this.start()));
  }

  /** The key that has `rank` keys below it. */
  keyAt(rank: number): K {
    checkIndex(rank, this.size);
    const skipped = this.low === undefined ? 0 : this.tree.rankOf(this.start());
    return this.tree.keyOf(this.tree.positionAt(skipped + rank));
  }

  /** Whether a canonical key is within the bounds. */
  contains(key: K): boolean {
    const { low, high } = this;
    const cut = { key, after: false };
    return this.isComparable(key) && !(low && this.precedes(cut, low)) && !(high && !this.precedes(cut, high));
  }

  /** Throws unless a canonical key that is absent may be added, given what the search for it said. */
  checkInsert(miss: number, key: K): void {
    const { tree, low, high } = this;
    if (miss !== NO_GAP) {
      // No search has shown the first key to the comparator, and one that it cannot take would block all others.
      tree.compare(key, key);
    } else if (this.isBounded && this.isComparable(key) && !this.contains(key)) {
      const bounds = [low && `from ${describe(low.key)}`, high && `below ${describe(high.key)}`].filter(Boolean);
      throw new RangeError(`${describe(key)} is outside this view, which has the keys ${bounds.join(" and ")}`);
    } else {
      throw this.unordered(key);
    }
  }

  /** The part from `low` to `high`. A cut beyond this range's own changes nothing. */
  narrow(low: Cut<K> | undefined, high: Cut<K> | undefined, result = new TreeRange(this.tree)): TreeRange<K> {
    if (low && high) {
      if (this.tree.isOpen && orderKind(low.key) !== orderKind(high.key)) throw unordered(low.key, high.key);
      if (this.precedes(high, low)) {
        throw new RangeError(
          `A range cannot have ${describe(low.key)} as its low end and ${describe(high.key)} as its high end`,
        );
      }
    }
    return result.reset(this.tree, low ? this.clamp(low) : this.low, high ? this.clamp(high) : this.high);
  }

  /** The part below `to`. */
  head(to: K): TreeRange<K> {
    return this.narrow(undefined, this.cut(to, false));
  }

  /** The part from `from` on. */
  tail(from: K): TreeRange<K> {
    return this.narrow(this.cut(from, false), undefined);
  }

  /** The part from `from` on and below `to`. */
  between(from: K, to: K): TreeRange<K> {
    return this.narrow(this.cut(from, false), this.cut(to, false));
  }

  /** The part that a loop with these options visits. */
  select(options: SortedRange<K>): TreeRange<K> {
    const reverse = isReverse(options, ["from", "to", "reverse"]);
    const { from, to } = options;
    const start = from === undefined ? undefined : this.cut(from, reverse);
    const stop = to === undefined ? undefined : this.cut(to, reverse);
    return reverse ? this.narrow(stop, start) : this.narrow(start, stop);
  }

  /** The place just before or after a key. */
  cut(key: K, after: boolean): Cut<K> {
    return { key: this.admit(key), after };
  }

  /** A key in its canonical form. Throws if it could never be in the tree. */
  admit(key: K): K {
    const { keys } = this.tree;
    const canonical = keys.canonical(keys.type.admit(key));
    if (!this.isComparable(canonical)) throw this.unordered(canonical);
    return canonical;
  }

  /** The position of the first entry after a cut, from `start()` to `end()`. */
  gapWithin(cut: Cut<K>): number {
    return this.gapAt(this.isBounded ? this.clamp(cut) : cut);
  }

  private findEnds(): void {
    const { tree, low, high } = this;
    const start = low ? this.gapAt(low) : tree.after(0);
    this.endFound = high ? this.gapAt(high) : NO_NODE;
    this.startFound = start;
    this.foundAt = tree.changes;
  }

  private gapNear(key: K, after: boolean): number {
    const { keys } = this.tree;
    if (!keys.type.accepts(key) || !this.isComparable(key)) return NO_GAP;
    return this.gapWithin({ key: keys.canonical(key), after });
  }

  private gapAt({ key, after }: Cut<K>): number {
    const { tree } = this;
    const found = tree.keys.search(tree, key);
    if (found === NO_GAP) throw unordered(key, tree.keyOf(0));
    return tree.after(found < 0 ? ~found : found + Number(after));
  }

  private clamp(cut: Cut<K>): Cut<K> {
    const { low, high } = this;
    if (low && this.precedes(cut, low)) return low;
    return high && this.precedes(high, cut) ? high : cut;
  }

  private precedes(a: Cut<K>, b: Cut<K>): boolean {
    const { tree } = this;
    const order = tree.callsBack ? tree.compare(a.key, b.key) : tree.keys.type.compare(a.key, b.key);
    return order < 0 || (order === 0 && b.after && !a.after);
  }

  /** A key that stands for those which the range holds or could hold, if there is one. */
  private sample(otherwise: K): K {
    const bound = this.low ?? this.high;
    if (bound) return bound.key;
    return this.tree.count > 0 ? this.tree.keyOf(0) : otherwise;
  }

  private isComparable(key: K): boolean {
    if (!this.tree.isOpen) return true;
    const kind = orderKind(key);
    return kind !== undefined && kind === orderKind(this.sample(key));
  }

  private unordered(key: K): TypeError {
    return unordered(key, this.sample(key));
  }
}
