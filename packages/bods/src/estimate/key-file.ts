// Reads keys with the library's own I/O, and works out what a file does not say of itself.
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import * as doubles from "@fastutil-ts/doubles/io";
import * as ints from "@fastutil-ts/ints/io";
import * as longs from "@fastutil-ts/longs/io";
import { BodsError } from "../messages.js";
import type { Keys } from "./sortedness.js";

const READERS = {
  int: { text: ints.TextIO.loadInts, binary: ints.BinIO.loadInts, npy: ints.NpyIO.loadInts },
  long: { text: longs.TextIO.loadLongs, binary: longs.BinIO.loadLongs, npy: longs.NpyIO.loadLongs },
  double: { text: doubles.TextIO.loadDoubles, binary: doubles.BinIO.loadDoubles, npy: doubles.NpyIO.loadDoubles },
};

type KeyType = keyof typeof READERS;
type Format = "text" | "binary" | "npy";
type ByteOrder = "little" | "big";
type Source = string | Uint8Array;

/** What the user says of a key file. */
export interface KeyFileOptions
  extends Pick<
    ints.TextReadOptions,
    "column" | "separator" | "header" | "skipLines" | "decimal" | "thousands" | "encoding"
  > {
  readonly format?: Format;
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

/** A tenth of random bytes are control characters, and more of small numbers. Text has a stray one at most. */
const MAX_CONTROL_SHARE = 0.05;

/** Text has a byte-order mark, or few control characters but spaces and the Ctrl-Z of DOS, be it in UTF-16. */
function isText(bytes: string): boolean {
  if (/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff)/.test(bytes)) return true;
  const narrow = bytes.replace(/^(?:[^\0]\0)+$|^(?:\0[^\0])+$/, (wide) => wide.replaceAll("\0", ""));
  const controls = Buffer.from(narrow, "latin1").filter((code) => code < 9 || (code > 13 && code < 32 && code !== 26));
  return controls.length <= MAX_CONTROL_SHARE * narrow.length;
}

function formatOf(file: string, head: Buffer): Format {
  const bytes = head.toString("latin1");
  if (bytes.startsWith("\x93NUMPY") || /\.npy(\.gz)?$/i.test(file)) return "npy";
  // The text reader unpacks gzip, and says what to do with the other archives.
  const isPacked = bytes.startsWith("\x1f\x8b\x08") || /\.(zip|npz|xlsx?|ods|bz2|xz|zst)$/i.test(file);
  return isPacked || isText(bytes) ? "text" : "binary";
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

/** Reads the given type, or else the narrower of int and long that holds the keys. */
function readAs(type: KeyType | undefined, format: string, read: (type: KeyType) => Keys): KeyFile {
  try {
    return { keys: read(type ?? "int"), form: `${format}, ${type ?? "int"}` };
  } catch (error) {
    if (type === undefined && error instanceof ints.FormatError) return readAs("long", format, read);
    throw error;
  }
}

/** Whether the lines are a key and then text. It takes a letter that is no exponent to rule out "1,5" and "1,234". */
function hasPayloads(head: Buffer): boolean {
  // What is left of any encoding when all but ASCII is taken out.
  const text = head.toString("latin1").replace(/[^ -~\s]/g, "");
  return /^[\s"]*-?\d.*[,;\t]/.test(text) && /[,;\t][ "]*\d*[a-cf-z]/i.test(text);
}

function readText(source: Source, head: Buffer, options: KeyFileOptions): KeyFile {
  const { type, format, byteOrder, column = hasPayloads(head) ? 0 : undefined, ...style } = options;
  const form = column === undefined ? "text" : `text, column ${column}`;
  return readAs(type, form, (as) => READERS[as].text(source, { ...style, column }));
}

/** Restates the library's advice, such as `{ skipLines: 1 }`, as options of the command, or drops it. */
function inFlags(message: string): string {
  const flags = (options: string): string =>
    options.replace(
      /,?( ?)\b([a-z]\w+)(?::|$)/g,
      (_, space: string, name: string) => `${space}--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    );
  return message
    .replace(/(?:, or|; give) [^;,]*(?:\{ missing|Columns)\b[^;]*/g, "")
    .replace("{ header: true }", "--header")
    .replace(/\{ (\w+(?:: .*?)?) \}/g, (_, options: string) => flags(options))
    .replace(/load the file as (doubles|a wider type|a type stored as \w+)/, "pass --type double");
}

/** Reads one or more keys. */
export function readKeyFile(file: string, options: KeyFileOptions): KeyFile {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new BodsError(`${file} is a directory`);
  // A pipe can be read only once.
  const source = stats.isFile() ? file : readFileSync(file);
  const head = typeof source === "string" ? headOf(source) : source.subarray(0, HEAD_BYTES);
  const readers = {
    text: () => readText(source, head, options),
    binary: () => readBinary(file, source, head, options),
    npy: () => readAs(options.type, "npy", (type) => READERS[type].npy(source)),
  };
  try {
    const read = readers[options.format ?? (options.byteOrder === undefined ? formatOf(file, head) : "binary")]();
    if (read.keys.length === 0) throw new BodsError(`${file} has no keys`);
    const nan = read.keys instanceof Float64Array ? read.keys.findIndex(Number.isNaN) : -1;
    if (nan >= 0) throw new BodsError(`${file}: key ${nan + 1} is NaN, which has no place in any order`);
    return read;
  } catch (error) {
    // The library refuses a bad option with one of the last two.
    const isRefusal = error instanceof ints.FormatError || error instanceof RangeError || error instanceof TypeError;
    throw isRefusal ? new BodsError(inFlags(error.message)) : error;
  }
}
