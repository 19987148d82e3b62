import { describe } from "../../core/errors.js";
import { checkFlag, checkInteger } from "../checks.js";
import type { TransferOptions } from "../format.js";
import type { GzipOptions } from "../gzip/unpacking-source.js";
import type { FlatType } from "../layout.js";
import { MAX_COLUMNS } from "./cells.js";
import { checkEncoding } from "./line-buffer.js";
import type { ColumnId, TableSettings } from "./table-head.js";
import { checkNumberStyle, type NumberStyle } from "./value-parser.js";

/** Options of the `TextIO` calls that write. */
export interface TextWriteOptions extends TransferOptions {}

/** Options of the `TextIO` calls that read. */
export interface TextReadOptions extends TransferOptions, NumberStyle, GzipOptions {
  /** How many lines at the start, such as a title or a header, are not values. Blank lines and comments count. */
  readonly skipLines?: number;
  /** The encoding of a file without a byte-order mark: any name that `TextDecoder` knows; UTF-8 by default. */
  readonly encoding?: string;
  /** What starts a line that is a comment: `["#", "%"]` by default, and `[]` for nothing. */
  readonly comment?: string | readonly string[];
  /** The column of a table to read: its index from 0, or its name in the header. */
  readonly column?: number | string;
  /** The character between the cells of a table, where `" "` is any run of spaces and tabs. By default it is detected. */
  readonly separator?: string;
  /** Whether the first row of a table is its header. By default it is if it holds names and no numbers. */
  readonly header?: boolean;
  /** The value for a cell that is empty or `NA`, which is otherwise an error. It must be one that the type can hold. */
  readonly missing?: unknown;
}

/** Options of the `TextIO` calls that load several columns. `skip`, `count` and `onProgress` count rows. */
export interface TextColumnsOptions extends Omit<TextReadOptions, "column"> {
  /** The columns to load, each by its index from 0 or its name in the header. By default all but R's row names. */
  readonly columns?: readonly (number | string)[];
}

/** The options that `column` or `columns` joins. */
export const TEXT_OPTIONS = [
  "skipLines",
  "encoding",
  "decimal",
  "thousands",
  "comment",
  "separator",
  "header",
  "missing",
];

/** The options of a read, checked. */
export interface TextSettings {
  readonly skipLines: number;
  readonly encoding: string;
  readonly style: NumberStyle;
  readonly comments: readonly string[];
  /** In stored form. */
  readonly missing: number | bigint | undefined;
  /** `undefined` for one value a line. */
  readonly table: TableSettings | undefined;
}

function checkComments(comment: unknown = ["#", "%"]): string[] {
  return [comment].flat().map((prefix) => {
    if (typeof prefix === "string" && /^\S.*$/.test(prefix)) return prefix;
    throw new TypeError(
      `comment must be a prefix such as "//", an array of them, or [] for none, not ${describe(prefix)}`,
    );
  });
}

function checkSeparator(separator: unknown): string | undefined {
  if (separator === undefined) return undefined;
  if (typeof separator === "string" && /^[\t -~]$/.test(separator) && !/[-+."\dA-Za-z]/.test(separator))
    return separator;
  throw new RangeError(
    `separator must be one character such as "\\t", " ", ",", ";" or "|", not ${describe(separator)}`,
  );
}

function checkColumns(columns: unknown, header: boolean | undefined): ColumnId[] {
  if (!Array.isArray(columns))
    throw new TypeError(`columns must be an array of indices and names, not ${describe(columns)}`);
  checkInteger("The number of columns", columns.length, 1, MAX_COLUMNS);
  return Array.from(columns, (column) => {
    if (typeof column !== "string") return checkInteger("A column that is not a name", column, 0, MAX_COLUMNS - 1);
    if (header === false) throw new TypeError(`The column ${describe(column)} needs a header, but header is false`);
    return column;
  });
}

function storedForm(type: FlatType, value: unknown): number | bigint {
  if (!type.accepts(value)) {
    const Failure = typeof value === typeof type.zero() ? RangeError : TypeError;
    throw new Failure(`missing must be ${type.expected}, not ${describe(value)}`);
  }
  return (type.pack([value]) as Float64Array)[0]!;
}

/** Checks the options of a read of one column if `single`, and otherwise of several. */
export function checkTextOptions(
  type: FlatType,
  options: TextReadOptions & TextColumnsOptions,
  single: boolean,
): TextSettings {
  const { decimal, thousands, column, header, skipLines = 0 } = options;
  const style = { decimal, thousands };
  checkNumberStyle(style);
  if (header !== undefined) checkFlag("header", header);
  const comments = checkComments(options.comment);
  const separator = checkSeparator(options.separator);
  const missing = options.missing === undefined ? undefined : storedForm(type, options.missing);
  const chosen = column === undefined ? options.columns : [column];
  const columns = chosen === undefined ? undefined : checkColumns(chosen, header);
  const isTable = !single || (columns ?? separator ?? header) !== undefined;
  return {
    skipLines: checkInteger("skipLines", skipLines),
    encoding: checkEncoding(options.encoding),
    style,
    comments,
    missing,
    table: isTable
      ? { columns, single, separator, header, comments, style, fillsGaps: missing !== undefined }
      : undefined,
  };
}
