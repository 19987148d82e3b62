import assert from "node:assert/strict";
import { hashInt } from "@fastutil-ts/runtime/support";
import { assertSound, assertValue } from "./assertions.js";
import { scaled } from "./contracts/scenarios.js";
import { type Dynamic, firstValues } from "./element-type.js";
import type { Family, Rules } from "./family.js";
import { filled, write, writeBoth } from "./fixtures.js";
import { HASH_TUNINGS, limitedHashRules } from "./hash-table.js";
import { tableOf } from "./probes.js";

/** How many slots a table has: none while its entries are scanned. */
const slotsOf = (real: object): number => tableOf(real).slots?.length ?? 0;

const tagAt = (tags: Int32Array, slot: number): number => (tags[slot >> 2]! >> (21 - 7 * (slot & 3))) & 127;

/** The invariant of an open table. */
function checkOpenTable(real: Dynamic): void {
  const table = tableOf(real);
  const { slots, used, size } = table;
  const positions: number[] = [];
  if (slots === undefined) {
    for (let position = 0; position < 32; position++) if (used << position < 0) positions.push(position);
  } else {
    assert.ok(used === 0 && table.cells.length === 0, "it has both cells and slots");
    assert.ok(size <= slots.maxFill, "it is fuller than its load factor allows");
    for (let slot = 0; slot < slots.length; slot++) {
      if (tagAt(slots.tags, slot) !== 0) positions.push(slot);
      else if (Array.isArray(slots.values)) assert.equal(slots.values[slot], undefined, "a free slot has an object");
    }
    if (size === 0 && slots.stuckCounts === 0) assert.ok(!slots.tags.some(Boolean), "a count was left behind");
  }
  assert.equal(positions.length, size, "the size is not that of the places in use");
  for (const position of positions) {
    if (!real.has(table.keyAt(position))) assert.fail(`a search does not reach the key at ${position}`);
  }
}

/** Asserts that the keys of a table at most 3/4 full lie, on average, less than two groups along their paths. */
function assertShortPaths(real: Dynamic): void {
  const { tags } = tableOf(real).slots;
  const counts = Array.from(tags as Int32Array, (word) => word >>> 28);
  const mean = counts.reduce((sum, count) => sum + count) / real.size;
  assert.ok(mean < 1.2, `keys lie ${mean} groups along at size ${real.size}; random keys lie 0.2 along`);
  assert.ok(counts.filter((count) => count === 15).length < 4 + tags.length / 8, "many counts are stuck");
}

const rules: Rules = {
  ...limitedHashRules,

  "scans 16 entries, doubles past the load factor, and halves below a quarter of it"(subject) {
    const keys = firstValues(subject.key, 100);
    if (keys.length < 100) return;
    const resizesOf = (real: Dynamic): string => {
      const resizes: string[] = [];
      const noteResize = (change: () => void): void => {
        const before = slotsOf(real);
        change();
        if (slotsOf(real) !== before) resizes.push(`${slotsOf(real)} at ${real.size}`);
      };
      for (const key of keys) noteResize(() => write(subject, real, key));
      for (const key of keys) noteResize(() => real.delete(key));
      noteResize(() => real.trim());
      return resizes.join();
    };
    assert.equal(resizesOf(subject.create()), "64 at 17,128 at 49,256 at 97,128 at 47,64 at 23,0 at 0");
    assert.equal(resizesOf(subject.create(undefined, { expected: 49 })), "256 at 97,128 at 47,0 at 0");
  },

  "takes no more memory for being trimmed to a size that it could scan"(subject) {
    const { real } = filled(subject, 16, { expected: 17 });
    const before = real.memoryUsage();
    real.trim();
    assert.ok(real.memoryUsage() <= before);
  },

  "lets a loop go on while its entries move between cells and slots"(subject) {
    if (subject.key.cardinality < 20) return;
    for (const size of [5, 16, 17, 20]) {
      const { real, model } = filled(subject, size);
      const seen = subject.create();
      for (const key of real.keys()) {
        assert.ok(model.has(key) && !seen.has(key), "the loop gave a deleted key, or one twice");
        write(subject, seen, key);
        const doomed = model.keys().find((each: Dynamic) => !seen.has(each));
        if (seen.size % 3 === 2 && doomed !== undefined) [real.delete(doomed), model.delete(doomed)];
        if (seen.size % 2 === 0) real.trim();
        else real.ensureCapacity(100);
      }
      assert.equal(seen.size, model.size);
      assertSound(subject, real, model);
    }
  },

  "sends nothing of the table that had its slots before"(subject) {
    if (!subject.Class.receive || subject.key.cardinality < 100) return;
    filled(subject, 100);
    const { stores } = subject.create(undefined, { expected: 48 }).share();
    for (const { buffer } of stores) assert.ok(!new Uint8Array(buffer).some(Boolean));
  },
};

/** Int keys whose home group, in a new table of 2,048 groups, passes a test. */
function keysAt(count: number, wanted: (group: number) => boolean): number[] {
  const keys: number[] = [];
  for (let key = 1; keys.length < count; key++) if (wanted(hashInt(key, 0) & 2047)) keys.push(key);
  return keys;
}

const scenarios: Rules = {
  "does not reallocate while a window of keys slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { slots } = tableOf(real);
    const { nth } = subject.key;
    for (let index = 0, end = scaled(subject, 1_000_000); index < end; index++) {
      write(subject, real, nth(index));
      if (index >= 400 && !real.delete(nth(index - 400))) assert.fail(`key ${index - 400} was lost`);
    }
    assert.equal(tableOf(real).slots, slots);
    checkOpenTable(real);
  },

  "finds every key of small tables that are all but full"(subject) {
    if (subject.key.cardinality < 2 ** 16) return;
    for (let round = 0; round < 40; round++) {
      const pair = filled(subject, 0, { expected: 63, loadFactor: 0.99 });
      for (let index = 0; index < 63; index++) writeBoth(subject, pair, subject.key.nth(63 * round + index));
      assertSound(subject, pair.real, pair.model);
      if (subject.family.kind !== "map") continue;
      for (const [key, value] of pair.model.entries()) assertValue(subject.value, pair.real.get(key), value);
    }
  },

  "renews counts that have got stuck in a table that is all but full"(subject) {
    if (subject.key.cardinality < 2 ** 16) return;
    const real = subject.create(undefined, { loadFactor: 0.99 });
    const renewals = new Set();
    for (let index = 0; index < 15_000; index++) {
      write(subject, real, subject.key.nth(index));
      if (index < 1000) continue;
      assert.ok(real.delete(subject.key.nth(index - 1000)));
      renewals.add(tableOf(real).slots);
    }
    assert.ok(renewals.size > 1 && renewals.size < 100, `${renewals.size} renewals`);
    checkOpenTable(real);
  },

  "probes no more for keys in strides"(subject) {
    const { array, cardinality, zero } = subject.key;
    if (array === Array || cardinality < 2 ** 24) return;
    for (const shift of typeof zero === "bigint" ? [8, 20, 32, 50] : [4, 12, 19]) {
      const real = subject.create();
      const toKey = typeof zero === "bigint" ? BigInt : Number;
      for (let index = 0; index < 3072; index++) write(subject, real, toKey(index * 2 ** shift));
      assertShortPaths(real);
    }
  },

  "takes another seed when keys collide"(subject) {
    if (subject.key.name !== "Int") return;
    for (const groups of [1, 64]) {
      const keys = keysAt(3000, (group) => group < groups);
      const real = subject.create(undefined, { expected: 6144 });
      for (const key of keys) write(subject, real, key);
      assert.deepEqual(Int32Array.from(real.keys()).sort(), Int32Array.from(keys));
      assertShortPaths(real);
      checkOpenTable(real);
      checkOpenTable(real.clone());
    }
  },

  "takes another seed when keys collide only once it shrinks, even under a loop"(subject) {
    if (subject.key.name !== "Int") return;
    const keys = keysAt(700, (group) => group % 256 === 0);
    const real = subject.create(undefined, { expected: 400_000 });
    for (const key of keys) write(subject, real, key);
    assert.equal(tableOf(real).slots.seed, 0);
    const seen: number[] = [];
    for (const key of real.keys()) if (seen.push(key) === 300) real.trim();
    assert.deepEqual(Int32Array.from(seen).sort(), Int32Array.from(keys));
    assertShortPaths(real);
  },

  "probes no more when filled in another table's order"(subject) {
    const size = scaled(subject, subject.family.kind === "set" ? 1_500_000 : 1_500_000 / 4);
    const [source, second] = [subject.create(), subject.create()];
    for (let index = 0; index < size; index++) write(subject, source, subject.key.nth(index));
    const end = Math.min(2 * size, subject.key.cardinality);
    for (let index = size; index < end; index++) write(subject, second, subject.key.nth(index));
    const pour = (from: Dynamic, into: Dynamic): void => {
      for (const key of from.keys()) {
        write(subject, into, key);
        // Just before a table grows, and at 5/8, where keys in slot order have gone round once and begin to pile up.
        const load = into.size / slotsOf(into);
        if (slotsOf(into) >= 256 && (load === 0.75 || load === 0.625)) assertShortPaths(into);
      }
    };
    const copy = subject.create();
    pour(source, copy);
    pour(second, source);
    assert.deepEqual([copy.size, source.size], [size, end]);
  },

  "passes over each empty chunk once while it is drained from the front"(subject) {
    const size = scaled(subject, 20_000);
    const real = subject.create(undefined, { expected: Math.max(size, 100) });
    for (let index = 0; index < size; index++) write(subject, real, subject.key.nth(index));
    const { slots } = tableOf(real);
    let reads = 0;
    slots.tags = new Proxy(slots.tags, {
      get: (tags, name) => [tags[name], reads++][0],
      set: (tags, name, word) => Reflect.set(tags, name, word),
    });
    while (real.size > 0) assert.ok(real.delete(real.keys().next().value));
    assert.ok(reads < 50 * (size + 100), `${reads} reads for ${size} entries`);
  },

  "clears only the groups that were written since it was last cleared"(subject) {
    if (subject.key.cardinality < 2 ** 16) return;
    const pair = filled(subject, 3, { expected: 20_000 });
    const { slots } = tableOf(pair.real);
    let cleared = 0;
    slots.tags.fill = function (this: Int32Array, value: number, from: number, to: number) {
      cleared += to - from;
      return Int32Array.prototype.fill.call(this, value, from, to);
    };
    const costs = [1, 100, 0, 1000, 2].map((count) => {
      [pair.real.clear(), pair.model.clear()];
      for (const key of firstValues(subject.key, count)) writeBoth(subject, pair, key);
      assertSound(subject, pair.real, pair.model);
      return cleared;
    });
    assert.deepEqual(costs, [8192, 8193, 8293, 8293, 8293 + 8192]);
  },
};

/** What the map and the set with flat keys have in common. */
export const openTable = {
  order: "none",
  tunings: [...HASH_TUNINGS, { expected: 17 }],
  check: checkOpenTable,
  rules,
  scenarios,
} satisfies Partial<Family>;
