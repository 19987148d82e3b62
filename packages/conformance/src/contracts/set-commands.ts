import assert from "node:assert/strict";
import { assertArray, assertHolds, assertKey } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { KeyedCommands, Run } from "../family.js";
import { modelOf, once } from "../fixtures.js";
import type { KeyedModel } from "../model.js";
import { drawKey } from "./keyed-commands.js";
import { drawArrayForm } from "./map-commands.js";

type SetRun = Run<KeyedModel>;

/** Elements that are often a subset or superset of the set's, or have nothing in common with it. */
function drawRelated({ subject, model, draw }: SetRun): Dynamic[] {
  const shared = model.keys().filter(draw.predicate(subject.key, model.keys()));
  return draw.oneIn(3) ? shared : [...shared, ...draw.elements(subject.key)];
}

/** An argument for a bulk method, and a model of it. */
function drawIterable(run: SetRun): [Dynamic, KeyedModel] {
  const { subject, real, draw } = run;
  const elements = drawRelated(run);
  if (draw.oneIn(4)) return [drawArrayForm(run, subject.key, elements), modelOf(subject, elements)];
  const forms = {
    array: () => elements,
    Set: () => new Set(elements),
    own: () => subject.create(elements),
    self: () => real,
  };
  const source = draw.pick(Object.values(forms))();
  return [source !== real && draw.oneIn(5) ? once(source) : source, modelOf(subject, [...source])];
}

/** An argument for set algebra, and a model of it. */
function drawSetLike(run: SetRun): [Dynamic, KeyedModel] {
  const { subject, real, draw } = run;
  const own = subject.create(drawRelated(run));
  const setLike = { size: own.size, has: (key: Dynamic) => own.has(key), keys: () => own.keys() };
  // A built-in set finds only what is identical, so it stands in just for types with no other equality.
  const comparable = subject.key.samples.every((sample) => Object.is(subject.key.id(sample), sample));
  const other = draw.pick([own, own.asReadonly(), setLike, real, comparable ? new Set(own) : own]);
  return [other, modelOf(subject, [...other.keys()])];
}

/** What sets can do beyond `keyedCommands`. */
export const setCommands: KeyedCommands = {
  add(run) {
    const key = drawKey(run);
    assert.equal(run.real.add(key), run.real);
    run.model.set(key);
  },

  tryAdd(run) {
    const key = drawKey(run);
    assert.equal(run.real.tryAdd(key), !run.model.has(key));
    run.model.set(key);
  },

  "get and addOrGet"(run) {
    if (!run.subject.key.holdsReferences) return;
    const key = drawKey(run);
    assertKey(run.subject.key, run.real.asReadonly().get(key), run.model.get(key));
    run.model.set(key);
    assertKey(run.subject.key, run.real.addOrGet(key), run.model.get(key));
  },

  addAll(run) {
    const [source, other] = drawIterable(run);
    const expected = other.keys().some((key) => !run.model.has(key));
    assert.equal(run.real.addAll(source), expected);
    for (const key of other.keys()) run.model.set(key);
  },

  "removeAll and retainAll"(run) {
    const [source, other] = drawIterable(run);
    const method = run.draw.pick(["removeAll", "retainAll"]);
    const expected = run.model.deleteIf((key) => other.has(key) === (method === "removeAll"));
    assert.equal(run.real[method](source), expected);
  },

  containsAll(run) {
    const [source, other] = drawIterable(run);
    const expected = other.keys().every((key) => run.model.has(key));
    assert.equal(run.real.containsAll(source), expected);
  },

  hasMany(run) {
    const { subject, real, model, draw } = run;
    const keys = draw.elements(subject.key, model.keys());
    const expected = Uint8Array.from(keys, (key) => Number(model.has(key)));
    assert.deepEqual(real.hasMany(drawArrayForm(run, subject.key, keys)), expected);
  },

  toArray({ subject, real }) {
    const array = real.toArray();
    assertArray(subject.key, array, [...real]);
    // It is a copy.
    array.fill(subject.key.nth(1));
  },

  "union, intersection, difference and symmetricDifference"(run) {
    const { subject, real, model } = run;
    const [source, other] = drawSetLike(run);
    const onlyOurs = model.keys().filter((key) => !other.has(key));
    const onlyTheirs = other.keys().filter((key) => !model.has(key));
    const results = {
      union: [...model.keys(), ...onlyTheirs],
      intersection: model.keys().filter((key) => other.has(key)),
      difference: onlyOurs,
      symmetricDifference: [...onlyOurs, ...onlyTheirs],
    };
    for (const [method, expected] of Object.entries(results)) {
      const result = real[method](source);
      assert.ok(result !== real && result !== source && result.constructor === real.constructor, method);
      subject.family.check?.(result, subject);
      if (method === "intersection") {
        // As in `Set`, the order and the choice between equal elements follow whichever set is smaller.
        assert.ok(result.size === expected.length && expected.every((key) => result.has(key)), method);
      } else {
        assertHolds(subject, result, modelOf(subject, expected));
      }
    }
    assert.equal(source.size, other.size);
  },

  "isSubsetOf, isSupersetOf and isDisjointFrom"(run) {
    const { real, model } = run;
    const [source, other] = drawSetLike(run);
    const shared = model.keys().filter((key) => other.has(key)).length;
    assert.equal(real.isSubsetOf(source), shared === model.size);
    assert.equal(real.isSupersetOf(source), shared === other.size);
    assert.equal(real.isDisjointFrom(source), shared === 0);
  },
};
