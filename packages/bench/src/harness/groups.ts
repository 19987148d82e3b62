import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { type AnyBenchmark, benchmarksOf, contestantsOf, type Group, type Row, TOPICS } from "./define.js";
import { TOOLCHAINS } from "./toolchains.js";

/** A group, and the module that a contestant's process loads it from. */
export interface LoadedGroup extends Group {
  readonly url: string;
  /** The name of its source, such as "sorting.ts". */
  readonly file: string;
}

/** Loads one group from its compiled module. */
export async function loadGroup(url: string): Promise<LoadedGroup> {
  const { default: group } = (await import(url)) as { default?: Group };
  if (group === undefined) throw new Error(`${url} has no default export; every file in rows/ must export a group`);
  return { ...group, url, file: `${basename(url, ".js")}.ts` };
}

/** Loads every file in rows/, in the order of the page. */
export async function loadGroups(): Promise<LoadedGroup[]> {
  // Listing the sources keeps a compiled leftover of a deleted file out of the run.
  const files = readdirSync(new URL("../../src/rows/", import.meta.url)).filter((file) => file.endsWith(".ts"));
  const urls = files.sort().map((file) => new URL(`../rows/${file.replace(/ts$/, "js")}`, import.meta.url).href);
  const groups = await Promise.all(urls.map(loadGroup));
  checkRows(groups.flatMap((group) => group.rows));
  return groups.sort((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic));
}

/** Rejects clashing ids and unknown contestants before any time is spent. */
export function checkRows(rows: readonly Row[]): void {
  const rowIds = new Set<string>();
  const benchmarks = new Map<string, AnyBenchmark>();
  for (const row of rows) {
    if (rowIds.has(row.id)) throw new Error(`Two rows have the id "${row.id}"`);
    rowIds.add(row.id);
    if (row.steps.length === 0 || row.peers.length === 0) throw new Error(`Row "${row.id}" needs a step and a peer`);
    for (const benchmark of benchmarksOf(row)) {
      if ((benchmarks.get(benchmark.id) ?? benchmark) !== benchmark) {
        throw new Error(`Two benchmarks have the id "${benchmark.id}"`);
      }
      benchmarks.set(benchmark.id, benchmark);
      const unknown = contestantsOf(row).find((name) => !Object.hasOwn(benchmark.contestants, name));
      if (unknown !== undefined) throw new Error(`Row "${row.id}": "${benchmark.id}" has no contestant "${unknown}"`);
    }
  }
}

/** Puts `change(row)` in the place of each row, and drops the groups that are left empty. */
export function mapRows(
  groups: readonly LoadedGroup[],
  change: (row: Row, group: LoadedGroup) => Row[],
): LoadedGroup[] {
  return groups
    .map((group) => ({ ...group, rows: group.rows.flatMap((row) => change(row, group)) }))
    .filter(({ rows }) => rows.length > 0);
}

/** Keeps the rows whose id contains a filter, or equals it when the filter ends in a dot, or whose file it names. */
export function selectRows(groups: readonly LoadedGroup[], filters: readonly string[]): LoadedGroup[] {
  if (filters.length === 0) return [...groups];
  const matching = (some: readonly string[]): LoadedGroup[] =>
    mapRows(groups, (row, { file }) =>
      some.some((filter) => filter === file || filter === `${row.id}.` || row.id.includes(filter)) ? [row] : [],
    );
  const idle = filters.find((filter) => matching([filter]).length === 0);
  if (idle !== undefined) throw new Error(`No row matches "${idle}"; --list shows the ids`);
  return matching(filters);
}

/** Keeps of each row the benchmarks of a wanted size, or else all but those on request, and the rows that have any. */
export function selectSizes(groups: readonly LoadedGroup[], wanted?: (size: number) => boolean): LoadedGroup[] {
  const narrowed = mapRows(groups, (row) => {
    const benchmark = benchmarksOf(row).filter(({ size, onRequest }) => wanted?.(size) ?? !onRequest);
    return benchmark.length === 0 ? [] : [{ ...row, benchmark }];
  });
  if (narrowed.length === 0) throw new Error("None of these rows is measured at such a size");
  return narrowed;
}

/** Keeps the rows whose toolchains are installed, tells `log` of the others, and gives the versions that it found. */
export function selectRunnable(groups: readonly LoadedGroup[], log: (text: string) => void) {
  const versions: Record<string, string | undefined> = {};
  const runnable = mapRows(groups, (row) => {
    for (const contestant of benchmarksOf(row).flatMap(({ contestants }) =>
      contestantsOf(row).map((name) => contestants[name]!),
    )) {
      if (!("toolchain" in contestant)) continue;
      const { toolchain } = contestant;
      if (!(toolchain in versions)) versions[toolchain] = TOOLCHAINS[toolchain].version();
      if (versions[toolchain] !== undefined) continue;
      log(`Skipped ${row.id}: it needs ${TOOLCHAINS[toolchain].needs}`);
      return [];
    }
    return [row];
  });
  return { runnable, toolchains: Object.fromEntries(Object.entries(versions).filter(([, version]) => version)) };
}
