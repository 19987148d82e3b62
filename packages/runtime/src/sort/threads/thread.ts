import { WORKER_SOURCE } from "./worker-source.js";

interface Reply {
  readonly result?: unknown;
  readonly error?: unknown;
}

/** What a Node worker and a Web Worker have in common. Only Node's can keep a process alive. */
interface Handle {
  postMessage(message: unknown): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

interface WebWorker extends Handle {
  onmessage: (event: { data: Reply }) => void;
  onerror: (event: { message?: string; preventDefault(): void }) => void;
}

interface WebGlobals {
  readonly Worker?: new (url: string) => WebWorker;
  readonly navigator?: { readonly hardwareConcurrency?: number };
}

/** How many threads the machine runs at once. */
export function availableThreads(): number {
  // An import of a Node module, even a dynamic one, would break browser bundles.
  const os = globalThis.process?.getBuiltinModule?.("node:os");
  return os?.availableParallelism() ?? (globalThis as WebGlobals).navigator?.hardwareConcurrency ?? 1;
}

/** The bytes of address space that `ulimit -v` leaves this process, where Linux tells. */
export function freeAddressSpace(): number {
  try {
    const { readFileSync } = globalThis.process.getBuiltinModule("node:fs");
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"));
    const used = limit && /^VmSize:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"));
    return used ? Number(limit[1]) - 1024 * Number(used[1]) : Number.POSITIVE_INFINITY;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** A worker thread that runs one task at a time. */
export class Thread {
  /** Shared memory that the thread's tasks reuse. */
  scratch: SharedArrayBuffer | undefined;
  #handle: Handle | undefined;
  #pending: { resolve(result: unknown): void; reject(error: unknown): void } | undefined;
  #death: Error | undefined;

  /** Resolves once a new thread is listening, or to `undefined` if the platform or its policy allows none. */
  static async start(): Promise<Thread | undefined> {
    const thread = new Thread();
    let url: string | undefined;
    try {
      const node = globalThis.process?.getBuiltinModule?.("node:worker_threads");
      if (node === undefined) {
        url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
        thread.#attachWeb(new (globalThis as WebGlobals).Worker!(url));
      } else {
        // The parent's options, such as --input-type, need not suit a worker, and it compiles little code.
        const options = { eval: true, execArgv: [], resourceLimits: { codeRangeSizeMb: 32 } };
        thread.#attachNode(new node.Worker(WORKER_SOURCE, options));
      }
      await thread.#reply();
      return thread;
    } catch {
      return undefined;
    } finally {
      if (url !== undefined) URL.revokeObjectURL(url);
    }
  }

  #attachNode(worker: import("node:worker_threads").Worker): void {
    this.#handle = worker;
    let cause: unknown;
    worker.on("message", (reply: Reply) => this.#settle(reply));
    worker.on("error", (error) => {
      cause = error;
    });
    // Only after this event is it certain that the thread writes no more.
    worker.on("exit", (code) => this.#die(new Error(`A sorting thread stopped with exit code ${code}`, { cause })));
  }

  #attachWeb(worker: WebWorker): void {
    this.#handle = worker;
    worker.onmessage = (event) => this.#settle(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      this.#die(new Error(`A sorting thread stopped: ${event.message ?? "it could not be loaded"}`));
    };
  }

  #reply<Result>(): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
    });
  }

  #settle(reply: Reply): void {
    if ("error" in reply) this.#pending?.reject(reply.error);
    else this.#pending?.resolve(reply.result);
    this.#pending = undefined;
  }

  #die(error: Error): void {
    this.#death ??= error;
    this.#settle({ error });
  }

  /** Whether the thread can take a task. */
  get isAlive(): boolean {
    return this.#death === undefined;
  }

  /** Runs a task of the worker's program. Rejects if the task throws or the thread dies. */
  async run<Result>(message: object): Promise<Result> {
    if (this.#death !== undefined) throw this.#death;
    this.#handle!.postMessage(message);
    return this.#reply();
  }

  /** Says whether the process should wait for this thread. */
  keepAlive(wanted: boolean): void {
    if (wanted) this.#handle!.ref?.();
    else this.#handle!.unref?.();
  }

  /** Ends the thread. Its task rejects at once, though it may go on writing for a moment. */
  stop(): void {
    this.#handle!.terminate();
    this.#die(new Error("A sorting thread was stopped"));
  }
}
