import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { faultsOf, plant } from "../mutate/faults.js";
import { planOf } from "../mutate/suites.js";

const CODE = `const limit = 1 + 2;
function sum(values) {
  let total = 0;
  for (let i = 0; i < Math.min(values.length, limit); i++) if (!(values[i] > 9) && i !== 1) total += values[i] | 0; else total--;
  return total ?? false;
}
sum([4, 5, 9, 7]);`;

function outcomeOf(code, globals = {}) {
  try {
    return runInNewContext(code, globals, { timeout: 200 });
  } catch (error) {
    return error.code ?? error.name;
  }
}

test("a planted fault acts as that one edit when it is on, and as nothing when it is off", () => {
  const faults = faultsOf(CODE);
  const planted = plant(CODE, new Map(faults.map((fault) => [fault.key, fault])));
  expect(outcomeOf(planted)).toBe(12);
  const outcomes = faults.map(({ key, start, end, replacement }) => {
    const edited = CODE.slice(0, start) + (replacement === undefined ? ";" : `(${replacement})`) + CODE.slice(end);
    expect(outcomeOf(planted, { isFaultOn: (name) => name === key }), key).toBe(outcomeOf(edited));
    return outcomeOf(edited);
  });
  expect(outcomes).not.toContain("SyntaxError");
  expect(new Set(outcomes).size).toBeGreaterThan(8);
  expect(faults.map(({ original }) => original)).not.toContain("1 + 2");
});

test("a plan tries each kind of test before it repeats one for another class", () => {
  const repeats = Array.from({ length: 100 }, (_, i) => ({ id: `a${i}`, file: "a", title: "same", time: 1000 }));
  const { files, times } = planOf([{ id: "b", file: "b", title: "slow", time: 5000 }, ...repeats]);
  expect(files).toEqual(["a", "b"]);
  expect(Object.keys(times)).toHaveLength(12);
});
