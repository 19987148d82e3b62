import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { DoubleHeapPriorityQueue } from "@fastutil-ts/doubles";
import { IntHeapPriorityQueue } from "@fastutil-ts/ints";
import { assertRefuses, assertThrows } from "../assertions.js";
import { assertTwoSteps } from "../contracts/common-rules.js";
import { assertOpaque, FIELD_NAMES, freezeDeeply, subclassOf } from "../contracts/state-rules.js";
import { Draw } from "../draw.js";
import { areEqual, type Dynamic, firstValues } from "../element-type.js";
import { whileAllocationFails } from "../probes.js";
import { type HeapEntry, HeapModel } from "./heap-model.js";
import type { QueueSubject } from "./subjects.js";

/** A queue of ordinary entries, and a way to add the `index`-th. A FIFO queue takes the model's entries as they come. */
export function filledQueue(subject: QueueSubject, count: number, options?: object) {
  const { kind, key, value } = subject;
  const model = new HeapModel(subject, Number(kind !== "fifo" && key.holdsReferences));
  const payloads = firstValues(value, 60);
  const entries = Array.from({ length: 60 }, (_, i) =>
    model.entryOf(key.nth(i % key.cardinality), payloads[i % payloads.length]),
  );
  model.entries = entries.slice(0, count);
  const real = model.create(undefined, options);
  return { real, model, add: (index: number): void => model.enqueue(real, entries[index]!) };
}

/** The rules for every queue. */
export const queueRules: Record<string, (subject: QueueSubject) => void> = {
  "gives undefined once it is emptied"(subject) {
    const { real } = filledQueue(subject, 6);
    for (let i = 0; i < 6; i++) real.dequeue();
    for (const method of ["first", "firstPriority", "last", "dequeue", "dequeueLast", "changed"]) {
      assert.equal(real[method]?.(), undefined, method);
    }
    assert.equal(real.isEmpty(), true);
  },

  "refuses what it cannot hold"(subject) {
    const { kind, key, value } = subject;
    const { real, model } = filledQueue(subject, 3);
    const refuses = (entry: [Dynamic, Dynamic], bad: unknown): void => {
      assertRefuses(() => model.enqueue(real, entry), bad);
      assertRefuses(() => model.create([entry]), bad);
    };
    for (const bad of key.bad) {
      if (model.isIndirect) model.refArray[9] = bad;
      refuses([bad, model.isIndirect ? 9 : kind === "payload" ? value.nth(0) : bad], bad);
    }
    if (kind === "payload") for (const bad of value.bad) refuses([key.nth(0), bad], bad);
    if (model.isIndirect) for (const bad of [-1, 60, ...value.bad]) refuses([key.nth(0), bad], bad);
    if (kind === "indirect") for (const bad of value.bad) assert.equal(real.has(bad) || real.delete(bad), false);
    model.assertItems(real);
  },

  "refuses bad options and capacities"(subject) {
    const { real, model } = filledQueue(subject, 3);
    for (const bad of [-1, 1.5, NaN, "8"]) {
      assertRefuses(() => model.create([], { expected: bad }), bad);
      assertRefuses(() => real.ensureCapacity(bad), bad);
      assertRefuses(() => real.trim(bad), bad);
    }
    assertThrows(() => real.ensureCapacity(2 ** 40), "RangeError");
    assertThrows(() => model.create([], { comparator: 1 }), "TypeError");
    assertRefuses(() => model.create([], { maxSize: 0 }), "maxSize");
    assertThrows(() => model.create([], { expcted: 1 }), "TypeError");
    if (!model.isIndirect) assertRefuses(() => new subject.Class(undefined, { expcted: 1 }), "expcted");
    model.assertItems(real);
  },

  "takes its options after an absent source"(subject) {
    if (filledQueue(subject, 0).model.isIndirect) return;
    for (const source of [undefined, null]) assert.ok(new subject.Class(source, { expected: 8 }).memoryUsage() > 0);
  },

  "moves the first element when the comparator has changed its mind"(subject) {
    const { kind, key } = subject;
    if (kind === "fifo" || !subject.Class.prototype.changed || kind.endsWith("indirect")) return;
    const [a, b] = firstValues(key, 2);
    let sign = 1;
    const rankOf = (item: Dynamic): number => sign * Number(areEqual(key, item, b));
    const real = new subject.Class([a, b], { comparator: (x: Dynamic, y: Dynamic) => rankOf(x) - rankOf(y) });
    const order = [...real];
    sign = -1;
    real.changed();
    assert.deepEqual([real.dequeue(), real.dequeue()], order.reverse());
  },

  "allocates nothing until the first write, and gives all back on trim"(subject) {
    const { real, add } = filledQueue(subject, 0);
    real.dequeue();
    real.clear();
    assert.deepEqual([real.memoryUsage(), real.clone().memoryUsage()], [0, 0]);
    add(0);
    assert.ok(real.memoryUsage() > 0);
    real.dequeue();
    real.trim();
    assert.equal(real.memoryUsage(), 0);
  },

  "keeps the capacity that it was promised"(subject) {
    const { real, add } = filledQueue(subject, 0, { expected: 50 });
    const before = real.memoryUsage();
    for (let i = 0; i < 50; i++) add(i);
    assert.equal(real.memoryUsage(), before);
    while (real.size > 0) real.dequeue();
    assert.equal(real.memoryUsage(), before);
  },

  "is intact after a failed allocation"(subject) {
    for (let failing = 1; failing <= 3; failing++) {
      const { real, model, add } = filledQueue(subject, 0);
      const actions = Array.from({ length: 24 }, (_, i) => () => add(i));
      actions.push(
        () => real.ensureCapacity(150),
        () => real.trim(),
      );
      whileAllocationFails(failing, actions, () => model.assertItems(real));
      model.assertItems(real);
    }
  },

  "has a live read-only view"(subject) {
    const { real, model, add } = filledQueue(subject, 2);
    const view = real.asReadonly();
    add(2);
    const writes = ["enqueue", "enqueueFirst", "dequeue", "dequeueLast", "changed", "allChanged", "delete", "clear"];
    for (const method of writes.filter((name) => name in real)) assertThrows(() => view[method](0), "TypeError");
    for (const method of ["first", "firstPriority", "last", "front", "at", "has", "toArray", "toJSON", "hashCode"]) {
      if (method in real) assert.deepEqual(view[method](), real[method](), method);
    }
    model.assertItems(view);
  },

  "is deep-equal by its contents, and cannot be cloned as a plain object"(subject) {
    assertOpaque((n) => filledQueue(subject, n).real);
    const { real, model } = filledQueue(subject, 9);
    assert.ok(isDeepStrictEqual(real, real.clone()));
    if (subject.kind === "fifo") return;
    const [a, b] = model.entries as [HeapEntry, HeapEntry];
    assert.ok(isDeepStrictEqual(real, model.create([...model.entries].reverse())), "the inner order counts");
    if (subject.kind === "indirect") return;
    assert.ok(!isDeepStrictEqual(model.create([a, a, b]), model.create([a, b, b])), "repeats do not count");
  },

  "equals no queue of another class, and nothing else"(subject) {
    const { real } = filledQueue(subject, 0);
    const Other = subject.name === "IntHeapPriorityQueue" ? DoubleHeapPriorityQueue : IntHeapPriorityQueue;
    for (const other of [new Other(), new Set(), null, 0]) assert.equal(real.equals(other), false, inspect(other));
  },

  "takes a bound beyond any length as no bound"(subject) {
    if (subject.kind === "fifo") return;
    const { real, model } = filledQueue(subject, 9, { maxSize: 2 ** 32 + 3 });
    model.assertItems(real);
  },

  "is unharmed by freezing, and by the fields of a subclass"(subject) {
    for (const Class of [subject.Class, subclassOf(subject.Class)]) {
      const { real, model, add } = filledQueue({ ...subject, Class }, 2);
      if (Class === subject.Class) freezeDeeply(real);
      for (let i = 2; i < 20; i++) add(i);
      model.assertItems(real);
      if (Class !== subject.Class) assert.ok(FIELD_NAMES.every((name) => real[name] === 7));
    }
  },

  "keeps apart from queues that grow and shrink in turn with it"(subject) {
    const queues = [0, 1, 2].map(() => filledQueue(subject, 0));
    const draw = new Draw(1);
    for (let step = 0; step < 60; step++) {
      const { real, add } = draw.pick(queues);
      if (draw.oneIn(8)) real.trim();
      else add(step);
    }
    for (const { real, model } of queues) model.assertItems(real);
  },

  "has iterators that go on after a destructuring"(subject) {
    assertTwoSteps(filledQueue(subject, 2).real);
    const { real } = filledQueue(subject, 3);
    for (const iterator of [real[Symbol.iterator](), real.values()]) {
      const [_] = iterator;
      assert.equal([...iterator].length, 2);
    }
  },

  "comes back from its JSON"(subject) {
    const { real } = filledQueue(subject, 9);
    const copy = subject.Class.fromJSON(JSON.stringify(real), {
      ...(real.refArray && { refArray: real.refArray }),
      ...(real.comparator && { comparator: real.comparator }),
    });
    assert.deepEqual([copy.constructor, JSON.stringify(copy)], [subject.Class, JSON.stringify(real)]);
    if (!subject.key.holdsReferences && !subject.value.holdsReferences) assert.ok(real.equals(copy));
    if (real.refArray) assert.match(assertThrows(() => subject.Class.fromJSON([]), "TypeError").message, /refArray/);
  },

  "prints briefly, and has no length"(subject) {
    const { real } = filledQueue(subject, 3);
    assert.ok(inspect(real).startsWith(`${subject.name}(3) `));
    assert.match(String(real), subject.kind === "fifo" ? /^\[.+\]$/ : /^\{.+\}$/);
    assert.equal(JSON.parse(JSON.stringify(real)).length, 3);
    assert.equal("length" in real, false);
  },

  "ends a loop over a heap that changes, and a comparator that changes it"(subject) {
    if (subject.kind === "fifo") return;
    const { real, model } = filledQueue(subject, 5);
    assertThrows(() => real.forEach(() => void real.dequeue()), "ConcurrentModificationError");
    let meddled: Dynamic;
    meddled = model.create(undefined, { comparator: () => meddled?.clear() ?? 0 });
    assertThrows(() => meddled.dequeue(), "ConcurrentModificationError");
    assert.deepEqual([...meddled], []);
  },
};
