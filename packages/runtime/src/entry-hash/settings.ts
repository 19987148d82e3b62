import { checkFunction, checkMaxSize } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { DEFAULT_LOAD_FACTOR, maxFillFor, slotsFor } from "../core/hashing/sizing.js";
import { checkMessage, checkTableMessage, isUpTo } from "../core/messages.js";
import type { HashMapOptions, HashOptions, HashStrategy } from "../core/options.js";
import { checkLimit } from "../core/storage.js";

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
  /** Makes reading or writing the value of one key, as `get` and `set` do, move its entry to the end. */
  readonly accessOrder?: boolean | undefined;
}

/** What the constructor of a custom map or set takes: the options `O`, and a strategy. */
export type WithStrategy<K, O> = O & {
  /** Decides which keys are equal. */
  readonly strategy: HashStrategy<K>;
};

/** What a class can hold. */
export interface EntryLimits {
  readonly slots: number;
  readonly entries: number;
  /** Whether the entries of a large table grow in two steps for each doubling of its slots, to save memory. */
  readonly halfSteps: boolean;
}

/** The options of any table. `E` is the type of `onEvict`. */
interface EntryOptions<K, E> extends HashOptions {
  readonly maxSize?: number | undefined;
  readonly onEvict?: E | undefined;
  readonly accessOrder?: boolean | undefined;
  readonly strategy?: HashStrategy<K> | undefined;
}

/** The `bound` of a table that has no `maxSize`. No size equals it. */
const UNBOUNDED = -1;

/** The fewest slots that a table grows into, or shrinks to by itself. */
const FIRST_SLOTS = 64;

/** Below this many slots, allocating costs more than the room that a half step saves. */
const MIN_HALF_STEP_SLOTS = 2 ** 15;

/** A constructor's options, and the sizes that follow from them. The tables that were given none share one. */
export class EntrySettings<K, E> {
  declare readonly limits: EntryLimits;
  declare readonly loadFactor: number;
  /** The capacity that deletions never take the table below. */
  declare readonly expected: number;
  /** The size at which an addition evicts. */
  declare readonly bound: number;
  declare readonly onEvict: E | undefined;
  declare readonly accessOrder: boolean;
  declare readonly strategy: HashStrategy<K> | undefined;

  constructor(limits: EntryLimits, options: EntryOptions<K, E>) {
    const { expected = 0, loadFactor = DEFAULT_LOAD_FACTOR, maxSize = Infinity, onEvict, strategy } = options;
    if (onEvict !== undefined) checkFunction(onEvict, "onEvict");
    checkMaxSize(maxSize);
    const { accessOrder = false } = options;
    if (typeof accessOrder !== "boolean")
      throw new TypeError(`accessOrder must be true or false, not ${describe(accessOrder)}`);
    this.accessOrder = accessOrder;
    this.limits = limits;
    this.loadFactor = loadFactor;
    this.expected = Math.min(expected, maxSize);
    // A number from a message can be a boxed double, which would slow the field for every instance.
    this.bound = maxSize === Infinity ? UNBOUNDED : (maxSize | 0) === maxSize ? maxSize | 0 : maxSize;
    this.onEvict = onEvict;
    this.strategy = strategy;
  }

  get maxSize(): number {
    return this.bound === UNBOUNDED ? Infinity : this.bound;
  }

  /** The same settings with another `maxSize`. */
  bounded(maxSize: number): EntrySettings<K, E> {
    checkMaxSize(maxSize);
    return new EntrySettings(this.limits, { ...this, maxSize });
  }

  slotsFor(capacity: number): number {
    return slotsFor(capacity, this.loadFactor, this.limits.slots);
  }

  /** The capacity that an indexed table grows to for `needed` entries. Refuses more than the limits allow. */
  capacityFor(needed: number): number {
    const { limits } = this;
    const slots = Math.max(this.slotsFor(needed), FIRST_SLOTS);
    checkLimit(needed, limits.entries);
    const full = maxFillFor(slots, this.loadFactor);
    const step = limits.halfSteps && slots >= MIN_HALF_STEP_SLOTS ? Math.ceil((2 * full) / 3) : full;
    return Math.min(needed <= step ? step : full, limits.entries, this.maxSize) | 0;
  }

  /** The size below which a table of so many slots should halve, to twice that capacity. */
  minFillOf(slots: number): number {
    const half = maxFillFor(slots / 2, this.loadFactor);
    return slots > FIRST_SLOTS && half >= this.expected ? half >> 1 : 0;
  }

  /** What a message holds of these. */
  numbers(): number[] {
    return [this.loadFactor, this.expected, this.bound, Number(this.accessOrder)];
  }

  /** Takes `numbers` off the front of a message's, for a table of these sizes. `onEvict` stays. No reader moves a shared entry. */
  received(numbers: number[], size: number, capacity: number, slots: number, isShared: boolean): EntrySettings<K, E> {
    const [loadFactor, expected, bound, moves] = numbers.splice(0, 4) as [number, number, number, number];
    const { limits, onEvict } = this;
    checkTableMessage(slots, capacity, loadFactor, 0, limits.slots);
    checkMessage(capacity > 0 && isUpTo(size, capacity) && isUpTo(expected, limits.slots), "number of entries");
    checkMessage(bound === UNBOUNDED || (Number.isSafeInteger(bound) && bound >= Math.max(size, 1)), "maxSize");
    checkMessage(isUpTo(moves, 1), "accessOrder");
    return new EntrySettings(limits, {
      loadFactor,
      expected,
      maxSize: bound < 0 ? Infinity : bound,
      onEvict,
      accessOrder: moves === 1 && !isShared,
    });
  }
}

/** Demands a strategy. */
export function checkStrategy<K>(strategy: HashStrategy<K> | undefined): HashStrategy<K> {
  if (typeof strategy?.hashCode === "function" && typeof strategy.equals === "function") return strategy;
  throw new TypeError(`The option strategy must have the methods hashCode and equals, not be ${describe(strategy)}`);
}
