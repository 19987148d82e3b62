/// <reference lib="esnext.disposable" preserve="true" />
import { Readable } from "node:stream";
import { describe } from "../../core/errors.js";
import {
  type ByteOrder,
  type Bytes,
  bufferOf,
  byteRange,
  bytesOf,
  checkInteger,
  checkLimit,
  dataViewOf,
  isLittleEndian,
} from "../checks.js";
import { FormatError } from "../format-error.js";
import type { NodeReadable } from "../node-types.js";
import { decodeModifiedUtf8 } from "./modified-utf8.js";

/** A way to end a line. */
export type LineTerminator = "\r" | "\n" | "\r\n";

/** Options that every stream takes. */
export interface StreamOptions {
  /** The byte order of typed reads and writes: `"big"` (the default, and Java's) or `"little"`. */
  readonly byteOrder?: ByteOrder;
}

const CR = 13;
const LF = 10;
const ALL_TERMINATORS: readonly LineTerminator[] = ["\r", "\n", "\r\n"];
const CHUNK_BYTES = 2 ** 16;

/**
 * What the input streams share: synchronous reads of bytes, typed values and lines.
 *
 * Reads are served from a window onto the stream, which a subclass moves in `fill`.
 */
export abstract class FastInputStream {
  /** The file's path, or a description of the stream, as errors give it. */
  abstract readonly name: string;
  protected window: Uint8Array = new Uint8Array(0);
  /** The position in the stream of `window[0]`. */
  protected windowStart = 0;
  /** The unread bytes of the window are those from `cursor` up to `limit`. */
  protected cursor = 0;
  protected limit = 0;
  /** The position that `reset` returns to, and the last position from which it must be able to. */
  protected marked = 0;
  protected markExpiry = -1;
  protected closed = false;
  private data = dataViewOf(this.window);
  private readonly littleEndian: boolean;

  protected constructor(options: StreamOptions) {
    this.littleEndian = isLittleEndian(options.byteOrder);
  }

  /** The number of bytes in the stream, or `undefined` if it cannot be measured, as with a pipe. */
  abstract get length(): number | undefined;

  /** Moves the window so that it holds `count` (at most 8) unread bytes, or as many as the stream has left. */
  protected abstract fill(count: number): void;

  /** Whether `fill` can start from any position. */
  protected get seekable(): boolean {
    return true;
  }

  /** The offset of the next byte to be read. Assign to it to move; a pipe can only move forward, or back to its mark. */
  get position(): number {
    return this.windowStart + this.cursor;
  }

  set position(position: number) {
    this.checkOpen();
    const offset = checkInteger("position", position) - this.windowStart;
    if (offset >= 0 && offset <= this.limit) this.cursor = offset;
    else if (this.seekable) this.dropWindow(checkInteger("position", position, 0, this.length));
    else if (offset > 0) this.skip(position - this.position);
    else throw new RangeError(`Cannot go back to ${position}: ${this.name} is read in sequence. ${SEEK_ADVICE}`);
  }

  /** The number of bytes left; if the stream cannot be measured, the number already buffered. */
  available(): number {
    this.checkOpen();
    return Math.max(this.limit - this.cursor, (this.length ?? 0) - this.position);
  }

  /** Reads one byte, from 0 to 255. Returns -1 at the end. */
  read(): number;
  /** Reads into `bytes`, and returns the count, or -1 at the end. A pipe gives only what has arrived. */
  read(bytes: Uint8Array, offset?: number, length?: number): number;
  /** The same into signed bytes. */
  read(bytes: Int8Array | Uint8Array, offset?: number, length?: number): number;
  read(bytes?: Bytes, offset?: number, length?: number): number {
    if (bytes === undefined) return this.has(1) ? this.data.getUint8(this.cursor++) : -1;
    this.checkOpen();
    const into = byteRange(bytes, offset, length);
    let done = 0;
    while (done < into.length && (done === 0 || this.seekable)) {
      const count = this.readSome(into.subarray(done));
      if (count === 0) return done === 0 ? -1 : done;
      done += count;
    }
    return done;
  }

  /** Fills `bytes`, or throws `FormatError` if the stream ends first. */
  readFully(bytes: Uint8Array, offset?: number, length?: number): void;
  /** The same for signed bytes. */
  readFully(bytes: Int8Array | Uint8Array, offset?: number, length?: number): void;
  readFully(bytes: Bytes, offset?: number, length?: number): void {
    const into = byteRange(bytes, offset, length);
    const start = this.position;
    for (let done = 0; done < into.length; ) {
      const count = this.read(into, done);
      if (count < 0) {
        if (this.seekable) this.position = start;
        throw this.endedEarly(start, into.length, done);
      }
      done += count;
    }
  }

  /** Skips up to `count` bytes, and returns how many it skipped. A negative count skips nothing. */
  skip(count: number): number {
    const wanted = count < 0 ? 0 : checkLimit("count", count);
    const start = this.position;
    if (this.seekable) this.position += Math.min(wanted, this.available());
    while (this.position - start < wanted && this.has(1)) {
      this.cursor += Math.min(wanted - (this.position - start), this.limit - this.cursor);
    }
    return this.position - start;
  }

  /** Remembers the position for `reset`. A pipe keeps what it reads from here on, up to `readLimit` bytes. */
  mark(readLimit?: number): void {
    this.checkOpen();
    this.markExpiry = this.position + checkLimit("readLimit", readLimit);
    this.marked = this.position;
  }

  /** Returns to the mark, or to the start if there is none. */
  reset(): void {
    this.position = this.marked;
  }

  /** Reads a byte: any but 0 is `true`. Like every typed read, throws `FormatError` if the stream ends first. */
  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  /** Reads a signed byte. */
  readByte(): number {
    const at = this.take(1);
    return this.data.getInt8(at);
  }

  /** Reads a byte as a number from 0 to 255. */
  readUnsignedByte(): number {
    return this.readByte() & 0xff;
  }

  /** Reads a signed 16-bit integer. */
  readShort(): number {
    const at = this.take(2);
    return this.data.getInt16(at, this.littleEndian);
  }

  /** Reads an unsigned 16-bit integer. */
  readUnsignedShort(): number {
    return this.readShort() & 0xffff;
  }

  /** Reads a UTF-16 code unit, which is an unsigned 16-bit integer. */
  readChar(): number {
    return this.readUnsignedShort();
  }

  /** Reads a signed 32-bit integer. */
  readInt(): number {
    const at = this.take(4);
    return this.data.getInt32(at, this.littleEndian);
  }

  /** Reads a signed 64-bit integer. */
  readLong(): bigint {
    const at = this.take(8);
    return this.data.getBigInt64(at, this.littleEndian);
  }

  /** Reads a 32-bit float. */
  readFloat(): number {
    const at = this.take(4);
    return this.data.getFloat32(at, this.littleEndian);
  }

  /** Reads a 64-bit float. */
  readDouble(): number {
    const at = this.take(8);
    return this.data.getFloat64(at, this.littleEndian);
  }

  /** Reads a string that `writeUTF` wrote, here or in Java. Throws `FormatError` if it is malformed or cut short. */
  readUTF(): string {
    const offset = this.position;
    try {
      const at = this.take(2);
      const bytes = new Uint8Array(this.data.getUint16(at));
      this.readFully(bytes);
      const text = decodeModifiedUtf8(bytes);
      if (text !== undefined) return text;
      throw new FormatError("the string is not in Java's modified UTF-8", { file: this.name, offset });
    } catch (error) {
      if (this.seekable && this.position !== offset) this.position = offset;
      throw error;
    }
  }

  /** Reads a line of UTF-8 text, ended by CR, LF, CR LF or the end. Returns `undefined` if nothing is left. */
  readLine(): string | undefined;
  /**
   * Reads a line into `bytes`, without its terminator, and returns its length, or -1 if nothing is left.
   * A result of `length` means that the line may go on, so a line that just fits is followed by a 0.
   * The longest of the `terminators` that matches wins; a CR or LF that matches none is data.
   */
  readLine(bytes: Uint8Array, offset?: number, length?: number, terminators?: readonly LineTerminator[]): number;
  /** The same into signed bytes. */
  readLine(
    bytes: Int8Array | Uint8Array,
    offset?: number,
    length?: number,
    terminators?: readonly LineTerminator[],
  ): number;
  readLine(bytes?: Bytes, offset?: number, length?: number, terminators = ALL_TERMINATORS) {
    if (bytes === undefined) return this.readTextLine();
    const into = byteRange(bytes, offset, length);
    if (!Array.isArray(terminators) || !terminators.every((each) => ALL_TERMINATORS.includes(each))) {
      throw new RangeError(`terminators must be an array of "\\r", "\\n" and "\\r\\n", not ${describe(terminators)}`);
    }
    if (into.length > 0 && !this.has(1)) return -1;
    let done = 0;
    while (done < into.length && this.has(1) && !this.skipTerminator(terminators)) {
      // The byte at the cursor is data, even if it is a CR or an LF.
      const end = this.findLineEnd(this.cursor + 1, Math.min(this.limit, this.cursor + into.length - done));
      into.set(bytesOf(this.window, this.cursor, end - this.cursor), done);
      done += end - this.cursor;
      this.cursor = end;
    }
    return done;
  }

  /** A Node stream of the bytes from the current position on. This stream is closed when that one ends. */
  toReadable(): NodeReadable {
    const source = this;
    return new Readable({
      read() {
        const chunk = Buffer.alloc(CHUNK_BYTES);
        const count = source.read(chunk);
        this.push(count < 0 ? null : chunk.subarray(0, count));
      },
      destroy(error, callback) {
        source.close();
        callback(error);
      },
    });
  }

  /** Ends reading. Closing twice is harmless. */
  close(): void {
    this.dropWindow(this.position);
    this.closed = true;
  }

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Reads at least one byte into a range that is not empty, or none at the end. */
  protected readSome(into: Uint8Array): number {
    if (!this.has(1)) return 0;
    const count = Math.min(into.length, this.limit - this.cursor);
    into.set(bytesOf(this.window, this.cursor, count));
    this.cursor += count;
    return count;
  }

  /** Makes the first `limit` bytes of `window` those of the stream from `start` on, and keeps the position. */
  protected setWindow(window: Uint8Array, start: number, limit: number): void {
    if (window !== this.window) this.data = dataViewOf(window);
    this.cursor = this.position - start;
    this.window = window;
    this.windowStart = start;
    this.limit = limit;
  }

  /** Moves to `position` with nothing in the window. */
  protected dropWindow(position: number): void {
    this.windowStart = position;
    this.cursor = this.limit = 0;
  }

  protected checkOpen(): void {
    if (this.closed) throw new TypeError(`Cannot use ${this.name}: the stream is closed`);
  }

  private has(count: number): boolean {
    if (this.limit - this.cursor >= count) return true;
    this.checkOpen();
    this.fill(count);
    return this.limit - this.cursor >= count;
  }

  /** Consumes `count` bytes, and returns their offset in the window, which may be a new one. */
  private take(count: number): number {
    if (!this.has(count)) throw this.endedEarly(this.position, count, this.limit - this.cursor);
    this.cursor += count;
    return this.cursor - count;
  }

  private endedEarly(offset: number, wanted: number, left: number): FormatError {
    return new FormatError(`the stream ends after ${left} of the ${wanted} bytes to read`, { file: this.name, offset });
  }

  private findLineEnd(from: number, to: number): number {
    const { window } = this;
    let at = from;
    while (at < to && window[at] !== LF && window[at] !== CR) at++;
    return at;
  }

  private skipTerminator(terminators: readonly LineTerminator[]): boolean {
    const byte = this.window[this.cursor];
    if (byte === CR && terminators.includes("\r\n") && this.has(2) && this.window[this.cursor + 1] === LF) {
      this.cursor += 2;
      return true;
    }
    const found = byte === LF ? terminators.includes("\n") : byte === CR && terminators.includes("\r");
    if (found) this.cursor++;
    return found;
  }

  private readTextLine(): string | undefined {
    if (!this.has(1)) return undefined;
    const pieces: Buffer[] = [];
    do {
      const end = this.findLineEnd(this.cursor, this.limit);
      const piece = bufferOf(bytesOf(this.window, this.cursor, end - this.cursor));
      this.cursor = end;
      if (end < this.limit) {
        const line = (pieces.length === 0 ? piece : Buffer.concat([...pieces, piece])).toString();
        this.skipTerminator(ALL_TERMINATORS);
        return line;
      }
      // A copy, since the window is about to be refilled.
      pieces.push(Buffer.from(piece));
    } while (this.has(1));
    return Buffer.concat(pieces).toString();
  }
}

/** How to get a stream that can move freely. */
export const SEEK_ADVICE =
  "To move freely, open a regular file by its path, or give its descriptor with the option start";
