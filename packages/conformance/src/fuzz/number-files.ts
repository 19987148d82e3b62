// Damaged tables, gzip streams and .npy files. Each is refused with a `FormatError`, or gives what a second reader does.
import assert from "node:assert/strict";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Draw } from "../draw.js";
import type { Dynamic } from "../element-type.js";
import { written } from "../written.js";
import { ioOf, isFormatError, TEXT_LINES, TEXT_TYPES, unlessRefused } from "./inputs.js";
import { mutateBytes } from "./mutate.js";

const OTHER_CELLS = ["", "NA", "x", " 1", '"a,b"', '"a\nb"', '""', "#N/A", "1,5", "1.5D+03"];
const NPY_HEADER_BYTES = 128;

const loaded = (load: () => Iterable<unknown>): unknown[] | undefined =>
  unlessRefused(() => [...load()], isFormatError);

/** What a `read…` call gives for the bytes in chunks of one size, or `undefined` if it refuses them. */
async function streamed(read: Dynamic, bytes: Buffer, size: number, options = {}): Promise<unknown[] | undefined> {
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  try {
    const arrays = [];
    for await (const array of read(chunks(), options)) arrays.push([...array]);
    return arrays.flat();
  } catch (error) {
    if (!isFormatError(error)) throw error;
    return undefined;
  }
}

/** A column must be the same alone as among others, in chunks as at once, and off the fast path as on it. */
export async function fuzzTable(draw: Draw): Promise<void> {
  const type = draw.pick(TEXT_TYPES);
  const { TextIO } = await ioOf(type);
  const separator = draw.pick(["\t", " ", ",", ";"]);
  const width = 1 + draw.int(3);
  const cell = () => draw.pick(draw.oneIn(12) ? OTHER_CELLS : draw.oneIn(6) ? TEXT_LINES : ["0", "1"]);
  const rows = Array.from({ length: 1 + draw.int(5) }, () => Array.from({ length: width }, cell).join(separator));
  const head = draw.pick([[], [], ["# a note"], [["a", "b", "c"].slice(0, width).join(separator)]]);
  const bytes = mutateBytes(Buffer.from([...head, ...rows].join(draw.pick(["\n", "\r\n"]))), draw);
  const column = draw.oneIn(4) ? "a" : draw.int(width);
  const [missing] = TextIO[`as${type.slice(0, -1)}Iterable`](Buffer.from("1"));
  const options = draw.pick([{}, { separator }, { decimal: "," }, { missing }]);
  const loadColumns = TextIO[`load${type.slice(0, -1)}Columns`];

  const all = loaded(() => loadColumns(bytes, options)) as ArrayLike<unknown>[] | undefined;
  assert.ok(new Set(all?.map(({ length }) => length)).size <= 1);
  const values = loaded(() => TextIO[`load${type}`](bytes, { ...options, column }));
  assert.deepEqual(
    loaded(() => loadColumns(bytes, { ...options, columns: [column] })[0]),
    values,
  );
  assert.deepEqual(await streamed(TextIO[`read${type}`], bytes, 1 + draw.int(9), { ...options, column }), values);
  // The scanner leaves every line that starts as some comment does, and no line has the rest of these.
  const comment = ["#", "%", ...Array.from({ length: 94 }, (_, i) => `${String.fromCharCode(33 + i)}never`)];
  assert.deepEqual(
    loaded(() => TextIO[`load${type}`](bytes, { ...options, column, comment })),
    values,
  );
}

/** Whatever loads must be what zlib unpacks, and a stream that is sound must load. */
export async function fuzzGzip(draw: Draw): Promise<void> {
  const { TextIO } = await ioOf("Ints");
  const range = draw.pick([2, 100, 2 ** 31]);
  const values = Array.from({ length: draw.int(draw.pick([5, 300, 30_000])) }, () => draw.int(range) >> draw.int(31));
  const settings = { level: draw.int(10), strategy: draw.int(5), memLevel: 1 + draw.int(9) };
  const sound = gzipSync(values.join("\n"), settings);
  assert.deepEqual([...TextIO.loadInts(sound)], values);
  const bytes = mutateBytes(sound, draw);
  const ours = loaded(() => TextIO.loadInts(bytes));
  assert.deepEqual(await streamed(TextIO.readInts, bytes, 1 + draw.int(bytes.length + 1)), ours);
  if (ours === undefined || bytes[0] !== 0x1f) return;
  // zlib also checks the optional checksum of a header, which guards no value.
  const theirs = unlessRefused(
    () => gunzipSync(bytes),
    (error) => /header crc/.test(error.message),
  );
  if (theirs !== undefined) assert.deepEqual([...TextIO.loadInts(theirs)], ours);
}

/** What loads must have the count of its shape, however it is read, and survive a round trip. */
export async function fuzzNpy(draw: Draw): Promise<void> {
  const [from, to] = [draw.pick(TEXT_TYPES), draw.pick(TEXT_TYPES)];
  const [source, { NpyIO }] = await Promise.all([ioOf(from), ioOf(to)]);
  const shape = Array.from({ length: draw.int(3) }, () => draw.int(4));
  const count = (lengths: number[]) => lengths.reduce((product, length) => product * length, 1);
  const bits = source.TextIO[`load${from}`](
    Buffer.from(Array.from({ length: count(shape) }, () => draw.int(2)).join("\n")),
  );
  const sound = written((out) =>
    source.NpyIO[`store${from}`](bits, out, { shape, byteOrder: draw.pick(["big", "little"]) }),
  );
  // A change of the dictionary keeps the header's length, or little would get past that.
  const dictionary = Buffer.alloc(NPY_HEADER_BYTES - 10, " ");
  mutateBytes(Buffer.from(sound.toString("latin1", 10, NPY_HEADER_BYTES).trim()), draw).copy(dictionary);
  const bytes = draw.oneIn(2) ? mutateBytes(sound, draw) : sound.fill(dictionary, 10, NPY_HEADER_BYTES);
  const array = unlessRefused(() => NpyIO[`load${to}`](bytes), isFormatError);
  const values = array && [...array];
  assert.deepEqual(
    loaded(() => NpyIO[`load${to}`](gzipSync(bytes))),
    values,
  );
  assert.deepEqual(await streamed(NpyIO[`read${to}`], bytes, 1 + draw.int(40)), values);
  if (array === undefined) return;
  assert.equal(array.length, count(NpyIO.info(bytes).shape));
  assert.deepEqual([...NpyIO[`load${to}`](written((out) => NpyIO[`store${to}`](array, out)))], values);
}
