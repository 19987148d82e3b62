// Compiles the AssemblyScript inside `{{#wasm}}` blocks. The compiler takes seconds to load, so it runs in a process
// of its own, and only for source that is not in the cache.

import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import type { Code } from "./code.js";
import { type Origin, templateError } from "./errors.js";

const FLAGS = ["-O3", "--shrinkLevel", "0", "--runtime", "stub", "--noAssert", "--enable", "simd", "--noColors"];

const compiled = new Map<string, Buffer>();

function digest(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex");
}

/** The cache is beside the installed compiler, so every project that shares the one shares the other. */
function cacheFolder(compilerFolder: string): string {
  const end = compilerFolder.indexOf(`${sep}node_modules${sep}`);
  return join(end < 0 ? process.cwd() : compilerFolder.slice(0, end), "node_modules", ".cache", "fastutil-ts");
}

/** An entry is the module's own digest and then the module, so that a damaged one is never embedded. */
function readEntry(path: string): Buffer | undefined {
  try {
    const entry = readFileSync(path);
    const module = entry.subarray(64);
    return entry.toString("latin1", 0, 64) === digest(module) ? module : undefined;
  } catch {
    return undefined;
  }
}

function writeEntry(path: string, module: Buffer): void {
  try {
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, Buffer.concat([Buffer.from(digest(module)), module]));
    renameSync(draft, path);
  } catch {
    // A read-only install only makes the next run slower.
  }
}

function runCompiler(compilerFolder: string, source: Code, flags: readonly string[], block: Origin): Buffer {
  const cwd = mkdtempSync(join(tmpdir(), "fastutil-ts-"));
  try {
    writeFileSync(join(cwd, "kernel.ts"), source.text);
    const args = [join(compilerFolder, "bin", "asc.js"), "kernel.ts", "--outFile", "kernel.wasm", ...flags];
    const { status, stderr, error } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    if (status === 0) return readFileSync(join(cwd, "kernel.wasm"));
    const [, message, line] = /ERROR (.*)[\s\S]*?in kernel\.ts\((\d+),/.exec(stderr ?? "") ?? [];
    const origin = source.origins[Number(line) - 1] ?? block;
    throw templateError(origin, `AssemblyScript: ${message ?? error?.message ?? stderr.trim()}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/**
 * The WebAssembly module for some AssemblyScript, in base64, whose memory starts with `pages` of 64 KiB. An error names
 * the template line at fault, or else `block`.
 */
export function compileKernel(source: Code, pages: number, block: Origin): string {
  const flags = [...FLAGS, "--initialMemory", String(pages)];
  const manifest = createRequire(import.meta.url).resolve("assemblyscript/package.json");
  const compilerFolder = dirname(manifest);
  const key = digest(JSON.stringify([JSON.parse(readFileSync(manifest, "utf8")).version, flags, source.text]));
  const path = join(cacheFolder(compilerFolder), `${key}.kernel`);
  let module = compiled.get(key) ?? readEntry(path);
  if (module === undefined) {
    module = runCompiler(compilerFolder, source, flags, block);
    writeEntry(path, module);
  }
  compiled.set(key, module);
  return module.toString("base64");
}
