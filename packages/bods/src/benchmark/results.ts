// The CSV of results, in the columns of the original.
import { appendFile, mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { BodsError } from "../messages.js";
import type { Recipe } from "./data-file.js";
import type { Plan } from "./plan.js";
import type { Outcome } from "./trial.js";

const SETTINGS = [
  "database",
  "entries",
  "K",
  "L",
  "seed",
  "alpha",
  "beta",
  "entry_size",
  "mode",
  "preload",
  "queries",
] as const;
const COLUMNS = [...SETTINGS, "preload_seconds", "operations_seconds", "total_inserts", "total_queries"];

/** The cells that say which run a row is of. */
export type Settings = Record<(typeof SETTINGS)[number], string | number | undefined>;

/** The two times of a run. */
export type Times = Pick<Outcome, "preloadSeconds" | "operationsSeconds">;

/** What is known of the data. Alpha and beta are not, for a file of the user's own. */
export type Shape = Pick<Recipe, "K" | "L" | "payload"> & Partial<Pick<Recipe, "alpha" | "beta">>;

/** The settings of a plan on one contestant. */
export function settingsOf(database: string, { K, L, alpha, beta, payload }: Shape, plan: Plan): Settings {
  const { entries, seed, mode, preload, queries } = plan;
  return { database, entries, K, L, seed, alpha, beta, entry_size: payload, mode, preload, queries };
}

const cellsOf = (settings: Settings): string[] => SETTINGS.map((column) => String(settings[column] ?? ""));

/** A full disk can cut a row short, and an editor can do anything to one. */
function isWhole(row: readonly string[]): boolean {
  return row.length === COLUMNS.length && row.slice(SETTINGS.length).every((cell) => /^\d/.test(cell) && +cell >= 0);
}

/** A CSV file that rows are only ever added to. */
export class Results {
  readonly #path: string;
  readonly #rows: string[][];
  /** What the file needs before its next row: a header, or the end of its last line. */
  #lacking: string;

  private constructor(path: string, text: string) {
    const [header, ...rows] = parse(text, {
      bom: true,
      record_delimiter: ["\r\n", "\n"],
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_error: true,
    });
    if (text.trim() !== "" && header?.join() !== COLUMNS.join()) {
      throw new BodsError(`${path} is not a CSV of these results, since its header differs; give another --out`);
    }
    this.#path = path;
    this.#rows = rows.filter(isWhole);
    this.#lacking = header === undefined ? stringify([COLUMNS]) : text.endsWith("\n") ? "" : "\n";
  }

  /** Opens or creates the file, so that one that cannot be written is found before any work. */
  static async open(path: string): Promise<Results> {
    await mkdir(dirname(path), { recursive: true });
    return new Results(path, await readFile(path, { encoding: "utf8", flag: "a+" }));
  }

  /** The times in each whole row of these settings. */
  timesOf(settings: Settings): Times[] {
    const cells = cellsOf(settings);
    return this.#rows
      .filter((row) => cells.every((cell, column) => cell === row[column]))
      .map((row) => ({ preloadSeconds: Number(row[cells.length]), operationsSeconds: Number(row[cells.length + 1]) }));
  }

  /** Adds a row, in one write. */
  async append(settings: Settings, { preloadSeconds, operationsSeconds, inserts, queries }: Outcome): Promise<void> {
    const times = [preloadSeconds, operationsSeconds].map((seconds) => seconds.toFixed(7));
    const row = [...cellsOf(settings), ...times, String(inserts), String(queries)];
    await appendFile(this.#path, this.#lacking + stringify([row]));
    this.#lacking = "";
    this.#rows.push(row);
  }
}
