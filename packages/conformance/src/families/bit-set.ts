import assert from "node:assert/strict";
import { assertRefuses, assertThrows } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { Family, KeyedCommands, Run } from "../family.js";
import { filled } from "../fixtures.js";
import { tableOf } from "../probes.js";

const greatestOf = ({ samples }: { samples: readonly number[] }): number => Math.max(...samples);

/** A number near the elements, or at either end of a word. */
const drawPlace = ({ subject, draw }: Run): number =>
  Math.min(draw.oneIn(2) ? draw.int(140) : 32 * draw.int(5), greatestOf(subject.key));

const commands: KeyedCommands = {
  "first, last, ceiling, floor and nextAbsent"(run) {
    const { real, model, draw } = run;
    const keys = model.keys();
    const place = draw.pick([drawPlace(run), drawPlace(run) - 0.5, -1, -Infinity]);
    const view = real.asReadonly();
    assert.deepEqual([view.first(), view.last(), view.ceiling(Infinity)], [keys[0], keys.at(-1), undefined]);
    assert.deepEqual(
      [view.ceiling(place), view.floor(place)],
      [keys.find((key) => key >= place), keys.reverse().find((key) => key <= place)],
    );
    let absent = Math.max(0, Math.ceil(place));
    while (model.has(absent)) absent++;
    assert.equal(view.nextAbsent(place), absent < tableOf(real).limit ? absent : undefined);
  },

  "addRange and deleteRange"(run) {
    const [from, to] = [drawPlace(run), drawPlace(run)].sort((a, b) => a - b) as [number, number];
    const isAdding = run.draw.oneIn(3);
    assert.equal(run.real[isAdding ? "addRange" : "deleteRange"](from, to), run.real);
    for (let key = from; key < to; key++) isAdding ? run.model.set(key) : run.model.delete(key);
  },

  "intersectionSize and toggleAll"({ subject, real, model, draw }) {
    const keys = draw.elements(subject.key, model.keys());
    const bits = subject.create(keys);
    const other = draw.pick([bits, bits.asReadonly(), new Set(keys), real]);
    const others: Dynamic[] = [...other];
    assert.equal(real.intersectionSize(other), others.filter((key) => model.has(key)).length);
    assert.equal(real.toggleAll(other === real || draw.oneIn(2) ? other : keys), real);
    for (const key of others) if (!model.delete(key)) model.set(key);
  },
};

export default {
  pattern: "{K}BitSet",
  kind: "set",
  order: "sorted",
  keyType(type) {
    const greatest = Math.min(greatestOf(type), 5000);
    const cardinality = Math.min(greatestOf(type) + 1, 2 ** 20);
    return {
      ...type,
      cardinality,
      samples: [0, -0, 1, 31, 32, 63, 64, greatest],
      bad: [...type.bad, -1],
      nth: (index) => index % cardinality,
    };
  },
  check(real) {
    const { words, low, high } = tableOf(real);
    assert.ok(
      words.every((word: number, index: number) => word === 0 || (index >= low && index < high)),
      "a bit lies outside the range",
    );
  },
  commands,
  rules: {
    "refuses a bad range or bound"(subject) {
      const { real } = filled(subject, 3);
      for (const range of [
        [-1, 2],
        [3, 2],
        [0.5, 2],
        [0, 2 ** 32 + 1],
      ]) {
        for (const method of ["addRange", "deleteRange"]) assertThrows(() => real[method](...range), "RangeError");
      }
      for (const bad of [NaN, "1"])
        for (const method of ["ceiling", "floor", "nextAbsent"]) assertRefuses(() => real[method](bad), bad);
      assert.deepEqual([...real], [0, 1, 2]);
    },

    "combines with another across many words"(subject) {
      const numbers = Array.from({ length: Math.min(subject.key.cardinality, 700) }, (_, key) => key);
      const [a, b] = [3, 5].map((step) => subject.create(numbers.filter((key) => key % step === 0)));
      const tests: Record<string, (inA: boolean, inB: boolean) => boolean> = {
        intersection: (inA, inB) => inA && inB,
        union: (inA, inB) => inA || inB,
        difference: (inA, inB) => inA && !inB,
        symmetricDifference: (inA, inB) => inA !== inB,
      };
      for (const [method, keeps] of Object.entries(tests)) {
        const expected = numbers.filter((key) => keeps(key % 3 === 0, key % 5 === 0));
        assert.deepEqual([...a[method](b)], expected, method);
      }
    },

    "holds the greatest number of its type"(subject) {
      const real = subject.create();
      const { limit } = tableOf(real);
      real.addRange(limit - 33, limit).delete(limit - 32);
      assert.deepEqual(
        [real.size, real.has(limit - 1), real.last(), real.floor(limit - 32)],
        [32, true, limit - 1, limit - 33],
      );
      assert.deepEqual(
        [[...real].at(-1), real.nextAbsent(limit - 33), real.nextAbsent(limit - 31)],
        [limit - 1, limit - 32, undefined],
      );
      assertRefuses(() => real.add(limit), limit);
    },
  },
} satisfies Family;
