import type { StorageKind } from "./storage.js";

/** An export of one of your modules. */
export interface ImportReference {
  /** The module specifier. */
  readonly from: string;
  /** The name of the export. */
  readonly name: string;
}

/** A value kept in one typed-array element, optionally under a branded type or behind a codec. */
export interface StoredDefinition {
  /** The kind of typed array. */
  readonly storage: StorageKind;
  /** A branded type or enum, or the type that the codec decodes to. */
  readonly type?: ImportReference;
  /** An object with `encode` and `decode` functions. */
  readonly codec?: ImportReference;
}

/** A record of scalar fields, stored flat, equal by value and ordered field by field. */
export interface StructDefinition {
  /** The kind of each field, in order. */
  readonly fields: Readonly<Record<string, StorageKind>>;
}

/** Objects whose equality a `{ hashCode, equals }` strategy decides. */
export interface StrategyDefinition {
  /** The strategy object. */
  readonly strategy: ImportReference;
  /** The type of the objects; by default what the strategy accepts. */
  readonly type?: ImportReference;
}

/** Values that the engine holds. */
export interface HeapDefinition {
  /** Strings, strings of bytes, objects equal by `equals`, or objects equal by identity. */
  readonly heap: "string" | "bytes" | "object" | "reference";
}

/** One line that describes an element type. */
export type TypeDefinition = StoredDefinition | StructDefinition | StrategyDefinition | HeapDefinition;

/** The types of the published packages, and what each package says that it holds. */
export const BUILTIN_TYPES: Readonly<Record<string, TypeDefinition & { readonly holds: string }>> = {
  Boolean: { storage: "boolean", holds: "booleans" },
  Byte: { storage: "int8", holds: "8-bit integers" },
  Short: { storage: "int16", holds: "16-bit integers" },
  Char: { storage: "uint16", holds: "UTF-16 code units" },
  Int: { storage: "int32", holds: "32-bit integers" },
  Long: { storage: "int64", holds: "64-bit integers" },
  Float: { storage: "float32", holds: "32-bit floats" },
  Double: { storage: "float64", holds: "64-bit floats" },
  String: { heap: "string", holds: "strings" },
  Object: { heap: "object", holds: "objects that are equal by value" },
  Reference: { heap: "reference", holds: "objects that are equal by identity" },
  Ubyte: { storage: "uint8", holds: "unsigned 8-bit integers" },
  Uint: { storage: "uint32", holds: "unsigned 32-bit integers" },
  Ulong: { storage: "uint64", holds: "unsigned 64-bit integers" },
  ByteString: { heap: "bytes", holds: "byte strings" },
};

/** The built-in types with a user's, each of which hides one of its name. File systems may ignore case, and so does this. */
export function withBuiltins(types: Readonly<Record<string, TypeDefinition>> = {}): Record<string, TypeDefinition> {
  const names = Object.keys(types).map((name) => name.toLowerCase());
  const kept = Object.entries(BUILTIN_TYPES).filter(([name]) => !names.includes(name.toLowerCase()));
  return { ...Object.fromEntries(kept), ...types };
}
