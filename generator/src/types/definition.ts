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
  /** Strings, objects equal by `equals`, or objects equal by identity. */
  readonly heap: "string" | "object" | "reference";
}

/** One line that describes an element type. */
export type TypeDefinition = StoredDefinition | StructDefinition | StrategyDefinition | HeapDefinition;

/** The types of the published packages. */
export const BUILTIN_TYPES: Readonly<Record<string, TypeDefinition>> = {
  Boolean: { storage: "boolean" },
  Byte: { storage: "int8" },
  Short: { storage: "int16" },
  Char: { storage: "uint16" },
  Int: { storage: "int32" },
  Long: { storage: "int64" },
  Float: { storage: "float32" },
  Double: { storage: "float64" },
  String: { heap: "string" },
  Object: { heap: "object" },
  Reference: { heap: "reference" },
};
