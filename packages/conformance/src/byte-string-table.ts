import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertThrows, assertValue } from "./assertions.js";
import { drawKey } from "./contracts/keyed-commands.js";
import { checkEntries, entryTable } from "./entry-table.js";
import type { Family, KeyedCommands, Rules } from "./family.js";
import { filled, modelOf, valueAt, write } from "./fixtures.js";
import { linkedTable } from "./linked.js";
import { promisesRoomForEntries } from "./string-table.js";

const commands: KeyedCommands = {
  "a key in a range of an array"(run) {
    const { subject, real, model, draw } = run;
    const [key, from] = [drawKey(run), draw.int(3)];
    const range = [
      Buffer.concat([Buffer.alloc(from, 0xff), key, Buffer.alloc(draw.int(9), 0xff)]),
      from,
      from + key.length,
    ];
    const isMap = subject.family.kind === "map";
    assert.equal(real.asReadonly().hasBytes(...range), model.has(key));
    if (isMap) assertValue(subject.value, real.asReadonly().getBytes(...range), model.get(key));
    if (draw.oneIn(3)) return assert.equal(real.deleteBytes(...range), model.delete(key));
    const value = draw.element(subject.value);
    if (isMap) assert.equal(real.setBytes(...range, value), real);
    else assert.equal(real.tryAddBytes(...range), !model.has(key));
    model.set(key, value);
  },
};

const rules: Rules = {
  ...promisesRoomForEntries((index) => Uint8Array.of(index)),

  "copies its keys in and out"(subject) {
    const key = Buffer.from([1, 2, 3]);
    const real = subject.create();
    const value = valueAt(subject, 0);
    write(subject, real, key, value);
    const model = modelOf(subject, [subject.family.kind === "map" ? [key, value] : key]);
    for (const array of [key, ...real.keys(), ...(real.keyArray?.() ?? real.toArray())]) array.fill(9);
    assertSound(subject, real, model);
  },

  "refuses a bad range, and adds to the value of a key in one"(subject) {
    const { real, model } = filled(subject, 2);
    assertThrows(() => real.hasBytes(new Uint8Array(2), 1, 3), "RangeError");
    assertRefuses(() => real.deleteBytes("ab"), "ab");
    assertSound(subject, real, model);
    if (!real.addTo) return;
    const one = subject.value.nth(1);
    for (const old of [subject.value.zero, one]) assert.equal(real.addToBytes(Uint8Array.of(7, 0x80), 1, 2, one), old);
    assert.deepEqual([real.get(Uint8Array.of(0x80)), real.has(Uint8Array.of(0x81))], [one + one, false]);
  },
};

/** What a family of byte strings has beyond `base`. */
function ofByteStrings<F extends typeof entryTable | typeof linkedTable>(base: F) {
  const inherited = "commands" in base ? base.commands : {};
  // No cell may refer to a user's array, so nothing is scanned; and the index has no chains.
  const applying = (all: Rules): Rules =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !/^scans 16|short chains/.test(name)));
  return {
    ...base,
    only: ["ByteString"],
    check: checkEntries,
    commands: { ...inherited, ...commands },
    rules: { ...applying(base.rules), ...rules },
    scenarios: applying(base.scenarios),
  } satisfies Partial<Family>;
}

export const BYTE_STRING_FAMILY = ofByteStrings(entryTable);
export const LINKED_BYTE_STRING_FAMILY = ofByteStrings(linkedTable);
