export { type Config, type CustomType, defineConfig, type PackageOptions } from "./config/config.js";
export { GeneratorError } from "./errors.js";
export { type GenerateOptions, type GenerateResult, generate } from "./generate.js";
export type { ImportReference, StoredDefinition, StrategyDefinition, StructDefinition } from "./types/definition.js";
export type { StorageKind } from "./types/storage.js";
