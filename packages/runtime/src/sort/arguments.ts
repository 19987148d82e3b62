import { checkFunction, checkRange } from "../core/checks.js";
import { describe, describeArray } from "../core/errors.js";
import type { Comparator } from "../core/options.js";

/** What follows the arrays of a sort or search: a comparator, a range, or both. */
export type OrderArguments<T> =
  | [comparator?: Comparator<T> | undefined, from?: number | undefined, to?: number | undefined]
  | [from: number, to?: number | undefined];

/** `OrderArguments`, and then an array that a merge sort may overwrite. */
export type MergeArguments<T, A> =
  | [
      comparator?: Comparator<T> | undefined,
      from?: number | undefined,
      to?: number | undefined,
      support?: A | undefined,
    ]
  | [from: number, to?: number | undefined, support?: A | undefined];

/** The indices that an indirect sort rearranges. */
export type Indices = Uint32Array | Int32Array;

/** An array that moves along with its keys. A `DataView` holds records of one size. */
export type Payload = unknown[] | ArrayBufferView;

/** An array that has several elements for each key, such as three coordinates. */
export interface StridedPayload {
  /** An array or a typed array. */
  readonly array: Payload;
  /** How many of its elements move with each key. */
  readonly stride: number;
}

/** Checked `OrderArguments`. */
export interface Order<T> {
  readonly comparator: Comparator<T> | undefined;
  readonly from: number;
  readonly to: number;
}

/** Tells a comparator from a range, which may come before it as in Java, and checks both. */
export function parseOrder<T>(length: number, first?: unknown, second?: unknown, third?: unknown): Order<T> {
  const isRangeFirst = typeof first === "number";
  const comparator = (isRangeFirst ? (third ?? undefined) : first) as Comparator<T> | undefined;
  const start = isRangeFirst ? first : second;
  const end = isRangeFirst ? second : third;
  const from = start === undefined ? 0 : (start as number);
  const to = end === undefined ? length : (end as number);
  if (comparator !== undefined) checkFunction(comparator, "The comparator");
  checkRange(from, to, length);
  return { comparator, from, to };
}

function classOf(value: unknown): unknown {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : Array.isArray(value) && "Array";
}

/** Demands an array of the named class, from this realm or another. */
export function checkArrayClass(value: unknown, name: string): void {
  if (classOf(value) !== name) throw new TypeError(`Expected an array of class ${name}, not ${describeArray(value)}`);
}

/** Demands a `DataView` that does not end inside a record. */
export function checkWholeRecords(view: DataView, stride: number): void {
  if (view.byteLength % stride !== 0) {
    throw new RangeError(`A DataView of ${view.byteLength} bytes does not hold whole records of ${stride}`);
  }
}

/** Demands an array of indices, and returns its length. */
export function lengthOfIndices(perm: Indices): number {
  if (classOf(perm) !== "Uint32Array" && classOf(perm) !== "Int32Array") {
    throw new TypeError(`The indices must be a Uint32Array or an Int32Array, not ${describe(perm)}`);
  }
  return perm.length;
}

/** Demands that part of `perm` holds indices of an array of this length. */
export function checkIndices(perm: Indices, from: number, to: number, length: number): void {
  for (let i = from; i < to; i++) {
    const index = perm[i]!;
    if (!(index >= 0 && index < length)) {
      throw new RangeError(`perm[${i}] is ${index}, which is out of range for size ${length}`);
    }
  }
}

function overlaps(a: Payload, b: Payload): boolean {
  if (Array.isArray(a)) return a === b && a.length > 0;
  if (Array.isArray(b)) return false;
  const start = Math.max(a.byteOffset, b.byteOffset);
  return a.buffer === b.buffer && start < Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
}

/** Demands arrays that can each be written without changing another. */
export function checkDisjoint(arrays: readonly Payload[]): void {
  for (let i = 1; i < arrays.length; i++) {
    for (let j = 0; j < i; j++) {
      if (overlaps(arrays[i]!, arrays[j]!)) throw new RangeError("The arrays must not overlap");
    }
  }
}

/** Demands arrays that can all be rearranged, so that none is left out of step with the others. */
export function checkMovable(arrays: readonly Payload[]): void {
  for (const array of arrays) {
    if (Array.isArray(array) && array.length > 0 && Object.isFrozen(array))
      throw new TypeError("Cannot sort a frozen array");
  }
  checkDisjoint(arrays);
}
