import { expect, test } from "vitest";
import { MoneyArrayList } from "../variants/custom/dist/index.js";

test("a type's strategy is never given null or the padding of a list", () => {
  const euro = { cents: 100, currency: "EUR" };
  const list = new MoneyArrayList();
  list.resize(2);
  list.push(euro);
  expect([list.indexOf({ ...euro }), list.lastIndexOf(undefined), list.indexOf(null)]).toEqual([2, 1, -1]);
  expect(list.hashCode()).toBe(31 ** 3 + 100 * 31 + "E".charCodeAt(0));
});
