import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { intKeys } from "../data/keys.js";
import { seededRandom } from "../data/random.js";
import { benchmark, type Group, type TimedStep } from "../harness/define.js";

const BLOCK = 2 ** 20;

/** Depends on every element and on its place. */
function checksum(values: ArrayLike<number>): number {
  let sum = values.length;
  for (let i = 0; i < values.length; i++) sum = (Math.imul(sum, 31) + values[i]!) | 0;
  return sum;
}

/** Times `load` alone, with the last round's result already freed. */
function loading<A>(load: () => A, answer: (loaded: A) => number): TimedStep {
  let loaded: A | undefined;
  return {
    before() {
      loaded = undefined;
      globalThis.gc?.();
    },
    run() {
      loaded = load();
    },
    answer: () => answer(loaded!),
  };
}

/** Converts between big-endian ints and the machine's, in place. */
function swapped(ints: Int32Array): Int32Array {
  if (endianness() === "LE") Buffer.from(ints.buffer, ints.byteOffset, ints.byteLength).swap32();
  return ints;
}

/** Writes `size` ints that repeat a block of random ones, after a header. */
function writeInts(path: string, size: number, order: (ints: Int32Array) => Int32Array, header = ""): void {
  const block = order(intKeys(Math.min(size, BLOCK), "random"));
  const fd = openSync(path, "w");
  writeSync(fd, header, null, "latin1");
  for (let done = 0; done < size; done += BLOCK) writeSync(fd, block, 0, 4 * Math.min(BLOCK, size - done));
  closeSync(fd);
}

/** The whole file, with nothing done to it. */
function readRaw(path: string): Buffer {
  const fd = openSync(path, "r");
  const bytes = Buffer.allocUnsafeSlow(fstatSync(fd).size);
  for (let done = 0; done < bytes.length; ) done += readSync(fd, bytes, done, bytes.length - done, done);
  closeSync(fd);
  return bytes;
}

const binaryLoad = benchmark({
  id: "binary-load",
  size: 2 ** 28,
  prepare: ({ size, directory }) => writeInts(join(directory, "ints.bin"), size, swapped),
  input: ({ directory }) => join(directory, "ints.bin"),
  contestants: {
    async ours(path) {
      const { BinIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => BinIO.loadInts(path), checksum) };
    },
    "raw readSync": (path) => ({
      load: loading(
        () => readRaw(path),
        (bytes) => checksum(swapped(new Int32Array(bytes.buffer))),
      ),
    }),
  },
});

const textLoad = benchmark({
  id: "text-load",
  size: 1_000_000,
  prepare: ({ size, directory }) =>
    writeFileSync(join(directory, "ints.txt"), `${intKeys(size, "random").join("\n")}\n`),
  input: ({ directory }) => join(directory, "ints.txt"),
  expected: (_path, { size }) => ({ load: checksum(intKeys(size, "random")) }),
  contestants: {
    async ours(path) {
      const { TextIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => TextIO.loadInts(path), checksum) };
    },
    "read, split, Number": (path) => ({
      load: loading(() => {
        const lines = readFileSync(path, "latin1").split("\n");
        const values = new Int32Array(lines.length - 1);
        for (let i = 0; i < values.length; i++) values[i] = Number(lines[i]);
        return values;
      }, checksum),
    }),
  },
});

const NPY_HEADER_BYTES = 128;

const npyLoad = benchmark({
  id: "npy-load",
  size: 2 ** 26,
  prepare({ size, directory }) {
    const dictionary = `{'descr': '${endianness() === "LE" ? "<" : ">"}i4', 'fortran_order': False, 'shape': (${size},), }`;
    const start = `\x93NUMPY\x01\0${String.fromCharCode(NPY_HEADER_BYTES - 10)}\0${dictionary}`;
    writeInts(join(directory, "ints.npy"), size, (ints) => ints, `${start.padEnd(NPY_HEADER_BYTES - 1)}\n`);
  },
  input: ({ directory }) => join(directory, "ints.npy"),
  contestants: {
    async ours(path) {
      const { NpyIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => NpyIO.loadInts(path), checksum) };
    },
    "raw readSync": (path) => ({
      load: loading(
        () => readRaw(path),
        (bytes) => checksum(new Int32Array(bytes.buffer, NPY_HEADER_BYTES)),
      ),
    }),
  },
});

/** Writes random edges among a million nodes. */
function writeEdges(path: string, size: number, pack: (text: string) => string | Uint8Array): void {
  const random = seededRandom(1);
  const node = () => Math.floor(random() * 1e6);
  for (let done = 0; done < size; done += BLOCK) {
    const lines = Array.from({ length: Math.min(BLOCK, size - done) }, () => `${node()}\t${node()}\n`);
    writeFileSync(path, pack(lines.join("")), { flag: "a" });
  }
}

const edgeChecksum = ([from, to]: Int32Array[]): number => checksum([checksum(from!), checksum(to!)]);

const columnsLoad = benchmark({
  id: "columns-load",
  size: 10_000_000,
  prepare: ({ size, directory }) => writeEdges(join(directory, "edges.txt"), size, (text) => text),
  input: ({ directory }) => join(directory, "edges.txt"),
  contestants: {
    async ours(path) {
      const { TextIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => TextIO.loadIntColumns(path), edgeChecksum) };
    },
    "read, split, Number": (path) => ({
      load: loading(() => {
        const lines = readFileSync(path, "latin1").split("\n");
        const from = new Int32Array(lines.length - 1);
        const to = new Int32Array(lines.length - 1);
        for (let i = 0; i < from.length; i++) {
          // Faster than a second `split`.
          const line = lines[i]!;
          const tab = line.indexOf("\t");
          from[i] = Number(line.slice(0, tab));
          to[i] = Number(line.slice(tab + 1));
        }
        return [from, to];
      }, edgeChecksum),
    }),
  },
});

const gzipLoad = benchmark({
  id: "gzip-load",
  size: 1_000_000,
  prepare: ({ size, directory }) => writeEdges(join(directory, "edges.gz"), size, gzipSync),
  input: ({ directory }) => join(directory, "edges.gz"),
  contestants: {
    async ours(path) {
      const { TextIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => TextIO.loadIntColumns(path), edgeChecksum) };
    },
    async "gunzipSync first"(path) {
      const { TextIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => TextIO.loadIntColumns(gunzipSync(readFileSync(path))), edgeChecksum) };
    },
  },
});

export default {
  topic: "Files",
  notes:
    "The files are in the system's cache, and each load makes a new array. The raw read leaves the bytes as they are, " +
    "so it is a ceiling: `BinIO` also converts them from big-endian. The text peers check nothing; `TextIO` checks " +
    "every line. The gzip peer unpacks the whole file into memory with Node's zlib, and gives that to `TextIO`.",
  rows: [
    {
      id: "binary-load",
      title: "`BinIO.loadInts`, big-endian, 1 GiB",
      benchmark: binaryLoad,
      steps: ["load"],
      peers: ["raw readSync"],
      must: 0.6,
      aim: 0.9,
    },
    {
      id: "text-load",
      title: "`TextIO.loadInts`",
      benchmark: textLoad,
      steps: ["load"],
      peers: ["read, split, Number"],
      must: 3,
      aim: 8,
    },
    {
      id: "columns-load",
      title: "`TextIO.loadIntColumns`, an edge list of 10M lines",
      benchmark: columnsLoad,
      steps: ["load"],
      peers: ["read, split, Number"],
      must: 5,
      aim: 12,
    },
    {
      id: "gzip-load",
      title: "`TextIO.loadIntColumns`, gzipped, 1M lines",
      benchmark: gzipLoad,
      steps: ["load"],
      peers: ["gunzipSync first"],
    },
    {
      id: "npy-load",
      title: "`NpyIO.loadInts`, 256 MiB",
      benchmark: npyLoad,
      steps: ["load"],
      peers: ["raw readSync"],
      must: 0.8,
      aim: 1,
    },
  ],
} satisfies Group;
