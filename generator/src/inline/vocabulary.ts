import type { Operations, Raw, Traits } from "../types/traits.js";

/** One intrinsic: its parameters, what it stands for, and its expansion for a type. */
export interface Intrinsic {
  /** `r` for a raw value, `e` for any other expression. */
  readonly parameters: string;
  readonly result: "raw" | "expression" | "statements";
  /** Undefined if the type has no such operation. */
  expand(traits: Traits, args: readonly (string | Raw)[]): string | readonly string[] | undefined;
}

type Expansion = (traits: Traits, ...args: never[]) => string | readonly string[] | undefined;

function intrinsic(parameters: string, result: Intrinsic["result"], expand: Expansion): Intrinsic {
  return { parameters, result, expand: (traits, args) => expand(traits, ...(args as never[])) };
}

function operation(name: keyof Operations, parameters: string, result: Intrinsic["result"]): [string, Intrinsic] {
  const expand: Expansion = ({ operations }, ...args) =>
    (operations[name] as ((...rest: never[]) => string | Raw) | undefined)?.(...args);
  return [name, intrinsic(parameters, result, expand)];
}

/** Parenthesises an expression, unless nothing could bind tighter. */
export function group(expression: string): string {
  return /^[\w$.]+$/.test(expression) ? expression : `(${expression})`;
}

function guard({ name }: Traits, test: string, value: string): string[] {
  return test === "true" ? [] : [`if (!(${test})) throw $rt.rejected(${name}Type, ${value})`];
}

function cell(cells: string, index: string, lane: number): string {
  return `${cells}[${index}${lane > 0 ? ` + ${lane}` : ""}]`;
}

/** Every intrinsic, by name. docs/templates.md says what each means. */
export const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map([
  operation("accepts", "e", "expression"),
  operation("encode", "e", "raw"),
  operation("decode", "r", "expression"),
  operation("canonical", "r", "raw"),
  operation("zero", "", "raw"),
  operation("isFree", "r", "expression"),
  operation("equals", "rr", "expression"),
  operation("less", "rr", "expression"),
  operation("compare", "rr", "expression"),
  operation("hash", "re", "expression"),
  operation("hashCode", "r", "expression"),
  operation("newStore", "e", "expression"),
  operation("allocate", "e", "expression"),
  operation("capacity", "e", "expression"),
  operation("load", "ee", "raw"),
  operation("store", "eer", "statements"),
  operation("copy", "eeeee", "statements"),
  operation("clear", "eee", "statements"),
  operation("acceptsFields", "r", "expression"),
  operation("encodeFields", "r", "raw"),
  ["check", intrinsic("e", "statements", (type, value: string) => guard(type, type.operations.accepts(value), value))],
  [
    "checkFields",
    intrinsic("r", "statements", (type, fields: Raw) => {
      const { acceptsFields, joinFields } = type.operations;
      return acceptsFields && joinFields && guard(type, acceptsFields(fields), joinFields(fields));
    }),
  ],
  [
    "key",
    intrinsic("e", "raw", ({ operations }, value: string) => operations.canonical(operations.encode(value).map(group))),
  ],
  [
    "get",
    intrinsic("ee", "expression", ({ operations }, store: string, index: string) =>
      operations.decode(operations.load(store, index).map(group)),
    ),
  ],
  [
    "loadCells",
    intrinsic("ee", "raw", ({ lanes }, cells: string, index: string) =>
      lanes.map(({ rawType }, lane) => `${cell(cells, index, lane)} as ${rawType}`),
    ),
  ],
  [
    "storeCells",
    intrinsic("eer", "statements", (_, cells: string, index: string, raw: Raw) =>
      raw.map((value, lane) => `${cell(cells, index, lane)} = ${value}`),
    ),
  ],
  [
    "release",
    intrinsic("ee", "statements", ({ operations, references }, store: string, index: string) =>
      references ? operations.store(store, index, operations.zero()) : [],
    ),
  ],
]);
