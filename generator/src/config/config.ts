import type { StoredDefinition, StrategyDefinition, StructDefinition } from "../types/definition.js";

/** One line that describes a type of yours. */
export type CustomType = StoredDefinition | StructDefinition | StrategyDefinition;

/** The npm package to write instead of TypeScript sources. */
export interface PackageOptions {
  /** Its name on npm. */
  readonly name: string;
  /** Its version; 0.1.0 by default. */
  readonly version?: string;
  /** Its licence, as an SPDX expression. */
  readonly license?: string;
}

/** What to generate. Relative paths start at the config file's folder. */
export interface Config {
  /** The folder to write. */
  readonly outDir: string;
  /** Your types, by name. The built-in types are always there too. */
  readonly types?: Readonly<Record<string, CustomType>>;
  /** The classes to make: `*` stands for any text, and a leading `!` excludes. What they need comes along. */
  readonly classes: readonly string[];
  /** A folder of templates and partials to add. One with the path of a built-in one replaces it. */
  readonly templates?: string;
  /** Writes a compiled package that is ready to publish. */
  readonly package?: PackageOptions;
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
