import assert from "node:assert/strict";
import { inspect } from "node:util";
import { assertHolds, assertRefuses, assertSound, assertThrows, thrownBy } from "../assertions.js";
import { type Dynamic, firstValues } from "../element-type.js";
import type { Kind, Rules, Subject } from "../family.js";
import {
  contentsOf,
  filled,
  jsonContents,
  modelOf,
  once,
  ordinaryContents,
  type Pair,
  pairOf,
  valueAt,
  within,
  write,
  writeBoth,
} from "../fixtures.js";
import { assertCountsBytes, isReachable, methodsOf, whileAllocationFails } from "../probes.js";

const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** A call of each method that writes, with arguments that suit `filled(subject, 3)`. */
export function writingCalls(subject: Subject): Record<string, unknown[]> {
  const [key, absent, value] = [subject.key.nth(0), subject.key.nth(9), valueAt(subject, 3)];
  const bulk = { addAll: [[absent]], removeAll: [[key]], retainAll: [[]] };
  const calls: Record<Kind, Record<string, unknown[]>> = {
    map: {
      ...{ set: [key, value], put: [key, value], replace: [key, value], delete: [key], remove: [key] },
      ...{ putAll: [[[key, value]]], setMany: [[key], [value]], merge: [key, value, () => value] },
      ...{ getOrInsert: [absent, value], getOrInsertComputed: [absent, () => value] },
      ...{ compute: [key, () => value], computeIfPresent: [key, () => value] },
      ...(subject.value.add && { addTo: [key, value], addToMany: [[key]] }),
    },
    set: { ...bulk, add: [absent], tryAdd: [absent], delete: [key] },
    list: {
      ...{ ...bulk, set: [0, absent], push: [key], pop: [], insert: [0, key], removeAt: [0], delete: [key] },
      ...{ replaceAll: [() => absent], resize: [1], fill: [absent], reverse: [], removeElements: [0, 1] },
      ...{ setElements: [0, [absent]], addElements: [0, [key]], sort: [() => -1], unstableSort: [() => -1] },
    },
  };
  return { ...calls[subject.family.kind], clear: [], removeIf: [() => true] };
}

/** Asserts that `target` refuses every write, and that nothing it hands out can change `real`. */
export function assertReadOnly(subject: Subject, target: Dynamic, real: Dynamic, model: Dynamic): void {
  const calls = writingCalls(subject);
  for (const [method, args] of Object.entries(calls)) {
    assert.equal(thrownBy(() => target[method](...args))?.name, "TypeError", `${method} should throw TypeError`);
  }
  // Any other method, a family's own included, may answer or throw, but neither it nor its result may write.
  const [first, second] = firstValues(subject.key, 2);
  const tamper = (result: Dynamic): unknown => (result?.clear ? result.clear() : result?.fill?.(result[1]));
  const callback = (...args: Dynamic[]): unknown => tamper(args[2]);
  for (const method of methodsOf(real).filter((name) => !(name in calls) && name in target)) {
    // It is protected, and would take a date for the length of an array to allocate.
    if (method === "toStore") continue;
    for (const args of [[], [first, second], [second, valueAt(subject, 3)], [0, 2], [callback]]) {
      thrownBy(() => {
        tamper(target[method](...args));
        throw undefined;
      });
    }
    assert.doesNotThrow(() => assertHolds(subject, real, model), `${method} gave a way to write`);
  }
}

/** Asserts that each iterator of a collection of two gives two results, and then only finished ones with no value. */
export function assertTwoSteps(real: Dynamic): void {
  for (const method of [Symbol.iterator, "keys", "values", "entries"].filter((name) => name in real)) {
    const iterator = real[method]();
    assert.ok(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator), String(method));
    assert.equal(iterator[Symbol.iterator](), iterator);
    // Results are kept while the iterator moves on, as a caller may keep them.
    const results = [iterator.next(), iterator.next(), iterator.next(), iterator.next()];
    assert.deepEqual(
      results.map(({ done, value }) => (done ? value : "more")),
      ["more", "more", undefined, undefined],
    );
  }
}

/** Writes an array of contents in one call, to a collection and then, unless that threw, to its model. */
function writeInBulk(subject: Subject, pair: Pair, contents: Dynamic[]): void {
  pair.real[subject.family.kind === "map" ? "putAll" : "addAll"](contents);
  pair.model = modelOf(subject, [...contentsOf(subject, pair.model), ...contents]);
}

/** The rules for every map, set and list, immutable or not. */
export const commonRules: Rules = {
  "holds every sample"(subject) {
    const { key, value, family } = subject;
    const count = Math.max(key.samples.length, value.samples.length);
    const keys = Array.from({ length: count }, (_, i) => key.samples[i % key.samples.length]);
    const entries = keys.map((each, i) => [each, value.samples[i % value.samples.length]]);
    const { real, model } = pairOf(subject, family.kind === "map" ? entries : keys);
    assertSound(subject, real, model);
    for (const each of keys) assert.equal(family.kind === "list" ? real.includes(each) : real.has(each), true);
  },

  "is constructed from nothing or from any iterable"(subject) {
    assertSound(subject, subject.create(), modelOf(subject, []));
    const contents = ordinaryContents(subject, 30);
    for (const source of [contents, once(contents), subject.create(contents), subject.create(contents).asReadonly()]) {
      assertSound(subject, subject.create(source), modelOf(subject, contents));
    }
  },

  "takes its options after an absent source"(subject) {
    const { Class, family, key } = subject;
    if (family.create) return;
    for (const source of [undefined, null]) {
      assert.equal(new Class(source, family.options?.(key) ?? {}).size, 0);
      assertRefuses(() => new Class(source, { ...family.options?.(key), unknown: 1 }), "unknown");
    }
  },

  "refuses to be constructed from what it cannot hold"(subject) {
    const isMap = subject.family.kind === "map";
    for (const bad of subject.key.bad) {
      assertRefuses(() => subject.create([isMap ? [bad, valueAt(subject, 0)] : bad]), bad);
    }
  },

  "comes back from its JSON"(subject) {
    const { key, value, family, Class } = subject;
    if (family.create) return;
    const options = family.options?.(key);
    const contents = jsonContents(subject);
    const real = subject.create(contents);
    for (const json of [real.toJSON(), JSON.stringify(real), JSON.parse(JSON.stringify(real))]) {
      const copy = Class.fromJSON(json, options);
      assert.equal(copy.constructor, Class);
      assert.equal(copy.size, real.size);
      if (key.name !== "Money" && value.name !== "Money") assert.ok(real.equals(copy), JSON.stringify(real));
    }
    for (const bad of [undefined, {}, 1, "{}"]) assertThrows(() => Class.fromJSON(bad, options), "TypeError");
    if (family.kind === "map") assertThrows(() => Class.fromJSON([[key.nth(0)]], options), "TypeError");
    const [first] = real.toJSON();
    for (const bad of [null, "no number", [256], [0.5], { x: "1" }]) {
      const isKey = key.holdsReferences || (key.name === "String" && typeof bad === "string");
      const items = family.kind === "map" ? [!isKey && [bad, first[1]], !value.holdsReferences && [first[0], bad]] : [];
      if (family.kind !== "map" && !isKey) items.push(bad as Dynamic);
      for (const item of items.filter((each) => each !== false)) {
        assertThrows(() => Class.fromJSON([item], options), "TypeError", "RangeError");
      }
    }
  },

  "refuses to be constructed from what is neither iterable nor options"({ Class, family }) {
    if (family.create) return;
    const asynchronous = new (class {
      async *[Symbol.asyncIterator]() {}
    })();
    for (const bad of [Promise.resolve([]), new ArrayBuffer(8), new WeakSet(), asynchronous]) {
      assert.match(assertThrows(() => new Class(bad), "TypeError").message, /an iterable/);
    }
  },

  "equals nothing of another kind"(subject) {
    const others = { map: new Map(), set: new Set(), list: [] };
    for (const [kind, other] of Object.entries(others)) {
      assert.equal(subject.create().equals(other), kind === subject.family.kind, `compared with an empty ${kind}`);
    }
    for (const other of [undefined, null, 0, "", {}]) assert.equal(subject.create().equals(other), false);
  },

  "has no length"(subject) {
    const { real } = filled(subject, 2);
    assert.equal("length" in real || "length" in real.asReadonly(), false);
  },

  "has iterators that inherit the engine's helpers, and stay finished"(subject) {
    const { real } = filled(subject, 2);
    for (const each of [real, real.asReadonly(), real.keySet?.(), real.subList?.(0)]) if (each) assertTwoSteps(each);
  },

  "has iterators that go on after a destructuring"(subject) {
    const { real } = filled(subject, 2);
    for (const method of [Symbol.iterator, "keys", "values", "entries"].filter((name) => name in real)) {
      const iterator = real[method]();
      const [first] = iterator;
      assert.deepEqual([first, ...iterator], [...real[method]()], String(method));
    }
  },

  "is short in console.log"(subject) {
    const { real } = filled(subject, 150);
    const text = inspect(real, { depth: 0 });
    assert.ok(text.startsWith(real.constructor.name) && text.includes(String(real.size)), text);
    assert.ok(real.size < 150 || /more/.test(text), text);
    assert.doesNotMatch(text, /Store|Array\(\d/);
  },

  "has a read-only view that refuses every write"(subject) {
    const { real, model } = filled(subject, 3);
    assertReadOnly(subject, real.asReadonly(), real, model);
  },
};

/** The rules for every set and list that can change. */
export const elementRules: Rules = {
  "keeps what an iterable gave before a bad element"(subject) {
    const [good, later] = firstValues(subject.key, 2);
    for (const bad of subject.key.bad) {
      const real = subject.create();
      assertRefuses(() => real.addAll(once([good, bad, later])), bad);
      assertSound(subject, real, modelOf(subject, [good]));
    }
  },
};

/** The rules for every map, set and list that can change. */
export const growthRules: Rules = {
  "has a live read-only view"(subject) {
    const pair = filled(subject, 0);
    const view = pair.real.asReadonly();
    for (const key of firstValues(subject.key, 30)) writeBoth(subject, pair, key);
    assertHolds(subject, view, pair.model);
    pair.real.clear();
    assert.equal(view.isEmpty(), true);
  },

  "has iterators that stay finished when it grows"(subject) {
    const { real } = filled(subject, 1);
    const iterator = real[Symbol.iterator]();
    assert.equal([...iterator].length, 1);
    write(subject, real, subject.key.nth(1));
    assert.equal(iterator.next().done, true);
  },

  "prints once if it holds itself"(subject) {
    const { key, value, family } = subject;
    if (family.kind === "set" || !["Object", "Reference"].includes(value.name)) return;
    const real = subject.create();
    write(subject, real, family.kind === "map" ? key.nth(1) : real, real);
    for (const text of [String(real), inspect(real, { depth: null })]) assert.match(text, /^.{1,200}$/s);
  },

  "allocates nothing until the first write"(subject) {
    const real = subject.create();
    const key = subject.key.nth(1);
    real.delete(key);
    real.clear();
    real.trim();
    assert.equal(real.memoryUsage(), 0);
    assert.equal(real.clone().memoryUsage(), 0);
    write(subject, real, key);
    assert.ok(real.memoryUsage() > 0);
    assert.equal(subject.create().size, 0, "empty collections share storage that was written to");
  },

  "does not grow within the capacity that it was promised"(subject) {
    const ensured = subject.create();
    ensured.ensureCapacity(50);
    for (const real of [subject.create(undefined, { expected: 50 }), ensured]) {
      const before = real.memoryUsage();
      for (const key of firstValues(subject.key, 50)) write(subject, real, key);
      assert.equal(real.memoryUsage(), before);
    }
  },

  "gives memory back on trim"(subject) {
    const { real, model } = filled(subject, 2);
    real.ensureCapacity(150);
    const before = real.memoryUsage();
    real.trim();
    assert.ok(real.memoryUsage() < before || subject.key.cardinality === 2);
    assertSound(subject, real, model);
  },

  "gives memory back on trim while it is small"(subject) {
    if (subject.key.cardinality === 2) return;
    const { real } = filled(subject, 4);
    const keys = firstValues(subject.key, 4);
    for (const key of keys.slice(1)) real.delete(key);
    const before = real.memoryUsage();
    real.trim();
    assert.ok(real.memoryUsage() < before || real.memoryUsage() <= filled(subject, 1).real.memoryUsage());
    real.delete(keys[0]);
    real.trim();
    assert.equal(real.memoryUsage(), 0);
  },

  "trims to about what its entries need, or to the capacity that it is given"(subject) {
    const count = Math.min(40, subject.key.cardinality);
    const pair = filled(subject, count);
    const needed = pair.real.memoryUsage();
    if (count < 40 || subject.key.name === "Reference") return;
    pair.real.ensureCapacity(within(subject, 1000));
    pair.real.trim(90);
    const roomy = pair.real.memoryUsage();
    for (const key of firstValues(subject.key, 90).slice(count)) writeBoth(subject, pair, key);
    if (!subject.key.name.endsWith("String")) assert.equal(pair.real.memoryUsage(), roomy);
    const spare = filled(subject, count).real;
    spare.ensureCapacity(within(subject, 1000));
    spare.trim();
    assert.ok(spare.memoryUsage() <= 2 * needed, `${spare.memoryUsage()} bytes are left, where ${needed} served`);
  },

  "counts the bytes of its arrays"(subject) {
    const { key, value, family } = subject;
    const keepsStrings = key.name === "String" && family.order === "sorted";
    if (key.holdsReferences || value.holdsReferences || keepsStrings || family.linear || family.create) return;
    const { real } = filled(subject, 150);
    if (real.size === 150) assertCountsBytes(real);
  },

  "refuses a bad capacity"(subject) {
    const { real, model } = filled(subject, 3);
    for (const bad of [-1, 1.5, NaN, Infinity, "8"]) {
      assertRefuses(() => subject.create(undefined, { expected: bad }), bad);
      assertRefuses(() => real.ensureCapacity(bad), bad);
      assertRefuses(() => real.trim(bad), bad);
    }
    assert.match(assertThrows(() => subject.create(undefined, { expcted: 8 }), "TypeError").message, /expcted/);
    assertSound(subject, real, model);
  },

  "refuses a capacity past its limit, and loses nothing"(subject) {
    const { real, model } = filled(subject, 3);
    assertThrows(() => real.ensureCapacity(Number.MAX_SAFE_INTEGER), "RangeError");
    assertSound(subject, real, model);
  },

  "is intact after a failed allocation"(subject) {
    for (let failing = 1; ; failing++) {
      const pair = pairOf(subject, []);
      const keys = firstValues(subject.key, 26);
      const actions = [
        ...keys.map((key) => () => writeBoth(subject, pair, key)),
        // The first write of one bulk call is new, and that of the other is not.
        () => writeInBulk(subject, pair, ordinaryContents(subject, 60).reverse()),
        () => writeInBulk(subject, pair, ordinaryContents(subject, 110)),
        () => pair.real.ensureCapacity(150),
        () => pair.real.trim(),
      ];
      const failures = whileAllocationFails(failing, actions, () => assertSound(subject, pair.real, pair.model));
      assertSound(subject, pair.real, pair.model);
      if (failures === 0) {
        assert.ok(failing > 1 || subject.key.holdsReferences, "no allocation was made to fail");
        break;
      }
    }
  },

  "lets go of the objects that it no longer holds"(subject) {
    const { key, value, family } = subject;
    if (!key.holdsReferences && !value.holdsReferences) return;
    const removals: Record<string, (real: Dynamic, key: Dynamic) => unknown> = {
      delete: (real, doomed) => real.delete(doomed),
      clear: (real) => real.clear(),
      removeIf: (real) => real.removeIf(() => true),
      ...(family.kind !== "map" && { retainAll: (real) => real.retainAll([]) }),
      ...(family.kind === "list" && {
        pop: (real) => real.pop(),
        resize: (real) => real.resize(1),
        removeAt: (real) => real.removeAt(real.size - 1),
        removeElements: (real) => real.removeElements(1, real.size),
      }),
    };
    const [lastKey, lastValue] = [key.nth(200), value.nth(200)];
    const objects = [key.holdsReferences && lastKey, family.kind === "map" && value.holdsReferences && lastValue];
    for (const [name, remove] of Object.entries(removals)) {
      const { real } = filled(subject, 5);
      write(subject, real, lastKey, lastValue);
      const held = objects.filter((object) => typeof object === "object");
      for (const object of held) assert.ok(isReachable(object, real), "the search cannot see the storage");
      remove(real, lastKey);
      for (const object of held) assert.ok(!isReachable(object, real), `${name} left a reference behind`);
    }
  },
};
