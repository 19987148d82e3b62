import { describe } from "../core/errors.js";

/** What set algebra needs of its argument: a `Set`, a `Map`, or any set or map of ours. */
export interface SetLike<T> {
  /** How many elements it holds. @reads */
  readonly size: number;
  /** Whether it holds a value. @reads */
  has(value: T): boolean;
  /** Its elements. @reads */
  keys(): Iterator<T>;
}

/** The argument of a set operation, with each member read once. */
export interface SetRecord<T> {
  readonly size: number;
  has(value: T): unknown;
  /** Starts the loop at once. One that is left early closes the argument's iterator. */
  keys(): Iterable<T>;
}

/** Reads and checks the members of a set-like in the order of the language standard's GetSetRecord. */
export function setRecordOf<T>(other: SetLike<unknown>): SetRecord<T> {
  const demand = (isMet: boolean): void => {
    if (!isMet) throw new TypeError(`Expected a set, with a numeric size, has and keys, not ${describe(other)}`);
  };
  demand(Object(other) === other);
  const given: unknown = other.size;
  const size = typeof given === "bigint" ? NaN : Math.trunc(given as number);
  demand(size === size);
  if (size < 0) throw new RangeError(`The size of a set cannot be ${size}`);
  const { has } = other;
  demand(typeof has === "function");
  const { keys } = other;
  demand(typeof keys === "function");
  return {
    size,
    has: (value) => has.call(other, value),
    keys() {
      const iterator = keys.call(other) as Iterator<T>;
      demand(Object(iterator) === iterator);
      const { next } = iterator;
      const close = (): IteratorResult<T> => {
        const method = iterator.return;
        return method == null ? { done: true, value: undefined } : method.call(iterator);
      };
      return { [Symbol.iterator]: () => ({ next: () => next.call(iterator), return: close }) };
    },
  };
}
