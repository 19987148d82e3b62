import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { BodsError, counted } from "../messages.js";
import { parseWorkload, type Workload } from "./config.js";
import { writeWorkload } from "./write.js";

/** The options of the `generate` command. */
export interface GenerateOptions {
  readonly directory?: string;
  /** How many partitions of each workload to write; all by default. */
  readonly partitions?: number;
}

async function readWorkload(file: string, partitions: number | undefined): Promise<Workload> {
  const bytes = await readFile(file).catch((error: Error) => {
    throw new BodsError(`cannot be read: ${error.message}`);
  });
  const workload = parseWorkload(bytes);
  if (partitions !== undefined && partitions > workload.partition.length) {
    throw new BodsError(`-P is ${partitions}, but the file has ${counted(workload.partition.length, "partition")}`);
  }
  return { ...workload, partition: workload.partition.slice(0, partitions) };
}

/** Writes what each workload file describes. A fault in one does not stop the others. */
export async function generate(files: readonly string[], options: GenerateOptions, signal: AbortSignal): Promise<void> {
  const inputs = files.map((file) => resolve(file));
  const faults: string[] = [];
  for (const input of files) {
    try {
      const workload = await readWorkload(input, options.partitions);
      for (const { file, count, repeats } of await writeWorkload(workload, options.directory ?? ".", inputs, signal)) {
        const name = relative(".", file);
        console.log(`Wrote ${count} keys to ${name}`);
        if (repeats === 0) continue;
        console.error(
          `Warning: ${name} has ${counted(repeats, "repeated key")}, because the key ranges of its partitions overlap. ` +
            "A unique index will refuse it; move start_index past the keys of the partition before.",
        );
      }
    } catch (error) {
      if (!(error instanceof BodsError)) throw error;
      faults.push(`${input}: ${error.message}`);
    }
  }
  if (faults.length > 0) throw new BodsError(faults.join("\n"));
}
