// What a structure supplies to a map or set. The members that take raw keys and values differ by type, and are
// declared in templates/api/partials/storage.hbs.
import { CONTENTS_PROPERTY } from "./contents.js";

/** The protected accessor through which the runtime reaches a collection's storage. */
export const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for("fastutil-ts.storage");

/** Gives the position of each entry in turn, and then -1 for ever. It throws rather than skip or repeat one. */
export interface Cursor {
  advance(): number;
}

/** The members of a storage that know no element type. `O` is the options of the collection's constructor. */
export interface Storage<O> {
  readonly size: number;
  /** Applies a constructor's options to a new storage. `expected` and `loadFactor` have been checked. */
  configure(options: Partial<O>): void;
  /** The options that make an empty, unbounded storage with the same equality, order and load factor. */
  options(): O;
  clear(): void;
  /** Takes a checked count, as `trim` does. */
  ensureCapacity(capacity: number): void;
  trim(capacity: number): void;
  memoryUsage(): number;
}

interface Stored {
  [STORAGE]?: unknown;
  defaultReturnValue?: unknown;
}

/** The storage of a collection, if it keeps its state in one. */
export function storageOf(collection: object): unknown {
  return (collection as Stored)[STORAGE];
}

function tryConstructing(Class: new () => Stored): Stored | undefined {
  try {
    return Class.length === 0 ? new Class() : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gives a new collection of a generated class the class of `model`, which may be a user's subclass. A subclass that
 * can be constructed without arguments is; for any other the result gets a copy of the model's public fields.
 */
export function inClassOf<C extends object>(model: C, result: object): C {
  const prototype = Object.getPrototypeOf(model);
  const source: Stored = result;
  if (source[STORAGE] === undefined || Object.getPrototypeOf(result) === prototype) return result as C;
  const made = tryConstructing(prototype.constructor);
  if (made === undefined) {
    const { [CONTENTS_PROPERTY]: _, ...fields } = Object.getOwnPropertyDescriptors<object>(model);
    return Object.defineProperties(Object.setPrototypeOf(result, prototype), fields);
  }
  made[STORAGE] = source[STORAGE];
  if ("defaultReturnValue" in source) made.defaultReturnValue = source.defaultReturnValue;
  return made as C;
}
