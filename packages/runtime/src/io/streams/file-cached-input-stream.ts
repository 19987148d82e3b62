import { closeSync, ftruncateSync, openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { KIND, type Kind } from "../../core/kinds.js";
import { checkOptions } from "../../core/options.js";
import { type Bytes, checkInteger } from "../checks.js";
import { readAt, temporaryIn, writeAll } from "../files.js";
import type { NodeWritable, ReadableLike } from "../node-types.js";
import { abandon, readableChunks } from "../readable-chunks.js";
import { ByteWindow } from "./byte-window.js";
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

class CacheWindow extends ByteWindow {
  readonly name = "<cache>";
  readonly head: Uint8Array;
  private readonly directory: string;
  length = 0;
  private overflow: number | undefined;
  private overflowWindow: Uint8Array | undefined;
  private disposed = false;

  constructor(options: FileCachedOptions) {
    checkOptions(options, ["bufferSize", "directory", "byteOrder"]);
    super(options.byteOrder);
    this.head = new Uint8Array(checkInteger("bufferSize", options.bufferSize ?? 2 ** 16, 0, 2 ** 30));
    this.directory = options.directory ?? tmpdir();
  }

  append(bytes: Uint8Array): void {
    this.checkOpen();
    const kept = Math.max(0, Math.min(bytes.length, this.head.length - this.length));
    if (kept < bytes.length) {
      writeAll(this.overflowFile(), this.directory, bytes.subarray(kept), this.length + kept - this.head.length);
    }
    if (kept > 0) this.head.set(bytes.subarray(0, kept), this.length);
    this.length += bytes.length;
  }

  reopen(): void {
    if (this.disposed) throw new TypeError(`Cannot reopen ${this.name}: it has been disposed of`);
    this.closed = false;
    this.marked = 0;
    this.drop(0);
  }

  truncate(length: number): void {
    this.checkOpen();
    const size = Math.min(this.length, checkInteger("length", length));
    if (this.overflow !== undefined) ftruncateSync(this.overflow, Math.max(0, size - this.head.length));
    this.length = size;
    this.marked = Math.min(this.marked, size);
    this.drop(Math.min(this.position, size));
  }

  dispose(): void {
    this.disposed = true;
    const { overflow } = this;
    this.overflow = undefined;
    if (overflow !== undefined) closeSync(overflow);
  }

  protected fill(count: number): void {
    const { head, position, length: size } = this;
    if (size <= head.length || position + count <= head.length) {
      this.show(head, 0, Math.min(size, head.length));
      return;
    }
    this.overflowWindow ??= new Uint8Array(READ_BYTES);
    const window = this.overflowWindow;
    const inMemory = head.subarray(position);
    this.drop(position);
    window.set(inMemory);
    const rest = window.subarray(inMemory.length, size - position);
    const read = readAt(this.overflowFile(), this.directory, rest, position + inMemory.length - head.length);
    this.show(window, position, inMemory.length + read);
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

/**
 * A cache that is filled with `write` and then read any number of times. Its first bytes stay in memory, where they can
 * be inspected; the rest overflows to a file that has no name, and so never outlives the process.
 */
export class InspectableFileCachedInputStream extends FastInputStream {
  /** What errors call this stream. */
  readonly name = "<cache>";
  readonly #cache: CacheWindow;

  /** Makes an empty cache. No file is made until the memory is full. */
  constructor(options: FileCachedOptions = {}) {
    const cache = new CacheWindow(options);
    super(cache);
    this.#cache = cache;
  }

  protected override get [KIND](): Kind {
    return "cache";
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
    return this.#cache.length;
  }

  /** The bytes held in memory, not copied: the first `bufferSize` of the stream. */
  view(): Uint8Array {
    return this.#cache.head.subarray(0, this.#cache.length);
  }

  /** Adds a range of bytes, or a string as UTF-8, to the end. The read position does not move. */
  write(data: Uint8Array | string, offset?: number, length?: number): void;
  /** Adds a range of signed bytes. */
  write(data: Int8Array | Uint8Array, offset?: number, length?: number): void;
  write(data: Bytes | string, offset?: number, length?: number): void {
    this.#cache.append(bytesToWrite(data, offset, length));
  }

  /** A Node stream that writes into this cache, which stays open when that one ends. */
  toWritable(): NodeWritable {
    return writableOver(this, () => {});
  }

  /** Opens the stream again after `close`, and goes back to its start. */
  reopen(): void {
    this.#cache.reopen();
  }

  /** Keeps only the first `length` bytes, and frees the disk space of the rest. */
  truncate(length: number): void {
    this.#cache.truncate(length);
  }

  /** Empties the cache for new content, and opens it if it was closed. */
  clear(): void {
    this.reopen();
    this.truncate(0);
  }

  /** Closes the stream for good and frees its file. `close` keeps the content for `reopen`. */
  dispose(): void {
    this.close();
    this.#cache.dispose();
  }

  /** Disposes of the cache at the end of a `using` block. */
  override [Symbol.dispose](): void {
    this.dispose();
  }
}
