// The top of a table: what separates its cells, which row names them, and where the wanted ones lie.

import { describe } from "../../core/errors.js";
import {
  cellCount,
  detectSeparator,
  filledLength,
  isAmbiguous,
  looksLikeValue,
  MAX_COLUMNS,
  SPACES,
  splitRow,
} from "./cells.js";
import { commentPrefix, type FailAt, type RowShape } from "./row-format.js";
import { isMissing, type NumberStyle, unquote } from "./value-parser.js";

/** A column of a table: its index from 0, or its name in the header. */
export type ColumnId = number | string;

/** What is known of a table before it is read. */
export interface TableSettings {
  /** The wanted columns; all by default. */
  readonly columns: readonly ColumnId[] | undefined;
  /** Whether the caller can take only one column. */
  readonly single: boolean;
  readonly separator: string | undefined;
  readonly header: boolean | undefined;
  readonly comments: readonly string[];
  readonly style: NumberStyle;
  /** Whether an empty cell has a value. */
  readonly fillsGaps: boolean;
}

/** The text of a row, and the line on which it starts. */
export interface Row {
  readonly text: string;
  readonly line: number;
}

/** What the header and the first row of values settle. */
export interface TableShape extends RowShape {
  readonly separator: string;
  /** `undefined` without a header. */
  readonly names: readonly string[] | undefined;
  /** Cells from this index on must be empty. */
  readonly limit: number;
  /** The line and the cells of the first row of values; none if there is no such row. */
  readonly firstLine: number;
  readonly firstCells: readonly string[];
}

/** How many rows of titles and notes are looked for above a header. */
export const MAX_TITLE_ROWS = 32;
const MAX_NAMES_SHOWN = 12;

function nameIn(cell: string): string {
  return unquote(cell).replaceAll('""', '"');
}

/** Gives the indices of a name among `names`. Its case counts only if that tells some of them apart. */
function finderOf(names: readonly string[]): (name: string) => number[] {
  const fold = (name: string) => name.normalize().toLowerCase();
  const places = new Map<string, number[]>(names.map((name) => [fold(name), []]));
  for (const [index, name] of names.entries()) places.get(fold(name))!.push(index);
  return (name) => {
    const alike = places.get(fold(name)) ?? [];
    const same = alike.filter((index) => names[index] === name);
    return same.length > 0 ? same : alike;
  };
}

/** Takes the rows of a table up to its first row of values. */
export class TableHead {
  /** The separator, once it has been given or named. */
  separator: string | undefined;
  /** The last comment so far, which NumPy and edge lists use as a header. */
  comment: string | undefined;
  readonly #settings: TableSettings;
  readonly #wantedNames: readonly string[];
  readonly #fail: FailAt;
  /** The rows that were passed over in search of the wanted names. */
  readonly #titles: Row[] = [];
  #header: Row | undefined;

  constructor(settings: TableSettings, fail: FailAt) {
    this.separator = settings.separator;
    this.#settings = settings;
    this.#wantedNames = settings.columns?.filter((column) => typeof column === "string") ?? [];
    this.#fail = fail;
  }

  /** Takes a row that is not empty, and gives the shape if it is the first row of values. */
  take(row: Row): TableShape | undefined {
    if (this.#header !== undefined) return this.settle(row);
    // Excel's way to name the separator.
    const named = /^"?sep=([\t;,| ])"?$/.exec(row.text);
    if (named !== null) this.separator ??= named[1];
    else if (this.#isHeader(row)) this.#header = row;
    else if (this.#wantedNames.length === 0 || this.#namesInComment() !== undefined) return this.settle(row);
    else if (this.#titles.push(row) > MAX_TITLE_ROWS) throw this.#noSuchColumn();
    return undefined;
  }

  /** Works out the shape from the header and the first row of values, either of which may be absent. */
  settle(first: Row | undefined): TableShape {
    const { columns, fillsGaps, single } = this.#settings;
    const header = this.#header;
    const separator = this.separator ?? this.#detect(first);
    const cells = first === undefined ? [] : this.#cellsOf(first, separator);
    const names = header === undefined ? this.#namesInComment() : this.#cellsOf(header, separator).map(nameIn);
    // R's write.table gives its row names no cell in the header.
    if (names?.length === cells.length - 1 && cells[0]!.startsWith('"')) names.unshift("");
    const model = names ?? cells;
    const line = (header ?? first)?.line ?? 1;
    const filled = names === undefined && fillsGaps ? cells.length : filledLength(model);
    const all = Array.from({ length: filled }, (_, index) => index).slice(names?.[0] === "" ? 1 : 0);
    const wanted = columns === undefined ? all : this.#locate(columns, names ?? [], model.length, line);
    if (single && wanted.length > 1) {
      throw this.#fail(
        line,
        `the table has ${wanted.length} columns; pick one by its index or name, as in { column: 0 }`,
      );
    }
    return {
      separator,
      wanted,
      width: wanted.reduce((width, index) => Math.max(width, index + 1), filled),
      names,
      limit: columns === undefined ? filled : model.length,
      firstLine: first?.line ?? 0,
      firstCells: cells,
    };
  }

  #isHeader(row: Row): boolean {
    const { columns, header } = this.#settings;
    const names = this.#cellsOf(row).map(nameIn);
    // The name of an only column may have spaces.
    if (this.#wantedNames.length > 0)
      return [names, [nameIn(row.text.trim())]].some((each) => this.#absentFrom(each) === undefined);
    if (header !== undefined) return header;
    // A row of values with text in another column, or with nothing but gaps in the wanted ones, is no header.
    const wanted = columns?.map((column) => names[column as number] ?? row.text) ?? names;
    return !names.some(looksLikeValue) && wanted.some((name) => /\p{L}/u.test(name) && !isMissing(name));
  }

  /** The first wanted name that is not among `names`. */
  #absentFrom(names: readonly string[]): string | undefined {
    const find = finderOf(names);
    return this.#wantedNames.find((name) => find(name).length === 0);
  }

  /** The cells of the last comment, with its prefix or without, if they have every wanted name. */
  #namesInComment(): string[] | undefined {
    const { comment } = this;
    if (comment === undefined || this.#wantedNames.length === 0) return undefined;
    return [comment.slice(commentPrefix(comment, this.#settings.comments)!.length), comment]
      .flatMap((text) =>
        [this.separator ?? detectSeparator(text, {}) ?? "\t", SPACES, "\t"].map((each) => splitRow(text, each)),
      )
      .map((cells) => cells?.map(nameIn) ?? [])
      .find((names) => this.#absentFrom(names) === undefined);
  }

  #separatorOf({ text }: Row): string {
    return this.separator ?? detectSeparator(text, this.#settings.style) ?? "\t";
  }

  #cellsOf(row: Row, separator = this.#separatorOf(row)): string[] {
    const cells = splitRow(row.text, separator) ?? [row.text];
    if (cells.length > MAX_COLUMNS) throw this.#fail(row.line, `the row has over ${MAX_COLUMNS} cells`);
    return cells;
  }

  #detect(first: Row | undefined): string {
    const { style } = this.#settings;
    const ofHeader = this.#header && detectSeparator(this.#header.text, style);
    // Spaces in a header may be those of a name.
    if (first === undefined || (ofHeader !== undefined && ofHeader !== SPACES)) return ofHeader ?? "\t";
    const separator = this.#separatorOf(first);
    if (!isAmbiguous(first.text, style)) return separator;
    const advice = `pass { separator: " " } or { separator: ${describe(separator)} }`;
    throw this.#fail(first.line, `cannot tell what separates the cells of ${describe(first.text)}; ${advice}`);
  }

  /** The index of each column, in a table whose top row is on `line` and has `length` cells. */
  #locate(columns: readonly ColumnId[], names: readonly string[], length: number, line: number): number[] {
    const find = finderOf(names);
    return columns.map((column) => {
      if (typeof column === "number") {
        if (column < length || length === 0) return column;
        const problem = `there is no column ${column}: they count from 0, and the row has ${cellCount(length)}`;
        throw this.#fail(
          line,
          `${problem}; if it is a title, pass { skipLines: ${line} }, or else check { separator }`,
        );
      }
      const [index, another] = find(column);
      if (index === undefined) throw this.#noSuchColumn();
      if (another === undefined) return index;
      throw this.#fail(line, `several columns are named ${describe(column)}; pick one by its index`);
    });
  }

  #noSuchColumn(): Error {
    const candidates = this.#header === undefined ? this.#titles : [this.#header];
    const rows = candidates.map((row) => ({ line: row.line, names: this.#cellsOf(row).map(nameIn) }));
    // The last row of text alone is the likeliest to have been meant.
    const { line = 1, names = [] } = rows.filter((row) => !row.names.some(looksLikeValue)).at(-1) ?? rows[0] ?? {};
    const absent = this.#absentFrom(names);
    if (absent === undefined)
      return this.#fail(line, "the header has other separators than the rows; pass { separator }");
    const shown =
      names.slice(0, MAX_NAMES_SHOWN).map(describe).join(", ") + (names.length > MAX_NAMES_SHOWN ? ", …" : "");
    const advice = shown.includes("\ufffd") ? `; name the file's encoding, as in { encoding: "windows-1252" }` : "";
    return this.#fail(line, `no column is named ${describe(absent)}; found ${shown || "no header"}${advice}`);
  }
}
