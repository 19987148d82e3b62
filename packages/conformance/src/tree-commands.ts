import assert from "node:assert/strict";
import { assertEntries, assertHolds, assertKey, assertKeys, assertThrows, assertValue } from "./assertions.js";
import { drawKey } from "./contracts/keyed-commands.js";
import type { Dynamic } from "./element-type.js";
import type { KeyedCommands, Run, Subject } from "./family.js";
import { write, writeBoth } from "./fixtures.js";
import { type Entry, KeyedModel } from "./model.js";

type KeyedRun = Run<KeyedModel>;

/** A collection or a view of it, and which keys it may hold. */
interface Scope {
  readonly real: Dynamic;
  covers(key: Dynamic): boolean;
}

/** The name of a method on this kind of collection: `floor` is `floorKey` on a map, and `head` is `headMap`. */
export function named({ family }: Subject, stem: string): string {
  if (/head|tail|sub/.test(stem)) return stem + (family.kind === "map" ? "Map" : "Set");
  return family.kind === "map" ? `${stem}Key` : stem;
}

/** The order of two keys as given, which may not be stored yet. Equal keys, such as the two zeros, tie. */
function compare({ key }: Subject, a: Dynamic, b: Dynamic): number {
  const canonical = (value: Dynamic): Dynamic => {
    if (typeof value === "number") return key.stored(value) + 0;
    if (key.fields === undefined) return value;
    return Object.fromEntries(key.fields.map((name) => [name, Object.is(value[name], -0) ? 0 : value[name]]));
  };
  return key.compare!(canonical(a), canonical(b));
}

/** The collection itself, or up to three views within each other. */
function drawScope(run: KeyedRun): Scope {
  const { subject, draw } = run;
  let scope: Scope = { real: run.real, covers: () => true };
  for (let depth = draw.pick([0, 1, 1, 1, 2, 3]); depth > 0; depth--) {
    const outer = scope;
    const [from, to] = [drawKey(run), drawKey(run)].sort((a, b) => compare(subject, a, b));
    const stem = draw.pick(["head", "tail", "sub"]);
    scope = {
      real: outer.real[named(subject, stem)](...(stem === "sub" ? [from, to] : stem === "head" ? [to] : [from])),
      covers: (key) =>
        outer.covers(key) &&
        (stem === "head" || compare(subject, key, from) >= 0) &&
        (stem === "tail" || compare(subject, key, to) < 0),
    };
  }
  return scope;
}

function assertScope({ subject, model }: KeyedRun, { real, covers }: Scope): void {
  const entries = model.entries().filter(([key]) => covers(key));
  assertHolds(subject, real, new KeyedModel(subject, entries));
}

function keyOfItem({ family }: Subject, item: Dynamic): Dynamic {
  return family.kind === "map" ? item[0] : item;
}

/** What sorted maps and sets add to the contract. Each command also runs on views. */
export const treeCommands: KeyedCommands = {
  "the entry at an end, or near a key"(run) {
    if (run.subject.family.kind !== "map") return;
    const { real } = drawScope(run);
    const key = drawKey(run);
    for (const stem of ["first", "last", "floor", "ceiling", "lower", "higher"]) {
      const found = real[`${stem}Key`](key);
      assert.deepEqual(
        real.asReadonly()[`${stem}Entry`](key),
        found === undefined ? undefined : [found, real.get(found)],
      );
    }
  },

  "first, last, floor, ceiling, lower, higher, rank and keyAt"(run) {
    const { subject, model, draw } = run;
    const scope = drawScope(run);
    const real = draw.oneIn(4) ? scope.real.asReadonly() : scope.real;
    const keys = model.keys().filter(scope.covers);
    const ask = (stem: string, expected: Dynamic, ...args: Dynamic[]): void =>
      assertKey(subject.key, real[named(subject, stem)](...args), expected);
    ask("first", keys[0]);
    ask("last", keys.at(-1));
    for (const probe of [drawKey(run), drawKey(run), drawKey(run)]) {
      const below = keys.filter((key) => compare(subject, key, probe) < 0).length;
      const notAbove = keys.filter((key) => compare(subject, key, probe) <= 0).length;
      ask("lower", keys[below - 1], probe);
      ask("floor", keys[notAbove - 1], probe);
      ask("ceiling", keys[below], probe);
      ask("higher", keys[notAbove], probe);
      assert.equal(real.rank(probe), below);
      assert.equal(real.has(probe), notAbove > below);
    }
    for (const [rank, key] of keys.entries()) assertKey(subject.key, real.keyAt(rank), key);
    assertThrows(() => real.keyAt(draw.pick([-1, 0.5, keys.length])), "RangeError");
  },

  "removeFirst and removeLast"(run) {
    const { subject, model, draw } = run;
    const { real, covers } = drawScope(run);
    const isFirst = draw.oneIn(2);
    const entries = model.entries().filter(([key]) => covers(key));
    const entry = entries.at(isFirst ? 0 : -1);
    const check = subject.family.kind === "map" ? assertValue : assertKey;
    check(subject.value, isFirst ? real.removeFirst() : real.removeLast(), entry?.[1]);
    if (entry) model.delete(entry[0]);
  },

  "write through a view, and behind it"(run) {
    const { subject, model, draw } = run;
    const scope = drawScope(run);
    assertScope(run, scope);
    for (const key of draw.elements(subject.key, model.keys())) {
      const value = draw.element(subject.value);
      if (draw.oneIn(4)) writeBoth(subject, run, key, value);
      else if (draw.oneIn(3)) assert.equal(scope.real.delete(key), scope.covers(key) && model.delete(key));
      else if (scope.covers(key)) writeBoth(subject, { real: scope.real, model }, key, value);
      else assertThrows(() => write(subject, scope.real, key, value), "RangeError");
    }
    assertScope(run, scope);
  },

  "write an array through a view"(run) {
    const { subject, model, draw } = run;
    const { real, covers } = drawScope(run);
    const keys = draw.elements(subject.key, model.keys());
    const values = keys.map(() => draw.element(subject.value));
    const writeAll = (): unknown => (subject.family.kind === "map" ? real.setMany(keys, values) : real.addAll(keys));
    if (!keys.every(covers)) return void assertThrows(writeAll, "RangeError");
    writeAll();
    for (const [index, key] of keys.entries()) model.set(key, values[index]);
  },

  "clone a view, and sometimes clear it"(run) {
    const scope = drawScope(run);
    const copy = scope.real.clone();
    run.subject.family.check!(copy, run.subject);
    assertScope(run, { ...scope, real: copy });
    write(run.subject, copy, drawKey(run));
    if (scope.real === run.real || run.draw.oneIn(2)) return;
    scope.real.clear();
    run.model.deleteIf(scope.covers);
  },

  "loop from a key, to a key or in reverse, deleting some"(run) {
    const { subject, model, draw } = run;
    const { real, covers } = drawScope(run);
    const reverse = draw.oneIn(2);
    const order = (a: Dynamic, b: Dynamic): number => (reverse ? compare(subject, b, a) : compare(subject, a, b));
    const ends = [drawKey(run), drawKey(run)].sort(order);
    const [from, to] = ends.map((end) => (draw.oneIn(3) ? undefined : end));
    const expected = model.keys().filter((key) => {
      return covers(key) && (from === undefined || order(from, key) <= 0) && (to === undefined || order(key, to) < 0);
    });
    const doomed = draw.predicate(subject.key, expected);
    const seen: Dynamic[] = [];
    for (const item of real[subject.family.kind === "map" ? "entries" : "values"]({ from, to, reverse })) {
      const key = keyOfItem(subject, item);
      seen.push(key);
      if (doomed(key)) assert.equal(run.real.delete(key), model.delete(key));
    }
    assertKeys(subject.key, seen, expected.sort(order));
  },

  "forEachInRange, nested and deleting some"(run) {
    const { subject, model, draw } = run;
    const scope = drawScope(run);
    const real = draw.oneIn(3) ? scope.real.asReadonly() : scope.real;
    const [from, to] = [drawKey(run), drawKey(run)].sort((a, b) => compare(subject, a, b));
    const isWithin = (key: Dynamic): boolean => compare(subject, from, key) <= 0 && compare(subject, key, to) < 0;
    const expected = new KeyedModel(
      subject,
      model.entries().filter(([key]) => scope.covers(key) && isWithin(key)),
    );
    const doomed = draw.predicate(subject.key, expected.keys());
    const seen: Entry[] = [];
    function visit(this: unknown, value: Dynamic, key: Dynamic, collection: unknown): void {
      assert.ok(this === seen && collection === real, "forEachInRange passed the wrong receiver or collection");
      seen.push([key, value]);
      real.forEachInRange(key, key, () => assert.fail("an empty range has an entry"));
      if (doomed(key)) assert.equal(run.real.delete(key), model.delete(key));
    }
    real.forEachInRange(from, to, visit, seen);
    assertEntries(subject, seen, expected);
  },

  listIterator(run) {
    const { subject, model, draw } = run;
    const { real, covers } = drawScope(run);
    const from = draw.oneIn(3) ? undefined : drawKey(run);
    const keys = model.keys().filter(covers);
    const iterator = real.listIterator(from);
    let index = from === undefined ? 0 : keys.filter((key) => compare(subject, key, from) <= 0).length;
    let current = -1;
    for (let steps = draw.int(20); steps > 0; steps--) {
      assert.deepEqual([iterator.hasPrevious(), iterator.hasNext()], [index > 0, index < keys.length]);
      const move = draw.pick(["next", "next", "previous", "previous", "remove"]);
      if (move !== "remove") {
        const at = move === "next" ? index : index - 1;
        const { done, value } = iterator[move]();
        assert.equal(done, !(at in keys));
        if (done) continue;
        assertKey(subject.key, keyOfItem(subject, value), keys[at]);
        if (subject.family.kind === "map") assertValue(subject.value, value[1], model.get(keys[at]));
        [current, index] = [at, move === "next" ? at + 1 : at];
      } else if (current < 0) {
        assertThrows(() => iterator.remove(), "TypeError");
      } else {
        if (draw.oneIn(3)) run.real.delete(keys[current]);
        else iterator.remove();
        model.delete(keys.splice(current, 1)[0]);
        [current, index] = [-1, current];
      }
    }
  },

  "write a run of rising or falling keys"(run) {
    const { subject, draw } = run;
    const start = draw.int(100);
    const keys = Array.from({ length: draw.int(30) }, (_, index) => subject.key.nth(start + index));
    keys.sort((a, b) => compare(subject, a, b));
    for (const key of draw.oneIn(2) ? keys : keys.reverse()) writeBoth(subject, run, key, draw.element(subject.value));
  },
};
