// Reads keys with the library's own I/O, and works out what a file does not say of itself.
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import * as doubles from "@fastutil-ts/doubles/io";
import * as ints from "@fastutil-ts/ints/io";
import * as longs from "@fastutil-ts/longs/io";
import { BodsError } from "../messages.js";
import type { Keys } from "./sortedness.js";

const READERS = {
  int: { text: ints.TextIO.loadInts, binary: ints.BinIO.loadInts },
  long: { text: longs.TextIO.loadLongs, binary: longs.BinIO.loadLongs },
  double: { text: doubles.TextIO.loadDoubles, binary: doubles.BinIO.loadDoubles },
};

type KeyType = keyof typeof READERS;
type ByteOrder = "little" | "big";
type Source = string | Uint8Array;

/** What the user says of a key file. */
export interface KeyFileOptions extends Pick<ints.TextReadOptions, "skipLines" | "decimal" | "thousands" | "encoding"> {
  readonly format?: "text" | "binary";
  readonly type?: KeyType;
  readonly byteOrder?: ByteOrder;
}

/** Keys, and how they were read. */
export interface KeyFile {
  readonly keys: Keys;
  readonly form: string;
}

const HEAD_BYTES = 4096;

function headOf(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

/** Text has a byte-order mark, or no control characters but spaces and the Ctrl-Z of DOS, be it in UTF-16. */
function isText(head: Buffer): boolean {
  const bytes = head.toString("latin1");
  const narrow = bytes.replace(/^(?:[^\0]\0)+$|^(?:\0[^\0])+$/, (wide) => wide.replaceAll("\0", ""));
  const isPrintable = (code: number): boolean => code >= 32 || (code >= 9 && code <= 13) || code === 26;
  return /^(?:\xff\xfe|\xfe\xff)/.test(bytes) || Buffer.from(narrow, "latin1").every(isPrintable);
}

/**
 * From 0 to 1, and larger for a wrong reading. For integers it is the share of a key's bits that the median step from
 * one key to the next takes. For doubles it is the share of keys that are of an outlandish size.
 */
function oddness(head: Buffer, type: KeyType, byteOrder: ByteOrder): number {
  const keys = READERS[type].binary(head, { byteOrder, ignorePartial: true });
  const values = Array.from<number | bigint, number>(keys, Number);
  if (type === "double")
    return values.filter((key) => key && Math.abs(Math.log10(Math.abs(key))) > 30).length / keys.length;
  const steps = Float64Array.from(values.slice(1), (value, i) => Math.abs(value - values[i]!)).sort();
  return Math.log2(1 + (steps[steps.length >> 1] ?? Infinity)) / (8 * keys.BYTES_PER_ELEMENT);
}

/** Any bytes are keys, so a wrong default would go unnoticed. Stops if another reading is much less odd. */
function checkDefaults(file: string, head: Buffer, options: KeyFileOptions): void {
  const types: KeyType[] = options.type === undefined ? ["int", "long"] : [options.type];
  const orders: ByteOrder[] = options.byteOrder === undefined ? ["little", "big"] : [options.byteOrder];
  const readings = types.flatMap((type) => orders.map((order) => ({ type, order, odd: oddness(head, type, order) })));
  const usual = readings[0]!;
  const best = readings.reduce((a, b) => (b.odd < a.odd ? b : a));
  if (best.odd < usual.odd - 0.15) {
    const doubt = `${file} does not look like ${usual.order}-endian ${usual.type}s`;
    throw new BodsError(`${doubt}; say what it holds, as in --type ${best.type} --byte-order ${best.order}`);
  }
}

function readBinary(file: string, source: Source, head: Buffer, options: KeyFileOptions): KeyFile {
  const { type = "int", byteOrder = "little" } = options;
  checkDefaults(file, head, options);
  return { keys: READERS[type].binary(source, { byteOrder }), form: `binary, ${type}, ${byteOrder}-endian` };
}

function readText(source: Source, { type, skipLines, decimal, thousands, encoding }: KeyFileOptions): KeyFile {
  const read = (as: KeyType): KeyFile => ({
    keys: READERS[as].text(source, { skipLines, decimal, thousands, encoding }),
    form: `text, ${as}`,
  });
  try {
    return read(type ?? "int");
  } catch (error) {
    if (type === undefined && error instanceof ints.FormatError) return read("long");
    throw error;
  }
}

/** Restates the library's advice, such as `{ skipLines: 1 }`, as options of the command. */
function inFlags(message: string): string {
  const flag = (name: string): string => `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} `;
  return message
    .replace(/\{ (\w+: .*?) \}/g, (_, options: string) =>
      options.replace(/,?( ?)(\w+): /g, (_all, space: string, name: string) => space + flag(name)),
    )
    .replace(/load the file as (doubles|a wider type)/, "pass --type double");
}

/** Reads one or more keys. */
export function readKeyFile(file: string, options: KeyFileOptions): KeyFile {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new BodsError(`${file} is a directory`);
  // A pipe can be read only once.
  const source = stats.isFile() ? file : readFileSync(file);
  const head = typeof source === "string" ? headOf(source) : source.subarray(0, HEAD_BYTES);
  const format = options.format ?? (options.byteOrder === undefined && isText(head) ? "text" : "binary");
  try {
    const read = format === "text" ? readText(source, options) : readBinary(file, source, head, options);
    if (read.keys.length === 0) throw new BodsError(`${file} has no keys`);
    const nan = read.keys instanceof Float64Array ? read.keys.findIndex(Number.isNaN) : -1;
    if (nan >= 0) throw new BodsError(`${file}: key ${nan + 1} is NaN, which has no place in any order`);
    return read;
  } catch (error) {
    if (error instanceof ints.FormatError || error instanceof RangeError) throw new BodsError(inFlags(error.message));
    throw error;
  }
}
