import { NpyIO as UintIO } from "@fastutil-ts/uints/io";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { IntOpenHashSet } from "@fastutil-ts/ints";
import { FastByteArrayInputStream, FastByteArrayOutputStream, NpyIO } from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import { NpyIO as CustomIO } from "../../variants/custom/dist/generated/io.js";
import { headerBytes } from "../../../runtime/dist/io/npy/header.js";
import { thrownBy } from "../../src/assertions.js";
import { once } from "../../src/fixtures.js";
import {
  callsOf,
  descriptorsLeakedBy,
  gather,
  inChunks,
  PRIMITIVES,
  scratch,
  withDescriptor,
  written,
} from "./support.js";

const file = scratch();
const scalars = await callsOf("NpyIO", PRIMITIVES);
const npyOf = (values, options) => written((out) => NpyIO.storeInts(values, out, options));

/** A version 1 file with this header, made with none of the library's code. */
function handMade(dictionary, body = "0100000002000000") {
  const prefix = Buffer.from("\x93NUMPY\x01\0\0\0", "latin1");
  prefix.writeUInt16LE(dictionary.length, 8);
  return Buffer.concat([prefix, Buffer.from(dictionary), Buffer.from(body, "hex")]);
}

const shaped = (shape, descr = "'<i4'") => handMade(`{'descr': ${descr}, 'fortran_order': False, 'shape': ${shape}, }`);

describe.each(scalars)("a file of another dtype loads as $name", ({ name, type, load }) => {
  const powers = [0, 1, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64].map((bits) => 2n ** BigInt(bits));
  const edges = [
    ...powers.flatMap((power) => [-1n, 0n, 1n].flatMap((step) => [power + step, step - power])),
    0.5,
    0.1,
    1e300,
    -Infinity,
    NaN,
  ];

  /** A number as the elements of a type have it, if one of them is equal to it. */
  function held(typeName, { array }, number) {
    if (array.name.startsWith("Big") && typeof number === "number") return undefined;
    const [element] = array.of(array.name.startsWith("Big") ? number : Number(number));
    const isEqual = Object.is(element, number) || (Number.isInteger(Number(element)) && BigInt(element) === number);
    return isEqual && (typeName !== "Boolean" || element <= 1) ? element : undefined;
  }

  test("if no value changes, and is otherwise refused with its dtype", () => {
    for (const from of scalars) {
      for (const [index, number] of edges.entries()) {
        const element = held(from.name, from.type, number);
        if (element === undefined) continue;
        const byteOrder = index % 2 === 0 ? "big" : "little";
        const bytes = written((out) => from.store(from.type.array.of(element), out, { byteOrder }));
        const expected = held(name, type, number);
        if (expected !== undefined) expect([...load(bytes)]).toEqual([expected]);
        else expect(() => load(bytes)).toThrow(`would change as ${name}; the dtype is "${NpyIO.info(bytes).dtype}"`);
      }
    }
  });
});

describe("a .npy file", () => {
  test("is converted across blocks, and an error has the element's place", async () => {
    const values = Uint32Array.from({ length: 20_000 }, (_, i) => (i === 19_000 ? 2 ** 31 : i));
    const bytes = written((out) => UintIO.storeUints(values, out));
    const selection = { skip: 5, count: 18_000 };
    expect(NpyIO.loadInts(bytes, selection).join()).toBe(values.subarray(5, 18_005).join());
    expect((await gather(NpyIO.readInts(inChunks(bytes, 1001), selection))).join()).toBe(
      values.subarray(5, 18_005).join(),
    );
    const error = thrownBy(() => NpyIO.loadInts(bytes, { skip: 5 }));
    expect(error.message).toMatch(/^<bytes>, byte 76128: element 19000, 2147483648, would change/);
  });

  test("has the shape that it is given, whether or not the values are counted first", async () => {
    const values = [1, 2, 3, 4, 5, 6];
    const options = { shape: [2, 3], fortranOrder: true, byteOrder: "big" };
    const bytes = npyOf(values, options);
    const out = new FastByteArrayOutputStream();
    await NpyIO.writeInts(NpyIO.readInts(inChunks(bytes, 5)), out.toWritable(), options);
    expect([npyOf(once(values), options), Buffer.from(out.view())]).toEqual([bytes, bytes]);
    expect(NpyIO.info(gzipSync(bytes))).toEqual({ dtype: ">i4", shape: [2, 3], fortranOrder: true });
    expect([...NpyIO.loadInts(bytes)]).toEqual(values);
    expect(NpyIO.info(npyOf(IntOpenHashSet.of(1, 2))).shape).toEqual([2]);
    expect(NpyIO.info(npyOf(new Set([Int32Array.of(1, 2, 3)]))).shape).toEqual([3]);
    expect(NpyIO.info(npyOf([7], { shape: [] })).shape).toEqual([]);
  });

  test("is not replaced by values that do not fit their shape", () => {
    const path = file("old");
    function* endless() {
      for (;;) yield 1;
    }
    for (const values of [[1, 2, 3], once([1, 2, 3]), once([]), endless()]) {
      expect(() => NpyIO.storeInts(values, path, { shape: [2, 2] })).toThrow(/shape \(2, 2\) has 4 elements/);
    }
    for (const shape of [3, [-1], [1.5], Array(65).fill(1)]) {
      expect(() => NpyIO.storeInts([1], path, { shape })).toThrow(/shape must be/);
    }
    expect(readFileSync(path, "utf8")).toBe("old");
  });

  test("can follow another in a descriptor or a stream, which info leaves in place", () => {
    const bytes = Buffer.concat([npyOf([1]), npyOf([2, 3])]);
    const stream = new FastByteArrayInputStream(bytes);
    const both = (source) => [[...NpyIO.loadInts(source)], [...NpyIO.loadInts(source)]];
    expect(NpyIO.info(stream).shape).toEqual([1]);
    const later = new FastByteArrayInputStream(bytes);
    NpyIO.loadInts(later);
    expect([NpyIO.info(later).shape, [...NpyIO.loadInts(later)]]).toEqual([[2], [2, 3]]);
    for (const arrays of [both(stream), withDescriptor(file(bytes), "r", both)]) expect(arrays).toEqual([[1], [2, 3]]);
  });

  test.each([
    ["é", 1, "latin1"],
    ["ж", 3, "utf8"],
    ["x".repeat(65_400), 1, "latin1"],
    ["x".repeat(65_470), 2, "latin1"],
    ["x".repeat(2 ** 16), 2, "latin1"],
  ])("has the oldest version that can name its fields (%#)", (name, version, encoding) => {
    const header = Buffer.from(headerBytes(`[('${name}', '<i4')]`, [0], false));
    expect([header[6], header.length % 64, header.includes(`'${name}'`, 0, encoding)]).toEqual([version, 0, true]);
    expect(NpyIO.info(header).dtype).toContain(name);
  });

  test("may have its header as other programs write it", () => {
    for (const dictionary of [
      `{"shape":(2L,1L),"fortran_order":False,"descr":"<i4"}`,
      "{'descr': u'<i4', 'fortran_order': True, 'shape': (2,)}  \n",
    ]) {
      expect([...NpyIO.loadInts(handMade(dictionary))]).toEqual([1, 2]);
    }
  });
});

describe("damage is a FormatError with the place", () => {
  test.each([
    ["too long a shape", shaped("(3,)"), /byte 75: the shape \(3,\) has 3 elements, but the data ends after 2/],
    ["too short a shape", shaped("(1,)"), /byte 71: the shape \(1,\) has 1 elements, but other data follows/],
    ["an empty shape", shaped("(5, 0)"), /other data follows/],
    ["a huge shape", shaped("(1000000, 1000000)"), /ends after 2/],
    ["a shape past counting", shaped("(4294967296, 4294967296)"), /no shape that an array can have/],
    ["a negative shape", shaped("(-1, -2)"), /no shape/],
    ["code for a shape", shaped("__import__('os').getpid()"), /header is not valid/],
    ["pickled objects", shaped("(2,)", "'|O'"), /"\|O" as Int: it holds pickled Python objects/],
    ["a field of them", shaped("(2,)", "[('a', '<i4'), ('b', '|O')]"), /pickled/],
    ["complex numbers", shaped("(1,)", "'<c8'"), /dtype "<c8"/],
    ["dates", shaped("(1,)", "'<M8[D]'"), /dtype "<M8\[D\]"/],
    ["a struct", shaped("(2,)", "[('a', '<i4')]"), /dtype "\[\('a', '<i4'\)\]"/],
    ["a later version", shaped("(2,)").with(6, 4), /version 4\.0/],
    ["a huge header", Buffer.from("\x93NUMPY\x02\0\xff\xff\xff\xff", "latin1"), /limit is 1048576/],
    ["a header of quotes", handMade("'\\".repeat(30_000)), /header is not valid/],
    ["text", Buffer.from("1\n2\n"), /not a \.npy file/],
  ])("for %s, without a large allocation", async (_name, bytes, message) => {
    const before = process.memoryUsage().arrayBuffers;
    const refusal = { name: "FormatError", offset: expect.any(Number), message: expect.stringMatching(message) };
    const attempt = (source) => expect(thrownBy(() => NpyIO.loadInts(source))).toMatchObject(refusal);
    expect(descriptorsLeakedBy(() => [file(bytes), gzipSync(bytes)].map(attempt))).toBe(0);
    await expect(gather(NpyIO.readInts(inChunks(bytes, 999)))).rejects.toMatchObject(refusal);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 23);
  });

  test("at every length short of the whole", () => {
    const bytes = npyOf([1, 2]);
    for (let length = 0; length < bytes.length; length++) {
      expect(thrownBy(() => NpyIO.loadInts(bytes.subarray(0, length))).name).toBe("FormatError");
    }
  });

  test("for a struct with other fields", () => {
    expect(() => CustomIO.loadPoints(shaped("(1,)", "[('y', '<i4'), ('x', '<i4')]"))).toThrow(
      "expected [('x', '<i4'), ('y', '<i4')]",
    );
  });
});
