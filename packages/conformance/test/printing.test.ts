import { inspect } from "node:util";
import { Int2IntOpenHashMap, IntArrayList } from "@fastutil-ts/ints";
import { ObjectArrayList } from "@fastutil-ts/objects";
import { expect, test } from "vitest";
import { printedLengths } from "./support/printing.js";

test.each([2 ** 14 - 1, 2 ** 14, 2 ** 15 + 1])("%i entries print whole, across blocks", (size) => {
  const values = Array.from({ length: size }, (_, i) => i);
  const list = new IntArrayList(values);
  expect([String(list), JSON.stringify(list)]).toEqual([`[${values.join(", ")}]`, `[${values}]`]);
  const map = Int2IntOpenHashMap.fromArrays(values, values);
  expect(JSON.stringify(map)).toBe(JSON.stringify([...map]));
});

test("console.log goes as deep as it is told to, or to the end", () => {
  const list = new ObjectArrayList([{ a: { b: { c: { d: 7 } } } }]);
  expect(inspect(list, { depth: null })).toMatch(/d: 7/);
  expect(inspect(list, { depth: 1 })).toBe("ObjectArrayList(1) [ { a: [Object] } ]");
  expect(inspect([list], { depth: 0 })).toBe("[ [ObjectArrayList(1)] ]");
});

test.skipIf(process.versions.bun).each([
  ["map", 2e6],
  ["list", 5e6],
  ["heap", 2e6],
])("a %s that is too large to print in a small heap is refused", (kind, size) => {
  expect(printedLengths(kind, size, 48)).toEqual({ toJSON: "RangeError", toString: "RangeError" });
});

test.skipIf(process.versions.bun)("what is left of a refused result does not count against the next", () => {
  expect(printedLengths("map", 1e6, 88)).toEqual({ toJSON: "RangeError", toString: 16_777_779 });
});
