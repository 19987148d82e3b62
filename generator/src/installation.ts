// The generator is installed as @fastutil-ts/generator, or from git as part of `fastutil-ts`, which holds every package.
import { existsSync, readFileSync } from "node:fs";

const manifestUrl = ["../package.json", "../../package.json"].map((path) => new URL(path, import.meta.url));
const manifest = JSON.parse(readFileSync(manifestUrl.find(existsSync)!, "utf8"));

/** The version of the generator, which is also that of the runtime it writes code for. */
export const VERSION: string = manifest.version;

/** Whether the runtime came in the same package. */
export const IS_ALL_IN_ONE: boolean = manifest.name === "fastutil-ts";

/** What a user's project imports the generator as. */
export const GENERATOR_MODULE: string = IS_ALL_IN_ONE ? "fastutil-ts/generator" : "@fastutil-ts/generator";

/** The package that generated code depends on. */
export const RUNTIME_PACKAGE: string = IS_ALL_IN_ONE ? "fastutil-ts" : "@fastutil-ts/runtime";

/** Where the config's JSON Schema lies, from a project's root. */
export const SCHEMA_PATH: string = IS_ALL_IN_ONE
  ? "./node_modules/fastutil-ts/dist/generator/schema.json"
  : "./node_modules/@fastutil-ts/generator/dist/schema.json";

/** A module that imports the runtime from the all-in-one package. */
export function forAllInOne(code: string): string {
  return code.replace(/(?<=\bfrom |\b(?:import|require)\()"@fastutil-ts\/runtime\b/g, '"fastutil-ts/runtime');
}
