import assert from "node:assert/strict";
import { assertRefuses, assertSound } from "./assertions.js";
import { scaled } from "./contracts/scenarios.js";
import { type Dynamic, firstValues } from "./element-type.js";
import type { Rules } from "./family.js";
import { filled, TINY_LIMIT, write, writeBoth } from "./fixtures.js";
import { withoutMemory } from "./probes.js";

/** Tables of two slots, tables that are all but full, so that runs wrap round, and sparse ones that shrink often. */
export const HASH_TUNINGS = [
  { expected: 0 },
  { expected: 1, loadFactor: 0.99 },
  { loadFactor: 0.99 },
  { expected: 3, loadFactor: 0.4 },
];

/** Whether a slot of a table with flat keys is taken. A free one is all zeros; the zero key has the slot after the last. */
function occupancyOf({ keyStore, mask }: Dynamic): (slot: number) => boolean {
  const bytes = new Uint8Array(keyStore.buffer, keyStore.byteOffset, keyStore.byteLength);
  const stride = bytes.length / (mask + 2);
  return (slot) => {
    for (let at = slot * stride; at < (slot + 1) * stride; at++) if (bytes[at] !== 0) return true;
    return false;
  };
}

/** The invariant of a linear-probing table with flat keys. */
export function checkOpenTable(table: Dynamic): void {
  const { keyStore, valueStore, mask, count, hasZeroKey } = table;
  assert.equal(mask & (mask + 1), 0, "the number of slots is no power of two");
  const isTaken = occupancyOf(table);
  const taken: number[] = [];
  for (let slot = 0; slot <= mask + 1; slot++) {
    if (isTaken(slot)) taken.push(slot);
    else if (Array.isArray(valueStore) && valueStore[slot] !== undefined) {
      assert.ok(slot > mask && hasZeroKey, "a free slot refers to an object");
    }
  }
  assert.ok(!isTaken(mask + 1), "the zero key's slot was written to");
  assert.ok(taken.length <= mask, "no slot is free to end a probe");
  assert.equal(taken.length + Number(hasZeroKey), count, "the count is not that of the slots in use");
  for (const slot of taken) {
    if (!table.has(table.keyOf(slot))) assert.fail(`a probe does not reach the key in slot ${slot}`);
  }
  for (let slot = 0; slot <= mask && table.used.length > 0; slot++) {
    if (table.used[slot >> 5] << slot < 0 !== isTaken(slot)) assert.fail(`the bit of slot ${slot} is wrong`);
  }
  assert.equal(table.keyStore, keyStore, "a key was further from its home slot than the probe limit");
}

/** Asserts that a probe for a new key reads, on average over all home slots, about as many as with random keys. */
function assertFewProbes(table: Dynamic): void {
  const isTaken = occupancyOf(table);
  let [run, total] = [0, 0];
  for (let slot = 0; slot <= table.mask; slot++) {
    run = isTaken(slot) ? run + 1 : 0;
    total += run + 1;
  }
  const probes = total / (table.mask + 1);
  // Knuth's expectation for linear probing.
  const shuffled = (1 + 1 / (1 - table.size / (table.mask + 1)) ** 2) / 2;
  assert.ok(probes < 4 * shuffled, `${probes} probes at size ${table.size}; random keys take ${shuffled}`);
}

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

/** The sizing of a table that has a `mask`. */
export const openTableRules: Rules = {
  ...hashRules,

  "refuses to grow past its largest table, and loses nothing"(subject) {
    if (subject.variant !== "tiny" || subject.key.cardinality <= TINY_LIMIT) return;
    const pair = filled(subject, TINY_LIMIT);
    assertRefuses(() => write(subject, pair.real, subject.key.nth(TINY_LIMIT)), TINY_LIMIT);
    writeBoth(subject, pair, subject.key.nth(1));
    assertSound(subject, pair.real, pair.model);
  },

  "doubles past the load factor, and halves below a quarter of it down to its constructed size"(subject) {
    const keys = firstValues(subject.key, 100);
    if (keys.length < 100) return;
    const real = subject.create(undefined, { expected: 48 });
    const resizes: number[][] = [];
    const noteResize = (change: () => void): void => {
      const { mask } = real;
      change();
      if (real.mask !== mask) resizes.push([real.size, real.mask + 1]);
    };
    for (const key of keys) noteResize(() => write(subject, real, key));
    for (const key of keys) noteResize(() => real.delete(key));
    assert.equal(
      resizes.map(([size, slots]) => `${slots} at ${size}`).join(),
      "128 at 49,256 at 97,128 at 47,64 at 23",
    );
  },
};

/** Faults of large tables with flat keys. */
export const openTableScenarios: Rules = {
  "does not reallocate while a window of keys slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { keyStore } = real;
    const { nth } = subject.key;
    for (let index = 0, end = scaled(subject, 1_000_000); index < end; index++) {
      write(subject, real, nth(index));
      if (index >= 400 && !real.delete(nth(index - 400))) assert.fail(`key ${index - 400} was lost`);
    }
    assert.equal(real.keyStore, keyStore);
    checkOpenTable(real);
  },

  "probes no more for keys in strides"(subject) {
    const { array, cardinality, zero } = subject.key;
    if (array === Array || cardinality < 2 ** 24) return;
    for (const shift of typeof zero === "bigint" ? [8, 20, 32, 50] : [4, 12, 19]) {
      const real = subject.create();
      const toKey = typeof zero === "bigint" ? BigInt : Number;
      for (let index = 0; index < 3072; index++) write(subject, real, toKey(index * 2 ** shift));
      assertFewProbes(real);
    }
  },

  "takes another seed when keys collide, even under a loop"(subject) {
    if (subject.key.name !== "Int") return;
    const options = { expected: 6144 };
    const keysAt = (wanted: (slot: number) => boolean): number[] => {
      const empty = subject.create(undefined, options);
      const keys: number[] = [];
      for (let key = 1; keys.length < 3000; key++) if (wanted(~empty.find(key))) keys.push(key);
      return keys;
    };
    const homes = new Set<number>();
    const piled = keysAt((slot) => slot < 256);
    // These make one long run with no long probe, which only a deletion notices.
    const adjacent = keysAt((slot) => slot < 3000 && homes.size < homes.add(slot).size);
    for (const keys of [piled, adjacent]) {
      const real = subject.create(undefined, options);
      for (const key of keys) write(subject, real, key);
      const seen: number[] = [];
      for (const key of real.keys()) if (seen.push(key) > 2000 && seen.length % 2 === 0) real.delete(key);
      assert.deepEqual(Int32Array.from(seen).sort(), Int32Array.from(keys));
      assert.equal(real.size, 2500);
      assertFewProbes(real);
      checkOpenTable(real);
      checkOpenTable(real.clone());
    }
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
        const load = into.size / (into.mask + 1);
        if (into.mask >= 255 && (load === 0.75 || load === 0.625)) assertFewProbes(into);
      }
    };
    const copy = subject.create();
    pour(source, copy);
    pour(second, source);
    assert.deepEqual([copy.size, source.size], [size, end]);
  },
};
