// The members that sorted maps and sets name differently. Those they share are in templates/b-tree/partials/members.hbs.
import { AbstractMap } from "../api/map.js";
import { AbstractSet } from "../api/set.js";
import { storageOf } from "../api/storage.js";
import { NO_NODE } from "./node-pool.js";
import type { TreeRange } from "./range.js";

/** The protected method that makes a collection of the same class, which shows a range of the same tree. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol("view");

function rangeOf<K>(collection: { has(key: K): boolean }): TreeRange<K> {
  return (storageOf(collection) as { range: TreeRange<K> }).range;
}

function keyAt<K>(collection: { has(key: K): boolean }, position: number): K | undefined {
  return rangeOf(collection).keyOf(position);
}

function entryAt<K, V>(map: Map<K, V>, position: number): [K, V] | undefined {
  const table = storageOf(map) as { keyAt(position: number): K; valueAt(position: number): V };
  return position === NO_NODE ? undefined : [table.keyAt(position), table.valueAt(position)];
}

/** What a B-tree map has beyond a map. */
export abstract class AbstractSortedMap<K, V, KA, VA> extends AbstractMap<K, V, KA, VA> {
  protected abstract [VIEW](range: TreeRange<K>): this;

  /** The smallest key, or `undefined`. @reads */
  firstKey(): K | undefined {
    return keyAt(this, rangeOf<K>(this).first());
  }

  /** The largest key, or `undefined`. @reads */
  lastKey(): K | undefined {
    return keyAt(this, rangeOf<K>(this).last());
  }

  /** The largest key that is not above `key`, or `undefined`. @reads */
  floorKey(key: K): K | undefined {
    return keyAt(this, rangeOf<K>(this).below(key, true));
  }

  /** The smallest key that is not below `key`, or `undefined`. @reads */
  ceilingKey(key: K): K | undefined {
    return keyAt(this, rangeOf<K>(this).above(key, true));
  }

  /** The largest key below `key`, or `undefined`. @reads */
  lowerKey(key: K): K | undefined {
    return keyAt(this, rangeOf<K>(this).below(key, false));
  }

  /** The smallest key above `key`, or `undefined`. @reads */
  higherKey(key: K): K | undefined {
    return keyAt(this, rangeOf<K>(this).above(key, false));
  }

  /** The `[key, value]` pair of the smallest key, or `undefined`. @reads */
  firstEntry(): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).first());
  }

  /** The `[key, value]` pair of the largest key, or `undefined`. @reads */
  lastEntry(): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).last());
  }

  /** The `[key, value]` pair of `floorKey`, or `undefined`. @reads */
  floorEntry(key: K): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).below(key, true));
  }

  /** The `[key, value]` pair of `ceilingKey`, or `undefined`. @reads */
  ceilingEntry(key: K): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).above(key, true));
  }

  /** The `[key, value]` pair of `lowerKey`, or `undefined`. @reads */
  lowerEntry(key: K): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).below(key, false));
  }

  /** The `[key, value]` pair of `higherKey`, or `undefined`. @reads */
  higherEntry(key: K): [K, V] | undefined {
    return entryAt(this, rangeOf<K>(this).above(key, false));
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
    return keyAt(this, rangeOf<T>(this).first());
  }

  /** The largest element, or `undefined`. @reads */
  last(): T | undefined {
    return keyAt(this, rangeOf<T>(this).last());
  }

  /** The largest element that is not above `value`, or `undefined`. @reads */
  floor(value: T): T | undefined {
    return keyAt(this, rangeOf<T>(this).below(value, true));
  }

  /** The smallest element that is not below `value`, or `undefined`. @reads */
  ceiling(value: T): T | undefined {
    return keyAt(this, rangeOf<T>(this).above(value, true));
  }

  /** The largest element below `value`, or `undefined`. @reads */
  lower(value: T): T | undefined {
    return keyAt(this, rangeOf<T>(this).below(value, false));
  }

  /** The smallest element above `value`, or `undefined`. @reads */
  higher(value: T): T | undefined {
    return keyAt(this, rangeOf<T>(this).above(value, false));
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
