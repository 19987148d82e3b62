// The members that sorted maps and sets name differently. Those they share are in templates/b-tree/partials/members.hbs.
import { AbstractMap } from "../api/map.js";
import { AbstractSet } from "../api/set.js";
import { storageOf } from "../api/storage.js";
import type { TreeRange } from "./range.js";

/** The protected method that makes a collection of the same class, which shows a range of the same tree. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol("view");

function rangeOf<K>(collection: { has(key: K): boolean }): TreeRange<K> {
  return (storageOf(collection) as { range: TreeRange<K> }).range;
}

/** What a B-tree map has beyond a map. */
export abstract class AbstractSortedMap<K, V, KA, VA> extends AbstractMap<K, V, KA, VA> {
  protected abstract [VIEW](range: TreeRange<K>): this;

  /** The smallest key, or `undefined`. @reads */
  firstKey(): K | undefined {
    return rangeOf<K>(this).firstKey();
  }

  /** The largest key, or `undefined`. @reads */
  lastKey(): K | undefined {
    return rangeOf<K>(this).lastKey();
  }

  /** The largest key that is not above `key`, or `undefined`. @reads */
  floorKey(key: K): K | undefined {
    return rangeOf<K>(this).below(key, true);
  }

  /** The smallest key that is not below `key`, or `undefined`. @reads */
  ceilingKey(key: K): K | undefined {
    return rangeOf<K>(this).above(key, true);
  }

  /** The largest key below `key`, or `undefined`. @reads */
  lowerKey(key: K): K | undefined {
    return rangeOf<K>(this).below(key, false);
  }

  /** The smallest key above `key`, or `undefined`. @reads */
  higherKey(key: K): K | undefined {
    return rangeOf<K>(this).above(key, false);
  }

  /** A live view of the keys below `to`. @view */
  headMap(to: K): this {
    return this[VIEW](rangeOf<K>(this).head(to));
  }

  /** A live view of the keys from `from` on. @view */
  tailMap(from: K): this {
    return this[VIEW](rangeOf<K>(this).tail(from));
  }

  /** A live view of the keys from `from` on and below `to`. @view */
  subMap(from: K, to: K): this {
    return this[VIEW](rangeOf<K>(this).between(from, to));
  }
}

/** What a B-tree set has beyond a set. */
export abstract class AbstractSortedSet<T, A> extends AbstractSet<T, A> {
  protected abstract [VIEW](range: TreeRange<T>): this;

  /** The smallest element, or `undefined`. @reads */
  first(): T | undefined {
    return rangeOf<T>(this).firstKey();
  }

  /** The largest element, or `undefined`. @reads */
  last(): T | undefined {
    return rangeOf<T>(this).lastKey();
  }

  /** The largest element that is not above `value`, or `undefined`. @reads */
  floor(value: T): T | undefined {
    return rangeOf<T>(this).below(value, true);
  }

  /** The smallest element that is not below `value`, or `undefined`. @reads */
  ceiling(value: T): T | undefined {
    return rangeOf<T>(this).above(value, true);
  }

  /** The largest element below `value`, or `undefined`. @reads */
  lower(value: T): T | undefined {
    return rangeOf<T>(this).below(value, false);
  }

  /** The smallest element above `value`, or `undefined`. @reads */
  higher(value: T): T | undefined {
    return rangeOf<T>(this).above(value, false);
  }

  /** A live view of the elements below `to`. @view */
  headSet(to: T): this {
    return this[VIEW](rangeOf<T>(this).head(to));
  }

  /** A live view of the elements from `from` on. @view */
  tailSet(from: T): this {
    return this[VIEW](rangeOf<T>(this).tail(from));
  }

  /** A live view of the elements from `from` on and below `to`. @view */
  subSet(from: T, to: T): this {
    return this[VIEW](rangeOf<T>(this).between(from, to));
  }
}
