import { describe } from "../../core/errors.js";
import { roundToFloat } from "./floats.js";

/** What a line may hold. */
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
}

const THOUSANDS_MARKS = [",", ".", " ", "'", "_"] as const;
const EXPECTED = {
  boolean: "true, false, 1 or 0",
  integer: "a whole decimal number",
  float32: "a decimal number",
  float64: "a decimal number",
};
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

/** Matches a number in a style. The groups are its sign, whole part, fraction and exponent. */
function numberPattern(style: NumberStyle): RegExp {
  const { thousands } = style;
  const separator = thousands === " " ? "\\p{Zs}" : thousands === "'" ? "['’]" : `[${thousands}]`;
  const grouped = thousands === undefined ? "" : `[1-9]\\d{0,2}(?:${separator}\\d{3})+|`;
  const mark = `[${decimalMark(style)}]`;
  return new RegExp(`^([-+−]?)(?=${mark}?\\d)(${grouped}\\d*)(?:${mark}(\\d*))?(?:[eE]([-+]?\\d+))?$`, "u");
}

/** Removes spaces, the separators of empty cells at the end, and the Ctrl-Z with which DOS tools end a file. */
function trimLine(line: string): string {
  let end = line.endsWith("\x1a") ? line.length - 1 : line.length;
  while (end > 0 && /[\s,;]/.test(line[end - 1]!)) end--;
  return line.slice(0, end).trimStart();
}

function unquote(text: string): string {
  return text.length >= 2 && QUOTE_PAIRS.includes(text[0]! + text.at(-1)) ? text.slice(1, -1).trim() : text;
}

/** Reads a line in any of the forms that people and spreadsheets write, and explains those it cannot. */
export class ValueParser {
  private readonly typeName: string;
  private readonly type: TextKind;
  private readonly style: NumberStyle;
  private readonly pattern: RegExp;
  private readonly fail: (problem: string) => Error;

  constructor(typeName: string, type: TextKind, style: NumberStyle, fail: (problem: string) => Error) {
    this.typeName = typeName;
    this.type = type;
    this.style = style;
    this.pattern = numberPattern(style);
    this.fail = fail;
  }

  /**
   * Gives a line's value, or `undefined` if it is blank: a bigint for an integer, and 0n or 1n for a boolean.
   * `headerLines` is the line's number if no value has come before it, and 0 otherwise.
   */
  parse(line: string, headerLines: number): number | bigint | undefined {
    const cell = trimLine(line);
    if (cell === "") return undefined;
    const text = unquote(cell);
    const { type } = this;
    if (type.kind === "boolean") {
      if (/^(?:true|1)$/i.test(text)) return 1n;
      if (/^(?:false|0)$/i.test(text)) return 0n;
    } else {
      const decimal = this.toDecimal(text);
      if (decimal !== undefined) {
        return type.kind === "integer" ? this.toInteger(text, decimal, type) : this.toFloating(text, decimal);
      }
      if (type.kind !== "integer" && /^[-+−]?(?:nan|inf|infinity|∞)$/i.test(text)) {
        return /nan/i.test(text) ? Number.NaN : /^[-−]/.test(text) ? -Infinity : Infinity;
      }
    }
    throw this.refuse(cell, this.diagnose(text, headerLines));
  }

  private toDecimal(text: string): Decimal | undefined {
    const match = this.pattern.exec(text);
    if (match === null) return undefined;
    const [, sign, whole = "", fraction = "", power = "0"] = match;
    const all = (whole.replace(/\D/g, "") + fraction).replace(/^0+/, "");
    let end = all.length;
    while (all[end - 1] === "0") end--;
    const exponent = end === 0 ? 0 : Number(power) - fraction.length + (all.length - end);
    return { negative: sign !== "" && sign !== "+", digits: all.slice(0, end), exponent };
  }

  private toInteger(text: string, { negative, digits, exponent }: Decimal, range: { min: bigint; max: bigint }) {
    const { decimal, thousands } = this.style;
    if (decimal === undefined && thousands === undefined && /^\D?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
      const otherwise = exponent < 0 ? "it is not a whole number" : 'pass { decimal: "." }';
      throw this.refuse(text, `if the point separates thousands, pass { thousands: "." }; otherwise ${otherwise}`);
    }
    if (exponent < 0) throw this.refuse(text, "it is not a whole number; load the file as doubles");
    if (digits.length + exponent <= MAX_INTEGER_DIGITS) {
      const value = BigInt(digits) * 10n ** BigInt(exponent) * (negative ? -1n : 1n);
      if (value >= range.min && value <= range.max) return value;
    }
    throw this.refuse(text, `it is out of the range from ${range.min} to ${range.max}; load the file as a wider type`);
  }

  private toFloating(text: string, { negative, digits, exponent }: Decimal): number {
    // An exponent this far out overflows or underflows whatever the digits, and still prints without one of its own.
    const double = Number(`0${digits}e${Math.max(-1e9, Math.min(exponent, 1e9))}`);
    const magnitude = this.type.kind === "float32" ? roundToFloat(double, digits, exponent) : double;
    if (magnitude === Infinity) throw this.refuse(text, "it is out of range, and would become Infinity");
    if (magnitude === 0 && digits !== "") throw this.refuse(text, "it is out of range, and would become 0");
    return negative ? -magnitude : magnitude;
  }

  /** Says why a line is not a value, and which option would make it one. */
  private diagnose(text: string, headerLines: number): string {
    if (text === "") return "the value is missing, and passing over it would shift those after it";
    if (text.includes("\0")) {
      return 'it holds NUL bytes; for UTF-16 without a byte-order mark, pass { encoding: "utf-16le" } or "utf-16be"';
    }
    const header = `if it is a header or a title, pass { skipLines: ${headerLines} }`;
    const orHeader = headerLines > 0 ? `; ${header}` : "";
    if (text.includes("\ufffd")) {
      return `it is not valid text; name the file's encoding, as in { encoding: "windows-1252" }${orHeader}`;
    }
    const cells = text.split(/[\s,;|"]/).filter((cell) => cell !== "");
    const { kind } = this.type;
    const advice = kind === "boolean" ? [] : styleAdvice(text);
    const isData = advice.length > 0 || (cells.length > 1 && cells.every((cell) => this.looksLikeValue(cell)));
    if (!isData) advice.push(`expected ${EXPECTED[kind]}, alone on its line`);
    if (cells.length > 1 && (isData || /[\t,;|]/.test(text))) {
      advice.push("if these are several columns, save the file with one value a line");
    }
    return advice.join("; ") + (isData ? "" : orHeader);
  }

  private looksLikeValue(cell: string): boolean {
    return this.type.kind === "boolean" ? /^(?:true|false|[01])$/i.test(cell) : /^[-+−]?\.?\d/.test(cell);
  }

  private refuse(text: string, reason: string): Error {
    return this.fail(`cannot read ${describe(text)} as ${this.typeName}: ${reason}`);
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
