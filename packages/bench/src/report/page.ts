// Renders saved results as docs/benchmarks.md, its charts, its data file, and the README's headline block.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Group, Outcome } from "../harness/define.js";
import { evaluate, isSpeed } from "../harness/evaluate.js";
import { SCHEDULE } from "../harness/runner.js";
import { sizeLabel } from "../harness/sizes.js";
import { type Curve, curveGrid, curvesOf, headlineChart } from "./curves.js";
import { BUNDLE_MUST, dataFile } from "./data.js";
import { COLUMNS, columnsOf, figure, markdownTable } from "./format.js";
import { type Results, writeFile } from "./results.js";

const HEADLINE_BLOCK = /(<!-- bench:start -->)[\s\S]*?(<!-- bench:end -->)/;
const HEADLINE_ALT = "How many times faster fastutil-ts is than its JavaScript peers, by size and in real programs";

/** The topics that the page shows. The others are in the data file alone. */
const SHOWN_TOPICS = ["At every size", "Real programs"] satisfies Group["topic"][];

const METHOD = `## Method

- Unless a row says otherwise: 1M random keys, default options, no pre-sizing, look-ups in shuffled order, input checks
  on. Times and bytes are per element.
- A speed ratio is the peer's time divided by ours, so above 1 we are faster. Where the target reads "≤" (memory, key
  patterns, growth), the ratio is ours divided by theirs. **Must** is the least we accept; **Aim** is what we work toward.
- Each contestant has a process of its own. Its answers are checked in every turn.
- After up to ${SCHEDULE.warmUps} turns of warm-up the contestants take turns, one running at a time, in an order that reverses after each
  pass. Each gives ${SCHEDULE.maxSamples} samples, or as few as ${SCHEDULE.minSamples} if it is slow. A sample repeats short work for ${SCHEDULE.sampleTime} ms. Node collects
  garbage between samples; what it collects during one counts. A turn of over ${SCHEDULE.longTurn / 1000} s needs no warm-up, and its contestant
  gives ${SCHEDULE.minSamples - 1} samples.
- In the size rows a contestant keeps its process through all sizes, and first meets a mix of them, so its code is
  compiled for its class but not for one size. No collection is forced between their samples, and from 1M on there
  are as few as one. A real program gives 3 to 7.
- Figures are medians. The spread is half the interquartile range over the median; a row shows its largest.
- A row of several steps gives their geometric mean, or names its worst step. Each step is compared with the peer that
  is fastest at it.
- Memory is the growth of the JS heap plus memory outside it, after full collections.

\`pnpm bench\` measures everything and writes this page; [packages/bench](../packages/bench/README.md) has the options.`;

/** Writes the page, the charts and the README's block under `root`, and returns the paths relative to it. */
export function writeReport(root: string, groups: readonly Group[], results: Results): string[] {
  const outcomes = new Map<string, Outcome>();
  for (const row of groups.flatMap(({ rows }) => rows)) {
    const measurements = results.rows[row.id];
    if (measurements === undefined) continue;
    try {
      outcomes.set(row.id, evaluate(row, measurements));
    } catch (error) {
      throw new Error(`Row "${row.id}" has changed since it was measured; rerun it with --save`, { cause: error });
    }
  }

  const files = new Map<string, string>();
  const { hardware, node, toolchains = {} } = results.machine;
  const machine = [hardware, node, ...Object.values(toolchains)].join("; ");
  const page = [
    "# Benchmarks",
    `Measured on ${results.date}: ${machine}. [benchmarks.json](benchmarks.json) has every figure of that run, with what each row does.`,
  ];
  const lines = curvesOf([...outcomes.values()]).filter(({ headline }) => headline !== undefined);
  const bars = [...outcomes.values()].filter(({ row }) => row.headline !== undefined && row.curve === undefined);
  const hasHeadline = lines.length + bars.length > 0;
  if (hasHeadline) {
    files.set("docs/charts/headline.svg", headlineChart(lines, bars, node));
    page.push(`![${HEADLINE_ALT}](charts/headline.svg)`);
  }
  for (const group of groups) drawCharts(group, outcomes, files);
  for (const topic of SHOWN_TOPICS) {
    page.push(...groups.filter((group) => group.topic === topic).flatMap((group) => section(group, outcomes, files)));
  }
  files.set(
    "docs/benchmarks.md",
    `${[...page, ...losses([...outcomes.values()]), ...bundleLoss(results), METHOD].join("\n\n")}\n`,
  );
  files.set("docs/benchmarks.json", dataFile(groups, outcomes, results));

  const readme = existsSync(join(root, "README.md")) ? readFileSync(join(root, "README.md"), "utf8") : "";
  if (hasHeadline && HEADLINE_BLOCK.test(readme)) {
    const block = headlineBlock(lines, bars, results);
    files.set(
      "README.md",
      readme.replace(HEADLINE_BLOCK, (_, start, end) => `${start}\n${block}\n${end}`),
    );
  }
  for (const [file, content] of files) writeFile(join(root, file), content);
  return [...files.keys()];
}

/** The rows under some of `COLUMNS`. */
function table(outcomes: readonly Outcome[], names: readonly string[]): string {
  const lines = [COLUMNS, ...outcomes.map(columnsOf)];
  return markdownTable(lines.map((cells) => names.map((name) => cells[COLUMNS.indexOf(name)]!)));
}

function losses(outcomes: readonly Outcome[]): string[] {
  const missed = outcomes.filter(({ verdict }) => verdict === "missed");
  const slower = outcomes.filter(({ row, ratio, verdict }) => verdict !== "missed" && isSpeed(row) && ratio < 1);
  const summary = `Of ${outcomes.length} rows, ${missed.length} miss their Must, and ${slower.length} more are slower than their peer.`;
  const parts = ["## Where we lose", summary];
  if (missed.length > 0) parts.push(table(missed, ["Work", "Peer", "Ratio", "Must"]));
  const brief = ({ row, peer, ratio }: Outcome): string => `${row.title} (${figure(ratio)} of ${peer})`;
  if (slower.length > 0) parts.push(`Slower, with no Must missed: ${slower.map(brief).join("; ")}.`);
  return parts;
}

function bundleLoss({ footprint }: Results): string[] {
  const kilobytes = (footprint?.bundles[0]?.gzipped ?? 0) / 1024;
  if (kilobytes <= BUNDLE_MUST) return [];
  return [`One map, bundled and gzipped, takes ${kilobytes.toFixed(1)} KB, and misses its Must of ${BUNDLE_MUST} KB.`];
}

/** Adds a group's own charts to `files`, for the guides to show. */
function drawCharts({ charts = [] }: Group, outcomes: ReadonlyMap<string, Outcome>, files: Map<string, string>): void {
  for (const chart of charts) {
    const drawn = chart.rows.flatMap((id) => outcomes.get(id) ?? []);
    if (drawn.length === chart.rows.length) files.set(`docs/charts/${chart.name}.svg`, chart.render(drawn));
  }
}

/** A group's part of the page: its curves, which it adds to `files`, or else a table. */
function section(group: Group, outcomes: ReadonlyMap<string, Outcome>, files: Map<string, string>): string[] {
  const measured = group.rows.flatMap(({ id }) => outcomes.get(id) ?? []);
  const curves = curvesOf(measured);
  const name = `charts/${group.topic.toLowerCase().replaceAll(" ", "-")}.svg`;
  if (curves.length > 0) files.set(`docs/${name}`, curveGrid(curves));
  const figures = curves.length > 0 ? `![Each ratio against the size](${name})` : table(measured, COLUMNS.slice(0, 7));
  return [`## ${group.topic}`, figures, ...(group.notes === undefined ? [] : [group.notes.trim()])];
}

/** Says from which size a line stays at or above 1. */
function claim({ headline, peer, points }: Curve): string {
  const from = points.find((_, index) => points.slice(index).every(({ ratio }) => ratio >= 1));
  if (from === undefined) return `${headline}: behind ${peer} at the largest size`;
  return `${headline}: ahead of ${peer} ${from === points[0] ? "at every size" : `from ${sizeLabel(from.size)} elements`}`;
}

function headlineBlock(lines: readonly Curve[], bars: readonly Outcome[], { machine }: Results): string {
  const ratios = bars.map(({ row, ratio, peer }) => `${row.headline}: ${figure(ratio)} times ${peer}`);
  return [
    `Measured on ${machine.hardware}, with ${machine.node}.`,
    `![${[HEADLINE_ALT, ...ratios].join(". ")}.](docs/charts/headline.svg)`,
    ...(lines.length > 0 ? [`${lines.map(claim).join(". ")}.`] : []),
    "[Every size, where we lose, and the method](docs/benchmarks.md).",
  ].join("\n\n");
}
