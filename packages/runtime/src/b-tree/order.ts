import { describe } from "../core/errors.js";
import { isInstance } from "../core/kinds.js";

/** The family of values that `compareObjects` can order a value among, or `undefined` if it has no natural order. */
export function orderKind(value: unknown): string | undefined {
  const kind = typeof value;
  if (kind === "number" || kind === "string" || kind === "bigint" || kind === "boolean") return kind;
  if (kind !== "object" || value === null) return undefined;
  if (typeof (value as { compareTo?: unknown }).compareTo === "function") return "comparable";
  return isInstance(value, Date) ? "date" : undefined;
}

/** The error for a key that has no natural order, or none among keys like `other`. */
export function unordered(key: unknown, other: unknown): TypeError {
  const subject =
    orderKind(key) === undefined ? `${describe(key)} has` : `${describe(key)} and ${describe(other)} have`;
  return new TypeError(`${subject} no natural order; give a comparator`);
}

/**
 * Checks the result of a comparison that was neither negative nor positive. To take `false`, `undefined` or NaN for a
 * tie would let one key overwrite another. NaN passes for a key and itself, which is what `a - b` makes of infinities.
 */
export function checkTie(order: unknown, a: unknown, b: unknown): void {
  if (order === 0n || (order !== order && Object.is(a, b))) return;
  throw new TypeError(`Comparing ${describe(a)} with ${describe(b)} must give a number, not ${describe(order)}`);
}
