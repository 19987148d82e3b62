// Reading values, in any format and from any source.

import { describe } from "../core/errors.js";
import { checkOptions } from "../core/options.js";
import { MAX_FLAT_LENGTH } from "../core/storage.js";
import { checkAttached, checkInteger } from "./checks.js";
import type { Decoder, Format, TransferOptions } from "./format.js";
import { GZIP_OPTIONS, type GzipOptions, unpacker } from "./gzip/unpacking-source.js";
import { blockLength, copyElements, elementBytes, type FlatType, isStore, STEP_BYTES } from "./layout.js";
import type { ReadableLike } from "./node-types.js";
import { Pieces } from "./pieces.js";
import { abandon, readableChunks, streamName } from "./readable-chunks.js";
import { Selection, TRANSFER_OPTIONS } from "./selection.js";
import { type ByteSource, checkSource, FedSource, openSource, type Source } from "./source.js";

/** The option of the calls that load into an array. */
export interface IntoOptions {
  /** The index in the array at which to start. */
  readonly offset?: number;
}

/** When the count is unknown, values are gathered in pieces of at least this length. */
const LEAST_PIECE_LENGTH = 2 ** 8;

/** The selected values of one open source. */
class Input {
  readonly name: string;
  private readonly type: FlatType;
  private readonly decoder: Decoder;
  private readonly selection: Selection;
  /** Set at the end, since a terminal can be read again after it. */
  private ended = false;

  constructor(name: string, type: FlatType, decoder: Decoder, selection: Selection) {
    this.name = name;
    this.type = type;
    this.decoder = decoder;
    this.selection = selection;
    this.noteTotal();
  }

  /** Prepares to read everything: with the count known, the values need not be gathered in pieces and copied. */
  survey(): void {
    if (this.selection.left === Infinity) this.decoder.survey?.();
    this.noteTotal();
  }

  /** Whether there is certainly nothing more to read. */
  get done(): boolean {
    return this.ended || (this.selection.left === 0 && this.selection.toSkip === 0);
  }

  /** How many values seem to be left; 0 if there is no telling. */
  expected(): number {
    return this.selection.of(this.decoder.expected());
  }

  /** Reads at most `room` values into a store, and returns how many: none only at the end or if there are none yet. */
  read(store: ArrayBufferView, at: number, room: number): number {
    const { selection, type } = this;
    if (selection.toSkip > 0) this.skip();
    if (this.done || selection.toSkip > 0) return 0;
    const length = Math.min(room, selection.left, Math.ceil(STEP_BYTES / type.bytes));
    const count = this.decode(elementBytes(type, store, at, length));
    if (count > 0) selection.advance(count);
    return count;
  }

  /** Reads until `room` values have come or there are no more. */
  fill(store: ArrayBufferView, at: number, room: number): number {
    let filled = 0;
    for (let count = 1; count > 0 && filled < room; filled += count)
      count = this.read(store, at + filled, room - filled);
    return filled;
  }

  /** Reads up to `limit` values into a store of just their size. */
  collect(limit: number): ArrayBufferView {
    const pieces = new Pieces(this.type);
    while (pieces.length < limit && !this.done) {
      pieces.grow(Math.min(limit - pieces.length, this.expected() || Math.max(pieces.guess, LEAST_PIECE_LENGTH)));
      pieces.add((store, at) => this.fill(store, at, pieces.room));
    }
    return pieces.join();
  }

  /** Leaves the source just after the last value taken, where it allows that. */
  release(): void {
    this.decoder.release();
  }

  private noteTotal(): void {
    const available = this.decoder.expected();
    if (available > 0) this.selection.expect(available);
  }

  private skip(): void {
    const { selection, type } = this;
    selection.toSkip -= this.decoder.seek(selection.toSkip);
    const dropped = type.newStore(Math.min(selection.toSkip, blockLength(type)));
    for (let count = 1; count > 0 && selection.toSkip > 0 && !this.ended; selection.toSkip -= count) {
      count = this.decode(elementBytes(type, dropped, 0, Math.min(selection.toSkip, blockLength(type))));
    }
  }

  private decode(into: Uint8Array): number {
    const count = this.decoder.read(into);
    this.ended = count < 0;
    return Math.max(count, 0);
  }
}

/** The reading calls of one format for one type. Generated code names them after the type. */
export class Loader<T, A, Options extends TransferOptions> {
  private readonly format: Format<Options, never>;
  private readonly type: FlatType<T, A>;

  constructor(format: Format<Options, never>, type: FlatType<T, A>) {
    this.format = format;
    this.type = type;
  }

  load(source: Source, options: Options): A {
    const { type } = this;
    return this.using(source, this.prepare(options, { keepsAll: true }), (input) => {
      const tooMany = () =>
        new RangeError(
          `${input.name} holds more than the ${MAX_FLAT_LENGTH} values of one array; load it as a big array, or in parts`,
        );
      input.survey();
      if (input.expected() > MAX_FLAT_LENGTH) throw tooMany();
      const store = input.collect(MAX_FLAT_LENGTH);
      if (input.collect(1).byteLength > 0) throw tooMany();
      return type.unpack(store, store.byteLength / type.bytes);
    });
  }

  loadBig(source: Source, options: Options, segmentLength: number): ArrayBufferView[] {
    return this.using(source, this.prepare(options, { keepsAll: true }), (input) => {
      const segments: ArrayBufferView[] = [];
      input.survey();
      while (!input.done) segments.push(input.collect(segmentLength));
      return segments.filter((segment) => segment.byteLength > 0);
    });
  }

  loadInto(
    source: Source,
    array: ArrayBufferView | readonly ArrayBufferView[],
    options: Options & IntoOptions,
  ): number {
    const { type } = this;
    const open = this.prepare(options, { extra: ["offset"] });
    const segments: readonly unknown[] = Array.isArray(array) ? array : [array];
    const lengths = segments.map((segment) => {
      if (!isStore(type, segment)) {
        const expected = `${type.empty.constructor.name}, or a big array of them`;
        throw new TypeError(`${type.name} values load into one ${expected}, not ${describe(segment)}`);
      }
      checkAttached(segment);
      return segment.byteLength / type.bytes;
    });
    const capacity = lengths.reduce((sum, length) => sum + length, 0);
    let offset = checkInteger("offset", options.offset ?? 0, 0, capacity);
    const room = capacity - offset;
    return this.using(
      source,
      (bytes) => open(bytes, room),
      (input) => {
        let loaded = 0;
        for (const [index, length] of lengths.entries()) {
          if (offset < length) loaded += input.fill(segments[index] as ArrayBufferView, offset, length - offset);
          offset = Math.max(0, offset - length);
        }
        return loaded;
      },
    );
  }

  iterable(source: Source, options: Options): Iterable<T> {
    const { type } = this;
    const open = this.prepare(options);
    checkSource(source);
    return {
      *[Symbol.iterator]() {
        const bytes = openSource(source);
        try {
          const input = open(bytes);
          const room = blockLength(type);
          const store = type.newStore(room);
          while (!input.done) {
            const count = input.read(store, 0, room);
            for (let i = 0; i < count; i++) yield type.read(store, i);
          }
          input.release();
        } finally {
          bytes.close();
        }
      },
    };
  }

  read(stream: ReadableLike, options: Options): AsyncGenerator<A, void, undefined> {
    const arrays = this.arraysOf(stream, options);
    // A generator that is closed before it has started runs none of its code, and would leave the stream open.
    void arrays.next();
    return arrays as AsyncGenerator<A, void, undefined>;
  }

  /** Gives `undefined` first, for `read` to take, and then the arrays. */
  private async *arraysOf(stream: ReadableLike, options: Options): AsyncGenerator<A | undefined, void, undefined> {
    const { type } = this;
    const source = new FedSource(streamName(stream));
    let input: Input | undefined;
    try {
      yield undefined;
      const opened = this.prepare(options)(source);
      if (opened.done) return;
      input = opened;
    } finally {
      if (input === undefined) await abandon(stream);
    }
    const room = blockLength(type);
    const block = type.newStore(room);
    function* drain(input: Input, chunk: Uint8Array | undefined): Generator<A> {
      source.feed(chunk);
      for (let count = input.read(block, 0, room); count > 0; count = input.read(block, 0, room)) {
        const store = type.newStore(count);
        copyElements(type, block, store, 0, count);
        yield type.unpack(store, count);
      }
    }
    for await (const chunk of readableChunks(stream, this.format.textual)) {
      yield* drain(input, chunk);
      if (input.done) return;
    }
    yield* drain(input, undefined);
  }

  /** Checks the options, and gives what starts one pass over a source. `keepsAll` is for a load into new arrays. */
  private prepare(options: Options, { keepsAll = false, extra = [] as string[] } = {}) {
    const { format, type } = this;
    checkOptions(options, [...format.readOptions, ...(format.gzip ? GZIP_OPTIONS : []), ...TRANSFER_OPTIONS, ...extra]);
    const settings: Options & GzipOptions = { ...options };
    const newDecoder = format.decoder(type, settings);
    const unpack = format.gzip ? unpacker(settings, keepsAll) : (source: ByteSource) => source;
    const { left } = new Selection(settings);
    return (source: ByteSource, room = Infinity) =>
      new Input(
        source.name,
        type,
        newDecoder(unpack(source)),
        new Selection({ ...settings, count: Math.min(left, room) }),
      );
  }

  private using<R>(source: Source, open: (source: ByteSource) => Input, use: (input: Input) => R): R {
    const bytes = openSource(source);
    try {
      const input = open(bytes);
      const result = use(input);
      input.release();
      return result;
    } finally {
      bytes.close();
    }
  }
}
