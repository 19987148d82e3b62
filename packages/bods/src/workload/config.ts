// Reads a workload file: TOML in the format of BoDS.
import { parse, TomlError } from "smol-toml";
import { z } from "zod";
import { BodsError } from "../messages.js";
import { MAX_PAYLOAD } from "./files.js";
import type { NearSortedOptions } from "./near-sorted.js";

// The ranges of the generator's own options are checked by the generator.
const partitionSchema = z
  .strictObject({
    start_index: z.number().default(0),
    number_of_entries: z.number(),
    K: z.number(),
    L: z.number(),
    seed: z.number().default(1),
    alpha: z.number().default(1),
    beta: z.number().default(1),
    payload: z.int().min(0).max(MAX_PAYLOAD).default(0),
    window_size: z.number().default(1),
    is_fixed: z.boolean().default(true),
    is_binary: z.boolean().default(false),
    reverse_order: z.boolean().default(false),
    output_file: z.string().min(1).optional(),
    auto_output_filename: z.boolean().optional(),
  })
  .refine(({ is_binary, payload }) => !is_binary || payload === 0, {
    path: ["payload"],
    error: "must be 0, since binary output has no payload",
  });

const workloadSchema = z.strictObject({
  title: z.string().optional(),
  global: z.strictObject({
    domain: z.int(),
    output_dir: z.string().optional(),
    auto_output_filename: z.boolean().optional(),
  }),
  partition: z.array(partitionSchema).min(1),
});

export type Partition = z.infer<typeof partitionSchema>;
export type Workload = z.infer<typeof workloadSchema>;

/** The field that each option of the generator is read from. */
export const FIELDS = {
  length: "number_of_entries",
  K: "K",
  L: "L",
  seed: "seed",
  alpha: "alpha",
  beta: "beta",
  start: "start_index",
  window: "window_size",
  fixed: "is_fixed",
  reverse: "reverse_order",
} as const satisfies Record<keyof NearSortedOptions, keyof Partition>;

export function optionsOf(partition: Partition): NearSortedOptions {
  const options = Object.entries(FIELDS).map(([option, field]) => [option, partition[field]]);
  return Object.fromEntries(options) as NearSortedOptions;
}

/** Names a field as a reader of the file would: "K in partition 2". */
export function fieldName([table, ...rest]: readonly PropertyKey[]): string {
  if (typeof rest[0] === "number") return [...rest.slice(1), `partition ${rest[0] + 1}`].join(" in ");
  return rest.length === 0 ? String(table) : `${rest.join(".")} in [${String(table)}]`;
}

function explain(issue: z.core.$ZodIssue): string {
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => `${fieldName([...issue.path, key])} is not a known field`).join("\n");
  }
  const field = fieldName(issue.path);
  const shown = typeof issue.input === "string" ? JSON.stringify(issue.input) : issue.input;
  const found = typeof issue.input === "object" ? "" : `, but is ${shown}`;
  switch (issue.code) {
    case "invalid_type": {
      if (issue.input === undefined) return `${field} is missing`;
      const kinds: Record<string, string> = {
        int: "an integer",
        boolean: "true or false",
        object: "a table",
        array: "written as [[partition]] tables",
      };
      return `${field} must be ${kinds[issue.expected] ?? `a ${issue.expected}`}${found}`;
    }
    case "too_small":
      return typeof issue.input === "number"
        ? `${field} must be at least ${issue.minimum}${found}`
        : `${field} is empty`;
    case "too_big":
      return `${field} must be at most ${issue.maximum}${found}`;
    default:
      return `${field} ${issue.message}`;
  }
}

/** UTF-8, or UTF-16 where a byte-order mark says so, as some Windows tools save it. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Reported below.
  }
  throw new BodsError(`the file is not ${encoding.toUpperCase()} text; save it as UTF-8`);
}

/** The parser's message, unless the cause is a character that cannot be seen in it. */
function syntaxFault(text: string, { line, column, message }: TomlError): string {
  const character = text.split(/\r?\n/)[line - 1]?.[column - 1] ?? " ";
  if (character === "\r") return "TOML does not allow a lone carriage return; save the file with LF or CRLF line ends";
  if (!/[^\S \t]|\p{Cf}/u.test(character)) return message.trimEnd();
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `TOML does not allow the invisible character U+${code} here; type a plain space`;
}

/** Parses a workload file and fills in the defaults. Throws a `BodsError` with a line for each bad field. */
export function parseWorkload(bytes: Uint8Array): Workload {
  const text = decode(bytes);
  let document: unknown;
  try {
    document = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new BodsError(`line ${error.line}, column ${error.column}: ${syntaxFault(text, error)}`);
  }
  const result = workloadSchema.safeParse(document, { reportInput: true });
  if (!result.success) throw new BodsError(result.error.issues.map(explain).join("\n"));
  return result.data;
}
