import { z } from "zod";
import { STORAGES, type StorageKind } from "../types/storage.js";
import type { Config } from "./config.js";
import { type Problem, report, show, suggest } from "./problems.js";

/** Each field is a variable in the generated code, and wider structs are better held as objects. */
const MAX_FIELDS = 32;

const expecting = (what: string) => ({
  error: ({ input }: { input: unknown }) =>
    input === undefined ? `missing; expected ${what}` : `expected ${what}, not ${show(input)}`,
});

function text(pattern: RegExp, what: string): z.ZodString {
  return z.string(expecting(what)).regex(pattern, expecting(what));
}

function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const names = Object.keys(shape).filter((name) => !name.startsWith("$"));
  const unknown = (key: string): string =>
    `unknown field ${show(key)}${suggest(key, names) || `; known: ${names.join(", ")}`}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? issue.keys.slice(0, 3).map(unknown).join(" ")
        : expecting(`an object with ${names.join(", ")}`).error(issue),
  });
}

function record<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
  what: string,
): z.ZodRecord<z.ZodString, Value> {
  return z.record(key, value, {
    error: (issue) => (issue.code === "invalid_key" ? issue.issues[0]!.message : expecting(what).error(issue)),
  });
}

const KINDS = Object.keys(STORAGES) as StorageKind[];

/** Names from other languages that are far in spelling from the kind they mean. */
const KIND_ALIASES = new Map(
  Object.entries({
    byte: "int8",
    short: "int16",
    char: "uint16",
    int: "int32",
    long: "int64",
    bigint: "int64",
    float: "float32",
    double: "float64",
    number: "float64",
    bool: "boolean",
  }),
);

const kind = z.enum(KINDS, {
  error: ({ input }) => {
    const word = typeof input === "string" ? input.toLowerCase().replace(/array$/, "") : "";
    return expecting(`one of ${KINDS.join(", ")}`).error({ input }) + suggest(KIND_ALIASES.get(word) ?? word, KINDS);
  },
});

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it refuses
const path = text(/^[^\x00-\x1f\x7f-\x9f\u2028\u2029\uE000\uE001*]{1,1024}$/, "a path without control characters or *");

const reference = object({
  from: path.describe("The module: a package, or a path from the config file's folder"),
  name: text(/^[A-Za-z_$][\w$]*$/, "the name of an export").describe("The name of the export"),
});

const customType = object({
  storage: kind.optional().describe("The kind of typed array that holds it"),
  type: reference.optional().describe("A branded type or enum, or the type that the codec or strategy works on"),
  codec: reference.optional().describe("An object with encode and decode functions"),
  fields: record(text(/^[A-Za-z_]\w{0,63}$/, "a field name of letters, digits and _"), kind, "the kind of each field")
    .optional()
    .describe("A struct: the kind of each field, in order"),
  strategy: reference.optional().describe("An object with hashCode and equals functions"),
}).superRefine((type, context) => {
  const refuse = (message: string, ...path: string[]): void => context.addIssue({ code: "custom", message, path });
  const chosen = (["storage", "fields", "strategy"] as const).filter((name) => type[name] !== undefined);
  if (chosen.length !== 1) {
    refuse(`expected exactly one of storage, fields and strategy, not ${chosen.join(" and ") || "none"}`);
  } else if (type.codec && !type.storage) {
    refuse("a codec needs a storage to encode into", "codec");
  } else if (type.fields) {
    const names = Object.keys(type.fields);
    if (type.type) refuse("a struct's type is made from its fields", "type");
    if (names.length < 1 || names.length > MAX_FIELDS)
      refuse(`expected 1 to ${MAX_FIELDS} fields, not ${names.length}`, "fields");
    for (const name of names.filter((name) => name in {}))
      refuse("every object has a member of this name", "fields", name);
  }
});

const configSchema = object({
  $schema: z.string().optional(),
  outDir: path.describe("The folder to write"),
  types: record(
    text(/^[A-Z][A-Za-z0-9]{0,63}$/, "a type name of letters and digits that starts with a capital"),
    customType,
    "an object of types",
  )
    .optional()
    .describe("Your types, by name"),
  classes: z
    .array(text(/^!?[\w*]{1,200}$/, "a class name, where * stands for any text"), expecting("an array of class names"))
    .min(1, "expected at least one class name")
    .describe("The classes to make: * stands for any text, and a leading ! excludes"),
  templates: path.optional().describe("A folder of templates to add or override"),
  package: object({
    name: text(/^(@[a-z0-9][\w.-]*\/)?[a-z0-9][a-z0-9_.-]*$/, "an npm package name"),
    version: text(/^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/, "a version such as 1.2.3").optional(),
    license: text(/^[\w.+() -]+$/, "an SPDX expression").optional(),
  })
    .optional()
    .describe("Writes a compiled package that is ready to publish"),
});

/** The validator passes over a key named `__proto__`, which would silently drop a type or a field. */
function protoKeys(value: unknown, path: string[]): Problem[] {
  if (typeof value !== "object" || value === null || path.length > 3) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === "__proto__"
      ? [{ path: [...path, key], message: "this name is not allowed" }]
      : protoKeys(inner, [...path, key]),
  );
}

/** Checks the shape of a config, and reports every field that is wrong. */
export function parseConfig(value: unknown): Config {
  const result = configSchema.safeParse(value);
  report([...protoKeys(value, []), ...(result.error?.issues ?? [])]);
  return result.data as Config;
}

/** The JSON Schema of `fastutil.config.json`. */
export function configJsonSchema(): object {
  return { ...z.toJSONSchema(configSchema, { target: "draft-7" }), title: "fastutil-ts config" };
}
