import { checkFunction } from "../core/checks.js";
import { badNumber, describe } from "../core/errors.js";
import type { HashMapOptions, HashOptions, HashStrategy } from "../core/options.js";
import { checkMessage } from "../core/messages.js";

/** What the constructor of a linked set takes. */
export interface LinkedSetOptions<T> extends HashOptions {
  /** The most elements to hold. One more evicts the first, or the last if the new one goes first. */
  readonly maxSize?: number | undefined;
  /** Told of each element that `maxSize` evicts, once it has gone. If it throws, the write is taken back. */
  readonly onEvict?: ((value: T) => void) | undefined;
}

/** What the constructor of a linked map takes. */
export interface LinkedMapOptions<K, V> extends HashMapOptions<V> {
  /** The most entries to hold. One more evicts the first, or the last if the new one goes first. */
  readonly maxSize?: number | undefined;
  /** Told of each entry that `maxSize` evicts, once it has gone. If it throws, the write is taken back. */
  readonly onEvict?: ((key: K, value: V) => void) | undefined;
}

/** What the constructor of a custom map or set takes: the options `O`, and a strategy. */
export type WithStrategy<K, O> = O & {
  /** Decides which keys are equal. */
  readonly strategy: HashStrategy<K>;
};

/** What a linked collection keeps for a `maxSize` when it has none. No size equals it. */
export const UNBOUNDED = -1;

/** Checks `maxSize` and `onEvict`, and gives the first, or `UNBOUNDED`. */
export function boundOf(maxSize: number | undefined, onEvict: unknown): number {
  if (onEvict !== undefined) checkFunction(onEvict, "onEvict");
  if (maxSize === undefined || maxSize === Infinity) return UNBOUNDED;
  if (!Number.isSafeInteger(maxSize) || maxSize < 1) throw badNumber("maxSize", maxSize, "a positive integer");
  return maxSize;
}

/** Checks what `boundOf` gave on another thread, for a collection of `count` entries. */
export function receivedBound(bound: number, count: number): number {
  checkMessage(bound === UNBOUNDED || (Number.isSafeInteger(bound) && bound >= Math.max(count, 1)), "maxSize");
  // A number from a message can be a boxed double, which would slow the field for every instance.
  return (bound | 0) === bound ? bound | 0 : bound;
}

/** The capacity that is worth having of one asked for. What is no count is left for the table to refuse. */
export function withinBound(capacity: number, bound: number): number {
  return bound !== UNBOUNDED && Number.isSafeInteger(capacity) ? Math.min(capacity, bound) : capacity;
}

/** Demands a strategy. */
export function checkStrategy<K>(strategy: HashStrategy<K> | undefined): HashStrategy<K> {
  if (typeof strategy?.hashCode === "function" && typeof strategy.equals === "function") return strategy;
  throw new TypeError(`The option strategy must have the methods hashCode and equals, not be ${describe(strategy)}`);
}
