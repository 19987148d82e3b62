import { Int2IntMultimap, Int2IntOpenHashMap } from "@fastutil-ts/ints";
import { Object2IntMultimap } from "@fastutil-ts/objects";
import { describe, expect, test } from "vitest";
import { loadMultimapSubjects, multimapMachine, multimapRules } from "../src/multimaps.js";
import { checkMachine } from "../src/sequences.js";

describe.each(await loadMultimapSubjects())("$title", (subject) => {
  test("agrees with its model", () => checkMachine(subject, multimapMachine, { runs: 5, steps: 80 }));
  test.each(Object.entries(multimapRules))("%s", (_, rule) => rule(subject));
});

test("a multimap prints its pairs, and equals no map", () => {
  const multimap = Int2IntMultimap.fromArrays([1, 1], [3, 2]);
  expect([String(multimap), JSON.stringify(multimap), [...multimap.values()]]).toEqual([
    "{1=>3, 1=>2}",
    "[[1,3],[1,2]]",
    [3, 2],
  ]);
  expect(multimap.equals(Int2IntMultimap.fromArrays([1, 1], [2, 3]))).toBe(false);
  expect([multimap.addAll(multimap).size, new Int2IntMultimap().equals(new Int2IntOpenHashMap())]).toEqual([4, false]);
});

test("a key whose hashCode throws takes the whole batch back", () => {
  const multimap = new Object2IntMultimap([["a", 1]]);
  const faulty = { equals: () => false, hashCode: () => JSON.parse("{") };
  expect(() => multimap.addMany(["a", "b", "b", faulty], [2, 3, 4, 5])).toThrow(SyntaxError);
  expect([multimap.keyCount, ...multimap]).toEqual([1, ["a", 1]]);
});

test("storage stays in proportion while a window of keys slides", () => {
  const multimap = new Int2IntMultimap();
  for (let i = 0; i < 200_000; i++) {
    multimap
      .add(i >> 2, i)
      .add(Math.max(0, (i >> 2) - 20), i)
      .delete((i >> 2) - 100);
    if (multimap.memoryUsage() > 20_000) expect.unreachable(`${multimap.memoryUsage()} bytes`);
  }
  expect(multimap.keyCount).toBe(100);
});

test("a large multimap agrees with arrays, whether it is read while it grows or only at the end", () => {
  for (const readEvery of [1, 5000, Infinity]) {
    const [multimap, arrays] = [new Int2IntMultimap(), Array.from({ length: 999 }, () => [])];
    for (let i = 1; i <= 60_000; i++) {
      const key = (Math.imul(i, 0x9e3779b1) >>> 0) % arrays.length;
      const count = arrays[key].push(i);
      if (multimap.add(key, i).size !== i || (i % readEvery === 0 && multimap.count(key) !== count))
        expect.unreachable(`pair ${i}`);
    }
    expect(arrays.map((_, key) => multimap.get(key).join())).toEqual(arrays.map(String));
  }
});
