// Java's hash codes of collections collide by the thousand: those of sets are plain sums. So a table hashes a key that
// is one of our collections by its contents, under the table's own seed.
import type { ElementType } from "../core/element-type.js";
import { hashInt } from "../core/hashing/numbers.js";
import type { ValueObject } from "../core/hashing/objects.js";
import { hasContent, hashContent, keyHashOf } from "../core/hashing/secret.js";

/** Whether a collection has the `equals` of a base class, and not a user's. */
export function keepsEquality(collection: ValueObject, Base: { prototype: ValueObject }): boolean {
  return collection.equals === Base.prototype.equals;
}

/** A code that agrees with a type's equality: Java's without a seed, and with one as hard to make collide as can be. */
export function codeOf<T>(type: ElementType<T>, value: T, seed: number | undefined): number {
  if (seed === undefined) return type.hashCode(value);
  // An int is its own code, as it is under most strategies.
  if (hasContent(value) && type.isOwnKey(value)) return isInt(value) ? value : hashContent(value, seed);
  let code = (type.name === "Object" ? keyHashOf(value, seed) : undefined) ?? type.hashCode(value);
  for (const { name } of type.layout) {
    const field = name === "" ? undefined : (value as Record<string, unknown>)[name];
    if (hasContent(field)) code = hashContent(field, hashInt(code, seed));
  }
  return code;
}

function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Adds a code to the hash of those before it, in an order that counts. */
export function hashNext(hash: number, code: number, seed: number): number {
  return hashInt(hashInt(code, seed), hash);
}

/** The hash of a list or queue. */
export function hashSequence<T>(type: ElementType<T>, values: Iterable<T>, seed: number): number {
  let hash = ~seed;
  for (const value of values) hash = hashNext(hash, codeOf(type, value, seed), seed);
  return hash;
}
