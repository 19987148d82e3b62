import { describe } from "../core/errors.js";
import { byteRange, isBytes } from "./checks.js";
import type { ReadableLike, WebReadable } from "./node-types.js";

/** The name of a Node or web stream in messages: the path of a file stream, or `<stream>`. */
export function streamName(stream: unknown): string {
  const path = (stream as { path?: unknown } | undefined)?.path;
  return typeof path === "string" ? path : "<stream>";
}

function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === "function";
}

/** Whether this is an interface of `node:readline`, whose strings are lines that have lost their ends. */
function givesLines(stream: unknown): boolean {
  return hasMethod(stream, "question");
}

/** The chunks of a Node or web stream. Leaving the loop early destroys or cancels the stream. */
export async function* readableChunks(stream: ReadableLike, allowText = false): AsyncGenerator<Uint8Array> {
  const lineEnd = givesLines(stream) ? "\n" : "";
  for await (const chunk of asAsyncIterable(stream)) {
    if (isBytes(chunk)) yield byteRange(chunk);
    else if (allowText && typeof chunk === "string") yield Buffer.from(chunk + lineEnd);
    else {
      const advice = typeof chunk === "string" ? "; do not set an encoding on the stream" : "";
      throw new TypeError(`The stream must give Uint8Array chunks, not ${describe(chunk)}${advice}`);
    }
  }
}

/** Lets go of a stream that will not be read after all, as leaving a loop over it would. */
export async function abandon(stream: unknown): Promise<void> {
  try {
    // A request shares its socket with the response, which has still to be sent.
    if (typeof (stream as { method?: unknown }).method === "string") return;
    if (hasMethod(stream, "on") && hasMethod(stream, "destroy")) {
      stream.on("error", () => {});
      stream.destroy();
    } else if (hasMethod(stream, "cancel")) await stream.cancel();
    else if (hasMethod(stream, "return")) await stream.return();
  } catch {
    // Nobody wants its content, and the caller may have an error of its own to report.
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
