import { type BigIntStats, constants, fstatSync, ftruncateSync, readFileSync, statSync } from "node:fs";
import { anchored, errorCode, readAt, writeAll } from "./files.js";
import type { OpenFile } from "./open-file.js";

/** What the guards of one file share. */
interface Watch {
  guards: number;
  replaced: boolean;
}

/** The files that are being written in place, so that a store which replaces one can tell its writers. */
const watches = /* @__PURE__ */ new Map<string, Watch>();

function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

/** Tells the writers of a file that its path now leads to another. */
export function noteReplaced(old: BigIntStats): void {
  const watch = watches.get(identityOf(old));
  // A file system without inodes gives every file the number 0.
  if (watch === undefined || old.ino === 0n) return;
  watch.replaced = true;
  watches.delete(identityOf(old));
}

/** Whether a descriptor was opened for appending. Node has no call that tells. */
function isAppending(file: OpenFile): boolean {
  try {
    const flags = /^flags:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${file.fd}`, "latin1"))![1]!;
    return (Number.parseInt(flags, 8) & constants.O_APPEND) !== 0;
  } catch {
    return growsWhenRewritten(file);
  }
}

/** Writes the first byte over itself, and takes it away again if it lands at the end. */
function growsWhenRewritten(file: OpenFile): boolean {
  const { fd, name } = file;
  const first = new Uint8Array(1);
  const size = file.size();
  try {
    if (readAt(fd, name, first, 0) === 0) return false;
    // Windows refuses this for a descriptor that appends, and so would refuse the repair.
    if (process.platform === "win32") ftruncateSync(fd, size);
  } catch (error) {
    return (error as NodeJS.ErrnoException).syscall === "ftruncate" && errorCode(error) === "EPERM";
  }
  writeAll(fd, name, first, 0);
  const grew = file.size() === size + 1;
  if (grew) ftruncateSync(fd, size);
  return grew;
}

/** Refuses writes to an open file that the system would take, and then put where nobody looks for them. */
export class WriteGuard {
  readonly #file: OpenFile;
  readonly #path: string | undefined;
  readonly #identity: string;
  readonly #watch: Watch;
  #appending: boolean | undefined;

  constructor(file: OpenFile) {
    this.#file = file;
    this.#path = file.owned ? anchored(file.name) : undefined;
    this.#identity = identityOf(fstatSync(file.fd, { bigint: true }));
    this.#watch = watches.get(this.#identity) ?? { guards: 0, replaced: false };
    this.#watch.guards++;
    watches.set(this.#identity, this.#watch);
  }

  /** Call it before a write at `position`, or with `null` at the descriptor's own. */
  check(position: number | null): void {
    if (this.#watch.replaced) throw this.#replaced();
    if (position === null) return;
    const file = this.#file;
    this.#appending ??= !file.owned && isAppending(file);
    if (this.#appending && position !== file.size()) {
      throw new TypeError(`${file.name} was opened for appending, so every write would go to its end; use "r+"`);
    }
  }

  /** Call it after writing. Throws, once, if something other than a store from here has replaced the file. */
  checkPath(): void {
    if (this.#path === undefined || this.#watch.replaced || fstatSync(this.#file.fd).nlink > 0) return;
    // A file that was only deleted is somebody's scratch space.
    const now = statSync(this.#path, { bigint: true, throwIfNoEntry: false });
    if (now === undefined || identityOf(now) === this.#identity) return;
    this.#watch.replaced = true;
    throw this.#replaced();
  }

  /** Call it once, when the file is closed. */
  release(): void {
    if (--this.#watch.guards === 0 && watches.get(this.#identity) === this.#watch) watches.delete(this.#identity);
  }

  #replaced(): Error {
    return new Error(`${this.#file.name} was replaced while it was open, and writes no longer reach it; open it again`);
  }
}
