import assert from "node:assert/strict";
import { scaled } from "./contracts/scenarios.js";
import { type Dynamic, firstValues } from "./element-type.js";
import type { Family, Rules } from "./family.js";
import { write } from "./fixtures.js";
import { HASH_TUNINGS, limitedHashRules } from "./hash-table.js";

/** The invariant of a table whose entries are dense, linked or not. */
export function checkEntryTable(real: Dynamic): void {
  const { count, capacity, mask, hashes, links } = real.table;
  assert.ok(count <= capacity && capacity <= mask, "a link has no room for an entry number");
  let indexed = 0;
  for (let entry = 0; entry < count; entry++) {
    if (hashes[entry] !== 0) indexed++;
    if (!real.has(real.keyOf(entry))) assert.fail(`a probe does not reach entry ${entry}`);
  }
  const chained = chainLengths(real).reduce((sum, length) => sum + length);
  assert.equal(chained, indexed, "the index has a link too many or too few");
  assert.equal(real.identities?.size ?? 0, count - indexed, "the entries left out of the index are not the identities");
  for (const store of [real.keyStore, real.valueStore].filter(Array.isArray)) {
    assert.ok(!store.slice(count).some((held) => held !== undefined), "an unused entry refers to an object");
  }
  if (!links) return;
  let entry = -1;
  for (let step = 0; step <= count; step++) {
    const next = real.table.after(entry);
    if (real.table.before(next) !== entry || next >= count || (next === -1) !== (step === count)) {
      assert.fail(`the links break after entry ${entry}`);
    }
    entry = next;
  }
}

/** How many entries each slot leads to. */
function chainLengths({ table: { slots, chain, mask, count } }: Dynamic): Int32Array {
  return slots.map((first: number) => {
    let length = 0;
    for (let link = first; link !== 0 && length <= count; link = chain[(link & mask) - 1]) length++;
    return length;
  });
}

/** Asserts that no chain is longer than chance makes it in one of 10^9 tables, even if keys share hashes in pairs. */
export function assertShortChains(real: Dynamic): void {
  const longest = chainLengths(real).reduce((a, b) => Math.max(a, b));
  assert.ok(longest <= 32, `${longest} entries share a slot`);
}

const rules: Rules = {
  ...limitedHashRules,

  "doubles and halves where an open table does"(subject) {
    const keys = firstValues(subject.key, 100);
    const real = subject.create(undefined, { expected: 48 });
    const sizes = new Map<number, number[]>();
    const note = (): unknown => sizes.set(real.table.mask + 1, [...(sizes.get(real.table.mask + 1) ?? []), real.size]);
    for (const key of keys) [write(subject, real, key), note()];
    assert.deepEqual([...sizes.keys()], [64, 128, 256]);
    assert.deepEqual([sizes.get(128)![0], sizes.get(256)![0]], [49, 97]);
    sizes.clear();
    for (const key of keys) [real.delete(key), note()];
    assert.deepEqual([...sizes.keys()], [256, 128, 64]);
    assert.deepEqual([sizes.get(128)![0], sizes.get(64)![0]], [47, 23]);
  },
};

const scenarios: Rules = {
  "does not reallocate while a window of keys slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { slots } = real.table;
    const { nth } = subject.key;
    for (let index = 0, end = scaled(subject, 200_000); index < end; index++) {
      write(subject, real, nth(index));
      if (index >= 400 && !real.delete(nth(index - 400))) assert.fail(`key ${index - 400} was lost`);
    }
    assert.equal(real.table.slots, slots);
    subject.family.check!(real, subject);
  },

  "has short chains when filled in another table's order"(subject) {
    const [source, copy] = [subject.create(), subject.create()];
    for (let index = 0, end = scaled(subject, 98_304); index < end; index++) {
      write(subject, source, subject.key.nth(index));
    }
    for (const key of source.keys()) write(subject, copy, key);
    assert.equal(copy.size, source.size);
    assertShortChains(copy);
  },
};

/** What the families with dense entries have in common. */
export const entryTable = {
  order: "none",
  tunings: HASH_TUNINGS,
  check: checkEntryTable,
  rules,
  scenarios,
} satisfies Partial<Family>;
