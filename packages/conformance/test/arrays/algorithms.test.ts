import { DoubleArrays } from "@fastutil-ts/doubles";
import { IntArrays } from "@fastutil-ts/ints";
import { ObjectArrays } from "@fastutil-ts/objects";
import { describe, expect, test } from "vitest";
import { assertRefuses, assertThrows } from "../../src/assertions.js";
import { identity, SUBJECTS } from "./support.js";

describe.each(SUBJECTS)("$name arrays", ({ arrays, draw, pack, unpack, compare, coarse, type }) => {
  const orders = [
    [undefined, compare],
    [coarse, coarse],
  ];
  /** Values with one zero, which are equal exactly when they tie. */
  const drawPlain = (count, seed) => draw(count, seed).filter((value) => !Object.is(value?.value ?? value, -0));
  const distinct = (values, order) =>
    values.toSorted(order).filter((value, i, all) => i === 0 || order(all[i - 1], value) !== 0);

  test("select an element of any rank, and partition round it", () => {
    for (const [comparator, order] of orders) {
      for (const length of [1, 12, 13, 100, 2000]) {
        const values = draw(length + 2);
        const sorted = values.slice(1, -1).sort(order);
        for (const k of new Set([1, Math.ceil(length / 3), length])) {
          const a = pack(values);
          const found = arrays.select(a, k, comparator, 1, length + 1);
          const after = unpack(a);
          expect([order(found, sorted[k - 1]), order(found, after[k])].map(Math.abs)).toEqual([0, 0]);
          expect(
            after.slice(1, -1).every((value, i) => (i < k ? order(value, found) <= 0 : order(value, found) >= 0)),
          ).toBe(true);
          expect([after[0], after.at(-1)]).toEqual([values[0], values.at(-1)]);
          const all = values.toSorted(compare);
          expect(after.sort(compare).every((value, i) => compare(value, all[i]) === 0)).toBe(true);
        }
      }
    }
  });

  test("give the largest first, stably, and stay as they are", () => {
    for (const [comparator, order] of orders) {
      for (const values of [[], draw(9), draw(700), draw(300).sort(order)]) {
        const a = pack(values);
        const expected = identity(values.length).sort((i, j) => order(values[j], values[i]));
        expect([...arrays.argsortDescending(a, comparator)]).toEqual(expected);
        for (const k of [0, 1, 20, 5000]) {
          expect([...arrays.argTopK(a, k, comparator)]).toEqual(expected.slice(0, k));
          expect(unpack(arrays.topK(a, k, comparator))).toEqual(expected.slice(0, k).map((i) => values[i]));
        }
        if (values.length > 0)
          expect([...arrays.argTopK(a, 3, comparator, 1, 9)]).toEqual(
            expected.filter((i) => i >= 1 && i < 9).slice(0, 3),
          );
        expect(unpack(a)).toEqual(values);
      }
    }
  });

  test("sort by key in either direction, with several elements to a key", () => {
    const values = draw(90);
    for (const [name, sign] of [
      ["sortByKey", 1],
      ["sortByKeyDescending", -1],
    ]) {
      const expected = identity(90).sort((i, j) => sign * compare(values[i], values[j]));
      const [keys, ids, triples, pairs] = [pack(values), identity(90), Int16Array.from(identity(270)), identity(180)];
      expect(arrays[name](keys, ids, { array: triples, stride: 3 }, { array: pairs, stride: 2 })).toBe(keys);
      expect([unpack(keys), ids]).toEqual([expected.map((i) => values[i]), expected]);
      expect([...triples]).toEqual(expected.flatMap((i) => [3 * i, 3 * i + 1, 3 * i + 2]));
      expect(pairs).toEqual(expected.flatMap((i) => [2 * i, 2 * i + 1]));
    }
  });

  test("find bounds, distinct values and counts", () => {
    for (const [comparator, order] of orders) {
      const values = drawPlain(80);
      const sorted = values.toSorted(order);
      const count = (passes) => values.filter(passes).length;
      for (const key of drawPlain(20)) {
        expect(arrays.lowerBound(pack(sorted), key, comparator)).toBe(count((value) => order(value, key) < 0));
        expect(arrays.upperBound(pack(sorted), key, comparator)).toBe(count((value) => order(value, key) <= 0));
        expect(arrays.lowerBound(pack(sorted), key, comparator, 5, 5)).toBe(5);
      }
      const a = pack(values);
      const result = arrays.uniqueCounts(a, comparator);
      expect([unpack(result.values), unpack(arrays.unique(a, comparator))]).toEqual([
        distinct(values, order),
        distinct(values, order),
      ]);
      expect([...result.counts]).toEqual(
        distinct(values, order).map((key) => count((value) => order(value, key) === 0)),
      );
      expect([unpack(arrays.unique(a, comparator, 3, 4)), unpack(a)]).toEqual([[values[3]], values]);
    }
  });

  test("do the set algebra of sorted arrays", () => {
    for (const [comparator, order] of orders) {
      for (const lengths of [
        [0, 0],
        [0, 6],
        [6, 0],
        [3, 50],
        [50, 40],
      ]) {
        const [a, b] = lengths.map((length, seed) => drawPlain(length, seed).sort(order));
        const isInB = (value) => b.some((other) => order(value, other) === 0);
        const expected = {
          unionSorted: [...a, ...b],
          intersectSorted: a.filter(isInB),
          differenceSorted: a.filter((value) => !isInB(value)),
        };
        for (const [name, values] of Object.entries(expected))
          expect(unpack(arrays[name](pack(a), pack(b), comparator)), name).toEqual(distinct(values, order));
      }
    }
  });

  test("refuse bad arguments, and change nothing", () => {
    const values = distinct(drawPlain(30), compare).slice(0, 3).reverse();
    const a = pack(values);
    for (const bad of [-1, 1.5, NaN, "1", undefined]) {
      assertRefuses(() => arrays.select(a, bad), bad);
      assertRefuses(() => arrays.topK(a, bad), bad);
      assertRefuses(() => arrays.gather(a, [0, bad]), bad);
      assertRefuses(() => arrays.sortByKey(a, { array: [1, 2, 3], stride: bad }), bad);
    }
    assertThrows(() => arrays.select(a, values.length), "RangeError");
    assertThrows(() => arrays.gather(a, [values.length]), "RangeError");
    assertThrows(() => arrays.sortByKeyDescending(a, { array: [1, 2, 3, 4, 5], stride: 2 }), "RangeError");
    for (const name of ["unionSorted", "intersectSorted", "differenceSorted"]) {
      expect(() => arrays[name](pack([]), a)).toThrow("The second array is not sorted: it falls at index 1");
      assertThrows(() => arrays[name](a, "a"), "TypeError");
    }
    if (type.bad.includes(null)) assertRefuses(() => arrays.lowerBound(a, null), null);
    expect(unpack(a)).toEqual(values);
  });
});

test("a number that an array cannot hold has its bounds by value, and the two zeros tie", () => {
  const a = Int32Array.of(1, 2, 2, 3);
  expect(
    [1.5, -Infinity, 2 ** 40].flatMap((key) => [IntArrays.lowerBound(a, key), IntArrays.upperBound(a, key)]),
  ).toEqual([1, 1, 0, 0, 4, 4]);
  expect([DoubleArrays.lowerBound(Float64Array.of(-0, 0), 0), ObjectArrays.upperBound([-0, 0], -0)]).toEqual([0, 2]);
  expect(ObjectArrays.unique([0, -0, NaN, NaN])).toEqual([0, NaN]);
});

test("select makes linearly many comparisons, even against a comparator that makes every pivot poor", () => {
  // McIlroy's adversary: an element gets its value only when it must, and then the least that is left.
  const comparisonsFor = (length) => {
    const values = new Array(length).fill(length);
    let [frozen, candidate, comparisons] = [0, 0, 0];
    IntArrays.select(Int32Array.from(identity(length)), length >> 1, (i, j) => {
      comparisons++;
      if (values[i] === length && values[j] === length) values[i === candidate ? i : j] = frozen++;
      if (values[i] === length) candidate = i;
      else if (values[j] === length) candidate = j;
      return values[i] - values[j];
    });
    return comparisons / length;
  };
  for (const length of [500, 5000, 100_000]) expect(comparisonsFor(length)).toBeLessThan(30);
  let comparisons = 0;
  IntArrays.select(new Int32Array(100_000), 70_000, () => 0 * comparisons++);
  expect(comparisons).toBeLessThan(300_000);
});

test("an array or a value of another type is refused with the name of that type", () => {
  const messageOf = (action) => assertThrows(action, "TypeError", "RangeError").message;
  expect(messageOf(() => IntArrays.sort(new Uint32Array(1)))).toMatch(/use Uint$/);
  const advice = [0xdeadbeef, 2 ** 40, 0.5, 1n, 2n ** 63n].map(
    (value) => messageOf(() => IntArrays.fill(new Int32Array(1), value)).split("use ")[1],
  );
  expect(advice).toEqual(["Uint", "Double or Long", "Double", "Long", "Ulong"]);
});
