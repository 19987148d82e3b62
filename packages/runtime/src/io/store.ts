// Writing values, in any format and to any target.

import { pipeline } from "node:stream/promises";
import { describe } from "../core/errors.js";
import { checkOptions } from "../core/options.js";
import { checkFlag } from "./checks.js";
import type { Format, TransferOptions } from "./format.js";
import type { FlatType } from "./layout.js";
import type { NodeWritable, WebWritable, WritableLike } from "./node-types.js";
import { Selection, TRANSFER_OPTIONS } from "./selection.js";
import { StoredBlocks } from "./stored-blocks.js";
import { type Target, writeTo } from "./target.js";

/** What can be stored: an array, a big array, a collection, or any iterable of values or of arrays. */
export type Values<T, A> = A | Iterable<T> | Iterable<A>;

/** The option of the calls that write to a Node or web stream. */
export interface EndOptions {
  /** Whether to end the stream and wait for it to finish, as `pipeline` does; `true` by default. */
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
  const encode = format.encoder(type, options);
  const blocks = new StoredBlocks(type, new Selection(options)).of(values);
  writeTo(target, (write) => {
    for (const block of blocks) write(encode(block));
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
  checkOptions(options, [...format.writeOptions, ...TRANSFER_OPTIONS, "end"]);
  const end = checkFlag("end", options.end ?? true);
  const encode = format.encoder(type, options);
  const cutter = new StoredBlocks(type, new Selection(options));
  const isAsync = Symbol.asyncIterator in Object(values);
  const blocks = isAsync ? asyncBlocks(cutter, values as AsyncIterable<unknown>) : cutter.of(values);
  async function* chunks(): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    // A copy, since the stream may keep a chunk for as long as it likes.
    for await (const block of blocks) yield new Uint8Array(encode(block));
  }
  if ("getWriter" in Object(stream)) await writeToWeb(chunks(), stream as WebWritable, end);
  else if ("write" in Object(stream) && "on" in stream) await pipeline(chunks(), stream as NodeWritable, { end });
  else throw new TypeError(`Expected a Node or web writable stream, not ${describe(stream)}`);
}

async function* asyncBlocks<T>(cutter: StoredBlocks<T>, items: AsyncIterable<unknown>): AsyncGenerator<Uint8Array> {
  if (cutter.done) return;
  for await (const item of items) {
    const ready = cutter.add(item);
    if (ready !== undefined) yield* ready;
    if (cutter.done) break;
  }
  yield* cutter.flush();
}

async function writeToWeb(chunks: AsyncIterable<Uint8Array<ArrayBuffer>>, stream: WebWritable, end: boolean) {
  const writer = stream.getWriter();
  try {
    for await (const chunk of chunks) await writer.write(chunk);
    if (end) await writer.close();
  } catch (error) {
    // The first error is the one to report.
    if (end) await writer.abort(error).catch(() => {});
    throw error;
  } finally {
    writer.releaseLock();
  }
}
