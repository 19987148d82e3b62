import type { FlatType } from "./layout.js";
import type { ByteSource } from "./source.js";

/** Called after each block with the number of values so far, and the number in all if that is known. */
export type ProgressCallback = (done: number, total: number | undefined) => void;

/** Options of every call that reads or writes values. */
export interface TransferOptions {
  /** How many values to pass over first. */
  readonly skip?: number;
  /** The most values to take. There may be fewer. */
  readonly count?: number;
  /** Called after each block. If it throws, the call stops with that error. */
  readonly onProgress?: ProgressCallback;
}

/** Reads the elements of one type from a source, in stored form. */
export interface Decoder {
  /** How many elements seem to be left; 0 if there is no telling. */
  expected(): number;
  /** Before the first read, finds out what `expected` should say, even if that takes a pass over the source. */
  survey?(): void;
  /** Reads into room for one or more elements, and returns their count: -1 at the end, 0 if there are none yet. */
  read(into: Uint8Array): number;
  /** Skips up to `count` elements if that takes no reading, and returns how many. */
  seek(count: number): number;
  /** Gives back to the source what was read ahead. */
  release(): void;
}

/** Makes the bytes of one file. */
export interface Encoder {
  /** The bytes that follow from a block of stored elements. They stay valid until the next call. */
  encode(stored: Uint8Array): Uint8Array;
  /** The bytes that are still owed after the last block. */
  finish?(): Iterable<Uint8Array>;
}

/** A file format. Both methods check their options at once, before any file is touched. */
export interface Format<ReadOptions, WriteOptions> {
  readonly readOptions: readonly string[];
  readonly writeOptions: readonly string[];
  /** Whether a stream may give strings in place of bytes. */
  readonly textual: boolean;
  /** Whether a source may be gzipped: no file of the format starts as gzip's do. */
  readonly gzip: boolean;
  decoder(type: FlatType, options: ReadOptions): (source: ByteSource) => Decoder;
  /** The function that it gives takes the number of values to come, if that is known. */
  encoder(type: FlatType, options: WriteOptions): (count: number | undefined) => Encoder;
}
