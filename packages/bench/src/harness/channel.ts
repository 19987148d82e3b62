import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { REPLY_MARK, type Request } from "./protocol.js";

/** A child process that answers requests one at a time, and is idle in between. */
export class Channel {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<string>;

  constructor(command: string, args: readonly string[]) {
    const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.#child = child;
    this.#lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    this.#ended = new Promise((resolve) => {
      child.on("error", (error) => resolve(error.message));
      child.on("close", (code, signal) => resolve(signal ?? `exit code ${code}`));
    });
    // A write to a dead process fails; `ask` reports why it died.
    child.stdin.on("error", () => {});
  }

  async ask<Reply>(request: Request): Promise<Reply> {
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next()) {
      const mark = line.value.indexOf(REPLY_MARK);
      if (mark !== 0) console.error(mark < 0 ? line.value : line.value.slice(0, mark));
      if (mark < 0) continue;
      const reply = JSON.parse(line.value.slice(mark + REPLY_MARK.length)) as { value: Reply; error?: string };
      if (reply.error !== undefined) throw new Error(reply.error);
      return reply.value;
    }
    throw new Error(`its process ended (${await this.#ended})`);
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }
}
