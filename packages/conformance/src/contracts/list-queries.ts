import assert from "node:assert/strict";
import { assertHolds, assertThrows, assertValue, assertValues } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { ListCommands, Rules, Run } from "../family.js";
import { filled, modelOf, once, ordinaryContents } from "../fixtures.js";

const VISITORS = "map filter reduce reduceRight some every find findIndex findLast findLastIndex".split(" ");

/** The list, its read-only view, or a sub-list of all of it: each has its own code for these methods. */
function drawForm({ real, draw }: Run): Dynamic {
  return draw.pick([() => real, () => real, () => real.asReadonly(), () => real.subList(0)])();
}

/** The methods that lists share with `Array`, which is their model. */
export const listQueries: ListCommands = {
  "a method with a callback"(run) {
    const { subject, model, draw } = run;
    const [list, method] = [drawForm(run), draw.pick(VISITORS)];
    const passes = draw.predicate(subject.key, model);
    const isFold = method.startsWith("reduce");
    const rest = isFold && model.length > 0 && draw.oneIn(2) ? [] : [{}];
    const call = (target: Dynamic): [Dynamic, Dynamic[]] => {
      const seen: Dynamic[] = [];
      function callback(this: unknown, ...args: Dynamic[]): unknown {
        const [value, index, given] = args.slice(-3);
        assert.ok(given === target && (isFold || this === rest[0]));
        seen.push(index, ...args.slice(0, -2));
        return isFold ? index : passes(value);
      }
      return [target[method](callback, ...rest), seen];
    };
    const [[result, seen], [expected, expectedSeen]] = [call(list), call(model)];
    assert.deepEqual([method === "filter" ? [...result] : result, seen], [expected, expectedSeen]);
  },

  "slice, concat, toSorted and toReversed"(run) {
    const { subject, model, draw } = run;
    const list = drawForm(run);
    const bounds = Array.from({ length: draw.int(3) }, () => draw.pick([-99, -2, 0, 1.5, 3, 99, NaN, undefined]));
    const extra = modelOf(
      subject,
      draw.elements(subject.key).filter((value) => !Array.isArray(value)),
    );
    const order = (a: Dynamic, b: Dynamic): number => Number(a === undefined) - Number(b === undefined);
    const copies = [
      [list.slice(...bounds), model.slice(...bounds)],
      [list.concat(extra, ...extra, list), [...model, ...extra, ...extra, ...model]],
      [list.toSorted(order), [...model].sort(order)],
      [list.toReversed(), [...model].reverse()],
    ];
    for (const [copy, expected] of copies) {
      assertValues(subject.key, copy, expected);
      // It can change, and the list is not the worse for that.
      copy.clear();
    }
  },

  "join, sum, min and max"(run) {
    const { subject, model } = run;
    const list = drawForm(run);
    if (!subject.key.holdsReferences)
      assert.deepEqual([list.join(), list.join("; ")], [model.join(), model.join("; ")]);
    if (!subject.key.add) return;
    const sorted = [...model].sort(subject.key.compare);
    assert.equal(
      list.sum() + subject.key.zero,
      model.reduce((sum, value) => sum + value, subject.key.zero),
    );
    assertValue(subject.key, list.min(), model.some(Number.isNaN) ? NaN : sorted[0]);
    assertValue(subject.key, list.max(), sorted.at(-1));
  },
};

/** The rules for those methods. */
export const listQueryRules: Rules = {
  "refuses a callback that is no function, and to reduce nothing"(subject) {
    for (const list of [subject.create(), subject.create().subList(0)]) {
      for (const method of VISITORS)
        assert.match(assertThrows(() => list[method](1, 2), "TypeError").message, /must be a function/);
      for (const method of ["reduce", "reduceRight"]) assertThrows(() => list[method](String), "TypeError");
    }
    if (!subject.key.add) assertThrows(() => filled(subject, 2).real.sum(), "TypeError");
  },

  "is made by from"(subject) {
    if (subject.family.create) return;
    const contents = ordinaryContents(subject, 5);
    const lists = [
      subject.Class.from(once(contents)),
      subject.Class.from({ ...contents, length: 5 }),
      subject.Class.from({ length: 5 }, (_: unknown, index: number) => contents[index]),
      subject.Class.from("01234", (digit: string) => contents[Number(digit)]),
    ];
    for (const list of lists) assertHolds(subject, list, modelOf(subject, contents));
    assertThrows(() => subject.Class.from(5), "TypeError");
  },

  "shows a callback no element that it has appended or removed"(subject) {
    if (subject.family.immutable) return;
    for (const method of VISITORS) {
      for (const change of [(list: Dynamic) => list.push(subject.key.nth(0)), (list: Dynamic) => list.pop()]) {
        const { real } = filled(subject, 4);
        let calls = 0;
        real[method](() => {
          if (calls++ === 0) [change(real), change(real)];
          return method === "every";
        }, 0);
        assert.equal(calls, real.size > 4 ? 4 : /Last|Right/.test(method) ? 3 : 2, method);
      }
    }
  },

  "inserts any iterable, whole or not at all"(subject) {
    if (subject.family.immutable) return;
    const { real, model } = filled(subject, 2);
    for (const bad of subject.key.bad)
      assertThrows(() => real.addElements(1, once([model[0], bad])), "TypeError", "RangeError");
    real.addElements(1, real);
    real.addElements(0, once(model), 1, 1);
    assertHolds(
      subject,
      real,
      [1, 0, 0, 1, 1].map((index) => model[index]),
    );
  },
};
