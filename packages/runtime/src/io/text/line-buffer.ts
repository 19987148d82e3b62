import { TextDecoder } from "node:util";
import { describe } from "../../core/errors.js";
import { dataViewOf } from "../checks.js";
import { FormatError } from "../format-error.js";
import type { NodeBuffer } from "../node-types.js";
import { fileKindOf } from "../signatures.js";
import type { ByteSource } from "../source.js";

const CR = 13;
const LF = 10;
const READ_BYTES = 2 ** 16;
/** The room for one read: a byte of another encoding can become three of UTF-8, and scanners look a word past the end. */
const READ_ROOM = 3 * READ_BYTES + 64;

/** Longer marks come first: that of UTF-32LE begins like that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  { encoding: "utf-32", bytes: [0xff, 0xfe, 0, 0] },
  { encoding: "utf-32", bytes: [0, 0, 0xfe, 0xff] },
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

/** Gives the standard name of an encoding. */
export function checkEncoding(encoding: unknown = "utf-8"): string {
  try {
    // Node's own spelling of UTF-16 is not one of the standard's labels.
    return new TextDecoder(encoding === "utf16le" ? "utf-16le" : (encoding as string)).encoding;
  } catch (cause) {
    const examples = '"utf-8", "utf-16le", "utf-16be" or "windows-1252"';
    throw new RangeError(`encoding must be a name such as ${examples}, not ${describe(encoding)}`, { cause });
  }
}

/** Counts four bytes at a time. `block` starts its buffer, and has room for four bytes after `length`. */
function countLineFeeds(block: Uint8Array, length: number): number {
  const words = new Int32Array(block.fill(0, length, length + 4).buffer, 0, (length + 3) >> 2);
  let count = 0;
  for (let from = 0; from < words.length; from += 63) {
    // A count for each of the four places, small enough for their sum to fit a byte too.
    let counts = 0;
    for (let i = from, to = Math.min(words.length, from + 63); i < to; i++) {
      const word = words[i]! ^ 0x0a0a0a0a;
      counts = (counts + ((~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >> 7) & 0x01010101)) | 0;
    }
    count += Math.imul(counts, 0x01010101) >>> 24;
  }
  return count;
}

/** Holds whole lines of a source as UTF-8, whatever its encoding. Scanners read `bytes` and advance `at` and `line`. */
export class LineBuffer {
  readonly maxLineBytes: number;
  /** It is replaced by a larger one for a long line. */
  bytes: NodeBuffer = Buffer.alloc(READ_BYTES + READ_ROOM);
  words = dataViewOf(this.bytes);
  /** The start of the next line. */
  at = 0;
  /** Its number, from 1. */
  line = 1;
  /** The end of the last whole line. If `at < complete`, a terminator comes before `complete`. */
  complete = 0;
  private end = 0;
  private ended = false;
  private sniffed = false;
  private decoder: TextDecoder | undefined;
  private readonly source: ByteSource;
  private readonly encoding: string;

  constructor(source: ByteSource, encoding: string, maxLineBytes: number) {
    this.maxLineBytes = maxLineBytes;
    this.source = source;
    this.encoding = encoding;
  }

  /** Makes a whole line available. Returns 1 if there is one, 0 if the source has none yet, and -1 at the end. */
  fill(): number {
    while (this.at === this.complete) {
      if (this.ended) return -1;
      if (this.end - this.at > this.maxLineBytes + 1) throw this.tooLong();
      if (this.at > 0) this.bytes.copyWithin(0, this.at, this.end);
      this.end -= this.at;
      this.at = this.complete = 0;
      if (this.end + READ_ROOM > this.bytes.length) {
        this.bytes = Buffer.concat([this.bytes], 2 * this.bytes.length);
        this.words = dataViewOf(this.bytes);
      }
      const from = this.sniffed ? this.end : 0;
      const count = this.source.read(this.bytes.subarray(this.end, this.end + READ_BYTES));
      if (count === 0) return 0;
      this.ended = count < 0;
      this.end += Math.max(count, 0);
      if (this.sniffed || this.sniff()) this.accept(from);
    }
    return 1;
  }

  /** Counts the lines that are left by their LFs, if that can be done cheaply. The first must have been filled. */
  countLines(): number | undefined {
    const { source } = this;
    if (!source.rewindable || this.decoder !== undefined) return undefined;
    const start = source.position;
    const unread = this.bytes.subarray(this.at, this.end);
    const block = new Uint8Array(Math.max(READ_BYTES, unread.length) + 4);
    block.set(unread);
    let count = 0;
    let last = LF;
    /** How many bytes have passed since the last block with an LF. */
    let run = 0;
    for (let length = unread.length; length >= 0; length = source.read(block.subarray(0, READ_BYTES))) {
      const found = countLineFeeds(block, length);
      count += found;
      run = found === 0 ? run + length : 0;
      last = block[length - 1] ?? last;
      // Lines end in CR, or this one is too long: reading on would only delay the load or its error.
      if (run >= this.maxLineBytes) break;
    }
    source.unread(source.position - start);
    return run >= this.maxLineBytes || (count === 0 && run > READ_BYTES) ? undefined : count + (last === LF ? 0 : 1);
  }

  /** How many bytes seem to be left. */
  bytesLeft(): number {
    return this.end - this.at + this.source.expected();
  }

  /** The text of the next line, which must be whole. It is not consumed. */
  peek(): string {
    return this.bytes.toString("utf8", this.at, this.lineEnd());
  }

  /** Consumes the next line. */
  advance(): void {
    const end = this.lineEnd();
    this.at = end + (this.bytes[end] === CR && this.bytes[end + 1] === LF ? 2 : 1);
    this.line++;
  }

  /** Consumes the empty lines that come next, without making a string of each, and tells whether there were any. */
  skipEmptyLines(): boolean {
    const { bytes, complete } = this;
    const start = this.at;
    let { at, line } = this;
    for (; at < complete && (bytes[at] === LF || bytes[at] === CR); line++) {
      at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
    }
    this.at = at;
    this.line = line;
    return at > start;
  }

  /** Gives the unread bytes back to the source, if they are still as it gave them. */
  release(): void {
    if (this.decoder === undefined && !this.ended) this.source.unread(this.end - this.at);
  }

  /** An error about the next line. */
  private error(problem: string): FormatError {
    return new FormatError(problem, { file: this.source.name, line: this.line });
  }

  private lineEnd(): number {
    const { bytes } = this;
    let end = this.at;
    while (bytes[end] !== LF && bytes[end] !== CR) end++;
    if (end - this.at > this.maxLineBytes) throw this.tooLong();
    return end;
  }

  private tooLong(): FormatError {
    const start = describe(this.bytes.toString("utf8", this.at, this.at + 24));
    return this.error(`the line that starts ${start} is over ${this.maxLineBytes} bytes long`);
  }

  /** Settles the encoding, unless the bytes so far could be the start of a byte-order mark. */
  private sniff(): boolean {
    const head = this.bytes.subarray(0, this.end);
    const kind = fileKindOf(head);
    if (kind !== undefined) throw new FormatError(`this is not text: ${kind}`, { file: this.source.name, offset: 0 });
    const mark = BYTE_ORDER_MARKS.find(({ bytes }) =>
      bytes.every((byte, i) => (i < head.length ? head[i] === byte : !this.ended)),
    );
    if (mark !== undefined) {
      if (head.length < mark.bytes.length) return false;
      if (mark.encoding === "utf-32") throw this.error("the text is in UTF-32; save it as UTF-8 or UTF-16");
      this.bytes.copyWithin(0, mark.bytes.length, this.end);
      this.end -= mark.bytes.length;
    }
    const encoding = mark?.encoding ?? this.encoding;
    if (encoding !== "utf-8") this.decoder = new TextDecoder(encoding);
    this.sniffed = true;
    return true;
  }

  /** Turns the new bytes, from `from` on, into UTF-8, and finds the last line end among them. */
  private accept(from: number): void {
    const { bytes, decoder } = this;
    if (decoder !== undefined) {
      const text = decoder.decode(bytes.subarray(from, this.end), { stream: true });
      this.end = from + bytes.write(this.ended ? text + decoder.decode() : text, from);
    }
    if (this.ended && this.end > 0) bytes[this.end++] = LF;
    // A final CR waits for the next byte, which may be its LF.
    let last = this.end - (bytes[this.end - 1] === CR ? 2 : 1);
    const first = Math.max(0, from - 1);
    while (last >= first && bytes[last] !== LF && bytes[last] !== CR) last--;
    if (last >= first) this.complete = last + 1;
  }
}
