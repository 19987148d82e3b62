import { checkOptions } from "../../core/options.js";
import { type Bytes, byteRange, bytesOf } from "../checks.js";
import type { ReadableLike } from "../node-types.js";
import { readableChunks } from "../readable-chunks.js";
import { openSource, readFully, type Source } from "../source.js";
import { ByteWindow } from "./byte-window.js";
import { FastInputStream, type StreamOptions } from "./input-stream.js";

/** Slices are allocated at this size at most, far below any engine's limit on one array. */
const SLICE_BYTES = 2 ** 27;
const FIRST_SLICE_BYTES = 2 ** 12;

class SliceWindow extends ByteWindow {
  readonly name = "<bytes>";
  readonly slices: readonly Uint8Array[];
  /** The position of each slice, and then the length of the stream. */
  private readonly starts = [0];

  constructor(source: Source | Bytes | readonly Bytes[], options: StreamOptions) {
    checkOptions(options, ["byteOrder"]);
    super(options.byteOrder);
    this.slices = slicesOf(source).filter((slice) => slice.length > 0);
    for (const slice of this.slices) this.starts.push(this.length + slice.length);
  }

  get length(): number {
    return this.starts.at(-1)!;
  }

  protected fill(count: number): void {
    const { position, slices, starts } = this;
    if (position === this.length) return;
    let index = this.sliceAt(position);
    if (position + count <= starts[index + 1]!) {
      this.show(slices[index]!, starts[index]!, starts[index + 1]! - starts[index]!);
      return;
    }
    // A value that straddles slices is read from a copy of its bytes.
    const seam = new Uint8Array(Math.min(count, this.length - position));
    for (let done = 0; done < seam.length; index++) {
      const length = Math.min(seam.length - done, starts[index + 1]! - position - done);
      seam.set(bytesOf(slices[index]!, position + done - starts[index]!, length), done);
      done += length;
    }
    this.show(seam, position, seam.length);
  }

  private sliceAt(position: number): number {
    let low = 0;
    let high = this.slices.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle]! <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** An input stream over several byte arrays in memory, so that it can be larger than any one array. */
export class FastMultiByteArrayInputStream extends FastInputStream {
  /** What errors call this stream. */
  readonly name = "<bytes>";
  readonly #window: SliceWindow;

  /** Reads a list of byte arrays, or one, without copying. Any other source is loaded into memory to its end. */
  constructor(source: Source | readonly Uint8Array[], options?: StreamOptions);
  /** Reads signed bytes, such as a big array of Byte, without copying. */
  constructor(source: Int8Array | readonly (Int8Array | Uint8Array)[], options?: StreamOptions);
  constructor(source: Source | Bytes | readonly Bytes[], options: StreamOptions = {}) {
    const window = new SliceWindow(source, options);
    super(window);
    this.#window = window;
  }

  /** Collects a Node or web stream in memory. */
  static async fromReadable(stream: ReadableLike, options?: StreamOptions): Promise<FastMultiByteArrayInputStream> {
    const slices: Uint8Array[] = [];
    // Each chunk is copied, since a stream may reuse its memory.
    for await (const chunk of readableChunks(stream)) slices.push(new Uint8Array(chunk));
    return new FastMultiByteArrayInputStream(slices, options);
  }

  /** The number of bytes in the stream. */
  get length(): number {
    return this.#window.length;
  }

  /** A stream over the same memory, with a position of its own that starts at 0. */
  copy(): FastMultiByteArrayInputStream {
    const { slices, littleEndian } = this.#window;
    return new FastMultiByteArrayInputStream(slices, { byteOrder: littleEndian ? "little" : "big" });
  }
}

function slicesOf(source: Source | Bytes | readonly Bytes[]): Uint8Array[] {
  if (Array.isArray(source)) return source.map((slice) => byteRange(slice));
  if (ArrayBuffer.isView(source)) return [byteRange(source)];
  const input = openSource(source as Source);
  try {
    const slices: Uint8Array[] = [];
    for (let unmeasured = FIRST_SLICE_BYTES; ; ) {
      const expected = input.expected();
      if (expected === 0) unmeasured *= 2;
      const slice = new Uint8Array(Math.min(expected || unmeasured, SLICE_BYTES));
      const count = readFully(input, slice);
      if (count < slice.length) return [...slices, slice.slice(0, count)];
      slices.push(slice);
    }
  } finally {
    input.close();
  }
}
