export { GeneratorError } from "./errors.js";
export type { ImportReference, TypeDefinition } from "./types/definition.js";
export type { StorageKind } from "./types/storage.js";
