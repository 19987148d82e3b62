import assert from "node:assert/strict";
import { assertRefuses, assertThrows, assertValue } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { KeyedCommands } from "../family.js";
import { drawKey } from "./keyed-commands.js";

/** The forms that take a struct key field by field. */
export const structCommands: KeyedCommands = {
  "look up and write by fields"(run) {
    const { subject, real, model, draw } = run;
    const [key, value] = [drawKey(run), draw.element(subject.value)];
    const fields = subject.key.fields!.map((name) => key[name]);
    const isMap = subject.family.kind === "map";
    assert.equal(real.hasAt(...fields), model.has(key));
    if (isMap) assertValue(subject.value, real.getAt(...fields), model.get(key));
    if (draw.oneIn(3)) {
      assert.equal(real.deleteAt(...fields), model.delete(key));
    } else if (isMap && subject.value.add && draw.oneIn(2)) {
      const old = model.get(key) ?? real.defaultReturnValue;
      const sum = subject.value.add(old, value);
      if (sum === undefined) return void assertThrows(() => real.addToAt(...fields, value), "RangeError");
      assertValue(subject.value, real.addToAt(...fields, value), old);
      model.set(key, sum);
    } else {
      assert.equal(isMap ? real.setAt(...fields, value) : real.addAt(...fields), real);
      model.set(key, value);
    }
  },

  "give a bad field"({ subject, real, draw }) {
    const bad: Dynamic = draw.pick(subject.key.bad.filter((each) => typeof each === "object" && each !== null));
    const fields = subject.key.fields!.map((name) => bad[name]);
    assert.equal(real.hasAt(...fields) || real.deleteAt(...fields), false);
    if (subject.family.kind === "set") return assertRefuses(() => real.addAt(...fields), bad);
    assert.equal(real.getAt(...fields), undefined);
    assertRefuses(() => real.setAt(...fields, subject.value.nth(1)), bad);
    if (subject.value.add) assertRefuses(() => real.addToAt(...fields, subject.value.nth(1)), bad);
  },
};
