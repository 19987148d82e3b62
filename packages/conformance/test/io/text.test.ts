import { Readable } from "node:stream";
import { TextIO as BooleanIO } from "@fastutil-ts/booleans/io";
import { TextIO as ByteIO } from "@fastutil-ts/bytes/io";
import { TextIO as DoubleIO } from "@fastutil-ts/doubles/io";
import { TextIO as FloatIO } from "@fastutil-ts/floats/io";
import { FastByteArrayOutputStream, FormatError, TextIO } from "@fastutil-ts/ints/io";
import { TextIO as LongIO } from "@fastutil-ts/longs/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../src/assertions.js";
import { callsOf, gather, inChunks, scratch } from "./support.js";

const file = scratch();
const reader = (load) => (text, options) => [...load(Buffer.from(text), options)];
const [ints, bytes, longs] = [TextIO.loadInts, ByteIO.loadBytes, LongIO.loadLongs].map(reader);
const [floats, doubles, booleans] = [FloatIO.loadFloats, DoubleIO.loadDoubles, BooleanIO.asBooleanIterable].map(reader);
const utf16le = (text) => Buffer.from(text, "utf16le");
const integers = await callsOf("TextIO", ["Byte", "Short", "Char", "Int", "Long", "Ubyte", "Uint", "Ulong"]);

function written(store, values) {
  const out = new FastByteArrayOutputStream();
  store(values, out);
  return Buffer.from(out.view()).toString();
}

describe("files as people save them", () => {
  test.each([
    ["no last line end", "1\n-2\n30"],
    ["CR LF", "1\r\n-2\r\n30\r\n"],
    ["CR", "1\r-2\r30\r"],
    ["mixed and doubled line ends", "1\r\r\n-2\n\r30"],
    ["blank lines", "\n \n1\n\t\n-2\n30\n\n"],
    ["empty cells after the value", '1,\n"-2";;\n,\n30\t'],
    ["spaces", " 1\t\n\u00a0-2\u3000\n30 "],
    ["quotes", "\"1\"\n' -2 '\n “30” "],
    ["signs and zeros", "+1\n\u22122\n0030"],
    ["whole numbers written as decimals", "1.0\n-2.000000000000000000e+00\n3E1"],
    ["a UTF-8 mark, also where files were joined", "\ufeff1\n-2\n\ufeff30"],
    ["UTF-16LE", utf16le("\ufeff1\r\n\u22122\r\n30\r\n")],
    ["UTF-16BE", utf16le("\ufeff1\r\n-2\r\n30").swap16()],
    ["a DOS end mark", "1\r\n-2\r\n30\r\n\x1a"],
  ])("%s", async (_name, text) => {
    expect(ints(text)).toEqual([1, -2, 30]);
    expect(longs(text)).toEqual([1n, -2n, 30n]);
    expect(doubles(text)).toEqual([1, -2, 30]);
    expect(await gather(TextIO.readInts(inChunks(Buffer.from(text), 1)))).toEqual([1, -2, 30]);
  });

  test("booleans, and the words for what is not a number", () => {
    expect(booleans('true\r\nfalse\nTRUE\n"False"\n1\n0')).toEqual([true, false, true, false, true, false]);
    expect(doubles("NaN\nnan\n-Infinity\n+inf\n.5\n5.\n-0\n0e999")).toEqual([
      NaN,
      NaN,
      -Infinity,
      Infinity,
      0.5,
      5,
      -0,
      0,
    ]);
  });

  test.each([
    ["\n", "", 50_000],
    ["\r\n", "\r\n", 50_000],
    ["\n", "\n\n\n", 50_002],
    ["\r", "\r", undefined],
  ])(
    "a long file with %j between lines and %j after them loads into an array of just its size",
    (between, after, total) => {
      const values = Array.from({ length: 50_000 }, (_, i) => i % 1000);
      const totals = new Set();
      const onProgress = (_done, expected) => totals.add(expected);
      const loaded = TextIO.loadInts(file(["id", ...values].join(between) + after), { skipLines: 1, onProgress });
      expect([loaded.join(), loaded.buffer.byteLength, ...totals]).toEqual([values.join(), 200_000, total]);
    },
  );

  test("a mark alone is an empty file, and a mark wins over the option", () => {
    expect(ints("\ufeff")).toEqual([]);
    expect(ints(utf16le("\ufeff"))).toEqual([]);
    expect(ints("\ufeff7", { encoding: "utf16le" })).toEqual([7]);
  });

  test("a stream may give strings", async () => {
    expect(await gather(TextIO.readInts(Readable.from(["1", "2\n3"])))).toEqual([12, 3]);
  });
});

describe("what is ambiguous is refused, with the option that settles it", () => {
  test.each([
    ["\nid\n1", ints, 2, "{ skipLines: 2 }", { skipLines: 2 }, [1]],
    ["2024 results\n1", ints, 1, "{ skipLines: 1 }", { skipLines: 1 }, [1]],
    ["flag\ntrue", booleans, 1, "{ skipLines: 1 }", { skipLines: 1 }, [true]],
    ["2\r\n1,5", doubles, 2, '{ decimal: "," }', { decimal: "," }, [2, 1.5]],
    ['"7,0"', ints, 1, '{ decimal: "," }', { decimal: "," }, [7]],
    ["1,234", ints, 1, '{ thousands: "," }', { thousands: "," }, [1234]],
    ["1.000", ints, 1, '{ thousands: "." }', { thousands: "." }, [1000]],
    ["1.000", ints, 1, '{ decimal: "." }', { decimal: "." }, [1]],
    ["1.234,5", doubles, 1, '{ thousands: ".", decimal: "," }', { thousands: ".", decimal: "," }, [1234.5]],
    ["1\u202f234\u202f567", longs, 1, '{ thousands: " " }', { thousands: " " }, [1234567n]],
    [utf16le("1\n2"), ints, 1, '{ encoding: "utf-16le" }', { encoding: "utf16le" }, [1, 2]],
    [Buffer.from("1\u00a0", "latin1"), ints, 1, '{ encoding: "windows-1252" }', { encoding: "windows-1252" }, [1]],
  ])("%j", (text, load, line, advice, options, values) => {
    const error = thrownBy(() => load(text));
    expect([error.name, error.line]).toEqual(["FormatError", line]);
    expect(error.message).toContain(advice);
    expect(load(text, options)).toEqual(values);
  });

  test("a stated style is held to", () => {
    expect(() => doubles("1.5", { decimal: "," })).toThrow('{ decimal: "." }');
    expect(() => doubles("1.5", { thousands: "." })).toThrow(FormatError);
    expect(() => ints("1,23", { thousands: "," })).toThrow(FormatError);
    expect(() => ints("1", { decimal: ",", thousands: "," })).toThrow(RangeError);
    expect(() => ints("1", { decimal: ";" })).toThrow(RangeError);
    expect(() => ints("1", { encoding: "klingon" })).toThrow(/encoding must be/);
  });
});

describe("what is lossy or not a value is refused", () => {
  test.each([
    ...["1;2", "1\t2", "1, 2, 3", '"1","2"', "1,Ann"].map((text) => [text, ints, /columns/]),
    ...["1.5", "1e-1", "1.0000000000000000001"].map((text) => [text, ints, /not a whole number/]),
    ...["2147483648", "-2147483649", "4294967297", "1e999999999999"].map((text) => [text, ints, /out of the range/]),
    ...["-", ".", "e5", "1e", "--1", "0x10", "1n", "NaN", "1-", '"1', "１", "#N/A"].map((text) => [
      text,
      ints,
      /expected/,
    ]),
    ...["-", ".", "1e", "1e+", "0x10", "1e5x", "1..2", "null", "5%"].map((text) => [text, doubles, /expected/]),
    ['""', ints, /missing/],
    ["128", bytes, /-128 to 127/],
    ["9223372036854775808", longs, /out of the range/],
    ["1e400", doubles, /become Infinity/],
    ["1e-400", doubles, /become 0/],
    ...["3.5e38", "1e300", "1e400", "1e99999999999"].map((text) => [text, floats, /become Infinity/]),
    ["1e-46", floats, /become 0/],
    ...["2", "truely", "fals", "yes"].map((text) => [text, booleans, /true, false, 1 or 0/]),
  ])("%s", (text, load, reason) => {
    const { name, line, message } = thrownBy(() => load(`1\n${text}\n1\n`));
    expect([name, line]).toEqual(["FormatError", 2]);
    expect(message).toMatch(reason);
    expect(message).toContain(JSON.stringify(text));
    expect(message).not.toContain("skipLines");
  });

  test("the error has the file and the line, however far in, and a loop first gets the values before it", () => {
    const path = file(`${"12345\r\n".repeat(30_000)}oops\r\n`);
    let seen = 0;
    const error = thrownBy(() => {
      for (const _ of TextIO.asIntIterable(path)) seen++;
    });
    expect(error.message).toContain(`${path}, line 30001: cannot read "oops" as Int`);
    expect([error.file, seen]).toEqual([path, 30_000]);
    expect(ints("1\noops", { count: 1 })).toEqual([1]);
  });

  test("UTF-32 is named", () => {
    expect(() => ints(Buffer.from("fffe000031000000", "hex"))).toThrow(/UTF-32/);
  });

  test("an endless line is refused early, in a short message", async () => {
    let chunks = 0;
    async function* endless() {
      for (; ; chunks++) yield Buffer.alloc(2 ** 14, "0");
    }
    const error = await gather(TextIO.readInts(endless())).catch((failure) => failure);
    expect(error.message).toMatch(/^<stream>, line 1: .{0,60} is over 65536 bytes long/);
    expect(chunks).toBeLessThan(8);
    expect(ints(`${"0".repeat(65_535)}7\r\n`)).toEqual([7]);
    expect(() => ints(`${"0".repeat(65_536)}7\n`)).toThrow(/65536 bytes/);
  });
});

describe("exactness", () => {
  const settings = { seed: 5, numRuns: 30 };

  test.each(integers)(
    "$name reads every integer near a power of 2 or 10 that is in range, and no other",
    ({ type, load }) => {
      const bits = BigInt(8 * type.array.BYTES_PER_ELEMENT);
      const min = /Uint/.test(type.array.name) ? 0n : -(2n ** (bits - 1n));
      const powers = Array.from({ length: 66 }, (_, i) => [2n ** BigInt(i), 10n ** BigInt(i % 22)]).flat();
      const all = powers.flatMap((power) => [-70_000n, -1n, 0n, 1n].flatMap((step) => [power + step, -power - step]));
      const fitting = all.filter((value) => value >= min && value < min + 2n ** bits);
      expect(Array.from(load(Buffer.from(fitting.join("\n"))), BigInt)).toEqual(fitting);
      for (const outside of [min - 1n, min + 2n ** bits, 2n ** 64n + 5n, -(2n ** 64n)]) {
        expect(() => load(Buffer.from(`${outside}\n`))).toThrow(/out of the range/);
      }
    },
  );

  test("random bit patterns round-trip", () => {
    const patterns = fc.array(fc.noBias(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)), { minLength: 100, maxLength: 100 });
    const property = fc.property(patterns, (words) => {
      const { buffer } = BigInt64Array.from(words);
      expect(longs(written(LongIO.storeLongs, words))).toEqual(words);
      expect(doubles(written(DoubleIO.storeDoubles, new Float64Array(buffer)))).toEqual([...new Float64Array(buffer)]);
      expect(floats(written(FloatIO.storeFloats, new Float32Array(buffer)))).toEqual([...new Float32Array(buffer)]);
    });
    fc.assert(property, settings);
  });

  test("decimals read as Number reads them, plain or padded", () => {
    const decimal = fc.stringMatching(/^-?\d{1,12}\.\d{0,9}(e-?\d\d?)?$/);
    const property = fc.property(fc.array(decimal, { minLength: 30, maxLength: 30 }), (lines) => {
      for (const end of ["\n", " \n"]) expect(doubles(lines.join(end))).toEqual(lines.map(Number));
    });
    fc.assert(property, settings);
  });

  test("a float is rounded once, not through a double", () => {
    const texts = ["16777217", "16777217.00000000000001", "16777218.99999999999999", "7.038531E-26"];
    const [nearTie] = new Float32Array(Uint32Array.of(0x15ae43fd).buffer);
    expect(floats(texts.join("\n"))).toEqual([16777216, 16777218, 16777218, nearTie]);
    expect(floats("340282356779733661637539395458142568447")).toEqual([3.4028234663852886e38]);
    expect(Math.fround(Number(written(FloatIO.storeFloats, [nearTie])))).toBe(nearTie);
  });

  test("values are written short", () => {
    expect(written(FloatIO.storeFloats, [0.1, -0, 0, NaN, -Infinity, 1e21])).toBe(
      "0.1\n-0.0\n0\nNaN\n-Infinity\n1e+21\n",
    );
    expect(written(BooleanIO.storeBooleans, [true, false])).toBe("true\nfalse\n");
  });
});
