import { resolve } from "node:path";
import type { Config } from "./config/config.js";
import { libraryOf, resolveTarget } from "./config/resolve.js";
import { parseConfig } from "./config/schema.js";
import { packageFiles, packageSources } from "./emit/package.js";
import { applyChanges, findChanges } from "./emit/write.js";
import { Pipeline } from "./pipeline.js";

/** How to run `generate`. */
export interface GenerateOptions {
  /** The folder that the config's relative paths start at; the working directory by default. */
  readonly root?: string | undefined;
  /** Only report what would change. */
  readonly check?: boolean | undefined;
  /** Told of each module as it is made. The total grows as the modules that others need are found. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** What `generate` did, or with `check` would do. Paths are absolute. */
export interface GenerateResult {
  /** Every file of the output. */
  readonly files: readonly string[];
  /** The files that were missing or out of date. */
  readonly written: readonly string[];
  /** The generated files that are no longer wanted. */
  readonly removed: readonly string[];
}

/** Writes the collections that a config asks for. If it rejects with a `GeneratorError`, nothing was written. */
export async function generate(config: Config, options: GenerateOptions = {}): Promise<GenerateResult> {
  const checked = parseConfig(config);
  const root = resolve(options.root ?? ".");
  const outDir = resolve(root, checked.outDir);
  const library = libraryOf(checked, root);
  const target = resolveTarget(checked, library, root, checked.package ? packageSources(root) : outDir);
  const pipeline = new Pipeline(library);
  const sources = pipeline.files(target, pipeline.modules(target, options.onProgress));
  const files = checked.package ? packageFiles(sources, checked.package, root) : sources;
  const changes = findChanges(outDir, files);
  if (!options.check) applyChanges(changes);
  return {
    files: [...files.keys()].map((name) => resolve(outDir, name)),
    written: [...changes.write.keys()],
    removed: changes.remove,
  };
}
