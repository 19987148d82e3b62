import assert from "node:assert/strict";
import { assertSound, assertThrows } from "../assertions.js";
import { type Dynamic, firstValues } from "../element-type.js";
import type { Family } from "../family.js";
import { filled, pairOf, TINY_LIMIT, writeBoth } from "../fixtures.js";
import { HASH_TUNINGS, hashRules } from "../hash-table.js";

export default {
  pattern: "{K}OpenHashBigSet",
  kind: "set",
  order: "none",
  tunings: [...HASH_TUNINGS, { expected: 40 }],

  check(set: Dynamic) {
    const sizes: number[] = set.shards.map((shard: Dynamic) => shard.size);
    assert.equal(
      sizes.reduce((sum, size) => sum + size),
      set.size,
      "the count is not that of the shards",
    );
    for (const shard of set.shards) for (const value of shard) assert.ok(set.has(value), "an element is astray");
  },

  rules: {
    ...hashRules,

    "outgrows the largest ordinary table, and loses nothing at its own limit"(subject) {
      if (subject.variant !== "tiny" || subject.key.cardinality < 2 ** 16) return;
      const pair = filled(subject, 3 * TINY_LIMIT);
      const more = firstValues(subject.key, 5 * TINY_LIMIT);
      assertThrows(() => pair.real.addAll(more), "RangeError");
      assertSound(subject, pair.real, pair.model);
      assertThrows(() => {
        for (const value of more) writeBoth(subject, pair, value);
      }, "RangeError");
      assertSound(subject, pair.real, pair.model);
    },

    "adds another big set"(subject) {
      const values = firstValues(subject.key, 100);
      const { real, model } = pairOf(subject, values);
      const part = subject.create(values.slice(0, values.length >> 1));
      assert.deepEqual([part.addAll(real), part.addAll(real), part.addAll(part)], [true, false, false]);
      assertSound(subject, part, model);
    },

    "ends a loop during which another big set is added"(subject) {
      const values = firstValues(subject.key, 100);
      if (values.length < 100) return;
      // One element at a time, so that most land in another shard than the loop is in.
      for (const added of values.slice(90)) {
        const real = subject.create(values.slice(0, 90), { expected: 100 });
        const loop = real.values();
        loop.next();
        real.addAll(subject.create([added], { expected: 100 }));
        assertThrows(() => loop.next(), "ConcurrentModificationError");
      }
    },

    "goes back to one table on trim"(subject) {
      const { real } = filled(subject, 150);
      real.retainAll(firstValues(subject.key, 2));
      real.trim();
      assert.equal(real.shards.length, 1);
      assert.ok(real.equals(subject.create(firstValues(subject.key, 2))));
    },
  },
} satisfies Family;
