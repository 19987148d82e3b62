// The envelope of a snapshot: a signature, a version, and the content cut into checksummed frames. See docs/io.md.

import { crc32 } from "node:zlib";
import { bufferOf } from "../checks.js";
import type { ByteSink } from "../files.js";
import { FormatError } from "../format-error.js";
import type { NodeBuffer } from "../node-types.js";
import { fileKindOf, SNAPSHOT_SIGNATURE as SIGNATURE } from "../signatures.js";
import { type ByteSource, readFully } from "../source.js";

const VERSION = 1;
/** No frame is longer, so that no length in a file, true or not, makes a reader allocate more than this at a time. */
const MAX_FRAME_BYTES = 2 ** 20;
const FRAME_BYTES = 2 ** 18;

/** Writes the content of a snapshot. */
export class FrameWriter {
  /** The length, the payload and the checksum of the frame being filled. */
  private readonly frame = Buffer.alloc(4 + FRAME_BYTES + 4);
  private end = 4;
  private checksum: number;
  private readonly sink: ByteSink;

  constructor(sink: ByteSink) {
    const preamble = Buffer.from([...SIGNATURE, 0, 0, 0, 0]);
    preamble.writeUInt32LE(VERSION, SIGNATURE.length);
    this.checksum = crc32(preamble);
    this.sink = sink;
    sink(preamble);
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      const piece = bytes.subarray(done, done + 4 + FRAME_BYTES - this.end);
      this.frame.set(piece, this.end);
      this.end += piece.length;
      done += piece.length;
      if (this.end === 4 + FRAME_BYTES) this.emit();
    }
  }

  writeText(text: string, encoding: "latin1" | "utf16le"): void {
    if (this.end + 2 * text.length < 4 + FRAME_BYTES) this.end += this.frame.write(text, this.end, encoding);
    else this.write(Buffer.from(text, encoding));
  }

  /** Writes bytes after their length. */
  writeSized(bytes: Uint8Array): void {
    const length = Buffer.alloc(8);
    length.writeBigUInt64LE(BigInt(bytes.length));
    this.write(length);
    this.write(bytes);
  }

  /** Writes what is left, and the empty frame that marks the end. */
  finish(): void {
    if (this.end > 4) this.emit();
    this.emit();
  }

  private emit(): void {
    const { frame, end } = this;
    frame.writeUInt32LE(end - 4, 0);
    this.checksum = crc32(frame.subarray(0, end), this.checksum);
    frame.writeUInt32LE(this.checksum, end);
    this.end = 4;
    this.sink(frame.subarray(0, end + 4));
  }
}

/** Reads the content of a snapshot. No byte is handed out before the checksum of its frame has been verified. */
export class FrameReader {
  private frame = Buffer.alloc(0);
  private unread: Buffer = this.frame;
  /** Where the current frame starts in the source. */
  private frameOffset: number;
  private checksum: number;
  private readonly source: ByteSource;

  constructor(source: ByteSource) {
    this.source = source;
    this.frameOffset = source.position;
    const preamble = Buffer.alloc(SIGNATURE.length + 4);
    const count = readFully(source, preamble);
    if (count === 0) throw this.error("expected a snapshot, but there is nothing to read");
    if (SIGNATURE.some((byte, i) => i < count && preamble[i] !== byte)) {
      throw this.error(
        `this is not a snapshot: ${fileKindOf(preamble) ?? "it does not start as the files of storeObject do"}`,
      );
    }
    if (count < preamble.length) throw this.truncated();
    const version = preamble.readUInt32LE(SIGNATURE.length);
    if (version !== VERSION) {
      throw this.error(`the snapshot has format version ${version}, and this release reads version ${VERSION}`);
    }
    this.checksum = crc32(preamble);
  }

  /** At most how many bytes of content seem to be left; 0 if there is no telling. */
  expected(): number {
    return this.unread.length + this.source.expected();
  }

  /** Fills `into`. */
  readInto(into: Uint8Array): void {
    for (let done = 0; done < into.length; ) {
      const piece = this.take(into.length - done);
      into.set(piece, done);
      done += piece.length;
    }
  }

  /** Reads `length` bytes into memory of their own, which is taken only as they turn up. */
  read(length: number): NodeBuffer {
    const pieces: Uint8Array[] = [];
    for (let left = length; left > 0; left -= pieces.at(-1)!.length) pieces.push(new Uint8Array(this.take(left)));
    return pieces.length === 1 ? bufferOf(pieces[0]!) : Buffer.concat(pieces);
  }

  readText(byteLength: number, encoding: "latin1" | "utf16le"): string {
    if (byteLength === 0) return "";
    return (byteLength <= this.unread.length ? this.take(byteLength) : this.read(byteLength)).toString(encoding);
  }

  /** Reads bytes that come after their length. */
  readSized(): NodeBuffer {
    return this.read(Number(this.read(8).readBigUInt64LE()));
  }

  /** Checks that the snapshot ends here, and the source too unless its owner may read on. */
  finish(): void {
    if (this.unread.length > 0 || this.nextFrame()) throw this.error("the snapshot holds more than its header says");
    this.frameOffset = this.source.position;
    if (this.source.owned && readFully(this.source, new Uint8Array(1)) > 0) {
      throw this.error("other data follows the snapshot; to read several from one file, pass a descriptor or a stream");
    }
  }

  /** An error at the current frame. */
  error(problem: string, cause?: unknown): FormatError {
    const location = { file: this.source.name, offset: this.frameOffset };
    return new FormatError(problem, location, cause === undefined ? undefined : { cause });
  }

  private take(atMost: number): Buffer {
    if (this.unread.length === 0 && !this.nextFrame()) throw this.error("the snapshot holds less than its header says");
    const piece = this.unread.subarray(0, atMost);
    this.unread = this.unread.subarray(piece.length);
    return piece;
  }

  /** Reads and verifies a frame, and tells whether it has a payload. */
  private nextFrame(): boolean {
    this.frameOffset = this.source.position;
    const head = this.fill(Buffer.alloc(4));
    const length = head.readUInt32LE();
    if (length > MAX_FRAME_BYTES) throw this.error(`the snapshot is damaged: a frame claims ${length} bytes`);
    if (this.frame.length < length + 4) this.frame = Buffer.alloc(length + 4);
    this.unread = this.fill(this.frame.subarray(0, length + 4)).subarray(0, length);
    this.checksum = crc32(head, this.checksum);
    if (length > 0) this.checksum = crc32(this.unread, this.checksum);
    if (this.checksum !== this.frame.readUInt32LE(length)) {
      throw this.error("the snapshot is damaged: the checksum of the frame that starts here does not match");
    }
    return length > 0;
  }

  private fill(bytes: Buffer): Buffer {
    if (readFully(this.source, bytes) < bytes.length) throw this.truncated();
    return bytes;
  }

  private truncated(): FormatError {
    return new FormatError("the snapshot is cut short", { file: this.source.name, offset: this.source.position });
  }
}
