import assert from "node:assert/strict";
import { assertHolds, assertSound } from "../assertions.js";
import { areEqual, type Dynamic } from "../element-type.js";
import type { Command, Run, Subject } from "../family.js";
import { contentsOf, drawContents, modelOf, once, writeBoth } from "../fixtures.js";

/** The hash code that fastutil gives these contents, if the types fix it. */
function expectedHashCode({ key, value, family }: Subject, contents: readonly Dynamic[]): number | undefined {
  if (!key.hashCode || !value.hashCode) return undefined;
  if (family.kind === "list") return contents.reduce((hash, x) => (Math.imul(hash, 31) + key.hashCode!(x)) | 0, 1);
  if (family.kind === "set") return contents.reduce((hash, x) => (hash + key.hashCode!(x)) | 0, 0);
  return contents.reduce((hash, [k, v]) => (hash + (key.hashCode!(k) ^ value.hashCode!(v))) | 0, 0);
}

function modelsAreEqual({ value, family }: Subject, a: Dynamic, b: Dynamic): boolean {
  if (family.kind === "list")
    return a.length === b.length && a.every((x: Dynamic, i: number) => areEqual(value, x, b[i]));
  return a.size === b.size && a.entries().every(([k, v]: Dynamic) => b.has(k) && areEqual(value, v, b.get(k)));
}

/** The built-in collection with these contents. */
function builtIn({ family }: Subject, contents: Dynamic[]): unknown {
  return family.kind === "map" ? new Map(contents) : family.kind === "set" ? new Set(contents) : contents;
}

/** The model's contents with at most one change, which may turn out to be none. */
function nearlySame({ subject, model, draw }: Run): Dynamic[] {
  const contents = contentsOf(subject, model);
  const at = draw.int(Math.max(contents.length, 1));
  const change = draw.pick(["drop", "replace", "add", "value"]);
  if (change === "value" && subject.family.kind === "map" && at < contents.length) {
    contents[at] = [contents[at][0], draw.element(subject.value)];
  } else {
    contents.splice(at, change === "add" ? 0 : 1, ...drawContents(subject, draw).slice(0, change === "drop" ? 0 : 1));
  }
  return contents;
}

/** What every map, set and list can do, immutable or not. */
export const commonCommands: Record<string, Command> = {
  isEmpty({ real }) {
    assert.equal(real.isEmpty(), real.size === 0);
  },

  "new, from a collection"(run) {
    const { subject, real, draw } = run;
    run.real = subject.create(draw.oneIn(2) ? real : once(real), draw.pick([{}, ...(subject.family.tunings ?? [])]));
    if (subject.family.immutable) return;
    real.clear();
  },

  clone(run) {
    const { subject, real, draw } = run;
    const copy = real.clone();
    assert.equal(copy.constructor, real.constructor);
    assertSound(subject, copy, run.model);
    if (subject.family.immutable) return;
    // The sequence goes on with one of the two, and must not see what happens to the other.
    const [kept, other] = draw.oneIn(2) ? [copy, real] : [real, copy];
    const dropped = { real: other, model: modelOf(subject, contentsOf(subject, run.model)) };
    writeBoth(subject, dropped, draw.element(subject.key), draw.element(subject.value));
    assertSound(subject, dropped.real, dropped.model);
    other.clear();
    run.real = kept;
  },

  "equals and hashCode, of the same contents"({ subject, real, model }) {
    const contents = contentsOf(subject, model);
    const twin = subject.create(subject.family.kind === "list" ? contents : [...contents].reverse());
    for (const same of [real, twin, twin.asReadonly(), builtIn(subject, contents)])
      assert.equal(real.equals(same), true);
    assert.equal(real.hashCode(), twin.hashCode() | 0);
    assert.equal(real.hashCode(), expectedHashCode(subject, contents) ?? real.hashCode());
  },

  "equals, of nearly the same contents"(run) {
    const { subject, real, model } = run;
    const otherModel = modelOf(subject, nearlySame(run));
    const contents = contentsOf(subject, otherModel);
    const other = subject.create(contents);
    const expected = modelsAreEqual(subject, model, otherModel);
    assert.equal(real.equals(other), expected);
    assert.equal(other.equals(real), expected);
    assert.equal(real.equals(builtIn(subject, contents)), expected);
    if (expected) assert.equal(real.hashCode(), other.hashCode());
  },

  "toString and toJSON"({ subject, real }) {
    const { key, value, family } = subject;
    const isMap = family.kind === "map";
    const [text, json, items] = [real.toString(), real.toJSON(), [...real]];
    assert.match(text, family.kind === "list" ? /^\[.*\]$/s : /^\{.*\}$/s);
    assert.equal(Array.isArray(json) && json.length, real.size);
    if (!key.holdsReferences && !value.holdsReferences)
      assert.equal(JSON.parse(JSON.stringify(real)).length, real.size);
    if (!key.json || !value.json) return;
    assert.equal(text.slice(1, -1), items.map((item) => (isMap ? `${item[0]}=>${item[1]}` : `${item}`)).join(", "));
    assert.deepEqual(
      json,
      items.map((item) => (isMap ? [key.json!(item[0]), value.json!(item[1])] : key.json!(item))),
    );
  },

  asReadonly({ subject, real, model }) {
    const view = real.asReadonly();
    assertHolds(subject, view, model);
    assert.equal(view.hashCode(), real.hashCode());
    assert.equal(view.equals(real), true);
  },
};

/** What every map, set and list that can change can do. */
export const growthCommands: Record<string, Command> = {
  "write many"(run) {
    const { subject, draw } = run;
    for (const key of draw.elements(subject.key)) writeBoth(subject, run, key, draw.element(subject.value));
  },

  clear(run) {
    // Clearing every time would keep the collections small.
    if (!run.draw.oneIn(3)) return;
    assert.equal(run.real.clear(), undefined);
    run.model = modelOf(run.subject, []);
  },

  ensureCapacity({ real, draw }) {
    real.ensureCapacity(draw.int(70));
  },

  trim({ real, draw }) {
    const before = real.memoryUsage();
    if (draw.oneIn(2)) real.trim();
    else real.trim(draw.int(40));
    assert.ok(real.memoryUsage() <= before, "trim took more memory");
  },
};
