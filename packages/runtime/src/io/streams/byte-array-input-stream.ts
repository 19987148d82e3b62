import { buffer } from "node:stream/consumers";
import { checkOptions } from "../../core/options.js";
import { type Bytes, byteRange } from "../checks.js";
import type { ReadableLike } from "../node-types.js";
import { readableChunks } from "../readable-chunks.js";
import { FastInputStream, type StreamOptions } from "./input-stream.js";

/** Options of {@link FastByteArrayInputStream}. */
export interface ByteArrayInputOptions extends StreamOptions {
  /** Where in the array the stream starts. */
  readonly offset?: number;
  /** How many bytes of the array it covers; by default, the rest. */
  readonly length?: number;
}

/** An input stream over a byte array, which is not copied. */
export class FastByteArrayInputStream extends FastInputStream {
  /** What errors call this stream. */
  readonly name = "<bytes>";
  private readonly size: number;

  /** Reads `bytes`, or the part of it that the options give. */
  constructor(bytes: Uint8Array, options?: ByteArrayInputOptions);
  /** The same for signed bytes. */
  constructor(bytes: Int8Array | Uint8Array, options?: ByteArrayInputOptions);
  constructor(bytes: Bytes, options: ByteArrayInputOptions = {}) {
    checkOptions(options, ["offset", "length", "byteOrder"]);
    super(options);
    const range = byteRange(bytes, options.offset, options.length);
    this.size = range.length;
    this.setWindow(range, 0, this.size);
  }

  /** Collects a Node or web stream in memory. */
  static async fromReadable(stream: ReadableLike, options?: StreamOptions): Promise<FastByteArrayInputStream> {
    return new FastByteArrayInputStream(await buffer(readableChunks(stream)), options);
  }

  /** The number of bytes in the stream. */
  get length(): number {
    return this.size;
  }

  protected fill(): void {
    this.setWindow(this.window, 0, this.size);
  }
}
