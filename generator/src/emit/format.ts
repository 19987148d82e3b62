import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GeneratorError } from "../errors.js";

const BIOME_CONFIG = { files: { maxSize: 2 ** 24 }, formatter: { indentStyle: "space", lineWidth: 120 } };

/** Formats TypeScript modules with one run of Biome, in a scratch folder that no project's settings reach. */
export function formatAll(texts: readonly string[]): string[] {
  if (texts.length === 0) return [];
  const folder = mkdtempSync(join(tmpdir(), "fastutil-ts-"));
  try {
    const paths = texts.map((_, index) => join(folder, `${index}.ts`));
    writeFileSync(join(folder, "biome.json"), JSON.stringify(BIOME_CONFIG));
    for (const [index, path] of paths.entries()) writeFileSync(path, texts[index]!);
    const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
    const run = spawnSync(process.execPath, [biome, "format", "--write"], { cwd: folder, encoding: "utf8" });
    if (run.status !== 0) throw new GeneratorError(`The formatter failed:\n${run.error?.message ?? run.stderr}`);
    return paths.map((path) => readFileSync(path, "utf8"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
