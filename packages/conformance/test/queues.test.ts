import {
  Double2IntHeapPriorityQueue,
  DoubleHeapIndirectPriorityQueue,
  DoubleHeapPriorityQueue,
} from "@fastutil-ts/doubles";
import {
  ConcurrentModificationError,
  IntArrayFIFOQueue,
  IntHeapPriorityQueue,
  IntHeapSemiIndirectPriorityQueue,
} from "@fastutil-ts/ints";
import { ObjectHeapPriorityQueue } from "@fastutil-ts/objects";
import { storageOf } from "@fastutil-ts/runtime/support";
import { describe, expect, test } from "vitest";
import { Draw } from "../src/draw.js";
import { withoutMemory } from "../src/probes.js";
import { filledQueue, queueRules } from "../src/queues/rules.js";
import { checkQueueSequences } from "../src/queues/sequences.js";
import { loadQueueSubjects } from "../src/queues/subjects.js";
import { CAN_STORE_OBJECTS, cloakroom, reloaded } from "./support/snapshots.js";

for (const subject of await loadQueueSubjects()) {
  describe(subject.title, () => {
    // The many classes with a payload differ little from each other.
    const runs = subject.kind === "payload" && !subject.title.includes("tiny") ? 2 : 6;
    test("agrees with its model", () => checkQueueSequences(subject, { runs }));
    test("keeps the rules", () => {
      for (const [name, rule] of Object.entries(queueRules)) expect(() => rule(subject), name).not.toThrow();
    });
    test.runIf(CAN_STORE_OBJECTS || !/Object|Reference|Money/.test(subject.title))("comes back from a snapshot", () => {
      const { real, model } = filledQueue(subject, 20);
      const options = { ...model.options, ...(model.isIndirect && { refArray: model.refArray }) };
      expect([...reloaded(real, options, cloakroom())]).toEqual([...real]);
    });
  });
}

const drain = (queue) => Array.from({ length: queue.size }, () => queue.dequeue());

describe("a large heap", () => {
  const SIZE = 20_000;
  const draw = new Draw(1);
  const unit = () => draw.int(2 ** 30) / 2 ** 30;

  test.each([
    ["even", unit],
    ["equal", () => 7],
    ["few", () => draw.int(5)],
    ["clustered beside an outlier", (_, i) => (i === 0 ? 1e18 : unit() + draw.int(1000) * 1e12)],
    ["crowded beside an outlier", (_, i) => (i === 0 ? 1e18 : unit())],
    ["infinite", (_, i) => (i % 100 === 0 ? Infinity : unit())],
    ["wider than a double", () => (2 * unit() - 1) * Number.MAX_VALUE],
    ["subnormal", () => draw.int(100) * Number.MIN_VALUE],
  ])("drains %s priorities in order, each with its payload", (_, priority) => {
    const priorities = Float64Array.from({ length: SIZE }, priority);
    const queue = Double2IntHeapPriorityQueue.fromArrays(priorities, [...priorities.keys()]);
    const indices = Array.from({ length: 1000 }, () => queue.dequeue());
    expect(storageOf(queue).runLength).toBeGreaterThan(0);
    indices.push(...drain(queue));
    expect(new Set(indices).size).toBe(SIZE);
    const sorted = priorities.toSorted();
    expect(indices.findIndex((index, i) => priorities[index] !== sorted[i])).toBe(-1);
  });

  test("ends a loop when an element leaves its sorted run", () => {
    const queue = new IntHeapPriorityQueue(Int32Array.from({ length: SIZE }, (_, i) => i));
    for (let i = 0; i < 1000; i++) queue.dequeue();
    expect(storageOf(queue).runLength).toBe(queue.size);
    expect(() => queue.forEach(() => void queue.dequeue())).toThrow(ConcurrentModificationError);
  });

  test("drains without memory to sort in", () => {
    const values = Int32Array.from({ length: SIZE }, () => draw.int(SIZE));
    const queue = new IntHeapPriorityQueue(values);
    let drained = [];
    withoutMemory(() => {
      drained = drain(queue);
    });
    expect(drained.join()).toBe(values.sort().join());
  });

  test("is built with a linear number of comparisons", () => {
    let calls = 0;
    const comparator = (a, b) => ++calls && a - b;
    const falling = Array.from({ length: SIZE }, (_, i) => -i);
    expect(new IntHeapPriorityQueue(falling, { comparator }).first()).toBe(1 - SIZE);
    expect(calls).toBeLessThan(1.5 * SIZE);
  });
});

test("doubles leave with -0 before 0 and NaN last", () => {
  expect(drain(DoubleHeapPriorityQueue.of(NaN, 0, Infinity, -0, -1))).toEqual([-1, -0, 0, Infinity, NaN]);
});

test("objects leave in natural order, and one that has none is refused", () => {
  const queue = ObjectHeapPriorityQueue.of("pear", "apple");
  expect(() => queue.enqueue({})).toThrow(/no natural order; give a comparator/);
  expect(drain(queue)).toEqual(["apple", "pear"]);
});

test("changed moves a first element that was edited in place", () => {
  const queue = new ObjectHeapPriorityQueue([{ due: 1 }, { due: 2 }], { comparator: (a, b) => a.due - b.due });
  queue.first().due = 3;
  queue.changed();
  expect(drain(queue)).toEqual([{ due: 2 }, { due: 3 }]);
});

test("several priorities may be edited before changed is called for each", () => {
  const priorities = Float64Array.from({ length: 30 }, (_, i) => i);
  const queue = new DoubleHeapIndirectPriorityQueue(priorities, priorities.keys());
  priorities.reverse();
  for (const index of priorities.keys()) queue.changed(index);
  expect(drain(queue)).toEqual([...priorities]);
});

test("a semi-indirect queue refuses to update an index that it cannot find", () => {
  expect(() => new IntHeapSemiIndirectPriorityQueue([5, 6], [0, 1]).changed(1)).toThrow(/Only an indirect queue/);
});

test("a snapshot of an indirect queue asks for the reference array", () => {
  expect(() => reloaded(new DoubleHeapIndirectPriorityQueue([1], [0]))).toThrow(/pass it again as \{ refArray \}/);
});

test("heaps are equal when they hold each element as often", () => {
  const queue = IntHeapPriorityQueue.of(1, 1, 2);
  const others = [IntHeapPriorityQueue.of(2, 1, 1), IntHeapPriorityQueue.of(1, 2, 2), IntArrayFIFOQueue.of(1, 1, 2)];
  expect(others.map((other) => queue.equals(other))).toEqual([true, false, false]);
});

test("a FIFO queue gives memory back as it empties, and does not grow under a sliding window", () => {
  const queue = new IntArrayFIFOQueue(new Int32Array(100_000));
  while (queue.size > 400) queue.dequeue();
  expect(queue.memoryUsage()).toBe(4 * 4096);
  for (let i = 0; i < 10_000; i++) queue.enqueue(queue.dequeue());
  expect(queue.memoryUsage()).toBe(4 * 4096);
});
