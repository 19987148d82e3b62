import { IntArrayList } from "@fastutil-ts/ints";
import { expect, test } from "vitest";
import { defineContractSuite } from "./support/contract-suite.js";

await defineContractSuite("list");

test("removeIf keeps its marks apart over several pages", () => {
  const values = new Int32Array(2 ** 20 + 11).map((_, i) => i);
  const list = new IntArrayList(values);
  list.removeIf((value) => value % 3 === 0);
  expect(list.equals(values.filter((value) => value % 3 !== 0))).toBe(true);
});
