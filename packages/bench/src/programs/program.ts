// A real program is an npm package's own code, with one of its collections swapped as it is loaded.
import { readFileSync } from "node:fs";
import type { Answer } from "../harness/define.js";

/** A job, and the collections that it can be done with. */
export interface Program<Input, Result> {
  /** Is not timed. */
  input(size: number): Input | Promise<Input>;
  /** Loads the package with the collection that `variant` names, and does the whole job. */
  run(input: Input, variant: string): Promise<Result>;
  answer(result: Result): Answer;
}

/** A piece of a module's source, and what takes its place. */
export type Edit = readonly [old: string, replacement: string];

/** The quickest entry to a class of a package. Another commit's packages may have none but the main one. */
export function entryOf(name: string, packageName: string): string {
  try {
    return import.meta.resolve(`${packageName}/${name}`);
  } catch {
    return import.meta.resolve(packageName);
  }
}

/** The line that imports one of our classes, from a package or from a path relative to this folder. */
export function importOf(name: string, specifier: string): string {
  return `import { ${name} } from ${JSON.stringify(specifier.startsWith(".") ? import.meta.resolve(specifier) : entryOf(name, specifier))};`;
}

/** Imports a module with `header` before it and `edits` made in it. Each must match exactly once. */
export async function importEdited<Module>(specifier: string, header: string, edits: readonly Edit[]): Promise<Module> {
  let source = readFileSync(new URL(import.meta.resolve(specifier)), "utf8");
  for (const [old, replacement] of edits) {
    const parts = source.split(old);
    if (parts.length !== 2)
      throw new Error(`${specifier} has ${JSON.stringify(old)} ${parts.length - 1} times, not once`);
    source = parts.join(replacement);
  }
  return import(`data:text/javascript;base64,${Buffer.from(`${header}\n${source}`).toString("base64")}`);
}
