import { readdirSync } from "node:fs";
import { type AnyBenchmark, benchmarksOf, contestantsOf, type Group, type Row, TOPICS } from "./define.js";

/** A group, and the module that a contestant's process loads it from. */
export interface LoadedGroup extends Group {
  readonly url: string;
}

/** Loads one group from its compiled module. */
export async function loadGroup(url: string): Promise<LoadedGroup> {
  const { default: group } = (await import(url)) as { default?: Group };
  if (group === undefined) throw new Error(`${url} has no default export; every file in rows/ must export a group`);
  return { ...group, url };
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

/** Keeps the rows whose id contains a filter, or equals it when the filter ends in a dot. */
export function selectRows(groups: readonly LoadedGroup[], filters: readonly string[]): LoadedGroup[] {
  if (filters.length === 0) return [...groups];
  const matches = (row: Row, filter: string): boolean => `${row.id}.` === filter || row.id.includes(filter);
  const idle = filters.find((filter) => !groups.some((group) => group.rows.some((row) => matches(row, filter))));
  if (idle !== undefined) throw new Error(`No row matches "${idle}"; --list shows the ids`);
  return groups
    .map((group) => ({ ...group, rows: group.rows.filter((row) => filters.some((filter) => matches(row, filter))) }))
    .filter((group) => group.rows.length > 0);
}

/** Keeps of each row the benchmarks of a wanted size, and the rows that have any. */
export function selectSizes(groups: readonly LoadedGroup[], wanted: (size: number) => boolean): LoadedGroup[] {
  const narrow = (row: Row): Row[] => {
    const benchmark = benchmarksOf(row).filter(({ size }) => wanted(size));
    return benchmark.length === 0 ? [] : [{ ...row, benchmark }];
  };
  const narrowed = groups.map((group) => ({ ...group, rows: group.rows.flatMap(narrow) }));
  if (narrowed.every(({ rows }) => rows.length === 0)) throw new Error("None of these rows is measured at such a size");
  return narrowed;
}
