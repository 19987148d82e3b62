/// <reference lib="esnext.disposable" preserve="true" />
import { Readable } from "node:stream";
import { describe } from "../../core/errors.js";
import { KIND, type Kind } from "../../core/kinds.js";
import { type ByteOrder, type Bytes, byteRange, checkLimit } from "../checks.js";
import { FormatError } from "../format-error.js";
import type { NodeReadable } from "../node-types.js";
import { ALL_TERMINATORS, type ByteWindow, type LineTerminator } from "./byte-window.js";
import { decodeModifiedUtf8 } from "./modified-utf8.js";

/** Options that every stream takes. */
export interface StreamOptions {
  /** The byte order of typed reads and writes: `"big"` (the default, and Java's) or `"little"`. */
  readonly byteOrder?: ByteOrder;
}

const CHUNK_BYTES = 2 ** 16;

/** What the input streams share: synchronous reads of bytes, typed values and lines. */
export abstract class FastInputStream {
  /** The file's path, or a description of the stream, as errors give it. */
  abstract readonly name: string;
  readonly #window: ByteWindow;

  protected constructor(window: ByteWindow) {
    this.#window = window;
  }

  protected get [KIND](): Kind {
    return "input";
  }

  /** The number of bytes in the stream, or `undefined` if it cannot be measured, as with a pipe. */
  abstract get length(): number | undefined;

  /** The offset of the next byte to be read. Assign to it to move; a pipe can only move forward, or back to its mark. */
  get position(): number {
    return this.#window.position;
  }

  set position(position: number) {
    this.#window.moveTo(position);
  }

  /** The number of bytes left; if the stream cannot be measured, the number already buffered. */
  available(): number {
    return this.#window.available();
  }

  /** Reads one byte, from 0 to 255. Returns -1 at the end. */
  read(): number;
  /** Reads into `bytes`, and returns the count, or -1 at the end. A pipe gives only what has arrived. */
  read(bytes: Uint8Array, offset?: number, length?: number): number;
  /** The same into signed bytes. */
  read(bytes: Int8Array | Uint8Array, offset?: number, length?: number): number;
  read(bytes?: Bytes, offset?: number, length?: number): number {
    const window = this.#window;
    if (bytes === undefined) return window.has(1) ? window.data.getUint8(window.cursor++) : -1;
    window.checkOpen();
    const into = byteRange(bytes, offset, length);
    let done = 0;
    while (done < into.length && (done === 0 || window.seekable)) {
      const count = window.readSome(into.subarray(done));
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
    const window = this.#window;
    const into = byteRange(bytes, offset, length);
    const start = window.position;
    for (let done = 0; done < into.length; ) {
      const count = this.read(into, done);
      if (count < 0) {
        if (window.seekable) window.moveTo(start);
        throw window.endedEarly(start, into.length, done);
      }
      done += count;
    }
  }

  /** Skips up to `count` bytes, and returns how many it skipped. A negative count skips nothing. */
  skip(count: number): number {
    return this.#window.skip(count);
  }

  /** Remembers the position for `reset`. A pipe keeps what it reads from here on, up to `readLimit` bytes. */
  mark(readLimit?: number): void {
    const window = this.#window;
    window.checkOpen();
    window.markExpiry = window.position + checkLimit("readLimit", readLimit);
    window.marked = window.position;
  }

  /** Returns to the mark, or to the start if there is none. */
  reset(): void {
    this.#window.moveTo(this.#window.marked);
  }

  /** Reads a byte: any but 0 is `true`. Like every typed read, throws `FormatError` if the stream ends first. */
  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  /** Reads a signed byte. */
  readByte(): number {
    const window = this.#window;
    const at = window.take(1);
    return window.data.getInt8(at);
  }

  /** Reads a byte as a number from 0 to 255. */
  readUnsignedByte(): number {
    return this.readByte() & 0xff;
  }

  /** Reads a signed 16-bit integer. */
  readShort(): number {
    const window = this.#window;
    const at = window.take(2);
    return window.data.getInt16(at, window.littleEndian);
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
    const window = this.#window;
    const at = window.take(4);
    return window.data.getInt32(at, window.littleEndian);
  }

  /** Reads a signed 64-bit integer. */
  readLong(): bigint {
    const window = this.#window;
    const at = window.take(8);
    return window.data.getBigInt64(at, window.littleEndian);
  }

  /** Reads a 32-bit float. */
  readFloat(): number {
    const window = this.#window;
    const at = window.take(4);
    return window.data.getFloat32(at, window.littleEndian);
  }

  /** Reads a 64-bit float. */
  readDouble(): number {
    const window = this.#window;
    const at = window.take(8);
    return window.data.getFloat64(at, window.littleEndian);
  }

  /** Reads a string that `writeUTF` wrote, here or in Java. Throws `FormatError` if it is malformed or cut short. */
  readUTF(): string {
    const window = this.#window;
    const offset = window.position;
    try {
      const at = window.take(2);
      const bytes = new Uint8Array(window.data.getUint16(at));
      this.readFully(bytes);
      const text = decodeModifiedUtf8(bytes);
      if (text !== undefined) return text;
      throw new FormatError("the string is not in Java's modified UTF-8", { file: window.name, offset });
    } catch (error) {
      if (window.seekable && window.position !== offset) window.moveTo(offset);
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
    if (bytes === undefined) return this.#window.readTextLine();
    const into = byteRange(bytes, offset, length);
    if (!Array.isArray(terminators) || !terminators.every((each) => ALL_TERMINATORS.includes(each))) {
      throw new RangeError(`terminators must be an array of "\\r", "\\n" and "\\r\\n", not ${describe(terminators)}`);
    }
    return this.#window.readLineInto(into, terminators);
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
    this.#window.close();
  }

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
