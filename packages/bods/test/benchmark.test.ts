import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { pathOf, provideDataFile, readDataFile } from "../dist/benchmark/data-file.js";
import { batches, planOf, QUERY } from "../dist/benchmark/plan.js";
import { Results, settingsOf } from "../dist/benchmark/results.js";
import { BTREE } from "../dist/contestants/btree.js";
import { startPglite } from "../dist/contestants/pglite.js";
import { bods, rowsOf, scratch, until } from "./command.js";
import { attempt, contestantSuite, dataOf, signal } from "./contestant.js";

describe("PGlite", () => contestantSuite(startPglite));
describe("Int2IntBTreeMap", () => contestantSuite(() => BTREE));

describe("the mixed work", () => {
  const data = Int32Array.from({ length: 100_000 }, (_, row) => -row - 1);
  const operations = (from, queries, seed = 1) =>
    [...batches(data, from, data.length, queries, seed)].flatMap(({ keys, rows }) =>
      Array.from(keys, (key, i) => ({ key, isQuery: rows[i] === QUERY })),
    );

  it("inserts the rows in order, and asks for keys all over what is inserted so far", () => {
    const all = operations(80_000, 10_000);
    expect(all.filter(({ isQuery }) => !isQuery).map(({ key }) => key)).toEqual([...data.subarray(80_000)]);
    let inserted = 80_000;
    const tenths = new Array(10).fill(0);
    for (const { key, isQuery } of all) {
      if (isQuery) tenths[Math.floor((10 * key) / (inserted + 1))]++;
      else inserted++;
    }
    expect(tenths.map((count) => Math.round(count / 250))).toEqual(new Array(10).fill(4));
  });

  it("tosses a fair coin, and leaves the other queries to the end", () => {
    const all = operations(90_000, 30_000);
    expect(all).toHaveLength(40_000);
    expect(all.findLastIndex(({ isQuery }) => !isQuery) / 20_000).toBeCloseTo(1, 1);
  });

  it("depends on the seed and nothing else", () => {
    expect(operations(99_900, 100)).toEqual(operations(99_900, 100));
    expect(operations(99_900, 100)).not.toEqual(operations(99_900, 100, 2));
  });
});

describe("a trial", () => {
  const pages = (change) => (table) => ({
    async *keys() {
      for await (const page of table.keys()) yield change([...page]);
    },
  });
  const answering = (hit) => (table) => ({
    async prepare(batch, hits) {
      const work = await table.prepare(batch, hits);
      return () => void [work(), hits.fill(hit)];
    },
  });

  it.each([
    ["always hits", answering(1), /key \d+ found 1 row$/],
    ["always misses", answering(0), /key \d+ found 0 rows$/],
    ["loses the first row", pages((keys) => keys.slice(1)), "holds key 1 where 0 belongs"],
    ["loses the last row", pages((keys) => keys.slice(0, -1)), "holds 599 rows of 600"],
    ["gains a row", pages((keys) => [...keys, 600]), "holds key 600 where none belongs"],
  ])("fails a contestant that %s, and drops its table", async (_, damage, message) => {
    const drop = vi.fn();
    const createTable = async (data) => {
      const table = await BTREE.createTable(data);
      return { ...table, ...damage(table), drop };
    };
    await expect(attempt({ name: "Faulty", createTable }, await dataOf())).rejects.toThrow(message);
    expect(drop).toHaveBeenCalledOnce();
  });
});

it.each([
  ["", "has no keys"],
  ["key,payload\n", 'line 1: expected a 32-bit integer, alone or with a comma and letters or digits, but found "key,'],
  ["1\n\n2\n", "line 2: expected"],
  ["1\n2147483648\n", "line 2: expected"],
  ["1,it's\n", "line 1: expected"],
  ["1,ab\n2,a", "line 2: the payload has 1 byte, but those before it have 2"],
  ["5\n7\n6\n7\n5\n", "has 2 repeated keys, which the unique index would refuse: 5 is on lines 1 and 5"],
])("the data file %j is refused", async (text, message) => {
  const file = join(scratch(), "keys");
  writeFileSync(file, text);
  await expect(readDataFile(file, signal)).rejects.toThrow(message);
});

it("a data file that is not what its name says is refused, and kept", async () => {
  const [recipe, directory] = [{ length: 3, K: 0, L: 0, seed: 1, alpha: 1, beta: 1, payload: 0 }, scratch()];
  writeFileSync(pathOf(recipe, directory), "0\n1\n");
  await expect(provideDataFile(recipe, directory, signal)).rejects.toThrow("has 2 keys");
  expect(readFileSync(pathOf(recipe, directory), "utf8")).toBe("0\n1\n");
});

describe("the CSV", () => {
  const settings = (K, work = {}) =>
    settingsOf(
      "a, b",
      { K, L: 5, alpha: 1, beta: 1, payload: 0 },
      planOf({ mode: 4, preload: 80, seed: 1, ...work }, 10),
    );
  const times = { preloadSeconds: 0.5, operationsSeconds: 2 };
  const outcome = { ...times, inserts: 10, queries: 2 };

  it("finds only whole rows of the same settings, also after a spreadsheet has saved it", async () => {
    const file = join(scratch(), "out.csv");
    await (await Results.open(file)).append(settings(1), outcome);
    writeFileSync(file, `\ufeff${readFileSync(file, "utf8").replaceAll("\n", "\r\n")}`);
    appendFileSync(file, '"a, b",10,2,5,1,1,1,0,4,80,2,0.5');
    await (await Results.open(file)).append(settings(3), outcome);
    const results = await Results.open(file);
    const found = [settings(1), settings(2), settings(3), settings(1, { seed: 2 })].map((each) =>
      results.timesOf(each),
    );
    expect(found).toEqual([[times], [], [times], []]);
  });

  it("is never another file", async () => {
    const file = join(scratch(), "out.csv");
    writeFileSync(file, "name,age\n");
    await expect(Results.open(file)).rejects.toThrow("its header differs");
    expect(readFileSync(file, "utf8")).toBe("name,age\n");
  });
});

describe("the command, with no set-up", () => {
  it("runs both contestants with the defaults of BoDS", async () => {
    const directory = scratch();
    expect(await bods(directory, "run")).toMatchObject({ status: 0, stderr: "" });
    expect(readdirSync(join(directory, "artifacts/bods"))).toContain("createdata_N1000_K50_L50_S1234_a1_b1_P252");
    const row = { entries: 1000, K: 50, L: 50, seed: 1234, alpha: 1, beta: 1, entry_size: 252, mode: 4, preload: 80 };
    const totals = { queries: 200, total_inserts: 1000, total_queries: 200 };
    expect(rowsOf(directory, "artifacts/bods/results.csv")).toMatchObject([
      { database: expect.stringMatching(/^PGlite/), ...row, ...totals },
      { database: "Int2IntBTreeMap (in-memory index with no SQL)", ...row, ...totals },
    ]);
  });

  it("stops a sweep at Ctrl-C, resumes it, and charts both contestants", async () => {
    const directory = scratch();
    const { path } = await dataOf({ length: 100, K: 0, L: 5, seed: 1234, payload: 252 });
    const made = statSync(path);
    const args = ["sweep", "--entries", "100", "--directory", join(path, ".."), "--out", "grid.csv"];
    const first = bods(directory, args);
    await until(() => rowsOf(directory, "grid.csv").length > 0);
    first.child.kill("SIGINT");
    expect(await first).toMatchObject({ status: 130, stderr: expect.stringMatching(/Interrupted\n$/) });

    expect((await bods(directory, args)).stdout).toContain("Resuming");
    const runs = rowsOf(directory, "grid.csv").map(({ database, K, L }) => `${database} ${K} ${L}`);
    expect([runs.length, new Set(runs).size]).toEqual([32, 32]);
    const svg = readFileSync(join(directory, "grid.svg"), "utf8");
    expect(svg.match(/<circle cx="\d+" cy="\d+"/g)).toHaveLength(4 * 17);
    // A data file that was there is used as it is, and stays.
    expect(statSync(path)).toMatchObject({ ino: made.ino, mtimeMs: made.mtimeMs });
  });

  it.each([
    ["run --k 101", "--k must be a number from 0 to 100, but is 101"],
    ["run --l 0", "--l must be above 0 when K is"],
    ["run --mode 6", "It must be an integer from 1 to 5"],
    ["sweep --entries 16000000", "PGlite holds at most 3,397,917 rows"],
    ["run --file keys", "keys has 1 repeated key"],
    ["run --file absent", "no such file"],
  ])("refuses `%s` before any work", async (args, message) => {
    const directory = scratch();
    writeFileSync(join(directory, "keys"), "1\n1\n");
    const { status, stdout, stderr } = await bods(directory, args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
    expect(readdirSync(directory)).toEqual(["keys"]);
  });
});
