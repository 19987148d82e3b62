import { constants } from "node:fs";
import { checkOptions } from "../../core/options.js";
import { checkInteger } from "../checks.js";
import { type FileLike, writeSome } from "../files.js";
import { OpenFile } from "../open-file.js";
import { WriteGuard } from "../write-guard.js";
import { type BufferedStreamOptions, isPositioned, newBuffer } from "./buffered-input-stream.js";
import { SEEK_ADVICE } from "./input-stream.js";
import { FastOutputStream } from "./output-stream.js";

/** Options of {@link FastBufferedOutputStream}. */
export interface BufferedOutputOptions extends BufferedStreamOptions {
  /** Adds to the end of a file given by its path, instead of emptying it. */
  readonly append?: boolean;
}

/** A buffered output stream into a file, a pipe or a device. It writes in place: unlike a store, it is not atomic. */
export class FastBufferedOutputStream extends FastOutputStream {
  private readonly file: OpenFile;
  private readonly guard: WriteGuard;
  private readonly positioned: boolean;
  /** The position in the stream of `buffer[0]`. */
  private bufferStart: number;

  /**
   * Creates or empties the file at a path or URL; with `append` or `start` its content is kept.
   * A descriptor stays the caller's, and `close` leaves it open.
   */
  constructor(file: FileLike, options: BufferedOutputOptions = {}) {
    checkOptions(options, ["bufferSize", "start", "append", "byteOrder"]);
    super(newBuffer(options), options);
    const { append = false, start } = options;
    if (append && start !== undefined) throw new TypeError("Give the option append or the option start, not both");
    this.bufferStart = checkInteger("start", start ?? 0);
    this.file = new OpenFile(file, append ? "a" : start === undefined ? "w" : constants.O_WRONLY | constants.O_CREAT);
    this.positioned = !append && isPositioned(this.file, start);
    if (append) this.bufferStart = this.file.size();
    this.guard = new WriteGuard(this.file);
  }

  /** The path of the file, or a description of the descriptor. */
  get name(): string {
    return this.file.name;
  }

  /** The size of the file, buffered bytes included; if it is written in sequence, the position. */
  get length(): number {
    this.checkOpen();
    return this.positioned ? Math.max(this.file.size(), this.cursor > 0 ? this.position : 0) : this.position;
  }

  /** The offset at which the next byte is written. Assign to it to move; a gap past the end reads as zeros. */
  get position(): number {
    return this.bufferStart + this.cursor;
  }

  set position(position: number) {
    if (checkInteger("position", position) === this.position) return;
    if (!this.positioned) {
      throw new RangeError(`Cannot move to ${position}: ${this.name} is written in sequence. ${SEEK_ADVICE}`);
    }
    this.flush();
    this.bufferStart = position;
  }

  /** Hands the buffered bytes to the system. If that fails, those not yet written stay buffered for another try. */
  override flush(): void {
    super.flush();
    while (this.cursor > 0) {
      const count = this.writeFile(this.buffer.subarray(0, this.cursor));
      this.buffer.copyWithin(0, count, this.cursor);
      this.cursor -= count;
    }
  }

  /** Flushes, and closes the file if it was opened by its path, even if the flush fails. */
  override close(): void {
    if (this.closed) return;
    try {
      super.close();
    } finally {
      this.guard.release();
      this.file.close();
    }
  }

  protected makeRoom(): void {
    this.flush();
  }

  protected override writeRange(bytes: Uint8Array): void {
    if (bytes.length < this.buffer.length) {
      super.writeRange(bytes);
      return;
    }
    this.flush();
    for (let done = 0; done < bytes.length; ) done += this.writeFile(bytes.subarray(done));
  }

  private writeFile(bytes: Uint8Array): number {
    const position = this.positioned ? this.bufferStart : null;
    this.guard.check(position);
    const count = writeSome(this.file.fd, this.name, bytes, position);
    this.bufferStart += count;
    return count;
  }
}
