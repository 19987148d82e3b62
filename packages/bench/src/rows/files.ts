import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { intKeys } from "../data/keys.js";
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

const binaryLoad = benchmark({
  id: "binary-load",
  size: 2 ** 28,
  prepare({ size, directory }) {
    const block = swapped(intKeys(Math.min(size, BLOCK), "random"));
    const fd = openSync(join(directory, "ints.bin"), "w");
    for (let done = 0; done < size; done += BLOCK) writeSync(fd, block, 0, 4 * Math.min(BLOCK, size - done));
    closeSync(fd);
  },
  input: ({ directory }) => join(directory, "ints.bin"),
  contestants: {
    async ours(path) {
      const { BinIO } = await import("@fastutil-ts/ints/io");
      return { load: loading(() => BinIO.loadInts(path), checksum) };
    },
    "raw readSync": (path) => ({
      load: loading(
        () => {
          const fd = openSync(path, "r");
          const bytes = Buffer.allocUnsafeSlow(fstatSync(fd).size);
          for (let done = 0; done < bytes.length; ) done += readSync(fd, bytes, done, bytes.length - done, done);
          closeSync(fd);
          return bytes;
        },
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

export default {
  topic: "Files",
  notes:
    "Both files are in the system's cache, and each load makes a new array. The raw read leaves the bytes as they are, " +
    "so it is a ceiling: `BinIO` also converts them from big-endian. The text peer checks nothing; `TextIO` checks " +
    "every line.",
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
  ],
} satisfies Group;
