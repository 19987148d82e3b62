import { constants } from "node:buffer";
import { checkOptions } from "../../core/options.js";
import { checkInteger } from "../checks.js";
import type { StreamOptions } from "./input-stream.js";
import { FastOutputStream } from "./output-stream.js";

/** Options of {@link FastByteArrayOutputStream}. */
export interface ByteArrayOutputOptions extends StreamOptions {
  /** How many bytes to make room for at once. */
  readonly expected?: number;
}

const SMALLEST_CAPACITY = 64;

/** An output stream into a byte array that grows as needed. Its content can still be read once it is closed. */
export class FastByteArrayOutputStream extends FastOutputStream {
  /** What errors call this stream. */
  readonly name = "<bytes>";
  /** The length when the cursor was last moved; writes since then may have gone past it. */
  private settledLength = 0;

  /** Makes an empty stream. */
  constructor(options: ByteArrayOutputOptions = {}) {
    checkOptions(options, ["expected", "byteOrder"]);
    super(new Uint8Array(checkInteger("expected", options.expected ?? 0, 0, constants.MAX_LENGTH)), options);
  }

  /** The number of bytes in the stream. */
  get length(): number {
    return Math.max(this.settledLength, this.cursor);
  }

  /** The offset at which the next byte is written. Assign to it, from 0 to `length`, to overwrite. */
  get position(): number {
    return this.cursor;
  }

  set position(position: number) {
    this.settledLength = this.length;
    this.cursor = checkInteger("position", position, 0, this.length);
  }

  /** The bytes written so far, not copied: later writes may change them, or move on to a new array. */
  view(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** A copy of the bytes written so far. */
  toArray(): Uint8Array<ArrayBuffer> {
    return this.buffer.slice(0, this.length);
  }

  /** Empties the stream, and keeps its array for reuse. */
  reset(): void {
    this.settledLength = this.cursor = 0;
  }

  /** Frees the unused part of the array. */
  trim(): void {
    if (this.length < this.buffer.length) this.setBuffer(this.toArray());
  }

  protected makeRoom(count: number): void {
    const needed = this.cursor + count;
    if (needed > constants.MAX_LENGTH) {
      throw new RangeError(`A byte array holds at most ${constants.MAX_LENGTH} bytes; write to a file instead`);
    }
    const doubled = Math.min(2 * this.buffer.length, constants.MAX_LENGTH);
    const grown = new Uint8Array(Math.max(needed, doubled, SMALLEST_CAPACITY));
    grown.set(this.view());
    this.setBuffer(grown);
  }
}
