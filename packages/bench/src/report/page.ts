// Renders saved results as docs/benchmarks.md, its charts, and the README's headline block.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { footprintTables } from "../footprint/measure.js";
import { type Group, isCurve, type Outcome, type Row, TOPICS } from "../harness/define.js";
import { evaluate, isSpeed, type Measurements } from "../harness/evaluate.js";
import { SCHEDULE } from "../harness/runner.js";
import { sizeLabel } from "../harness/sizes.js";
import { type Curve, curveGrid, curvesOf, curveTable, headlineChart } from "./curves.js";
import { detailTable } from "./details.js";
import { COLUMNS, columnsOf, figure, markdownTable } from "./format.js";
import { type Results, writeFile } from "./results.js";

const HEADLINE_BLOCK = /(<!-- bench:start -->)[\s\S]*?(<!-- bench:end -->)/;
const HEADLINE_ALT = "How many times faster fastutil-ts is than its JavaScript peers, by size and in real programs";

const FOOTPRINT = `## Bundle size and import time

A bundle is one export and all that it needs, minified by esbuild; a class comes with all of its methods. An import time
is the median over new processes, and includes the runtime. A map misses its Must of 11 KB gzipped; the Aim is 4 KB.
\`pnpm footprint\` prints these tables.`;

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
  compiled for its class but not for one size. No collection is forced between their samples, of which there are 5; from
  1M on there are as few as one. A real program gives 3 to 7.
- Figures are medians. The spread is half the interquartile range over the median; a row shows its largest.
- A row of several steps gives their geometric mean, or names its worst step. Each step is compared with the peer that
  is fastest at it.
- Memory is the growth of the JS heap plus memory outside it, after full collections.
- Hash rows also run with sequential keys, with multiples of 2^16, with a fill in another table's order, and after ten
  other classes have been used in the process. No step may be over 2 times slower than with random keys. Only 65,536
  ints are multiples of 2^16, so int keys go on with those plus 1, plus 2 and so on. Where no size row does, a run at 10
  times the size shows growth; it takes one sample fewer if it is slow.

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
  const page = ["# Benchmarks", `Measured on ${results.date}: ${machine}.`];
  const lines = curvesOf([...outcomes.values()]).filter(({ headline }) => headline !== undefined);
  const bars = [...outcomes.values()].filter(({ row }) => row.headline !== undefined && row.curve === undefined);
  const hasHeadline = lines.length + bars.length > 0;
  if (hasHeadline) {
    files.set("docs/charts/headline.svg", headlineChart(lines, bars, node));
    page.push(`![${HEADLINE_ALT}](charts/headline.svg)`);
  }
  page.push(...losses([...outcomes.values()]));
  for (const topic of TOPICS) {
    const members = groups.filter((group) => group.topic === topic);
    if (members.length > 0) page.push(`## ${topic}`);
    for (const group of members) page.push(...section(group, outcomes, files), ...details(group, results));
  }
  if (results.footprint) page.push(FOOTPRINT, ...footprintTables(results.footprint).map(markdownTable));
  files.set("docs/benchmarks.md", `${[...page, METHOD].join("\n\n")}\n`);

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

function losses(outcomes: readonly Outcome[]): string[] {
  const lost = outcomes.filter(({ row, ratio, verdict }) => verdict === "missed" || (isSpeed(row) && ratio < 1));
  const summary = lost.length === 0 ? "No measured row" : "Each of these rows";
  const intro = ["## Where we lose", `${summary} is slower than its peer or misses its Must.`];
  return lost.length === 0 ? intro : [...intro, markdownTable([COLUMNS, ...lost.map(columnsOf)])];
}

/** A group's part of the page. Adds its charts to `files`. */
function section(group: Group, outcomes: ReadonlyMap<string, Outcome>, files: Map<string, string>): string[] {
  const table = (rows: readonly Row[]): string => {
    const lines = rows.map((row) => {
      const outcome = outcomes.get(row.id);
      return outcome ? columnsOf(outcome) : [row.title, row.peers.join(", "), ...Array(6).fill(""), "not measured"];
    });
    return markdownTable([COLUMNS, ...lines]);
  };
  const variants = group.rows.filter((row) => !isSpeed(row) && row.peers.includes("ours"));
  const main = group.rows.filter((row) => !variants.includes(row));

  const parts = group.notes === undefined ? [] : [group.notes.trim()];
  if (main.length > 0) parts.push(table(main));
  const curves = curvesOf(group.rows.flatMap(({ id }) => outcomes.get(id) ?? []));
  if (curves.length > 0) {
    const name = `charts/${group.topic.toLowerCase().replaceAll(" ", "-")}.svg`;
    files.set(`docs/${name}`, curveGrid(curves));
    parts.push(`![Each ratio against the size](${name})`, ...folded("The ratio at each size", [curveTable(curves)]));
  }
  for (const chart of group.charts ?? []) {
    const drawn = chart.rows.flatMap((id) => outcomes.get(id) ?? []);
    if (drawn.length < chart.rows.length) continue;
    files.set(`docs/charts/${chart.name}.svg`, chart.render(drawn));
    parts.push(`![${chart.alt}](charts/${chart.name}.svg)`);
  }
  if (variants.length > 0) parts.push("Against our own figures for the plain case; lower is better:", table(variants));
  return parts;
}

function details(group: Group, results: Results): string[] {
  const merged: Measurements = {};
  for (const row of group.rows.filter((row) => !isCurve(row))) {
    for (const [id, measurement] of Object.entries(results.rows[row.id] ?? {})) {
      merged[id] ??= {};
      for (const [name, steps] of Object.entries(measurement)) merged[id][name] = { ...steps, ...merged[id][name] };
    }
  }
  const tables = Object.entries(merged).map(([id, measurement]) => detailTable(id, measurement));
  return tables.length === 0 ? [] : folded("Every contestant and step", tables);
}

function folded(summary: string, tables: readonly string[][][]): string[] {
  return [`<details><summary>${summary}</summary>`, ...tables.map(markdownTable), "</details>"];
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
    `![${[HEADLINE_ALT, ...ratios].join(". ")}.](docs/charts/headline.svg)`,
    ...(lines.length > 0 ? [`${lines.map(claim).join(". ")}.`] : []),
    `${machine.node} on ${machine.hardware}. [All figures, the rows we lose and the method](docs/benchmarks.md).`,
  ].join("\n\n");
}
