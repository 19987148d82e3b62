import { constants } from "node:fs";
import { checkOptions } from "../../core/options.js";
import { checkInteger } from "../checks.js";
import { type FileLike, writeSome } from "../files.js";
import { OpenFile } from "../open-file.js";
import { WriteGuard } from "../write-guard.js";
import { type BufferedStreamOptions, isPositioned, newBuffer } from "./buffered-input-stream.js";
import { ByteBuffer } from "./byte-buffer.js";
import { SEEK_ADVICE } from "./byte-window.js";
import { FastOutputStream } from "./output-stream.js";

/** Options of {@link FastBufferedOutputStream}. */
export interface BufferedOutputOptions extends BufferedStreamOptions {
  /** Adds to the end of a file given by its path, instead of emptying it. */
  readonly append?: boolean;
}

class FileBuffer extends ByteBuffer {
  readonly name: string;
  private readonly file: OpenFile;
  private readonly guard: WriteGuard;
  private readonly positioned: boolean;
  /** The position in the stream of `bytes[0]`. */
  private start: number;

  constructor(file: FileLike, options: BufferedOutputOptions) {
    checkOptions(options, ["bufferSize", "start", "append", "byteOrder"]);
    super(newBuffer(options), options.byteOrder);
    const { append = false, start } = options;
    if (append && start !== undefined) throw new TypeError("Give the option append or the option start, not both");
    this.start = checkInteger("start", start ?? 0);
    this.file = new OpenFile(file, append ? "a" : start === undefined ? "w" : constants.O_WRONLY | constants.O_CREAT);
    this.name = this.file.name;
    this.positioned = !append && isPositioned(this.file, start);
    if (append) this.start = this.file.size();
    this.guard = new WriteGuard(this.file);
  }

  get length(): number {
    this.checkOpen();
    return this.positioned ? Math.max(this.file.size(), this.cursor > 0 ? this.position : 0) : this.position;
  }

  get position(): number {
    return this.start + this.cursor;
  }

  moveTo(position: number): void {
    if (checkInteger("position", position) === this.position) return;
    if (!this.positioned) {
      throw new RangeError(`Cannot move to ${position}: ${this.name} is written in sequence. ${SEEK_ADVICE}`);
    }
    this.flush();
    this.start = position;
  }

  override flush(): void {
    super.flush();
    while (this.cursor > 0) {
      const count = this.writeFile(this.bytes.subarray(0, this.cursor));
      this.bytes.copyWithin(0, count, this.cursor);
      this.cursor -= count;
    }
  }

  override close(): void {
    super.close();
    this.guard.release();
    this.file.close();
  }

  protected makeRoom(): void {
    this.flush();
  }

  override write(bytes: Uint8Array): void {
    if (bytes.length < this.bytes.length) {
      super.write(bytes);
      return;
    }
    this.flush();
    for (let done = 0; done < bytes.length; ) done += this.writeFile(bytes.subarray(done));
  }

  private writeFile(bytes: Uint8Array): number {
    const position = this.positioned ? this.start : null;
    this.guard.check(position);
    const count = writeSome(this.file.fd, this.name, bytes, position);
    this.start += count;
    return count;
  }
}

/** A buffered output stream into a file, a pipe or a device. It writes in place: unlike a store, it is not atomic. */
export class FastBufferedOutputStream extends FastOutputStream {
  readonly #buffer: FileBuffer;

  /**
   * Creates or empties the file at a path or URL; with `append` or `start` its content is kept.
   * A descriptor stays the caller's, and `close` leaves it open.
   */
  constructor(file: FileLike, options: BufferedOutputOptions = {}) {
    const buffer = new FileBuffer(file, options);
    super(buffer);
    this.#buffer = buffer;
  }

  /** The path of the file, or a description of the descriptor. */
  get name(): string {
    return this.#buffer.name;
  }

  /** The size of the file, buffered bytes included; if it is written in sequence, the position. */
  get length(): number {
    return this.#buffer.length;
  }

  /** The offset at which the next byte is written. Assign to it to move; a gap past the end reads as zeros. */
  get position(): number {
    return this.#buffer.position;
  }

  set position(position: number) {
    this.#buffer.moveTo(position);
  }
}
