import { describe } from "../../core/errors.js";
import { ANY_SEPARATOR, cellCount, filledLength, looksLikeValue, MAX_COLUMNS, splitRow } from "./cells.js";
import { commentPrefix, type FailAt, type RowFormat } from "./row-format.js";
import { MAX_TITLE_ROWS, TableHead, type TableSettings, type TableShape } from "./table-head.js";
import { isMissing, unquote } from "./value-parser.js";

/** Rows of cells, all of the shape that the first of them settle. */
export class Table implements RowFormat {
  /** Room for the most columns, each of 256 bytes. */
  readonly maxLineBytes = 2 ** 24;
  shape: TableShape | undefined;
  line = 0;
  readonly #settings: TableSettings;
  readonly #head: TableHead;
  readonly #fail: FailAt;
  /** The lines so far of a row that has a line break in quotes. */
  #unfinished: string | undefined;

  constructor(settings: TableSettings, fail: FailAt) {
    this.#settings = settings;
    this.#head = new TableHead(settings, fail);
    this.#fail = fail;
  }

  get isWithinRow(): boolean {
    return this.#unfinished !== undefined;
  }

  take(text: string, line: number): string[] | undefined {
    const separator = this.shape?.separator ?? this.#head.separator ?? ANY_SEPARATOR;
    if (this.#unfinished === undefined) {
      this.line = line;
      if (this.#takeComment(text, separator)) return undefined;
    } else {
      this.#unfinished += `\n${text}`;
      if (this.#unfinished.length > this.maxLineBytes) throw this.#unclosed();
      if (splitRow(`"${text}`, separator) === undefined) return undefined;
      text = this.#unfinished;
    }
    const cells = splitRow(text, separator);
    this.#unfinished = cells === undefined ? text : undefined;
    if (cells === undefined || filledLength(cells) === 0) return undefined;
    // The quote that seemed to close such a cell opens another.
    if (cells.some((cell) => cell.includes("\n") && !cell.endsWith('"'))) throw this.#unclosed();
    if (this.shape !== undefined) return this.#pick(cells, this.shape);
    this.shape = this.#head.take({ text, line: this.line });
    return this.shape && this.#pick(this.shape.firstCells, this.shape);
  }

  finish(): void {
    if (this.#unfinished !== undefined) throw this.#unclosed();
    this.shape ??= this.#head.settle(undefined);
  }

  placeOf(column: number): string {
    const { names, wanted } = this.shape!;
    return ` in column ${describe(names?.[wanted[column]!] || wanted[column])}`;
  }

  adviceFor(cell: string): string | undefined {
    const { columns, single } = this.#settings;
    const { names, firstLine } = this.shape!;
    const other = cell.startsWith('"') ? undefined : /[\t;,|]|(?<=\d) (?=[-+.]?\d)/.exec(cell)?.[0];
    if (other !== undefined) return `if these are several cells, pass { separator: ${describe(other)} }`;
    if (isMissing(unquote(cell))) {
      return names === undefined && this.line === firstLine
        ? "if the row is a header, pass { header: true }"
        : undefined;
    }
    const mayBeUnwanted = columns === undefined && !single && !looksLikeValue(unquote(cell));
    return mayBeUnwanted ? "to leave out a column of text, list the others in { columns }" : undefined;
  }

  #unclosed(): Error {
    return this.#fail(this.line, "a quote opens a cell in this row, and none closes it");
  }

  #takeComment(text: string, separator: string): boolean {
    // Where tabs separate, one at the start ends an empty cell.
    const start = text.replace(separator === "\t" ? /^[ \ufeff]+/ : /^[ \t\ufeff]+/, "");
    if (commentPrefix(start, this.#settings.comments) === undefined) return false;
    // A rule of dashes may lie between the names and the values.
    if (this.shape === undefined && /[\p{L}\d]/u.test(start)) this.#head.comment = start;
    return true;
  }

  /** The wanted cells of a row, which must have the shape. */
  #pick(cells: readonly string[], shape: TableShape): string[] {
    const { wanted, width, limit, names, firstLine } = shape;
    if (cells.length > MAX_COLUMNS) throw this.#fail(this.line, `the row has over ${MAX_COLUMNS} cells`);
    const filled = filledLength(cells);
    if (cells.length >= width && filled <= limit) return wanted.map((index) => cells[index]!);
    if (names === undefined && filled > limit && filled <= shape.firstCells.length) {
      // What looked like a separator at the end of every line was a gap.
      throw this.#fail(
        firstLine,
        `the value in column ${limit} is missing; give one to put in its place as { missing: value }`,
      );
    }
    const [has, wants] = cells.length < width ? [cells.length, width] : [filled, limit];
    const advice = [
      `the row has ${cellCount(has)}, and ${names === undefined ? `line ${firstLine}` : "the header"} has ${wants}`,
    ];
    if (has > wants && shape.separator === "," && cells.every(looksLikeValue)) {
      advice.push('if a comma is a decimal mark, pass { decimal: "," }');
    }
    if (this.line <= firstLine + MAX_TITLE_ROWS) {
      advice.push(`if the lines above are not part of the table, pass { skipLines: ${this.line - 1} }`);
    }
    throw this.#fail(this.line, advice.join("; "));
  }
}
