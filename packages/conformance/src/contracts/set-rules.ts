import assert from "node:assert/strict";
import { assertHolds, assertRefuses, assertSound, assertThrows, show } from "../assertions.js";
import { firstValues } from "../element-type.js";
import type { Rules } from "../family.js";
import { filled, modelOf } from "../fixtures.js";
import { elementRules } from "./common-rules.js";

const ALGEBRA = "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom".split(" ");

/** The rules for sets beyond `keyedRules`. */
export const setRules: Rules = {
  "refuses a bad element in every write, and finds none"(subject) {
    const { real, model } = filled(subject, 1);
    const [present, absent] = firstValues(subject.key, 2);
    for (const bad of subject.key.bad) {
      assertRefuses(() => real.tryAdd(bad), bad);
      assertRefuses(() => real.addAll([absent, bad]), bad);
      const found = [real.containsAll([present, bad]), real.removeAll([bad]), real.retainAll([bad, present])];
      assert.deepEqual(found, [false, false, false], show(bad));
      assert.deepEqual([...real.hasMany([bad, present])], [0, 1], show(bad));
    }
    if (subject.key.bad.includes(1.5)) assertRefuses(() => real.addAll(Float64Array.of(9, 1.5)), 1.5);
    assertSound(subject, real, model);
  },

  ...elementRules,

  "throws from set algebra only if the result would hold a bad element"(subject) {
    const { real, model } = filled(subject, 2);
    for (const bad of subject.key.bad) {
      for (const other of [new Set([bad]), new Set([bad, ...subject.key.bad, {}, {}])]) {
        assertRefuses(() => real.union(other), bad);
        assertRefuses(() => real.symmetricDifference(other), bad);
        assert.equal(real.intersection(other).size, 0);
        assertHolds(subject, real.difference(other), model);
        assert.deepEqual(
          [real.isSubsetOf(other), real.isSupersetOf(other), real.isDisjointFrom(other)],
          [false, false, true],
        );
      }
    }
    assertSound(subject, real, model);
  },

  // As when a `Set` holds two numbers that round to one float, or two strings that a strategy takes for the same.
  "counts an element once in symmetricDifference, however often the other set gives it"(subject) {
    const [present, absent] = firstValues(subject.key, 2);
    const other = { size: 4, has: () => true, keys: () => [present, absent, present, absent].values() };
    assertHolds(subject, subject.create([present]).symmetricDifference(other), modelOf(subject, [absent]));
  },

  "refuses set algebra with what is not set-like"(subject) {
    const { real } = filled(subject, 2);
    const setLike = { size: 0, has: () => false, keys: () => [].values() };
    const others = [undefined, [], { ...setLike, size: NaN }, { ...setLike, has: 1 }, { ...setLike, keys: 1 }];
    for (const method of ALGEBRA) {
      for (const other of others) assertThrows(() => real[method](other), "TypeError");
    }
  },

  "is made by of"(subject) {
    // `of` has no place for a strategy or comparator.
    if (subject.family.options) return;
    const real = subject.Class.of(...subject.key.samples);
    assert.equal(real.constructor, subject.Class);
    assertSound(subject, real, modelOf(subject, subject.key.samples));
    for (const bad of subject.key.bad) assertRefuses(() => subject.Class.of(bad), bad);
  },
};
