import assert from "node:assert/strict";
import {
  assertKey,
  assertKeys,
  assertRefuses,
  assertSound,
  assertThrows,
  assertValue,
  thrownBy,
} from "./assertions.js";
import { drawKey } from "./contracts/keyed-commands.js";
import { areEqual, type Dynamic, firstValues } from "./element-type.js";
import { entryTable } from "./entry-table.js";
import type { Family, KeyedCommands, Rules, Run, Subject } from "./family.js";
import { contentsOf, drawContents, filled, modelOf, valueAt, write, writeBoth } from "./fixtures.js";
import { type Entry, KeyedModel } from "./model.js";
import { tableOf } from "./probes.js";

type KeyedRun = Run<KeyedModel>;
type End = "first" | "last";

const ENDS: readonly End[] = ["first", "last"];
const SUFFIX = { first: "First", last: "Last" };

function isMap({ family }: Subject): boolean {
  return family.kind === "map";
}

/** Calls `putAndMoveTo…` or `addAndMoveTo…`. */
function writeAtEnd(subject: Subject, real: Dynamic, end: End, key: Dynamic, value: Dynamic): Dynamic {
  return real[`${isMap(subject) ? "put" : "add"}AndMoveTo${SUFFIX[end]}`](key, value);
}

function assertSequence(subject: Subject, actual: Entry[], expected: Entry[]): void {
  const keysOf = (entries: Entry[]): Dynamic[] => entries.map(([key]) => key);
  assertKeys(subject.key, keysOf(actual), keysOf(expected));
  if (isMap(subject)) for (const [i, [, value]] of actual.entries()) assertValue(subject.value, value, expected[i]![1]);
}

/** One write to a bounded collection, single or in bulk, as what to call and the entries that it writes. */
function drawBoundedWrite(run: KeyedRun): { call(): unknown; writes: Entry[]; end?: End } {
  const { subject, real, model, draw } = run;
  const [key, value] = [drawKey(run), draw.element(subject.value)];
  const way = draw.pick(["plain", "bulk", ...ENDS] as const);
  // Not through `write`, which takes an undefined value for none.
  if (way === "plain")
    return { call: () => (isMap(subject) ? real.set(key, value) : real.add(key)), writes: [[key, value]] };
  if (way !== "bulk")
    return { call: () => writeAtEnd(subject, real, way, key, value), writes: [[key, value]], end: way };
  const contents = drawContents(subject, draw, model.keys());
  if (isMap(subject)) return { call: () => real.putAll(contents), writes: contents };
  const call = (): void => assert.equal(real.addAll(contents), !contents.every((each) => model.has(each)));
  return { call, writes: contents.map((each) => [each, each]) };
}

const commands: KeyedCommands = {
  "first and last"({ subject, real, model }) {
    const suffix = isMap(subject) ? "Key" : "";
    assertKey(subject.key, real[`first${suffix}`](), model.keys()[0]);
    assertKey(subject.key, real.asReadonly()[`last${suffix}`](), model.keys().at(-1));
  },

  "remove at an end"({ subject, real, model, draw }) {
    const end = draw.pick(ENDS);
    const entry = model.entries().at(end === "first" ? 0 : -1);
    (isMap(subject) ? assertValue : assertKey)(subject.value, real[`remove${SUFFIX[end]}`](), entry?.[1]);
    if (entry) model.delete(entry[0]);
  },

  "write and move"(run) {
    const { subject, real, model, draw } = run;
    const [end, key, value] = [draw.pick(ENDS), drawKey(run), draw.element(subject.value)];
    const result = writeAtEnd(subject, real, end, key, value);
    if (isMap(subject)) assertValue(subject.value, result, model.get(key));
    else assert.equal(result, !model.has(key));
    model.set(key, value);
    model.moveTo(end, key);
  },

  "get and move"(run) {
    const { subject, real, model, draw } = run;
    if (!isMap(subject)) return;
    const [end, key] = [draw.pick(ENDS), drawKey(run)];
    assertValue(subject.value, real[`getAndMoveTo${SUFFIX[end]}`](key), model.get(key));
    if (model.has(key)) model.moveTo(end, key);
  },

  "loop from a key, either way, deleting some"({ subject, real, model, draw }) {
    const reverse = draw.oneIn(2);
    const ordered = reverse ? model.entries().reverse() : model.entries();
    const start = draw.int(model.size + 1) - 1;
    const doomed = draw.predicate(subject.key, model.keys());
    const seen: Entry[] = [];
    for (const entry of real.entries(start < 0 ? { reverse } : { from: ordered[start]![0], reverse })) {
      seen.push(entry);
      if (doomed(entry[0])) assert.equal(real.delete(entry[0]), model.delete(entry[0]));
    }
    assertSequence(subject, seen, ordered.slice(Math.max(start, 0)));
  },

  listIterator({ subject, real, model, draw }) {
    let index = draw.int(model.size + 1);
    const iterator = index === 0 ? real.listIterator() : real.listIterator(model.keys()[index - 1]);
    for (let step = 0; step < 8; step++) {
      assert.deepEqual([iterator.hasPrevious(), iterator.hasNext()], [index > 0, index < model.size]);
      const back = draw.oneIn(2);
      const expected = model.entries()[back ? index - 1 : index];
      const { done, value } = back ? iterator.previous() : iterator.next();
      assert.equal(done, expected === undefined);
      if (!expected) continue;
      assertSequence(subject, [isMap(subject) ? value : [value, value]], [expected]);
      index += back ? -1 : 1;
      if (!draw.oneIn(3)) continue;
      iterator.remove();
      assertThrows(() => iterator.remove(), "TypeError");
      model.delete(expected[0]);
      if (!back) index--;
    }
  },

  "loops follow any addition, deletion or clear, as those of a Map do"(run) {
    const { subject, real, model, draw } = run;
    const { id } = subject.key;
    const builtIn = new Map(model.keys().map((key) => [id(key), key]));
    const loops: [ours: Iterator<Dynamic>, theirs: Iterator<Dynamic>][] = [];
    const remove = (key: Dynamic): void => {
      assert.equal(real.delete(key), model.delete(key));
      builtIn.delete(id(key));
    };
    const add = (key: Dynamic): void => {
      writeBoth(subject, run, key);
      builtIn.set(id(key), key);
    };
    const step = (): void => {
      if (loops.length === 0 || draw.oneIn(8)) return void loops.push([real.keys(), builtIn.values()]);
      const [ours, theirs] = draw.pick(loops).map((loop) => loop.next()) as [Dynamic, Dynamic];
      assert.equal(ours.done, theirs.done);
      if (ours.done) return;
      assert.ok(areEqual(subject.key, ours.value, theirs.value), "the loops differ");
      if (draw.oneIn(3)) remove(ours.value);
    };
    const changes = [
      () => remove(drawKey(run)),
      () => remove(drawKey(run)),
      () => add(draw.element(subject.key)),
      () => draw.elements(subject.key).forEach(model.size < 60 ? add : remove),
      () => draw.oneIn(3) && [real.clear(), model.clear(), builtIn.clear()],
      () => (draw.oneIn(2) ? real.trim() : real.ensureCapacity(40)),
    ];
    for (let turn = 0; turn < 30; turn++) (draw.oneIn(2) ? step : draw.pick(changes))();
  },

  "a copy in access order moves what is used"(run) {
    const { subject, draw } = run;
    if (!isMap(subject)) return;
    const model = new KeyedModel(subject, run.model.entries());
    const real = subject.create(model.entries(), { accessOrder: true }).clone();
    for (let step = 0; step < 6; step++) {
      const [key, value] = [drawKey(run), draw.element(subject.value)];
      const method = draw.pick(["get", "getOrDefault", "set", "put", "getOrInsert", "peek", "has"]);
      const result = real[method](key, value);
      if (method === "get" || method === "peek") assertValue(subject.value, result, model.get(key));
      if (method === "set" || method === "put" || (method === "getOrInsert" && !model.has(key))) model.set(key, value);
      if (model.has(key) && method !== "peek" && method !== "has") model.moveTo("last", key);
      assert.ok(real.equals(real));
      assertSound(subject, real, model);
    }
  },

  "a copy evicts when its maxSize is lowered, or else stays whole"({ subject, model, draw }) {
    const maxSize = 1 + draw.int(model.size + 2);
    const [over, told] = [Math.max(0, model.size - maxSize), [] as Entry[]];
    const failing = draw.oneIn(2) ? draw.int(over + 1) : over;
    const onEvict = (key: Dynamic, value: Dynamic): void => {
      if (told.push([key, value]) > failing) throw onEvict;
    };
    const real = subject.create(contentsOf(subject, model), { onEvict });
    const lower = (): unknown => Object.assign(real, { maxSize });
    if (failing < over) assert.equal(thrownBy(lower), onEvict);
    else lower();
    assertSequence(subject, told, model.entries().slice(0, Math.min(over, failing + 1)));
    assert.equal(real.maxSize, failing < over ? Infinity : maxSize);
    assertSound(subject, real, new KeyedModel(subject, model.entries().slice(failing < over ? 0 : over)));
  },

  "a bounded copy evicts, and takes a write back if onEvict throws"({ subject, model: source, draw }) {
    const maxSize = 1 + draw.int(6);
    const contents = contentsOf(subject, source).slice(0, maxSize);
    let [told, callsLeft]: [Entry[], number] = [[], Infinity];
    const onEvict = (key: Dynamic, value: Dynamic): void => {
      if (callsLeft-- === 0) throw onEvict;
      told.push([key, value]);
    };
    const silent = draw.oneIn(3);
    const real = subject.create(contents, { maxSize, onEvict: silent ? undefined : onEvict }).clone();
    let model: KeyedModel = modelOf(subject, contents);
    for (let step = 0; step < 4; step++) {
      const { call, writes, end } = drawBoundedWrite({ subject, real, model, draw });
      const [after, evicted] = [new KeyedModel(subject, model.entries()), [] as Entry[]];
      for (const [key, value] of writes) {
        after.set(key, value);
        if (end) after.moveTo(end, key);
        if (after.size <= maxSize) continue;
        evicted.push(after.entries().at(end === "first" ? -1 : 0)!);
        after.delete(evicted.at(-1)![0]);
      }
      const fails = !silent && evicted.length > 0 && draw.oneIn(3);
      [told, callsLeft] = [[], fails ? draw.int(evicted.length) : Infinity];
      if (fails) assert.equal(thrownBy(call), onEvict);
      else [, model] = [call(), after];
      if (!fails && !silent) assertSequence(subject, told, evicted);
      assertSound(subject, real, model);
    }
  },
};

const rules: Rules = {
  "refuses a bad maxSize or onEvict"(subject) {
    for (const bad of [0, -1, 1.5, NaN, "3"]) assertRefuses(() => subject.create(undefined, { maxSize: bad }), bad);
    assertRefuses(() => subject.create(undefined, { maxSize: 3, onEvict: "log" }), "log");
    assert.deepEqual([subject.create().maxSize, subject.create(undefined, { maxSize: 3 }).maxSize], [Infinity, 3]);
  },

  "keeps to a maxSize that is assigned, and refuses a bad one"(subject) {
    const { real } = filled(subject, 3, { maxSize: 3 });
    const twin = real.clone();
    for (const bad of [0, 1.5, "3", undefined]) assertRefuses(() => Object.assign(real, { maxSize: bad }), bad);
    assertThrows(() => Object.assign(real.asReadonly(), { maxSize: 1 }), "TypeError");
    real.maxSize = 30;
    for (const key of firstValues(subject.key, 40)) write(subject, real, key);
    assert.deepEqual([real.size, twin.maxSize], [30, 3]);
  },

  "refuses to start a loop from an absent key, or with an unknown option"(subject) {
    const { real } = filled(subject, 3);
    assertThrows(() => real.entries({ from: subject.key.nth(9) }), "RangeError");
    assertThrows(() => real.listIterator(subject.key.nth(9)), "RangeError");
    assertRefuses(() => real.entries({ to: 1 }), "to");
    assertRefuses(() => real.entries({ reverse: "yes" }), "yes");
    assertThrows(() => real.asReadonly().listIterator().remove(), "TypeError");
  },

  "refuses a bad key or value in the move-to methods"(subject) {
    const { real, model } = filled(subject, 3, { maxSize: 3 });
    for (const end of ENDS) {
      for (const bad of subject.key.bad)
        assertRefuses(() => writeAtEnd(subject, real, end, bad, valueAt(subject, 0)), bad);
      if (!isMap(subject)) continue;
      for (const bad of subject.key.bad) assert.equal(real[`getAndMoveTo${SUFFIX[end]}`](bad), undefined);
      for (const bad of subject.value.bad)
        assertRefuses(() => writeAtEnd(subject, real, end, subject.key.nth(1), bad), bad);
    }
    assertSound(subject, real, model);
  },

  "sees what a loop appends, and throws if the loop moves an entry"(subject) {
    const pair = filled(subject, 1);
    let seen = 0;
    for (const _ of pair.real.keys()) if (++seen < 40) writeBoth(subject, pair, subject.key.nth(seen));
    assert.equal(seen, 40);
    const moveEach = (): void => {
      for (const key of pair.real.keys()) writeAtEnd(subject, pair.real, "last", key, valueAt(subject, 0));
    };
    assertThrows(moveEach, "ConcurrentModificationError");
  },

  "follows evictions, and hundreds of changes between two steps of a loop"(subject) {
    const keys = firstValues(subject.key, 25);
    const real = subject.create(undefined, { maxSize: 20 });
    for (const key of keys.slice(0, 20)) write(subject, real, key);
    const [forward, backward] = [real.keys(), real.keys({ reverse: true })];
    assertKeys(subject.key, [forward.next().value, backward.next().value], [keys[0], keys[19]]);
    for (let round = 0; round < 200; round++) [real.delete(keys[19]), write(subject, real, keys[19])];
    for (const key of keys.slice(20)) write(subject, real, key);
    assertKeys(subject.key, forward, keys.slice(5));
    assertKeys(subject.key, backward, keys.slice(5, 19).reverse());
    assert.equal(tableOf(real).links.page, undefined, "changes are logged though no loop is left");
  },

  "lets an entry move before a loop's first step and after its last"(subject) {
    const { real, model } = filled(subject, 3);
    const [unstarted, finished] = [real.keys(), real.keys()];
    assert.equal([...finished].length, 3);
    writeAtEnd(subject, real, "last", subject.key.nth(0), valueAt(subject, 0));
    model.moveTo("last", subject.key.nth(0));
    assertKeys(subject.key, unstarted, model.keys());
    assert.equal(finished.next().done, true);
  },

  "takes no more room than its maxSize needs"(subject) {
    const real = subject.create(undefined, { maxSize: 3, expected: 100 });
    real.putAll?.(filled(subject, 100).real);
    real.addAll?.(filled(subject, 100).real);
    assert.deepEqual([real.size, tableOf(real).capacity], [3, 3]);
  },

  "lets onEvict change the collection"(subject) {
    const keys = firstValues(subject.key, 4);
    const value = valueAt(subject, 0);
    for (const fails of [false, true]) {
      const onEvict = (key: Dynamic): void => {
        assert.equal(real.has(key), false);
        if (!areEqual(subject.key, key, keys[0])) return;
        // The evicted key comes back, which evicts the next.
        write(subject, real, key, value);
        if (fails) throw onEvict;
      };
      const real = subject.create(undefined, { maxSize: 3, onEvict });
      const writeAll = (): void => {
        for (const key of keys) write(subject, real, key, value);
      };
      if (fails) assert.equal(thrownBy(writeAll), onEvict);
      else writeAll();
      const left = [2, 3, 0].map((index): Entry => [keys[index], value]);
      assertSound(subject, real, new KeyedModel(subject, left));
    }
  },

  "keeps a lowered maxSize if onEvict changes the collection and then throws"(subject) {
    const keys = firstValues(subject.key, 4);
    const onEvict = (): void => {
      real.delete(keys[3]);
      throw onEvict;
    };
    const { real, model } = filled(subject, 4, { onEvict });
    assert.equal(
      thrownBy(() => Object.assign(real, { maxSize: 2 })),
      onEvict,
    );
    assert.equal(real.maxSize, 2);
    assertSound(subject, real, new KeyedModel(subject, model.entries().slice(2, 3)));
  },

  "loses nothing when it is full and an addToMany overflows late"(subject) {
    const { value, key } = subject;
    const largest = value.samples.find((sample) => value.add && value.add(sample, value.nth(1)) === undefined);
    if (!isMap(subject) || largest === undefined) return;
    const { real, model } = filled(subject, 3, { maxSize: 3, onEvict: assert.fail });
    const keys = [1, 5, 6, 7, 0, 8, 8].map(key.nth);
    assertThrows(() => real.addToMany(keys, [...keys.slice(1).fill(value.nth(1)), largest]), "RangeError");
    assertSound(subject, real, model);
  },

  "gives unbounded results of set algebra"(subject) {
    const all = filled(subject, 9);
    const setOf = (real: Dynamic): Dynamic => real.keySet?.() ?? real;
    const bounded = setOf(subject.create(contentsOf(subject, all.model).slice(0, 2), { maxSize: 2 }));
    assertKeys(subject.key, bounded.union(setOf(all.real)), all.model.keys());
    assert.equal(bounded.symmetricDifference(setOf(all.real)).size, 7);
  },
};

/** What the linked families have in common. */
export const linkedTable = {
  ...entryTable,
  order: "insertion",
  commands,
  rules: { ...entryTable.rules, ...rules },
} satisfies Partial<Family>;
