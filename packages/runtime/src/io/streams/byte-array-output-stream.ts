import { constants } from "node:buffer";
import { checkOptions } from "../../core/options.js";
import { checkInteger, dataViewOf } from "../checks.js";
import { ByteBuffer } from "./byte-buffer.js";
import type { StreamOptions } from "./input-stream.js";
import { FastOutputStream } from "./output-stream.js";

/** Options of {@link FastByteArrayOutputStream}. */
export interface ByteArrayOutputOptions extends StreamOptions {
  /** How many bytes to make room for at once. */
  readonly expected?: number;
}

const SMALLEST_CAPACITY = 64;

class GrowingBuffer extends ByteBuffer {
  readonly name = "<bytes>";
  /** The length when the cursor was last moved; writes since then may have gone past it. */
  settledLength = 0;

  get length(): number {
    return Math.max(this.settledLength, this.cursor);
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  replace(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.data = dataViewOf(bytes);
  }

  protected makeRoom(count: number): void {
    const needed = this.cursor + count;
    if (needed > constants.MAX_LENGTH) {
      throw new RangeError(`A byte array holds at most ${constants.MAX_LENGTH} bytes; write to a file instead`);
    }
    const doubled = Math.min(2 * this.bytes.length, constants.MAX_LENGTH);
    const grown = new Uint8Array(Math.max(needed, doubled, SMALLEST_CAPACITY));
    grown.set(this.view());
    this.replace(grown);
  }
}

/** An output stream into a byte array that grows as needed. Its content can still be read once it is closed. */
export class FastByteArrayOutputStream extends FastOutputStream {
  /** What errors call this stream. */
  readonly name = "<bytes>";
  readonly #buffer: GrowingBuffer;

  /** Makes an empty stream. */
  constructor(options: ByteArrayOutputOptions = {}) {
    checkOptions(options, ["expected", "byteOrder"]);
    const capacity = checkInteger("expected", options.expected ?? 0, 0, constants.MAX_LENGTH);
    const buffer = new GrowingBuffer(new Uint8Array(capacity), options.byteOrder);
    super(buffer);
    this.#buffer = buffer;
  }

  /** The number of bytes in the stream. */
  get length(): number {
    return this.#buffer.length;
  }

  /** The offset at which the next byte is written. Assign to it, from 0 to `length`, to overwrite. */
  get position(): number {
    return this.#buffer.cursor;
  }

  set position(position: number) {
    const buffer = this.#buffer;
    buffer.settledLength = buffer.length;
    buffer.cursor = checkInteger("position", position, 0, buffer.length);
  }

  /** The bytes written so far, not copied: later writes may change them, or move on to a new array. */
  view(): Uint8Array {
    return this.#buffer.view();
  }

  /** A copy of the bytes written so far. */
  toArray(): Uint8Array<ArrayBuffer> {
    return this.#buffer.view().slice();
  }

  /** Empties the stream, and keeps its array for reuse. */
  reset(): void {
    this.#buffer.settledLength = this.#buffer.cursor = 0;
  }

  /** Frees the unused part of the array. */
  trim(): void {
    const buffer = this.#buffer;
    if (buffer.length < buffer.bytes.length) buffer.replace(buffer.view().slice());
  }
}
