import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { DoubleArrayList } from "@fastutil-ts/doubles";
import { IntArrayList } from "@fastutil-ts/ints";
import { measure, type Sortedness } from "../estimate/sortedness.js";
import { BodsError, counted } from "../messages.js";
import { dataFileName, MAX_PAYLOAD, replaceFile, textChunks } from "../workload/files.js";
import { type NearSortedOptions, nearSorted } from "../workload/near-sorted.js";

/** What a generated data file is made from. */
export interface Recipe extends Required<Pick<NearSortedOptions, "length" | "K" | "L" | "seed" | "alpha" | "beta">> {
  readonly payload: number;
}

/** A checked file of `key,payload` lines, or of keys alone. The payloads stay on the disk. */
export interface DataFile {
  readonly path: string;
  /** The key of each row. They are distinct. */
  readonly keys: Int32Array;
  /** The length of every payload. */
  readonly payload: number;
  /** Where each row starts, and last where the file ends. */
  readonly offsets: Float64Array;
  readonly sortedness: Sortedness<Int32Array>;
}

/** A payload needs no quoting, in CSV or in SQL. */
const LINE = /^(-?\d{1,10})(?:,([A-Za-z0-9]+))?\r?$/;
const READ_BYTES = 2 ** 20;

/** The lines of a file, many at a time. Latin-1 gives a character for each byte. */
async function* linesOf(path: string, signal: AbortSignal): AsyncGenerator<string[]> {
  let rest = "";
  for await (const chunk of createReadStream(path, { encoding: "latin1", highWaterMark: READ_BYTES, signal })) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop()!;
    yield lines;
    // No sound line is this long, so the caller will refuse what there is of it.
    if (rest.length > 2 * MAX_PAYLOAD) break;
  }
  if (rest !== "") yield [rest];
}

/** Reads a data file, and refuses it unless a table with a unique index can take every row. */
export async function readDataFile(path: string, signal: AbortSignal): Promise<DataFile> {
  const list = new IntArrayList();
  const offsets = DoubleArrayList.of(0);
  const fault = (problem: string): BodsError => new BodsError(`${path}, line ${list.size + 1}: ${problem}`);
  let offset = 0;
  let payload: number | undefined;
  for await (const lines of linesOf(path, signal)) {
    for (const line of lines) {
      const [, digits, letters = ""] = LINE.exec(line) ?? [];
      const key = Number(digits);
      if (key !== (key | 0)) {
        const found = JSON.stringify(line.slice(0, 30));
        throw fault(`expected a 32-bit integer, alone or with a comma and letters or digits, but found ${found}`);
      }
      payload ??= letters.length;
      if (letters.length !== payload) {
        throw fault(`the payload has ${counted(letters.length, "byte")}, but those before it have ${payload}`);
      }
      offset += line.length + 1;
      list.push(key);
      offsets.push(offset);
    }
  }
  if (payload === undefined) throw new BodsError(`${path} has no keys`);
  const keys = list.toArray();
  const sortedness = measure(keys);
  const { repeats, leastRepeated } = sortedness;
  if (repeats > 0) {
    const first = keys.indexOf(Number(leastRepeated));
    const second = keys.indexOf(Number(leastRepeated), first + 1);
    throw new BodsError(
      `${path} has ${counted(repeats, "repeated key")}, which the unique index would refuse: ` +
        `${leastRepeated} is on lines ${first + 1} and ${second + 1}`,
    );
  }
  return { path, keys, payload, offsets: offsets.toArray(), sortedness };
}

/** Where the data file of a recipe belongs. */
export function pathOf(recipe: Recipe, directory: string): string {
  return join(directory, dataFileName(recipe, recipe.payload));
}

/** Reads the data file of a recipe, and makes it first if it is absent. */
export async function provideDataFile(recipe: Recipe, directory: string, signal: AbortSignal): Promise<DataFile> {
  const path = pathOf(recipe, directory);
  if (!existsSync(path)) await replaceFile(path, textChunks(nearSorted(recipe), recipe.payload, recipe.seed), signal);
  const data = await readDataFile(path, signal);
  if (data.keys.length !== recipe.length || data.payload !== recipe.payload) {
    const found = `${counted(data.keys.length, "key")} with payloads of ${counted(data.payload, "byte")}`;
    throw new BodsError(`${path} has ${found}, which is not what its name says; delete it to have it made again`);
  }
  return data;
}

/** The bytes of the rows from `from` up to `to`, of which there must be at least one. */
export function streamRows({ path, offsets }: DataFile, from: number, to: number): Readable {
  return createReadStream(path, { start: offsets[from], end: offsets[to]! - 1, highWaterMark: READ_BYTES });
}

/** The payloads of the rows from `from` up to `to`; none if the file has only keys. */
export async function readPayloads(data: DataFile, from: number, to: number): Promise<string[]> {
  if (from === to) return [];
  const text = (await buffer(streamRows(data, from, to))).toString("latin1");
  return text.match(/(?<=,)\w+/g) ?? [];
}
