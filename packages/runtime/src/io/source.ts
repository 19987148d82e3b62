import { describe } from "../core/errors.js";
import { kindOf } from "../core/kinds.js";
import { isBytes } from "./checks.js";
import { type FileLike, isFileLike, readSome } from "./files.js";
import { OpenFile } from "./open-file.js";
import { FastByteArrayInputStream } from "./streams/byte-array-input-stream.js";
import type { FastInputStream } from "./streams/input-stream.js";

/** What can be read: a path, a file URL, a file descriptor, one of this package's input streams, or bytes. */
export type Source = FileLike | FastInputStream | Uint8Array;

/** An open source. It never takes more from a descriptor or a stream than it is asked for. */
export interface ByteSource {
  readonly name: string;
  /** The offset of the next byte, as errors give it. */
  readonly position: number;
  /** Whether nobody else can read on from where this reader stops. */
  readonly owned: boolean;
  /** Whether `unread` can go back any distance. */
  readonly rewindable: boolean;
  /** How many bytes seem to be left; 0 if there is no telling. Only a hint: files grow, and those of /proc claim 0. */
  expected(): number;
  /** Reads some bytes and returns their count: -1 at the end, and 0 if an async stream has none yet. */
  read(into: Uint8Array): number;
  /** Skips up to `count` bytes if that takes no reading, and returns how many. */
  seek(count: number): number;
  /** Gives back the last `count` bytes, where the source allows it. A stream over a pipe allows those of one read. */
  unread(count: number): void;
  close(): void;
}

function isInputStream(value: unknown): value is FastInputStream {
  return kindOf(value) === "input" || kindOf(value) === "cache";
}

/** Opens any source. */
export function openSource(source: Source): ByteSource {
  checkSource(source);
  if (isInputStream(source)) return new StreamSource(source, false);
  if (isBytes(source)) return new StreamSource(new FastByteArrayInputStream(source), true);
  return new FileSource(new OpenFile(source, "r"));
}

/** Refuses what is not a source, without opening it. */
export function checkSource(source: Source): void {
  if (isFileLike(source) || isBytes(source) || isInputStream(source)) return;
  const isStream = Symbol.asyncIterator in Object(source);
  throw new TypeError(
    `A source must be a path, a file URL, a file descriptor, a fastutil input stream or a Uint8Array, not ${describe(source)}` +
      (isStream ? "; Node and web streams go to the read… functions, or through fromReadable" : ""),
  );
}

/** Reads until `into` is full or the source has no more, and returns the count. */
export function readFully(source: ByteSource, into: Uint8Array): number {
  let done = 0;
  while (done < into.length) {
    const count = source.read(done === 0 ? into : into.subarray(done));
    if (count <= 0) break;
    done += count;
  }
  return done;
}

class FileSource implements ByteSource {
  readonly name: string;
  readonly owned: boolean;
  position = 0;
  private readonly file: OpenFile;
  /** A caller's descriptor is read at its own offset, which each read then advances. */
  readonly rewindable: boolean;

  constructor(file: OpenFile) {
    this.file = file;
    this.name = file.name;
    this.owned = file.owned;
    this.rewindable = file.owned && file.regular;
  }

  expected(): number {
    return this.file.regular ? Math.max(0, this.file.size() - this.position) : 0;
  }

  read(into: Uint8Array): number {
    const count = readSome(this.file.fd, this.name, into, this.rewindable ? this.position : null);
    this.position += count;
    return count === 0 ? -1 : count;
  }

  seek(count: number): number {
    const skipped = this.rewindable ? Math.min(count, this.expected()) : 0;
    this.position += skipped;
    return skipped;
  }

  unread(count: number): void {
    if (this.rewindable) this.position -= count;
  }

  close(): void {
    this.file.close();
  }
}

class StreamSource implements ByteSource {
  readonly name: string;
  readonly owned: boolean;
  private readonly stream: FastInputStream;

  constructor(stream: FastInputStream, owned: boolean) {
    this.stream = stream;
    this.name = stream.name;
    this.owned = owned;
  }

  get rewindable(): boolean {
    return this.stream.length !== undefined;
  }

  get position(): number {
    return this.stream.position;
  }

  expected(): number {
    return Math.max(0, (this.stream.length ?? 0) - this.position);
  }

  read(into: Uint8Array): number {
    return this.stream.read(into);
  }

  seek(count: number): number {
    return this.stream.skip(Math.min(count, this.expected()));
  }

  unread(count: number): void {
    this.stream.position -= count;
  }

  close(): void {}
}

/** The source that the chunks of an async stream are fed into, one at a time. */
export class FedSource implements ByteSource {
  readonly name: string;
  readonly owned = true;
  readonly rewindable = false;
  position = 0;
  private chunk: Uint8Array = new Uint8Array(0);
  private ended = false;

  constructor(name: string) {
    this.name = name;
  }

  /** Supplies the next chunk once the last has been read, or `undefined` for the end. */
  feed(chunk: Uint8Array | undefined): void {
    if (chunk === undefined) this.ended = true;
    else this.chunk = chunk;
  }

  expected(): number {
    return this.chunk.length;
  }

  read(into: Uint8Array): number {
    if (this.chunk.length === 0) return this.ended ? -1 : 0;
    into.set(this.chunk.subarray(0, into.length));
    return this.seek(into.length);
  }

  seek(count: number): number {
    const skipped = Math.min(count, this.chunk.length);
    this.chunk = this.chunk.subarray(skipped);
    this.position += skipped;
    return skipped;
  }

  unread(): void {}

  close(): void {}
}
