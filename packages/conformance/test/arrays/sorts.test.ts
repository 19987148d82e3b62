import { describe, expect, test } from "vitest";
import { assertSame, identity, onBothPaths, SUBJECTS, seeded, sortedIn } from "./support.js";

/** On both sides of each length at which a sort changes method. */
const SIZES = [0, 1, 2, 8, 9, 12, 13, 16, 17, 32, 33, 40, 41, 48, 49, 64, 65, 95, 96, 128, 129, 512, 513];

describe.each(SUBJECTS)("$name", ({ arrays, List, isFlat, compare, coarse, draw, pack, unpack }) => {
  /** Each size as a whole array and as a range; the long ones in turn. */
  function* cases(sizes = SIZES) {
    for (const [index, size] of sizes.entries()) {
      if (index % 2 === 0 || size < 50) yield { values: draw(size), from: 0, to: size, range: [] };
      if (index % 2 === 1 || size < 50) yield { values: draw(size + 5), from: 3, to: size + 3, range: [3, size + 3] };
    }
  }
  const byIndex =
    (order, ...columns) =>
    (i, j) =>
      columns.reduce((result, c) => result || order(c[i], c[j]), 0);
  const pick = (values, indices) => Array.from(indices, (index: number) => values[index]);
  const assertTied = (actual, expected, order) =>
    assertSame(
      actual.map((value, i) => order(value, expected[i]) + 0),
      expected.map(() => 0),
    );
  const assertPermutation = (actual, values) => {
    const total = isFlat ? compare : (a, b) => a.serial - b.serial;
    assertSame(sortedIn(actual, total), sortedIn(values, total));
  };

  test("a comparator may follow the range, as in Java", () => {
    const values = draw(60);
    const reversed = (a, b) => compare(b, a);
    const outcome = (name, leading, ...order) => {
      const args = leading();
      return [arrays[name](...args, ...order), args];
    };
    const perm = () => Uint32Array.from(identity(60).reverse());
    const falling = sortedIn(values, reversed, 3, 50);
    for (const [names, leading] of [
      [["sort", "stableSort", "quickSort", "mergeSort", "argsort"], () => [pack(values)]],
      [["quickSortPair"], () => [pack(values), pack(falling)]],
      [["quickSortIndirect", "stabilize"], () => [perm(), pack(values)]],
      [["binarySearch"], () => [pack(falling), falling[10]]],
    ]) {
      for (const name of names) {
        const comparator = name === "stabilize" ? () => 0 : reversed;
        expect(outcome(name, leading, 3, 50, comparator), name).toEqual(outcome(name, leading, comparator, 3, 50));
        expect(() => outcome(name, leading, 3, 50, "descending"), name).toThrow("The comparator");
      }
    }
    assertSame(unpack(arrays.mergeSort(pack(values), 3, 50, reversed, pack(values))), falling);
    expect(() => arrays.mergeSort(pack(values), 3, 50, reversed, pack([]))).toThrow("The support array");
  });

  (isFlat ? onBothPaths : describe)("natural order", () => {
    test.each(["sort", "stableSort", ...(isFlat ? ["radixSort"] : [])])("%s", (name) => {
      for (const { values, from, to, range } of cases()) {
        const expected = sortedIn(values, compare, from, to);
        const falling = sortedIn(values, (a, b) => compare(b, a), from, to);
        const a = pack(values);
        expect(arrays[name](a, ...range)).toBe(a);
        assertSame(unpack(a), expected, `${to - from} elements`);
        assertSame(unpack(arrays[name](a, ...range)), expected, "sorted");
        assertSame(unpack(arrays[name](pack(falling), ...range)), expected, "reversed");
        if (!isFlat || to - from < 8) continue;
        const nearly = [...expected];
        nearly.splice(from + 1, 0, ...nearly.splice(to - 3, 1));
        assertSame(unpack(arrays[name](pack(nearly), ...range)), expected, "nearly sorted");
      }
    });

    test("argsort is stable, and leaves the array alone", () => {
      for (const { values, from, to, range } of cases()) {
        const a = pack(values);
        const order = arrays.argsort(a, ...range);
        expect(order).toBeInstanceOf(Uint32Array);
        assertSame(order, sortedIn(identity(to).slice(from), byIndex(compare, values)));
        assertSame(unpack(a), values);
      }
    });

    test("sortByKey moves payloads of every kind", () => {
      for (const size of [0, 1, 40, 41, 300]) {
        const values = draw(size);
        const order = sortedIn(identity(size), byIndex(compare, values));
        const keys = pack(values);
        const make = (indices) => [
          indices.map(String),
          Uint16Array.from([0, ...indices]).subarray(1),
          Float64Array.from(indices),
          BigInt64Array.from(indices, BigInt),
          new DataView(Uint8Array.from(indices.flatMap((index) => [index, 7, index >> 8])).buffer),
        ];
        const payloads = make(identity(size));
        arrays.sortByKey(keys, ...payloads);
        assertSame(unpack(keys), pick(values, order));
        expect(payloads).toEqual(make(order));
      }
    });

    if (!isFlat) return;

    test("the radix sorts of pairs and indices", () => {
      for (const { values, from, to, range } of cases([0, 1, 40, 41, 400])) {
        const seconds = draw(values.length, 1);
        const [a, b] = [pack(values), pack(seconds)];
        const start = identity(values.length).reverse();
        assertSame(
          arrays.radixSortIndirect(Int32Array.from(start), a, ...range),
          sortedIn(start, byIndex(compare, values), from, to),
        );
        const byPair = byIndex(compare, values, seconds);
        assertSame(
          arrays.radixSortPairIndirect(Uint32Array.from(start), a, b, ...range),
          sortedIn(start, byPair, from, to),
        );
        arrays.radixSortPair(a, b, ...range);
        const order = sortedIn(identity(values.length), byPair, from, to);
        assertSame([...unpack(a), ...unpack(b)], [...pick(values, order), ...pick(seconds, order)]);
      }
    });
  });

  describe.each([
    { title: "without a comparator", comparator: undefined, order: compare },
    { title: "with a comparator", comparator: coarse, order: coarse },
  ])("$title", ({ comparator, order }) => {
    const sizes = [0, 1, 2, 12, 13, 80, 81, 200];

    test("sort, mergeSort, argsort and a list's sort are stable", () => {
      for (const { values, from, to, range } of cases(sizes)) {
        const expected = sortedIn(values, order, from, to);
        const support = pack(draw((to - from) >> 1));
        assertSame(unpack(arrays.sort(pack(values), comparator, ...range)), expected);
        assertSame(unpack(arrays.mergeSort(pack(values), comparator, ...range)), expected);
        assertSame(unpack(arrays.mergeSort(pack(values), comparator, from, to, support)), expected);
        assertSame(pick(values, arrays.argsort(pack(values), comparator, ...range)), expected.slice(from, to));
        const list = new List(values);
        list.subList(from, to).sort(comparator);
        assertSame([...list], expected);
        assertSame([...list.sort(comparator)], sortedIn(expected, order));
      }
    });

    test("quickSort, of values, pairs and indices", () => {
      for (const { values, from, to, range } of cases(sizes)) {
        const sorted = unpack(arrays.quickSort(pack(values), comparator, ...range));
        assertTied(sorted, sortedIn(values, order, from, to), order);
        assertPermutation(sorted, values);

        const start = identity(values.length);
        const perm = Uint32Array.from(start);
        arrays.quickSortIndirect(perm, pack(values), comparator, ...range);
        assertSame(perm, sortedIn(start, byIndex(order, values), from, to));

        const seconds = draw(values.length, 1);
        const [a, b] = [pack(values), pack(seconds)];
        arrays.quickSortPair(a, b, comparator, ...range);
        const pairs = sortedIn(start, byIndex(order, values, seconds), from, to);
        assertTied([...unpack(a), ...unpack(b)], [...pick(values, pairs), ...pick(seconds, pairs)], order);
      }
    });

    test("stabilize orders the indices of ties", () => {
      const values = draw(200);
      const perm = Uint32Array.from(identity(200).reverse().sort(byIndex(order, values)));
      assertSame(arrays.stabilize(perm, pack(values), comparator), identity(200).sort(byIndex(order, values)));
    });
  });

  test("a comparator that throws or contradicts itself leaves a permutation", () => {
    const values = draw(120);
    const random = seeded(1);
    for (const name of ["quickSort", "mergeSort"]) {
      for (const comparator of [() => -1, () => 1, () => NaN, () => random() - 0.5]) {
        assertPermutation(unpack(arrays[name](pack(values), comparator)), values);
      }
      for (const allowed of [0, 20, 90, 250, 400]) {
        let calls = 0;
        const failing = (x, y) => (calls++ < allowed ? compare(x, y) || random() - 0.5 : assertSame([], [0]));
        const a = pack(values);
        expect(() => arrays[name](a, failing)).toThrow(/lengths differ/);
        assertPermutation(unpack(a), values);
      }
    }
  });

  test("mismatched arrays are refused before anything moves", () => {
    const values = draw(50);
    const a = pack(values);
    expect(() => arrays.quickSortPair(a, pack(draw(49)))).toThrow(/same length/);
    expect(() => arrays.quickSortPair(a, a)).toThrow(/overlap/);
    expect(() => arrays.sortByKey(a, identity(50), identity(49))).toThrow(/same length/);
    expect(() => arrays.sortByKey(a, Object.freeze(identity(50)))).toThrow(/frozen/);
    expect(() => arrays.sortByKey(a, new DataView(new ArrayBuffer(51)))).toThrow(/50 records/);
    expect(() => arrays.sortByKey(a, new Set())).toThrow(TypeError);
    expect(() => arrays.quickSortIndirect(Int32Array.of(0, 50), a)).toThrow(/perm\[1\] is 50/);
    expect(() => arrays.stabilize(Int32Array.of(-1), a)).toThrow(/perm\[0\] is -1/);
    expect(() => arrays.quickSortIndirect([0, 1], a)).toThrow(/Uint32Array or an Int32Array/);
    expect(() => arrays.mergeSort(a, 0, 50, pack(draw(24)))).toThrow(/needs 25 elements/);
    expect(() => arrays.mergeSort(a, 0, 50, a)).toThrow(/overlap/);
    assertSame(unpack(a), values);
  });
});
