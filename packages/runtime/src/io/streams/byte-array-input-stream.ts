import { buffer } from "node:stream/consumers";
import { checkOptions } from "../../core/options.js";
import { type Bytes, byteRange } from "../checks.js";
import type { ReadableLike } from "../node-types.js";
import { readableChunks } from "../readable-chunks.js";
import { ByteWindow } from "./byte-window.js";
import { FastInputStream, type StreamOptions } from "./input-stream.js";

/** Options of {@link FastByteArrayInputStream}. */
export interface ByteArrayInputOptions extends StreamOptions {
  /** Where in the array the stream starts. */
  readonly offset?: number;
  /** How many bytes of the array it covers; by default, the rest. */
  readonly length?: number;
}

class ArrayWindow extends ByteWindow {
  readonly name = "<bytes>";
  readonly length: number;

  constructor(bytes: Bytes, options: ByteArrayInputOptions) {
    checkOptions(options, ["offset", "length", "byteOrder"]);
    super(options.byteOrder);
    const range = byteRange(bytes, options.offset, options.length);
    this.length = range.length;
    this.show(range, 0, this.length);
  }

  protected fill(): void {
    this.show(this.bytes, 0, this.length);
  }
}

/** An input stream over a byte array, which is not copied. */
export class FastByteArrayInputStream extends FastInputStream {
  /** What errors call this stream. */
  readonly name = "<bytes>";
  readonly #length: number;

  /** Reads `bytes`, or the part of it that the options give. */
  constructor(bytes: Uint8Array, options?: ByteArrayInputOptions);
  /** The same for signed bytes. */
  constructor(bytes: Int8Array | Uint8Array, options?: ByteArrayInputOptions);
  constructor(bytes: Bytes, options: ByteArrayInputOptions = {}) {
    const window = new ArrayWindow(bytes, options);
    super(window);
    this.#length = window.length;
  }

  /** Collects a Node or web stream in memory. */
  static async fromReadable(stream: ReadableLike, options?: StreamOptions): Promise<FastByteArrayInputStream> {
    return new FastByteArrayInputStream(await buffer(readableChunks(stream)), options);
  }

  /** The number of bytes in the stream. */
  get length(): number {
    return this.#length;
  }
}
