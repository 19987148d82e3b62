// What BinIO, TextIO and NpyIO have in common, for every type.

import { createReadStream, createWriteStream, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { IntArrayList, IntOpenHashSet } from "@fastutil-ts/ints";
import * as io from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import * as tinyIO from "../../variants/tiny/dist/generated/io.js";
import { IntBigArrayBigList, IntBigArrays } from "../../variants/tiny/dist/index.js";
import { assertArray, assertRefuses, assertValues } from "../../src/assertions.js";
import { once } from "../../src/fixtures.js";
import {
  callsOf,
  descriptorsLeakedBy,
  gather,
  inChunks,
  PRIMITIVES,
  STRUCTS,
  scratch,
  USER_SCALARS,
  valuesOf,
  withShortTransfers,
} from "./support.js";

const file = scratch();
const tiny = { ...tinyIO };
const binary = await callsOf("BinIO", [...PRIMITIVES, ...USER_SCALARS, ...STRUCTS]);
const text = await callsOf("TextIO", [...PRIMITIVES, ...USER_SCALARS]);
const npy = await callsOf("NpyIO", [...PRIMITIVES, ...USER_SCALARS, ...STRUCTS]);
const cases = [
  ...binary.map((calls) => ({ ...calls, format: "big-endian", options: {} })),
  ...binary.map((calls) => ({ ...calls, format: "little-endian", options: { byteOrder: "little" } })),
  ...text.map((calls) => ({ ...calls, format: "text", options: {} })),
  ...npy.map((calls) => ({ ...calls, format: "npy", options: {} })),
];

describe.each(cases)(
  "$name, $format",
  ({ type, format, options, store, load, loadBig, loadInto, iterable, read, write }) => {
    const values = valuesOf(type, 40);
    const bytesOf = (source, more = {}) => {
      const out = new io.FastByteArrayOutputStream();
      store(source, out, { ...options, ...more });
      return out.toArray();
    };

    test("every value comes back exactly, however it is stored and loaded", async () => {
      const bytes = bytesOf(values);
      const path = file();
      withShortTransfers(7, () => store(once(values), path, options));
      expect(new Uint8Array(readFileSync(path))).toEqual(bytes);
      assertArray(type, load(bytes, options), values);
      assertArray(
        type,
        withShortTransfers(5, () => load(path, options)),
        values,
      );
      assertValues(type, iterable(path, options), values);
      assertValues(type, await gather(read(inChunks(bytes, 6), options)), type.array.from(values));
      assertArray(type, load(bytesOf(load(bytes, options)), options), values);
      expect(bytesOf(loadBig(bytes, options))).toEqual(bytes);
      const parts = [values.slice(0, 3), [], values.slice(3)].map((part) => type.array.from(part));
      assertArray(type, load(bytesOf(parts), options), values);
      const out = new io.FastByteArrayOutputStream();
      await write(values, out.toWritable(), options);
      expect(out.toArray()).toEqual(bytes);
    });

    test("nothing is stored as an empty file or a bare header, which loads as nothing", () => {
      expect(bytesOf([]).length === 0).toBe(format !== "npy");
      assertArray(type, load(file(bytesOf([])), options), []);
    });

    test("skip and count select values", () => {
      const selection = { skip: 3, count: 5 };
      assertArray(type, load(bytesOf(values), { ...options, ...selection }), values.slice(3, 8));
      assertArray(type, load(bytesOf(values, selection), options), values.slice(3, 8));
      assertArray(type, load(bytesOf(once(values), selection), options), values.slice(3, 8));
      assertArray(type, load(bytesOf(values), { ...options, skip: 1000 }), []);
      assertArray(type, load(bytesOf(values), { ...options, count: 2 ** 50 }), values);
    });

    if (type.array !== Array) {
      test("loading into an array leaves the rest of it alone", () => {
        const array = type.array.from({ length: 6 }, () => type.nth(1));
        expect(loadInto(bytesOf(values.slice(-3)), array, { ...options, offset: 2 })).toBe(3);
        assertArray(type, array, [type.nth(1), type.nth(1), ...values.slice(-3), type.nth(1)]);
      });
    }

    test("a value that the type cannot hold is refused before an array is written", () => {
      const out = new io.FastByteArrayOutputStream();
      for (const bad of type.bad) assertRefuses(() => store([values[0], bad], out, options), bad);
      expect(out.length).toBe(0);
    });
  },
);

describe.each(Object.entries({ BinIO: io.BinIO, TextIO: io.TextIO, NpyIO: io.NpyIO }))("%s", (name, namespace) => {
  const { storeInts, loadInts, loadIntsInto, asIntIterable, readInts, writeInts } = namespace;
  // More than two blocks, and not a whole number of them.
  const many = Int32Array.from({ length: 140_001 }, (_, i) => Math.imul(i, 0x9e3779b9));
  const same = (a, b) => expect(Buffer.from(a.buffer).equals(Buffer.from(b.slice().buffer))).toBe(true);
  const stored = (values) => {
    const path = file();
    storeInts(values, path);
    return path;
  };

  test("values cross block boundaries", async () => {
    const path = stored(once(many));
    same(loadInts(pathToFileURL(path)), many);
    same(loadInts(path, { skip: 70_000 }), many.subarray(70_000));
    same(Int32Array.from(asIntIterable(path)), many);
    const copy = file();
    await writeInts(readInts(createReadStream(path), { skip: 70_000, count: 70_000 }), createWriteStream(copy));
    same(loadInts(copy), many.subarray(70_000, 140_000));
  });

  test("collections and their read-only views are stored as they iterate", () => {
    const list = new IntArrayList([1, 2, 3], { expected: 100 });
    for (const source of [list, list.asReadonly(), list.subList(1, 3), new IntOpenHashSet(list), new Set(list)]) {
      expect([...loadInts(stored(source))]).toEqual([...source]);
    }
  });

  test("loading into a big array fills its segments in turn, and stops when they are full", () => {
    const big = [new Int32Array(3), new Int32Array(3)];
    expect(loadIntsInto(stored([1, 2, 3, 4, 5, 6, 7]), big, { offset: 1 })).toBe(5);
    expect(big).toEqual([Int32Array.of(0, 1, 2), Int32Array.of(3, 4, 5)]);
    expect(() => loadIntsInto(stored([1]), new Uint32Array(1))).toThrow(/Int32Array.*Uint32Array/);
    expect(() => loadIntsInto(stored([1]), big, { offset: 7 })).toThrow(RangeError);
  });

  test.each([0, 15, 16, 17, 48])("%i values load into whole segments, and a big list stores them", (length) => {
    const path = stored(many.subarray(0, length));
    const big = tiny[name].loadIntsBig(path);
    expect(big.map((segment) => segment.length)).toEqual(IntBigArrays.newBigArray(length).map((each) => each.length));
    tiny[name].storeInts(IntBigArrayBigList.wrap(big), path, { skip: 1 });
    same(loadInts(path), many.subarray(1, length));
  });

  test("a stream of ours is left open, just after the last value taken", () => {
    using stream = new io.FastBufferedInputStream(stored([1, 2, 3, 4, 5]));
    expect([...loadInts(stream, { count: 2 })]).toEqual([1, 2]);
    // Past its header, a .npy file is a binary one.
    const [rest, options] = name === "NpyIO" ? [io.BinIO, { byteOrder: "little" }] : [namespace, {}];
    expect([...rest.asIntIterable(stream, { ...options, count: 1 })]).toEqual([3]);
    expect([...rest.loadInts(stream, options)]).toEqual([4, 5]);
  });

  test("count stops an endless iterable", () => {
    function* endless() {
      for (let i = 0; ; i++) yield i;
    }
    const path = file();
    storeInts(endless(), path, { skip: 2, count: 3 });
    expect([...loadInts(path)]).toEqual([2, 3, 4]);
  });

  test("progress rises to the count, and an error from it stops the call", () => {
    const path = file();
    // What needs no conversion is read 16 MiB at a time.
    const values = name === "NpyIO" ? new Int32Array(2 ** 22 + 1) : many;
    for (const run of [(options) => storeInts(values, path, options), (options) => loadInts(path, options)]) {
      const reports = [];
      run({ onProgress: (done) => reports.push(done) });
      expect(reports.length).toBeGreaterThan(1);
      expect(reports).toEqual(reports.toSorted((a, b) => a - b));
      expect(reports.at(-1)).toBe(values.length);
      const onProgress = () => expect.fail("stop");
      expect(descriptorsLeakedBy(() => expect(() => run({ onProgress })).toThrow("stop"))).toBe(0);
    }
  });

  test("the file is closed when a load fails or a loop ends early, and each loop starts again", () => {
    const values = asIntIterable(stored([1, 2, 3]));
    const damaged = file("1\n2\nx");
    const leaked = descriptorsLeakedBy(() => {
      const [first] = values;
      expect([first, ...values]).toEqual([1, 1, 2, 3]);
      values[Symbol.iterator]();
      expect(() => loadInts(damaged)).toThrow(io.FormatError);
      expect(() => [...asIntIterable(damaged)]).toThrow(io.FormatError);
      expect(() => loadInts(".")).toThrow(/is a directory/);
    });
    expect(leaked).toBe(0);
  });

  test("bad arguments are named", () => {
    const path = stored([1]);
    expect(() => loadInts(file())).toThrow(/ENOENT/);
    expect(() => loadInts(path, { byteorder: "little" })).toThrow(/Unknown option "byteorder"/);
    expect(() => loadInts(path, { skip: -1 })).toThrow(/skip must be an integer of at least 0, not -1/);
    expect(() => asIntIterable(path, { count: 1.5 })).toThrow(/count must be/);
    expect(() => asIntIterable(null)).toThrow(/A source must be/);
    expect(() => loadInts(new ReadableStream())).toThrow(/read… functions/);
    expect(() => storeInts([1], new WritableStream())).toThrow(/write… functions/);
    expect(() => storeInts(path, [1])).toThrow(/values first/);
    expect(() => storeInts(5, path)).toThrow(/iterable/);
    expect(() => storeInts(Float64Array.of(0.5), path)).toThrow(/0\.5/);
    expect([...loadInts(path)]).toEqual([1]);
  });

  test("an array that was transferred or shrunk is not taken for an empty one", () => {
    const path = stored([1]);
    const moved = new Int32Array(4);
    const movedBytes = new Uint8Array(moved.buffer);
    structuredClone(moved.buffer, { transfer: [moved.buffer] });
    expect(() => storeInts(moved, path)).toThrow(/transferred/);
    expect(() => loadInts(movedBytes)).toThrow(/transferred/);
    expect(() => loadIntsInto(path, moved)).toThrow(/transferred/);
    const buffer = new ArrayBuffer(2 ** 19, { maxByteLength: 2 ** 19 });
    expect(() => storeInts(new Int32Array(buffer), path, { onProgress: () => buffer.resize(8) })).toThrow(RangeError);
    expect([...loadInts(path)]).toEqual([1]);
  });
});
