import assert from "node:assert/strict";
import { assertArray, assertKey, assertKeys, assertPassesErrorOn, assertThrows, assertValue } from "../assertions.js";
import { areEqual, arrayOf, type Dynamic, type ElementType } from "../element-type.js";
import type { KeyedCommands, Run } from "../family.js";
import { drawContents, once, writeBoth } from "../fixtures.js";
import { KeyedModel } from "../model.js";
import { drawKey } from "./keyed-commands.js";

type MapRun = Run<KeyedModel>;

/** The values as a plain array or as the type's own. */
export function drawArrayForm({ draw }: Run, type: ElementType, values: Dynamic[]): Dynamic {
  return draw.oneIn(2) ? values : arrayOf(type, values);
}

function drawEntry(run: MapRun): [Dynamic, Dynamic] {
  return [drawKey(run), run.draw.element(run.subject.value)];
}

/** Now and then, from inside a callback for `key`, changes the map enough to move that key's slot. */
function meddle(run: MapRun, key: Dynamic): void {
  const { subject, real, model, draw } = run;
  if (!draw.oneIn(2)) return;
  for (const other of draw.elements(subject.key, [key])) {
    if (draw.oneIn(4)) assert.equal(real.delete(other), model.delete(other));
    else writeBoth(subject, run, other, draw.element(subject.value));
  }
}

/** Checks `compute`, `computeIfPresent` or `merge`: the callback's result is stored, and `undefined` deletes. */
function remap(run: MapRun, key: Dynamic, expectCall: boolean, call: (result: () => Dynamic) => Dynamic): void {
  const { subject, model, draw } = run;
  const value = draw.oneIn(4) ? undefined : draw.element(subject.value);
  let calls = 0;
  const returned = call(() => {
    calls++;
    meddle(run, key);
    return value;
  });
  assert.equal(calls, Number(expectCall));
  if (expectCall && value === undefined) model.delete(key);
  else if (expectCall) model.set(key, value);
  assertValue(subject.value, returned, model.get(key));
}

/** The model after `addTo` for each key in turn, or `undefined` if one of the sums overflows. */
function afterAdding({ subject, real, model }: MapRun, keys: Dynamic[], increments: Dynamic[]): KeyedModel | undefined {
  const after = new KeyedModel(subject, model.entries());
  for (const [index, key] of keys.entries()) {
    const sum = subject.value.add!(after.get(key) ?? real.defaultReturnValue, increments[index]);
    if (sum === undefined) return undefined;
    after.set(key, sum);
  }
  return after;
}

/** What maps can do beyond `keyedCommands`. */
export const mapCommands: KeyedCommands = {
  mostCommon({ subject, real, draw }) {
    if (!subject.value.add) return;
    const count = draw.pick([undefined, 0, 1, 3, 99]);
    const expected = [...real].sort((a, b) => subject.value.compare!(b[1], a[1])).slice(0, count);
    assert.deepEqual(real.asReadonly().mostCommon(count), expected);
  },

  get({ subject, real, model, draw }) {
    for (const key of draw.elements(subject.key, model.keys()))
      assertValue(subject.value, real.get(key), model.get(key));
  },

  set(run) {
    const [key, value] = drawEntry(run);
    assert.equal(run.real.set(key, value), run.real);
    run.model.set(key, value);
  },

  put(run) {
    const [key, value] = drawEntry(run);
    assertValue(run.subject.value, run.real.put(key, value), run.model.get(key));
    run.model.set(key, value);
  },

  remove(run) {
    const key = drawKey(run);
    assertValue(run.subject.value, run.real.remove(key), run.model.get(key));
    run.model.delete(key);
  },

  replace(run) {
    const [key, value] = drawEntry(run);
    assertValue(run.subject.value, run.real.replace(key, value), run.model.get(key));
    if (run.model.has(key)) run.model.set(key, value);
  },

  putAll({ subject, real, model, draw }) {
    const entries = drawContents(subject, draw, model.keys());
    const make = {
      array: () => entries,
      Map: () => new Map(entries),
      own: () => subject.create(entries),
      self: () => real,
    };
    const source = draw.pick(Object.values(make))();
    const expected = [...source];
    real.putAll(source !== real && draw.oneIn(4) ? once(source) : source);
    for (const [key, value] of expected) model.set(key, value);
  },

  containsValue({ subject, real, model, draw }) {
    for (const value of draw.elements(subject.value, model.values())) {
      const expected = model.values().some((each) => areEqual(subject.value, each, value));
      assert.equal(real.containsValue(value), expected);
    }
  },

  getOrInsert(run) {
    const [key, value] = drawEntry(run);
    if (!run.model.has(key)) run.model.set(key, value);
    assertValue(run.subject.value, run.real.getOrInsert(key, value), run.model.get(key));
  },

  getOrInsertComputed(run) {
    const { subject, real, model } = run;
    const [key, value] = drawEntry(run);
    const wasPresent = model.has(key);
    const returned = real.getOrInsertComputed(key, (given: Dynamic) => {
      assert.ok(!wasPresent && areEqual(subject.key, given, key));
      meddle(run, key);
      return value;
    });
    if (!wasPresent) model.set(key, value);
    assertValue(subject.value, returned, model.get(key));
  },

  "compute and computeIfPresent"(run) {
    const { subject, real, model, draw } = run;
    const [method, key] = [draw.pick(["compute", "computeIfPresent"]), drawKey(run)];
    remap(run, key, method === "compute" || model.has(key), (result) =>
      real[method](key, (given: Dynamic, old: Dynamic) => {
        assert.ok(areEqual(subject.key, given, key));
        assertValue(subject.value, old, model.get(key));
        return result();
      }),
    );
  },

  merge(run) {
    const { subject, real, model } = run;
    const [key, value] = drawEntry(run);
    const wasPresent = model.has(key);
    if (!wasPresent) model.set(key, value);
    remap(run, key, wasPresent, (result) =>
      real.merge(key, value, (old: Dynamic, given: Dynamic) => {
        assertValue(subject.value, old, model.get(key));
        assert.ok(areEqual(subject.value, given, value));
        return result();
      }),
    );
  },

  "a callback that throws"(run) {
    const { real, model } = run;
    const [key, value] = drawEntry(run);
    assertPassesErrorOn((callback) => real.compute(key, callback));
    if (model.has(key)) {
      assertPassesErrorOn((callback) => real.computeIfPresent(key, callback));
      assertPassesErrorOn((callback) => real.merge(key, value, callback));
    } else {
      assertPassesErrorOn((callback) => real.getOrInsertComputed(key, callback));
    }
  },

  "defaultReturnValue and getOrDefault"(run) {
    const { subject, real, model, draw } = run;
    const [key, fallback] = drawEntry(run);
    const initial = draw.element(subject.value);
    real.defaultReturnValue = initial;
    const or = (other: Dynamic): Dynamic => (model.has(key) ? model.get(key) : other);
    assertValue(subject.value, real.getOrDefault(key), or(subject.value.stored(initial)));
    const stored = subject.value.stored(fallback);
    if (stored !== undefined) assertValue(subject.value, real.getOrDefault(key, stored), or(stored));
  },

  addTo(run) {
    const { subject, real, model } = run;
    if (!subject.value.add) return;
    const [key, increment] = drawEntry(run);
    const after = afterAdding(run, [key], [increment]);
    if (after) assertValue(subject.value, real.addTo(key, increment), model.get(key) ?? real.defaultReturnValue);
    else assertThrows(() => real.addTo(key, increment), "RangeError");
    run.model = after ?? model;
  },

  addToMany(run) {
    const { subject, real, model, draw } = run;
    if (!subject.value.add) return;
    const keys = draw.elements(subject.key, model.keys());
    const counting = draw.oneIn(2);
    const one = subject.value.nth(1);
    const increments = keys.map(() => (counting ? one : draw.oneIn(8) ? draw.element(subject.value) : one + one));
    const args = [drawArrayForm(run, subject.key, keys)];
    if (!counting) args.push(drawArrayForm(run, subject.value, increments));
    const after = afterAdding(run, keys, increments);
    if (after) real.addToMany(...args);
    else assertThrows(() => real.addToMany(...args), "RangeError");
    run.model = after ?? model;
  },

  setMany(run) {
    const { subject, real, model, draw } = run;
    const keys = draw.elements(subject.key, model.keys());
    const values = keys.map(() => draw.element(subject.value));
    real.setMany(drawArrayForm(run, subject.key, keys), drawArrayForm(run, subject.value, values));
    for (const [index, key] of keys.entries()) model.set(key, values[index]);
  },

  getMany(run) {
    const { subject, real, model, draw } = run;
    const keys = draw.elements(subject.key, model.keys());
    const expected = keys.map((key) => (model.has(key) ? model.get(key) : real.defaultReturnValue));
    assertArray(subject.value, real.getMany(drawArrayForm(run, subject.key, keys)), expected);
    const filler = subject.value.nth(1);
    const out = arrayOf(subject.value, new Array(keys.length + 1).fill(filler));
    assert.equal(real.getMany(keys, out), out);
    assertArray(subject.value, out, [...expected, filler]);
  },

  "keyArray and valueArray"({ subject, real }) {
    const [keys, values] = [real.keyArray(), real.valueArray()];
    assertArray(subject.key, keys, [...real.keys()]);
    assertArray(subject.value, values, [...real.values()]);
    // They are copies.
    keys.fill(subject.key.nth(1));
    values.fill(subject.value.nth(1));
  },

  "keySet's copies"({ subject, real, model, draw }) {
    const key = draw.element(subject.key);
    const expected = new Set([...model.keys(), ...(model.has(key) ? [] : [key])]);
    assert.equal(real.keySet().clone().add(key).equals(expected), true);
    assert.equal(
      real
        .keySet()
        .union(new Set([key]))
        .equals(expected),
      true,
    );
  },

  keySet(run) {
    const { subject, real, model, draw } = run;
    const view = real.keySet();
    writeBoth(subject, run, ...drawEntry(run));
    const key = drawKey(run);
    assert.equal(view.has(key), model.has(key));
    assert.equal(view.delete(key), model.delete(key));
    assertThrows(() => view.add(key), "TypeError");
    const doomed = draw.predicate(subject.key, model.keys());
    if (draw.oneIn(2)) assert.equal(view.removeIf(doomed), model.deleteIf(doomed));
    assert.equal(view.size, model.size);
    assert.equal(view.equals(new Set(model.keys())), true);
    assertKeys(subject.key, view, [...real.keys()]);
    for (const each of view) assertKey(subject.key, each, model.entry(each)?.[0]);
  },
};
