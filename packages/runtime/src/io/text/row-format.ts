import { describe } from "../../core/errors.js";
import type { FormatError } from "../format-error.js";
import { looksLikeValue } from "./cells.js";
import type { Refusal } from "./value-parser.js";

/** Where the wanted cells lie in each row. */
export interface RowShape {
  readonly separator: string | undefined;
  /** How many cells every row has, not counting empty ones at its end. */
  readonly width: number;
  /** The index in a row of each wanted cell. */
  readonly wanted: readonly number[];
}

/** Makes the error for a line, by its number. */
export type FailAt = (line: number, problem: string) => FormatError;

/** How lines make rows. It sees every line up to the first row, and after that those which the scanner leaves. */
export interface RowFormat {
  /** Known from the first row on, or at the end. */
  readonly shape: RowShape | undefined;
  /** The number of the line on which the latest row starts. */
  readonly line: number;
  /** Whether the next line goes on with the latest row. */
  readonly isWithinRow: boolean;
  readonly maxLineBytes: number;
  /** Takes a line, and gives the wanted cells if it completes a row. */
  take(text: string, line: number): string[] | undefined;
  /** Takes the end of the text. */
  finish(): void;
  /** Where one of the wanted cells lies, as words to follow it. */
  placeOf(column: number): string;
  /** What else to try for a cell that is no value. */
  adviceFor(cell: string, refusal: Refusal): string | undefined;
}

/** What a spreadsheet writes for a formula that failed, in its several languages. To skip it would lose a row. */
const FORMULA_ERROR = /^#(?:N\/[AD]|NV|[\p{Lu}/0¡¿]+[!?])(?![^\t,;])/u;

/** The prefix that makes a line a comment, if one does. Padding before it must have been removed. */
export function commentPrefix(text: string, prefixes: readonly string[]): string | undefined {
  const prefix = prefixes.find((each) => text.startsWith(each));
  return prefix === undefined || FORMULA_ERROR.test(text) ? undefined : prefix;
}

/** One value a line. */
export class SingleValues implements RowFormat {
  readonly shape = { separator: undefined, width: 1, wanted: [0] };
  /** Far more than any number needs: the exact decimal form of a double has under 1,100 characters. */
  readonly maxLineBytes = 2 ** 16;
  readonly isWithinRow = false;
  line = 0;
  readonly #comments: readonly string[];
  readonly #typeName: string;
  readonly #fail: FailAt;
  /** By the number of tabs in a line, how many of them came before the value in the first such line. */
  readonly #indents = new Map<number, number>();

  constructor(comments: readonly string[], typeName: string, fail: FailAt) {
    this.#comments = comments;
    this.#typeName = typeName;
    this.#fail = fail;
  }

  take(text: string, line: number): string[] | undefined {
    this.line = line;
    // Separators at the end are those of empty cells.
    let end = text.length;
    while (end > 0 && /[\s,;]/.test(text[end - 1]!)) end--;
    const cell = text.slice(0, end).trimStart();
    if (cell === "" || commentPrefix(cell, this.#comments) !== undefined) return undefined;
    if (text.includes("\t") && !cell.includes("\t")) this.#checkColumn(text, end);
    return [cell];
  }

  finish(): void {}

  placeOf(): string {
    return "";
  }

  adviceFor(cell: string, { isNumeric }: Refusal): string | undefined {
    const cells = cell.split(/[\s"]+/).filter((each) => each !== "");
    const hasSeveral = /[\t,;|]/.test(cell) || (cells.length > 1 && (isNumeric || cells.every(looksLikeValue)));
    return hasSeveral ? `if these are several columns, ${this.#remedy}` : undefined;
  }

  get #remedy(): string {
    return `pick one by its index or name, as in { column: 0 }, or call load${this.#typeName}Columns`;
  }

  /** Refuses a value that is in another cell than those of the lines above. Tabs that only indent it do no harm. */
  #checkColumn(text: string, end: number): void {
    const tabs = text.split("\t").length - 1;
    const indent = text.slice(0, end).split("\t").length - 1;
    if (!this.#indents.has(tabs)) this.#indents.set(tabs, indent);
    if (this.#indents.get(tabs) === indent) return;
    const problem = `the value of ${describe(text)} is in another column than those above it`;
    throw this.#fail(this.line, `${problem}; of these columns, ${this.#remedy}`);
  }
}
