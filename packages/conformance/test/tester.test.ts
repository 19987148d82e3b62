import { Int2IntMultimap, IntArrayList, IntHeapPriorityQueue, IntOpenHashSet } from "@fastutil-ts/ints";
import { Object2IntOpenHashMap, ObjectArrayList, ObjectOpenHashSet } from "@fastutil-ts/objects";
import { collectionTester } from "@fastutil-ts/runtime/testing";
import { deepStrictEqual } from "node:assert";
import { chai, expect, test } from "vitest";
import { ordinaryContents } from "../src/fixtures.js";
import { filledQueue } from "../src/queues/rules.js";
import { loadQueueSubjects } from "../src/queues/subjects.js";
import { loadSubjects } from "../src/subjects.js";

// Test files share their testers, so this one is called and not added.
const seen = { matcher: undefined };
expect.extend({
  toGiveItsContext() {
    seen.matcher = this;
    return { pass: true };
  },
});
expect().toGiveItsContext();
const areEqual = (a, b) => seen.matcher.equals(a, b, [collectionTester]);

test("every map, set and list compares by its contents, under the tester and under chai", async () => {
  for (const subject of await loadSubjects()) {
    const contents = ordinaryContents(subject, 3);
    const reordered = subject.family.kind === "list" ? contents : contents.toReversed();
    const [real, same, less] = [contents, reordered, contents.slice(1)].map((each) => subject.create(each));
    expect([areEqual(real, same.asReadonly()), areEqual(real, less)], subject.title).toEqual([true, false]);
    if (!subject.family.create)
      expect([chai.util.eql(real, real.clone()), chai.util.eql(real, less)], subject.title).toEqual([true, false]);
  }
});

test("every queue compares by its contents", async () => {
  for (const subject of await loadQueueSubjects()) {
    const [real, same, less] = [5, 5, 4].map((size) => filledQueue(subject, size).real);
    expect([areEqual(real, same), areEqual(real, less)], subject.title).toEqual([true, false]);
  }
});

test("multimaps compare by the values of each key, in order", () => {
  const [real, same, other] = [
    [1, 2, 1],
    [2, 1, 1],
    [1, 1, 2],
  ].map((keys, i) =>
    Int2IntMultimap.fromArrays(
      keys,
      [
        [5, 6, 7],
        [6, 5, 7],
        [7, 5, 6],
      ][i],
    ),
  );
  expect([areEqual(real, same), areEqual(real, other)]).toEqual([true, false]);
});

test("entries that look alike each need a partner of their own", () => {
  const mapOf = (...values) => new Object2IntOpenHashMap(values.map((value) => [{ a: 1 }, value]));
  expect([areEqual(mapOf(1, 2), mapOf(2, 1)), areEqual(mapOf(1, 1), mapOf(1, 2))]).toEqual([true, false]);
  expect(areEqual(IntHeapPriorityQueue.of(1, 1, 2), IntHeapPriorityQueue.of(1, 2, 2))).toBe(false);
  expect(areEqual(IntHeapPriorityQueue.of(1, 2, 1), IntHeapPriorityQueue.of(2, 1, 1))).toBe(true);
});

test("a matcher that takes any two Sets for equal, as toContainEqual does, still tells collections apart", () => {
  const makers = [
    (n) => ObjectOpenHashSet.of({ a: 1 }, { a: 1 }, { a: { b: n } }),
    (n) => ObjectOpenHashSet.of(...[1, 1, n, 2, 2].map((a) => ({ a }))),
    (n) => ObjectOpenHashSet.of(IntOpenHashSet.of(0, n), new Date(n)),
    (n) => IntHeapPriorityQueue.of(1, 1, n, 2, 2),
  ];
  for (const make of makers) {
    expect([make(1)]).not.toContainEqual(make(2));
    expect([make(1)]).toContainEqual(make(1));
  }
  const cyclic = { first: 1 };
  cyclic.self = cyclic;
  deepStrictEqual(
    ObjectOpenHashSet.of({ a: 1, b: 2 }, cyclic, { a: 2 }),
    ObjectOpenHashSet.of({ a: 2 }, { b: 2, a: 1 }, cyclic),
  );
});

test("another kind is unequal, and what is no collection is left to the runner", () => {
  expect([areEqual(IntOpenHashSet.of(1), new Set([1])), areEqual(IntOpenHashSet.of(1), [1])]).toEqual([true, false]);
  expect(areEqual(IntArrayList.of(1), IntOpenHashSet.of(1))).toBe(false);
  expect([collectionTester([1], [1]), collectionTester(IntArrayList.of(1), { size: 1 })]).toEqual([
    undefined,
    undefined,
  ]);
});

test("lists that hold themselves compare", () => {
  const [a, b, c] = [1, 1, 2].map((value) => {
    const list = new ObjectArrayList();
    list.push(list, value);
    return list;
  });
  expect([areEqual(a, b), areEqual(a, c)]).toEqual([true, false]);
});
