import { describe } from "../../core/errors.js";
import { FormatError } from "../format-error.js";
import type { FlatType } from "../layout.js";
import type { ByteSource } from "../source.js";
import { looksLikeValue } from "./cells.js";
import { LineBuffer } from "./line-buffer.js";
import type { TextSettings } from "./options.js";
import { type RowFormat, SingleValues } from "./row-format.js";
import { newScan, type Scan, scanRows } from "./scanners.js";
import { Table } from "./table.js";
import { decimalMark, type Refusal, ValueParser } from "./value-parser.js";

/** How many values are read at a time: few enough to stay in the cache until they are copied. */
const BATCH_VALUES = 2 ** 13;
/** However wide a table, a column is copied no fewer values at a time. */
const FEWEST_BATCH_ROWS = 16;
/** With this DOS tools end a file. */
const END_MARK = "\x1a";

/** The latest rows, column after column. */
interface Batch {
  readonly rows: number;
  readonly values: Scan["values"];
  /** Where in `values` each column starts. One that is wanted twice is there once. */
  readonly starts: readonly number[];
  readonly scan: Scan;
}

/** Reads the wanted columns of a text, a batch of rows at a time. */
export class RowReader {
  readonly #type: FlatType;
  readonly #settings: TextSettings;
  readonly #source: ByteSource;
  readonly #format: RowFormat;
  readonly #lines: LineBuffer;
  readonly #parser: ValueParser;
  #batch: Batch | undefined;
  /** The cells of the first row, from when `start` finds it until it is read. */
  #first: string[] | undefined;
  #hasValues = false;
  #lastLine = 0;
  /** An error that waits while the rows before it are handed out. */
  #failure: unknown;

  constructor(source: ByteSource, type: FlatType, settings: TextSettings) {
    const fail = (line: number, problem: string) => new FormatError(problem, { file: source.name, line });
    const { table, comments } = settings;
    this.#type = type;
    this.#settings = settings;
    this.#source = source;
    this.#format = table === undefined ? new SingleValues(comments, type.name, fail) : new Table(table, fail);
    this.#lines = new LineBuffer(source, settings.encoding, this.#format.maxLineBytes);
    this.#parser = new ValueParser(type, settings.style, settings.missing);
  }

  /** How many columns are read. It is known once `start` has not given 0. */
  get columns(): number {
    return this.#format.shape!.wanted.length;
  }

  /** Reads up to the first row. Returns 1 if there is one, 0 if the source has none yet, and -1 if it has none. */
  start(): number {
    const lines = this.#lines;
    while (this.#batch === undefined) {
      const status = this.#fill();
      if (status <= 0) return status;
      if (!this.#format.isWithinRow && lines.skipEmptyLines()) continue;
      if (lines.line <= this.#settings.skipLines) lines.advance();
      else this.#first = this.#takeLine();
      if (this.#first !== undefined) this.#batch = this.#newBatch();
    }
    return 1;
  }

  /** Before the first read, finds out what `expected` should say, by a pass over the source if it allows one. */
  survey(): void {
    if (this.start() <= 0) return;
    const lines = this.#lines;
    const count = lines.countLines();
    // Many blank lines under a wide row must not pass for that many wide rows.
    if (count !== undefined)
      this.#lastLine = lines.line - 1 + Math.min(count, Math.ceil(lines.bytesLeft() / this.#format.shape!.width));
  }

  /** How many rows seem to be left; 0 if there is no telling. */
  expected(): number {
    return Math.max(0, this.#lastLine - this.#lines.line + (this.#first === undefined ? 1 : 2));
  }

  /** Reads at most `room` rows into the batch, and returns their count: -1 at the end, 0 if there are none yet. */
  read(room: number): number {
    if (this.#failure !== undefined) throw this.#failure;
    let status = this.start();
    while (status > 0) {
      const count = this.#readBatch(Math.min(room, this.#batch!.rows));
      if (count > 0) return count;
      status = this.#fill();
    }
    return status;
  }

  /** Copies the first `count` values of a column of the batch into a store, and returns that count. */
  copyColumn(column: number, count: number, store: ArrayBufferView, at: number): number {
    const { values, starts } = this.#batch!;
    // Every value is in range, so the conversion between typed arrays is exact.
    (store as Float64Array).set(values.subarray(starts[column]!, starts[column]! + count) as Float64Array, at);
    return count;
  }

  /** Gives back to the source what was read ahead. */
  release(): void {
    this.#lines.release();
  }

  #fill(): number {
    const status = this.#lines.fill();
    if (status < 0) this.#format.finish();
    return status;
  }

  #newBatch(): Batch {
    const shape = this.#format.shape!;
    const { style, comments } = this.#settings;
    const rows = Math.max(FEWEST_BATCH_ROWS, Math.floor(BATCH_VALUES / shape.wanted.length));
    const scan = newScan(this.#type, shape, rows, decimalMark(style), comments);
    return { rows, scan, values: scan.values, starts: shape.wanted.map((cell) => scan.slots[cell]!) };
  }

  #takeLine(): string[] | undefined {
    const lines = this.#lines;
    const { line } = lines;
    const text = lines.peek();
    lines.advance();
    return this.#format.take(text.endsWith(END_MARK) ? text.slice(0, -1) : text, line);
  }

  #readBatch(capacity: number): number {
    const lines = this.#lines;
    const { scan } = this.#batch!;
    let cells = this.#first;
    let count = 0;
    this.#first = undefined;
    try {
      for (; ; cells = this.#takeLine()) {
        if (cells !== undefined) count = this.#parseRow(cells, count);
        if (!this.#format.isWithinRow) count = scanRows(lines, scan, count, capacity);
        if (count === capacity || lines.at === lines.complete) break;
      }
    } catch (error) {
      if (count === 0) throw error;
      this.#failure = error;
    }
    return count;
  }

  /** Puts a row into the batch, and returns the index of the next. */
  #parseRow(cells: readonly string[], row: number): number {
    const { values, starts } = this.#batch!;
    for (const [column, cell] of cells.entries()) {
      const value = this.#parser.parse(cell);
      if (typeof value === "object") throw this.#refuse(cell, column, value);
      values[starts[column]! + row] = values instanceof BigInt64Array ? value : Number(value);
    }
    this.#hasValues = true;
    return row + 1;
  }

  #refuse(cell: string, column: number, refusal: Refusal): FormatError {
    const format = this.#format;
    const { line } = format;
    const mayBeHeader =
      !this.#hasValues &&
      !refusal.isNumeric &&
      !cell
        .split(/[\s,;|"]+/)
        .filter(Boolean)
        .every(looksLikeValue);
    const advice = [
      refusal.reason,
      format.adviceFor(cell, refusal),
      mayBeHeader && `if it is a header or a title, pass { skipLines: ${this.#lines.line - 1} }`,
    ];
    const problem = `cannot read ${describe(cell)}${format.placeOf(column)} as ${this.#type.name}`;
    return new FormatError(`${problem}: ${advice.filter(Boolean).join("; ")}`, { file: this.#source.name, line });
  }
}
