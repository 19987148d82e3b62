import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as doubles from "@fastutil-ts/doubles/io";
import * as ints from "@fastutil-ts/ints/io";
import * as longs from "@fastutil-ts/longs/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readKeyFile } from "../dist/estimate/key-file.js";
import { measure } from "../dist/estimate/sortedness.js";
import { nearSorted } from "../dist/workload/near-sorted.js";
import { bods, scratch } from "./command.js";

describe("measure", () => {
  it.each([
    [Int32Array, Number],
    [BigInt64Array, BigInt],
    [Float64Array, Number],
  ])("agrees with a stable sort of %o", (Type, convert) => {
    const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2 }), (keys) => {
      const order = keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
      const gaps = order.slice(1).map((from, place) => keys[from] - keys[order[place]]);
      expect(measure(Type.from(keys, convert))).toMatchObject({
        sorted: Type.from(keys, convert).sort(),
        moved: order.filter((from, place) => from !== place).length,
        furthest: Math.max(...order.map((from, place) => Math.abs(from - place))),
        repeats: keys.length - new Set(keys).size,
        window: convert(Math.max(...gaps)),
        isFixed: new Set(gaps).size === 1,
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it("finds the K, L and window that the generator was given", () => {
    const keys = nearSorted({ length: 100_000, K: 12.5, L: 0.57, window: 3 });
    expect(measure(keys)).toMatchObject({ K: 12.5, L: 0.57, window: 3, isFixed: true });
  });

  it("copes with one key, and with the widest steps", () => {
    expect(measure(Int32Array.of(7))).toMatchObject({ K: 0, L: 0, window: 0 });
    expect(measure(Int32Array.of(2 ** 31 - 1, -(2 ** 31)))).toMatchObject({ K: 100, L: 50, window: 2 ** 32 - 1 });
    expect(measure(BigInt64Array.of(2n ** 63n - 1n, -(2n ** 63n))).window).toBe(2n ** 64n - 1n);
  });
});

describe("a key file", () => {
  function read(content, options = {}) {
    const file = join(scratch(), "keys");
    if (typeof content === "function") content(file);
    else writeFileSync(file, content);
    return [...readKeyFile(file, options).keys];
  }

  it.each([
    ["3\n1\n2\n", {}, [3, 1, 2]],
    [Buffer.from("\ufeff3\r\n1", "utf16le"), {}, [3, 1]],
    ["1\n9007199254740993\n", {}, [1n, 9007199254740993n]],
    ["Preis\n1,5\n", { type: "double", decimal: ",", skipLines: 1 }, [1.5]],
    ["3,12\n1,x9\n", {}, [3, 1]],
    ["name;id\nAda;3\nBo;1\n", { column: "id" }, [3, 1]],
    [Buffer.from('\ufeff"3";"ab"\r"1";"cd"', "utf16le"), {}, [3, 1]],
    ["3,with a stray NUL\0\n1,in the text\n", {}, [3, 1]],
    [gzipSync("3\n1\n"), {}, [3, 1]],
    [(file) => longs.NpyIO.storeLongs([3n, 2n ** 40n], file), {}, [3n, 2n ** 40n]],
    [Buffer.from("abcd"), { format: "binary" }, [0x64636261]],
  ])("is read in form %#", (content, options, keys) => {
    expect(read(content, options)).toEqual(keys);
  });

  it.each([
    ["", "has no keys"],
    ["1\n2.5\n", /line 2: .* pass --type double$/],
    ["My keys\n1\n", /line 1: .* pass --skip-lines 1/],
    ["1\t2\n3\t4\n", /as in --column 0$/],
    ["1\nNA\n", /line 2: .* expected a whole decimal number$/],
    [(file) => doubles.NpyIO.storeDoubles([0.5], file), "pass --type double"],
    ["1,234\n", 'pass --thousands ","'],
    [Buffer.from("12\n", "utf16le"), 'pass --encoding "utf-16le"'],
    [Buffer.of(1, 0, 0, 0, 2), "byte 4"],
  ])("is refused with the remedy, in form %#", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it("may not hold NaN", () => {
    expect(() => read("1\nnan\n", { type: "double" })).toThrow("key 2 is NaN");
  });

  describe.each([
    [0, 1],
    [100, 100],
  ])("in binary, with K = %d and L = %d", (K, L) => {
    const keys = [...nearSorted({ length: 5000, K, L })];
    const times = keys.map((key) => 1_700_000_000_000n + BigInt(key));

    it("is little-endian ints, as the generator writes them", () => {
      expect(read((file) => ints.BinIO.storeInts(keys, file, { byteOrder: "little" }))).toEqual(keys);
    });

    it.each([
      ["int", "big", keys, ints.BinIO.storeInts],
      ["long", "little", times, longs.BinIO.storeLongs],
      ["long", "big", times, longs.BinIO.storeLongs],
    ])("is not taken for those if it is %s, %s-endian", (type, byteOrder, values, store) => {
      const content = (file) => store(values, file, { byteOrder });
      expect(() => read(content)).toThrow(`--type ${type} --byte-order ${byteOrder}`);
      expect(read(content, { type, byteOrder })).toEqual(values);
    });

    it("can be doubles", () => {
      const content = (byteOrder) => (file) => doubles.BinIO.storeDoubles(keys, file, { byteOrder });
      expect(read(content("little"), { type: "double" })).toEqual(keys);
      expect(() => read(content("big"), { type: "double" })).toThrow("--type double --byte-order big");
    });
  });
});

it("prints what it measures, against rising or falling order", async () => {
  const directory = scratch();
  writeFileSync(join(directory, "keys"), "50\n20\n30\n40\n10\n");
  expect((await bods(directory, "estimate keys --reverse")).stdout.split("\n")).toEqual([
    "Length    5 keys",
    "K         40% (2 keys out of place)",
    "L         40% (by at most 2 places)",
    "Smallest  10",
    "Window    10, fixed",
    "Repeated  0 keys",
    "Read as   text, int",
    "",
  ]);
});
