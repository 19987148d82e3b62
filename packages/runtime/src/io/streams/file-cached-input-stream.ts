import { closeSync, ftruncateSync, openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { checkOptions } from "../../core/options.js";
import { type Bytes, checkInteger } from "../checks.js";
import { readAt, temporaryIn, writeAll } from "../files.js";
import type { NodeWritable, ReadableLike } from "../node-types.js";
import { abandon, readableChunks } from "../readable-chunks.js";
import { FastInputStream, type StreamOptions } from "./input-stream.js";
import { bytesToWrite, writableOver } from "./output-stream.js";

/** Options of {@link InspectableFileCachedInputStream}. */
export interface FileCachedOptions extends StreamOptions {
  /** How many bytes are kept in memory before the rest goes to a file; 65,536 by default. */
  readonly bufferSize?: number;
  /** Where the overflow file is made; the system's temporary directory by default. */
  readonly directory?: string;
}

const READ_BYTES = 2 ** 16;

/**
 * A cache that is filled with `write` and then read any number of times. Its first bytes stay in memory, where they can
 * be inspected; the rest overflows to a file that has no name, and so never outlives the process.
 */
export class InspectableFileCachedInputStream extends FastInputStream {
  /** What errors call this stream. */
  readonly name = "<cache>";
  private readonly head: Uint8Array;
  private readonly directory: string;
  private size = 0;
  private overflow: number | undefined;
  private overflowWindow: Uint8Array | undefined;
  private disposed = false;

  /** Makes an empty cache. No file is made until the memory is full. */
  constructor(options: FileCachedOptions = {}) {
    checkOptions(options, ["bufferSize", "directory", "byteOrder"]);
    super(options);
    this.head = new Uint8Array(checkInteger("bufferSize", options.bufferSize ?? 2 ** 16, 0, 2 ** 30));
    this.directory = options.directory ?? tmpdir();
  }

  /** Collects a Node or web stream in a new cache. */
  static async fromReadable(stream: ReadableLike, options?: FileCachedOptions) {
    let cache: InspectableFileCachedInputStream | undefined;
    try {
      cache = new InspectableFileCachedInputStream(options);
      for await (const chunk of readableChunks(stream)) cache.write(chunk);
      return cache;
    } catch (error) {
      if (cache === undefined) await abandon(stream);
      else cache.dispose();
      throw error;
    }
  }

  /** The number of bytes written. */
  get length(): number {
    return this.size;
  }

  /** The bytes held in memory, not copied: the first `bufferSize` of the stream. */
  view(): Uint8Array {
    return this.head.subarray(0, this.size);
  }

  /** Adds a range of bytes, or a string as UTF-8, to the end. The read position does not move. */
  write(data: Uint8Array | string, offset?: number, length?: number): void;
  /** Adds a range of signed bytes. */
  write(data: Int8Array | Uint8Array, offset?: number, length?: number): void;
  write(data: Bytes | string, offset?: number, length?: number): void {
    this.checkOpen();
    const bytes = bytesToWrite(data, offset, length);
    const kept = Math.max(0, Math.min(bytes.length, this.head.length - this.size));
    if (kept < bytes.length) {
      writeAll(this.overflowFile(), this.directory, bytes.subarray(kept), this.size + kept - this.head.length);
    }
    if (kept > 0) this.head.set(bytes.subarray(0, kept), this.size);
    this.size += bytes.length;
  }

  /** A Node stream that writes into this cache, which stays open when that one ends. */
  toWritable(): NodeWritable {
    return writableOver(this, () => {});
  }

  /** Opens the stream again after `close`, and goes back to its start. */
  reopen(): void {
    if (this.disposed) throw new TypeError(`Cannot reopen ${this.name}: it has been disposed of`);
    this.closed = false;
    this.marked = 0;
    this.dropWindow(0);
  }

  /** Keeps only the first `length` bytes, and frees the disk space of the rest. */
  truncate(length: number): void {
    this.checkOpen();
    const size = Math.min(this.size, checkInteger("length", length));
    if (this.overflow !== undefined) ftruncateSync(this.overflow, Math.max(0, size - this.head.length));
    this.size = size;
    this.marked = Math.min(this.marked, size);
    this.dropWindow(Math.min(this.position, size));
  }

  /** Empties the cache for new content, and opens it if it was closed. */
  clear(): void {
    this.reopen();
    this.truncate(0);
  }

  /** Closes the stream for good and frees its file. `close` keeps the content for `reopen`. */
  dispose(): void {
    this.close();
    this.disposed = true;
    const { overflow } = this;
    this.overflow = undefined;
    if (overflow !== undefined) closeSync(overflow);
  }

  /** Disposes of the cache at the end of a `using` block. */
  override [Symbol.dispose](): void {
    this.dispose();
  }

  protected fill(count: number): void {
    const { head, position, size } = this;
    if (size <= head.length || position + count <= head.length) {
      this.setWindow(head, 0, Math.min(size, head.length));
      return;
    }
    this.overflowWindow ??= new Uint8Array(READ_BYTES);
    const window = this.overflowWindow;
    const inMemory = head.subarray(position);
    this.dropWindow(position);
    window.set(inMemory);
    const rest = window.subarray(inMemory.length, size - position);
    const read = readAt(this.overflowFile(), this.directory, rest, position + inMemory.length - head.length);
    this.setWindow(window, position, inMemory.length + read);
  }

  private overflowFile(): number {
    if (this.overflow === undefined) {
      const path = temporaryIn(this.directory);
      this.overflow = openSync(path, "wx+", 0o600);
      unlinkSync(path);
    }
    return this.overflow;
  }
}
