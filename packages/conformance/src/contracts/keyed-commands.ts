import assert from "node:assert/strict";
import { assertEntries, assertKeys, assertPassesErrorOn, assertValues, completes, show } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { KeyedCommands, Run } from "../family.js";
import { writeBoth } from "../fixtures.js";
import { type Entry, KeyedModel } from "../model.js";

type KeyedRun = Run<KeyedModel>;

/** A key that is present about one time in three. */
export function drawKey({ subject, model, draw }: KeyedRun): Dynamic {
  return draw.element(subject.key, model.keys());
}

/** The ways to loop over a map or set. Each calls `visit` with a key and its value. */
export const LOOPS: Record<string, (real: Dynamic, visit: (key: Dynamic, value: Dynamic) => void) => void> = {
  forEach: (real, visit) => real.forEach((value: Dynamic, key: Dynamic) => void visit(key, value)),
  entries(real, visit) {
    for (const [key, value] of real.entries()) visit(key, value);
  },
  keys(real, visit) {
    for (const key of real.keys()) visit(key, "getOrDefault" in real ? real.get(key) : key);
  },
};

/**
 * Loops while `change` alters the collection, and asserts what a `Map` would do: each entry that is there when its turn
 * comes is seen once, with its present value. Returns false if the loop threw `ConcurrentModificationError` instead.
 */
function loopWhile(run: KeyedRun, change: (current: Dynamic) => void): boolean {
  const { subject, real, model, draw } = run;
  const idsOf = (): Set<unknown> => new Set(model.keys().map(subject.key.id));
  let present = idsOf();
  const pending = idsOf();
  const visit = (key: Dynamic, value: Dynamic): void => {
    assert.ok(pending.delete(subject.key.id(key)), `the loop gave ${show(key)} twice, or after it was deleted`);
    assertEntries(subject, [[key, value]], new KeyedModel(subject, [model.entry(key)!]));
    change(key);
    const before = present;
    present = idsOf();
    for (const id of pending) if (!present.has(id)) pending.delete(id);
    for (const added of model.keys().filter((each) => !before.has(subject.key.id(each)))) {
      // A sorted loop has passed the place of a smaller key.
      if (subject.family.order !== "sorted" || subject.key.compare!(added, key) > 0) pending.add(subject.key.id(added));
    }
  };
  const completed = completes(() => LOOPS[draw.pick(Object.keys(LOOPS))]!(real, visit));
  if (completed) assert.equal(pending.size, 0, `the loop skipped ${show([...pending])}`);
  return completed;
}

function deleteBoth({ real, model }: KeyedRun, key: Dynamic): void {
  assert.equal(real.delete(key), model.delete(key));
}

/** What maps and sets have in common. */
export const keyedCommands: KeyedCommands = {
  has(run) {
    for (const key of run.draw.elements(run.subject.key, run.model.keys())) {
      assert.equal(run.real.has(key), run.model.has(key));
    }
  },

  delete(run) {
    deleteBoth(run, drawKey(run));
  },

  "delete many"(run) {
    for (const key of run.draw.elements(run.subject.key, run.model.keys())) deleteBoth(run, key);
  },

  "keys, values, entries and forEach"({ subject, real, model }) {
    const receiver = {};
    const entries: Entry[] = [];
    real.forEach(function (this: unknown, value: Dynamic, key: Dynamic, collection: unknown) {
      assert.ok(this === receiver && collection === real, "forEach passed the wrong receiver or collection");
      entries.push([key, value]);
    }, receiver);
    assertEntries(subject, entries, model);
    // Whatever the order is, every way to loop follows it.
    const keys = entries.map(([key]) => key);
    const values = entries.map(([, value]) => value);
    const isMap = subject.family.kind === "map";
    assertKeys(subject.key, real.keys(), keys);
    assertValues(subject.value, real.values(), values);
    assertKeys(subject.key, isMap ? Array.from(real, ([key]: Entry) => key) : real, keys);
  },

  "loop, deleting the current entry or changing values"(run) {
    const { subject, model, draw } = run;
    const doomed = draw.predicate(subject.key, model.keys());
    const completed = loopWhile(run, (current) => {
      if (draw.oneIn(4)) writeBoth(subject, run, draw.pick(model.keys()), draw.element(subject.value));
      if (doomed(current)) deleteBoth(run, current);
    });
    assert.ok(completed, "a safe change threw ConcurrentModificationError");
  },

  "loop, making any change"(run) {
    const { subject, real, model, draw } = run;
    const add = (key: Dynamic): void => writeBoth(subject, run, key, draw.element(subject.value));
    const changes: Record<string, (current: Dynamic) => unknown> = {
      add: () => add(draw.element(subject.key)),
      "add many": () => draw.elements(subject.key).forEach(add),
      "delete another": () => deleteBoth(run, drawKey(run)),
      "delete the current and another": (current) => [current, drawKey(run)].map((key) => deleteBoth(run, key)),
      "delete another and the current": (current) => [drawKey(run), current].map((key) => deleteBoth(run, key)),
      "swap for a new key"(current) {
        const key = draw.element(subject.key);
        if (model.has(key)) return;
        deleteBoth(run, draw.oneIn(2) ? current : draw.pick(model.keys()));
        add(key);
      },
      "delete in an inner loop"() {
        const doomed = draw.predicate(subject.key, model.keys());
        for (const key of real.keys()) if (doomed(key)) deleteBoth(run, key);
      },
      clear: () => [real.clear(), model.clear()],
      trim: () => real.trim(),
      "delete another and grow": () => [deleteBoth(run, drawKey(run)), real.ensureCapacity(100)],
      "grow and add": () => [real.ensureCapacity(100), add(draw.element(subject.key))],
      ensureCapacity: () => real.ensureCapacity(100),
    };
    const times = [draw.int(model.size + 1), draw.int(2 * model.size + 1)];
    let step = 0;
    loopWhile(run, (current) => {
      if (times.includes(step++)) changes[draw.pick(Object.keys(changes))]!(current);
      else if (draw.oneIn(4)) deleteBoth(run, current);
    });
  },

  "abandon a loop"({ real, model, draw }) {
    if (draw.oneIn(2)) real.keys().next();
    else if (model.size > 0) assertPassesErrorOn((callback) => real.forEach(callback), draw.int(model.size));
  },

  removeIf({ subject, real, model, draw }) {
    const doomed = draw.predicate(subject.key, model.keys());
    const seen: Entry[] = [];
    const changed = real.removeIf((value: Dynamic, key: Dynamic) => {
      seen.push([subject.family.kind === "map" ? key : value, value]);
      return doomed(seen.at(-1)![0]);
    });
    assertEntries(subject, seen, model);
    assert.equal(changed, model.deleteIf(doomed));
  },

  "removeIf, with a predicate that throws"({ real, model, draw }) {
    if (model.size > 0) assertPassesErrorOn((callback) => real.removeIf(callback), draw.int(model.size), true);
  },

  "removeIf, with a predicate that changes the collection"(run) {
    const { subject, real, model, draw } = run;
    const doomed = draw.predicate(subject.key, model.keys());
    const condemned: Dynamic[] = [];
    let calls = draw.int(model.size + 1);
    const completed = completes(() =>
      real.removeIf((value: Dynamic, mapKey: Dynamic) => {
        const key = subject.family.kind === "map" ? mapKey : value;
        if (calls-- === 0) {
          if (draw.oneIn(2)) deleteBoth(run, draw.oneIn(2) ? key : drawKey(run));
          else for (const added of draw.elements(subject.key)) writeBoth(subject, run, added);
        }
        if (doomed(key)) condemned.push(key);
        return doomed(key);
      }),
    );
    if (completed) for (const key of condemned) model.delete(key);
  },
};
