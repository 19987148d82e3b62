import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import { assertArray, assertValue, assertValues } from "../assertions.js";
import { areEqual, type Dynamic } from "../element-type.js";
import type { Command, Run } from "../family.js";
import type { Machine } from "../sequences.js";
import type { QueueSubject } from "./subjects.js";

/** The model is an array. */
type FifoRun = Run<Dynamic[], QueueSubject>;

const EDITS = {
  enqueue({ subject: { key }, real, model, draw }: FifoRun) {
    const value = draw.element(key);
    real.enqueue(value);
    model.push(key.stored(value));
  },
  enqueueFirst({ subject: { key }, real, model, draw }: FifoRun) {
    const value = draw.element(key);
    real.enqueueFirst(value);
    model.unshift(key.stored(value));
  },
  dequeue: ({ subject, real, model }: FifoRun) => assertValue(subject.key, real.dequeue(), model.shift()),
  dequeueLast: ({ subject, real, model }: FifoRun) => assertValue(subject.key, real.dequeueLast(), model.pop()),
};

const commands: Record<string, Command<Dynamic[], QueueSubject>> = {
  ...EDITS,

  "many of one edit"(run) {
    const edit = run.draw.pick(Object.values(EDITS));
    for (let left = run.draw.int(50); left > 0; left--) edit(run);
  },

  "first, last and at"({ subject: { key }, real, model, draw }) {
    const index = draw.int(2 * model.length + 4) - model.length - 2;
    assertValues(key, [real.first(), real.last(), real.at(index)], [model[0], model.at(-1), model.at(index)]);
  },

  "toArray and forEach"({ subject: { key }, real, model }) {
    assertArray(key, real.toArray(), model);
    const seen: Dynamic[] = [];
    real.forEach((value: Dynamic, index: number) => {
      seen[index] = value;
    });
    assertValues(key, seen, model);
  },

  "loop, while elements come at the end and leave at the front"(run) {
    const { subject, real, model, draw } = run;
    let [next, changes] = [0, 12];
    for (const value of real) {
      assertValue(subject.key, value, model[next++]);
      for (; changes > 0 && !draw.oneIn(2); changes--) {
        const edit = draw.pick(["enqueue", "dequeue", "trim"] as const);
        if (edit === "trim") real.trim();
        else EDITS[edit](run);
        if (edit === "dequeue") next = Math.max(0, next - 1);
      }
    }
    assert.equal(next, model.length, "the loop ended early");
  },

  "clone, equals and hashCode"(run) {
    const { subject, real, model, draw } = run;
    const copy = real.clone();
    assert.ok(copy.equals(real.asReadonly()) && copy.hashCode() === new subject.Class(model).hashCode());
    const other = [...model.slice(1), draw.element(subject.key)];
    const same = model.length > 0 && other.every((value, i) => areEqual(subject.key, value, model[i]));
    assert.equal(real.equals(new subject.Class(other)), same);
    real.clear();
    run.real = copy;
  },

  "clear, ensureCapacity or trim"({ real, model, draw }) {
    const method = draw.pick(["clear", "ensureCapacity", "trim"]);
    real[method](draw.int(40));
    if (method === "clear") model.length = 0;
  },
};

/** The sequences of a FIFO queue. */
export const fifoMachine: Machine<QueueSubject> = {
  commands,

  construct(run) {
    const { Class, key } = run.subject;
    const contents = run.draw.elements(key);
    run.real = new Class(contents, run.draw.pick([{}, { expected: 9 }]));
    run.model = contents.map((value) => key.stored(value));
  },

  check({ key }, real, model) {
    assertValues(key, real, model);
    assert.equal(real.size, model.length);
    if (!key.holdsReferences) return;
    const held = (values: unknown[]): number => values.filter((value) => value !== undefined).length;
    assert.equal(held((storageOf(real) as Dynamic).store), held(model), "a spare slot refers to an object");
  },
};
