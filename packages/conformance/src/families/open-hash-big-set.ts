import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import { assertSound, assertThrows } from "../assertions.js";
import { subclassOf } from "../contracts/state-rules.js";
import { type Dynamic, firstValues } from "../element-type.js";
import type { Family } from "../family.js";
import { filled, modelOf, pairOf, TINY_LIMIT, writeBoth } from "../fixtures.js";
import { HASH_TUNINGS, hashRules } from "../hash-table.js";

const shardsOf = (set: Dynamic): Dynamic[] => (storageOf(set) as Dynamic).shards;

export default {
  pattern: "{K}OpenHashBigSet",
  kind: "set",
  order: "none",
  tunings: [...HASH_TUNINGS, { expected: 40 }],

  check(set: Dynamic) {
    const sizes: number[] = shardsOf(set).map((shard: Dynamic) => shard.size);
    assert.equal(
      sizes.reduce((sum, size) => sum + size),
      set.size,
      "the count is not that of the shards",
    );
    for (const value of set) assert.ok(set.has(value), "an element is astray");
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

    "gives a subclass its own class for a clone"(subject) {
      const values = firstValues(subject.key, 100);
      const real = new (subclassOf(subject.Class))(values);
      assert.ok(real.clone() instanceof real.constructor);
      assertSound(subject, real.clone(), modelOf(subject, values));
    },

    "starts a loop at a shard that has elements, while it is drained"(subject) {
      const { real, model } = filled(subject, 150);
      while (real.size > 0) {
        const { value } = real.values().next();
        assert.ok(shardsOf(real)[(storageOf(real) as Dynamic).firstShard].size > 0);
        assert.ok(real.delete(value) && model.delete(value));
      }
    },

    "takes a bulk write back without hashing an object again"(subject) {
      if (subject.key.name !== "Object") return;
      let calls = Infinity;
      const keyOf = (id: number) => ({
        equals: (other: unknown) => other === keys[id],
        hashCode: () => (calls-- > 0 ? id : assert.fail("no more hashes")),
      });
      const keys: object[] = Array.from({ length: 500 }, (_, id) => keyOf(id));
      const real = subject.create(keys.slice(0, 100));
      calls = 350;
      assert.throws(() => real.addAll(keys), /no more hashes/);
      assert.deepEqual(new Set(real), new Set(keys.slice(0, 100)));
    },

    "goes back to one table on trim"(subject) {
      const { real } = filled(subject, 150);
      real.retainAll(firstValues(subject.key, 2));
      real.trim();
      assert.equal(shardsOf(real).length, 1);
      assert.ok(real.equals(subject.create(firstValues(subject.key, 2))));
    },
  },
} satisfies Family;
