import { ByteBigArrays } from "@fastutil-ts/bytes";
import { IntBigArrays } from "@fastutil-ts/ints";
import { describe, expect, test } from "vitest";
import { assertRefuses } from "../../src/assertions.js";
import { assertSame, seeded } from "../arrays/support.js";
import { BIG_SUBJECTS, RANGES, tiny } from "./support.js";

describe.each(BIG_SUBJECTS)("$title", ({ big, arrays, List, type, draw, pack, unpack, toBig, fromBig, compare }) => {
  const zeros = (count: number) => Array(count).fill(type.zero);

  test("reads and writes every element, and no other", () => {
    const values = draw(35);
    const array = big.newBigArray(35);
    assertSame(fromBig(array), zeros(35));
    for (const [index, value] of values.entries()) big.set(array, index, value);
    assertSame(fromBig(array), values);
    assertSame(
      values.map((_, index) => big.get(array, index)),
      values,
    );
    for (const bad of [-1, 0.5, 35, 48, 2 ** 32, 2 ** 59, NaN, "1", 1n, undefined]) {
      assertRefuses(() => big.get(array, bad), bad);
      assertRefuses(() => big.set(array, bad, values[0]), bad);
      assertRefuses(() => big.swap(array, 0, bad), bad);
    }
    for (const bad of type.bad) {
      assertRefuses(() => big.set(array, 20, bad), bad);
      assertRefuses(() => big.fill(array, bad), bad);
      assertRefuses(() => big.copyToBig([...zeros(20), bad], 0, array, 0, 21), bad);
    }
    assertSame(fromBig(array), values);
  });

  test("changes its length, and keeps what it is told to", () => {
    for (const [length, from, to] of RANGES) {
      const values = draw(length);
      const array = toBig(values);
      expect(big.length(array)).toBe(length);
      assertSame(fromBig(big.trim(array, to)), values.slice(0, to));
      assertSame(fromBig(big.setLength(array, length + to)), [...values, ...zeros(to)]);
      assertSame(fromBig(big.forceCapacity(array, to, from)), [...values.slice(0, from), ...zeros(to - from)]);
      expect(big.length(big.ensureCapacity(array, length + 1))).toBe(length + 1);
      expect(big.length(big.grow(array, length + 1))).toBe(Math.max(length + 1, Math.floor(length * 1.5)));
      for (const same of [big.grow(array, to), big.ensureCapacity(array, to), big.trim(array, length)]) {
        expect(same).toBe(array);
      }
      assertSame(fromBig(array), values);
    }
  });

  test("copies, fills, reverses and shuffles ranges", () => {
    for (const [length, from, to] of RANGES) {
      const values = draw(length);
      const range = values.slice(from, to);
      const around = (middle: unknown[]) => [...values.slice(0, from), ...middle, ...values.slice(to)];
      assertSame(fromBig(big.copy(toBig(values), from, to)), range);
      assertSame(fromBig(big.reverse(toBig(values), from, to)), around([...range].reverse()));
      const [value] = draw(1);
      assertSame(fromBig(big.fill(toBig(values), value, from, to)), around(range.map(() => value)));
      assertSame(
        fromBig(big.shuffle(toBig(values), seeded(1), from, to)),
        unpack(arrays.shuffle(pack(values), seeded(1), from, to)),
      );
      const flat = pack(zeros(range.length + 1));
      big.copyFromBig(toBig(values), from, flat, 1, range.length);
      assertSame(unpack(flat), [type.zero, ...range]);
      for (const source of [flat, [type.zero, ...range]]) {
        const target = toBig(around(zeros(range.length)));
        big.copyToBig(source, 1, target, from, range.length);
        assertSame(fromBig(target), values);
      }
    }
  });

  test("copies overlapping ranges as copyWithin does", () => {
    const values = draw(60);
    const places = [0, 1, 15, 16, 17, 27];
    for (const from of places) {
      for (const at of places) {
        const array = toBig(values);
        big.copy(array, from, array, at, 33);
        assertSame(fromBig(array), [...values].copyWithin(at, from, from + 33));
        if (type.holdsReferences) continue;
        const flat = pack(values);
        big.copyToBig(flat, from, big.wrap(flat), at, 33);
        assertSame(unpack(flat), fromBig(array));
        const other = pack(values);
        big.copyFromBig(big.wrap(other), from, other, at, 33);
        assertSame(unpack(other), fromBig(array));
      }
    }
  });

  test("swaps, compares, hashes and prints as arrays and lists do", () => {
    const values = draw(40);
    const [array, flat] = [toBig(values), pack(values)];
    expect(big.equals(array, toBig(values))).toBe(true);
    expect(big.equals(array, toBig(values.slice(1)))).toBe(false);
    expect(big.equals(toBig([...values, type.nth(0)]), toBig([...values, type.nth(1)]))).toBe(false);
    expect(big.equals(big.EMPTY_ARRAY, [pack([])]) && big.equals([pack([])], big.EMPTY_ARRAY)).toBe(true);
    expect(big.HASH_STRATEGY.hashCode(array)).toBe(new List(values).hashCode());
    expect(big.toString(array)).toBe(new List(values).toString());
    for (const args of [
      [3, 39],
      [10, 25, 12],
    ]) {
      big.swap(array, ...args);
      arrays.swap(flat, ...args);
      assertSame(fromBig(array), unpack(flat));
    }
  });

  test("searches as arrays do", () => {
    const values = draw(70).sort(compare);
    const [array, flat] = [toBig(values), pack(values)];
    for (const key of [...values, ...draw(30)]) {
      for (const order of [[], [15, 49], [compare, 32, 32]]) {
        expect(big.binarySearch(array, key, ...order)).toBe(arrays.binarySearch(flat, key, ...order));
      }
    }
  });

  test("refuses what is not a big array, a range of it or a possible length", () => {
    const array = toBig(draw(20));
    expect(() => big.length(undefined)).toThrow(/Expected a big array/);
    expect(() => big.length([1, 2])).toThrow(/is stored in/);
    expect(() => big.get([new Uint8ClampedArray(4)], 0)).toThrow(/is stored in/);
    expect(() => big.length([pack(draw(3)), pack(draw(3))])).toThrow(/Segment 0 has 3 elements/);
    expect(() => big.ensureFromTo(array, 3, 21)).toThrow(RangeError);
    expect(() => big.ensureOffsetLength(array, 3, 18)).toThrow(RangeError);
    expect(() => big.ensureSameLength(array, [])).toThrow(RangeError);
    expect(() => big.copy(array, 0, array, 1, 20)).toThrow(RangeError);
    for (const bad of [-1, 1.5, "3", 2 ** 50]) assertRefuses(() => big.newBigArray(bad), bad);
  });
});

test.each(BIG_SUBJECTS.filter(({ type }) => type.add))("$title adds and multiplies", ({ big, type, fromBig }) => {
  const of = typeof type.zero === "bigint" ? BigInt : Number;
  const array = big.newBigArray(20);
  big.add(array, 17, of(5));
  big.incr(array, 17);
  big.mul(array, 17, of(7));
  big.decr(array, 17);
  assertRefuses(() => big.add(array, 17, "1"), "1");
  assertRefuses(() => big.mul(array, 17, "1"), "1");
  assertSame(fromBig(array), Array(20).fill(type.zero).fill(of(41), 17, 18));
});

test("an overflow changes nothing", () => {
  const array = ByteBigArrays.wrap(Int8Array.of(127, -128));
  expect(() => ByteBigArrays.incr(array, 0)).toThrow(/Byte cannot hold 128/);
  expect(() => ByteBigArrays.decr(array, 1)).toThrow(/Byte cannot hold -129/);
  expect(() => ByteBigArrays.mul(array, 1, -1)).toThrow(/Byte cannot hold 128/);
  expect(() => ByteBigArrays.mul(array, 1, 0.5)).toThrow(/Byte cannot hold 0.5/);
  expect(array).toEqual([Int8Array.of(127, -128)]);
});

test("indices are exact up to 2^53", () => {
  const { segment, displacement, index, start, SEGMENT_SIZE } = IntBigArrays;
  const last = Number.MAX_SAFE_INTEGER;
  expect([SEGMENT_SIZE, segment(last), displacement(last)]).toEqual([2 ** 27, 2 ** 26 - 1, 2 ** 27 - 1]);
  expect([index(segment(last), displacement(last)), start(33)]).toEqual([last, 2 ** 32 + 2 ** 27]);
});

test("allocates shared memory on request", () => {
  const array = tiny.PointBigArrays.newBigArray(20, { shared: true });
  expect(tiny.PointBigArrays.length(array)).toBe(20);
  expect(array.map(({ buffer }: DataView) => buffer instanceof SharedArrayBuffer)).toEqual([true, true]);
});
