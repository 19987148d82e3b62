import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertValue } from "./assertions.js";
import type { Draw } from "./draw.js";
import type { Dynamic } from "./element-type.js";
import { checkEntries, entryTable } from "./entry-table.js";
import type { Family, KeyedCommands, Rules, Run } from "./family.js";
import { filled, write, writeBoth } from "./fixtures.js";
import { linkedTable } from "./linked.js";
import { tableOf } from "./probes.js";

/** The invariant of a table of strings. */
export function checkStringTable(real: Dynamic): void {
  const { index, size } = tableOf(real);
  const secret = index?.secret;
  checkEntries(real);
  if (!index) return;
  assert.equal(index.slots.filter(Boolean).length, size, "the size is not that of the slots in use");
  assert.equal(index.secret, secret, "a key was further from its home slot than the probe limit");
  let words = 0;
  for (let position = 0; position < size; position++) {
    const bytes = Buffer.byteLength(index.keyAt(position));
    if (bytes > 8) words += (bytes >> 2) + 1;
  }
  assert.equal(index.used - index.garbage, words, "the arena's live words are not those of the keys");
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

/** The room that is promised is for entries; the words of long keys come on top. */
export function promisesRoomForEntries(shortKey: (index: number) => Dynamic): Rules {
  return {
    "does not grow within the capacity that it was promised"(subject) {
      const ensured = subject.create();
      ensured.ensureCapacity(50);
      for (const real of [subject.create(undefined, { expected: 50 }), ensured]) {
        const before = real.memoryUsage();
        for (let index = 0; index < 50; index++) write(subject, real, shortKey(index));
        assert.equal(real.memoryUsage(), before);
      }
    },
  };
}

const keyRules: Rules = {
  ...promisesRoomForEntries((index) => `key${index}`),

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
    const { slots } = tableOf(real).index;
    const keyOf = (index: number): string => `a key of some length ${index}`;
    for (let index = 0; index < 30_000; index++) {
      write(subject, real, keyOf(index));
      if (index >= 400 && !real.delete(keyOf(index - 400))) assert.fail(`key ${index - 400} was lost`);
      if (real.memoryUsage() > 50_000) assert.fail(`${real.memoryUsage()} bytes for 400 keys`);
    }
    assert.ok(tableOf(real).index.slots === slots, "the table was reallocated");
    subject.family.check!(real, subject);
  },
};

/** What the unlinked families of packed strings have in common. */
export const STRING_FAMILY = {
  ...entryTable,
  only: ["String"],
  check: checkStringTable,
  commands: utf8Commands,
  rules: { ...entryTable.rules, ...keyRules },
  scenarios,
} satisfies Partial<Family>;

/** What the linked families of packed strings have in common. */
export const LINKED_STRING_FAMILY = {
  ...linkedTable,
  only: ["String"],
  check: checkStringTable,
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
      assert.ok(tableOf(real).index.arena.length < 100);
    },
  },
  scenarios,
} satisfies Partial<Family>;

/** The longest run of taken slots. */
export function longestRun(real: Dynamic): number {
  let [run, longest] = [0, 0];
  for (const word of tableOf(real).index.slots) {
    run = word === 0 ? 0 : run + 1;
    longest = Math.max(longest, run);
  }
  return longest;
}
