import { isUint8Array } from "node:util/types";
import { describe } from "../core/errors.js";
import type { ReadableLike, WebReadable } from "./node-types.js";

/** The name of a Node or web stream in messages: the path of a file stream, or `<stream>`. */
export function streamName(stream: unknown): string {
  const path = (stream as { path?: unknown } | undefined)?.path;
  return typeof path === "string" ? path : "<stream>";
}

/** The chunks of a Node or web stream. Leaving the loop early destroys or cancels the stream. */
export async function* readableChunks(stream: ReadableLike, allowText = false): AsyncGenerator<Uint8Array> {
  for await (const chunk of asAsyncIterable(stream)) {
    if (isUint8Array(chunk)) yield chunk;
    else if (allowText && typeof chunk === "string") yield Buffer.from(chunk);
    else {
      const advice = typeof chunk === "string" ? "; do not set an encoding on the stream" : "";
      throw new TypeError(`The stream must give Uint8Array chunks, not ${describe(chunk)}${advice}`);
    }
  }
}

function asAsyncIterable(stream: ReadableLike): AsyncIterable<unknown> {
  if (typeof stream === "object" && stream !== null) {
    if (Symbol.asyncIterator in stream) return stream;
    if (typeof stream.getReader === "function") return webChunks(stream);
  }
  throw new TypeError(`Expected a Node or web readable stream, not ${describe(stream)}`);
}

async function* webChunks(stream: WebReadable): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().finally(() => reader.releaseLock());
  }
}
