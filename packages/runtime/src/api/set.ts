import { bindCallback, isArray } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { mapIterator } from "../core/iterator.js";
import { hashInt } from "../core/hashing/numbers.js";
import { KEY_HASH } from "../core/hashing/secret.js";
import { isInstance, KIND, type Kind, kindOf } from "../core/kinds.js";
import { apartFrom, outputFor } from "./bulk.js";
import { CONTENTS, inCanonicalOrder } from "./contents.js";
import { AbstractElements, deleteSelected, elementsOf, forEachChecked } from "./elements.js";
import { codeOf, keepsEquality } from "./key-hash.js";
import { unwrapView } from "./readonly.js";
import { type SetLike, setRecordOf } from "./set-record.js";
import { inClassOf, type Storage, storageOf } from "./storage.js";

/** Whether a look-up may run a user's `equals`, comparator or strategy. A key set cannot tell. */
function callsUsers(set: object, type: Pick<ElementType<unknown>, "zero">): boolean {
  const holdsObjects = type.zero() === undefined;
  if (holdsObjects) return true;
  const options = (storageOf(set) as Storage<{ comparator?: unknown; strategy?: unknown }> | undefined)?.options();
  return options === undefined || (options.comparator ?? options.strategy) !== undefined;
}

/** Each value twice, as the `entries` of a set gives them. */
export function pairsOf<T>(values: Iterable<T>): SetIterator<[T, T]> {
  return mapIterator(values, (value) => [value, value]);
}

/** A set, built from `size`, `has`, `tryAdd`, `delete` and `values`. */
export abstract class AbstractSet<T, A> extends AbstractElements<T, A> implements Set<T> {
  /** Whether it holds a value. @reads */
  abstract has(value: T): boolean;

  /** Adds a value, and tells whether it was new. */
  abstract tryAdd(value: T): boolean;

  /** Removes a value, and tells whether it was there. */
  abstract delete(value: T): boolean;

  /** Loops over the elements. @reads */
  abstract values(): SetIterator<T>;

  /** A copy with the same options. @reads */
  abstract clone(): AbstractSet<T, A>;

  /** An empty set with the same options, for the results of set algebra. */
  protected abstract emptyCopy(): AbstractSet<T, A>;

  /** Adds a value. */
  add(value: T): this {
    this.tryAdd(value);
    return this;
  }

  /** Loops over the elements. */
  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** The same as `values`. @reads */
  keys(): SetIterator<T> {
    return this.values();
  }

  /** Loops over `[value, value]` pairs, as `Set` does. @reads */
  entries(): SetIterator<[T, T]> {
    return pairsOf(this.values());
  }

  /** Calls back with each element. */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    for (const value of this) visit(value, value, this);
  }

  /** Adds values, and tells whether any was new. */
  addAll(values: Iterable<T> | A): boolean {
    const { revision } = this;
    forEachChecked(this.elementType, values, (value) => this.tryAdd(value));
    return this.revision !== revision;
  }

  /** Removes values, and tells whether any was there. */
  removeAll(values: Iterable<T> | A): boolean {
    const { size } = this;
    // A comparison that throws does so here, before anything has gone.
    if (isArray(values) && callsUsers(this, this.elementType)) this.hasMany(values as ArrayLike<T>);
    for (const value of elementsOf(this.elementType, values)) this.delete(value);
    return this.size !== size;
  }

  /** Removes all but these values, and tells whether that changed anything. */
  retainAll(values: Iterable<T> | A): boolean {
    const kept = AbstractSet.#common(this, elementsOf(this.elementType, values));
    return this.removeIf((value) => !kept.has(value));
  }

  /** Whether it holds every one of the values. @reads */
  containsAll(values: Iterable<T> | A): boolean {
    for (const value of elementsOf(this.elementType, values)) if (!this.has(value)) return false;
    return true;
  }

  /** Removes the elements that pass a test, and tells whether any did. */
  removeIf(predicate: (value: T) => unknown): boolean {
    return deleteSelected(this, this.elementType, predicate, (pick) => {
      for (const value of this) if (predicate(value)) pick(value);
    });
  }

  /** For each value, 1 if the set holds it and 0 if not. @reads */
  hasMany(values: ArrayLike<T> | A, out?: Uint8Array): Uint8Array {
    const found = outputFor(values, out, Uint8Array);
    let index = 0;
    const wanted = isArray(values) ? apartFrom(found, values) : Array.from(values as ArrayLike<T>);
    for (const value of elementsOf(this.elementType, wanted)) found[index++] = Number(this.has(value));
    return found;
  }

  /** A new set of the elements in either. Throws if `other` has one that this type cannot hold. @reads */
  union(other: SetLike<T>): this;
  union<U>(other: SetLike<U>): Set<T | U>;
  union(other: SetLike<unknown>): unknown {
    const keys = setRecordOf<T>(other).keys();
    const result = this.copyForAlgebra();
    result.addAll(keys);
    return inClassOf(this, result);
  }

  /** A new set of the elements in both. @reads */
  intersection(other: SetLike<T>): this;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  intersection(other: SetLike<unknown>): unknown {
    const { size, has, keys } = setRecordOf<T>(other);
    if (size < this.size) return inClassOf(this, AbstractSet.#common(this, keys()));
    const result = this.emptyCopy();
    for (const value of this) if (has(value)) result.add(value);
    return inClassOf(this, result);
  }

  /** A new set of the elements that `other` lacks. @reads */
  difference(other: SetLike<unknown>): this {
    const { size, has, keys } = setRecordOf<T>(other);
    const result = this.copyForAlgebra();
    if (size < this.size) result.removeAll(keys());
    else result.removeIf(has);
    return inClassOf(this, result);
  }

  /** A new set of the elements in exactly one. Throws if `other` has one that this type cannot hold. @reads */
  symmetricDifference(other: SetLike<T>): this;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    const keys = setRecordOf<T>(other).keys();
    const result = this.copyForAlgebra();
    for (const value of keys) {
      if (this.has(value)) result.delete(value);
      else result.add(value);
    }
    return inClassOf(this, result);
  }

  /** Whether `other` has every element. @reads */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const { size, has } = setRecordOf<T>(other);
    if (this.size > size) return false;
    for (const value of this) if (!has(value)) return false;
    return true;
  }

  /** Whether it has every element of `other`. @reads */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const { size, keys } = setRecordOf<T>(other);
    return this.size >= size && this.containsAll(keys());
  }

  /** Whether no element is in both. @reads */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const { size, has, keys } = setRecordOf<T>(other);
    const isSmaller = this.size <= size;
    for (const value of isSmaller ? this : keys()) if (isSmaller ? has(value) : this.has(value)) return false;
    return true;
  }

  equals(other: unknown): boolean {
    const set = unwrapView(other) as AbstractSet<T, A>;
    const comparable = kindOf(set) === "set" ? set.elementType.name === this.elementType.name : isInstance(other, Set);
    if (!comparable || set.size !== this.size) return false;
    // Two of the other set's elements may be one here, so both directions count.
    return this.containsAll(set) && (this.isSubsetOf(set) || AbstractSet.#common(this, set).size === this.size);
  }

  hashCode(): number {
    let sum = 0;
    for (const value of this) sum = (sum + this.hashElement(value)) | 0;
    return sum;
  }

  protected get [KIND](): Kind {
    return "set";
  }

  protected [KEY_HASH](seed: number): number | undefined {
    if (!keepsEquality(this, AbstractSet)) return undefined;
    let sum = this.size;
    for (const value of this) sum = (sum + hashInt(this.hashElement(value, seed), seed)) | 0;
    return sum;
  }

  /** A number that changes when an element is added. */
  protected get revision(): number {
    return this.size;
  }

  /** The `codeOf` an element; a set with a strategy asks that. */
  protected hashElement(value: T, seed?: number): number {
    return codeOf(this.elementType, value, seed);
  }

  /** A copy that can take any element of the type; a bounded set or a view gives an unbounded one. */
  protected copyForAlgebra(): AbstractSet<T, A> {
    return this.clone();
  }

  protected [CONTENTS](): unknown {
    return inCanonicalOrder(this);
  }

  // Private methods of a base class are static, since others would add a field to every instance.
  static #common<T, A>(set: AbstractSet<T, A>, values: Iterable<T>): AbstractSet<T, A> {
    const result = set.emptyCopy();
    for (const value of values) if (set.has(value)) result.add(value);
    return result;
  }
}
