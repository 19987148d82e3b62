import { checkInteger } from "../checks.js";
import type { Decoder, Format, TransferOptions } from "../format.js";
import { type FlatType, LITTLE_ENDIAN, scalarsOf } from "../layout.js";
import type { ByteSource } from "../source.js";
import { checkEncoding, LineBuffer } from "./line-buffer.js";
import { type IntegerRange, scanBooleans, scanDecimals, scanIntegers } from "./scanners.js";
import { checkNumberStyle, decimalMark, type NumberStyle, type TextKind, ValueParser } from "./value-parser.js";
import { textEncoder } from "./writers.js";

/** Options of the `TextIO` calls that write. */
export interface TextWriteOptions extends TransferOptions {}

/** Options of the `TextIO` calls that read. */
export interface TextReadOptions extends TransferOptions, NumberStyle {
  /** How many lines at the start, such as a title or a header, are not values. Blank lines count. */
  readonly skipLines?: number;
  /** The encoding of a file without a byte-order mark: any name that `TextDecoder` knows; UTF-8 by default. */
  readonly encoding?: string;
}

/** How many values are scanned at a time. */
const BATCH = 2 ** 13;
/** The scanner's doubles are within 2^12 of a 64-bit integer; values nearer to a limit than this go to the parser. */
const WIDE_MARGIN = 2 ** 16;

function textKindOf(type: FlatType): TextKind {
  const { kind } = type.layout[0]!;
  if (kind === "boolean" || kind === "float32" || kind === "float64") return { kind };
  const span = 1n << BigInt(8 * type.bytes);
  const min = kind.startsWith("int") ? -span / 2n : 0n;
  return { kind: "integer", min, max: min + span - 1n };
}

/** The values of the lines read so far, in an array that suits one scanner. */
interface Batch {
  readonly values: Int32Array | Float64Array | BigInt64Array;
  scan(lines: LineBuffer, count: number, capacity: number): number;
}

function newBatch(type: FlatType, text: TextKind, style: NumberStyle): Batch {
  if (text.kind === "boolean") {
    const values = new Int32Array(BATCH);
    return { values, scan: (lines, count, capacity) => scanBooleans(lines, values, count, capacity) };
  }
  if (text.kind !== "integer") {
    const values = new Float64Array(BATCH);
    if (decimalMark(style) !== ".") return { values, scan: (_lines, count) => count };
    const single = text.kind === "float32";
    return { values, scan: (lines, count, capacity) => scanDecimals(lines, values, count, capacity, single) };
  }
  const wide = type.bytes === 8;
  const margin = wide ? WIDE_MARGIN : 0;
  const range: IntegerRange = {
    min: Math.min(0, Number(text.min) + margin),
    max: Number(text.max) - margin,
    wide,
    lowWord: LITTLE_ENDIAN ? 0 : 1,
  };
  const words = new Int32Array(wide ? 2 * BATCH : BATCH);
  return {
    values: wide ? new BigInt64Array(words.buffer) : words,
    scan: (lines, count, capacity) => scanIntegers(lines, words, count, capacity, range),
  };
}

class TextValueDecoder implements Decoder {
  private readonly type: FlatType;
  private readonly lines: LineBuffer;
  private readonly parser: ValueParser;
  private readonly batch: Batch;
  private readonly skipLines: number;
  private sawValue = false;
  private lineCount = 0;

  constructor(source: ByteSource, type: FlatType, style: NumberStyle, encoding: string, skipLines: number) {
    const text = textKindOf(type);
    this.type = type;
    this.lines = new LineBuffer(source, encoding);
    this.parser = new ValueParser(type.name, text, style, (problem) => this.lines.error(problem));
    this.batch = newBatch(type, text, style);
    this.skipLines = skipLines;
  }

  expected(): number {
    return Math.max(0, this.lineCount - Math.max(this.skipLines, this.lines.line - 1));
  }

  survey(): void {
    this.lineCount = this.lines.countLines();
  }

  read(into: Uint8Array): number {
    const { lines, type } = this;
    let count = 0;
    while (count === 0) {
      const status = lines.fill();
      if (status <= 0) return status;
      if (lines.line <= this.skipLines) lines.advance();
      else count = this.readBatch(Math.min(BATCH, into.length / type.bytes));
    }
    this.sawValue = true;
    // Every value is in range, so the conversion between typed arrays is exact.
    scalarsOf(type, into).set(this.batch.values.subarray(0, count) as Float64Array);
    return count;
  }

  seek(): number {
    return 0;
  }

  release(): void {
    this.lines.release();
  }

  private readBatch(capacity: number): number {
    const { batch, lines } = this;
    let count = batch.scan(lines, 0, capacity);
    try {
      while (count < capacity && lines.at < lines.complete) {
        const value = this.parser.parse(lines.peek(), this.sawValue || count > 0 ? 0 : lines.line);
        if (value !== undefined) batch.values[count++] = batch.values instanceof BigInt64Array ? value : Number(value);
        lines.advance();
        count = batch.scan(lines, count, capacity);
      }
    } catch (error) {
      // The values before a bad line are handed out first. The line is still there, and fails the next read.
      if (count === 0) throw error;
    }
    return count;
  }
}

/** One value a line. */
export const TEXT: Format<TextReadOptions, TextWriteOptions> = {
  readOptions: ["skipLines", "encoding", "decimal", "thousands"],
  writeOptions: [],
  textual: true,

  decoder(type, { decimal, thousands, encoding, skipLines = 0 }) {
    const style = { decimal, thousands };
    checkNumberStyle(style);
    checkInteger("skipLines", skipLines);
    const standardName = checkEncoding(encoding);
    return (source) => new TextValueDecoder(source, type, style, standardName, skipLines);
  },

  encoder: textEncoder,
};
