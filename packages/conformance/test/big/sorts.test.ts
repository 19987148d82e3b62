import { describe, expect, test } from "vitest";
import type { Dynamic } from "../../src/element-type.js";
import { assertSame, identity, onBothPaths, randomArray, sortedIn } from "../arrays/support.js";
import { BIG_SUBJECTS, indicesIn, RANGES, tiny } from "./support.js";

describe.each(BIG_SUBJECTS)("$title", ({ big, doubles, longs, isFlat, draw, toBig, fromBig, compare, coarse }) => {
  const flatOnly = (...names: string[]) => (isFlat ? names : []);
  const byIndex = (values: Dynamic[], order: Dynamic) => (i: number, j: number) => order(values[i], values[j]);
  const permOf = (indices: number[]) => doubles.wrap(Float64Array.from(indices));

  onBothPaths("stable sorts", () => {
    test("agree with the engine", async () => {
      for (const [length, from, to] of RANGES) {
        const values = draw(length);
        const expected = sortedIn(values, compare, from, to);
        for (const name of ["sort", "stableSort", "mergeSort", ...flatOnly("radixSort", "quickSort")]) {
          assertSame(fromBig(big[name](toBig(values), from, to)), expected, name);
        }
        assertSame(fromBig(big.sort(toBig(expected), from, to)), expected);
        assertSame(fromBig(big.sort(toBig(values), coarse, from, to)), sortedIn(values, coarse, from, to));
        assertSame(fromBig(await big.parallelSort(toBig(values), { from, to })), expected);
        const key = (value: Dynamic) => coarse(value, values[0]);
        assertSame(
          fromBig(await big.parallelSort(toBig(values), { from, to, key })),
          sortedIn(values, coarse, from, to),
        );
      }
    });
  });

  test("quickSort orders by a comparator, and no sort loses an element when that throws", () => {
    const values = draw(100);
    const census = (list: Dynamic[]) => (isFlat ? list.sort(compare) : list.sort((a, b) => a.serial - b.serial));
    const sorted = fromBig(big.quickSort(toBig(values), coarse));
    expect(sorted.every((value, i) => i === 0 || coarse(sorted[i - 1], value) <= 0)).toBe(true);
    assertSame(census(sorted), census([...values]));
    for (const name of ["quickSort", "sort"]) {
      let total = 0;
      big[name](toBig(values), (a: Dynamic, b: Dynamic) => ++total && compare(a, b));
      for (let left of [0, total >> 1, total - 1]) {
        const array = toBig(values);
        const failing = (a: Dynamic, b: Dynamic) => (left-- > 0 ? compare(a, b) : expect.unreachable("enough"));
        expect(() => big[name](array, failing)).toThrow(/enough/);
        assertSame(census(fromBig(array)), census([...values]));
      }
    }
  });

  test("a comparator may follow the range, as in Java", () => {
    const values = draw(60);
    const reversed = (a: Dynamic, b: Dynamic) => compare(b, a);
    const falling = sortedIn(values, reversed, 3, 50);
    const outcome = (name: string, leading: () => Dynamic[], ...order: Dynamic[]) => {
      const args = leading();
      return [big[name](...args, ...order), args];
    };
    for (const [names, leading] of [
      [["sort", "stableSort", "quickSort", "mergeSort", "argsort"], () => [toBig(values)]],
      [["quickSortPair"], () => [toBig(values), toBig(falling)]],
      [["quickSortIndirect", "stabilize"], () => [permOf(identity(60).reverse()), toBig(values)]],
      [["binarySearch"], () => [toBig(falling), falling[10]]],
    ] as [string[], () => Dynamic[]][]) {
      for (const name of names) {
        const comparator = name === "stabilize" ? () => 0 : reversed;
        expect(outcome(name, leading, 3, 50, comparator), name).toEqual(outcome(name, leading, comparator, 3, 50));
      }
    }
    assertSame(fromBig(big.sort(toBig(values), 3, 50, reversed)), falling);
  });

  test("sorts pairs", async () => {
    for (const [length, from, to] of RANGES) {
      const firsts = draw(4);
      const [a, b] = [identity(length).map((i) => firsts[((i * i) % 7) & 3]), draw(length)];
      const comparePairs = (i: number, j: number) => compare(a[i], a[j]) || compare(b[i], b[j]);
      const order = sortedIn(identity(length), comparePairs, from, to);
      for (const name of ["quickSortPair", "parallelSortPair", ...flatOnly("radixSortPair")]) {
        const pair = [toBig(a), toBig(b)];
        await big[name](...pair, ...(name.startsWith("parallel") ? [{ from, to }] : [from, to]));
        const [x, y] = pair.map(fromBig) as [Dynamic[], Dynamic[]];
        const misplaced = order.findIndex((source, i) => compare(x[i], a[source]) || compare(y[i], b[source]));
        expect([name, misplaced]).toEqual([name, -1]);
      }
      const reversed = identity(length).reverse();
      const expected = sortedIn(reversed, comparePairs, from, to);
      const args = () => [permOf(reversed), toBig(a), toBig(b)];
      assertSame(indicesIn(await big.parallelSortPairIndirect(...args(), { from, to })), expected);
      if (isFlat) assertSame(indicesIn(big.radixSortPairIndirect(...args(), from, to)), expected);
    }
  });

  test("sorts indices", async () => {
    for (const [length, from, to] of RANGES) {
      const values = draw(length);
      const array = toBig(values);
      const reversed = identity(length).reverse();
      const stable = sortedIn(reversed, byIndex(values, compare), from, to);
      assertSame(indicesIn(await big.parallelSortIndirect(permOf(reversed), array, { from, to })), stable);
      if (isFlat) {
        assertSame(indicesIn(big.radixSortIndirect(permOf(reversed), array, from, to)), stable);
        const wide = longs.wrap(BigInt64Array.from(reversed, BigInt));
        assertSame(indicesIn(big.radixSortIndirect(wide, array, from, to)), stable);
      }
      for (const comparator of [undefined, coarse]) {
        const order = byIndex(values, comparator ?? compare);
        const expected = sortedIn(reversed, (i, j) => order(i, j) || i - j, from, to);
        assertSame(indicesIn(big.argsort(array, comparator, from, to)), identity(to).slice(from).sort(order));
        assertSame(indicesIn(big.quickSortIndirect(permOf(reversed), array, comparator, from, to)), expected);
        const unstable = permOf(sortedIn(reversed, order, from, to));
        assertSame(indicesIn(big.stabilize(unstable, array, comparator, from, to)), expected);
      }
      assertSame(fromBig(array), values);
    }
  });

  test("moves payloads of any kind with their keys", () => {
    for (const length of [0, 1, 16, 50]) {
      const values = draw(length);
      const order = identity(length).sort(byIndex(values, compare));
      const bytes = tiny.ByteBigArrays.wrap(Int8Array.from(identity(length)));
      const names = tiny.ObjectBigArrays.wrap(identity(length).map(String));
      const points = new tiny.PointBigArrayBigList(identity(length).map((x) => ({ x, y: -1 }))).toBigArray();
      const sorted = fromBig(big.sortByKey(toBig(values), bytes, names, points));
      assertSame(sorted, sortedIn(values, compare));
      for (const payload of [bytes, names]) assertSame(indicesIn(payload), order);
      expect([...tiny.PointBigArrayBigList.wrap(points)]).toEqual(order.map((x) => ({ x, y: -1 })));
    }
  });

  test("refuses bad indices and payloads before it changes anything", async () => {
    const values = draw(20);
    const array = toBig(values);
    for (const bad of [20, -1, 0.5, NaN]) {
      expect(() => big.quickSortIndirect(permOf([...identity(19), bad]), array)).toThrow(`perm[19] is ${bad}`);
    }
    expect(() => big.quickSortIndirect(new Float64Array(20), array)).toThrow(/Expected a big array/);
    expect(() => big.quickSortIndirect([new Float32Array(1)], array)).toThrow(/The indices must be/);
    expect(() => big.quickSortPair(array, array)).toThrow(/must not overlap/);
    expect(() => big.sortByKey(array, permOf(identity(21)))).toThrow(/same length/);
    expect(() => big.sortByKey(array, identity(20))).toThrow(/Expected a big array/);
    expect(() => big.sortByKey(array, [Object.freeze(identity(20))])).toThrow(/frozen/);
    await expect(big.parallelSort(array, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
    assertSame(fromBig(array), values);
  });
});

test.each([
  ["Int", Int32Array],
  ["Long", BigInt64Array],
  ["Double", Float64Array],
  ["Byte", Int8Array],
])("%s: the radix sorts work across a thousand segments", (name, ArrayClass) => {
  const big = tiny[`${name}BigArrays`];
  const flat = randomArray(ArrayClass, 20_000);
  const [a, b] = [flat.slice(), flat.slice()];
  const expected = flat.slice().sort();
  big.sort(big.wrap(flat));
  big.radixSortPair(big.wrap(a), big.wrap(b));
  for (const sorted of [flat, a, b]) assertSame(sorted, expected);
});

test("parallelSort loads a comparator for every segment", async () => {
  const flat = randomArray(Int32Array, 100);
  const expected = flat.slice().sort().reverse();
  const comparator = { module: new URL("fixtures/order.js", import.meta.url), name: "descending" };
  await tiny.IntBigArrays.parallelSort(tiny.IntBigArrays.wrap(flat), { comparator });
  assertSame(flat, expected);
});
