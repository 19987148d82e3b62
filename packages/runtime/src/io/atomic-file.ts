import * as fs from "node:fs";
import { dirname, isAbsolute, sep } from "node:path";
import {
  anchored,
  type ByteSink,
  descriptorNamed,
  errorCode,
  ignoring,
  naming,
  pause,
  syncFile,
  temporaryIn,
  writeAll,
} from "./files.js";
import { noteReplaced } from "./write-guard.js";

/** Windows refuses a rename with these while another program, such as a virus scanner, has either file open. */
const BUSY_ON_WINDOWS: readonly unknown[] = ["EPERM", "EACCES", "EBUSY"];
/** The pauses between tries double up to this, and so come to two seconds. */
const LONGEST_RENAME_PAUSE_MS = 1024;

/**
 * Makes what `produce` writes the content of `path`: all of it, or none if anything fails.
 * Pipes and devices cannot be replaced, and are written directly.
 */
export function replaceFile(path: string, produce: (write: ByteSink) => void): void {
  const absolute = anchored(path);
  if (isConfinedTo(absolute)) {
    overwrite(absolute, produce);
    return;
  }
  const write = (fd: number) => produce((bytes) => writeAll(fd, path, bytes, null));
  // This also reports a loop of links, so that following them below ends.
  const old = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  const destination = followLinks(absolute);
  if (typeof destination === "number") write(destination);
  else if (old === undefined || old.isFile()) writeThenRename(path, destination, old, write);
  else withFile(fs.openSync(path, "w"), write);
}

/** Whether Node's permission model allows writing the file, but not all that replacing it takes. */
function isConfinedTo(path: string): boolean {
  const { permission } = process;
  if (!permission?.has("fs.write", path)) return false;
  const beside = temporaryIn(dirname(path));
  return !(permission.has("fs.read", path) && permission.has("fs.read", beside) && permission.has("fs.write", beside));
}

/** Writes in place, but only once all the content is in hand, so that a bad value still leaves the old file whole. */
function overwrite(path: string, produce: (write: ByteSink) => void): void {
  const pieces: Uint8Array[] = [];
  produce((bytes) => pieces.push(new Uint8Array(bytes)));
  withFile(fs.openSync(path, "w"), (fd) => {
    for (const piece of pieces) writeAll(fd, path, piece, null);
  });
}

/** Follows symbolic links to the file to replace, which need not exist yet. */
function followLinks(path: string): string | number {
  while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const link = fs.readlinkSync(path);
    // Not `path.resolve`, which would cancel `..` against a directory that is itself a link.
    path = isAbsolute(link) ? link : dirname(path) + sep + link;
    const fd = descriptorNamed(path);
    if (fd !== undefined) return fd;
  }
  return path;
}

function writeThenRename(
  path: string,
  destination: string,
  old: fs.BigIntStats | undefined,
  write: (fd: number) => void,
): void {
  // A rename needs no permission on the file itself, but a read-only file should stay as it is.
  if (old !== undefined) fs.accessSync(path, fs.constants.W_OK);
  // In the destination's own directory, since a rename cannot cross devices.
  const directory = dirname(destination);
  const temporary = temporaryIn(directory);
  const fd = create(path, temporary, old === undefined ? 0o666 : 0o600);
  try {
    withFile(fd, () => {
      write(fd);
      if (old !== undefined) copyOwnerAndMode(fd, temporary, old);
      syncFile(fd);
    });
    rename(temporary, destination);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  if (old !== undefined) noteReplaced(old);
  try {
    withFile(fs.openSync(directory, "r"), fs.fsyncSync);
  } catch {
    // The file is in place. Syncing its directory only hastens durability, and not every system allows it.
  }
}

/** Creates the temporary file for `path`, which is the one that an error names. */
function create(path: string, temporary: string, mode: number): number {
  const { O_WRONLY, O_CREAT, O_EXCL, O_SYNC } = fs.constants;
  try {
    // The permission model has no `fsync`, so there each write waits for the disk.
    return fs.openSync(temporary, O_WRONLY | O_CREAT | O_EXCL | (process.permission ? O_SYNC : 0), mode);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    failure.message = failure.message.replace(`open '${temporary}'`, "creating a file in the directory of");
    failure.path = undefined;
    throw naming(failure, path);
  }
}

function rename(from: string, to: string): void {
  for (let wait = 1; ; wait *= 2) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      const mayPass = process.platform === "win32" && BUSY_ON_WINDOWS.includes(errorCode(error));
      if (!mayPass || wait > LONGEST_RENAME_PAUSE_MS) throw error;
    }
    pause(wait);
  }
}

/** Only root may give a file away, and some file systems keep neither owner nor mode. */
function copyOwnerAndMode(fd: number, path: string, old: fs.BigIntStats): void {
  const refusals = ["EPERM", "EINVAL", "ENOTSUP", "ENOSYS"];
  // The permission model allows these calls only by path.
  const byPath = process.permission !== undefined;
  const chown = (uid: number, gid: number) => (byPath ? fs.lchownSync(path, uid, gid) : fs.fchownSync(fd, uid, gid));
  const mode = Number(old.mode) & 0o7777;
  ignoring(refusals, () => chown(-1, Number(old.gid)));
  ignoring(refusals, () => chown(Number(old.uid), -1));
  ignoring(refusals, () => (byPath ? fs.chmodSync(path, mode) : fs.fchmodSync(fd, mode)));
}

function withFile(fd: number, use: (fd: number) => void): void {
  try {
    use(fd);
  } finally {
    fs.closeSync(fd);
  }
}
