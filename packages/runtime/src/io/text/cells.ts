// The cells of a line, and what separates them.

import { decimalMark, type NumberStyle } from "./value-parser.js";

/** Four times what a spreadsheet has. */
export const MAX_COLUMNS = 2 ** 16;

/** The separator that stands for any run of spaces and tabs. */
export const SPACES = " ";

/** Every separator that is detected, for splitting a line before its own is known. */
export const ANY_SEPARATOR = "\t;, ";

/**
 * Splits a row at any of `separators`, and stops one cell past the limit. The cells are trimmed, and keep their quotes.
 * Gives `undefined` if the text ends inside quotes.
 */
export function splitRow(text: string, separators: string): string[] | undefined {
  const inRuns = separators === SPACES;
  const ends = inRuns ? " \t" : separators;
  const cells: string[] = [];
  for (let at = 0; at <= text.length && cells.length <= MAX_COLUMNS; at++) {
    while (at < text.length && " \t\ufeff".includes(text[at]!) && (inRuns || !ends.includes(text[at]!))) at++;
    if (inRuns && at === text.length) break;
    const start = at;
    // A doubled quote closes the cell and opens it again.
    while (text[at] === '"') {
      at = text.indexOf('"', at + 1) + 1;
      if (at === 0) return undefined;
    }
    while (at < text.length && !ends.includes(text[at]!)) at++;
    cells.push(text.slice(start, at).trim());
  }
  return cells;
}

/** A row without what is in quotes or within a number, and with each run of blanks as one tab or space. */
function outline(text: string, style: NumberStyle): string {
  let bare = text.replace(/"[^"]*"/g, '""');
  if (decimalMark(style) === "," || style.thousands === ",") bare = bare.replace(/(?<=\d),(?=\d)/g, "");
  if (style.thousands === " ") bare = bare.replace(/(?<=\d) (?=\d)/g, "");
  return bare
    .trim()
    .replace(/[ \t]+/g, (run) => (run.includes("\t") ? "\t" : " "))
    .replace(/\t?([,;])\t?/g, "$1");
}

/**
 * The separator of a row, or `undefined` if it shows none. Each is likelier within a cell than the one before it:
 * a tab, a semicolon, a comma, a space.
 */
export function detectSeparator(text: string, style: NumberStyle): string | undefined {
  const bare = outline(text, style);
  return [...ANY_SEPARATOR].find((separator) => bare.includes(separator));
}

/** Whether a row of numbers has both spaces and something else between them, as `1,5 2,5` has. */
export function isAmbiguous(text: string, style: NumberStyle): boolean {
  const bare = outline(text, style);
  return !/[^-+\d.eE\t;, ]/.test(bare) && /\d [-+.]?\d/.test(bare) && /[\t;,]/.test(bare);
}

/** Whether a cell is a number or a boolean, or starts as one does. */
export function looksLikeValue(text: string): boolean {
  return /^[-+−]?(?:[.,]?\d|(?:nan|inf|infinity|∞|true|false)$)/i.test(text);
}

/** How many cells there are, without the empty ones at the end. Alone on its line, `""` is a gap and not an empty row. */
export function filledLength(cells: readonly string[]): number {
  let length = cells.length;
  while (cells[length - 1] === "" || (cells[length - 1] === '""' && cells.length > 1)) length--;
  return length;
}

/** A number of cells, in words. */
export function cellCount(count: number): string {
  return count === 1 ? "1 cell" : `${count} cells`;
}
