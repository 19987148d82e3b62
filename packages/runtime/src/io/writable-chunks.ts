import { finished, Transform } from "node:stream";
import { describe } from "../core/errors.js";
import type { NodeWritable, WebWritable, WritableLike } from "./node-types.js";

type Chunks = AsyncIterable<Uint8Array<ArrayBuffer>>;

/**
 * Writes chunks to a Node or web stream, no faster than it takes them. With `end`, it then ends the stream, or destroys
 * it after an error. The standard streams are left open either way.
 */
export function writeChunks(chunks: Chunks, stream: WritableLike, end: boolean): Promise<void> {
  if ("getWriter" in Object(stream)) return writeToWeb(chunks, stream as WebWritable, end);
  if (!("write" in Object(stream) && "on" in stream)) {
    throw new TypeError(`Expected a Node or web writable stream, not ${describe(stream)}`);
  }
  return writeToNode(chunks, stream as NodeWritable, end && stream !== process.stdout && stream !== process.stderr);
}

async function writeToWeb(chunks: Chunks, stream: WebWritable, end: boolean): Promise<void> {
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

/** Whether the stream finishes no write until the caller uncorks it, or reads from its other side. */
function waitsForCaller(stream: NodeWritable): boolean {
  const isBackedUp = stream instanceof Transform && stream.readableLength >= stream.readableHighWaterMark;
  return isBackedUp || stream.writableCorked > 0;
}

// `pipeline` does not serve: without `end` it waits for no write and leaves its listeners, and it hangs on an ended stream.
async function writeToNode(chunks: Chunks, stream: NodeWritable, end: boolean): Promise<void> {
  let failure: Error | null | undefined;
  let isOver = false;
  let isFull = stream.writableNeedDrain;
  let unconfirmed = 0;
  let wake = () => {};
  const until = async (isReady: () => boolean) => {
    while (!isOver && !isReady()) await new Promise<void>((resolve) => (wake = resolve));
  };
  const onWritten = (error?: Error | null) => {
    failure ??= error;
    unconfirmed--;
    wake();
  };
  const onDrain = () => {
    isFull = false;
    wake();
  };
  const checkOpen = () => {
    if (!failure && !isOver && !stream.writableEnded && !stream.destroyed) return;
    throw failure ?? stream.errored ?? new Error("Cannot write to the stream: it has been ended or destroyed");
  };
  const stopWatching = finished(stream, { readable: false }, (error) => {
    failure ??= error;
    isOver = true;
    wake();
  });
  stream.on("drain", onDrain);
  try {
    checkOpen();
    for await (const chunk of chunks) {
      await until(() => !isFull || !!failure);
      checkOpen();
      unconfirmed++;
      isFull = !stream.write(chunk, onWritten);
      await until(() => !isFull || !!failure);
    }
    if (end) stream.end();
    // Streams older than `writableLength` may never call back.
    const confirms = "writableLength" in stream && !waitsForCaller(stream);
    await until(() => !!failure || (!end && (unconfirmed === 0 || !confirms)));
    if (failure) throw failure;
  } catch (error) {
    if (end && !stream.writableEnded) stream.destroy?.(error as Error);
    // The error event comes after the failed write's callback, and would end the process if nothing listened.
    if (stream.errored) await until(() => false);
    throw error;
  } finally {
    stopWatching();
    stream.removeListener("drain", onDrain);
  }
}
