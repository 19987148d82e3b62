import assert from "node:assert/strict";
import { assertArray, assertHolds, assertPassesErrorOn, assertValue, assertValues } from "../assertions.js";
import { areEqual, arrayOf, type Dynamic } from "../element-type.js";
import type { ListCommands, Run } from "../family.js";
import { modelOf, once } from "../fixtures.js";
import { drawArrayForm } from "./map-commands.js";

type ListRun = Run<Dynamic[]>;
type Comparator = (a: Dynamic, b: Dynamic) => number;

/** An element, and what it is stored as. */
function drawElement({ subject, model, draw }: ListRun): [Dynamic, Dynamic] {
  const element = draw.element(subject.key, model);
  return [element, subject.key.stored(element)];
}

/** The `source, offset?, length?` of a range method, and the elements that they select. */
function drawSlice(run: ListRun, most = Infinity): [Dynamic[], Dynamic[]] {
  const { subject, draw } = run;
  const elements = draw.elements(subject.key).slice(0, most);
  const [from, to] = draw.range(elements.length);
  const bounds = draw.pick([[], [from], [from, to - from]]);
  const selected = elements.slice(bounds[0], bounds.length === 2 ? to : undefined);
  return [[drawArrayForm(run, subject.key, elements), ...bounds], modelOf(subject, selected)];
}

/** An argument for a bulk method, and its elements. */
function drawIterable(run: ListRun): [Dynamic, Dynamic[]] {
  const { subject, real, model, draw } = run;
  if (model.length < 30 && draw.oneIn(6)) return [real, [...model]];
  const elements = draw.elements(subject.key, model);
  const forms = {
    array: () => elements,
    typed: () => arrayOf(subject.key, elements),
    generator: () => once(elements),
    own: () => subject.create(elements),
    readonly: () => subject.create(elements).asReadonly(),
  };
  return [draw.pick(Object.values(forms))(), modelOf(subject, elements)];
}

/** An order with many ties, which shows whether a sort is stable. Like `Array`'s sort, it puts `undefined` last. */
function drawComparator({ subject, model, draw }: ListRun): Comparator {
  const ranks = new Map(model.map((element) => [subject.key.id(element), draw.int(4)]));
  const rank = (element: Dynamic): number => (element === undefined ? 4 : ranks.get(subject.key.id(element))!);
  // Fractions catch a sort that truncates the result.
  return (a, b) => (rank(a) - rank(b)) / 8;
}

function removeWhere(model: Dynamic[], doomed: (element: Dynamic) => boolean): boolean {
  const kept = model.filter((element) => !doomed(element));
  return model.splice(0, model.length, ...kept).length > kept.length;
}

/** Walks a list iterator to and fro, writing through it if `writes`. */
function walk(run: ListRun, writes: boolean): void {
  const { subject, real, model, draw } = run;
  let cursor = draw.int(model.length + 1);
  let last = -1;
  const iterator = cursor === 0 ? real.listIterator() : real.listIterator(cursor);
  for (let steps = 0; steps < 12; steps++) {
    assert.deepEqual(
      [iterator.hasPrevious(), iterator.previousIndex(), iterator.nextIndex(), iterator.hasNext()],
      [cursor > 0, cursor - 1, cursor, cursor < model.length],
    );
    const move = draw.pick(writes ? ["next", "next", "previous", "set", "add", "remove"] : ["next", "previous"]);
    if (move === "next") {
      const { done, value } = iterator.next();
      assert.equal(Boolean(done), cursor === model.length);
      assertValue(subject.key, value, model[cursor]);
      last = done ? -1 : cursor++;
    } else if (move === "previous") {
      const { done, value } = iterator.previous();
      assert.equal(Boolean(done), cursor === 0);
      assertValue(subject.key, value, model[cursor - 1]);
      last = done ? -1 : --cursor;
    } else if (move === "add") {
      const [element, stored] = drawElement(run);
      iterator.add(element);
      model.splice(cursor++, 0, stored);
      last = -1;
    } else if (move === "set" && last >= 0) {
      const [element, stored] = drawElement(run);
      iterator.set(element);
      model[last] = stored;
    } else if (last >= 0) {
      iterator.remove();
      model.splice(last, 1);
      [cursor, last] = [last, -1];
    }
  }
}

/** Runs a few commands on a sub-list, and carries their effect over to the model of the whole. */
function onSubList({ subject, real, model, draw }: ListRun, commands: ListCommands): void {
  const [from, to] = draw.range(model.length);
  const part = { subject, draw, real: real.subList(from, to), model: model.slice(from, to) };
  for (let steps = 0; steps < 3; steps++) {
    commands[draw.pick(Object.keys(commands))]!(part);
    assertHolds(subject, part.real, part.model);
  }
  model.splice(from, to - from, ...part.model);
}

/** What every list can do, sub-lists and immutable ones included. */
export const listReads: ListCommands = {
  "get, at, top and peek"({ subject, real, model, draw }) {
    assertValue(subject.key, real.top(), model.at(-1));
    const anywhere = draw.int(2 * model.length + 4) - model.length - 2;
    assertValue(subject.key, real.at(anywhere), model.at(anywhere));
    if (model.length === 0) return;
    const index = draw.int(model.length);
    assertValue(subject.key, real.get(index), model[index]);
    assertValue(subject.key, real.peek(index), model.at(-1 - index));
  },

  "includes, indexOf and lastIndexOf"(run) {
    const { subject, real, model, draw } = run;
    const [element] = drawElement(run);
    const matches = model.map((each) => areEqual(subject.key, each, element));
    const start = draw.oneIn(2) ? [] : [draw.int(2 * model.length + 4) - model.length - 2];
    for (const method of ["includes", "indexOf", "lastIndexOf"] as const) {
      assert.equal(real[method](element, ...start), matches[method](true, ...start), method);
    }
  },

  forEach({ subject, real, model }) {
    const receiver = {};
    const seen: Dynamic[] = [];
    real.forEach(function (this: unknown, element: Dynamic, index: number, list: unknown) {
      assert.ok(this === receiver && index === seen.length && list === real, "forEach passed the wrong arguments");
      seen.push(element);
    }, receiver);
    assertValues(subject.key, seen, model);
  },

  toArray({ subject, real, model }) {
    const array = real.toArray();
    assertArray(subject.key, array, model);
    // It is a copy.
    array.fill(subject.key.nth(1));
  },

  getElements({ subject, real, model, draw }) {
    const [from, to] = draw.range(model.length);
    const filler = subject.key.nth(1);
    const bounds = draw.pick([[], [2], [1, to - from]]);
    const before = new Array(bounds[0] ?? 0).fill(filler);
    const after = bounds.length === 2 ? [filler] : [];
    const target = arrayOf(subject.key, new Array(before.length + to - from + after.length).fill(filler));
    real.getElements(from, target, ...bounds);
    assertArray(subject.key, target, [...before, ...model.slice(from, to), ...after]);
  },

  compareTo({ subject, real, model, draw }) {
    const { compare } = subject.key;
    if (!compare) return;
    const other = modelOf(subject, [
      ...model.slice(0, draw.int(model.length + 2)),
      ...draw.elements(subject.key).slice(3),
    ]);
    const orders = model.slice(0, other.length).map((element, index) => compare(element, other[index]));
    const expected = orders.find((order) => order !== 0) ?? model.length - other.length;
    assert.equal(Math.sign(real.compareTo(subject.create(other))), Math.sign(expected));
  },

  "listIterator, reading": (run) => walk(run, false),
  "subList, reading": (run) => onSubList(run, listReads),
};

/** What every list that can change can do, sub-lists included. */
export const listWrites: ListCommands = {
  push({ subject, real, model, draw }) {
    const elements = draw.oneIn(2) ? [draw.element(subject.key)] : draw.elements(subject.key);
    assert.equal(real.push(...elements), model.push(...modelOf(subject, elements)));
  },

  pop({ subject, real, model }) {
    assertValue(subject.key, real.pop(), model.pop());
  },

  set(run) {
    const { subject, real, model, draw } = run;
    if (model.length === 0) return;
    const [index, [element, stored]] = [draw.int(model.length), drawElement(run)];
    assertValue(subject.key, real.set(index, element), model[index]);
    model[index] = stored;
  },

  insert(run) {
    const [index, [element, stored]] = [run.draw.int(run.model.length + 1), drawElement(run)];
    run.real.insert(index, element);
    run.model.splice(index, 0, stored);
  },

  removeAt({ subject, real, model, draw }) {
    if (model.length === 0) return;
    const index = draw.int(model.length);
    assertValue(subject.key, real.removeAt(index), model.splice(index, 1)[0]);
  },

  delete(run) {
    const [element] = drawElement(run);
    const index = run.model.findIndex((each) => areEqual(run.subject.key, each, element));
    assert.equal(run.real.delete(element), index >= 0);
    if (index >= 0) run.model.splice(index, 1);
  },

  addAll(run) {
    const [source, elements] = drawIterable(run);
    assert.equal(run.real.addAll(source), elements.length > 0);
    run.model.push(...elements);
  },

  "removeAll and retainAll"(run) {
    const { subject, real, model, draw } = run;
    const [source, elements] = drawIterable(run);
    const method = draw.pick(["removeAll", "retainAll"]);
    const ids = new Set(elements.map(subject.key.id));
    const expected = removeWhere(model, (element) => ids.has(subject.key.id(element)) === (method === "removeAll"));
    assert.equal(real[method](source), expected);
  },

  removeIf({ subject, real, model, draw }) {
    const doomed = draw.predicate(subject.key, model);
    const seen: Dynamic[] = [];
    const changed = real.removeIf((element: Dynamic) => seen.push(element) && doomed(element));
    assertValues(subject.key, seen, model);
    assert.equal(changed, removeWhere(model, doomed));
  },

  replaceAll({ subject, real, model, draw }) {
    const replacements = model.map(() => draw.element(subject.key));
    const seen: Dynamic[] = [];
    real.replaceAll((element: Dynamic) => replacements[seen.push(element) - 1]);
    assertValues(subject.key, seen, model);
    model.splice(0, model.length, ...modelOf(subject, replacements));
  },

  "a callback that throws"({ subject, real, model, draw }) {
    if (model.length < 2) return;
    const calls = draw.int(model.length - 1);
    assertPassesErrorOn((callback) => real.removeIf(callback), calls, true);
    assertPassesErrorOn((callback) => real.replaceAll(callback), calls, subject.key.nth(1));
    if (model.includes(undefined)) return;
    assertPassesErrorOn((callback) => real.sort(callback), calls, -1);
    assertPassesErrorOn((callback) => real.unstableSort(callback), calls, -1);
  },

  resize({ subject, real, model, draw }) {
    const { key } = subject;
    const [before, size] = [model.length, draw.int(model.length + 12)];
    real.resize(size);
    model.length = size;
    assertHolds(subject, real, model.fill(key.zero, before));
    // A user's strategy need not accept the padding.
    if (size > before && key.zero === undefined && !key.samples.includes(undefined)) {
      for (const list of [real, model]) list.fill(key.samples[0], before);
    }
  },

  fill(run) {
    const { real, model, draw } = run;
    const [element, stored] = drawElement(run);
    const bounds = draw.range(model.length).slice(0, draw.int(3));
    assert.equal(real.fill(element, ...bounds), real);
    model.fill(stored, ...bounds);
  },

  reverse({ real, model }) {
    assert.equal(real.reverse(), real);
    model.reverse();
  },

  setElements(run) {
    const index = run.draw.int(run.model.length + 1);
    const [args, elements] = drawSlice(run, run.model.length - index);
    run.real.setElements(index, ...args);
    run.model.splice(index, elements.length, ...elements);
  },

  addElements(run) {
    const index = run.draw.int(run.model.length + 1);
    const [args, elements] = drawSlice(run);
    run.real.addElements(index, ...args);
    run.model.splice(index, 0, ...elements);
  },

  removeElements({ real, model, draw }) {
    const [from, to] = draw.range(model.length);
    real.removeElements(from, to);
    model.splice(from, to - from);
  },

  "sort and binarySearch, in natural order"(run) {
    const { subject, real, model, draw } = run;
    const { compare } = subject.key;
    if (!compare) return;
    real[draw.pick(["sort", "unstableSort"])]();
    model.sort(compare);
    for (const element of draw.elements(subject.key, model)) {
      const stored = subject.key.stored(element);
      const index = real.binarySearch(element);
      if (model.some((each) => compare(each, stored) === 0)) assertValue(subject.key, model[index], stored);
      else assert.equal(index, -1 - model.filter((each) => compare(each, stored) < 0).length);
    }
  },

  "sort and binarySearch, by a comparator"(run) {
    const { real, model, draw } = run;
    const comparator = drawComparator(run);
    assert.equal(real.sort(comparator), real);
    model.sort(comparator);
    if (model.length === 0) return;
    const element = draw.pick(model);
    assert.equal(comparator(real.get(real.binarySearch(element, comparator)), element), 0);
  },

  "unstableSort, by a comparator"(run) {
    const { subject, real, model } = run;
    const comparator = drawComparator(run);
    real.unstableSort(comparator);
    const sorted = [...real];
    assert.ok(
      sorted.every((element, index) => index === 0 || comparator(sorted[index - 1], element) <= 0),
      "the list is out of order",
    );
    for (const element of sorted) {
      const index = model.findIndex((each) => areEqual(subject.key, each, element));
      assert.equal(index >= 0 && model.splice(index, 1).length, 1, "the sort made up an element");
    }
    assert.equal(model.length, 0, "the sort lost an element");
    model.push(...sorted);
  },

  "loop while the list changes"(run) {
    const { subject, real, model, draw } = run;
    const [, element] = drawElement(run);
    const changes = Array.from({ length: 6 }, () => draw.pick(["none", "push", "pop", "shift", "set"]));
    const byCallback = draw.oneIn(2);
    const loop = (list: Dynamic, shift: () => void, setLast: () => void): Dynamic[] => {
      const seen: Dynamic[] = [];
      const visit = (each: Dynamic): void => {
        const change = changes[seen.push(each) - 1];
        if (change === "push") list.push(element);
        else if (change === "pop") list.pop();
        else if (change === "shift") shift();
        else if (change === "set") setLast();
      };
      if (byCallback) list.forEach(visit);
      else for (const each of list) visit(each);
      return seen;
    };
    assertValues(
      subject.key,
      loop(
        real,
        () => real.removeAt(0),
        () => real.set(real.size - 1, element),
      ),
      loop(
        model,
        () => model.shift(),
        () => model.fill(element, -1),
      ),
    );
  },

  "listIterator, writing": (run) => walk(run, true),
  "subList, writing": (run) => onSubList(run, { ...listWrites, clear: clearSubList }),
};

function clearSubList({ real, model }: ListRun): void {
  real.clear();
  model.length = 0;
}

/** The command for a list that has `elements()`: it writes a part of that to the list itself. */
export const copyFromOwnStorage: ListCommands[string] = ({ real, model, draw }) => {
  if (model.length > 60) return;
  const [from, to] = draw.range(model.length);
  const method = draw.pick(["setElements", "addElements"]);
  const replaced = method === "setElements" ? to - from : 0;
  const index = draw.int(model.length - replaced + 1);
  real[method](index, real.elements(), from, to - from);
  model.splice(index, replaced, ...model.slice(from, to));
};
