import assert from "node:assert/strict";
import { assertKeys, assertRefuses, assertSound, show } from "../assertions.js";
import { firstValues } from "../element-type.js";
import type { Rules } from "../family.js";
import { filled, modelOf, ordinaryContents, pairOf, valueAt, within, write, writeBoth } from "../fixtures.js";
import { LOOPS } from "./keyed-commands.js";

/** The rules that maps and sets have in common. */
export const keyedRules: Rules = {
  "refuses a key that it cannot hold, and does not find one"(subject) {
    // The samples are what a bad key would be truncated to.
    const pair = filled(subject, 2);
    for (const key of subject.key.samples) writeBoth(subject, pair, key);
    for (const { real, model } of [pair, filled(subject, 0)]) {
      for (const bad of subject.key.bad) {
        assertRefuses(() => write(subject, real, bad), bad);
        assert.equal(real.has(bad) || real.delete(bad), false, `found ${show(bad)}`);
      }
      assertSound(subject, real, model);
    }
  },

  "keeps one entry for equal samples, and one each for the others"(subject) {
    const pair = pairOf(subject, []);
    for (const key of subject.key.samples) writeBoth(subject, pair, key);
    assertSound(subject, pair.real, pair.model);
    for (const key of subject.key.samples) assert.equal(pair.real.delete(key), pair.model.delete(key), show(key));
    assertSound(subject, pair.real, pair.model);
  },

  "gives -0 back as 0, as Map does"(subject) {
    // A strategy or comparator may tell the two apart.
    if (subject.key.zero !== 0 || subject.family.options) return;
    const [one, bulk] = [
      subject.create(),
      subject.create(subject.family.kind === "map" ? [[-0, valueAt(subject, 0)]] : [-0]),
    ];
    write(subject, one, -0);
    assert.deepEqual([...one.keys(), ...bulk.keys()], [0, 0]);
  },

  "lets a loop delete every entry, the free-slot key included"(subject) {
    const few = [0, 1, 9].filter((index) => index < subject.key.cardinality).map(subject.key.nth);
    for (const [name, loop] of Object.entries(LOOPS)) {
      for (const keys of [few, firstValues(subject.key, within(subject, 200))]) {
        const real = subject.create();
        for (const key of keys) write(subject, real, key);
        let seen = 0;
        loop(real, (key) => {
          assert.equal(real.delete(key), true);
          seen++;
        });
        assert.equal(seen, keys.length, `${name} saw ${seen} of ${keys.length}`);
        assertSound(subject, real, modelOf(subject, []));
      }
    }
  },

  "gives the same order after the same operations"(subject) {
    const contents = ordinaryContents(subject, 40);
    assertKeys(subject.key, subject.create(contents).keys(), [...subject.create(contents).keys()]);
  },
};
