import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertValue } from "./assertions.js";
import type { Draw } from "./draw.js";
import type { Dynamic } from "./element-type.js";
import type { Family, KeyedCommands, Rules, Run } from "./family.js";
import { filled, write, writeBoth } from "./fixtures.js";
import { HASH_TUNINGS, openTableRules } from "./open-table.js";

/** The invariant of a collection over a `StringTable`. */
export function checkStringTable({ table, valueStore }: Dynamic): void {
  const { slots, mask, size, secret } = table;
  const positions = [...slots].filter((word) => word !== 0).map((word) => (word & mask) - 1);
  assert.ok(size <= mask, "no slot is free to end a probe");
  assert.equal(positions.length, size, "the size is not that of the slots in use");
  let words = 0;
  for (const position of positions) {
    const key = table.keyAt(position);
    if (table.find(key) !== position) assert.fail(`a probe does not reach the key at ${position}`);
    const bytes = Buffer.byteLength(key);
    if (bytes > 8) words += (bytes >> 2) + 1;
  }
  assert.equal(table.used - table.garbage, words, "the arena's live words are not those of the keys");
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

const rules: Rules = {
  ...openTableRules,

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

/** Expected room for entries does not cover the words of long keys, so this is checked with short ones. */
function staysWithinCapacity(subject: Run["subject"]): void {
  const ensured = subject.create();
  ensured.ensureCapacity(50);
  for (const real of [subject.create(undefined, { expected: 50 }), ensured]) {
    const before = real.memoryUsage();
    for (let index = 0; index < 50; index++) write(subject, real, `key${index}`);
    assert.equal(real.memoryUsage(), before);
  }
}

const scenarios: Rules = {
  "reuses the space of deleted keys while a window slides"(subject) {
    const real = subject.create(undefined, { expected: 500 });
    const { slots, entries } = real.table;
    const keyOf = (index: number): string => `a key of some length ${index}`;
    for (let index = 0; index < 30_000; index++) {
      write(subject, real, keyOf(index));
      if (index >= 400 && !real.delete(keyOf(index - 400))) assert.fail(`key ${index - 400} was lost`);
      if (real.memoryUsage() > 40_000) assert.fail(`${real.memoryUsage()} bytes for 400 keys`);
    }
    assert.ok(real.table.slots === slots && real.table.entries === entries, "the table was reallocated");
    checkStringTable(real);
  },
};

/** What the families of packed strings have in common. */
export const STRING_FAMILY = {
  only: ["String"],
  tunings: HASH_TUNINGS,
  check: checkStringTable,
  commands: utf8Commands,
  rules: { ...rules, "does not grow within the capacity that it was promised": staysWithinCapacity },
  scenarios,
} satisfies Partial<Family>;
