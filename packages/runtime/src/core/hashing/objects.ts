import { doubleHashCode, longHashCode } from "./numbers.js";

/** An object that is equal by value. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** A V8 `WeakMap` slows down twentyfold past two million keys, so none is given more than this. */
const IDENTITIES_PER_MAP = 2 ** 20;

const identities: WeakMap<object, number>[] = [];
let identityCount = 0;

function identityOf(object: object): number {
  for (const map of identities) {
    const identity = map.get(object);
    if (identity !== undefined) return identity;
  }
  if (identityCount++ % IDENTITIES_PER_MAP === 0) identities.unshift(new WeakMap());
  const identity = Math.imul(identityCount, 0x9e3779b1);
  identities[0]!.set(object, identity);
  return identity;
}

/** Java's hash code of a string. */
export function stringHashCode(value: string): number {
  let hash = 0;
  for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
  return hash;
}

/** A key as `Map` would keep it: -0 becomes 0. */
export function canonicalKey<T>(key: T): T {
  return key === 0 ? (0 as T) : key;
}

/** Equality as in `Map`. */
export function referenceEquals(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** A hash code that agrees with `referenceEquals`. */
export function referenceHashCode(value: unknown): number {
  switch (typeof value) {
    case "number":
      return (value | 0) === value ? value | 0 : doubleHashCode(value);
    case "bigint":
      return longHashCode(value);
    case "boolean":
      return value ? 1231 : 1237;
    case "string":
    case "symbol":
      return stringHashCode(String(value));
    default:
      return value == null ? 0 : identityOf(value as object);
  }
}

/** Whether a value has both an `equals` and a `hashCode` method. */
export function isValueObject(value: unknown): value is ValueObject {
  return (
    typeof value === "object" &&
    value !== null &&
    typeof (value as ValueObject).equals === "function" &&
    typeof (value as ValueObject).hashCode === "function"
  );
}

/** Equality by `equals` where both sides are value objects, else as in `Map`. */
export function objectEquals(a: unknown, b: unknown): boolean {
  return referenceEquals(a, b) || (isValueObject(a) && isValueObject(b) && Boolean(a.equals(b)));
}

/** A hash code that agrees with `objectEquals`. */
export function objectHashCode(value: unknown): number {
  return isValueObject(value) ? value.hashCode() | 0 : referenceHashCode(value);
}
