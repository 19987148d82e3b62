import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { provideDataFile, readDataFile } from "../dist/benchmark/data-file.js";
import { planOf } from "../dist/benchmark/plan.js";
import { trial } from "../dist/benchmark/trial.js";
import { scratch } from "./command.js";

export const { signal } = new AbortController();

/** A generated data file. */
export function dataOf(recipe = {}) {
  const defaults = { length: 600, K: 50, L: 50, seed: 3, alpha: 1, beta: 1, payload: 8 };
  return provideDataFile({ ...defaults, ...recipe }, scratch(), signal);
}

/** A trial, by default of mode 4. */
export function attempt(contestant, data, work = {}) {
  const plan = planOf({ mode: 4, preload: 50, queries: 200, seed: 3, ...work }, data.keys.length);
  return trial(contestant, data, plan, { signal, progress() {} });
}

/** What every contestant must do. Each trial checks the rows and the answers itself. */
export function contestantSuite(open) {
  let contestant = null;
  beforeAll(async () => {
    contestant = await open();
  });
  afterAll(() => contestant?.close());

  it.each([1, 2, 3, 4, 5])("runs mode %d", async (mode) => {
    const outcome = await attempt(contestant, await dataOf(), { mode });
    expect(outcome).toMatchObject({ inserts: 600, queries: mode < 3 ? 0 : 200 });
    expect([outcome.preloadSeconds > 0, outcome.operationsSeconds > 0]).toEqual([mode !== 3, mode >= 3]);
    expect(outcome.hits > 0 && outcome.hits < outcome.queries).toBe(mode >= 3);
  });

  it("copies more rows than are read back at a time", async () => {
    expect(await attempt(contestant, await dataOf({ length: 70_000 }), { mode: 1 })).toMatchObject({ inserts: 70_000 });
  });

  it.each([
    ["keys alone", "2\n0\n-2147483648\n2147483647\n"],
    ["Windows line ends, and none at the end", "2,ab\r\n0,12\r\n-1,cd\r\n1,ef"],
  ])("takes a file with %s, at any preload", async (_, text) => {
    const file = join(scratch(), "keys");
    writeFileSync(file, text);
    const data = await readDataFile(file, signal);
    for (const preload of [0, 50, 100]) {
      expect(await attempt(contestant, data, { preload, queries: 9 })).toMatchObject({ inserts: 4, queries: 9 });
    }
  });
}
