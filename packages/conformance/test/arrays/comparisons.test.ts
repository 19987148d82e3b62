// The runtime's sorts by position, and how many comparisons each kind of sort makes.
import { IntArrays } from "@fastutil-ts/ints";
import { Arrays } from "@fastutil-ts/runtime";
import { describe, expect, test } from "vitest";
import { tiny } from "../big/support.js";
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

/** The sorts of ordinary or big arrays, each as a function from items and a comparator to the sorted items. */
function sortsOf(title, arrays, wrap, unwrap) {
  const arrayOf = (items) => wrap(Int32Array.from(items));
  const inPlace = (name) => (items, compare) => unwrap(arrays[name](arrayOf(items), compare));
  const quick = {
    quickSort: inPlace("quickSort"),
    quickSortPair(items, compare) {
      const [a, b] = [arrayOf(items), arrayOf(items)];
      arrays.quickSortPair(a, b, compare);
      return unwrap(b);
    },
    quickSortIndirect(items, compare) {
      const perm = arrays.quickSortIndirect(arrayOf(identity(items.length)), arrayOf(items), compare);
      return unwrap(perm).map((index) => items[index]);
    },
  };
  const stable = {
    sort: inPlace("sort"),
    mergeSort: inPlace("mergeSort"),
    argsort: (items, compare) => unwrap(arrays.argsort(arrayOf(items), compare)).map((index) => items[index]),
  };
  return Object.entries({ ...quick, ...stable }).map(([name, sort]) => ({ name: `${title}.${name}`, sort }));
}

const SORTS = [
  ...sortsOf(
    "IntArrays",
    IntArrays,
    (flat) => flat,
    (flat) => [...flat],
  ),
  ...sortsOf("IntBigArrays", tiny.IntBigArrays, tiny.IntBigArrays.wrap, (big) =>
    big.flatMap((segment) => [...segment]),
  ),
  ...["quickSort", "mergeSort"].map((name) => ({
    name: `Arrays.${name}`,
    sort: (items, compare) => sortBy(name, items, compare),
  })),
];

const SIZE = 4096;
const ascending = (a, b) => a - b;

const INPUTS = {
  sorted: (i) => i,
  random: (_, random) => Math.floor(random() * 2 ** 30),
  reversed: (i) => SIZE - i,
  "rising, then falling": (i) => Math.min(i, SIZE - i),
  "two-valued": (i) => i % 2,
  "saw-toothed": (i) => i % 64,
};

/** Comparisons for each element, by input: a few percent over what each sort takes. A poorer pivot or a lost shortcut shows here. */
const BUDGETS = [
  [/^Arrays.quickSort/, [10.2, 13.3, 10.9, 11.3, 10.6, 12.1]],
  [/^Arrays.mergeSort/, [1.01, 19.5, 7.6, 6.6, 3, 10.5]],
  [/quickSort$/, [1.01, 12.7, 12, 12.6, 3.1, 7.9]],
  [/quickSortPair/, [1.01, 12.7, 12, 13.1, 5.2, 10]],
  [/quickSortIndirect/, [1.01, 12.7, 12, 12.7, 11.7, 12.7]],
  [/^IntArrays.argsort/, [1.01, 11.6, 7.3, 5.1, 9.1, 8.4]],
  [/^IntArrays/, [1.01, 11.6, 1.01, 5.4, 8.7, 7.1]],
  [/^IntBigArrays.argsort/, [3.7, 17, 5.8, 6.7, 6.3, 13.1]],
  [/^IntBigArrays/, [1.1, 17.2, 3.7, 5.7, 6, 13.2]],
];

/**
 * A comparator that fixes an element's value only when it must, and so makes every pivot nearly the smallest. Once the
 * sort has had to give up on pivots, the rest get random values.
 */
function adversary() {
  const values = Array(SIZE).fill(SIZE);
  // Otherwise the input would simply turn out to be sorted.
  [values[0], values[1]] = [1, 0];
  let [fixed, candidate] = [2, 0];
  const compare = (x, y) => {
    compare.calls++;
    if (fixed === SIZE / 8) {
      const random = seeded(fixed++);
      for (const [i, value] of values.entries()) if (value === SIZE) values[i] += 1 + Math.floor(random() * 2 ** 20);
    }
    if (values[x] === SIZE && values[y] === SIZE) values[x === candidate ? x : y] = fixed++;
    if (values[x] === SIZE) candidate = x;
    else if (values[y] === SIZE) candidate = y;
    return values[x] - values[y];
  };
  compare.calls = 0;
  return { values, compare };
}

describe.each(SORTS)("$name", ({ name, sort }) => {
  const isQuick = name.includes("quickSort");

  test.runIf(isQuick)("stays O(n log n) against a comparator that picks the worst input", () => {
    const { values, compare } = adversary();
    const order = sort(identity(SIZE), compare);
    expect(order.map((i) => values[i])).toEqual([...values].sort(ascending));
    expect(compare.calls / (SIZE * Math.log2(SIZE))).toBeGreaterThan(2);
    expect(compare.calls / (SIZE * Math.log2(SIZE))).toBeLessThan(5);
    // The natural order takes the same steps, in code of its own.
    if (name.startsWith("Int")) expect(sort(values, undefined)).toEqual([...values].sort(ascending));
  });

  test.each(Object.keys(INPUTS))("keeps to its budget on %s input", (input) => {
    const random = seeded(1);
    const items = identity(SIZE).map((i) => INPUTS[input](i, random));
    let calls = 0;
    expect(sort(items, (x, y) => ++calls && x - y)).toEqual([...items].sort(ascending));
    const [, budgets] = BUDGETS.find(([pattern]) => pattern.test(name));
    expect(calls / SIZE).toBeLessThan(budgets[Object.keys(INPUTS).indexOf(input)]);
  });
});

test.each([
  ["select", SIZE >> 1, [2.6, 2.3, 2.5, 3.2, 3.2, 5.7]],
  ["topK", 10, [6, 1.3, 1.1, 3.6, 1.1, 1.3]],
  ["topK", SIZE >> 2, [8.8, 9.5, 1.3, 5.6, 5.2, 9.2]],
])("%s of %i keeps to its budget", (name, k, budgets) => {
  const counts = Object.values(INPUTS).map((keyOf) => {
    const random = seeded(1);
    let calls = 0;
    IntArrays[name](
      Int32Array.from(identity(SIZE), (i) => keyOf(i, random)),
      k,
      (x, y) => ++calls && x - y,
    );
    return calls / SIZE;
  });
  for (const [input, count] of counts.entries()) expect(count).toBeLessThan(budgets[input]);
});
