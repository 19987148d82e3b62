import { inspect } from "node:util";
import { AbstractDoubleBigList, DoubleBigArrays } from "@fastutil-ts/doubles";
import { IntOpenHashBigSet } from "@fastutil-ts/ints";
import { expect, test } from "vitest";
import { tiny } from "./support.js";

const SIZE = Number.MAX_SAFE_INTEGER;

/** The longest list there can be: each element is its index. */
class Naturals extends AbstractDoubleBigList {
  readonly size = SIZE;

  get(index: number): number {
    return index;
  }
}

test("the list base class is exact up to 2^53", () => {
  const list = new Naturals();
  expect([list.at(-1), list.top(), list.peek(2 ** 52)]).toEqual([SIZE - 1, SIZE - 1, 2 ** 52 - 2]);
  expect([list.indexOf(SIZE - 2, -5), list.lastIndexOf(2 ** 32, 2 ** 32 + 3)]).toEqual([SIZE - 2, 2 ** 32]);
  expect([list.binarySearch(SIZE - 2), list.binarySearch(2 ** 40 + 0.5)]).toEqual([SIZE - 2, -(2 ** 40) - 2]);
  expect([list.listIterator(SIZE).previous().value, list.listIterator(2 ** 32).nextIndex()]).toEqual([
    SIZE - 1,
    2 ** 32,
  ]);
  const range = list.subList(2 ** 31, SIZE).subList(2 ** 31 - 1, 2 ** 31 + 1);
  expect(range.toJSON()).toEqual([2 ** 32 - 1, 2 ** 32]);
  const big = DoubleBigArrays.newBigArray(2);
  list.getElements(SIZE - 2, big);
  expect(big).toEqual([Float64Array.of(SIZE - 2, SIZE - 1)]);
  expect(inspect(list, { maxArrayLength: 2 })).toBe(`Naturals(${SIZE}) [ 0, 1, ... ${SIZE - 2} more ]`);
});

test("what needs one array or string refuses at once, and says why", () => {
  const list = new Naturals().subList(0, 2 ** 32);
  expect(() => list.toArray()).toThrow(
    "toArray cannot give 4294967296 elements: its limit is 4294967295; use toBigArray",
  );
  expect(() => list.toJSON()).toThrow(/^toJSON cannot give 4294967296 elements/);
  expect(() => list.toString()).toThrow(/^toString cannot give 4294967296 elements/);
  const segments = new Array(64).fill(DoubleBigArrays.newBigArray(2 ** 27)[0]);
  expect(() => DoubleBigArrays.toString(segments)).toThrow(/^toString cannot give 8589934592 elements/);
  expect(() => new Naturals().clone()).toThrow(/^Cannot hold 9007199254740991 elements/);
  const set = Object.defineProperty(new IntOpenHashBigSet(), "size", { value: 2 ** 32 });
  expect(() => set.toArray()).toThrow(/^toArray cannot give 4294967296 elements/);
});

test("a big list refuses to grow past its last segment, and loses nothing", () => {
  const limit = 16 * 2 ** 14;
  const list = new tiny.IntBigArrayBigList([1, 2, 3]);
  list.resize(limit);
  for (const grow of [() => list.push(4), () => list.insert(0, 4), () => list.subList(0, 1).resize(2)]) {
    expect(grow).toThrow(`Cannot hold ${limit + 1} elements: the limit is ${limit}`);
  }
  expect([list.size, ...list.subList(0, 4)]).toEqual([limit, 1, 2, 3, 0]);
});

test("removeIf on a set picks more elements than one store holds", () => {
  const set = new IntOpenHashBigSet(Int32Array.from({ length: 140_000 }, (_, index) => index));
  set.removeIf((value) => value % 50_000 !== 0);
  expect([...set.toArray().sort()]).toEqual([0, 50_000, 100_000]);
});
