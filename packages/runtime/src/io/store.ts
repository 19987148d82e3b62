// Writing values, in any format and to any target.

import { describe } from "../core/errors.js";
import { checkOptions } from "../core/options.js";
import { checkFlag } from "./checks.js";
import type { Format, TransferOptions } from "./format.js";
import type { FlatType } from "./layout.js";
import type { WritableLike } from "./node-types.js";
import { abandon } from "./readable-chunks.js";
import { Selection, TRANSFER_OPTIONS } from "./selection.js";
import { StoredBlocks } from "./stored-blocks.js";
import { type Target, writeTo } from "./target.js";
import { writeChunks } from "./writable-chunks.js";

/** What can be stored: an array, a big array, a collection, or any iterable of values or of arrays. */
export type Values<T, A> = A | Iterable<T> | Iterable<A>;

/** The option of the calls that write to a Node or web stream. */
export interface EndOptions {
  /** Whether to end the stream and wait for it to finish; `true` by default. Standard output and error stay open. */
  readonly end?: boolean;
}

/** Writes values to a target. */
export function store<T, Options extends TransferOptions>(
  format: Format<never, Options>,
  type: FlatType<T>,
  values: unknown,
  target: Target,
  options: Options,
): void {
  checkOptions(options, [...format.writeOptions, ...TRANSFER_OPTIONS]);
  if (typeof values === "string") {
    throw new TypeError(`Expected the values first and the target second, but the values are ${describe(values)}`);
  }
  const newEncoder = format.encoder(type, options);
  const cutter = new StoredBlocks(type, new Selection(options));
  const blocks = cutter.of(values);
  const encoder = newEncoder(cutter.count);
  writeTo(target, (write) => {
    for (const block of blocks) write(encoder.encode(block));
    for (const bytes of encoder.finish?.() ?? []) write(bytes);
  });
}

/** Writes values to a Node or web stream, no faster than it takes them. */
export async function write<T, Options extends TransferOptions>(
  format: Format<never, Options>,
  type: FlatType<T>,
  values: unknown,
  stream: WritableLike,
  options: Options & EndOptions,
): Promise<void> {
  const isAsync = Symbol.asyncIterator in Object(values);
  let isUnread = isAsync;
  async function* asyncBlocks(cutter: StoredBlocks<T>): AsyncGenerator<Uint8Array> {
    if (cutter.done) return;
    isUnread = false;
    for await (const item of values as AsyncIterable<unknown>) {
      const ready = cutter.add(item);
      if (ready !== undefined) yield* ready;
      if (cutter.done) break;
    }
    yield* cutter.flush();
  }
  // The checks are in here so that they fail the stream like any other error, and leave no descriptor open.
  async function* chunks(): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    checkOptions(options, [...format.writeOptions, ...TRANSFER_OPTIONS, "end"]);
    checkFlag("end", options.end ?? true);
    const newEncoder = format.encoder(type, options);
    const cutter = new StoredBlocks(type, new Selection(options));
    const blocks = isAsync ? asyncBlocks(cutter) : cutter.of(values);
    const encoder = newEncoder(cutter.count);
    // Copies, since the stream may keep a chunk for as long as it likes.
    for await (const block of blocks) yield new Uint8Array(encoder.encode(block));
    for (const bytes of encoder.finish?.() ?? []) yield new Uint8Array(bytes);
  }
  try {
    await writeChunks(chunks(), stream, options?.end !== false);
  } finally {
    if (isUnread) await abandon(values);
  }
}
