import assert from "node:assert/strict";
import { assertRefuses, assertSound } from "./assertions.js";
import { firstValues } from "./element-type.js";
import type { Rules } from "./family.js";
import { filled, TINY_LIMIT, write, writeBoth } from "./fixtures.js";
import { withoutMemory } from "./probes.js";

/** The smallest tables, tables that are all but full, so that paths are long, and sparse ones that shrink often. */
export const HASH_TUNINGS = [
  { expected: 0 },
  { expected: 1, loadFactor: 0.99 },
  { loadFactor: 0.99 },
  { expected: 3, loadFactor: 0.4 },
];

/** The rules for every hash table, whatever its layout. */
export const hashRules: Rules = {
  "refuses a bad load factor"(subject) {
    for (const bad of [0, 1, -0.5, 1.5, NaN, "0.5"]) {
      assertRefuses(() => subject.create(undefined, { loadFactor: bad }), bad);
    }
  },

  "has a clone that grows and shrinks as it does"(subject) {
    const { real } = filled(subject, 2, { expected: 30, loadFactor: 0.4 });
    const keys = firstValues(subject.key, 60);
    const [clones, ours] = [real.clone(), real].map((table) => [
      ...keys.map((key) => [write(subject, table, key), table.memoryUsage()]),
      ...keys.map((key) => [table.delete(key), table.memoryUsage()]),
    ]);
    assert.deepEqual(clones, ours);
  },

  "deletes even if there is no memory to shrink into"(subject) {
    const { real, model } = filled(subject, 60);
    // These take the outgrown arrays that it could shrink into.
    for (const expected of [17, 49]) subject.create(undefined, { expected });
    withoutMemory(() => {
      for (const key of model.keys().slice(1)) assert.equal(real.delete(key), model.delete(key));
    });
    assertSound(subject, real, model);
  },

  "keeps its table on clear"(subject) {
    const { real } = filled(subject, 60);
    const before = real.memoryUsage();
    real.clear();
    assert.equal(real.memoryUsage(), before);
  },
};

/** The rules for a hash table that has a largest size. */
export const limitedHashRules: Rules = {
  ...hashRules,

  "sets room aside when asked to, for few entries as for many"(subject) {
    for (const capacity of [3, 16, 17, 60]) {
      const real = subject.create();
      real.ensureCapacity(capacity);
      assert.ok(real.memoryUsage() > 0, `nothing was set aside for ${capacity}`);
    }
  },

  "refuses to grow past its largest table, and loses nothing"(subject) {
    if (subject.variant !== "tiny" || subject.key.cardinality <= TINY_LIMIT) return;
    const pair = filled(subject, TINY_LIMIT);
    assertRefuses(() => write(subject, pair.real, subject.key.nth(TINY_LIMIT)), TINY_LIMIT);
    writeBoth(subject, pair, subject.key.nth(1));
    assertSound(subject, pair.real, pair.model);
  },
};
