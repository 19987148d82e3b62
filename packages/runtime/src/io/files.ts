import { fstatSync, fsyncSync, readSync, writeSync } from "node:fs";
import { isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "../core/errors.js";
import { isInstance } from "../core/kinds.js";
import { checkInteger } from "./checks.js";
import type { FileUrl } from "./node-types.js";

/** A path, a `file:` URL or an open file descriptor. */
export type FileLike = string | FileUrl | number;

/** Takes bytes, and is done with them when it returns. */
export type ByteSink = (bytes: Uint8Array) => void;

/** Node takes the length of a read or write as a 32-bit signed integer. */
const MAX_TRANSFER = 2 ** 30;
/** POSIX has a pipe take this many bytes whole or not at all. */
const ATOMIC_TRANSFER = 512;
const LONGEST_PAUSE_MS = 16;

/** Tells whether `value` has the type of a path, URL or descriptor. */
export function isFileLike(value: unknown): value is FileLike {
  return typeof value === "string" || typeof value === "number" || isInstance(value, URL);
}

/** Gives the path or the descriptor that `file` stands for. */
export function resolveFile(file: FileLike): string | number {
  if (!isFileLike(file)) throw new TypeError(`Expected a path, a file URL or a file descriptor, not ${describe(file)}`);
  if (typeof file === "number") return checkInteger("A file descriptor", file, 0, 2 ** 31 - 1);
  const path = typeof file === "string" && !file.startsWith("file://") ? file : fileURLToPath(String(file));
  return descriptorNamed(path) ?? path;
}

/**
 * Gives the descriptor behind a path such as `/dev/stdout`. Opening that path fails when the descriptor is a socket,
 * as it is under `child_process`, and would start again from byte 0 when it is a file that the shell appends to.
 */
export function descriptorNamed(path: string): number | undefined {
  const standard = ["/dev/stdin", "/dev/stdout", "/dev/stderr"].indexOf(path);
  if (standard >= 0) return standard;
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path);
  return numbered === null ? undefined : Number(numbered[1]);
}

/** A path that leads to the same place after a change of the working directory. */
export function anchored(path: string): string {
  if (path === "" || isAbsolute(path)) return path;
  // Only Windows cancels `..` against the name before it, as `resolve` does, even if that is a link.
  return sep === "/" ? `${process.cwd()}/${path}` : resolve(path);
}

/** A path in a directory that no other file has. */
export function temporaryIn(directory: string): string {
  // The global is loaded on first use; importing `node:crypto` would cost every program milliseconds.
  return `${directory}${sep}.fastutil-${crypto.randomUUID()}.tmp`;
}

/** The name of a file in messages. */
export function nameOf(file: string | number): string {
  return typeof file === "string" ? file : file === 0 ? "<stdin>" : `<descriptor ${file}>`;
}

/** The `code` of a system error. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs an action that may fail with one of these codes. */
export function ignoring(codes: readonly (string | undefined)[], action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!codes.includes(errorCode(error))) throw error;
  }
}

/** Waits until the disk has a file's content, unless the file system or Node's permission model does not offer that. */
export function syncFile(fd: number): void {
  ignoring(["EINVAL", "ENOTSUP", "ERR_ACCESS_DENIED"], () => fsyncSync(fd));
}

/** Blocks the thread. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs one system call, waiting while a non-blocking descriptor is not ready. Errors gain the file's name. */
function whenReady(name: string, call: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(2 * wait, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      const code = errorCode(error);
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw naming(error, name);
    }
    pause(wait);
  }
}

/** Adds the path to a system error that has none, as those of `read` and `write`. */
export function naming(error: unknown, path: string): unknown {
  const failure = error as NodeJS.ErrnoException;
  if (failure?.syscall !== undefined && failure.path === undefined) {
    failure.path = path;
    failure.message += ` '${path}'`;
  }
  return error;
}

/** Reads at least one byte, or none at the end. A `null` position is the descriptor's own. */
export function readSome(fd: number, name: string, into: Uint8Array, position: number | null): number {
  return whenReady(name, () => readSync(fd, into, 0, Math.min(into.length, MAX_TRANSFER), position));
}

/** Reads until `into` is full or the file ends, and returns the count. */
export function readAt(fd: number, name: string, into: Uint8Array, position: number): number {
  let done = 0;
  while (done < into.length) {
    const count = readSome(fd, name, into.subarray(done), position + done);
    if (count === 0) break;
    done += count;
  }
  return done;
}

/** Writes at least one byte, and returns the count. A `null` position is the descriptor's own. */
export function writeSome(fd: number, name: string, bytes: Uint8Array, position: number | null): number {
  const count = whenReady(name, () => {
    // When a pipe fills, Deno throws without telling how much it wrote, and trying again would repeat those bytes.
    const most = process.versions["deno"] && fstatSync(fd).isFIFO() ? ATOMIC_TRANSFER : MAX_TRANSFER;
    return writeSync(fd, bytes, 0, Math.min(bytes.length, most), position);
  });
  if (count === 0) throw new Error(`${name} accepts no more bytes`);
  return count;
}

/** Writes all of `bytes`, however few the system takes at a time. */
export function writeAll(fd: number, name: string, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSome(fd, name, bytes.subarray(done), position === null ? null : position + done);
  }
}
