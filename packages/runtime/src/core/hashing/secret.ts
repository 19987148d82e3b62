import { describe } from "../errors.js";
import { hashDouble, hashInt, hashLong } from "./numbers.js";
import type { ValueObject } from "./objects.js";

let secret = 0;

/** A random number that is fixed for the life of the process. Thirty bits stay a small integer in every engine. */
export function processSeed(): number {
  secret ||= 1 + Math.floor(Math.random() * (2 ** 30 - 1));
  return secret;
}

function hashText(text: string, seed: number): number {
  const { length } = text;
  let hash = hashInt(length, seed);
  for (let i = 1; i < length; i += 2) hash = hashInt(text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16), hash);
  return length & 1 ? hashInt(text.charCodeAt(length - 1), hash) : hash;
}

/** Whether a value is a string, number or bigint: a key that can be hashed by its content. */
export function hasContent(value: unknown): value is string | number | bigint {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

/** Hashes all of a string, number or bigint, so that which ones collide depends on the seed. */
export function hashContent(value: string | number | bigint, seed: number): number {
  if (typeof value === "string") return hashText(value, seed);
  if (typeof value === "number") return hashDouble(value, seed);
  return BigInt.asIntN(64, value) === value ? hashLong(value, seed) : hashText(value.toString(32), seed);
}

/** Scrambles what a user's `hashCode` returned. A fraction or a number beyond 32 bits counts whole. */
export function hashUserCode(code: unknown, seed: number): number {
  if (typeof code !== "number") throw new TypeError(`hashCode must return a number, not ${describe(code)}`);
  return hashDouble(code, seed);
}

/** The protected method that hashes a collection's contents under a seed, unless a user has redefined its equality. */
export const KEY_HASH: unique symbol = /* @__PURE__ */ Symbol.for("fastutil-ts.key-hash");

/** What the `KEY_HASH` of a value gives, if it has one. */
export function keyHashOf(value: unknown, seed: number): number | undefined {
  return (value as { [KEY_HASH]?(seed: number): number | undefined } | null | undefined)?.[KEY_HASH]?.(seed);
}

/** Hashes a key that is equal by value. */
export function hashValueObject(key: ValueObject, seed: number): number {
  return hashUserCode(keyHashOf(key, seed) ?? key.hashCode(), seed);
}
