import { inspect } from "node:util";
import { IntArrayFrontCodedList } from "@fastutil-ts/ints";
import { storageOf } from "@fastutil-ts/runtime/support";
import { StringFrontCodedList } from "@fastutil-ts/strings";
import { describe, expect, test } from "vitest";
import { assertRefuses, assertThrows, assertValue, assertValues } from "../src/assertions.js";
import { assertTwoSteps } from "../src/contracts/common-rules.js";
import { assertOpaque, FIELD_NAMES, freezeDeeply, subclassOf } from "../src/contracts/state-rules.js";
import { Draw } from "../src/draw.js";
import { once } from "../src/fixtures.js";
import { assertCountsBytes, withoutMemory } from "../src/probes.js";
import { findClasses } from "../src/subjects.js";
import { TYPES } from "../src/types.js";
import { reloaded } from "./support/snapshots.js";

for (const { name, title, Class } of await findClasses(/FrontCoded(Big)?List$/)) {
  const type = TYPES[name.replace(/(Array)?FrontCoded.*/, "")];
  const isText = type.name === "String";
  const join = (parts) => (isText ? parts.join("") : type.array.from(parts));

  /** Elements that share a random prefix with the one before. */
  function drawElements(draw) {
    let parts = [];
    return Array.from({ length: draw.int(40) }, () => {
      parts = [...parts.slice(0, draw.int(parts.length + 2)), ...draw.elements(type)];
      return join(parts);
    });
  }

  describe(title, () => {
    test("gives back what it was made from, in any order of reading", () => {
      for (const ratio of [1, 2, 3, 8, 1000]) {
        const draw = new Draw(ratio);
        const model = drawElements(draw);
        const list = new Class(once(model), { ratio });
        expect([list.size, list.ratio]).toEqual([model.length, ratio]);
        for (const each of [list, list.clone(), list.asReadonly(), list.toArray()]) assertValues(type, each, model);
        for (let left = 2 * model.length; left > 0; left--) {
          const index = draw.int(model.length);
          assertValue(type, list.get(index), model[index]);
          if (!isText) expect(list.arrayLength(index)).toBe(model[index].length);
        }
        const [from, to] = draw.range(model.length);
        assertValues(type, list.subList(from, to).clone(), model.slice(from, to));
        const loaded = reloaded(list);
        assertValues(type, loaded, model);
        expect([loaded.ratio, loaded.equals(list), loaded.hashCode()]).toEqual([ratio, true, list.hashCode()]);
      }
    });

    test("has sub-lists whose clones can change", () => {
      const [a, b, c] = [1, 2, 3].map((index) => join([type.nth(index % type.cardinality)]));
      const copy = new Class([a, b]).subList(0).clone();
      copy.insert(1, c);
      assertValue(type, copy.removeAt(0), a);
      assertValue(type, copy.set(1, a), b);
      for (const bad of [-1, 0.5, 3]) {
        for (const method of ["get", "set", "insert", "removeAt"])
          assertThrows(() => copy[method](bad, a), "RangeError");
      }
      for (const method of ["set", "insert"]) assertThrows(() => copy[method](0, null), "TypeError");
      copy.clone().clear();
      assertValues(type, copy, [c, a]);
    });

    test("has iterators that end cleanly, counts its bytes, and finds nothing that it cannot hold", () => {
      const draw = new Draw(3);
      const list = new Class([join(draw.elements(type)), join([type.nth(1)])]);
      assertTwoSteps(list);
      assertCountsBytes(new Class(Array.from({ length: 5 }, () => drawElements(draw)).flat()));
      const unheld = isText
        ? [1, null]
        : [1, null, {}, ...type.bad.map((bad) => [bad]), { length: 1, 0: type.nth(1) }, [String(type.nth(1))]];
      for (const bad of unheld) expect([list.includes(bad), list.binarySearch(bad) < 0]).toEqual([false, true]);
    });

    test("codes lengths of one, two and three digits", () => {
      const part = isText ? "a" : type.nth(1);
      const lengths = [0, 127, 128, 129, 16_383, 16_384, 32_767, 32_768, 32_769, 70_000, 1];
      const model = lengths.map((length) => (isText ? part.repeat(length) : new type.array(length).fill(part)));
      for (const ratio of [1, 20]) assertValues(type, new Class(model, { ratio }), model);
    });

    test("reads correctly after there was no memory for a long element", () => {
      const [a, b] = isText ? ["a", "b"] : [type.nth(1), type.nth(2)];
      const model = [[a], [a, a], [a, a, ...new Array(300).fill(b)]].map(join);
      const list = new Class(model, { ratio: 3 });
      list.get(0);
      withoutMemory(() => assertThrows(() => list.get(2), "RangeError"));
      for (const index of [1, 2]) assertValue(type, list.get(index), model[index]);
    });

    test("searches by content", () => {
      const [a, b] = isText ? ["a", "b"] : [type.nth(0), type.nth(1)];
      const list = Class.of(join([]), join([a]), join([a, b]), join([b]));
      expect([list.indexOf(join([a, b])), list.includes(join([b, b])), list.includes(7)]).toEqual([2, false, false]);
      expect([list.binarySearch(join([b])), list.binarySearch(join([a, a]))]).toEqual([3, -3]);
    });

    test("prints a sub-list and its clone as a whole list", () => {
      const list = Class.of(join([type.nth(1), type.nth(2)]), join([]));
      for (const part of [list.subList(0), list.subList(0).clone()]) {
        expect([JSON.stringify(part), String(part)]).toEqual([JSON.stringify(list), String(list)]);
      }
    });

    test("comes back from its JSON", () => {
      const list = Class.of(join([type.nth(1), type.nth(2)]), join([]));
      const copy = Class.fromJSON(JSON.stringify(list), { ratio: 2 });
      expect([copy.equals(list), copy.ratio]).toEqual([true, 2]);
    });

    test("keeps its state private", () => {
      const make = (n, Made = Class) => new Made([join([type.nth(n)])]);
      assertOpaque(make);
      assertOpaque((n) => make(n).subList(0).clone());
      const derived = make(1, subclassOf(Class));
      for (const list of [derived, freezeDeeply(make(1))]) assertValue(type, list.get(0), join([type.nth(1)]));
      expect(new Set(FIELD_NAMES.map((field) => derived[field]))).toEqual(new Set([7]));
    });

    test("has an iterator that goes on after a destructuring", () => {
      const iterator = Class.of(join([]), join([])).values();
      const [first] = iterator;
      expect([first, ...iterator]).toHaveLength(2);
    });

    test("refuses bad input and every write", () => {
      for (const bad of type.bad) assertRefuses(() => new Class([isText ? bad : [bad]]), bad);
      for (const bad of [0, -1, 1.5, NaN, "4"]) assertRefuses(() => new Class([], { ratio: bad }), bad);
      assertThrows(() => new Class("text"), "TypeError");
      assertThrows(() => new Class([1]), "TypeError");
      const list = Class.of(join([]));
      for (const bad of [-1, 1, 0.5, "0"]) assertThrows(() => list.get(bad), "RangeError");
      for (const method of ["set", "push", "pop", "insert", "removeAt", "clear", "sort"]) {
        assertThrows(() => list[method](0, join([])), "TypeError");
      }
      expect(new Class().memoryUsage()).toBe(0);
    });

    if (title.includes("tiny")) {
      test("spreads over pages", () => {
        const model = Array.from({ length: 50 }, (_, i) => join([type.nth(i), type.nth(1)]));
        expect(storageOf(new Class(model, { ratio: 2 })).pages.length).toBeGreaterThan(5);
      });
    }
  });
}

test("get copies into a buffer as far as it fits", () => {
  const list = IntArrayFrontCodedList.of([1, 2, 3, 4, 5], [1, 9]);
  const out = new Int32Array(3);
  expect([list.get(0, out), ...out]).toEqual([-2, 1, 2, 3]);
  expect([list.get(1, out), ...out]).toEqual([2, 1, 9, 3]);
  expect(() => list.get(0, new Int8Array(9))).toThrow(/Int32Array/);
});

test("the arrays that go in and come out are the caller's to change", () => {
  const reused = Int32Array.of(1, 0);
  function* counting() {
    for (reused[1] = 0; reused[1] < 3; reused[1]++) yield reused;
  }
  const list = new IntArrayFrontCodedList(counting());
  list.get(0).fill(7);
  list.forEach((array) => void array.fill(7));
  expect(String(list)).toBe("[[1, 0], [1, 1], [1, 2]]");
  expect(JSON.stringify(list)).toBe("[[1,0],[1,1],[1,2]]");
  expect(inspect(list)).toBe("IntArrayFrontCodedList(3) [ [1, 0], [1, 1], [1, 2] ]");
});

test("shared prefixes are stored once a block", () => {
  const paths = Array.from({ length: 800 }, (_, i) => `/usr/share/dictionaries/english/${1000 + i}.txt`);
  expect(new StringFrontCodedList(paths).memoryUsage()).toBeLessThan(paths.join("").length / 3);
});
