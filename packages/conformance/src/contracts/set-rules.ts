import assert from "node:assert/strict";
import { assertHolds, assertRefuses, assertSound, assertThrows, show, thrownBy } from "../assertions.js";
import { areEqual, type Dynamic, firstValues } from "../element-type.js";
import type { Rules } from "../family.js";
import { filled, modelOf } from "../fixtures.js";
import { elementRules } from "./common-rules.js";

const WHOLE_LOOP = "keys .next next next next";

/** What each operation does to a set-like that is smaller than the set, and to one of its size. `.name` is a read. */
const STEPS: Record<string, readonly [string, string]> = {
  union: [WHOLE_LOOP, WHOLE_LOOP],
  intersection: [WHOLE_LOOP, "has"],
  difference: [WHOLE_LOOP, "has"],
  symmetricDifference: [WHOLE_LOOP, WHOLE_LOOP],
  isSubsetOf: ["", "has"],
  isSupersetOf: ["keys .next next .return return", "keys .next next .return return"],
  isDisjointFrom: ["keys .next next next .return return", "has"],
};
const ALGEBRA = Object.keys(STEPS);

/** The rules for sets beyond `keyedRules`. */
export const setRules: Rules = {
  "removes nothing of an array if looking one of its elements up throws"(subject) {
    const { key, family } = subject;
    const [first, last] = firstValues(key, 2);
    let isArmed = false;
    const guard = (value: Dynamic): number => {
      if (isArmed && areEqual(key, value, last)) throw guard;
      return 0;
    };
    const { strategy } = (family.options?.(key) ?? {}) as Dynamic;
    if (!strategy && !subject.Class.name.endsWith("BTreeSet")) return;
    const options = strategy
      ? { strategy: { hashCode: guard, equals: (a: Dynamic, b: Dynamic) => strategy.equals(a, b) } }
      : { comparator: (a: Dynamic, b: Dynamic) => (areEqual(key, a, b) && guard(a)) || key.compare!(a, b) };
    const { real, model } = filled(subject, 2, options);
    isArmed = true;
    assert.equal(
      thrownBy(() => real.removeAll([first, last])),
      guard,
    );
    isArmed = false;
    assertHolds(subject, real, model);
  },

  "refuses a bad element in every write, and finds none"(subject) {
    const { real, model } = filled(subject, 1);
    const [present, absent] = firstValues(subject.key, 2);
    for (const bad of subject.key.bad) {
      assertRefuses(() => real.tryAdd(bad), bad);
      assertRefuses(() => real.addAll([absent, bad]), bad);
      const found = [real.containsAll([present, bad]), real.removeAll([bad]), real.retainAll([bad, present])];
      assert.deepEqual(found, [false, false, false], show(bad));
      assert.deepEqual([...real.hasMany([bad, present])], [0, 1], show(bad));
    }
    if (subject.key.bad.includes(1.5)) assertRefuses(() => real.addAll(Float64Array.of(9, 1.5)), 1.5);
    assertSound(subject, real, model);
  },

  ...elementRules,

  "throws from set algebra only if the result would hold a bad element"(subject) {
    const { real, model } = filled(subject, 2);
    for (const bad of subject.key.bad) {
      for (const other of [new Set([bad]), new Set([bad, ...subject.key.bad, {}, {}])]) {
        assertRefuses(() => real.union(other), bad);
        assertRefuses(() => real.symmetricDifference(other), bad);
        assert.equal(real.intersection(other).size, 0);
        assertHolds(subject, real.difference(other), model);
        assert.deepEqual(
          [real.isSubsetOf(other), real.isSupersetOf(other), real.isDisjointFrom(other)],
          [false, false, true],
        );
      }
    }
    assertSound(subject, real, model);
  },

  // As when a `Set` holds two numbers that round to one float, or two strings that a strategy takes for the same.
  "counts an element once in symmetricDifference, however often the other set gives it"(subject) {
    const [present, absent] = firstValues(subject.key, 2);
    const other = { size: 4, has: () => true, keys: () => [present, absent, present, absent].values() };
    assertHolds(subject, subject.create([present]).symmetricDifference(other), modelOf(subject, [absent]));
  },

  "refuses set algebra with what is not set-like"(subject) {
    const { real } = filled(subject, 2);
    const setLike = { size: 0, has: () => false, keys: () => [].values() };
    const faults = [{ size: NaN }, { size: 0n }, { size: undefined }, { has: 1 }, { keys: 1 }];
    const others = [undefined, "ab", [], ...faults.map((fault) => ({ ...setLike, ...fault }))];
    for (const method of ALGEBRA) {
      for (const other of others) assertThrows(() => real[method](other), "TypeError");
      assertThrows(() => real[method]({ ...setLike, size: -1 }), "RangeError");
    }
    assertThrows(() => real.union({ ...setLike, keys: () => 1 }), "TypeError");
  },

  "reads and calls a set-like by the standard's steps"(subject) {
    const [first, second] = firstValues(subject.key, 2);
    const real = subject.create([first]);
    for (const [method, [ofSmaller, ofEqual]] of Object.entries(STEPS)) {
      for (const [size, steps] of [
        [0.9, ofSmaller],
        [1, ofEqual],
      ] as const) {
        const log: string[] = [];
        const logged = (members: object): Dynamic =>
          new Proxy(members, {
            get: (_, name) =>
              typeof name === "string" && log.push(`.${name}`) ? Reflect.get(members, name) : undefined,
          });
        const keys = [second, first].values();
        const iterator = logged({
          next: () => log.push("next") && keys.next(),
          return: () => log.push("return") && {},
        });
        real[method](logged({ size, has: () => log.push("has"), keys: () => log.push("keys") && iterator }));
        assert.equal(log.join(" "), `.size .has .keys ${steps}`.trim(), `${method} with size ${size}`);
      }
    }
  },

  "copies itself for a union or a difference when the standard does"(subject) {
    const [first, second] = firstValues(subject.key, 2);
    for (const [method, expected] of Object.entries({
      union: [],
      symmetricDifference: [],
      difference: [first, second],
    })) {
      const real = subject.create([first, second]);
      const other = { size: 9, has: () => real.clear(), keys: () => real.clear() ?? [].values() };
      assertHolds(subject, real[method](other), modelOf(subject, expected));
    }
  },

  "is made by of"(subject) {
    // `of` has no place for a strategy or comparator.
    if (subject.family.options) return;
    const real = subject.Class.of(...subject.key.samples);
    assert.equal(real.constructor, subject.Class);
    assertSound(subject, real, modelOf(subject, subject.key.samples));
    for (const bad of subject.key.bad) assertRefuses(() => subject.Class.of(bad), bad);
  },
};
