// Values as JSON, and back. What JSON has no form for, a bigint, NaN or an infinity, is a string there.
import type { ElementType } from "../core/element-type.js";
import { describe } from "../core/errors.js";
import { tagOf } from "../core/kinds.js";

type Fields = Record<string, unknown>;

function mapFields(value: unknown, convert: (field: unknown, name: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(value as Fields).map(([name, field]) => [name, convert(field, name)]));
}

function scalarToJSON(value: unknown): unknown {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** A value as `JSON.stringify` can take it. */
export function jsonOf<T>(type: ElementType<T>, value: T): unknown {
  if (type.toData) return type.toData(value);
  return type.layout[0]?.name ? mapFields(value, scalarToJSON) : scalarToJSON(value);
}

/** Data as a value of the same sort as `model`. What cannot be one stays as it is, for the type to refuse. */
function revive(model: unknown, data: unknown): unknown {
  const text = typeof data === "string" ? data : "";
  if (typeof model === "bigint")
    return /^-?\d{1,99}$/.test(text) || Number.isSafeInteger(data) ? BigInt(data as string) : data;
  if (typeof model === "number") return /^(NaN|-?Infinity)$/.test(text) ? Number(text) : data;
  return text && tagOf(model) === "Date" ? new Date(text) : data;
}

/** Inverts `jsonOf`, and the text that `JSON.stringify` makes of a date. */
export function valueOfJSON<T>(type: ElementType<T>, data: unknown): T {
  if (type.fromData) return type.fromData(data) as T;
  let model: unknown;
  try {
    model = type.zero();
  } catch {
    // A codec need not decode 0.
  }
  const isStruct = type.layout[0]?.name && tagOf(data) === "Object";
  return (
    isStruct ? mapFields(data, (field, name) => revive((model as Fields)[name], field)) : revive(model, data)
  ) as T;
}

function arrayIn(data: unknown, what: string, length?: number): unknown[] {
  if (Array.isArray(data) && data.length === (length ?? data.length)) return data;
  throw new TypeError(`Expected ${what}, as toJSON gives, not ${describe(data)}`);
}

function itemsOf(json: unknown): unknown[] {
  return arrayIn(typeof json === "string" ? JSON.parse(json) : json, "an array");
}

/** The elements in what `toJSON` gave, or in its text. */
export function elementsOfJSON<T>(json: unknown, type: ElementType<T>): T[] {
  return Array.from(itemsOf(json), (data) => valueOfJSON(type, data));
}

/** The pairs in what `toJSON` gave, or in its text. */
export function pairsOfJSON<K, V>(json: unknown, keyType: ElementType<K>, valueType: ElementType<V>): [K, V][] {
  return Array.from(itemsOf(json), (data) => {
    const [key, value] = arrayIn(data, "a pair", 2);
    return [valueOfJSON(keyType, key), valueOfJSON(valueType, value)];
  });
}
