import { closeSync, fstatSync, openSync } from "node:fs";
import { type FileLike, nameOf, resolveFile } from "./files.js";

/** A descriptor that is closed after use if it was opened here, and left open if it is the caller's. */
export class OpenFile {
  readonly name: string;
  readonly fd: number;
  /** Whether the file was given by its path. */
  readonly owned: boolean;
  /** Whether it is a regular file, rather than a pipe, a socket or a device. */
  readonly regular: boolean;
  private closed = false;

  constructor(file: FileLike, flags: string | number) {
    const resolved = resolveFile(file);
    this.name = nameOf(resolved);
    this.owned = typeof resolved === "string";
    this.fd = typeof resolved === "string" ? openSync(resolved, flags) : resolved;
    try {
      const stats = fstatSync(this.fd);
      if (stats.isDirectory()) {
        const message = `EISDIR: '${this.name}' is a directory, not a file`;
        throw Object.assign(new Error(message), { code: "EISDIR", path: this.name });
      }
      this.regular = stats.isFile();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The size of the file now. */
  size(): number {
    return fstatSync(this.fd).size;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    if (this.owned) closeSync(this.fd);
  }
}
