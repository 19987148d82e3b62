import assert from "node:assert/strict";
import { assertHolds, assertRefuses, assertSound, assertThrows, assertValue, completes, show } from "../assertions.js";
import { arrayOf, type Dynamic, firstValues } from "../element-type.js";
import type { Rules, Subject } from "../family.js";
import { filled, modelOf, once, ordinaryContents, pairOf } from "../fixtures.js";
import { assertReadOnly, elementRules } from "./common-rules.js";

/** Indices that no list has. The last two become 1 when cut to 32 bits or coerced. */
const BAD_INDICES = [-1, 0.5, NaN, Infinity, 2 ** 32 + 1, "1"];

/** Runs `check` on a list of four elements with room to spare, and on such a sub-list of a longer one. */
function onListAndSubList(subject: Subject, check: (list: Dynamic) => void): void {
  for (const isPart of [false, true]) {
    const { real, model } = filled(subject, isPart ? 8 : 4);
    if (!subject.family.immutable) real.ensureCapacity(16);
    check(isPart ? real.subList(2, 6) : real);
    assertSound(subject, real, model);
  }
}

function assertOutOfRange(action: () => unknown): void {
  assertThrows(action, "RangeError");
}

/** The rules for every list. */
export const listReadRules: Rules = {
  "refuses to read at a bad index or range"(subject) {
    const target = arrayOf(subject.key, new Array(2).fill(subject.key.nth(0)));
    onListAndSubList(subject, (list) => {
      for (const bad of [...BAD_INDICES, 4]) assertOutOfRange(() => list.get(bad));
      for (const bad of [...BAD_INDICES, 5]) {
        assertOutOfRange(() => list.peek(bad));
        assertOutOfRange(() => list.listIterator(bad));
        assertOutOfRange(() => list.subList(bad, 4));
        assertOutOfRange(() => list.subList(0, bad));
        assertOutOfRange(() => list.getElements(bad, target));
        assertOutOfRange(() => list.getElements(0, target, bad));
        assertOutOfRange(() => list.getElements(0, target, 0, bad));
      }
      assertOutOfRange(() => list.subList(3, 2));
      assertOutOfRange(() => list.getElements(3, target));
      assertOutOfRange(() => list.getElements(0, target, 1, 2));
    });
  },

  "reads at as Array does"(subject) {
    const { real, model } = filled(subject, 4);
    for (const index of [...BAD_INDICES, -0, -0.5, -1.5, -Infinity])
      assertValue(subject.key, real.at(index), model.at(index));
  },

  "finds nothing that it cannot hold"(subject) {
    const { real } = pairOf(subject, [...subject.key.samples, ...firstValues(subject.key, 2)]);
    for (const bad of subject.key.bad) {
      assert.deepEqual([real.includes(bad), real.indexOf(bad), real.lastIndexOf(bad)], [false, -1, -1], show(bad));
      assert.equal(subject.create([subject.key.nth(1)]).equals([bad]), false, show(bad));
    }
  },

  "finds each sample by binarySearch"(subject) {
    const { compare, samples } = subject.key;
    if (!compare) return;
    const { real, model } = pairOf(subject, modelOf(subject, samples).sort(compare));
    for (const sample of samples)
      assertValue(subject.key, model[real.binarySearch(sample)], subject.key.stored(sample));
  },

  "is made by of"(subject) {
    const real = subject.Class.of(...subject.key.samples);
    assert.equal(real.constructor, subject.Class);
    assertSound(subject, real, modelOf(subject, subject.key.samples));
    for (const bad of subject.key.bad) assertRefuses(() => subject.Class.of(bad), bad);
  },

  "has a read-only view whose sub-lists and iterators refuse every write"(subject) {
    const { real, model } = filled(subject, 3);
    assertPartsAreReadOnly(subject, real.asReadonly(), real, model);
  },
};

function assertPartsAreReadOnly(subject: Subject, target: Dynamic, real: Dynamic, model: Dynamic[]): void {
  assertReadOnly(subject, target.subList(0, 3), real, model);
  const iterator = target.listIterator();
  iterator.next();
  for (const method of ["set", "add", "remove"]) assertThrows(() => iterator[method](subject.key.nth(1)), "TypeError");
  assertHolds(subject, real, model);
}

/** The rules for a list that cannot change. */
export const immutableListRules: Rules = {
  "refuses every write"(subject) {
    const { real, model } = filled(subject, 3);
    assertReadOnly(subject, real, real, model);
    assertPartsAreReadOnly(subject, real, real, model);
  },
};

/** The rules for a list that can change. */
export const listWriteRules: Rules = {
  "grows through a sub-list by just what it lacks"(subject) {
    const { real } = filled(subject, 4);
    const part = real.subList(1, 3);
    part.resize(5);
    assert.deepEqual([part.size, real.size], [5, 7]);
  },

  "refuses to write at a bad index or range"(subject) {
    const element = subject.key.nth(1);
    const source = [element, element];
    onListAndSubList(subject, (list) => {
      for (const bad of [...BAD_INDICES, 4]) {
        assertOutOfRange(() => list.set(bad, element));
        assertOutOfRange(() => list.removeAt(bad));
      }
      for (const bad of [...BAD_INDICES, 5]) {
        assertOutOfRange(() => list.insert(bad, element));
        assertOutOfRange(() => list.removeElements(bad, 4));
        assertOutOfRange(() => list.removeElements(0, bad));
        for (const method of ["setElements", "addElements"]) {
          assertOutOfRange(() => list[method](bad, source));
          assertOutOfRange(() => list[method](0, source, bad));
          assertOutOfRange(() => list[method](0, source, 0, bad));
        }
      }
      for (const bad of [-1, 0.5, NaN, Infinity, "1"]) assertRefuses(() => list.resize(bad), bad);
      assertOutOfRange(() => list.removeElements(3, 2));
      assertOutOfRange(() => list.setElements(3, source));
      assertOutOfRange(() => list.addElements(0, source, 1, 2));
    });
  },

  "refuses a bad element in every write"(subject) {
    const good = subject.key.nth(1);
    onListAndSubList(subject, (list) => {
      const iterator = list.listIterator();
      iterator.next();
      for (const bad of subject.key.bad) {
        assertRefuses(() => list.push(bad), bad);
        assertRefuses(() => list.push(good, bad), bad);
        assertRefuses(() => list.set(0, bad), bad);
        assertRefuses(() => list.insert(0, bad), bad);
        assertRefuses(() => list.fill(bad), bad);
        assertRefuses(() => list.addAll([good, bad]), bad);
        assertRefuses(() => list.setElements(0, [good, bad]), bad);
        assertRefuses(() => list.addElements(0, [good, bad]), bad);
        const replacements = [bad, good];
        assertRefuses(() => list.replaceAll(() => replacements.pop()), bad);
        assertRefuses(() => iterator.set(bad), bad);
        assertRefuses(() => iterator.add(bad), bad);
        assert.equal(list.delete(bad) || list.removeAll([bad]), false, `found ${show(bad)}`);
      }
      assert.equal(iterator.nextIndex(), 1);
      if (subject.key.bad.includes(1.5)) assertRefuses(() => list.addAll(Float64Array.of(9, 1.5)), 1.5);
    });
  },

  ...elementRules,

  "adds any iterable to a sub-list in one splice, and keeps what came before a bad element"(subject) {
    const added = ordinaryContents(subject, 3);
    const spoiled = subject.key.bad.slice(0, 1).map((bad) => once([...added, bad]));
    for (const source of [subject.create(added), once(added), ...spoiled]) {
      const { real, model } = filled(subject, 4);
      const splices: number[] = [];
      const { spliceIn } = real;
      real.spliceIn = (...args: number[]) => splices.push(args[2]!) && spliceIn.apply(real, args);
      const add = (): boolean => real.subList(0, 1).addAll(source);
      if (spoiled.includes(source)) assertRefuses(add, subject.key.bad[0]);
      else assert.equal(add(), true);
      // A big list has a splice of its own for another.
      assert.ok(splices.length <= 1, `${splices.length} splices`);
      assertSound(subject, real, [model[0], ...modelOf(subject, added), ...model.slice(1)]);
    }
  },

  "has an iterator that writes only at an element it has just given"(subject) {
    const { real, model } = filled(subject, 3);
    const iterator = real.listIterator(1);
    const assertNoCurrent = (): void => {
      assert.throws(() => iterator.set(model[0]));
      assert.throws(() => iterator.remove());
    };
    assertNoCurrent();
    iterator.next();
    iterator.remove();
    assertNoCurrent();
    iterator.add(model[1]);
    assertNoCurrent();
    iterator.next();
    real.insert(0, model[0]);
    assertThrows(() => iterator.remove(), "ConcurrentModificationError");
    real.removeAt(0);
    assertSound(subject, real, model);
  },

  "has live sub-lists, which go stale when the size changes behind them"(subject) {
    const { real, model } = filled(subject, 4);
    const element = subject.key.nth(1);
    const part = real.subList(0, 4);
    const inner = part.subList(1, 3);
    real.set(2, element);
    assertHolds(subject, inner, [model[1], element]);
    real.push(element);
    for (const stale of [part, inner]) {
      for (const use of [
        () => stale.size,
        () => stale.get(0),
        () => [...stale],
        () => stale.push(element),
        () => stale.clear(),
      ]) {
        assertThrows(use, "ConcurrentModificationError");
      }
    }
    assertSound(subject, real, [model[0], model[1], element, model[3], element]);
  },

  "adds a part of itself, and is added to a part of itself"(subject) {
    const { real, model } = filled(subject, 4);
    real.addAll(real.subList(1, 3));
    model.push(...model.slice(1, 3));
    assertSound(subject, real, model);
    real.subList(0, 2).addAll(real.asReadonly());
    model.splice(2, 0, ...model);
    assertSound(subject, real, model);
  },

  "stays sound when a callback resizes it"(subject) {
    const element = subject.key.nth(1);
    const calls = { removeIf: false, replaceAll: element, sort: -1, unstableSort: -1 };
    for (const [method, result] of Object.entries(calls)) {
      for (const size of [1, 40]) {
        const { real } = filled(subject, 4);
        const resize = (): unknown => {
          while (real.size > size) real.pop();
          while (real.size < size) real.push(element);
          return result;
        };
        completes(() => real[method](resize));
        assert.equal(real.size, size, `${method} undid what its callback did`);
        subject.family.check?.(real, subject);
      }
    }
  },
};
