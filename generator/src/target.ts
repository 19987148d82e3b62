import type { TypeDefinition } from "./types/definition.js";

/** One folder of generated code: what the config stage hands to the rest of the pipeline. */
export interface Target {
  /** An absolute path. */
  readonly outDir: string;
  /** Every type that classes may use. Their import specifiers are relative to `outDir`. */
  readonly types: Readonly<Record<string, TypeDefinition>>;
  /** Names of the classes to make, with `*` for any text and a leading `!` to exclude. What they need comes along. */
  readonly classes: readonly string[];
  /** For a type package, its type: only classes with that key or element type are chosen and exported. */
  readonly owner?: string;
  /** Values for the `setting` helper. */
  readonly settings?: Readonly<Record<string, number>>;
}
