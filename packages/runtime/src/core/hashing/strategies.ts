import { isArray } from "../checks.js";
import type { HashStrategy } from "../options.js";
import { hashInt } from "./numbers.js";
import { objectEquals, objectHashCode } from "./objects.js";
import { hasContent, hashContent, keyHashOf, processSeed } from "./secret.js";

function hashAny(value: unknown, seed: number): number {
  return hasContent(value) ? hashContent(value, seed) : hashInt(keyHashOf(value, seed) ?? objectHashCode(value), seed);
}

function hashDeeply(value: unknown, seed: number): number {
  if (typeof value !== "object" || !isArray(value)) return hashAny(value, seed);
  let hash = hashInt(~value.length, seed);
  for (let i = 0; i < value.length; i++) hash = hashDeeply(value[i], hash);
  return hash;
}

function equalDeeply(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isArray(a) || !isArray(b)) return objectEquals(a, b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalDeeply(a[i], b[i])) return false;
  return true;
}

/** Lowering first merges the capitals that share a small letter, such as `K` and the kelvin sign. */
function foldCase(value: unknown): unknown {
  return typeof value === "string" ? value.toLowerCase().toUpperCase() : value;
}

/**
 * Arrays and typed arrays are equal when their elements are, whatever their classes. Nested arrays count by content
 * too, and anything else as in an Object map. Hash codes differ between processes, so collisions cannot be chosen.
 */
export const ARRAY_CONTENT_STRATEGY: HashStrategy<ArrayLike<unknown>> = {
  hashCode: (array) => hashDeeply(array, processSeed()),
  equals: equalDeeply,
};

/**
 * Strings are equal when they differ only in case, by Unicode's rules and in no locale: `Straße` equals `STRASSE`.
 * Anything else counts as in an Object map. Hash codes differ between processes, so collisions cannot be chosen.
 */
export const IGNORE_CASE_STRATEGY: HashStrategy<string> = {
  hashCode: (text) => hashAny(foldCase(text), processSeed()),
  equals: (a, b) => a === b || objectEquals(foldCase(a), foldCase(b)),
};
