import { checkOptions } from "../../core/options.js";
import { checkInteger } from "../checks.js";
import { type FileLike, readSome } from "../files.js";
import { OpenFile } from "../open-file.js";
import { ByteWindow } from "./byte-window.js";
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

class FileWindow extends ByteWindow {
  readonly name: string;
  private readonly file: OpenFile;

  constructor(file: FileLike, options: BufferedStreamOptions) {
    checkOptions(options, ["bufferSize", "start", "byteOrder"]);
    super(options.byteOrder);
    this.show(newBuffer(options), 0, 0);
    this.marked = this.start = checkInteger("start", options.start ?? 0);
    this.file = new OpenFile(file, "r");
    this.name = this.file.name;
    this.seekable = isPositioned(this.file, options.start);
  }

  get length(): number | undefined {
    this.checkOpen();
    return this.seekable ? this.file.size() : undefined;
  }

  override close(): void {
    super.close();
    this.file.close();
  }

  protected fill(count: number): void {
    while (this.limit - this.cursor < count) {
      if (this.limit === this.bytes.length) this.makeRoom();
      const read = this.readFile(this.bytes.subarray(this.limit), this.start + this.limit);
      if (read === 0) return;
      this.limit += read;
    }
  }

  override readSome(into: Uint8Array): number {
    if (!this.seekable || this.cursor < this.limit || into.length < this.bytes.length) return super.readSome(into);
    const count = this.readFile(into, this.position);
    this.drop(this.position + count);
    return count;
  }

  private readFile(into: Uint8Array, position: number): number {
    return readSome(this.file.fd, this.name, into, this.seekable ? position : null);
  }

  /** Drops the bytes that are no longer needed, and grows the buffer while a mark on a pipe holds most of it. */
  private makeRoom(): void {
    const held = !this.seekable && this.position <= this.markExpiry && this.marked >= this.start;
    const from = held ? Math.min(this.marked - this.start, this.cursor) : this.cursor;
    const kept = this.bytes.subarray(from, this.limit);
    const bytes = held && 2 * kept.length > this.bytes.length ? new Uint8Array(2 * this.bytes.length) : this.bytes;
    bytes.set(kept);
    this.show(bytes, this.start + from, kept.length);
  }
}

/** A buffered input stream over a file, a pipe or a device. */
export class FastBufferedInputStream extends FastInputStream {
  readonly #window: FileWindow;

  /** Opens a path or URL, which `close` closes. A descriptor stays the caller's, and is left open. */
  constructor(file: FileLike, options: BufferedStreamOptions = {}) {
    const window = new FileWindow(file, options);
    super(window);
    this.#window = window;
  }

  /** The path of the file, or a description of the descriptor. */
  get name(): string {
    return this.#window.name;
  }

  /** The size of the file now, or `undefined` if it is read in sequence. */
  get length(): number | undefined {
    return this.#window.length;
  }

  /** Discards buffered input, so that the next read sees the file as it is then. From a pipe, those bytes are lost. */
  flush(): void {
    const window = this.#window;
    window.checkOpen();
    window.drop(window.seekable ? window.position : window.start + window.limit);
  }
}
