// The contract of multimaps, against a `Map` from each key's id to the key and an array of its values.
import assert from "node:assert/strict";
import { assertArray, assertRefuses, assertThrows, assertValue, assertValues } from "./assertions.js";
import { assertOpaque, freezeDeeply, subclassOf } from "./contracts/state-rules.js";
import { areEqual, arrayOf, type Dynamic, type ElementType, firstValues } from "./element-type.js";
import type { Command, Run } from "./family.js";
import { jsonSamples, once } from "./fixtures.js";
import { isReachable, postShared, whileAllocationFails } from "./probes.js";
import type { Machine } from "./sequences.js";
import { findClasses, type Selection, TYPE_NAME } from "./subjects.js";
import { TYPES } from "./types.js";

/** One multimap class under test. */
export interface MultimapSubject {
  readonly name: string;
  readonly title: string;
  readonly Class: Dynamic;
  readonly key: ElementType;
  readonly value: ElementType;
}

type Pair = [key: Dynamic, value: Dynamic];
type Model = Map<unknown, { key: Dynamic; values: Dynamic[] }>;
type MultimapRun = Run<Model, MultimapSubject>;

/** The selected multimap classes. */
export async function loadMultimapSubjects(selection?: Selection): Promise<MultimapSubject[]> {
  return (await findClasses(/Multimap$/, selection)).map(({ name, title, Class }) => {
    const [, key, value] = new RegExp(`^(${TYPE_NAME})2(${TYPE_NAME})`).exec(name)!;
    return { name, title, Class, key: TYPES[key!]!, value: TYPES[value!]! };
  });
}

/** Ordinary pairs, three to a key. */
export function ordinaryPairs({ key, value }: MultimapSubject, count: number): Pair[] {
  return Array.from({ length: count }, (_, i) => [key.nth(i % Math.ceil(count / 3)), value.nth(i % value.cardinality)]);
}

function addTo(model: Model, subject: MultimapSubject, pairs: readonly Pair[]): Model {
  for (const [key, value] of pairs) {
    const id = subject.key.id(key);
    if (!model.has(id)) model.set(id, { key, values: [] });
    model.get(id)!.values.push(subject.value.stored(value));
  }
  return model;
}

/** Removes the first such pair, and tells whether there was one. */
function removeFrom(model: Model, subject: MultimapSubject, [key, value]: Pair): boolean {
  const values = model.get(subject.key.id(key))?.values ?? [];
  const index = values.findIndex((each) => areEqual(subject.value, each, value));
  if (index >= 0) values.splice(index, 1);
  if (values.length === 0) model.delete(subject.key.id(key));
  return index >= 0;
}

const pairsOf = (model: Model): Pair[] =>
  [...model.values()].flatMap(({ key, values }) => values.map((value): Pair => [key, value]));

function drawPair({ subject, model, draw }: MultimapRun): Pair {
  const key = draw.element(
    subject.key,
    [...model.values()].map((each) => each.key),
  );
  return [key, draw.element(subject.value, model.get(subject.key.id(key))?.values)];
}

function check(subject: MultimapSubject, real: Dynamic, model: Model): void {
  const seen = addTo(new Map(), subject, [...real]);
  assert.deepEqual(
    [real.size, real.keyCount, seen.size, [...real.keys()].length],
    [pairsOf(model).length, model.size, model.size, model.size],
  );
  for (const [id, { key, values }] of model) {
    assertValues(subject.value, seen.get(id)!.values, values);
    assertArray(subject.value, real.get(key), values);
  }
}

const commands: Record<string, Command<Model, MultimapSubject>> = {
  add(run) {
    const pair = drawPair(run);
    for (let left = run.draw.pick([1, 1, 2, 9]); left > 0 && run.real.size < 300; left--) {
      assert.equal(run.real.add(...pair), run.real);
      addTo(run.model, run.subject, [pair]);
    }
  },

  "addMany and addAll"(run) {
    const { subject, real, draw } = run;
    if (real.size > 150) return;
    const pairs = draw.oneIn(9)
      ? pairsOf(run.model)
      : Array.from({ length: draw.pick([0, 1, 5, 40]) }, () => drawPair(run));
    const [keys, values] = [subject.key, subject.value].map((type, part) =>
      arrayOf(
        type,
        pairs.map((pair) => pair[part]),
      ),
    );
    const calls = [() => real.addMany(keys, values), () => real.addAll(pairs), () => real.addAll(once(pairs))];
    assert.equal(draw.pick(calls)(), real);
    addTo(run.model, subject, pairs);
  },

  "has, count, hasEntry and forEachOf"(run) {
    const { subject, model, draw } = run;
    const real = draw.pick([run.real, run.real.asReadonly()]);
    const [key, value] = drawPair(run);
    const values = model.get(subject.key.id(key))?.values ?? [];
    const isPair = values.some((each) => areEqual(subject.value, each, value));
    assert.deepEqual(
      [real.has(key), real.count(key), real.hasEntry(key, value)],
      [values.length > 0, values.length, isPair],
    );
    const seen: Dynamic[] = [];
    real.forEachOf(key, (each: Dynamic, _: Dynamic, given: Dynamic) => given === real && seen.push(each));
    assertValues(subject.value, seen, values);
    assertArray(subject.value, real.get(key), values);
  },

  delete(run) {
    const [key] = drawPair(run);
    assert.equal(run.real.delete(key), run.model.delete(run.subject.key.id(key)));
  },

  deleteEntry(run) {
    const pair = drawPair(run);
    assert.equal(run.real.deleteEntry(...pair), removeFrom(run.model, run.subject, pair));
  },

  "a loop that deletes its current pair or key, or trims"({ subject, real, model, draw }) {
    const left = addTo(new Map(), subject, pairsOf(model));
    real.forEach((value: Dynamic, key: Dynamic) => {
      const id = subject.key.id(key);
      assertValue(subject.value, value, left.get(id)!.values.shift());
      if (draw.oneIn(5)) assert.equal(real.deleteEntry(key, value), removeFrom(model, subject, [key, value]));
      else if (draw.oneIn(12)) [real.delete(key), model.delete(id), left.delete(id)];
      if (draw.oneIn(20)) real.trim();
    });
    assert.deepEqual(pairsOf(left), []);
  },

  "forEachOf, deleting as it goes"(run) {
    const { subject, real, model, draw } = run;
    const [key] = drawPair(run);
    const left = [...(model.get(subject.key.id(key))?.values ?? [])];
    real.forEachOf(key, (value: Dynamic) => {
      assertValue(subject.value, value, left.shift());
      if (draw.oneIn(3)) assert.equal(real.deleteEntry(key, value), removeFrom(model, subject, [key, value]));
    });
    assert.deepEqual(left, []);
  },

  "clone, equals and hashCode"(run) {
    const { subject, real, model } = run;
    const reordered = pairsOf(new Map([...model].reverse()));
    const [copy, twin] = [real.clone(), new subject.Class(reordered)];
    assert.ok(copy.equals(twin.asReadonly()) && copy.hashCode() === twin.hashCode());
    assert.equal(real.equals(twin.add(...drawPair(run))), false);
    real.clear();
    run.real = copy;
  },

  "clear, ensureCapacity or trim"({ real, model, draw }) {
    const method = draw.pick(["clear", "ensureCapacity", "trim", "trim"]);
    real[method](draw.int(60));
    if (method === "clear") model.clear();
  },

  "transfer or share"(run) {
    const { subject, real, model, draw } = run;
    if (!real.transfer) return;
    if (draw.oneIn(2)) return check(subject, subject.Class.receive(postShared(real.share())), model);
    const { message, transferList } = real.transfer();
    run.real = subject.Class.receive(structuredClone(message, { transfer: transferList }));
    const pairs = ordinaryPairs(subject, 2);
    check(subject, real.addAll(pairs), addTo(new Map(), subject, pairs));
  },
};

/** The sequences of a multimap. */
export const multimapMachine: Machine<MultimapSubject> = {
  commands,
  construct(run) {
    const pairs = ordinaryPairs(run.subject, run.draw.pick([0, 4, 60]));
    run.model = addTo(new Map(), run.subject, pairs);
    run.real = new run.subject.Class(pairs, run.draw.pick([undefined, { expected: 9 }]));
  },
  check,
};

/** The rules for every multimap. */
export const multimapRules: Record<string, (subject: MultimapSubject) => void> = {
  "refuses what it cannot hold, finds none of it, and changes nothing"(subject) {
    const pairs = ordinaryPairs(subject, 6);
    const real = new subject.Class(pairs);
    const [absent, value] = [subject.key.nth(9), subject.value.nth(1)];
    const bads = [
      ...subject.key.bad.map((bad): Pair => [bad, value]),
      ...subject.value.bad.map((bad): Pair => [absent, bad]),
    ];
    for (const [key, each] of bads) {
      const bad = key === absent ? each : key;
      assertRefuses(() => real.add(key, each), bad);
      assertRefuses(() => real.addMany([absent, key], [value, each]), bad);
      assert.deepEqual([real.hasEntry(key, each), real.deleteEntry(key, each), real.count(key)], [false, false, 0]);
    }
    assertThrows(() => real.addMany([absent], []), "RangeError");
    assertThrows(() => real.ensureCapacity(2 ** 31), "RangeError");
    for (const method of ["add", "addMany", "delete", "deleteEntry", "clear"])
      assertThrows(() => real.asReadonly()[method](absent, value), "TypeError");
    check(subject, real, addTo(new Map(), subject, pairs));
  },

  "is intact after a failed allocation"(subject) {
    for (let failing = 1; failing <= 4; failing++) {
      const [real, model] = [new subject.Class(), new Map()];
      const batches = [
        ...ordinaryPairs(subject, 30).map((pair) => [pair]),
        ordinaryPairs(subject, 150),
        ordinaryPairs(subject, 60),
      ];
      const actions = batches.map((pairs) => () => [
        pairs.length === 1 ? real.add(...pairs[0]!) : real.addAll(pairs),
        addTo(model, subject, pairs),
      ]);
      whileAllocationFails(failing, [...actions, () => real.trim()], () => check(subject, real, model));
      check(subject, real, model);
    }
  },

  "refuses a pair past its limit"(subject) {
    if (subject.title !== "Int2IntMultimap (tiny)") return;
    const pairs = ordinaryPairs(subject, 400);
    const real = new subject.Class(once(pairs));
    for (const key of [0, 999]) {
      assertRefuses(() => real.add(key, 0), 400);
      assertRefuses(() => real.addMany([key], [0]), 400);
    }
    check(subject, real, addTo(new Map(), subject, pairs));
  },

  "ends a loop that it could not follow"(subject) {
    const [[key, value], [other]] = ordinaryPairs(subject, 6) as [Pair, Pair];
    const changes = [
      (real: Dynamic) => real.add(key, value),
      (real: Dynamic) => [real.deleteEntry(key, value), real.delete(other)],
    ];
    for (const change of changes) {
      const real = new subject.Class(ordinaryPairs(subject, 9));
      assertThrows(() => real.forEach(() => void change(real)), "ConcurrentModificationError");
    }
    const real = new subject.Class([[key, value]]);
    let calls = 0;
    real.forEachOf(key, () => ++calls < 20 && real.add(other, value).add(key, value));
    assert.equal(calls, 20);
  },

  "takes no memory until a write, and packs its values on trim"(subject) {
    const real = new subject.Class();
    assert.equal(real.memoryUsage(), 0);
    const before = real.addAll(once(ordinaryPairs(subject, 90))).memoryUsage();
    real.trim();
    assert.ok(real.memoryUsage() < before && real.memoryUsage() === real.clone().memoryUsage());
    real.clear();
    real.trim();
    assert.equal(real.memoryUsage(), 0);
  },

  "lets go of the objects that it no longer holds"({ Class, key, value }) {
    if (!value.holdsReferences) return;
    const [first, second] = firstValues(key, 2);
    const doomed = value.nth(200);
    for (const method of ["delete", "deleteEntry", "clear"]) {
      const real = new Class().add(first, doomed);
      for (let i = 0; i < 9; i++) real.add(second, value.nth(i)).add(first, value.nth(i));
      assert.ok(isReachable(doomed, real));
      real[method](first, doomed);
      assert.ok(!isReachable(doomed, real), method);
    }
    const real = new Class().add(first, value.nth(0)).add(first, doomed);
    assert.ok(real.deleteEntry(first, doomed) && !isReachable(doomed, real), "the last value of a key");
  },

  "is private, deep-equal by its contents, and comes back from JSON"(subject) {
    const { Class, key, value } = subject;
    assertOpaque((n) => new Class([[key.nth(0), value.name === "Reference" ? n : value.nth(n - 1)]]));
    const pairs = jsonSamples(key).flatMap((each) =>
      jsonSamples(value)
        .slice(0, 5)
        .map((other): Pair => [each, other]),
    );
    for (const real of [new (subclassOf(Class))(), freezeDeeply(new Class())])
      check(subject, real.addAll(pairs), addTo(new Map(), subject, pairs));
    const real = new Class(pairs);
    assert.ok(Class.fromJSON(JSON.stringify(real)).equals(real));
  },
};
