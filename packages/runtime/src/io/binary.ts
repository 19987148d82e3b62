import { type ByteOrder, checkFlag, isLittleEndian } from "./checks.js";
import type { Decoder, Format, TransferOptions } from "./format.js";
import { FormatError } from "./format-error.js";
import { blockLength, byteSwap, type FlatType, fromFile, type Transform } from "./layout.js";
import type { ByteSource } from "./source.js";

/** Options of the `BinIO` calls that write. */
export interface BinaryWriteOptions extends TransferOptions {
  /** `"big"` (the default, and Java's) or `"little"`. */
  readonly byteOrder?: ByteOrder;
}

/** Options of the `BinIO` calls that read. */
export interface BinaryReadOptions extends BinaryWriteOptions {
  /** Drops an incomplete last element, as Java does, instead of throwing `FormatError`. */
  readonly ignorePartial?: boolean;
}

/** All that it takes to cut a file into elements. */
type ElementSize = Pick<FlatType, "name" | "bytes">;

/** The error for a file that ends inside an element. */
export function partialElement(type: ElementSize, file: string, end: number, left: number): FormatError {
  const problem =
    `the data ends inside an element, after ${left} of the ${type.bytes} bytes of one ${type.name}; ` +
    "it is cut short or holds another type. To drop those bytes, pass { ignorePartial: true }";
  return new FormatError(problem, { file, offset: end - left });
}

/** Reads bare elements. It takes no more from its source than it is asked for. */
export class BinaryDecoder implements Decoder {
  private readonly source: ByteSource;
  private readonly type: ElementSize;
  private readonly transform: Transform | undefined;
  private readonly ignorePartial: boolean;
  /** The start of an element that the last read ended in. */
  private partial: Uint8Array = new Uint8Array(0);
  private block = new Uint8Array(0);

  constructor(source: ByteSource, type: ElementSize, transform: Transform | undefined, ignorePartial: boolean) {
    this.source = source;
    this.type = type;
    this.transform = transform;
    this.ignorePartial = ignorePartial;
  }

  expected(): number {
    return Math.floor((this.partial.length + this.source.expected()) / this.type.bytes);
  }

  read(into: Uint8Array): number {
    const { transform, type } = this;
    // Reading straight into the destination is for elements that are known to be whole: the start of an incomplete one
    // must not land in a caller's array.
    const whole = transform === undefined && this.source.owned ? this.expected() * type.bytes : 0;
    if (whole > 0) return this.readElements(into.subarray(0, whole));
    // Transforming a block that stays in the cache, then copying it, also beats transforming in the destination.
    const length = Math.min(into.length, blockLength(type) * type.bytes);
    if (this.block.length < length) this.block = new Uint8Array(length);
    const count = this.readElements(this.block.subarray(0, length));
    if (count > 0) {
      const elements = this.block.subarray(0, count * type.bytes);
      transform?.(elements);
      into.set(elements);
    }
    return count;
  }

  seek(count: number): number {
    if (this.partial.length > 0) return 0;
    return this.source.seek(Math.min(count, this.expected()) * this.type.bytes) / this.type.bytes;
  }

  release(): void {}

  private readElements(into: Uint8Array): number {
    const { source, type } = this;
    into.set(this.partial);
    let filled = this.partial.length;
    let read: number;
    do {
      read = source.read(into.subarray(filled));
      filled += Math.max(read, 0);
    } while (read > 0 && filled < type.bytes);
    this.partial = into.slice(filled - (filled % type.bytes), filled);
    if (read >= 0) return Math.floor(filled / type.bytes);
    if (filled > 0 && !this.ignorePartial) throw partialElement(type, source.name, source.position, filled);
    return -1;
  }
}

/** Bare elements, as Java's `DataOutput` writes them. */
export const BINARY: Format<BinaryReadOptions, BinaryWriteOptions> = {
  readOptions: ["byteOrder", "ignorePartial"],
  writeOptions: ["byteOrder"],
  textual: false,
  gzip: false,

  decoder(type, { byteOrder, ignorePartial = false }) {
    const transform = fromFile(type, isLittleEndian(byteOrder));
    checkFlag("ignorePartial", ignorePartial);
    return (source) => new BinaryDecoder(source, type, transform, ignorePartial);
  },

  encoder(type, { byteOrder }) {
    const swap = byteSwap(type, isLittleEndian(byteOrder));
    let block = new Uint8Array(0);
    const encode = (stored: Uint8Array) => {
      if (swap === undefined) return stored;
      if (block.length < stored.length) block = new Uint8Array(stored.length);
      const bytes = block.subarray(0, stored.length);
      bytes.set(stored);
      swap(bytes);
      return bytes;
    };
    return () => ({ encode });
  },
};
