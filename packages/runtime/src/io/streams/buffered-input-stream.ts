import { checkOptions } from "../../core/options.js";
import { checkInteger } from "../checks.js";
import { type FileLike, readSome } from "../files.js";
import { OpenFile } from "../open-file.js";
import { FastInputStream, type StreamOptions } from "./input-stream.js";

/** Options of the buffered streams. */
export interface BufferedStreamOptions extends StreamOptions {
  /** The size of the buffer in bytes; 65,536 by default. */
  readonly bufferSize?: number;
  /**
   * The offset in the file to start from. Without it a descriptor is used in sequence from its own offset, which
   * Node cannot tell, so that positions count from there and the stream cannot move freely.
   */
  readonly start?: number;
}

/** Makes the buffer that the options ask for, with room for the widest typed value. */
export function newBuffer({ bufferSize = 2 ** 16 }: BufferedStreamOptions): Uint8Array {
  return new Uint8Array(Math.max(8, checkInteger("bufferSize", bufferSize, 1, 2 ** 30)));
}

/** Tells whether `file` can be read or written at any position, and refuses a `start` if it cannot. */
export function isPositioned(file: OpenFile, start: number | undefined): boolean {
  if (start === undefined || file.regular) return file.regular && (file.owned || start !== undefined);
  file.close();
  throw new RangeError(`The option start needs a regular file, which ${file.name} is not`);
}

/** A buffered input stream over a file, a pipe or a device. */
export class FastBufferedInputStream extends FastInputStream {
  private readonly file: OpenFile;
  private readonly positioned: boolean;

  /** Opens a path or URL. A descriptor stays the caller's, and `close` leaves it open. */
  constructor(file: FileLike, options: BufferedStreamOptions = {}) {
    checkOptions(options, ["bufferSize", "start", "byteOrder"]);
    super(options);
    this.setWindow(newBuffer(options), 0, 0);
    this.marked = this.windowStart = checkInteger("start", options.start ?? 0);
    this.file = new OpenFile(file, "r");
    this.positioned = isPositioned(this.file, options.start);
  }

  /** The path of the file, or a description of the descriptor. */
  get name(): string {
    return this.file.name;
  }

  /** The size of the file now, or `undefined` if it is read in sequence. */
  get length(): number | undefined {
    this.checkOpen();
    return this.positioned ? this.file.size() : undefined;
  }

  /** Discards buffered input, so that the next read sees the file as it is then. From a pipe, those bytes are lost. */
  flush(): void {
    this.checkOpen();
    this.dropWindow(this.positioned ? this.position : this.windowStart + this.limit);
  }

  /** Ends reading, and closes the file if it was opened by its path. */
  override close(): void {
    super.close();
    this.file.close();
  }

  protected override get seekable(): boolean {
    return this.positioned;
  }

  protected fill(count: number): void {
    while (this.limit - this.cursor < count) {
      if (this.limit === this.window.length) this.makeRoom();
      const read = this.readFile(this.window.subarray(this.limit), this.windowStart + this.limit);
      if (read === 0) return;
      this.limit += read;
    }
  }

  protected override readSome(into: Uint8Array): number {
    if (!this.positioned || this.cursor < this.limit || into.length < this.window.length) return super.readSome(into);
    const count = this.readFile(into, this.position);
    this.dropWindow(this.position + count);
    return count;
  }

  private readFile(into: Uint8Array, position: number): number {
    return readSome(this.file.fd, this.name, into, this.positioned ? position : null);
  }

  /** Drops the bytes that are no longer needed, and grows the buffer while a mark on a pipe holds most of it. */
  private makeRoom(): void {
    const held = !this.positioned && this.position <= this.markExpiry && this.marked >= this.windowStart;
    const from = held ? Math.min(this.marked - this.windowStart, this.cursor) : this.cursor;
    const kept = this.window.subarray(from, this.limit);
    const window = held && 2 * kept.length > this.window.length ? new Uint8Array(2 * this.window.length) : this.window;
    window.set(kept);
    this.setWindow(window, this.windowStart + from, kept.length);
  }
}
