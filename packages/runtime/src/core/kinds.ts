// `instanceof` knows only this realm's classes, and only this copy of the library. A test runner has a realm of its own,
// and a project may have two copies installed. So what users pass is recognised by its tag, or by its kind.

/** The name of a built-in class, such as `Int32Array`, or else a value's `Symbol.toStringTag`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** As `instanceof`, for a built-in class of any realm. */
export function isInstance<T>(value: unknown, Class: abstract new (...args: never[]) => T): value is T {
  return value instanceof Class || (typeof value === "object" && tagOf(value) === Class.name);
}

/** The protected getter by which every copy of the library knows a collection or a stream. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("fastutil-ts.kind");

export type Kind = "map" | "multimap" | "set" | "list" | "queue" | "heap" | "input" | "output" | "cache";

/** What a value is, if it comes from any copy of this library. */
export function kindOf(value: unknown): Kind | undefined {
  return (value as { [KIND]?: Kind } | null | undefined)?.[KIND];
}

/** Whether a value is a collection of any copy of this library, or a read-only view of one. */
export function isCollection(value: unknown): boolean {
  return kindOf(value) !== undefined && "asReadonly" in (value as object);
}
