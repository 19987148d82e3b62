import assert from "node:assert/strict";
import { assertArray, assertRefuses, assertSound, assertThrows, assertValue, show } from "../assertions.js";
import { arrayOf, type Dynamic, firstValues } from "../element-type.js";
import type { Rules } from "../family.js";
import { filled, modelOf, once, ordinaryContents, valueAt, within, writeBoth } from "../fixtures.js";

/** Each way to write one entry. The bulk ones put a good entry first, which must not be written either. */
function writers(real: Dynamic, good: [Dynamic, Dynamic]): Record<string, (key: Dynamic, value: Dynamic) => unknown> {
  return {
    set: (key, value) => real.set(key, value),
    put: (key, value) => real.put(key, value),
    putAll: (key, value) => real.putAll([good, [key, value]]),
    setMany: (key, value) => real.setMany([good[0], key], [good[1], value]),
    compute: (key, value) => real.compute(key, () => value),
    merge: (key, value) => real.merge(key, value, () => value),
    ...("addTo" in real && {
      addTo: (key, value) => real.addTo(key, value),
      addToMany: (key, value) => real.addToMany([good[0], key], [good[1], value]),
    }),
  };
}

/** The rules for maps beyond `keyedRules`. */
export const mapRules: Rules = {
  "is not made from entries with a bad value"(subject) {
    for (const bad of subject.value.bad) assertRefuses(() => subject.create([[subject.key.nth(0), bad]]), bad);
  },

  "has a key set that sizes and clears the map"(subject) {
    const [viewed, direct] = [filled(subject, 3).real, filled(subject, 3).real];
    for (const [method, capacity] of [["ensureCapacity", 100], ["trim", 60], ["clear"]] as const) {
      viewed.keySet()[method](capacity);
      direct[method](capacity);
      assert.deepEqual([viewed.size, viewed.keySet().memoryUsage()], [direct.size, direct.memoryUsage()], method);
    }
  },

  "finds the most common among many, the earlier of equals first"(subject) {
    if (!subject.value.add) return;
    const real = subject.create(firstValues(subject.key, 150).map((key, i) => [key, subject.value.nth((i * 7) % 50)]));
    const expected = [...real].sort((a, b) => subject.value.compare!(b[1], a[1]));
    for (const count of [1, 4]) assert.deepEqual(real.mostCommon(count), expected.slice(0, count));
    assertRefuses(() => real.mostCommon(-1), -1);
  },

  "groups items as Map.groupBy does"(subject) {
    if (!["Object", "Reference"].includes(subject.value.name)) return;
    const { key, family, Class } = subject;
    const groups = Class.groupBy("abcde", (_: string, index: number) => key.nth(index % 2), family.options?.(key));
    assert.deepEqual(
      [groups.constructor, groups.size, groups.get(key.nth(0)), groups.get(key.nth(1))],
      [Class, 2, [..."ace"], [..."bd"]],
    );
    for (const bad of key.bad) assertRefuses(() => Class.groupBy([1], () => bad, family.options?.(key)), bad);
  },

  "refuses a bad key in every write, and finds nothing under one"(subject) {
    const { real, model } = filled(subject, 3);
    const value = valueAt(subject, 0);
    const writes = Object.values(writers(real, [subject.key.nth(8), value]));
    for (const bad of subject.key.bad) {
      for (const write of writes) assertRefuses(() => write(bad, value), bad);
      assertRefuses(() => real.getOrInsert(bad, value), bad);
      assertRefuses(() => real.getOrInsertComputed(bad, () => value), bad);
      const found = [
        real.get(bad),
        real.remove(bad),
        real.replace(bad, value),
        real.computeIfPresent(bad, assert.fail),
      ];
      assert.deepEqual(found, [undefined, undefined, undefined, undefined], `found ${show(bad)}`);
      assertValue(subject.value, real.getOrDefault(bad), real.defaultReturnValue);
      assertArray(subject.value, real.getMany([bad, subject.key.nth(0)]), [
        real.defaultReturnValue,
        model.get(subject.key.nth(0)),
      ]);
    }
    assertSound(subject, real, model);
  },

  "refuses a bad value in every write, and claims no slot for it"(subject) {
    const { real, model } = filled(subject, 3);
    const [present, absent] = [subject.key.nth(1), subject.key.nth(9)];
    const writes = Object.entries(writers(real, [subject.key.nth(8), valueAt(subject, 0)]));
    for (const bad of subject.value.bad) {
      for (const [name, write] of writes) {
        // From these callbacks, `undefined` asks for a deletion.
        if (bad === undefined && (name === "compute" || name === "merge")) continue;
        // An increment may be out of range if the sum is not.
        const keys =
          name.startsWith("addTo") && typeof bad === typeof subject.value.zero ? [absent] : [present, absent];
        for (const key of keys) assertRefuses(() => write(key, bad), bad);
      }
      assertRefuses(() => real.replace(present, bad), bad);
      assertRefuses(() => real.getOrInsert(absent, bad), bad);
      assertRefuses(() => real.getOrInsertComputed(absent, () => bad), bad);
      if (bad !== undefined) assertRefuses(() => Object.assign(real, { defaultReturnValue: bad }), bad);
      assert.equal(real.containsValue(bad), false, `found ${show(bad)}`);
    }
    assertSound(subject, real, model);
  },

  "answers getMany for more keys than one block, even when empty"(subject) {
    const { key, value } = subject;
    const marker = value.nth(1);
    // An odd period, so that no two blocks look alike.
    const period = firstValues(key, 37);
    const keys = Array.from({ length: 600 }, (_, index) => period[index % period.length]);
    for (const size of [0, 24]) {
      const { real, model } = filled(subject, size, { defaultReturnValue: marker });
      const expected = keys.map((each) => (model.has(each) ? model.get(each) : marker));
      assertArray(value, real.getMany(keys), expected);
    }
  },

  "checks a typed array of another kind"(subject) {
    const { real, model } = filled(subject, 3);
    const fractions = Float64Array.of(9, 1.5);
    const [keys, values] = [firstValues(subject.key, 2), firstValues(subject.value, 2)];
    if (subject.key.bad.includes(1.5)) assertRefuses(() => real.setMany(fractions, values), 1.5);
    if (subject.value.bad.includes(1.5)) assertRefuses(() => real.setMany(keys, fractions), 1.5);
    assertSound(subject, real, model);
  },

  "refuses arrays of different lengths"(subject) {
    const { real, model } = filled(subject, 1);
    const [keys, values] = [firstValues(subject.key, 3), firstValues(subject.value, 2)];
    assertThrows(() => real.setMany(keys, values), "RangeError");
    assertThrows(() => real.setMany(keys.slice(2), values), "RangeError");
    assertThrows(() => real.getMany(keys, arrayOf(subject.value, values)), "RangeError");
    if (subject.value.add) assertThrows(() => real.addToMany(keys, values), "RangeError");
    assertSound(subject, real, model);
  },

  "keeps what an iterable gave before a bad entry"(subject) {
    const [good, later] = ordinaryContents(subject, 2);
    const badEntries = [
      ...subject.key.bad.slice(0, 1).map((bad) => [bad, later[1]]),
      ...subject.value.bad.slice(0, 1).map((bad) => [later[0], bad]),
      ...[7, null],
    ];
    for (const bad of badEntries) {
      const real = subject.create();
      assertThrows(() => real.putAll(once([good, bad, later])), "TypeError", "RangeError");
      assertSound(subject, real, modelOf(subject, [good]));
    }
  },

  "is made by fromArrays"(subject) {
    const contents = ordinaryContents(subject, 30);
    const [keys, values] = [contents.map(([key]) => key), contents.map(([, value]) => value)];
    const options = subject.family.options?.(subject.key);
    const real = subject.Class.fromArrays(arrayOf(subject.key, keys), arrayOf(subject.value, values), options);
    assert.equal(real.constructor, subject.Class);
    assertSound(subject, real, modelOf(subject, contents));
    assertThrows(() => subject.Class.fromArrays(keys, values.slice(1), options), "RangeError");
  },

  "has addTo exactly when its values are numbers"(subject) {
    const real = subject.create();
    assert.deepEqual(["addTo" in real, "addToMany" in real], [!!subject.value.add, !!subject.value.add]);
  },

  "undoes an addToMany that overflows late"(subject) {
    const { value } = subject;
    const one = value.nth(1);
    const largest = value.samples.find((sample) => value.add && value.add(sample, one) === undefined);
    if (largest === undefined) return;
    const pair = filled(subject, 3);
    const keys = firstValues(subject.key, 90);
    // Only the second increment of this key is too much.
    writeBoth(subject, pair, keys[2], largest - one);
    assertThrows(() => pair.real.addToMany(arrayOf(subject.key, [...keys, keys[2]])), "RangeError");
    assertSound(subject, pair.real, pair.model);
  },

  "never takes its default for a value"(subject) {
    const { value } = subject;
    const [present, absent, marker] = [subject.key.nth(1), subject.key.nth(0), value.nth(1)];
    assertValue(value, subject.create().defaultReturnValue, value.array === Array ? undefined : value.zero);
    const real = subject.create(undefined, { defaultReturnValue: marker });
    assert.equal(real.containsValue(marker), false);
    real.set(present, marker);
    assert.deepEqual([real.has(present), real.has(absent), real.get(absent)], [true, false, undefined]);
    assert.equal(real.containsValue(value.nth(0)), false);
    assertValue(value, real.get(present), marker);
    assertValue(value, real.clone().getOrDefault(absent), marker);
    assertValue(value, real.asReadonly().getOrDefault(absent), marker);
  },

  "memoizes a deep recursion from an empty map"(subject) {
    const contents = ordinaryContents(subject, within(subject, 300));
    const real = subject.create();
    const solve = (depth: number): Dynamic =>
      real.getOrInsertComputed(contents[depth][0], () => {
        if (depth > 0) assertValue(subject.value, solve(depth - 1), contents[depth - 1][1]);
        return contents[depth][1];
      });
    solve(contents.length - 1);
    assertSound(subject, real, modelOf(subject, contents));
  },
};
