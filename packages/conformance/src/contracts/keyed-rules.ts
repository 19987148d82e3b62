import assert from "node:assert/strict";
import { assertKeys, assertRefuses, assertSound, show } from "../assertions.js";
import { arrayOf, firstValues } from "../element-type.js";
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

  "gives right answers in bulk when the results overlap the keys"(subject) {
    const isMap = subject.family.kind === "map";
    const { real, model } = filled(subject, 20);
    const keys = arrayOf(subject.key, firstValues(subject.key, 40).reverse());
    const expected = isMap ? real.getMany(keys) : real.hasMany(keys);
    if (Array.isArray(keys) || Array.isArray(expected)) return;
    const buffer = new ArrayBuffer(keys.byteLength + expected.byteLength + 8);
    const [wanted, out] = [
      new keys.constructor(buffer, 0, keys.length),
      new expected.constructor(buffer, 8, keys.length),
    ];
    wanted.set(keys);
    assert.deepEqual(isMap ? real.getMany(wanted, out) : real.hasMany(wanted, out), expected);
    assertSound(subject, real, model);
  },

  "gives right answers in bulk when a getter among the keys makes another bulk look-up"(subject) {
    const { real } = filled(subject, 20);
    const lookUp = (keys: unknown): unknown =>
      subject.family.kind === "map" ? real.getMany(keys) : real.hasMany(keys);
    const keys = firstValues(subject.key, 40);
    const others = arrayOf(subject.key, [...keys].reverse());
    const get = (): unknown => lookUp(others) && keys.at(-1);
    assert.deepEqual(lookUp(Object.defineProperty([...keys], keys.length - 1, { get })), lookUp(keys));
  },

  "gives the same order after the same operations"(subject) {
    const contents = ordinaryContents(subject, 40);
    assertKeys(subject.key, subject.create(contents).keys(), [...subject.create(contents).keys()]);
  },
};
