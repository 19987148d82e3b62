import assert from "node:assert/strict";
import { assertArray, assertSound, assertThrows } from "../assertions.js";
import { arrayOf, type Dynamic } from "../element-type.js";
import type { Family, Subject } from "../family.js";
import { filled, ordinaryContents, writeBoth } from "../fixtures.js";

/** Whether the backing array holds the elements as bulk results do, and not encoded. */
function storesAsGiven({ key }: Subject): boolean {
  return key.array !== Array || key.holdsReferences;
}

export default {
  pattern: "{K}ArrayList",
  kind: "list",
  order: "insertion",
  java: "{K}ArrayList",
  tunings: [{ expected: 0 }, { expected: 1 }, { expected: 3 }],

  check({ store, count }: Dynamic) {
    assert.ok(count <= (store.length ?? store.byteLength), "the count is past the end of the store");
    const isReleased = !Array.isArray(store) || store.slice(count).every((spare) => spare === undefined);
    assert.ok(isReleased, "a spare slot refers to an object");
  },

  commands: {
    "elements and view"({ subject, real, model }) {
      if (!storesAsGiven(subject)) return;
      assertArray(subject.key, real.elements().slice(0, model.length), model);
      if (subject.key.holdsReferences) return;
      assertArray(subject.key, real.view(), model);
      real.view().reverse();
      model.reverse();
    },

    "copy from its own backing array"({ subject, real, model, draw }) {
      if (!storesAsGiven(subject) || model.length > 40) return;
      const [from, to] = draw.range(model.length);
      const method = draw.pick(["setElements", "addElements"]);
      const replaced = method === "setElements" ? to - from : 0;
      const index = draw.int(model.length - replaced + 1);
      real[method](index, real.elements(), from, to - from);
      model.splice(index, replaced, ...model.slice(from, to));
    },
  },

  rules: {
    "wraps an array without copying it"(subject) {
      if (!storesAsGiven(subject)) return;
      const contents = ordinaryContents(subject, 4);
      const array = arrayOf(subject.key, contents);
      assertSound(subject, subject.Class.wrap(array), contents);
      const real = subject.Class.wrap(array, 2);
      real.push(contents[1]);
      assert.equal(real.elements(), array);
      assertArray(subject.key, array, [contents[0], contents[1], contents[1], contents[3]]);
      for (const size of [-1, 0.5, 5]) assertThrows(() => subject.Class.wrap(array, size), "RangeError");
      assertThrows(() => subject.Class.wrap(new Uint8ClampedArray(4)), "TypeError");
    },

    "grows by half, and never shrinks by itself"(subject) {
      const { real } = filled(subject, 40, { expected: 40 });
      const full = real.memoryUsage();
      real.push(subject.key.nth(0));
      assert.equal(real.memoryUsage(), full * 1.5);
      while (real.size > 1) real.pop();
      real.clear();
      assert.equal(real.memoryUsage(), full * 1.5);
    },

    "lets go of an array that it has lent out, once it outgrows it"(subject) {
      if (!storesAsGiven(subject)) return;
      const pair = filled(subject, 8, { expected: 8 });
      const lent = pair.real.elements();
      writeBoth(subject, pair, subject.key.nth(0));
      lent.reverse();
      assertSound(subject, pair.real, pair.model);
    },

    "has a view whose length never changes"(subject) {
      if (subject.key.holdsReferences) return;
      const { real } = filled(subject, 4, { expected: 8 });
      const view = real.view();
      const { byteLength } = view;
      real.push(subject.key.nth(0));
      assert.deepEqual([view.byteLength, real.view().byteLength], [byteLength, (byteLength / 4) * 5]);
    },
  },
} satisfies Family;
