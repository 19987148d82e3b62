import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import type { Dynamic, ElementType } from "../../src/element-type.js";
import { selectionFromEnvironment } from "../../src/subjects.js";
import { PRIMITIVES, TYPES } from "../../src/types.js";

export { written } from "../../src/written.js";

export { PRIMITIVES };
export const USER_SCALARS = ["UserId", "Day"];
export const STRUCTS = ["Point", "Reading"];
export const isPosix = process.platform !== "win32";

/** The folder from which a child process can import the packages by name. */
export const PACKAGE_FOLDER = fileURLToPath(new URL("../..", import.meta.url));

/** The functions of one namespace for one type, without the type in their names. */
export interface Calls {
  readonly name: string;
  readonly type: ElementType;
  readonly [call: string]: Dynamic;
}

/** Loads a namespace for those of `names` that `TYPES` selects. */
export async function callsOf(namespace: "BinIO" | "TextIO" | "NpyIO", names: readonly string[]): Promise<Calls[]> {
  const { types = names } = selectionFromEnvironment();
  const load = async (name: string): Promise<Calls> => {
    const folder = PRIMITIVES.includes(name)
      ? `../../../${name.toLowerCase()}s/dist/node`
      : "../../variants/custom/dist/generated";
    const entry = await import(new URL(`${folder}/io.js`, import.meta.url).href);
    const io = entry[namespace];
    return {
      name,
      type: TYPES[name]!,
      MappedList: entry[`${name}MappedBigList`],
      store: io[`store${name}s`],
      load: io[`load${name}s`],
      loadBig: io[`load${name}sBig`],
      loadInto: io[`load${name}sInto`],
      loadColumns: io[`load${name}Columns`],
      iterable: io[`as${name}Iterable`],
      read: io[`read${name}s`],
      write: io[`write${name}s`],
    };
  };
  return Promise.all(names.filter((name) => types.includes(name)).map(load));
}

/** The edge cases of a type and `count` ordinary values, as they read back. */
export function valuesOf(type: ElementType, count = 0): Dynamic[] {
  const ordinary = Array.from({ length: count }, (_, index) => type.nth(index % type.cardinality));
  return [...type.samples, ...ordinary].map((value) => type.stored(value));
}

/** Gives fresh paths in a folder that goes when the test file ends. */
export function scratch(): (content?: string | Uint8Array) => string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fastutil-io-")));
  let count = 0;
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return (content) => {
    const path = join(folder, `file-${count++}`);
    if (content !== undefined) fs.writeFileSync(path, content);
    return path;
  };
}

/** Runs `action` with some functions of `node:fs` replaced. Each replacement gets the real one first. */
export function withPatchedFs<R>(
  patches: Record<string, (real: Dynamic, ...args: Dynamic[]) => unknown>,
  action: () => R,
): R {
  const module: Dynamic = fs;
  const originals = Object.fromEntries(Object.keys(patches).map((name) => [name, module[name]]));
  for (const [name, patch] of Object.entries(patches)) {
    module[name] = (...args: unknown[]) => patch(originals[name], ...args);
  }
  syncBuiltinESMExports();
  try {
    return action();
  } finally {
    Object.assign(module, originals);
    syncBuiltinESMExports();
  }
}

/** Runs `action` while every read and write moves at most `size` bytes, and the first few must be tried again. */
export function withShortTransfers<R>(size: number, action: () => R): R {
  let calls = 0;
  const short = (real: Dynamic, fd: number, bytes: Uint8Array, offset: number, length: number, position: unknown) => {
    if (calls++ < 6 && calls % 2 === 1) throw systemError("EAGAIN");
    return real(fd, bytes, offset, Math.min(length, size), position);
  };
  return withPatchedFs({ readSync: short, writeSync: short }, action);
}

export function systemError(code: string): Error {
  return Object.assign(new Error(`${code}: simulated`), { code, syscall: "write" });
}

/** How many of the descriptors that `action` opened it left open. */
export function descriptorsLeakedBy(action: () => unknown): number {
  const open = new Set<number>();
  const openSync = (real: Dynamic, ...args: unknown[]) => {
    const fd = real(...args);
    open.add(fd);
    return fd;
  };
  withPatchedFs({ openSync, closeSync: (real, fd) => open.delete(fd) && real(fd) }, action);
  return open.size;
}

export function withDescriptor<R>(path: string, flags: string | number, use: (fd: number) => R): R {
  const fd = fs.openSync(path, flags);
  try {
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Runs code that has `BinIO`, `TextIO` and `IntMappedBigList` in a new process. `flags` go to Node. */
export function runNode(code: string, args: string[] = [], { flags = [] as string[], ...options } = {}) {
  const program = `import { BinIO, IntMappedBigList, TextIO } from "@fastutil-ts/ints/io"; ${code}`;
  const settings = { cwd: PACKAGE_FOLDER, encoding: "utf8", ...options } as const;
  return spawnSync(process.execPath, [...flags, "--input-type=module", "-e", program, ...args], settings);
}

/** Runs `action` while the code takes itself to be on another system. */
export function onPlatform<R>(platform: string, action: () => R): R {
  const real = process.platform;
  Object.defineProperty(process, "platform", { value: platform });
  try {
    return action();
  } finally {
    Object.defineProperty(process, "platform", { value: real });
  }
}

/** Overwrites every field of an object and adds those that its state is likeliest to be called, then freezes it. */
export function meddledWith<O extends object>(object: O): O {
  const names = "buffer cache closed count cursor data file limit page type window claim take has locate".split(" ");
  for (const name of [...Object.keys(object), ...names]) Object.defineProperty(object, name, { value: "mine" });
  return Object.freeze(object);
}

export function makeFifo(path: string): string {
  execFileSync("mkfifo", [path]);
  return path;
}

export async function* inChunks(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** The elements of all the arrays that a `read…` call gives. */
export async function gather(chunks: AsyncIterable<Iterable<Dynamic>>): Promise<Dynamic[]> {
  const arrays = [];
  for await (const chunk of chunks) arrays.push(chunk);
  return arrays.flatMap((array) => [...array]);
}
