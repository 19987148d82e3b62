import { inspect } from "node:util";
import { expect, test } from "vitest";
import { filled } from "../src/fixtures.js";
import { loadSubjects } from "../src/subjects.js";

const subjects = await loadSubjects();

test("keys, values and entries of every ordered map take the same range", () => {
  for (const subject of subjects.filter(({ Class }) => "firstKey" in Class.prototype)) {
    const { real } = filled(subject, 4);
    const entries = [...real].slice(0, 3).reverse();
    const range = { from: entries[0][0], reverse: true };
    for (const map of [real, real.asReadonly()]) {
      expect([[...map.keys(range)], [...map.values(range)], [...map.entries(range)]], subject.title).toEqual([
        entries.map(([key]) => key),
        entries.map(([, value]) => value),
        entries,
      ]);
    }
  }
});

test("console.log shows nothing of an iterator's workings", () => {
  for (const subject of subjects) {
    expect(inspect(subject.create()[Symbol.iterator]()), subject.title).toMatch(/^[^:]*(Iterator|Generator)[^:]*$/);
  }
});
