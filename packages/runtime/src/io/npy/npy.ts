import { describe } from "../../core/errors.js";
import { BINARY, BinaryDecoder } from "../binary.js";
import { type ByteOrder, checkFlag, isLittleEndian } from "../checks.js";
import type { Decoder, Encoder, Format, TransferOptions } from "../format.js";
import { FormatError } from "../format-error.js";
import { type GzipOptions, unpacker } from "../gzip/unpacking-source.js";
import { type FlatType, fromFile, LITTLE_ENDIAN, swapWords } from "../layout.js";
import { type ByteSource, openSource, type Source } from "../source.js";
import { byteOrderAs, conversion, descrOf, elementAt, type Kind, type Scalar, scalarOf } from "./dtypes.js";
import {
  countOf,
  type Header,
  HeaderReader,
  headerBytes,
  isShape,
  MAX_DIMENSIONS,
  type NpyInfo,
  showShape,
} from "./header.js";

/** Options of the `NpyIO` calls that read. */
export interface NpyReadOptions extends TransferOptions, GzipOptions {}

/** Options of the `NpyIO` calls that write. */
export interface NpyWriteOptions extends TransferOptions {
  /** The length of each dimension, which together must account for every value. By default there is one dimension. */
  readonly shape?: readonly number[];
  /** Whether the first index changes fastest among the values as they are given, rather than the last. */
  readonly fortranOrder?: boolean;
  /** `"little"` (the default, and NumPy's on common machines) or `"big"`. */
  readonly byteOrder?: ByteOrder;
}

/** How many elements are converted at a time: few enough for all their forms to stay in the cache. */
const CONVERSION_LENGTH = 2 ** 13;

/** Reads elements of another dtype, each of which must have an equal in the type. */
function convertingDecoder(source: ByteSource, type: FlatType, scalar: Scalar, dtype: string): Decoder {
  const elements = new BinaryDecoder(source, { name: dtype, bytes: scalar.bytes }, undefined, true);
  const convert = conversion(scalar, type.layout[0]!.kind as Kind, CONVERSION_LENGTH);
  const block = new Uint8Array(CONVERSION_LENGTH * scalar.bytes);
  const start = source.position;
  let index = 0;
  return {
    expected: () => elements.expected(),
    read(into) {
      const count = elements.read(block.subarray(0, (into.length / type.bytes) * scalar.bytes));
      if (count <= 0) return count;
      const bytes = block.subarray(0, count * scalar.bytes);
      if (scalar.bytes > 1 && scalar.littleEndian !== LITTLE_ENDIAN) swapWords(bytes, scalar.bytes);
      const kept = convert(bytes, into.subarray(0, count * type.bytes));
      index += kept;
      if (kept === count) return count;
      const problem = `element ${index}, ${elementAt(scalar, bytes, kept)}, would change as ${type.name}`;
      const advice = `the dtype is ${describe(dtype)}, so load the file as a type stored as ${scalar.kind.replace("float16", "float32")}`;
      throw new FormatError(`${problem}; ${advice}`, { file: source.name, offset: start + index * scalar.bytes });
    },
    seek(count) {
      const skipped = elements.seek(count);
      index += skipped;
      return skipped;
    },
    release() {},
  };
}

class NpyDecoder implements Decoder {
  readonly #source: ByteSource;
  readonly #type: FlatType;
  readonly #headerReader: HeaderReader;
  #shape: readonly number[] = [];
  /** Made once the header has come. */
  #elements: Decoder | undefined;
  #left = 0;

  constructor(source: ByteSource, type: FlatType) {
    this.#source = source;
    this.#type = type;
    this.#headerReader = new HeaderReader(source);
    this.#open();
  }

  /** The shape is believed only as far as the source has bytes for it. */
  expected(): number {
    return Math.min(this.#left, this.#elements?.expected() ?? 0);
  }

  read(into: Uint8Array): number {
    const elements = this.#elements ?? this.#open();
    if (elements === undefined) return 0;
    if (this.#left === 0) return this.#checkEnd();
    const count = elements.read(into.subarray(0, this.#left * this.#type.bytes));
    if (count < 0) throw this.#falseShape(`the data ends after ${countOf(this.#shape) - this.#left}`);
    this.#left -= count;
    // A caller whose array is now full does not read again, and a gzip stream has its checksum at the end.
    if (this.#left === 0) this.#checkEnd();
    return count;
  }

  seek(count: number): number {
    const skipped = this.#elements?.seek(Math.min(count, this.#left)) ?? 0;
    this.#left -= skipped;
    return skipped;
  }

  release(): void {}

  #open(): Decoder | undefined {
    const header = this.#headerReader.read();
    if (header === undefined) return undefined;
    const elements = this.#decoderFor(header);
    this.#shape = header.shape;
    this.#left = countOf(header.shape);
    // The files of /proc claim to be empty.
    const present = elements.expected();
    if (this.#source.rewindable && present > 0 && present < this.#left) {
      throw this.#falseShape(`the data ends after ${present}`, this.#source.expected());
    }
    this.#elements = elements;
    return elements;
  }

  #decoderFor({ descr, dtype }: Header): Decoder {
    const type = this.#type;
    const littleEndian = byteOrderAs(type, descr);
    if (littleEndian !== undefined) return new BinaryDecoder(this.#source, type, fromFile(type, littleEndian), true);
    const scalar = scalarOf(descr);
    const isStruct = type.layout[0]!.name !== "";
    if (scalar !== undefined && !isStruct) return convertingDecoder(this.#source, type, scalar, dtype);
    const reason = /(?:^|')[<>|=]?O\d*(?:'\)|$)/.test(dtype)
      ? "it holds pickled Python objects, which are never loaded; save an array of numbers"
      : `expected ${isStruct ? descrOf(type, true) : "booleans, integers or floats of at most 64 bits"}`;
    throw this.#headerReader.error(`cannot read the dtype ${describe(dtype)} as ${type.name}: ${reason}`);
  }

  /** Gives -1, or 0 if there is no telling yet. The owner of a descriptor or stream may have more arrays to read from it. */
  #checkEnd(): number {
    const count = this.#source.owned ? this.#source.read(new Uint8Array(1)) : -1;
    if (count <= 0) return count;
    throw this.#falseShape(
      "other data follows them; to read several arrays from one file, pass a descriptor or a stream",
      -1,
    );
  }

  #falseShape(fact: string, ahead = 0): FormatError {
    const problem = `the shape ${showShape(this.#shape)} has ${countOf(this.#shape)} elements, but ${fact}`;
    return new FormatError(problem, { file: this.#source.name, offset: this.#source.position + ahead });
  }
}

/** Puts a header before the elements, and holds them back while their number is unknown. `headerFor` refuses a wrong one. */
function withHeader(
  elements: Encoder,
  type: FlatType,
  count: number | undefined,
  headerFor: (count: number) => Uint8Array,
): Encoder {
  const held = count === undefined ? [] : [headerFor(count)];
  let done = 0;
  return {
    encode(stored) {
      const bytes = elements.encode(stored);
      done += stored.length / type.bytes;
      if (count === undefined) {
        held.push(new Uint8Array(bytes));
        return bytes.subarray(0, 0);
      }
      // An endless iterable must not be written to its end.
      if (done > count) headerFor(done);
      return held.length === 0 ? bytes : Buffer.concat([held.pop()!, bytes]);
    },
    finish() {
      const header = headerFor(done);
      return count === undefined ? [header, ...held] : held;
    },
  };
}

/** NumPy's file of one array. */
export const NPY: Format<NpyReadOptions, NpyWriteOptions> = {
  readOptions: [],
  writeOptions: ["shape", "fortranOrder", "byteOrder"],
  textual: false,
  gzip: true,

  decoder: (type) => (source) => new NpyDecoder(source, type),

  encoder(type, { shape, fortranOrder = false, byteOrder = "little" }) {
    if (shape !== undefined && !isShape(shape)) {
      const Failure = Array.isArray(shape) ? RangeError : TypeError;
      throw new Failure(`shape must be an array of at most ${MAX_DIMENSIONS} lengths, each an integer of at least 0`);
    }
    checkFlag("fortranOrder", fortranOrder);
    const descr = descrOf(type, isLittleEndian(byteOrder));
    const newEncoder = BINARY.encoder(type, { byteOrder });
    const headerFor = (count: number) => {
      if (shape === undefined || countOf(shape) === count) return headerBytes(descr, shape ?? [count], fortranOrder);
      throw new RangeError(
        `The shape ${showShape(shape)} has ${countOf(shape)} elements, but ${count} values were given`,
      );
    };
    return (count) => withHeader(newEncoder(count), type, count ?? (shape && countOf(shape)), headerFor);
  },
};

/** Reads the header of a `.npy` file, which may be gzipped. A stream that can move is left where it was. */
export function npyInfo(source: Source): NpyInfo {
  const bytes = openSource(source);
  const start = bytes.position;
  try {
    const { dtype, shape, fortranOrder } = new HeaderReader(unpacker({}, false)(bytes)).read()!;
    if (bytes.rewindable) bytes.unread(bytes.position - start);
    return { dtype, shape, fortranOrder };
  } finally {
    bytes.close();
  }
}
