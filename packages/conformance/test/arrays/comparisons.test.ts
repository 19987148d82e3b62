// The runtime's sorts by position, and how many comparisons the quicksorts make.
import { IntArrays } from "@fastutil-ts/ints";
import { Arrays } from "@fastutil-ts/runtime";
import { describe, expect, test } from "vitest";
import { identity, seeded, sortedIn } from "./support.js";

function sortBy(name, items, compare, from = 0, to = items.length) {
  const a = [...items];
  const inRange = (i, j) => {
    if (!(Math.min(i, j) >= from && Math.max(i, j) < to)) throw new RangeError(`${i} or ${j} is out of range`);
  };
  Arrays[name](
    from,
    to,
    (i, j) => inRange(i, j) ?? compare(a[i], a[j]),
    (i, j) => {
      inRange(i, j);
      [a[i], a[j]] = [a[j], a[i]];
    },
  );
  return a;
}

describe.each(["quickSort", "mergeSort"])("Arrays.%s", (name) => {
  test("sorts a range", () => {
    for (const size of [...identity(20), 100, 1000]) {
      const random = seeded(size);
      const keys = identity(size + 4).map(() => Math.floor((random() * size) / 2));
      const compare = (i, j) => keys[i] - keys[j];
      const shown = (order) => (name === "mergeSort" ? order : order.map((i) => keys[i]));
      const items = identity(size + 4);
      expect(shown(sortBy(name, items, compare, 1, size + 1))).toEqual(shown(sortedIn(items, compare, 1, size + 1)));
    }
  });

  test("ends, within the range, whatever the comparator says", () => {
    const random = seeded(1);
    for (const compare of [() => -1, () => 1, () => NaN, () => random() - 0.5]) {
      expect(sortBy(name, identity(300), compare, 5, 290).sort((a, b) => a - b)).toEqual(identity(300));
    }
  });

  test("takes positions past 2^32", () => {
    const base = 2 ** 40;
    const a = identity(100).reverse();
    const swap = (i, j) => a.splice(i - base, 1, ...a.splice(j - base, 1, a[i - base]));
    Arrays[name](base, base + 100, (i, j) => a[i - base] - a[j - base], swap);
    expect(a).toEqual(identity(100));
  });

  test("refuses bad arguments", () => {
    expect(() => Arrays[name](3, 2, Math.max, Math.max)).toThrow(RangeError);
    expect(() => Arrays[name](0, 2, Math.max)).toThrow(/swapper must be a function/);
  });
});

describe.each([
  { name: "IntArrays.quickSort", sort: (items, compare) => [...IntArrays.quickSort(Int32Array.from(items), compare)] },
  { name: "Arrays.quickSort", sort: (items, compare) => sortBy("quickSort", items, compare) },
])("$name", ({ sort }) => {
  const size = 4096;

  // The comparator fixes an element's value only when it must, and so makes every pivot nearly the smallest.
  test("stays O(n log n) against a comparator that picks the worst input", () => {
    const values = Array(size).fill(size);
    // Otherwise the input would simply turn out to be sorted.
    [values[0], values[1]] = [1, 0];
    let [fixed, candidate, calls] = [2, 0, 0];
    const sorted = sort(identity(size), (x, y) => {
      calls++;
      if (values[x] === size && values[y] === size) values[x === candidate ? x : y] = fixed++;
      if (values[x] === size) candidate = x;
      else if (values[y] === size) candidate = y;
      return values[x] - values[y];
    });
    expect(sorted.map((i) => values[i])).toEqual([...values].sort((a, b) => a - b));
    expect(calls / (size * Math.log2(size))).toBeGreaterThan(2);
    expect(calls / (size * Math.log2(size))).toBeLessThan(5);
  });

  test.each([
    ["reversed", (i) => size - i],
    ["rising, then falling", (i) => Math.min(i, size - i)],
    ["two-valued", (i) => i % 2],
    ["saw-toothed", (i) => i % 64],
  ])("is quick on %s input", (_, key) => {
    let calls = 0;
    sort(identity(size).map(key), (x, y) => ++calls && x - y);
    expect(calls / (size * Math.log2(size))).toBeLessThan(2);
  });
});
