import { checkFunction, checkIterable } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { describe } from "../core/errors.js";
import { isInstance, KIND, type Kind, kindOf } from "../core/kinds.js";
import { AbstractCollection } from "./collection.js";
import { KEY_HASH } from "../core/hashing/secret.js";
import { CONTENTS, inCanonicalOrder } from "./contents.js";
import { deleteSelected } from "./elements.js";
import { codeOf, hashNext, keepsEquality } from "./key-hash.js";
import { KeySet } from "./key-set.js";
import { jsonOfPairs } from "./printing.js";
import { unwrapView } from "./readonly.js";
import type { AbstractSet } from "./set.js";

/** Demands a `[key, value]` pair. */
export function checkEntry<E>(entry: E): E {
  if (typeof entry !== "object" || entry === null)
    throw new TypeError(`Expected a [key, value] pair, not ${describe(entry)}`);
  return entry;
}

/** A map, built from the members of `Map` and a few bulk ones. `KA` and `VA` are the arrays that bulk methods give. */
export abstract class AbstractMap<K, V, KA, VA> extends AbstractCollection<[K, V]> implements Map<K, V> {
  /** The type of the keys. */
  protected abstract get keyType(): ElementType<K, KA>;

  /** The type of the values. */
  protected abstract get valueType(): ElementType<V, VA>;

  /** The value of a key, or `undefined`. @reads */
  abstract get(key: K): V | undefined;

  /** Whether a key is present. @reads */
  abstract has(key: K): boolean;

  /** Sets the value of a key. */
  abstract set(key: K, value: V): this;

  /** Removes a key, and tells whether it was there. */
  abstract delete(key: K): boolean;

  /** Sets the value of a key, and returns its old value or `undefined`. */
  abstract put(key: K, value: V): V | undefined;

  /** Removes a key, and returns its value or `undefined`. */
  abstract remove(key: K): V | undefined;

  /** The value of a key, which is first set to `value` if absent. */
  abstract getOrInsert(key: K, value: V): V;

  /** The value of a key, which is first computed if absent. The callback may change the map. */
  abstract getOrInsertComputed(key: K, compute: (key: K) => V): V;

  /** Sets each key to the value at the same index. If it throws, nothing has changed. */
  abstract setMany(keys: ArrayLike<K>, values: ArrayLike<V>): this;

  /** Loops over the keys. @reads */
  abstract keys(): MapIterator<K>;

  /** Loops over the values. @reads */
  abstract values(): MapIterator<V>;

  /** Loops over `[key, value]` pairs. @reads */
  abstract entries(): MapIterator<[K, V]>;

  /** Calls back with each value and key. @visits */
  abstract forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void;

  /** The keys in a new array, in the order of a loop. @reads */
  abstract keyArray(): KA;

  /** The values in a new array, in the order of a loop. @reads */
  abstract valueArray(): VA;

  /** A copy with the same options. @reads */
  abstract clone(): AbstractMap<K, V, KA, VA>;

  /** An empty, unbounded map with the same equality and order. */
  protected abstract emptyCopy(): AbstractMap<K, V, KA, VA>;

  /** Loops over the `[key, value]` pairs. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** Sets every `[key, value]` pair. An array is checked whole first. */
  putAll(entries: Iterable<readonly [K, V]>): this {
    checkIterable(entries);
    if (Array.isArray(entries)) {
      const part = <T>(index: number): T[] => Array.from(entries, (entry) => checkEntry(entry)[index]);
      return this.setMany(part<K>(0), part<V>(1));
    }
    for (const entry of entries) this.set(checkEntry(entry)[0], entry[1]);
    return this;
  }

  /** Sets the value of a key only if it is present, and returns its old value or `undefined`. */
  replace(key: K, value: V): V | undefined {
    this.valueType.admit(value);
    return this.has(key) ? this.put(key, value) : undefined;
  }

  /** Whether any key has this value. @reads */
  containsValue(value: V): boolean {
    const { valueType } = this;
    if (!valueType.accepts(value)) return false;
    for (const candidate of this.values()) if (valueType.equals(value, candidate)) return true;
    return false;
  }

  /** Gives a key the value computed from its current one, or removes it if that is `undefined`; returns the result. */
  compute(key: K, remap: (key: K, value: V | undefined) => V | undefined): V | undefined {
    checkFunction(remap);
    return AbstractMap.#applyResult(this, key, remap(this.keyType.admit(key), this.peekAt(key)));
  }

  /** As `compute`, but only for a key that is present. */
  computeIfPresent(key: K, remap: (key: K, value: V) => V | undefined): V | undefined {
    checkFunction(remap);
    return this.has(key) ? this.compute(key, remap as (key: K, value: V | undefined) => V | undefined) : undefined;
  }

  /** Sets an absent key to `value`; else as `compute`, from its current value and `value`. */
  merge(key: K, value: V, combine: (current: V, value: V) => V | undefined): V | undefined {
    checkFunction(combine);
    const given = this.valueType.admit(value);
    return this.has(key)
      ? AbstractMap.#applyResult(this, key, combine(this.peekAt(key) as V, given))
      : this.getOrInsert(key, given);
  }

  /** Removes the entries that pass a test, and tells whether any did. */
  removeIf(predicate: (value: V, key: K) => unknown): boolean {
    return deleteSelected(this, this.keyType, predicate, (pick) => {
      this.forEach((value, key) => {
        if (predicate(value, key)) pick(key);
      });
    });
  }

  /** The keys, as a live set that can remove but not add. @view */
  keySet(): AbstractSet<K, KA> {
    return AbstractMap.#keySetOf(this, false);
  }

  equals(other: unknown): boolean {
    const map = unwrapView(other) as AbstractMap<K, V, KA, VA>;
    const { keyType, valueType } = this;
    const isOurs = kindOf(map) === "map";
    const comparable = isOurs
      ? map.keyType.name === keyType.name && map.valueType.name === valueType.name
      : isInstance(other, Map);
    if (!comparable || map.size !== this.size) return false;
    for (const [key, value] of map) {
      if (!this.has(key) || !valueType.accepts(value) || !valueType.equals(this.peekAt(key) as V, value)) return false;
    }
    return this.keySet().equals(isOurs ? map.keySet() : new Set(map.keys()));
  }

  hashCode(): number {
    let sum = 0;
    this.forEach((value, key) => {
      sum = (sum + (this.hashKey(key) ^ this.valueType.hashCode(value))) | 0;
    });
    return sum;
  }

  toJSON(): [unknown, unknown][] {
    return jsonOfPairs(this, this.keyType, this.valueType);
  }

  protected get [KIND](): Kind {
    return "map";
  }

  protected [KEY_HASH](seed: number): number | undefined {
    if (!keepsEquality(this, AbstractMap)) return undefined;
    let sum = this.size;
    this.forEach((value, key) => {
      const keyHash = hashNext(~seed, this.hashKey(key, seed), seed);
      sum = (sum + hashNext(keyHash, codeOf(this.valueType, value, seed), seed)) | 0;
    });
    return sum;
  }

  /** As `get`, but it does not count as a use of the entry. */
  protected peekAt(key: K): V | undefined {
    return this.get(key);
  }

  /** The `codeOf` a key; a map with a strategy asks that. */
  protected hashKey(key: K, seed?: number): number {
    return codeOf(this.keyType, key, seed);
  }

  protected override printEntry([key, value]: [K, V], print: (value: unknown) => string, arrow: string): string {
    return (this.keyType.toText?.(key) ?? print(key)) + arrow + print(value);
  }

  protected [CONTENTS](): unknown {
    return inCanonicalOrder(this);
  }

  /** Gives a key what a callback has computed for it. */
  static #applyResult<K, V>(map: AbstractMap<K, V, unknown, unknown>, key: K, value: V | undefined): V | undefined {
    if (value === undefined) return void map.delete(key);
    map.set(key, value);
    return map.valueType.admit(value);
  }

  static #keySetOf<K, V, KA, VA>(map: AbstractMap<K, V, KA, VA>, detached: boolean): KeySet<K, KA> {
    return new KeySet(map, {
      type: map.keyType,
      hash: (key, seed) => map.hashKey(key, seed),
      detached: () => AbstractMap.#keySetOf(map.emptyCopy(), true),
      add: detached ? (key) => map.set(key, map.valueType.zero()) : undefined,
    });
  }
}
