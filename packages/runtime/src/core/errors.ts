import { tagOf } from "./kinds.js";

/** Thrown by a loop or view whose collection changed in a way that it cannot follow. */
export class ConcurrentModificationError extends Error {
  /** The name of the class. */
  override readonly name = "ConcurrentModificationError";

  /** The default message is that of a loop over a map or set. */
  constructor(message = "The collection changed during a loop; only the current entry may be deleted") {
    super(message);
  }
}

const MAX_SHOWN = 60;

function describeField([name, value]: [string, unknown]): string {
  return `${JSON.stringify(name.slice(0, MAX_SHOWN))}: ${Object(value) === value ? "…" : describe(value)}`;
}

/** A short, single-line picture of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.slice(0, MAX_SHOWN)) + (value.length > MAX_SHOWN ? "…" : "");
  if (typeof value === "bigint") return BigInt.asIntN(256, value) === value ? `${value}n` : "a huge bigint";
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  // A plain object of any realm has one prototype.
  if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) !== null) return Object.prototype.toString.call(value);
  return `{ ${Object.entries(value).slice(0, 8).map(describeField).join(", ")} }`;
}

const ARRAY_TYPES =
  "Int8:Byte Uint8:Ubyte Int16:Short Uint16:Char Int32:Int Uint32:Uint BigInt64:Long BigUint64:Ulong Float32:Float Float64:Double";

/** As `describe`, for an array of the wrong class: it names the type that has such arrays. */
export function describeArray(value: unknown): string {
  const type = ARRAY_TYPES.split(" ").find((each) => each.replace(/:.*/, "Array") === tagOf(value));
  return describe(value) + (type ? `; for that, use ${type.split(":")[1]}` : "");
}

/** The error for an argument that is not what `expected` says: a `RangeError` if it is at least a number. */
export function badNumber(what: string, value: unknown, expected: string): Error {
  return new (typeof value === "number" ? RangeError : TypeError)(
    `${what} must be ${expected}, not ${describe(value)}`,
  );
}

/** The error for a write to something that only reads. */
export function readOnly(method: string): TypeError {
  return new TypeError(`Cannot call ${method}: this collection is read-only`);
}

/** The error for a table whose slots contradict each other, which only storage from outside can cause. */
export function damagedTable(): Error {
  return new Error("The hash table is damaged: its storage was changed from outside, or came in a malformed message");
}

/** The error for a list whose array a user has taken away. */
export function lostArray(): TypeError {
  return new TypeError(
    "The list's array, known through view, elements or wrap, was detached by a transfer or cut short",
  );
}
