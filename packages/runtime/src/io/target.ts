import { describe } from "../core/errors.js";
import { kindOf } from "../core/kinds.js";
import { replaceFile } from "./atomic-file.js";
import { type ByteSink, type FileLike, isFileLike, nameOf, resolveFile, writeAll } from "./files.js";
import type { InspectableFileCachedInputStream } from "./streams/file-cached-input-stream.js";
import type { FastOutputStream } from "./streams/output-stream.js";

/** What can be written: a path, a file URL, a file descriptor, or one of this package's writable streams. */
export type Target = FileLike | FastOutputStream | InspectableFileCachedInputStream;

function isOutputStream(value: unknown): value is Exclude<Target, FileLike> {
  return kindOf(value) === "output" || kindOf(value) === "cache";
}

/** Sends what `produce` writes to `target`. A path is replaced atomically; descriptors and streams stay open. */
export function writeTo(target: Target, produce: (write: ByteSink) => void): void {
  if (isOutputStream(target)) {
    produce((bytes) => target.write(bytes));
    return;
  }
  if (!isFileLike(target)) {
    const isStream = "write" in Object(target) || "getWriter" in Object(target);
    throw new TypeError(
      `A target must be a path, a file URL, a file descriptor or a fastutil output stream, not ${describe(target)}` +
        (isStream ? "; Node and web streams go to the write… functions" : ""),
    );
  }
  const file = resolveFile(target);
  if (typeof file === "number") produce((bytes) => writeAll(file, nameOf(file), bytes, null));
  else replaceFile(file, produce);
}
