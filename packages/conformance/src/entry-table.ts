import assert from "node:assert/strict";
import { assertSound } from "./assertions.js";
import { scaled } from "./contracts/scenarios.js";
import { type Dynamic, firstValues } from "./element-type.js";
import type { Family, Rules } from "./family.js";
import { filled, modelOf, write } from "./fixtures.js";
import { HASH_TUNINGS, limitedHashRules } from "./hash-table.js";
import { tableOf } from "./probes.js";

/** What holds of every table whose entries are dense, linked or not, whatever its index. */
export function checkEntries(real: Dynamic): void {
  const table = tableOf(real);
  // Reading `links` would make them.
  const { size, capacity, index, madeLinks: links } = table;
  assert.ok(size <= capacity && capacity <= (index?.mask ?? 16), "a slot has no room for an entry number");
  if (index) assert.deepEqual([index.size, index.capacity, table.cells.length], [size, capacity, 0]);
  for (let entry = 0; entry < size; entry++) {
    if (!real.has(table.keyAt(entry))) assert.fail(`a search does not reach entry ${entry}`);
  }
  for (const store of [table.keys, table.values, table.cells].filter(Array.isArray)) {
    const unused = store.slice(store === table.cells ? (size * store.length) / capacity : size);
    assert.ok(!unused.some(Boolean), "an unused entry refers to an object");
  }
  if (!links) return;
  let entry = -1;
  for (let step = 0; step <= size; step++) {
    const next = links.after(entry);
    if (links.before(next) !== entry || next >= size || (next === -1) !== (step === size)) {
      assert.fail(`the links break after entry ${entry}`);
    }
    entry = next;
  }
}

/** The invariant of a table whose index has chains. */
export function checkEntryTable(real: Dynamic): void {
  checkEntries(real);
  const { size, index, identities } = tableOf(real);
  if (!index) return;
  let indexed = 0;
  for (let entry = 0; entry < size; entry++) if (index.hashAt(entry) !== 0) indexed++;
  const chained = chainLengths(real).reduce((sum, length) => sum + length);
  assert.equal(chained, indexed, "the index has a link too many or too few");
  assert.equal(identities?.size ?? 0, size - indexed, "the entries left out of the index are not the identities");
}

/** How many entries each slot leads to. */
function chainLengths(real: Dynamic): Int32Array {
  const { slots, nodes, mask, size } = tableOf(real).index;
  return slots.map((first: number) => {
    let length = 0;
    for (let link = first; link !== 0 && length <= size; link = nodes[2 * (link & mask) - 2]) length++;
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

  "scans 16 entries, then doubles past the load factor, and halves below a quarter of it"(subject) {
    const keys = firstValues(subject.key, 100);
    const real = subject.create();
    const resizes: string[] = [];
    for (const [step, key] of [...keys, ...keys].entries()) {
      const { slots } = tableOf(real).index ?? {};
      if (step < 100) write(subject, real, key);
      else real.delete(key);
      if (tableOf(real).index?.slots !== slots) resizes.push(`${tableOf(real).index.slots.length} at ${real.size}`);
    }
    assert.equal(resizes.join(), "64 at 17,128 at 49,256 at 97,128 at 47,64 at 23");
  },

  "clears only the slots of its entries when they are few"(subject) {
    if (subject.variant === "tiny") return;
    const { real } = filled(subject, 20, { expected: 5000 });
    const { slots } = tableOf(real).index;
    slots.fill = () => assert.fail("all slots were cleared");
    real.clear();
    assert.ok(!slots.some(Boolean), "a slot was left");
    assertSound(subject, real, modelOf(subject, []));
  },
};

const scenarios: Rules = {
  "does not reallocate while a window of keys slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { slots } = tableOf(real).index;
    const { nth } = subject.key;
    for (let index = 0, end = scaled(subject, 200_000); index < end; index++) {
      write(subject, real, nth(index));
      if (index >= 400 && !real.delete(nth(index - 400))) assert.fail(`key ${index - 400} was lost`);
    }
    assert.ok(tableOf(real).index.slots === slots, "the table was reallocated");
    subject.family.check!(real, subject);
  },

  "is drained from the front, with a new iterator for each entry"(subject) {
    const real = subject.create();
    const size = scaled(subject, 200_000);
    for (let index = 0; index < size; index++) write(subject, real, subject.key.nth(index));
    let drained = 0;
    while (real.size > 0 && real.delete(real.keys().next().value)) drained++;
    assert.equal(drained, size);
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
