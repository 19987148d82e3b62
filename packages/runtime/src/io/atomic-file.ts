import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, isAbsolute, sep } from "node:path";
import { descriptorNamed, errorCode, naming } from "./files.js";

/**
 * Calls `write` with a descriptor, and makes what it wrote the content of `path`: all of it, or none if anything fails.
 * Pipes and devices cannot be replaced, and are written directly.
 */
export function replaceFile(path: string, write: (fd: number) => void): void {
  // This also reports a loop of links, so that following them below ends.
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const destination = followLinks(path);
  if (typeof destination === "number") write(destination);
  else if (old === undefined || old.isFile()) writeThenRename(path, destination, old, write);
  else withFile(fs.openSync(path, "w"), write);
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

function writeThenRename(path: string, destination: string, old: fs.Stats | undefined, write: (fd: number) => void) {
  // A rename needs no permission on the file itself, but a read-only file should stay as it is.
  if (old !== undefined) fs.accessSync(path, fs.constants.W_OK);
  const { fd, directory, temporary } = createBeside(path, destination, old === undefined ? 0o666 : 0o600);
  try {
    withFile(fd, () => {
      write(fd);
      if (old !== undefined) copyOwnerAndMode(fd, old);
      ignoring(["EINVAL", "ENOTSUP"], () => fs.fsyncSync(fd));
    });
    fs.renameSync(temporary, destination);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  try {
    withFile(fs.openSync(directory, "r"), fs.fsyncSync);
  } catch {
    // The file is in place. Syncing its directory only hastens durability, and not every system allows it.
  }
}

/** Creates the temporary file in the destination's own directory, since a rename cannot cross devices. */
function createBeside(path: string, destination: string, mode: number) {
  const directory = dirname(destination);
  const temporary = `${directory}${sep}.fastutil-${randomBytes(8).toString("hex")}.tmp`;
  try {
    return { fd: fs.openSync(temporary, "wx", mode), directory, temporary };
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    failure.message = failure.message.replace(`open '${temporary}'`, "creating a file in the directory of");
    failure.path = undefined;
    throw naming(failure, path);
  }
}

/** Only root may give a file away, and some file systems keep neither owner nor mode. */
function copyOwnerAndMode(fd: number, old: fs.Stats): void {
  const refusals = ["EPERM", "EINVAL", "ENOTSUP", "ENOSYS"];
  ignoring(refusals, () => fs.fchownSync(fd, -1, old.gid));
  ignoring(refusals, () => fs.fchownSync(fd, old.uid, -1));
  ignoring(refusals, () => fs.fchmodSync(fd, old.mode & 0o7777));
}

function ignoring(codes: readonly (string | undefined)[], action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!codes.includes(errorCode(error))) throw error;
  }
}

function withFile(fd: number, use: (fd: number) => void): void {
  try {
    use(fd);
  } finally {
    fs.closeSync(fd);
  }
}
