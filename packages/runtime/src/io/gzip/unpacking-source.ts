// The gzip envelope of RFC 1952, read as a source.

import { crc32 } from "node:zlib";
import { checkLimit, dataViewOf } from "../checks.js";
import { FormatError } from "../format-error.js";
import { GZIP_SIGNATURE, startsWith } from "../signatures.js";
import type { ByteSource } from "../source.js";
import { INPUT_BYTES, Inflater } from "./inflater.js";

/** The option of the calls that read gzipped sources. */
export interface GzipOptions {
  /**
   * The most bytes that a gzipped source may unpack to. By default a load into new arrays takes 1 GiB, or 100 times the
   * packed bytes if that is more, and the calls that need no more memory for more data take any amount.
   */
  readonly maxUnpackedBytes?: number;
}

/** The names of those options. */
export const GZIP_OPTIONS = ["maxUnpackedBytes"] as const;

/** How many bytes may have been unpacked from so many packed ones. */
type UnpackLimit = (packed: number) => number;

/** Numbers shrink by a factor of 2 to 10, and a file made to exhaust memory by 1,000. */
const DEFAULT_UNPACK_LIMIT: UnpackLimit = (packed) => Math.max(2 ** 30, 100 * packed);

const DEFLATE = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED_FLAGS = 0xe0;
const FIXED_HEADER_BYTES = 10;
const TRAILER_BYTES = 8;

/** The length of the header that `bytes` start with, or `Infinity` if they do not hold all of it. */
function headerLength(bytes: Uint8Array): number {
  const flags = bytes[3]!;
  let length = FIXED_HEADER_BYTES;
  if (flags & HAS_EXTRA) length += 2 + (bytes[length]! | (bytes[length + 1]! << 8));
  if (flags & HAS_NAME) length = bytes.indexOf(0, length) + 1 || Infinity;
  if (flags & HAS_COMMENT) length = bytes.indexOf(0, length) + 1 || Infinity;
  if (flags & HAS_CHECKSUM) length += 2;
  return length <= bytes.length ? length : Infinity;
}

/** Unpacks one gzip member after another, as files that were joined and those of bgzip have them. */
class GzipReader {
  /** How many bytes have been handed out. */
  position = 0;
  readonly #source: ByteSource;
  readonly #start: number;
  readonly #limit: UnpackLimit;
  readonly #inflater = new Inflater((problem) => this.#damaged(problem));
  /** What was read to recognize the format, and is not yet in the inflater. */
  #head: Uint8Array;
  #ready: Uint8Array = new Uint8Array(0);
  #inMember = false;
  #checksum = 0;
  #memberBytes = 0;

  constructor(source: ByteSource, head: Uint8Array, limit: UnpackLimit) {
    this.#source = source;
    this.#start = source.position - head.length;
    this.#head = head;
    this.#limit = limit;
  }

  read(into: Uint8Array): number {
    while (this.#ready.length === 0) {
      if (!this.#inMember ? this.#readHeader() : this.#inflater.ended ? this.#readTrailer() : this.#inflate()) continue;
      const count = this.#inflater.supply((room) => this.#readPacked(room));
      if (count < 0 && (this.#inMember || this.#inflater.unread.length > 0)) {
        throw this.#error("the gzip stream is cut short", this.#source.position);
      }
      if (count <= 0) return count;
    }
    const bytes = this.#ready.subarray(0, into.length);
    into.set(bytes);
    this.#ready = this.#ready.subarray(bytes.length);
    this.position += bytes.length;
    return bytes.length;
  }

  #readPacked(room: Uint8Array): number {
    const head = this.#head.subarray(0, room.length);
    if (head.length === 0) return this.#source.read(room);
    room.set(head);
    this.#head = this.#head.subarray(head.length);
    return head.length;
  }

  /** Like the other two steps, it tells whether it had the input to get any further. */
  #readHeader(): boolean {
    const inflater = this.#inflater;
    // Tapes and some archivers pad a file with zeros.
    const padding = inflater.unread.findIndex((byte) => byte !== 0);
    inflater.skip(padding < 0 ? inflater.unread.length : padding);
    const bytes = inflater.unread;
    if (!startsWith(bytes, GZIP_SIGNATURE.slice(0, bytes.length)))
      throw this.#error("other data follows the gzip stream");
    const length = headerLength(bytes);
    if (length === Infinity) {
      if (bytes.length === INPUT_BYTES) throw this.#error(`the gzip header is over ${INPUT_BYTES} bytes long`);
      return false;
    }
    if (bytes[2] !== DEFLATE || bytes[3]! & RESERVED_FLAGS) throw this.#damaged("its header is not valid");
    inflater.skip(length);
    inflater.begin();
    this.#inMember = true;
    this.#checksum = this.#memberBytes = 0;
    return true;
  }

  #inflate(): boolean {
    const bytes = this.#inflater.inflate();
    if (bytes.length === 0) return this.#inflater.ended;
    const limit = this.#limit(this.#offset - this.#start);
    if (this.position + bytes.length > limit) {
      throw this.#error(
        `the gzip stream unpacks to over ${limit} bytes; to allow that, pass a larger { maxUnpackedBytes }`,
      );
    }
    this.#checksum = crc32(bytes, this.#checksum);
    this.#memberBytes += bytes.length;
    this.#ready = bytes;
    return true;
  }

  #readTrailer(): boolean {
    const trailer = dataViewOf(this.#inflater.unread);
    if (trailer.byteLength < TRAILER_BYTES) return false;
    if (trailer.getUint32(0, true) !== this.#checksum) throw this.#damaged("its checksum does not match");
    if (trailer.getUint32(4, true) !== this.#memberBytes % 2 ** 32) throw this.#damaged("its length does not match");
    this.#inflater.skip(TRAILER_BYTES);
    this.#inMember = false;
    return true;
  }

  /** The place in the packed source that has been reached. */
  get #offset(): number {
    return this.#source.position - this.#head.length - this.#inflater.unread.length;
  }

  #damaged(problem: string): FormatError {
    return this.#error(`the gzip stream is damaged: ${problem}`);
  }

  #error(problem: string, offset = this.#offset): FormatError {
    return new FormatError(problem, { file: this.#source.name, offset });
  }
}

/** Gives a source as it is, or unpacked if its first read shows that it is gzipped. That read must be of several bytes. */
class UnpackingSource implements ByteSource {
  readonly name: string;
  readonly #source: ByteSource;
  readonly #limit: UnpackLimit;
  #isKnown = false;
  /** Whether all that has come so far is the first byte of the signature. */
  #holdsByte = false;
  #gzip: GzipReader | undefined;

  constructor(source: ByteSource, limit: UnpackLimit) {
    this.name = source.name;
    this.#source = source;
    this.#limit = limit;
  }

  get position(): number {
    return (this.#gzip ?? this.#source).position;
  }

  get owned(): boolean {
    return this.#gzip !== undefined || this.#source.owned;
  }

  get rewindable(): boolean {
    return this.#isPlain && this.#source.rewindable;
  }

  expected(): number {
    return this.#isPlain ? this.#source.expected() : 0;
  }

  read(into: Uint8Array): number {
    while (!this.#isKnown) {
      const held = Number(this.#holdsByte);
      into.fill(GZIP_SIGNATURE[0]!, 0, held);
      const count = this.#source.read(into.subarray(held));
      if (count === 0) return 0;
      const head = into.subarray(0, held + Math.max(count, 0));
      this.#holdsByte = count === 1 && held === 0 && head[0] === GZIP_SIGNATURE[0];
      this.#isKnown = !this.#holdsByte;
      if (startsWith(head, GZIP_SIGNATURE))
        this.#gzip = new GzipReader(this.#source, new Uint8Array(head), this.#limit);
      else if (this.#isKnown) return head.length || -1;
    }
    return (this.#gzip ?? this.#source).read(into);
  }

  seek(count: number): number {
    return this.#isPlain ? this.#source.seek(count) : 0;
  }

  unread(count: number): void {
    if (this.#isPlain) this.#source.unread(count);
  }

  close(): void {
    this.#source.close();
  }

  get #isPlain(): boolean {
    return this.#isKnown && this.#gzip === undefined;
  }
}

/** Checks the options, and gives what unpacks a source if need be. `keepsAll` is for a call whose memory grows with the data. */
export function unpacker({ maxUnpackedBytes }: GzipOptions, keepsAll: boolean): (source: ByteSource) => ByteSource {
  const most = checkLimit("maxUnpackedBytes", maxUnpackedBytes);
  const limit = keepsAll && maxUnpackedBytes === undefined ? DEFAULT_UNPACK_LIMIT : () => most;
  return (source) => new UnpackingSource(source, limit);
}
