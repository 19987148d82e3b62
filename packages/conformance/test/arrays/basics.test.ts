import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { assertSame, identity, SUBJECTS, seeded, sortedIn } from "./support.js";

describe.each(SUBJECTS)("$name arrays", ({ type, arrays, List, isFlat, compare, coarse, draw, pack, unpack }) => {
  const values = draw(20);
  const padded = (kept, length) => [...values.slice(0, kept), ...Array(length - kept).fill(type.zero)];

  test("change capacity, and are returned as they are when they need not", () => {
    const a = pack(values);
    for (const name of ["grow", "ensureCapacity", "trim", "setLength"]) expect(arrays[name](a, 20)).toBe(a);
    expect(arrays.grow(a, 5)).toBe(a);
    expect(arrays.trim(a, 25)).toBe(a);
    expect(arrays.forceCapacity(a, 20)).not.toBe(a);
    assertSame(unpack(arrays.grow(a, 21)), padded(20, 30));
    assertSame(unpack(arrays.grow(a, 40, 3)), padded(3, 40));
    assertSame(unpack(arrays.ensureCapacity(a, 21)), padded(20, 21));
    assertSame(unpack(arrays.forceCapacity(a, 8, 2)), padded(2, 8));
    assertSame(unpack(arrays.trim(a, 4)), padded(4, 4));
    assertSame(unpack(arrays.setLength(a, 22)), padded(20, 22));
    assertSame(unpack(arrays.copy(a, 3, 9)), values.slice(3, 9));
    assertSame(unpack(arrays.grow(arrays.EMPTY_ARRAY, 1)), padded(0, 10));
    expect(() => arrays.grow(a, 2 ** 32)).toThrow(/the limit is/);
    expect(() => arrays.forceCapacity(a, 5, 6)).toThrow(RangeError);
    for (const length of [-1, 1.5, NaN]) expect(() => arrays.setLength(a, length)).toThrow(RangeError);
  });

  test("check ranges and lengths", () => {
    const a = pack(values);
    arrays.ensureFromTo(a, 20, 20);
    arrays.ensureOffsetLength(a, 5, 15);
    arrays.ensureSameLength(a, pack(values));
    expect(() => arrays.ensureFromTo(a, 3, 2)).toThrow(RangeError);
    expect(() => arrays.ensureOffsetLength(a, 5, 16)).toThrow(RangeError);
    expect(() => arrays.ensureSameLength(a, arrays.EMPTY_ARRAY)).toThrow(/20 and 0/);
    expect(() => arrays.swap(a, 0, 20)).toThrow(RangeError);
  });

  test("swap, reverse and fill", () => {
    const a = pack(values.slice(0, 5));
    const pick = (...indices) => indices.map((index) => values[index]);
    arrays.swap(a, 0, 4);
    arrays.swap(a, 0, 2, 2);
    assertSame(unpack(a), pick(2, 3, 4, 1, 0));
    assertSame(unpack(arrays.reverse(a, 1)), pick(2, 0, 1, 4, 3));
    assertSame(unpack(arrays.fill(a, values[9], 1, 3)), pick(2, 9, 9, 4, 3));
    for (const bad of type.bad) expect(() => arrays.fill(a, bad)).toThrow(/cannot hold/);
    assertSame(unpack(a), pick(2, 9, 9, 4, 3));
  });

  test("shuffle a range by the caller's source", () => {
    const order = [0, 1, ...identity(16).map((i) => 2 + ((i + 1) % 16)), 18, 19];
    assertSame(
      unpack(arrays.shuffle(pack(values), () => 0, 2, 18)),
      order.map((index) => values[index]),
    );
    assertSame(unpack(arrays.shuffle(pack(values), () => 0.999)), values);
    expect(() => arrays.shuffle(pack(values), () => 1)).toThrow(/below 1/);
  });

  test("are equal, and hash, as lists are", () => {
    const { equals, hashCode } = arrays.HASH_STRATEGY;
    expect(equals(pack(values), pack(values))).toBe(true);
    expect(equals(pack(values), pack(values.slice(1)))).toBe(false);
    expect(arrays.equals(pack([type.nth(0)]), pack([type.nth(1)]))).toBe(false);
    expect(hashCode(pack(values))).toBe(new List(values).hashCode());
  });

  test("are searched in the order that they sort in", () => {
    const keys = draw(60);
    for (const comparator of [undefined, coarse]) {
      const order = comparator ?? compare;
      const sorted = sortedIn(keys.slice(0, 30), order, 2, 27);
      for (const key of keys) {
        const first = 2 + sorted.slice(2, 27).filter((value) => order(value, key) < 0).length;
        const isFound = first < 27 && order(sorted[first], key) === 0;
        expect(arrays.binarySearch(pack(sorted), key, comparator, 2, 27)).toBe(isFound ? first : -1 - first);
      }
    }
    expect(arrays.binarySearch(arrays.EMPTY_ARRAY, keys[0])).toBe(-1);
  });

  test("refuse another kind of array, and a bad range or comparator, in every sort", () => {
    const a = pack(values);
    for (const name of ["sort", "stableSort", "quickSort", "mergeSort", "argsort", ...(isFlat ? ["radixSort"] : [])]) {
      for (const other of [new Uint8ClampedArray(3), isFlat ? [1, 2] : "ab", null]) {
        expect(() => arrays[name](other)).toThrow(/Expected an array of class/);
      }
      for (const range of [[-1], [3, 2], [0, 21], [0.5, 2], [0, null]]) {
        expect(() => arrays[name](a, ...range)).toThrow(/not a range/);
      }
    }
    expect(() => arrays.sort(a, "descending")).toThrow(/comparator must be a function/);
    assertSame(unpack(a), values);
  });
});

describe.each(SUBJECTS.filter(({ name }) => name === "Int"))("$name arrays", ({ arrays }) => {
  test("shuffle without bias", () => {
    const random = seeded(1);
    const counts = new Map();
    for (let i = 0; i < 6000; i++) {
      const order = arrays.shuffle(Int32Array.of(1, 2, 3), random).join();
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect([...counts.values()].map((count) => Math.abs(count - 1000) < 120)).toEqual(Array(6).fill(true));
  });

  test("may come from another realm", () => {
    const a = runInNewContext("Int32Array.from({ length: 500 }, (_, i) => (i * 7) % 500)");
    assertSame(arrays.sort(a), identity(500));
  });

  test("may track a resizable buffer", () => {
    const buffer = new ArrayBuffer(400, { maxByteLength: 4000 });
    const a = new Int32Array(buffer);
    buffer.resize(4000);
    a.set(identity(1000).map((i) => (i * 7) % 1000));
    assertSame(arrays.sort(a), identity(1000));
    arrays.quickSort(a, () => buffer.resize(0) ?? -1);
  });

  test("are empty once detached", async () => {
    // Node 20 optimizes code that has seen a resizable buffer wrongly, to read a detached array's old length.
    const { sort, argsort } = await import("@fastutil-ts/shorts/arrays");
    const gone = new Int16Array(200);
    structuredClone(gone.buffer, { transfer: [gone.buffer] });
    expect(sort(gone)).toBe(gone);
    expect(argsort(gone)).toHaveLength(0);
    expect(() => sort(gone, 0, 200)).toThrow(/within size 0/);
  });

  test("have the same functions as named exports", async () => {
    expect({ ...(await import("@fastutil-ts/ints/arrays")) }).toEqual({ ...arrays });
  });
});
