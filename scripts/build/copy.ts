import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./projects.js";

/**
 * Copies this checkout, but for the paths in `leftOut`, into an empty folder. The copy's packages link to each other,
 * and share this checkout's installed dependencies, so never install in it.
 */
export function copyRepository(root: string, leftOut: readonly (string | undefined)[] = []): void {
  const never = [".git", "artifacts", "coverage", "dist", "docs", "node_modules"].map((name) => join(ROOT, name));
  const skipped = new Set([...never, ...leftOut]);
  const filter = (source: string): boolean => !skipped.has(source) && basename(source) !== ".vite";
  cpSync(ROOT, root, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter });
  mkdirSync(join(root, "node_modules"));
  for (const entry of readdirSync(join(ROOT, "node_modules"), { withFileTypes: true })) {
    // The files are records of what this checkout has installed and built.
    if (entry.isFile()) continue;
    symlinkSync(join(ROOT, "node_modules", entry.name), join(root, "node_modules", entry.name), "junction");
  }
}
