import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import { assertArray, assertSound, assertThrows } from "../assertions.js";
import { writingCalls } from "../contracts/common-rules.js";
import { copyFromOwnStorage } from "../contracts/list-commands.js";
import { Draw } from "../draw.js";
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

  check(real: Dynamic) {
    const { store, start, size, capacity } = storageOf(real) as Dynamic;
    assert.ok(size <= capacity, "the size is past the capacity");
    assert.ok(start + capacity <= (store.length ?? store.byteLength), "the capacity is past the end of the store");
    const isReleased = !Array.isArray(store) || store.slice(start + size).every((spare) => spare === undefined);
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

    "copy from its own backing array"(run) {
      if (storesAsGiven(run.subject)) copyFromOwnStorage(run);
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

    "doubles while short, then grows by half, and never shrinks by itself"(subject) {
      for (const [size, growth] of [[8, 2] as const, [2 ** 14, 1.5] as const]) {
        const real = subject.create(undefined, { expected: size });
        real.resize(size);
        const full = real.memoryUsage();
        real.push(subject.key.nth(0));
        assert.equal(real.memoryUsage(), full * growth);
        real.pop();
        real.clear();
        assert.equal(real.memoryUsage(), full * growth);
      }
    },

    "keeps apart from lists that grow and shrink in turn with it"(subject) {
      const pairs = [0, 1, 2].map(() => filled(subject, 0));
      const draw = new Draw(1);
      for (let step = 0; step < 500; step++) {
        const pair = draw.pick(pairs);
        if (draw.oneIn(20)) pair.real.trim();
        else writeBoth(subject, pair, draw.element(subject.key));
      }
      for (const { real, model } of pairs) assertSound(subject, real, model);
    },

    "shows and sends no memory but its own"(subject) {
      if (subject.key.holdsReferences) return;
      // The most that is cut from a slab.
      const pooled = Math.floor((4096 * 1024) / subject.create(undefined, { expected: 1024 }).memoryUsage());
      for (const size of [0, 3, 9, 200, pooled - 1, pooled, pooled + 1]) {
        const make = (): Dynamic => subject.create(new Array(size).fill(subject.key.nth(1)));
        const bytes = make().memoryUsage();
        for (const { buffer } of [make().elements(), make().view(), ...make().transfer().message.stores]) {
          assert.equal(buffer.byteLength, bytes);
        }
      }
    },

    "names the cause once its array has been transferred"(subject) {
      if (subject.key.holdsReferences) return;
      const wrap = (real: Dynamic): Dynamic[] => [subject.Class.wrap(real.elements(), 3), real.elements()];
      const exposures = [(real: Dynamic) => [real, real.view()], (real: Dynamic) => [real, real.elements()], wrap];
      const reads = { get: [0], indexOf: [subject.key.nth(0)], forEach: [String], toArray: [], toJSON: [], view: [] };
      const calls = { ...writingCalls(subject), ...reads, clone: [], trim: [], transfer: [], share: [] };
      for (const expose of exposures) {
        const [real, { buffer }] = expose(filled(subject, 3, { expected: 8 }).real);
        structuredClone(buffer, { transfer: [buffer] });
        for (const [method, args] of Object.entries(calls)) {
          assert.match(assertThrows(() => real[method](...args), "TypeError").message, /detached/, method);
        }
      }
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
