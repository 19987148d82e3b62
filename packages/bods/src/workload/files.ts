// The names and formats of data files.
import { randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { endianness } from "node:os";
import { dirname, resolve } from "node:path";
import { seededRandom } from "../random.js";
import type { NearSortedOptions } from "./near-sorted.js";

/** Longer payloads are surely a slip, and would make lines that few readers accept. */
export const MAX_PAYLOAD = 2 ** 20;

const LETTERS = Buffer.from("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
const LINE_FEED = 10;
const CHUNK_LENGTH = 1 << 16;

/** The name that BoDS gives a data file. */
export function dataFileName({ length, K, L, seed, alpha, beta }: NearSortedOptions, payload: number): string {
  return `createdata_N${length}_K${K}_L${L}_S${seed}_a${alpha}_b${beta}_P${payload}`;
}

/** Little-endian int32. */
export function* binaryChunks(keys: Int32Array): Generator<Uint8Array> {
  for (let from = 0; from < keys.length; from += CHUNK_LENGTH) {
    const bytes = Buffer.from(keys.slice(from, from + CHUNK_LENGTH).buffer);
    yield endianness() === "LE" ? bytes : bytes.swap32();
  }
}

/** A line for each key: `key,payload` with that many random letters and digits, or the key alone. */
export function* textChunks(keys: Int32Array, payload: number, seed: number): Generator<Uint8Array> {
  const random = seededRandom(~seed);
  const longestLine = "-2147483648,\n".length + payload;
  for (let row = 0; row < keys.length; ) {
    const chunk = Buffer.allocUnsafe(CHUNK_LENGTH + longestLine);
    let end = 0;
    for (; row < keys.length && end < CHUNK_LENGTH; row++) {
      end += chunk.write(payload > 0 ? `${keys[row]},` : `${keys[row]}`, end, "latin1");
      for (let i = 0; i < payload; i++) chunk[end++] = LETTERS[(random() * LETTERS.length) | 0]!;
      chunk[end++] = LINE_FEED;
    }
    yield chunk.subarray(0, end);
  }
}

/** Replaces `file` only once the new content is complete. */
export async function replaceFile(
  file: string,
  content: string | Iterable<Uint8Array>,
  signal?: AbortSignal,
): Promise<void> {
  const draft = resolve(dirname(file), `.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, content, { signal });
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}
