import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, vi } from "vitest";
import { findBaseline } from "../dist/harness/baseline.js";
import { evaluate, median, spread } from "../dist/harness/evaluate.js";
import { checkRows, loadGroup, selectRows, selectRunnable, selectSizes } from "../dist/harness/groups.js";
import { fingerprint } from "../dist/harness/protocol.js";
import { runGroups } from "../dist/harness/run.js";
import { parseSizes } from "../dist/harness/sizes.js";
import { ratioChart } from "../dist/report/chart.js";
import { writeReport } from "../dist/report/page.js";
import { summary } from "../dist/report/terminal.js";

const group = await loadGroup(new URL("fixtures/group.js", import.meta.url).href);
const run = (filters, smoke) => runGroups(selectRows([group], filters), { node: process.execPath, smoke }, () => {});
const directory = mkdtempSync(join(tmpdir(), "bench-test-"));
afterAll(() => {
  rmSync(directory, { recursive: true });
  vi.unstubAllEnvs();
});

describe("running", () => {
  it("reports each faulty row and goes on with the rest", async () => {
    const { outcomes, failures } = await run(["right", "wrong", "drifting", "unconfirmed", "crash", "no-step"], true);
    expect(outcomes.map(({ row }) => row.id)).toEqual(["right"]);
    expect(failures).toEqual([
      expect.stringMatching(/^wrong: Wrong answer .* peer gave 4000, but ours gave 7/),
      expect.stringMatching(/^drifting: Wrong answer .* ours gave 4001/),
      expect.stringMatching(/^unconfirmed: Nothing confirms/),
      "crash: ours: its process ended (exit code 3)",
      'no-step: ours has no timed step "product" in "no-step"',
    ]);
  });

  it("gives each contestant a process, and reverses their order after each pass", async () => {
    const log = join(directory, "turns");
    vi.stubEnv("BENCH_TEST_LOG", log);
    const { rows } = await run(["turns"], false);
    const turns = readFileSync(log, "utf8").trimEnd().split("\n");
    expect(new Set(turns.map((turn) => turn.split(" ")[1])).size).toBe(2);
    const samples = rows.turns.turns.ours.sum.samples.length + rows.turns.turns.peer.sum.samples.length;
    expect(turns.length - samples).toBeGreaterThanOrEqual(2);
    const sampled = turns.slice(-samples).map((turn) => turn.split(" ")[0]);
    expect(sampled.slice(0, 6)).toEqual(["peer", "ours", "ours", "peer", "peer", "ours"]);
  });

  it("counts bytes on and off the JS heap", async () => {
    const [{ ours, theirs, heap }] = (await run(["memory"], false)).outcomes;
    expect([ours, theirs, heap].map(Math.round)).toEqual([4, 8, 0]);
  });

  it("takes a series from its smallest size up, in one process for each contestant", async () => {
    const { outcomes, failures, rows } = await run(["series"], false);
    expect(failures).toEqual([]);
    expect(outcomes[0].cells).toHaveLength(3);
    expect(rows.series["series@4"].peer.sum.samples).toHaveLength(2);
  });

  it("runs rows on a baseline's packages, flags those that fell, and goes on without it where it fails", async () => {
    const root = join(directory, "checkout");
    mkdirSync(join(root, "packages/ints"), { recursive: true });
    writeFileSync(join(root, "packages/ints/index.js"), "exports.quicker = 1.7; exports.slower = 4;");
    expect(() => findBaseline(directory, root)).toThrow("is not built");
    expect(() => findBaseline(directory, "--no-such")).toThrow("neither a git revision nor");
    mkdirSync(join(root, "packages/bench/dist"), { recursive: true });

    const selected = selectRows([group], ["quicker", "slower", "lacking"]);
    const options = {
      node: process.execPath,
      smoke: true,
      baseline: { ...findBaseline(directory, root), name: "old" },
    };
    const log = [];
    const { outcomes, failures } = await runGroups(selected, options, (line) => log.push(line));
    expect(failures).toEqual([]);
    expect(log).toContainEqual(expect.stringMatching(/^Left out ours at old: TypeError/));
    expect(summary(outcomes, "old")).toMatch(
      /quicker.* 2\.35 +0\.85× FELL\nslower.* 1 +2×\nlacking.*not measured\n\nMore than 10% below old: quicker$/,
    );
  });

  it("skips a row whose toolchain is missing, and says what it needs", () => {
    vi.stubEnv("CXX", join(directory, "no-compiler"));
    const log = [];
    const { runnable } = selectRunnable(selectRows([group], ["right", "foreign"]), (line) => log.push(line));
    expect(runnable[0].rows.map(({ id }) => id)).toEqual(["right"]);
    expect(log).toEqual([expect.stringMatching(/^Skipped foreign: .*libboost1\.81-dev/)]);
  });

  it("narrows rows to some sizes", () => {
    const sizesIn = (list) =>
      selectSizes(selectRows([group], ["series"]), parseSizes(list))[0].rows[0].benchmark.map(({ size }) => size);
    expect([sizesIn("1-4"), sizesIn("16,1"), sizesIn("2-"), sizesIn("5-1k")]).toEqual([[1, 4], [16, 1], [16, 4], [16]]);
    expect([2 ** 16 - 1, 2 ** 16, 2 ** 20, 2 ** 20 + 1].map(parseSizes("64k-1M"))).toEqual([false, true, true, false]);
    const rows = [{ benchmark: [{ size: 1 }, { size: 2, onRequest: true }] }];
    expect(selectSizes([{ rows }])[0].rows[0].benchmark).toEqual([{ size: 1 }]);
    expect(selectSizes([{ rows }], parseSizes("1-"))[0].rows).toEqual(rows);
    expect(() => sizesIn("1M-")).toThrow("None of these rows");
    expect(() => sizesIn("1-many")).toThrow('"1-many" is no size');
  });

  it("selects rows, and rejects filters and rows that make no sense", () => {
    const [right] = group.rows;
    const rows = [right, { ...right, id: "right/more" }];
    expect(selectRows([{ rows }], ["right"])[0].rows).toEqual(rows);
    expect(selectRows([{ rows }], ["right."])[0].rows).toEqual([right]);
    expect(selectRows([group], ["group.ts"])[0].rows).toEqual(group.rows);
    expect(() => selectRows([{ rows }], ["right", "left"])).toThrow('No row matches "left"');
    expect(() => checkRows([right, right])).toThrow("Two rows");
    expect(() => checkRows([{ ...right, peers: ["Map"] }])).toThrow('no contestant "Map"');
  });

  it("compares arrays by their elements", () => {
    expect(fingerprint(Uint32Array.of(1, 2))).toBe(fingerprint([1, 2]));
    const different = [
      [1, 2],
      [2, 1],
      [1, 2.5],
      [0, 0],
      [0, -0],
      [0, Number.NaN],
      [1n, 2n],
      [1n, 2n ** 40n],
    ];
    expect(new Set(different.map(fingerprint)).size).toBe(different.length);
    expect(() => fingerprint(undefined)).toThrow("must give an answer");
  });
});

describe("reporting", () => {
  const steps = (a, b, heap) => ({ a: { samples: [a], heap }, b: { samples: [b], heap } });
  const read = (file) => readFileSync(join(directory, file), "utf8");
  const measured = { x: { ours: steps(10, 10), one: steps(20, 500), two: steps(90, 80) } };
  const row = { id: "r", title: "Row", benchmark: { id: "x" }, steps: ["a", "b"], peers: ["one", "two"] };

  it("takes the median and half the interquartile range", () => {
    expect(median([9, 1, 3, 2])).toBe(2.5);
    expect(spread([8, 9, 10, 11, 100])).toBe(0.1);
  });

  it("compares each step with its fastest peer", () => {
    expect(evaluate(row, measured)).toMatchObject({ ratio: expect.closeTo(4), peer: "one, two", verdict: "reported" });
    expect(evaluate({ ...row, combine: "worst" }, measured)).toMatchObject({ ratio: 2, peer: "one" });
    const verdicts = [
      [5, 6],
      [3, 6],
      [2, 3],
    ].map(([must, aim]) => evaluate({ ...row, must, aim }, measured).verdict);
    expect(verdicts).toEqual(["missed", "must", "aim"]);
  });

  it("wants memory low, and off the heap if the row says so", () => {
    const memory = { ...row, kind: "memory", peers: ["one"], must: 0.6, offHeap: true };
    const verdict = (bytes, heap) =>
      evaluate(memory, { x: { ours: steps(bytes, bytes, heap), one: steps(20, 20, 20) } }).verdict;
    expect([verdict(10, 0), verdict(10, 5), verdict(15, 0)]).toEqual(["must", "missed", "missed"]);
  });

  it("joins the rows of a curve, and says from which size it is ahead", () => {
    const ratios = { 1: 2, 17: 0.5, 1024: 1.5, 4096: 3 };
    const at = (size) => ({ id: `x@${size}`, series: "x", size });
    const part = (id, sizes) => ({
      ...row,
      id,
      title: id,
      steps: ["a"],
      peers: ["one"],
      combine: "worst",
      curve: "Line",
      benchmark: sizes.map(at),
    });
    const all = Object.fromEntries(
      Object.entries(ratios).map(([size, ratio]) => [`x@${size}`, { ours: steps(1, 1), one: steps(ratio, ratio) }]),
    );
    const rows = [part("large", [1024, 4096]), { ...part("small", [1, 17]), headline: "Map" }];
    writeFileSync(join(directory, "README.md"), "<!-- bench:start --><!-- bench:end -->");
    writeReport(directory, [{ topic: "At every size", rows }], { machine: {}, rows: { small: all, large: all } });
    expect(read("docs/benchmarks.md")).toContain("](charts/at-every-size.svg)");
    const [, small] = JSON.parse(read("docs/benchmarks.json")).groups[0].rows;
    expect([small.ratio, ...small.sizes]).toEqual([0.5, [1, 1, 2, 2], [17, 1, 0.5, 0.5]]);
    expect(read("docs/charts/at-every-size.svg").match(/<circle/g)).toHaveLength(4);
    expect(read("README.md")).toContain("Map: ahead of one from 1k elements.");
  });

  it("writes the page with its losses, the charts and only the README's block", () => {
    const lost = { ...row, id: "lost", title: "Lost", ours: "one", peers: ["ours"], must: 1 };
    const rows = [{ ...row, headline: "A <b> $&" }, lost, { ...row, id: "new", title: "New" }];
    const render = ([{ ratio }]) => ratioChart("Own", "", [{ label: "x", ratio }]);
    const groups = [{ topic: "Lists", rows, charts: [{ name: "own", rows: ["lost"], render }] }];
    const results = {
      machine: { hardware: "A CPU", node: "Node 1" },
      date: "today",
      rows: { r: measured, lost: measured },
    };
    writeFileSync(join(directory, "README.md"), "above\n<!-- bench:start -->stale<!-- bench:end -->\nbelow");
    writeReport(directory, groups, results);

    const [, losses] = read("docs/benchmarks.md").split("\n## ");
    expect(losses).toMatch(/\| Lost \|.* 0\.1 \| ≥ 1 \|/);
    expect(losses).not.toContain("| Row");
    expect(JSON.parse(read("docs/benchmarks.json")).groups[0].rows).toMatchObject([
      { title: "Row", peer: "one, two", ours: 10, theirs: 40 },
      { title: "Lost", result: "missed" },
      { title: "New", result: "not measured" },
    ]);
    expect(read("docs/charts/headline.svg")).toContain("A &#60;b&#62;");
    expect(read("docs/charts/own.svg")).toContain("0.1×");
    expect(read("README.md")).toMatch(
      /^above\n<!-- bench:start -->\nMeasured on A CPU.*!\[.*A <b> \$&: 4 times.*<!-- bench:end -->\nbelow$/s,
    );
  });
});
