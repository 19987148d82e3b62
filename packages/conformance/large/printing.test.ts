import { expect, test } from "vitest";
import { printedLengths } from "../test/support/printing.js";

test.each([
  ["map", 8e6, 256],
  ["map", 60e6, 4096],
  ["heap", 60e6, 4096],
])("a %s of %i entries is refused under a heap of %i MiB", (kind, size, heap) => {
  expect(printedLengths(kind, size, heap)).toEqual({ toJSON: "RangeError", toString: "RangeError" });
});

test("what fits is given", () => {
  expect(printedLengths("map", 1e6, 256)).toEqual({ toJSON: 1e6, toString: expect.any(Number) });
  expect(printedLengths("list", 130e6, 4096)).toEqual({ toJSON: 130e6, toString: "RangeError" });
});
