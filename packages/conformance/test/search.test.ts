import { IntArrayList, IntArrays, IntBigArrays } from "@fastutil-ts/ints";
import { expect, test } from "vitest";

const sorted = Int32Array.of(1, 2, 2, 2, 5);

test.each([
  ["a list", (key) => IntArrayList.wrap(sorted).binarySearch(key)],
  ["an array", (key) => IntArrays.binarySearch(sorted, key)],
  ["a big array", (key) => IntBigArrays.binarySearch(IntBigArrays.wrap(sorted), key)],
])("binarySearch in %s finds the first match, and never a key that the type cannot hold", (_, search) => {
  expect([2, 3, 1.5, -(2 ** 40), 2 ** 32 + 1, Number.NaN, "2", 2n].map(search)).toEqual([
    1, -5, -2, -1, -6, -6, -6, -6,
  ]);
});
