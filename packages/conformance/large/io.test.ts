import { rmSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { BinIO as ByteIO, TextIO as ByteText } from "@fastutil-ts/bytes/io";
import { DoubleArrayList } from "@fastutil-ts/doubles";
import { BinIO as DoubleIO } from "@fastutil-ts/doubles/io";
import { IntBigArrays } from "@fastutil-ts/ints";
import {
  BinIO,
  FastBufferedInputStream,
  FastBufferedOutputStream,
  FastMultiByteArrayInputStream,
  IntMappedBigList,
} from "@fastutil-ts/ints/io";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../test/io/support.js";

const file = scratch();

/** The first index at which `values` is not `first`, `first + 1` and so on, or -1. */
function firstOutOfSequence(values, first) {
  for (let i = 0; i < values.length; i++) if (values[i] !== first + i) return i;
  return -1;
}

describe("2^28 + 3 doubles", () => {
  const LENGTH = 2 ** 28 + 3;
  const path = file();
  let values: Float64Array | undefined;

  beforeAll(() => {
    values = new Float64Array(LENGTH);
    for (let i = 0; i < LENGTH; i++) values[i] = i + 0.5;
  });

  afterAll(() => {
    values = undefined;
    rmSync(path);
  });

  test.each(["big", "little"])("are stored and loaded %s-endian", (byteOrder) => {
    DoubleIO.storeDoubles(values, path, { byteOrder });
    expect(statSync(path).size).toBe(2 ** 31 + 24);
    const loaded = DoubleIO.loadDoubles(path, { byteOrder });
    expect([loaded.length, firstOutOfSequence(loaded, 0.5)]).toEqual([LENGTH, -1]);
    expect(DoubleIO.loadDoubles(path, { byteOrder, skip: 2 ** 28 - 2 })).toEqual(values.slice(-5));
  });

  test("pass through a stream in one write and one read", () => {
    {
      using out = new FastBufferedOutputStream(path);
      out.write(new Uint8Array(values.buffer));
    }
    values.fill(0);
    using input = new FastBufferedInputStream(path);
    expect(input.read(new Uint8Array(values.buffer))).toBe(2 ** 31 + 24);
    expect(firstOutOfSequence(values, 0.5)).toBe(-1);
  });

  test("make a snapshot", () => {
    DoubleIO.storeObject(DoubleArrayList.wrap(values), path);
    const list = DoubleIO.loadObject(path, DoubleArrayList);
    expect([list.size, firstOutOfSequence(list.view(), 0.5)]).toEqual([LENGTH, -1]);
  });
});

describe("a file over 4 GiB", () => {
  const LENGTH = 2 ** 30 + 5;
  const path = file();

  beforeAll(() => {
    const block = new Int32Array(2 ** 16);
    function* counting() {
      for (let first = 0; ; first += block.length) {
        for (let i = 0; i < block.length; i++) block[i] = first + i;
        yield block;
      }
    }
    BinIO.storeInts(counting(), path, { count: LENGTH });
  });

  test("is stored in bounded memory, and read from any place", () => {
    expect(statSync(path).size).toBe(2 ** 32 + 20);
    expect([...BinIO.asIntIterable(path, { skip: 2 ** 30 - 1, count: 3 })]).toEqual([
      2 ** 30 - 1,
      2 ** 30,
      2 ** 30 + 1,
    ]);
    expect(() => ByteIO.loadBytes(path)).toThrow(/big array/);
  });

  test("loads into one array", () => {
    const loaded = BinIO.loadInts(path);
    expect([loaded.length, firstOutOfSequence(loaded, 0)]).toEqual([LENGTH, -1]);
  });

  test("loads into a big array", () => {
    gc();
    const big = BinIO.loadIntsBig(path);
    expect(IntBigArrays.length(big)).toBe(LENGTH);
    expect(big.map((segment, index) => firstOutOfSequence(segment, index * 2 ** 27))).toEqual(Array(9).fill(-1));
  });

  test("fits a multi-array stream, whose copies share it", () => {
    gc();
    const stream = new FastMultiByteArrayInputStream(path);
    const before = process.memoryUsage().arrayBuffers;
    const copy = stream.copy();
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20);
    copy.position = 2 ** 32 - 2;
    expect([stream.length, stream.readLong(), copy.readInt()]).toEqual([2 ** 32 + 20, 1n, 0xffff4000 | 0]);
    expect([...BinIO.loadInts(stream, { skip: 2 ** 30 + 1 })]).toEqual([2 ** 30 + 3, 2 ** 30 + 4]);
  });

  test("is searched and changed through a mapped list", () => {
    {
      using list = IntMappedBigList.map(path, { writable: true });
      expect([list.size, list.binarySearch(2 ** 30 + 2)]).toEqual([LENGTH, 2 ** 30 + 2]);
      list.setElements(2 ** 30 - 1, [-1, -2]);
      expect(list.memoryUsage()).toBeLessThanOrEqual(2 ** 24);
    }
    expect([...BinIO.loadInts(path, { skip: 2 ** 30 - 2, count: 4 })]).toEqual([2 ** 30 - 2, -1, -2, 2 ** 30 + 1]);
  });
});

test("gzip that unpacks a thousandfold is refused past 1 GiB by a load, and not by a loop", () => {
  const lines = gzipSync(`${"0".padStart(1023)}\n`.repeat(1024));
  const packed = Buffer.concat(Array(1025).fill(lines));
  expect(() => ByteText.loadBytes(packed)).toThrow(/unpacks to over 1073741824 bytes.*maxUnpackedBytes/);
  expect(ByteText.loadBytes(packed, { maxUnpackedBytes: Infinity })).toHaveLength(1025 * 1024);
  expect([...ByteText.asByteIterable(packed)]).toHaveLength(1025 * 1024);
});
