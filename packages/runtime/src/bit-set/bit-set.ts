import { unwrapView } from "../api/readonly.js";
import { AbstractSet } from "../api/set.js";
import type { SetLike } from "../api/set-record.js";
import { inClassOf, STORAGE, storageOf } from "../api/storage.js";
import { checkRange } from "../core/checks.js";
import { badNumber } from "../core/errors.js";
import { Bits, bitCount } from "./bits.js";

/** Which elements of two sets stay: those only in the first, those only in the second, and those in both. Each is 0 or -1. */
type Rule = readonly [first: number, second: number, both: number];

const UNION: Rule = [-1, -1, -1];
const INTERSECTION: Rule = [0, 0, -1];
const DIFFERENCE: Rule = [-1, 0, 0];
const SYMMETRIC_DIFFERENCE: Rule = [-1, -1, 0];

function bitsOf(set: object): Bits {
  return storageOf(set) as Bits;
}

/** The bits of a value, if it is a bit set with the same limit as `model`, or a view of one. */
function bitsLike(model: object, value: unknown): Bits | undefined {
  const storage = storageOf(Object(unwrapView(value)));
  return storage instanceof Bits && storage.limit === bitsOf(model).limit ? storage : undefined;
}

/** Combines another's words into `target`, and tells whether any changed. */
function combine(target: Bits, other: Bits, [first, second, both]: Rule): boolean {
  if (second !== 0) target.cover(other.low, other.high);
  const { words } = target;
  const { words: theirs } = other;
  const from = Math.max(target.low, other.low);
  const to = Math.max(from, Math.min(target.high, other.high));
  let changed = 0;
  for (let i = from; i < to; i++) {
    const a = words[i]!;
    const b = theirs[i]!;
    const word = (a & ~b & first) | (~a & b & second) | (a & b & both);
    changed |= a ^ word;
    words[i] = word;
  }
  for (let i = target.low; first === 0 && i < target.high; i++) {
    if (i === from) i = to;
    if (i >= target.high) break;
    changed |= words[i]!;
    words[i] = 0;
  }
  target.uncount();
  return changed !== 0;
}

/** Eight words at a time share the checks of one round. */
function andWords(target: Int32Array, a: Int32Array, b: Int32Array, from: number, to: number): void {
  let i = from;
  for (; i + 8 <= to; i += 8) {
    target[i] = a[i]! & b[i]!;
    target[i + 1] = a[i + 1]! & b[i + 1]!;
    target[i + 2] = a[i + 2]! & b[i + 2]!;
    target[i + 3] = a[i + 3]! & b[i + 3]!;
    target[i + 4] = a[i + 4]! & b[i + 4]!;
    target[i + 5] = a[i + 5]! & b[i + 5]!;
    target[i + 6] = a[i + 6]! & b[i + 6]!;
    target[i + 7] = a[i + 7]! & b[i + 7]!;
  }
  for (; i < to; i++) target[i] = a[i]! & b[i]!;
}

function intersect(a: Bits, b: Bits): Bits {
  const result = new Bits(a.limit);
  result.cover(Math.max(a.low, b.low), Math.min(a.high, b.high));
  andWords(result.words, a.words, b.words, result.low, result.high);
  result.uncount();
  return result;
}

function countCommon({ words, low, high }: Bits, other: Bits): number {
  const theirs = other.words;
  let count = 0;
  for (let i = Math.max(low, other.low), end = Math.min(high, other.high); i < end; i++)
    count += bitCount(words[i]! & theirs[i]!);
  return count;
}

function checkBound(value: number): number {
  if (typeof value !== "number" || value !== value) throw badNumber("The bound", value, "a number");
  return value;
}

/** What a bit set has beyond a set. With another bit set, its algebra works on 32 elements at a time. */
export abstract class AbstractBitSet<T extends number, A> extends AbstractSet<T, A> {
  /** The least element, or `undefined`. @reads */
  first(): T | undefined {
    return this.ceiling(0);
  }

  /** The greatest element, or `undefined`. @reads */
  last(): T | undefined {
    return this.floor(Infinity);
  }

  /** The least element that is not below `value`, or `undefined`. @reads */
  ceiling(value: number): T | undefined {
    const found = bitsOf(this).ceiling(Math.ceil(checkBound(value)));
    return found < 0 ? undefined : (found as T);
  }

  /** The greatest element that is not above `value`, or `undefined`. @reads */
  floor(value: number): T | undefined {
    const found = bitsOf(this).floor(Math.floor(checkBound(value)));
    return found < 0 ? undefined : (found as T);
  }

  /** The least number from `from` on that it could hold and does not, or `undefined`. @reads */
  nextAbsent(from = 0): T | undefined {
    const bits = bitsOf(this);
    const found = bits.seek(Math.max(0, Math.ceil(checkBound(from))), -1);
    return found < bits.limit ? (found as T) : undefined;
  }

  /** Adds the numbers from `from` on and below `to`. */
  addRange(from: number, to: number): this {
    checkRange(from, to, bitsOf(this).limit);
    bitsOf(this).fill(from, to, -1);
    return this;
  }

  /** Removes the numbers from `from` on and below `to`. */
  deleteRange(from: number, to: number): this {
    checkRange(from, to, bitsOf(this).limit);
    bitsOf(this).fill(from, to, 0);
    return this;
  }

  /** How many elements are in both, without making a set of them. @reads */
  intersectionSize(other: SetLike<unknown>): number {
    const theirs = bitsLike(this, other);
    if (theirs) return countCommon(bitsOf(this), theirs);
    return super.intersection(other).size;
  }

  /** Removes those of the values that it holds, and adds the others: `symmetricDifference` in place. */
  toggleAll(values: Iterable<T> | A): this {
    let theirs = bitsLike(this, values);
    if (theirs === undefined) {
      const gathered = this.emptyCopy();
      gathered.addAll(values);
      theirs = bitsOf(gathered);
    }
    combine(bitsOf(this), theirs, SYMMETRIC_DIFFERENCE);
    return this;
  }

  override addAll(values: Iterable<T> | A): boolean {
    const theirs = bitsLike(this, values);
    return theirs ? combine(bitsOf(this), theirs, UNION) : super.addAll(values);
  }

  override removeAll(values: Iterable<T> | A): boolean {
    const theirs = bitsLike(this, values);
    return theirs ? combine(bitsOf(this), theirs, DIFFERENCE) : super.removeAll(values);
  }

  override retainAll(values: Iterable<T> | A): boolean {
    const theirs = bitsLike(this, values);
    return theirs ? combine(bitsOf(this), theirs, INTERSECTION) : super.retainAll(values);
  }

  override union(other: SetLike<T>): this;
  override union<U>(other: SetLike<U>): Set<T | U>;
  override union(other: SetLike<unknown>): unknown {
    return AbstractBitSet.#combined(this, other, UNION) ?? super.union(other);
  }

  override intersection(other: SetLike<T>): this;
  override intersection<U>(other: SetLike<U>): Set<T & U>;
  override intersection(other: SetLike<unknown>): unknown {
    return AbstractBitSet.#combined(this, other, INTERSECTION) ?? super.intersection(other);
  }

  override difference(other: SetLike<unknown>): this {
    return AbstractBitSet.#combined(this, other, DIFFERENCE) ?? super.difference(other);
  }

  override symmetricDifference(other: SetLike<T>): this;
  override symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  override symmetricDifference(other: SetLike<unknown>): unknown {
    return AbstractBitSet.#combined(this, other, SYMMETRIC_DIFFERENCE) ?? super.symmetricDifference(other);
  }

  override isSubsetOf(other: SetLike<unknown>): boolean {
    return bitsLike(this, other) ? this.intersectionSize(other) === this.size : super.isSubsetOf(other);
  }

  override isSupersetOf(other: SetLike<unknown>): boolean {
    return bitsLike(this, other) ? this.intersectionSize(other) === other.size : super.isSupersetOf(other);
  }

  override isDisjointFrom(other: SetLike<unknown>): boolean {
    return bitsLike(this, other) ? this.intersectionSize(other) === 0 : super.isDisjointFrom(other);
  }

  static #combined<S extends AbstractBitSet<number, unknown>>(set: S, other: unknown, rule: Rule): S | undefined {
    const theirs = bitsLike(set, other);
    if (theirs === undefined) return undefined;
    const bits = rule === INTERSECTION ? intersect(bitsOf(set), theirs) : bitsOf(set).copy();
    if (rule !== INTERSECTION) combine(bits, theirs, rule);
    const result = Object.assign(set.emptyCopy(), { [STORAGE]: bits });
    return inClassOf(set, result);
  }
}
