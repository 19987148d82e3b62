import { join, resolve } from "node:path";
import { IntArrayList } from "@fastutil-ts/ints";
import { sort } from "@fastutil-ts/ints/arrays";
import { gapsOf } from "../estimate/sortedness.js";
import { BodsError } from "../messages.js";
import { FIELDS, fieldName, optionsOf, type Partition, type Workload } from "./config.js";
import { binaryChunks, dataFileName, replaceFile, textChunks } from "./files.js";
import { nearSorted, OptionError } from "./near-sorted.js";

interface Part {
  readonly partition: Partition;
  readonly index: number;
  readonly keys: Int32Array;
}

function fault(index: number, field: keyof Partition, problem: string): BodsError {
  return new BodsError(`${fieldName(["partition", index, field])} ${problem}`);
}

function generate(partition: Partition, index: number, domain: number): Part {
  const pastDomain = (key: number): BodsError =>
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

function* chunks(parts: readonly Part[]): Generator<Uint8Array> {
  for (const { partition, keys } of parts) {
    yield* partition.is_binary ? binaryChunks(keys) : textChunks(keys, partition.payload, partition.seed);
  }
}

function outputOf(partition: Partition, index: number, global: Workload["global"]): string {
  const { output_file } = partition;
  if (partition.auto_output_filename ?? global.auto_output_filename ?? output_file === undefined) {
    return join(global.output_dir ?? "", dataFileName(optionsOf(partition), partition.payload));
  }
  if (output_file === undefined) throw fault(index, "output_file", "is missing, and auto_output_filename is false");
  return output_file;
}

/** How many keys repeat an earlier one. Within a partition none does. */
function countRepeats(parts: readonly Part[]): number {
  if (parts.length === 1) return 0;
  const keys = new IntArrayList();
  for (const part of parts) keys.addAll(part.keys);
  return gapsOf(sort(keys.toArray())).repeats;
}

/** A file that has been written, with the number of its keys and of those that repeat an earlier one. */
export interface Written {
  readonly file: string;
  readonly count: number;
  readonly repeats: number;
}

/**
 * Writes a workload's files, with relative paths starting at `directory`.
 * Nothing is written unless every partition is sound. No output may replace one of the files in `protect`.
 */
export async function writeWorkload(
  workload: Workload,
  directory: string,
  protect: readonly string[] = [],
  signal?: AbortSignal,
): Promise<Written[]> {
  const files = new Map<string, Part[]>();
  for (const [index, partition] of workload.partition.entries()) {
    const file = resolve(directory, outputOf(partition, index, workload.global));
    if (protect.includes(file)) throw fault(index, "output_file", "names a workload file");
    const parts = files.get(file) ?? [];
    if (parts[0] && parts[0].partition.is_binary !== partition.is_binary) {
      throw fault(index, "is_binary", `differs from partition ${parts[0].index + 1}, which has the same output_file`);
    }
    files.set(file, [...parts, generate(partition, index, workload.global.domain)]);
  }
  const written: Written[] = [];
  for (const [file, parts] of files) {
    await replaceFile(file, chunks(parts), signal).catch((error: Error) => {
      signal?.throwIfAborted();
      throw fault(parts[0]!.index, "output_file", `cannot be written: ${error.message}`);
    });
    written.push({ file, count: parts.reduce((sum, { keys }) => sum + keys.length, 0), repeats: countRepeats(parts) });
  }
  return written;
}
