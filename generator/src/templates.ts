import { existsSync, readdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Origin, templateError } from "./errors.js";
import { readTextFile } from "./text-file.js";
import type { Role } from "./types/resolve.js";
import { CAPABILITIES, type Capability } from "./types/traits.js";

/** A template or partial as read from disk. */
export interface SourceFile {
  /** The path shown in errors and headers, starting with the name of its templates folder. */
  readonly file: string;
  readonly source: string;
  /** The place of its folder among those of the library. A later layer replaces what an earlier one has. */
  readonly layer: number;
}

/** A capability that a type must have, or must lack. */
export interface Requirement {
  readonly capability: Capability;
  readonly wanted: boolean;
}

/** A type fits if it meets every requirement of any one alternative. */
export type Selector = readonly (readonly Requirement[])[];

/** A template, with the outputs that its header declares. */
export interface Template extends SourceFile {
  /** The name of each output, with `{K}` and `{V}` for type names. */
  readonly name: string;
  readonly selectors: Readonly<Partial<Record<Role, Selector>>>;
  /** Where the output is exported: `entry` or `entry.Namespace`. */
  readonly exports: readonly string[];
}

/** All templates, and all partials by name. */
export interface Library {
  readonly templates: readonly Template[];
  readonly partials: ReadonlyMap<string, SourceFile>;
}

/** The built-in templates: beside the compiled generator, or at the root of the repository when run from source. */
export const BUILTIN_TEMPLATES: string = ["templates", "../../templates"]
  .map((path) => fileURLToPath(new URL(path, import.meta.url)))
  .find(existsSync)!;

const HEADER_FIELDS = {
  name: /^(\w|\{[KV]\})+$/,
  K: /./,
  V: /./,
  exports: /^(none|[a-z]+(\.(\w|\{[KV]\})+)?(, [a-z]+(\.(\w|\{[KV]\})+)?)*)$/,
};

function parseSelector(text: string, origin: Origin): Selector {
  const parseRequirement = (word: string): Requirement => {
    const capability = word.replace(/^!/, "");
    if (!Object.hasOwn(CAPABILITIES, capability)) {
      throw templateError(origin, `unknown capability "${capability}"; known: ${Object.keys(CAPABILITIES).join(", ")}`);
    }
    return { capability: capability as Capability, wanted: capability === word };
  };
  return text.split("|").map((words) => (words.match(/\S+/g) ?? []).filter((w) => w !== "any").map(parseRequirement));
}

function parseHeader({ file, source, layer }: SourceFile): Template {
  const header = /^\{\{!--\n(.*?)\n--\}\}/s.exec(source)?.[1];
  if (header === undefined) {
    throw templateError(
      { file, line: 1 },
      "a template starts with a {{!-- --}} header that declares its name and types",
    );
  }
  const fields: Record<string, string> = {};
  const selectors: Partial<Record<Role, Selector>> = {};
  for (const [index, text] of header.split("\n").entries()) {
    const origin = { file, line: index + 2 };
    const [, field = "", value = ""] = /^\s*(\w+):\s*(.*?)\s*$/.exec(text) ?? [];
    if (!Object.hasOwn(HEADER_FIELDS, field)) throw templateError(origin, 'expected "name:", "K:", "V:" or "exports:"');
    if (!HEADER_FIELDS[field as keyof typeof HEADER_FIELDS].test(value)) {
      throw templateError(origin, `${JSON.stringify(value)} is not a valid "${field}"`);
    }
    fields[field] = value;
    if (field === "K" || field === "V") selectors[field] = parseSelector(value, origin);
  }
  const { name, exports = "index" } = fields;
  const start = { file, line: 1 };
  if (name === undefined) throw templateError(start, 'the header has no "name:"');
  for (const role of ["K", "V"]) {
    if (name.includes(`{${role}}`) !== role in selectors) {
      throw templateError(start, `the name must hold {${role}} exactly when the header has "${role}:"`);
    }
  }
  return { file, source, layer, name, selectors, exports: exports === "none" ? [] : exports.split(", ") };
}

/** A template may include a partial, and that one another. */
const MAX_DEPTH = 2;

/** A comment, which is skipped, or the start of a partial's tag. */
const INCLUDE = /\{\{~?(?:!--.*?--~?\}\}|#?>\s*"?([\w/.-]+))/gs;

/** A file, and every partial that it leads to. */
export function sourcesOf(file: SourceFile, { partials }: Library): Set<SourceFile> {
  const sources = new Set([file]);
  for (const { source } of sources) {
    for (const [, name = ""] of source.matchAll(INCLUDE)) sources.add(partials.get(name) ?? file);
  }
  return sources;
}

/** Refuses partials that nest so deep that a class would be hard to read. The error names the chain. */
export function checkNesting({ templates, partials }: Library): void {
  const visit = ({ file, source }: SourceFile, chain: readonly string[]): void => {
    for (const { 1: name, index } of source.matchAll(INCLUDE)) {
      const partial = name && partials.get(name);
      if (!partial) continue;
      if (chain.length > MAX_DEPTH) {
        const origin = { file, line: source.slice(0, index).split("\n").length };
        throw templateError(origin, `partials nest more than ${MAX_DEPTH} deep: ${[...chain, name].join(" → ")}`);
      }
      visit(partial, [...chain, name]);
    }
  };
  for (const template of templates) visit(template, [template.file]);
}

/**
 * Reads `*.ts.hbs` templates, and the `*.hbs` partials in `partials` folders. A file in a later folder replaces the
 * one at the same path in an earlier folder.
 */
export function loadLibrary(folders: readonly string[]): Library {
  const files = new Map<string, SourceFile>();
  for (const [layer, folder] of folders.entries()) {
    for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
      if (!entry.endsWith(".hbs")) continue;
      const path = entry.replaceAll(sep, "/");
      const source = readTextFile(join(folder, entry));
      files.set(path, { file: `${basename(folder)}/${path}`, source, layer });
    }
  }
  const templates: Template[] = [];
  const partials = new Map<string, SourceFile>();
  for (const [path, file] of files) {
    const partial = /^(.*\/|)partials\/(.+)\.hbs$/.exec(path);
    if (partial) partials.set(`${partial[1]}${partial[2]}`, file);
    else templates.push(parseHeader(file));
  }
  // Users' own templates and partials may nest to any depth.
  if (folders.every((folder) => folder === BUILTIN_TEMPLATES)) checkNesting({ templates, partials });
  return { templates, partials };
}
