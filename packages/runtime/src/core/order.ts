import { describe } from "./errors.js";
import { isInstance } from "./kinds.js";

/** Orders numbers as `TypedArray.sort` does: -0 before 0, and NaN last. */
export function compareFloats(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === b) return a === 0 ? Number(1 / a > 0) - Number(1 / b > 0) : 0;
  return Number(a !== a) - Number(b !== b);
}

/** The natural order of two numbers, bigints, strings, booleans or dates, or of objects with a `compareTo` method. */
export function compareObjects(a: unknown, b: unknown): number {
  const kind = typeof a;
  if (kind === typeof b && a !== null && b !== null) {
    if (kind === "number") return compareFloats(a as number, b as number);
    if (kind === "string" || kind === "bigint" || kind === "boolean") return a === b ? 0 : a! < b! ? -1 : 1;
    const comparable = a as { compareTo?(other: unknown): number } | undefined;
    if (typeof comparable?.compareTo === "function") return comparable.compareTo(b);
    if (isInstance(a, Date) && isInstance(b, Date)) return compareFloats(a.getTime(), b.getTime());
  }
  throw new TypeError(`${describe(a)} and ${describe(b)} have no natural order; give a comparator`);
}
