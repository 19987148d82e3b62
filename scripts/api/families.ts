// Writes the classes of a family as one, with placeholders for what their types decide. Nothing is lost: a line stands
// for a class only if filling in its placeholders gives exactly that class's declaration.
import { BUILTIN_TYPES } from "../../generator/src/types/definition.js";
import type { Item } from "./surface.js";

const TYPE_NAMES = Object.keys(BUILTIN_TYPES);
/** The types of the first release. Classes with any other get lines of their own, so that no released line changes. */
const FIRST_TYPES = TYPE_NAMES.slice(0, TYPE_NAMES.indexOf("Reference") + 1);
const VALUE_IN_NAME = new RegExp(`2(${TYPE_NAMES.join("|")})`);
/** Type parameters follow the name of a family, or start a signature. */
const TYPE_PARAMETERS = String.raw`(?:(?<=\{K\}[\w{}]*)|(?=<[KV, ]+>\())`;

/** The element and the array of each type that is not generic. */
const SPELLINGS: Readonly<Record<string, readonly [element: string, array: string]>> = {
  Boolean: ["boolean", "Uint8Array"],
  Byte: ["number", "Int8Array"],
  Short: ["number", "Int16Array"],
  Char: ["number", "Uint16Array"],
  Int: ["number", "Int32Array"],
  Long: ["bigint", "BigInt64Array"],
  Float: ["number", "Float32Array"],
  Double: ["number", "Float64Array"],
  String: ["string", "string[]"],
  Ubyte: ["number", "Uint8Array"],
  Uint: ["number", "Uint32Array"],
  Ulong: ["bigint", "BigUint64Array"],
  ByteString: ["Uint8Array", "Uint8Array[]"],
};

/** One class of a family. */
interface Variant {
  readonly key: string | undefined;
  readonly value: string | undefined;
  /** Placeholders with their texts: names, then arrays and type parameters, then elements. */
  readonly levels: readonly (readonly [placeholder: string, text: string])[][];
  readonly lines: readonly string[];
}

function variantOf({ owner: key, name, lines }: Item): Variant {
  const value = key && VALUE_IN_NAME.exec(name)?.[1];
  const roles = Object.entries({ K: key, V: value }).flatMap(([role, type]) =>
    type ? [{ role, type, spelling: SPELLINGS[type] ?? [role, `${role}[]`] }] : [],
  );
  const generic = roles.filter(({ type }) => !SPELLINGS[type]).map(({ role }) => role);
  const levels: Variant["levels"] = [
    roles.map(({ role, type }) => (role === "K" ? ["{K}", type] : ["2{V}", `2${type}`])),
    [
      ...roles.map(({ role, spelling }) => [`{${role}s}`, spelling[1]!] as const),
      ["<…>", generic.length > 0 ? `<${generic.join(", ")}>` : ""],
    ],
    roles.map(({ role, spelling }) => [`{${role.toLowerCase()}}`, spelling[0]!]),
  ];
  return { key, value, levels, lines: lines.map((line) => line.replaceAll("Array<ArrayBufferLike>", "Array")) };
}

function fill(pattern: string, { levels }: Variant): string {
  return levels.flat().reduce((text, [placeholder, filling]) => text.replaceAll(placeholder, filling), pattern);
}

/** The line with more and more of it replaced by placeholders. */
function patternsFor(line: string, { levels }: Variant): string[] {
  let pattern = line;
  return levels.map((level, depth) => {
    for (const [placeholder, text] of depth === 0 ? [...level].reverse() : level) {
      const escaped = text.replace(/[[\]]/g, "\\$&");
      const before = depth === 0 ? "(?<!Big)" : text.startsWith("<") ? TYPE_PARAMETERS : "(?<![\\w{])";
      const after = depth === 0 ? "(?![a-rt-z]|\\d+Array)" : "(?![\\w}])";
      if (text !== "") pattern = pattern.replace(new RegExp(before + escaped + after, "g"), placeholder);
    }
    return pattern;
  });
}

/** Which variants, in few words: `K: Int, Long; V: not Boolean`. Empty for all of them. */
function describeSubset(some: readonly Variant[], all: readonly Variant[], among?: readonly string[]): string {
  const isComplete = among !== undefined;
  const typesOf = (variants: readonly Variant[], role: "key" | "value"): string[] =>
    TYPE_NAMES.filter((name) => variants.some((variant) => variant[role] === name));
  const isProduct = (part: readonly Variant[]): boolean => {
    const [keys, values] = [typesOf(part, "key"), typesOf(part, "value")];
    if (isComplete) return part.length === Math.max(keys.length, 1) * Math.max(values.length, 1);
    return all.every((v) => part.includes(v) || !keys.includes(v.key!) || !(values.includes(v.value!) || !v.value));
  };
  if (!isProduct(some)) {
    const groups = new Map<string, Variant[]>();
    for (const key of typesOf(some, "key")) {
      const row = some.filter((variant) => variant.key === key);
      const values = typesOf(row, "value").join();
      groups.set(values, [...(groups.get(values) ?? []), ...row]);
    }
    if (groups.size > 1) return [...groups.values()].map((group) => describeSubset(group, all, among)).join(" | ");
  }
  return (["key", "value"] as const)
    .flatMap((role) => {
      const taken = typesOf(some, role);
      const left = (among ?? typesOf(all, role)).filter((name) => !taken.includes(name));
      if (taken.length === 0 || (left.length === 0 && !isComplete)) return [];
      const names =
        left.length === 0 ? "all" : left.length < taken.length ? `not ${left.join(", ")}` : taken.join(", ");
      return [`${role === "key" ? "K" : "V"}: ${names}`];
    })
    .join("; ");
}

/** The fewest lines that stand for all the variants' own, chosen greedily. Of equally good ones, the `known` win. */
function merge(variants: readonly Variant[], known: readonly string[] = []): string[] {
  const remaining = new Map(variants.map((variant) => [variant, new Set(variant.lines)]));
  const patterns = new Set(
    variants.flatMap((v) => v.lines.flatMap((line) => (variants.length > 1 ? patternsFor(line, v) : line))),
  );
  let candidates = [...new Set([...known, ...patterns])].map((pattern) => ({
    pattern,
    uses: variants.map((variant) => ({ variant, line: fill(pattern, variant) })),
  }));
  const chosen: { position: number; text: string }[] = [];
  for (;;) {
    candidates = candidates
      .map(({ pattern, uses }) => ({
        pattern,
        uses: uses.filter(({ variant, line }) => remaining.get(variant)!.has(line)),
      }))
      .filter(({ uses }) => uses.length > 0);
    if (candidates.length === 0) break;
    const { pattern, uses } = candidates.reduce((best, next) => (next.uses.length > best.uses.length ? next : best));
    for (const { variant, line } of uses) remaining.get(variant)!.delete(line);
    const subset = describeSubset(
      uses.map(({ variant }) => variant),
      variants,
    );
    chosen.push({
      position: uses[0]!.variant.lines.indexOf(uses[0]!.line),
      text: pattern + (subset && `  // ${subset}`),
    });
  }
  const missed = [...remaining.values()].flatMap((lines) => [...lines]);
  if (missed.length > 0) throw new Error(`No pattern gives back ${missed[0]}`);
  // The declaration comes first. Members are in order of name, and overloads in their own.
  const nameOf = ({ position, text }: (typeof chosen)[number]): string =>
    position === 0 && /^(abstract class|class|interface|type) /.test(text)
      ? ""
      : /^(\w+ )*[^(<:?]*/.exec(text)![0].replace(/^((readonly|abstract) )+/, "");
  return chosen
    .sort((a, b) => (nameOf(a) === nameOf(b) ? a.position - b.position : nameOf(a) < nameOf(b) ? -1 : 1))
    .map(({ text }) => text);
}

/** Gives the lines that a section had in the last report their order there, since a diff shows a moved line as removed. */
function inReportedOrder(section: string, reported: string): string {
  const lines = section.split("\n");
  const before =
    reported
      .split("\n\n")
      .find((each) => each.startsWith(`${lines[0]}\n`))
      ?.split("\n") ?? [];
  const old = before.filter((line) => lines.includes(line));
  const isUnique = new Set(lines).size === lines.length && new Set(old).size === old.length;
  return isUnique ? lines.map((line) => (before.includes(line) ? old.shift()! : line)).join("\n") : section;
}

/** The text of the report, given that of the last. */
export function report(items: readonly Item[], reported: string): string {
  const families = new Map<string, Variant[]>();
  for (const item of items) {
    const variant = variantOf(item);
    const entry = item.owner ? item.entry.replace(`${item.owner.toLowerCase()}s`, "<type>") : item.entry;
    const title = `${entry || "Not exported, but named in signatures"}: ${patternsFor(item.name, variant)[0]}`;
    families.set(title, [...(families.get(title) ?? []), variant]);
  }
  const legend = Object.entries(SPELLINGS).map(([name, spelling]) => `  ${name}: ${spelling.join(", ")}`);
  const sections = [...families.keys()].sort().map((title) => {
    const variants = families.get(title)!;
    const first = variants.filter(({ key, value }) =>
      [key, value].every((type) => !type || FIRST_TYPES.includes(type)),
    );
    const later = variants.filter((variant) => !first.includes(variant));
    const typesOf = (some: Variant[], among: string[]): string =>
      describeSubset(some, some, among).replace(/^./, "  // $&");
    if (first.length === 0) return [`## ${title}${typesOf(later, TYPE_NAMES)}`, ...merge(later)].join("\n");
    const lines = merge(first);
    const section = [`## ${title}${typesOf(first, FIRST_TYPES)}`, ...lines];
    if (later.length === 0) return section.join("\n");
    const laterLines = merge(
      later,
      lines.map((line) => line.split("  // ")[0]!),
    );
    return [
      ...section,
      `### The same, but for the lines below${typesOf(later, TYPE_NAMES)}`,
      ...lines.filter((line) => !line.includes("  // ") && !laterLines.includes(line)).map((line) => `not: ${line}`),
      ...laterLines.filter((line) => !lines.includes(line)),
    ].join("\n");
  });
  const header = [
    'The public API. "pnpm api" checks this file, and "pnpm api --update" writes it.',
    "",
    "{K} and {V} are the names of the key (or element) type and the value type, {k} and {v} their elements, {Ks} and {Vs}",
    "their arrays, and <…> the type parameters that they bring. A comment says which types a family or a line is for.",
    ...legend,
    "  Object, Reference: K, K[] or V, V[]",
  ];
  return `${[header.join("\n"), ...sections.map((section) => inReportedOrder(section, reported))].join("\n\n")}\n`;
}
