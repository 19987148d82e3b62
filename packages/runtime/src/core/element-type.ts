import { describe, describeArray } from "./errors.js";
import { isInstance, tagOf } from "./kinds.js";

/** One scalar of a flat type. The name is empty unless the type is a struct. */
export interface LayoutField {
  readonly name: string;
  /** A storage kind, such as `int32` or `boolean`. */
  readonly kind: string;
}

/**
 * What cold code knows about a type; one is generated for each. `T` is a value as the API shows it, `A` the array of
 * bulk results, and `S` the storage.
 */
export interface ElementType<T, A = unknown, S = unknown> {
  readonly name: string;
  /** What it can hold, in words. */
  readonly expected: string;
  /** Its scalars in storage order, without padding; none if it is held by reference. */
  readonly layout: readonly LayoutField[];
  /** Bytes of storage per element. */
  readonly bytes: number;
  /** A store with no room, shared by the collections that have allocated nothing. */
  readonly empty: S;
  accepts(value: T): boolean;
  /** The value as it would come back from storage. Throws if the type cannot hold it. */
  admit(value: T): T;
  /** What zeroed storage reads as. */
  zero(): T;
  equals(a: T, b: T): boolean;
  compare(a: T, b: T): number;
  hashCode(value: T): number;
  /** Whether a built-in `Map` would compare this admitted value as the type does. */
  isOwnKey(value: T): boolean;
  newStore(length: number): S;
  read(store: S, index: number): T;
  /** Throws if the type cannot hold the value. */
  write(store: S, index: number, value: T): void;
  /** Copies `count` elements between two ranges, which may overlap only if the target lies lower. */
  copy(source: S, from: number, target: S, at: number, count: number): void;
  /** Checks part of an array and gives it in stored form, without a copy if it has that form already. */
  pack(values: ArrayLike<T> | A, from?: number, to?: number): S;
  /** The first `length` elements of a store that the caller gives up, as a bulk result. */
  unpack(store: S, length: number): A;
  /** A value as text, as `JSON.stringify` can take it, and back from that, where the usual rules do not fit. */
  toText?(value: T): string;
  toData?(value: T): unknown;
  fromData?(data: unknown): unknown;
}

/** Names the nearest built-in type that holds a value which the storage `kind` does not. */
function adviceFor(kind: string, value: unknown): string {
  let name = tagOf(value) === "Uint8Array" && kind === "" ? "ByteString" : "";
  if (typeof value === "bigint")
    name = BigInt.asIntN(64, value) === value ? "Long" : value >> 64n === 0n ? "Ulong" : "";
  if (typeof value === "number") {
    const whole = (value | 0) === value ? "Int" : value >>> 0 === value ? "Uint" : "Double or Long";
    name = !Number.isSafeInteger(value) ? "Double" : kind === "int8" && (value & 255) === value ? "Ubyte" : whole;
  }
  return name && `; for that, use ${name}`;
}

/** The error for a value that a type cannot hold: a `RangeError` if it is at least the right kind of number. */
export function rejected(type: Pick<ElementType<unknown>, "name" | "expected" | "layout">, value: unknown): Error {
  const [{ name, kind } = { name: "", kind: "" }] = type.layout;
  const numeric = name === "" && kind !== "" && kind !== "boolean";
  const inKind = numeric && typeof value === (kind.endsWith("int64") ? "bigint" : "number");
  return new (inKind ? RangeError : TypeError)(
    `${type.name} cannot hold ${describe(value)}: expected ${type.expected}${numeric || type.name === "String" ? adviceFor(kind, value) : ""}`,
  );
}

/** Demands an array of the class that a type is stored in. */
export function checkStore(type: Pick<ElementType<unknown>, "name" | "empty">, store: unknown): void {
  const StoreClass = (type.empty as object).constructor as ObjectConstructor;
  if (!isInstance(store, StoreClass))
    throw new TypeError(`${type.name} is stored in ${StoreClass.name}, not ${describeArray(store)}`);
}

/** Demands that bytes which stand for booleans are 0 or 1. */
export function checkFlags(flags: Uint8Array): void {
  for (let i = 0; i < flags.length; i++) {
    if (flags[i]! > 1) throw new RangeError(`Boolean cannot hold ${flags[i]}: expected 0 or 1 in a Uint8Array`);
  }
}
