import { bufferOf, type ByteOrder, bytesOf, checkInteger, checkLimit, dataViewOf, isLittleEndian } from "../checks.js";
import { FormatError } from "../format-error.js";

/** A way to end a line. */
export type LineTerminator = "\r" | "\n" | "\r\n";

export const ALL_TERMINATORS: readonly LineTerminator[] = ["\r", "\n", "\r\n"];

/** How to get a stream that can move freely. */
export const SEEK_ADVICE =
  "To move freely, open a regular file by its path, or give its descriptor with the option start";

const CR = 13;
const LF = 10;

/** The state of an input stream: a window onto its bytes, which each kind of stream moves in its own `fill`. */
export abstract class ByteWindow {
  abstract readonly name: string;
  readonly littleEndian: boolean;
  bytes: Uint8Array = new Uint8Array(0);
  data = dataViewOf(this.bytes);
  /** The position in the stream of `bytes[0]`. */
  start = 0;
  /** The unread bytes of the window are those from `cursor` up to `limit`. */
  cursor = 0;
  limit = 0;
  /** The position that `reset` returns to, and the last position from which it must be able to. */
  marked = 0;
  markExpiry = -1;
  /** Whether `fill` can start from any position. */
  seekable = true;
  closed = false;

  constructor(byteOrder: ByteOrder | undefined) {
    this.littleEndian = isLittleEndian(byteOrder);
  }

  /** The number of bytes in the stream, or `undefined` if it cannot be measured. */
  abstract get length(): number | undefined;

  /** Moves the window so that it holds `count` (at most 8) unread bytes, or as many as the stream has left. */
  protected abstract fill(count: number): void;

  get position(): number {
    return this.start + this.cursor;
  }

  moveTo(position: number): void {
    this.checkOpen();
    const offset = checkInteger("position", position) - this.start;
    if (offset >= 0 && offset <= this.limit) this.cursor = offset;
    else if (this.seekable) this.drop(checkInteger("position", position, 0, this.length));
    else if (offset > 0) this.skip(position - this.position);
    else throw new RangeError(`Cannot go back to ${position}: ${this.name} is read in sequence. ${SEEK_ADVICE}`);
  }

  available(): number {
    this.checkOpen();
    return Math.max(this.limit - this.cursor, (this.length ?? 0) - this.position);
  }

  skip(count: number): number {
    const wanted = count < 0 ? 0 : checkLimit("count", count);
    const from = this.position;
    if (this.seekable) this.moveTo(from + Math.min(wanted, this.available()));
    while (this.position - from < wanted && this.has(1)) {
      this.cursor += Math.min(wanted - (this.position - from), this.limit - this.cursor);
    }
    return this.position - from;
  }

  /** Whether there are `count` more bytes, which are then in the window. */
  has(count: number): boolean {
    if (this.limit - this.cursor >= count) return true;
    this.checkOpen();
    this.fill(count);
    return this.limit - this.cursor >= count;
  }

  /** Consumes `count` bytes, and returns their offset in the window, which may be a new one. */
  take(count: number): number {
    if (!this.has(count)) throw this.endedEarly(this.position, count, this.limit - this.cursor);
    this.cursor += count;
    return this.cursor - count;
  }

  /** Reads at least one byte into a range that is not empty, or none at the end. */
  readSome(into: Uint8Array): number {
    if (!this.has(1)) return 0;
    const count = Math.min(into.length, this.limit - this.cursor);
    into.set(bytesOf(this.bytes, this.cursor, count));
    this.cursor += count;
    return count;
  }

  /** Reads as much of a line as fits, and returns its length, or -1 if nothing is left. */
  readLineInto(into: Uint8Array, terminators: readonly LineTerminator[]): number {
    if (into.length > 0 && !this.has(1)) return -1;
    let done = 0;
    while (done < into.length && this.has(1) && !this.skipTerminator(terminators)) {
      // The byte at the cursor is data, even if it is a CR or an LF.
      const end = this.findLineEnd(this.cursor + 1, Math.min(this.limit, this.cursor + into.length - done));
      into.set(bytesOf(this.bytes, this.cursor, end - this.cursor), done);
      done += end - this.cursor;
      this.cursor = end;
    }
    return done;
  }

  readTextLine(): string | undefined {
    if (!this.has(1)) return undefined;
    const pieces: Buffer[] = [];
    do {
      const end = this.findLineEnd(this.cursor, this.limit);
      const piece = bufferOf(bytesOf(this.bytes, this.cursor, end - this.cursor));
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

  /** Moves to `position` with nothing in the window. */
  drop(position: number): void {
    this.start = position;
    this.cursor = this.limit = 0;
  }

  close(): void {
    this.drop(this.position);
    this.closed = true;
  }

  checkOpen(): void {
    if (this.closed) throw new TypeError(`Cannot use ${this.name}: the stream is closed`);
  }

  endedEarly(offset: number, wanted: number, left: number): FormatError {
    return new FormatError(`the stream ends after ${left} of the ${wanted} bytes to read`, { file: this.name, offset });
  }

  /** Makes the first `limit` of `bytes` those of the stream from `start` on, and keeps the position. */
  protected show(bytes: Uint8Array, start: number, limit: number): void {
    if (bytes !== this.bytes) this.data = dataViewOf(bytes);
    this.cursor = this.position - start;
    this.bytes = bytes;
    this.start = start;
    this.limit = limit;
  }

  private findLineEnd(from: number, to: number): number {
    const { bytes } = this;
    let at = from;
    while (at < to && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  private skipTerminator(terminators: readonly LineTerminator[]): boolean {
    const byte = this.bytes[this.cursor];
    if (byte === CR && terminators.includes("\r\n") && this.has(2) && this.bytes[this.cursor + 1] === LF) {
      this.cursor += 2;
      return true;
    }
    const found = byte === LF ? terminators.includes("\n") : byte === CR && terminators.includes("\r");
    if (found) this.cursor++;
    return found;
  }
}
