import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import type { Dynamic } from "./element-type.js";
import type { Family, Kind, Subject } from "./family.js";
import { TYPES } from "./types.js";

/** Which classes to load. */
export interface Selection {
  /** Names of key or element types. */
  readonly types?: readonly string[];
  /** Tested against class names. */
  readonly classes?: RegExp;
}

interface Source {
  readonly module: URL;
  readonly variant?: string;
}

const PACKAGES = readdirSync(new URL("../../", import.meta.url)).filter((name) => name !== "runtime");
/** Matches the name of a type. ByteString comes before Byte. */
export const TYPE_NAME = `(?:${Object.keys(TYPES)
  .sort((a, b) => b.length - a.length)
  .join("|")})`;
/** What a map, set or list is called. Front-coded lists hold arrays, and have suites of their own. */
const COLLECTION_NAME = /^(?!\w*FrontCoded)[A-Z]\w*(?:Map|Set|List)$/;

/** Reads `TYPES=Int,Long` and `CLASSES=regex`. */
export function selectionFromEnvironment({ TYPES: types, CLASSES: classes } = process.env): Selection {
  const names = types ? types.split(",").map((name) => name.trim()) : undefined;
  const unknown = names?.find((name) => !Object.hasOwn(TYPES, name));
  if (unknown !== undefined) {
    throw new RangeError(`TYPES has "${unknown}"; the types are ${Object.keys(TYPES).join(", ")}`);
  }
  return { types: names, classes: classes ? new RegExp(classes) : undefined };
}

/** Every family of `families/`. */
export async function loadFamilies(): Promise<Family[]> {
  const files = readdirSync(new URL("families", import.meta.url)).sort();
  const modules = files.map((file) => import(new URL(`families/${file}`, import.meta.url).href));
  return (await Promise.all(modules)).map((module) => module.default);
}

/** The packages and variants that have been built. */
function builtSources(): Source[] {
  const variants = new URL("../variants/", import.meta.url);
  return [
    ...PACKAGES.map((name) => ({ module: new URL(`../../${name}/dist/node/index.js`, import.meta.url) })),
    ...(existsSync(variants) ? readdirSync(variants) : []).map((name) => ({
      module: new URL(`${name}/dist/index.js`, variants),
      variant: name,
    })),
  ].filter(({ module }) => existsSync(module));
}

function isSelected(name: string, pattern: RegExp, { types, classes }: Selection): boolean {
  const key = new RegExp(`^(?:Abstract)?(${TYPE_NAME})`).exec(name)?.[1] ?? "";
  return pattern.test(name) && (types?.includes(key) ?? true) && (classes?.test(name) ?? true);
}

function titleOf(name: string, { variant }: Source): string {
  return variant === undefined ? name : `${name} (${variant})`;
}

function toSubject(name: string, Class: Dynamic, source: Source, families: readonly Family[]): Subject | undefined {
  for (const family of families) {
    const pattern = family.pattern.replace(/\{[KV]\}/g, `(${TYPE_NAME})`);
    const [, keyName, valueName] = new RegExp(`^${pattern}$`).exec(name) ?? [];
    if (keyName === undefined || family.only?.includes(keyName) === false) continue;
    const key = family.keyType?.(TYPES[keyName]!) ?? TYPES[keyName]!;
    const subject: Subject = {
      name,
      title: titleOf(name, source),
      variant: source.variant,
      Class,
      module: source.module.href,
      family,
      key,
      value: valueName === undefined ? key : TYPES[valueName]!,
      create(contents, options) {
        const merged = { ...family.options?.(key), ...options };
        if (family.create) return family.create(subject, contents, merged);
        const optional = Object.keys(merged).length > 0 ? [merged] : [];
        return contents === undefined ? new Class(...optional) : new Class(contents, ...optional);
      },
    };
    return subject;
  }
  return undefined;
}

/** The selected classes whose names fit a pattern. Imports only the packages that have some. */
export async function findClasses(
  pattern: RegExp,
  selection = selectionFromEnvironment(),
): Promise<{ name: string; title: string; Class: Dynamic; source: Source }[]> {
  const found = [];
  for (const source of builtSources()) {
    // Each class has a file of its name.
    const files = readdirSync(new URL(source.variant ? "." : "..", source.module), {
      recursive: true,
      encoding: "utf8",
    });
    if (!files.some((file) => isSelected(basename(file, ".js"), pattern, selection))) continue;
    for (const [name, Class] of Object.entries(await import(source.module.href))) {
      // Each package also exports the runtime's base classes, whose names have no type in them.
      if (!isSelected(name, pattern, selection) || !new RegExp(TYPE_NAME).test(name)) continue;
      found.push({ name, title: titleOf(name, source), Class, source });
    }
  }
  return found;
}

/** The selected classes, and the names of those that no family claims. */
export async function discover(
  selection = selectionFromEnvironment(),
): Promise<{ subjects: Subject[]; unclaimed: string[] }> {
  const families = (await loadFamilies()).sort((a, b) => Number(!a.only) - Number(!b.only));
  const subjects: Subject[] = [];
  const unclaimed: string[] = [];
  for (const { name, title, Class, source } of await findClasses(COLLECTION_NAME, selection)) {
    const subject = toSubject(name, Class, source, families);
    if (subject) subjects.push(subject);
    else unclaimed.push(title);
  }
  return { subjects, unclaimed };
}

/** The selected classes of one kind, or of all kinds. */
export async function loadSubjects(kind?: Kind, selection?: Selection): Promise<Subject[]> {
  const { subjects } = await discover(selection);
  return subjects.filter(({ family }) => kind === undefined || family.kind === kind);
}
