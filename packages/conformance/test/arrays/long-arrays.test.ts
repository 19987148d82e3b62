// The numeric sorts on arrays long enough to be distributed, against the engine's own.
import { describe, expect, test } from "vitest";
import { assertSame, onBothPaths, randomArray, SUBJECTS, seeded } from "./support.js";

/** The kernel sorts this many bytes in one piece. */
const WORK_BYTES = 2 ** 20;
/** The kernel checks the order of a longer array in chunks of this many bytes. */
const CHUNK_BYTES = 2 ** 14;
const NUMERIC = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double", "Ubyte", "Uint", "Ulong"];

function disturb(sorted, swaps, reach) {
  const a = sorted.slice();
  const random = seeded(swaps);
  for (let k = 0; k < swaps; k++) {
    const i = Math.floor(random() * a.length);
    const j = Math.min(a.length - 1, i + Math.floor(random() * reach));
    [a[i], a[j]] = [a[j], a[i]];
  }
  return a;
}

/** Rearrangements of one sorted array, so that the engine need sort only once. */
const ARRANGEMENTS = {
  sorted: (sorted) => sorted.slice(),
  reversed: (sorted) => sorted.slice().reverse(),
  "reversed but for its middle": (sorted) => {
    const a = sorted.slice().reverse();
    a.subarray(a.length / 2 - 9, a.length / 2 + 9).reverse();
    return a;
  },
  "nearly sorted": (sorted) => disturb(sorted, sorted.length / 200, sorted.length / 100),
  "with its ends exchanged": (sorted) => {
    const a = sorted.slice();
    [a[0], a[a.length - 1]] = [a[a.length - 1], a[0]];
    return a;
  },
  "rotated a little": (sorted) => rotate(sorted, sorted.length >> 5),
  "rotated by half": (sorted) => rotate(sorted, sorted.length >> 1),
  "in two runs that meet where a chunk ends": (sorted) =>
    rotate(sorted, Math.max(0, sorted.length - CHUNK_BYTES / sorted.BYTES_PER_ELEMENT)),
};

function rotate(sorted, count) {
  const a = sorted.slice().copyWithin(0, count);
  a.set(sorted.subarray(0, count), a.length - count);
  return a;
}

/** Keys by position, as numbers that every type can take. */
const DISTRIBUTIONS = {
  "few values": (random) => Math.floor(random() * 5) * 50 - 100,
  "one value but for outliers": (random) => (random() < 0.0002 ? Math.floor(random() * 2 ** 31) : 7),
  "shared top bits": (random) => (random() < 0.001 ? 0 : 2 ** 30 + Math.floor(random() * 2 ** 18)),
  "crowds within crowds": (random) => Math.floor(2 ** (random() * 62)),
};

describe.each(SUBJECTS.filter(({ name }) => NUMERIC.includes(name)))("$name", ({ type, arrays }) => {
  const size = type.array.BYTES_PER_ELEMENT;
  // Narrow types are counted from four times their number of values.
  const limit = size < 4 ? 4 * 256 ** size - 1 : WORK_BYTES / size;
  const convert = typeof type.zero === "bigint" ? BigInt : Number;
  const sample = randomArray(type.array, limit + 2001);
  const inputs = Object.entries(DISTRIBUTIONS).map(([title, key]) => {
    const random = seeded(1);
    return { title, values: sample.map(() => convert(key(random))) };
  });
  const known = new Map();
  const expected = (values) => known.get(values) ?? known.set(values, values.slice().sort()).get(values);
  const ranges = [limit, limit + 1].map((length) => sample.subarray(3, 3 + length));

  onBothPaths("sort", () => {
    test("random bits, at the length where the method changes, within a longer array", () => {
      for (const range of ranges) {
        const a = sample.slice();
        const whole = sample.slice();
        whole.set(expected(range), 3);
        arrays.sort(a.subarray(1), 2, 2 + range.length);
        assertSame(a, whole);
      }
    });

    test("a range of few values, with the rest of the array left alone", () => {
      const { values } = inputs[0];
      const [from, to] = [3, values.length - 3];
      const whole = values.slice();
      whole.subarray(from, to).sort();
      assertSame(arrays.sort(values.slice(), from, to), whole);
    });

    test.each(inputs)("$title", ({ values }) => {
      assertSame(arrays.sort(values.slice()), expected(values));
      const short = values.slice(0, 3000);
      assertSame(arrays.sort(short.slice()), short.sort());
    });

    test("argsort breaks ties by the low bits and then by index", () => {
      const values = inputs[3].values.slice(0, 3000);
      values.set(sample.subarray(0, 500));
      const order = Array.from(values, (_, index) => index).sort((i, j) => type.compare(values[i], values[j]));
      assertSame(arrays.argsort(values), order);
    });
  });

  test.each(Object.entries(ARRANGEMENTS))("sort, %s", (_, arrange) => {
    for (const sorted of [expected(ranges[1]), expected(ranges[1]).filter((_, i) => i % 97 === 0)]) {
      assertSame(arrays.sort(arrange(sorted)), sorted);
    }
  });

  test("sort, of a rising or falling array with one pair exchanged, wherever it is", () => {
    for (const length of [20, 70]) {
      const sorted = type.array.from({ length }, (_, index) => convert(index));
      for (let i = 1; i < length; i++) {
        for (const a of [sorted.slice(), sorted.toReversed()]) {
          a.subarray(i - 1, i + 1).reverse();
          assertSame(arrays.sort(a), sorted, `at ${i}`);
        }
      }
    }
  });

  test("sort, in shared memory at an odd offset", () => {
    const a = new type.array(new SharedArrayBuffer((ranges[1].length + 1) * size), size);
    a.set(ranges[1]);
    assertSame(arrays.sort(a), expected(ranges[1]));
  });
});

test("the kernel sorts at positions past 2^32", async () => {
  const { sortWithKernel } = await import("@fastutil-ts/runtime/support");
  const { KERNEL } = await import(new URL("../../../ints/dist/IntKernel.js", import.meta.url).href);
  const values = randomArray(Int32Array, 2 ** 19);
  const expected = values.slice().sort();
  const halves = [values.subarray(0, 2 ** 18), values.subarray(2 ** 18)];
  const segments = [...Array(2 ** 15).fill(new Int32Array(2 ** 18)), ...halves];
  expect(sortWithKernel(KERNEL, segments, 2 ** 33, 2 ** 33 + 2 ** 19)).toBe(true);
  assertSame(values, expected);
});

describe.each(SUBJECTS.filter(({ name }) => name === "Double"))("$name", ({ arrays }) => {
  onBothPaths("exactness", () => {
    test.each([3, 300])("argsort tells apart %i neighbouring doubles", (length) => {
      const a = Float64Array.from({ length }, (_, i) => 1 + (length - 1 - i) * Number.EPSILON);
      expect([...arrays.argsort(a)]).toEqual([...a.keys()].reverse());
    });
  });
});
