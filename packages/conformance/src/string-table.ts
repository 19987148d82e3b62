import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertValue } from "./assertions.js";
import type { Draw } from "./draw.js";
import type { Dynamic } from "./element-type.js";
import type { Family, KeyedCommands, Rules, Run } from "./family.js";
import { filled, write, writeBoth } from "./fixtures.js";
import { linkedTable } from "./linked.js";
import { HASH_TUNINGS, limitedHashRules } from "./hash-table.js";

function checkArena(keys: Dynamic): void {
  let words = 0;
  for (let position = 0; position < keys.size; position++) {
    const bytes = Buffer.byteLength(keys.keyAt(position));
    if (bytes > 8) words += (bytes >> 2) + 1;
  }
  assert.equal(keys.used - keys.garbage, words, "the arena's live words are not those of the keys");
}

/** The invariant of a collection over a `StringTable`. */
export function checkStringTable({ table, valueStore }: Dynamic): void {
  const { slots, mask, size, secret } = table;
  const positions = [...slots].filter((word) => word !== 0).map((word) => (word & mask) - 1);
  assert.ok(size <= mask, "no slot is free to end a probe");
  assert.equal(positions.length, size, "the size is not that of the slots in use");
  for (const position of positions) {
    if (table.find(table.keyAt(position)) !== position) assert.fail(`a probe does not reach the key at ${position}`);
  }
  checkArena(table);
  assert.equal(table.secret, secret, "a key was further from its home slot than the probe limit");
  if (Array.isArray(valueStore)) {
    assert.ok(
      valueStore.slice(size).every((value) => value === undefined),
      "an unused position refers to an object",
    );
  }
}

/** A key as bytes within a larger array, now and then cut anywhere, and the string that they decode to. */
function drawUtf8({ subject, draw, model }: Run): { range: [Uint8Array, number, number]; key: string } {
  const padding = (from: Draw): string => "é".repeat(from.int(6));
  const [before, text] = [padding(draw), draw.element(subject.key, model.keys())];
  const bytes = Buffer.from(before + text + padding(draw));
  const start = Buffer.byteLength(before);
  const [from, to] = draw.oneIn(4) ? draw.range(bytes.length) : [start, start + Buffer.byteLength(text)];
  return { range: [bytes, from, to], key: bytes.toString("utf8", from, to) };
}

const utf8Commands: KeyedCommands = {
  readUtf8(run) {
    const { subject, real, model } = run;
    const { range, key } = drawUtf8(run);
    assert.equal(real.hasUtf8(...range), model.has(key));
    if (subject.family.kind === "map") assertValue(subject.value, real.getUtf8(...range), model.get(key));
  },

  writeUtf8(run) {
    const { subject, draw, real, model } = run;
    const { range, key } = drawUtf8(run);
    const value = subject.family.kind === "map" ? draw.element(subject.value) : key;
    if (subject.family.kind === "map") assert.equal(real.setUtf8(...range, value), real);
    else if (draw.oneIn(2)) assert.equal(real.addUtf8(...range), real);
    else assert.equal(real.tryAddUtf8(...range), !model.has(key));
    model.set(key, value);
  },

  deleteUtf8(run) {
    const { range, key } = drawUtf8(run);
    assert.equal(run.real.deleteUtf8(...range), run.model.delete(key));
  },
};

const tableRules: Rules = {
  ...limitedHashRules,

  "doubles past the load factor, and halves below a quarter of it down to its constructed size"(subject) {
    const real = subject.create(undefined, { expected: 48 });
    const resizes: string[] = [];
    for (let step = 0; step < 200; step++) {
      const { mask } = real.table;
      if (step < 100) write(subject, real, subject.key.nth(step));
      else real.delete(subject.key.nth(step - 100));
      if (real.table.mask !== mask) resizes.push(`${real.table.mask + 1} at ${real.size}`);
    }
    assert.equal(resizes.join(), "128 at 49,256 at 97,128 at 47,64 at 23");
  },
};

const keyRules: Rules = {
  // The room that is promised is for entries; the words of long keys come on top.
  "does not grow within the capacity that it was promised"(subject) {
    const ensured = subject.create();
    ensured.ensureCapacity(50);
    for (const real of [subject.create(undefined, { expected: 50 }), ensured]) {
      const before = real.memoryUsage();
      for (let index = 0; index < 50; index++) write(subject, real, `key${index}`);
      assert.equal(real.memoryUsage(), before);
    }
  },

  "refuses keys past the limit of its arena, loses nothing, and takes them once there is room"(subject) {
    if (subject.variant !== "tiny") return;
    const pair = filled(subject, 4);
    const [a, b, c] = ["a", "b", "c"].map((letter) => letter.repeat(400_000));
    for (const key of [a, b]) writeBoth(subject, pair, key);
    assertRefuses(() => write(subject, pair.real, c), 2 ** 20);
    assertSound(subject, pair.real, pair.model);
    assert.equal(pair.real.delete(a), pair.model.delete(a));
    writeBoth(subject, pair, c);
    assertSound(subject, pair.real, pair.model);
  },

  "adds to the value of a key in UTF-8 as to that of its string"(subject) {
    if (!("addTo" in subject.create())) return;
    const [real, twin] = [subject.create(), subject.create()];
    const one = subject.value.nth(1);
    for (const key of ["a", "longer than a word", "é", "a", "é", "longer than a word"]) {
      const bytes = Buffer.from(key);
      assert.equal(real.addToUtf8(bytes, 0, bytes.length, one), twin.addTo(key, one));
    }
    assertRefuses(() => real.addToUtf8(Buffer.from("new"), 0, 3, "1"), "1");
    assert.deepEqual([...real], [...twin]);
  },
};

const scenarios: Rules = {
  "reuses the space of deleted keys while a window slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { slots } = real.table;
    const keyOf = (index: number): string => `a key of some length ${index}`;
    for (let index = 0; index < 30_000; index++) {
      write(subject, real, keyOf(index));
      if (index >= 400 && !real.delete(keyOf(index - 400))) assert.fail(`key ${index - 400} was lost`);
      if (real.memoryUsage() > 50_000) assert.fail(`${real.memoryUsage()} bytes for 400 keys`);
    }
    assert.ok(real.table.slots === slots, "the table was reallocated");
    subject.family.check!(real, subject);
  },
};

/** What the unlinked families of packed strings have in common. */
export const STRING_FAMILY = {
  only: ["String"],
  tunings: HASH_TUNINGS,
  check: checkStringTable,
  commands: utf8Commands,
  rules: { ...tableRules, ...keyRules },
  scenarios,
} satisfies Partial<Family>;

/** What the linked families of packed strings have in common. */
export const LINKED_STRING_FAMILY = {
  ...linkedTable,
  only: ["String"],
  check(real: Dynamic): void {
    linkedTable.check(real);
    assert.equal(real.keyStore.size, real.size);
    checkArena(real.keyStore);
  },
  commands: { ...linkedTable.commands, ...utf8Commands },
  rules: {
    ...linkedTable.rules,
    ...keyRules,

    "evicts nothing for a key that its arena refuses"(subject) {
      if (subject.variant !== "tiny") return;
      const { real, model } = filled(subject, 5, { maxSize: 5, onEvict: assert.fail });
      assertRefuses(() => write(subject, real, "a".repeat(2 ** 20)), 2 ** 20);
      assertSound(subject, real, model);
    },

    "evicts for keys in UTF-8, and reuses the space of the evicted"(subject) {
      const evicted: string[] = [];
      const real = subject.create(undefined, { maxSize: 3, onEvict: (key: string) => evicted.push(key) });
      const keys = Array.from({ length: 300 }, (_, index) => `${"é".repeat(index % 20)}${index}`);
      for (const bytes of keys.map((key) => Buffer.from(key))) {
        if (subject.family.kind === "map") real.setUtf8(bytes, 0, bytes.length, subject.value.nth(1));
        else real.addUtf8(bytes);
      }
      assert.deepEqual([...evicted, ...real.keys()], keys);
      assert.ok(real.keyStore.arena.length < 100);
    },
  },
  scenarios: { ...linkedTable.scenarios, ...scenarios },
} satisfies Partial<Family>;

/** The longest run of taken slots. */
export function longestRun({ table }: Dynamic): number {
  let [run, longest] = [0, 0];
  for (const word of table.slots) {
    run = word === 0 ? 0 : run + 1;
    longest = Math.max(longest, run);
  }
  return longest;
}
