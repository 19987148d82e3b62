// These aliases keep the declarations valid in projects without @types/node, where they become `any`.
// biome-ignore-all lint/suspicious/noTsIgnore: whether the import resolves depends on the user's project

/** @ts-ignore */
export type NodeReadable = import("node:stream").Readable;

/** @ts-ignore */
export type NodeWritable = import("node:stream").Writable;

/** @ts-ignore */
export type NodeBuffer = import("node:buffer").Buffer;

/** A `URL` with the `file:` protocol. */
export interface FileUrl {
  readonly protocol: string;
  readonly href: string;
}

/** The part of a web `ReadableStream` of bytes that is used here. */
export interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** The part of a web `WritableStream` of bytes that is used here. */
export interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A Node readable stream, a web `ReadableStream`, or any async iterable of bytes. */
export type ReadableLike = AsyncIterable<Uint8Array | string> | WebReadable;

/** A Node writable stream or a web `WritableStream`. */
export type WritableLike = { write(chunk: Uint8Array): boolean; end(): unknown } | WebWritable;
