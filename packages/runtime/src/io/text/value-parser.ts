import { describe } from "../../core/errors.js";
import type { FlatType } from "../layout.js";
import { roundToFloat } from "./floats.js";

/** What a cell may hold. */
export type TextKind =
  | { readonly kind: "boolean" | "float32" | "float64" }
  | { readonly kind: "integer"; readonly min: bigint; readonly max: bigint };

/** How numbers are written. */
export interface NumberStyle {
  /**
   * The decimal mark: `"."` by default, or `","`. Giving it also settles that an integer written `1.000` is 1,
   * which is otherwise refused because it could be a thousand.
   */
  readonly decimal?: "." | ",";
  /** The mark between groups of three digits, if there is one. `" "` stands for any kind of space. */
  readonly thousands?: "," | "." | " " | "'" | "_";
}

/** A number as `digits` × 10^`exponent`, where the digits have no zero at either end and are empty for zero. */
interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  /** How many places before the decimal mark the text leaves to its exponent. */
  readonly unwritten: number;
}

/** Why a cell is not a value. */
export interface Refusal {
  readonly reason: string;
  /** Whether it is a number all the same, of another range or style, and so no header. */
  readonly isNumeric: boolean;
}

const THOUSANDS_MARKS = [",", ".", " ", "'", "_"] as const;
const EXPECTED = {
  boolean: "true, false, 1 or 0",
  integer: "a whole decimal number",
  float32: "a decimal number",
  float64: "a decimal number",
};
const ROUNDED =
  "its last digits are missing, as when a spreadsheet rounds a long number; save it in full, or load the file as doubles";
const QUOTE_PAIRS = ['""', "''", "“”", "‘’"];
/** The digits of 2^64. */
const MAX_INTEGER_DIGITS = 20;

/** Refuses a style that is unknown or contradicts itself. */
export function checkNumberStyle({ decimal, thousands }: NumberStyle): void {
  if (decimal !== undefined && decimal !== "." && decimal !== ",") {
    throw new RangeError(`decimal must be "." or ",", not ${describe(decimal)}`);
  }
  if (thousands !== undefined && (!THOUSANDS_MARKS.includes(thousands) || thousands === decimal)) {
    const marks = THOUSANDS_MARKS.filter((mark) => mark !== decimal).map((mark) => `"${mark}"`);
    throw new RangeError(`thousands must be one of ${marks.join(", ")}, not ${describe(thousands)}`);
  }
}

/** The decimal mark that a style implies. */
export function decimalMark({ decimal, thousands }: NumberStyle): string {
  return decimal ?? (thousands === "." ? "," : ".");
}

/** Matches a number in a style. The groups are its sign, whole part, fraction and exponent, Fortran's too. */
function numberPattern(style: NumberStyle): RegExp {
  const { thousands } = style;
  const separator = thousands === " " ? "\\p{Zs}" : thousands === "'" ? "['’]" : `[${thousands}]`;
  const grouped = thousands === undefined ? "" : `[1-9]\\d{0,2}(?:${separator}\\d{3})+|`;
  const mark = `[${decimalMark(style)}]`;
  return new RegExp(`^([-+−]?)(?=${mark}?\\d)(${grouped}\\d*)(?:${mark}(\\d*))?(?:[eEdD]([-+]?\\d+))?$`, "u");
}

/** A cell without the quotes round it. */
export function unquote(text: string): string {
  return text.length >= 2 && QUOTE_PAIRS.includes(text[0]! + text.at(-1)) ? text.slice(1, -1).trim() : text;
}

/** Whether the text of a cell stands for no value, as R and spreadsheets write that. */
export function isMissing(text: string): boolean {
  return /^(?:NA|#?N\/A)?$/i.test(text);
}

/** What the text of a scalar type may hold. */
export function textKindOf(type: FlatType): TextKind {
  const { kind } = type.layout[0]!;
  if (kind === "boolean" || kind === "float32" || kind === "float64") return { kind };
  const span = 1n << BigInt(8 * type.bytes);
  const min = kind.startsWith("int") ? -span / 2n : 0n;
  return { kind: "integer", min, max: min + span - 1n };
}

/**
 * Whether a whole number seems to have been rounded for display. Spreadsheets do that from 12 digits on, and write
 * `E+`. In any other notation, a few digits before many zeros are how people write a round number.
 */
function looksRounded(text: string, { digits, exponent, unwritten }: Decimal): boolean {
  return unwritten > 0 && digits.length + exponent >= 12 && digits.length >= (text.includes("E+") ? 3 : 6);
}

function badNumber(reason: string): Refusal {
  return { reason, isNumeric: true };
}

/** Reads a cell in any of the forms that people and spreadsheets write, and explains those it cannot. */
export class ValueParser {
  private readonly type: TextKind;
  private readonly style: NumberStyle;
  private readonly pattern: RegExp;
  private readonly missing: number | bigint | undefined;

  constructor(type: FlatType, style: NumberStyle, missing: number | bigint | undefined) {
    this.type = textKindOf(type);
    this.style = style;
    this.pattern = numberPattern(style);
    this.missing = missing;
  }

  /** Gives the value of a trimmed cell: a bigint for an integer, and 0n or 1n for a boolean. */
  parse(cell: string): number | bigint | Refusal {
    const text = unquote(cell);
    const { type } = this;
    if (type.kind === "boolean") {
      if (/^(?:true|1)$/i.test(text)) return 1n;
      if (/^(?:false|0)$/i.test(text)) return 0n;
    } else {
      const decimal = this.toDecimal(text);
      if (decimal !== undefined) {
        return type.kind === "integer" ? this.toInteger(text, decimal, type) : this.toFloating(decimal);
      }
      if (type.kind !== "integer" && /^[-+−]?(?:nan|inf|infinity|∞)$/i.test(text)) {
        return /nan/i.test(text) ? Number.NaN : /^[-−]/.test(text) ? -Infinity : Infinity;
      }
    }
    return this.missing !== undefined && isMissing(text) ? this.missing : this.diagnose(text);
  }

  private toDecimal(text: string): Decimal | undefined {
    const match = this.pattern.exec(text);
    if (match === null) return undefined;
    const [, sign, whole = "", fraction = "", power = "0"] = match;
    const all = (whole.replace(/\D/g, "") + fraction).replace(/^0+/, "");
    let end = all.length;
    while (all[end - 1] === "0") end--;
    const exponent = end === 0 ? 0 : Number(power) - fraction.length + (all.length - end);
    return {
      negative: sign !== "" && sign !== "+",
      digits: all.slice(0, end),
      exponent,
      unwritten: Number(power) - fraction.length,
    };
  }

  private toInteger(text: string, number: Decimal, range: { min: bigint; max: bigint }): bigint | Refusal {
    const { negative, digits, exponent } = number;
    const { decimal, thousands } = this.style;
    if (decimal === undefined && thousands === undefined && /^\D?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
      const otherwise = exponent < 0 ? "it is not a whole number" : 'pass { decimal: "." }';
      return badNumber(`if the point separates thousands, pass { thousands: "." }; otherwise ${otherwise}`);
    }
    if (exponent < 0) return badNumber("it is not a whole number; load the file as doubles");
    if (digits.length + exponent <= MAX_INTEGER_DIGITS) {
      const value = BigInt(digits) * 10n ** BigInt(exponent) * (negative ? -1n : 1n);
      if (value >= range.min && value <= range.max) return looksRounded(text, number) ? badNumber(ROUNDED) : value;
    }
    return badNumber(`it is out of the range from ${range.min} to ${range.max}; load the file as a wider type`);
  }

  private toFloating({ negative, digits, exponent }: Decimal): number | Refusal {
    // An exponent this far out overflows or underflows whatever the digits, and still prints without one of its own.
    const double = Number(`0${digits}e${Math.max(-1e9, Math.min(exponent, 1e9))}`);
    const magnitude = this.type.kind === "float32" ? roundToFloat(double, digits, exponent) : double;
    if (magnitude === Infinity) return badNumber("it is out of range, and would become Infinity");
    if (magnitude === 0 && digits !== "") return badNumber("it is out of range, and would become 0");
    return negative ? -magnitude : magnitude;
  }

  /** Says why a cell is not a value, and which option would make it one. */
  private diagnose(text: string): Refusal {
    const { kind } = this.type;
    if (text.includes("\0")) {
      return badNumber(
        'it holds NUL bytes; for UTF-16 without a byte-order mark, pass { encoding: "utf-16le" } or "utf-16be"',
      );
    }
    const advice = kind === "boolean" ? [] : styleAdvice(text);
    if (advice.length > 0) return badNumber(advice.join("; "));
    let reason = `expected ${EXPECTED[kind]}`;
    if (isMissing(text)) reason = `the value is missing; ${reason}, or one to put in its place as { missing: value }`;
    if (text.includes("\ufffd"))
      reason = `it is not valid text; name the file's encoding, as in { encoding: "windows-1252" }`;
    return { reason, isNumeric: false };
  }
}

/** The options under which `text` would be a number. */
function styleAdvice(text: string): string[] {
  const advice: string[] = [];
  const fits = (style: NumberStyle) => numberPattern(style).test(text);
  if (fits({ decimal: "," })) advice.push('if the comma is a decimal mark, pass { decimal: "," }');
  if (fits({ decimal: "." })) advice.push('if the point is a decimal mark, pass { decimal: "." }');
  for (const thousands of THOUSANDS_MARKS) {
    const decimal = ([".", ","] as const).find(
      (mark) => mark !== thousands && fits({ decimal: mark, thousands }) && !fits({ decimal: mark }),
    );
    if (decimal === undefined) continue;
    const options = `thousands: "${thousands}"${text.includes(decimal) ? `, decimal: "${decimal}"` : ""}`;
    advice.push(`if it has thousands separators, pass { ${options} }`);
  }
  return advice;
}
