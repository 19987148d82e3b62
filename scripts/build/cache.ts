// A module whose inputs are as they were is read back from its file, and not made again.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Origin } from "../../generator/src/errors.js";
import { privateNamesOf } from "../../generator/src/expand/private-names.js";
import type { LinkedCode } from "../../generator/src/inline/imports.js";
import { type Module, Pipeline } from "../../generator/src/pipeline.js";
import type { Unit } from "../../generator/src/plan.js";
import type { Target } from "../../generator/src/target.js";
import { sourcesOf } from "../../generator/src/templates.js";
import { GENERATOR, ROOT } from "./projects.js";

const RECORDS = join(ROOT, "node_modules/.generated-modules.json");

/** The digest of a module's inputs and its text, and the modules that it imports. */
type Entry = readonly [digest: string, siblings: [string, Origin][]];

const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");
const digestOf = (...parts: unknown[]): string => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

function toolDigest(): string {
  const folder = join(GENERATOR.folder, "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return digestOf(
    read(join(GENERATOR.folder, "package.json")),
    ...files.sort().map((file) => read(join(folder, file))),
  );
}

function readRecords(): Record<string, Entry> {
  try {
    return JSON.parse(read(RECORDS));
  } catch {
    return {};
  }
}

/** A pipeline whose modules may be finished files, which no longer know their template lines. */
export class CachingPipeline extends Pipeline {
  private readonly records = readRecords();
  private readonly tools = digestOf(toolDigest(), [...privateNamesOf(this.library)]);
  private readonly finished = new Set<string>();

  override make(unit: Unit, target: Target): LinkedCode {
    const path = join(target.outDir, `${unit.name}.ts`);
    const [text, [digest, siblings] = []] = [read(path), this.records[path]];
    if (digest !== this.digest(unit, target, text)) return this.remake(unit, target);
    this.finished.add(text);
    return { text, origins: [], siblings: new Map(siblings) };
  }

  /** The code of a unit, with its template lines. */
  remake(unit: Unit, target: Target): LinkedCode {
    return super.make(unit, target);
  }

  /** Records the files of a target, which have been written. */
  remember(target: Target, modules: readonly Module[], files: ReadonlyMap<string, string>): void {
    for (const { unit, code } of modules) {
      const file = `${unit.name}.ts`;
      this.records[join(target.outDir, file)] = [this.digest(unit, target, files.get(file)!), [...code.siblings]];
    }
    writeFileSync(RECORDS, JSON.stringify(this.records));
  }

  protected override format(texts: readonly string[]): string[] {
    const formatted = super.format(texts.filter((text) => !this.finished.has(text))).values();
    return texts.map((text) => (this.finished.has(text) ? text : formatted.next().value!));
  }

  private digest({ template, types }: Unit, target: Target, text: string): string {
    const definitions = Object.values(types).map(({ name }) => target.types[name]);
    return digestOf(this.tools, [...sourcesOf(template, this.library)], definitions, target.settings, text);
  }
}
