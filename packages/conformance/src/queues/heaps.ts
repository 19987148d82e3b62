import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import { assertArray, assertThrows, assertValue } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { Command, Run } from "../family.js";
import type { Machine } from "../sequences.js";
import { type HeapEntry, HeapModel } from "./heap-model.js";
import type { QueueSubject } from "./subjects.js";

type HeapRun = Run<HeapModel, QueueSubject>;
type Commands = Record<string, Command<HeapModel, QueueSubject>>;

/** One NaN or -0 takes a heap off its quick path until it is empty, so most priorities are ordinary. */
function drawPriority({ subject: { key }, draw }: HeapRun): Dynamic {
  return draw.oneIn(16) ? draw.element(key) : key.nth(draw.int(60));
}

function drawEntry(run: HeapRun): HeapEntry {
  return run.model.entryOf(drawPriority(run), run.draw.element(run.subject.value));
}

/** Gives some indices new priorities and tells the queue. If that throws, the old ones come back. */
function reprioritize(run: HeapRun, entries: readonly HeapEntry[], notify: () => void): void {
  const { refArray } = run.model;
  const before = [...refArray];
  for (const [, index] of entries) refArray[index] = drawPriority(run);
  try {
    notify();
  } catch (error) {
    Object.assign(refArray, before);
    throw error;
  }
  for (const entry of entries) entry[0] = run.subject.key.stored(refArray[entry[1]]);
}

const edits: Commands = {
  enqueue: (run) => run.model.enqueue(run.real, drawEntry(run)),
  dequeue: ({ real, model }) => model.remove(model.firstWith(real.dequeue())),
  replaceFirst(run) {
    const { subject, real, model } = run;
    const entry = drawEntry(run);
    model.remove(model.firstWith(real.replaceFirst(...(subject.kind === "payload" ? entry : [entry[1]]))));
    model.entries.push(entry);
  },
};

const semiIndirectEdits: Commands = {
  "changed, of the first"(run) {
    const first = run.model.firstWith(run.real.first());
    // An index that is there twice keeps the priority that each was added with.
    const isSole = run.model.entries.filter(([, index]) => index === first?.[1]).length === 1;
    reprioritize(run, isSole ? [first!] : [], () => run.real.changed());
  },

  allChanged: (run) => reprioritize(run, run.model.entries, () => run.real.allChanged()),

  "enqueue an index again"({ subject, real, model, draw }) {
    if (model.entries.length === 0) return;
    const again = (): void => model.enqueue(real, [...draw.pick(model.entries)]);
    if (subject.kind === "indirect") assertThrows(again, "RangeError");
    else again();
  },

  front({ real, model }) {
    const expected = Int32Array.from(model.front(), ([, index]) => index).sort();
    const out = new Int32Array(expected.length + 1);
    assert.deepEqual(real.front().sort(), expected);
    assert.deepEqual(out.subarray(0, real.front(out)).sort(), expected);
  },
};

const indirectEdits: Commands = {
  "changed, of any"(run) {
    const index = run.draw.int(run.model.refArray.length + 1);
    const entry = run.model.entries.find((each) => each[1] === index);
    if (entry) reprioritize(run, [entry], () => run.real.changed(index));
    else assertThrows(() => run.real.changed(index), "RangeError");
  },

  "has and delete"({ real, model, draw }) {
    const index = draw.int(model.refArray.length + 1);
    const entry = model.entries.find((each) => each[1] === index);
    assert.deepEqual([real.has(index), real.delete(index), real.has(index)], [!!entry, !!entry, false]);
    model.remove(entry);
  },
};

function commandsOver(own: Commands): Commands {
  return {
    ...own,

    "enqueue many"(run) {
      for (let left = run.draw.int(24); left > 0; left--) edits["enqueue"]!(run);
    },

    "dequeue many"(run) {
      for (let left = run.draw.int(24); left > 0; left--) edits["dequeue"]!(run);
    },

    "an edit whose comparator throws"(run) {
      run.model.fuse = run.draw.int(6);
      try {
        run.draw.pick(Object.values(own))(run);
      } catch (error) {
        if (error !== run.model) throw error;
      }
      run.model.fuse = -1;
    },

    "clone, equals and hashCode"(run) {
      const { real, model } = run;
      const [copy, twin] = [real.clone(), model.create([...model.entries].reverse())];
      assert.ok(copy.equals(twin.asReadonly()) && copy.hashCode() === twin.hashCode());
      twin.dequeue();
      assert.equal(real.equals(twin), real.size === 0);
      real.clear();
      run.real = copy;
    },

    toSortedArray({ subject, real }) {
      const copy = real.clone();
      const drained = Array.from({ length: real.size }, () => copy.dequeue());
      assertArray(subject.value, real.asReadonly().toSortedArray(), drained);
    },

    "a bounded copy keeps the largest"(run) {
      const { subject, model, draw } = run;
      const maxSize = 1 + draw.int(20);
      const sorted = [...model.entries].sort((a, b) => model.compare(a[0], b[0]));
      const real = model.create(model.entries, { maxSize, expected: draw.int(30) }).clone();
      assert.deepEqual([real.size, real.maxSize], [Math.min(maxSize, sorted.length), maxSize]);
      if (subject.kind === "indirect") assert.equal(sorted.filter(([, index]) => real.has(index)).length, real.size);
      for (const [expected] of sorted.slice(-maxSize)) {
        const priority =
          subject.kind === "payload"
            ? real.firstPriority()
            : model.isIndirect
              ? model.refArray[real.first()]
              : real.first();
        assert.ok(model.compare(subject.key.stored(priority), expected) === 0);
        real.dequeue();
      }
    },

    "new, from its entries"(run) {
      run.real = run.model.create();
    },

    "clear, ensureCapacity or trim"({ real, model, draw }) {
      const method = draw.pick(["clear", "ensureCapacity", "trim", "trim"]);
      real[method](draw.int(40));
      if (method === "clear") model.entries = [];
    },
  };
}

function check({ kind, key, value }: QueueSubject, real: Dynamic, model: HeapModel): void {
  model.assertItems(real);
  assert.equal(real.size, model.entries.length);
  const first = model.firstWith(real.first());
  if (kind === "payload") assertValue(key, real.firstPriority(), first?.[0]);
  if (kind === "indirect") assert.ok(model.entries.every(([, index]) => real.has(index)));
  const { keys, values } = storageOf(real) as Dynamic;
  for (const [part, type, store] of [[0, key, keys] as const, [1, value, values] as const]) {
    if (!type.holdsReferences || store === undefined) continue;
    const held = store.filter((each: unknown) => each !== undefined).length;
    const expected = model.entries.filter((entry) => entry[part] !== undefined).length;
    assert.equal(held, expected, "a spare slot refers to an object");
  }
}

/** The sequences of a heap. Each takes natural order, where the type has one, or a comparator. */
export function heapMachine({ kind }: QueueSubject): Machine<QueueSubject> {
  return {
    commands: commandsOver({
      ...edits,
      ...(kind.endsWith("indirect") && semiIndirectEdits),
      ...(kind === "indirect" && indirectEdits),
    }),
    construct(run) {
      const { subject, draw } = run;
      run.model = new HeapModel(subject, draw.pick(subject.key.holdsReferences ? [1, -1] : [0, 0, 0, 1, -1]));
      run.model.entries = Array.from({ length: draw.int(30) }, () => drawEntry(run));
      run.real = run.model.create(undefined, draw.pick([{}, { expected: 3 }]));
    },
    check,
  };
}
