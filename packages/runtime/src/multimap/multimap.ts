import { AbstractCollection } from "../api/collection.js";
import { CONTENTS, inCanonicalOrder } from "../api/contents.js";
import { sequenceHashCode } from "../api/list-reader.js";
import { checkEntry } from "../api/map.js";
import { elementsOf } from "../api/elements.js";
import { jsonOfPairs } from "../api/printing.js";
import { unwrapView } from "../api/readonly.js";
import { bindCallback, checkIterable } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { mapIterator } from "../core/iterator.js";
import { KIND, type Kind, kindOf } from "../core/kinds.js";

/** The cold half of a multimap. `VA` is the array that `get` gives. */
export abstract class AbstractMultimap<K, V, VA> extends AbstractCollection<[K, V]> {
  /** The type of the keys. */
  protected abstract get keyType(): ElementType<K>;

  /** The type of the values. */
  protected abstract get valueType(): ElementType<V, VA>;

  /** Adds a pair, after those that the key has. */
  abstract add(key: K, value: V): this;

  /** Adds each key with the value at the same index. If it throws, nothing has changed. */
  abstract addMany(keys: ArrayLike<K>, values: ArrayLike<V>): this;

  /** The values of a key in a new array, in the order of adding. It is empty if the key is absent. @reads */
  abstract get(key: K): VA;

  /** Loops over the keys, each once. @reads */
  abstract keys(): MapIterator<K>;

  /** Loops over the `[key, value]` pairs, those of one key together. @reads */
  abstract entries(): MapIterator<[K, V]>;

  /** Loops over the `[key, value]` pairs. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** Loops over the value of each pair. @reads */
  values(): MapIterator<V> {
    return mapIterator(this, ([, value]) => value);
  }

  /** Calls back with the value and the key of each pair. @visits */
  forEach(callback: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    for (const [key, value] of this) visit(value, key, this);
  }

  /** Adds every `[key, value]` pair. An array is checked whole first. */
  addAll(pairs: Iterable<readonly [K, V]>): this {
    checkIterable(pairs);
    const source = unwrapView(pairs) === this ? [...pairs] : pairs;
    if (Array.isArray(source)) {
      const part = <T>(index: number): T[] => Array.from(source, (pair) => checkEntry(pair)[index]);
      return this.addMany(part<K>(0), part<V>(1));
    }
    for (const pair of source) this.add(checkEntry(pair)[0], pair[1]);
    return this;
  }

  /** Whether `other` is a multimap of the same types, in which each key has the same values in the same order. @reads */
  equals(other: unknown): boolean {
    const multimap = unwrapView(other) as AbstractMultimap<K, V, VA>;
    const { keyType, valueType } = this;
    if (kindOf(multimap) !== "multimap" || multimap.size !== this.size) return false;
    if (multimap.keyType.name !== keyType.name || multimap.valueType.name !== valueType.name) return false;
    for (const key of this.keys()) {
      const theirs = AbstractMultimap.#valuesOf(multimap, key);
      const ours = AbstractMultimap.#valuesOf(this, key);
      if (ours.length !== theirs.length || !ours.every((value, i) => valueType.equals(value, theirs[i] as V)))
        return false;
    }
    return true;
  }

  /** The hash code of a map from each key to a list of its values. @reads */
  hashCode(): number {
    let sum = 0;
    for (const key of this.keys()) {
      sum =
        (sum + (this.keyType.hashCode(key) ^ sequenceHashCode(this.valueType, AbstractMultimap.#valuesOf(this, key)))) |
        0;
    }
    return sum;
  }

  toJSON(): [unknown, unknown][] {
    return jsonOfPairs(this, this.keyType, this.valueType);
  }

  protected get [KIND](): Kind {
    return "multimap";
  }

  protected override printEntry([key, value]: [K, V], print: (value: unknown) => string, arrow: string): string {
    return (this.keyType.toText?.(key) ?? print(key)) + arrow + print(value);
  }

  protected [CONTENTS](): unknown {
    return inCanonicalOrder(mapIterator(this.keys(), (key) => [key, [...AbstractMultimap.#valuesOf(this, key)]]));
  }

  /** An array or a typed array. */
  static #valuesOf<K, V, VA>(multimap: AbstractMultimap<K, V, VA>, key: K): readonly V[] {
    return elementsOf(multimap.valueType, multimap.get(key)) as readonly V[];
  }
}
