import { randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { endianness } from "node:os";
import { dirname, resolve } from "node:path";
import { seededRandom } from "../random.js";
import { FIELDS, fieldName, optionsOf, type Partition, type Workload, WorkloadError } from "./config.js";
import { nearSorted, OptionError } from "./near-sorted.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const CHUNK_LENGTH = 1 << 16;

interface Part {
  readonly partition: Partition;
  readonly index: number;
  readonly keys: Int32Array;
}

function fault(index: number, field: keyof Partition, problem: string): WorkloadError {
  return new WorkloadError(`${fieldName(["partition", index, field])} ${problem}`);
}

function generate(partition: Partition, index: number, domain: number): Part {
  const pastDomain = (key: number): WorkloadError =>
    fault(index, "number_of_entries", `takes the keys to ${key}, past the domain of ${domain} in [global]`);
  if (partition.start_index > domain) throw fault(index, "start_index", `is past the domain of ${domain} in [global]`);
  // Refuse before generating if even the smallest steps go too far.
  const step = partition.is_fixed ? partition.window_size : 1;
  const least = partition.start_index + (partition.number_of_entries - 1) * step;
  if (least > domain) throw pastDomain(least);
  try {
    const keys = nearSorted(optionsOf(partition));
    const largest = keys.reduce((a, b) => Math.max(a, b), least);
    if (largest > domain) throw pastDomain(largest);
    return { partition, index, keys };
  } catch (error) {
    throw error instanceof OptionError ? fault(index, FIELDS[error.option], error.problem) : error;
  }
}

function* chunks(parts: readonly Part[]): Generator<string | Uint8Array> {
  for (const { partition, keys } of parts) {
    if (partition.is_binary) {
      for (let from = 0; from < keys.length; from += CHUNK_LENGTH) {
        const bytes = Buffer.from(keys.slice(from, from + CHUNK_LENGTH).buffer);
        yield endianness() === "LE" ? bytes : bytes.swap32();
      }
      continue;
    }
    const random = seededRandom(~partition.seed);
    let text = "";
    for (const key of keys) {
      text += partition.payload > 0 ? `${key},` : key;
      for (let i = 0; i < partition.payload; i++) text += LETTERS[Math.floor(random() * LETTERS.length)];
      text += "\n";
      if (text.length >= CHUNK_LENGTH) {
        yield text;
        text = "";
      }
    }
    yield text;
  }
}

/** Replaces `file` only once the new content is complete. */
async function replaceFile(file: string, parts: readonly Part[]): Promise<void> {
  const draft = resolve(dirname(file), `.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, chunks(parts));
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw fault(parts[0]!.index, "output_file", `cannot be written: ${(error as Error).message}`);
  }
}

/**
 * Writes a workload's files, with relative paths starting at `directory`, and returns the number of keys in each.
 * Nothing is written unless every partition is sound. No output may replace one of the files in `protect`.
 */
export async function writeWorkload(
  workload: Workload,
  directory: string,
  protect: readonly string[] = [],
): Promise<Map<string, number>> {
  const files = new Map<string, Part[]>();
  for (const [index, partition] of workload.partition.entries()) {
    const file = resolve(directory, partition.output_file);
    if (protect.includes(file)) throw fault(index, "output_file", "names a workload file");
    const parts = files.get(file) ?? [];
    if (parts[0] && parts[0].partition.is_binary !== partition.is_binary) {
      throw fault(index, "is_binary", `differs from partition ${parts[0].index + 1}, which has the same output_file`);
    }
    files.set(file, [...parts, generate(partition, index, workload.global.domain)]);
  }
  for (const [file, parts] of files) await replaceFile(file, parts);
  return new Map([...files].map(([file, parts]) => [file, parts.reduce((sum, { keys }) => sum + keys.length, 0)]));
}
