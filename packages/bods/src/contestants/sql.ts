// The benchmark in SQL, for PostgreSQL wherever it runs.
import { randomBytes } from "node:crypto";
import { type DataFile, readPayloads } from "../benchmark/data-file.js";
import { QUERY } from "../benchmark/plan.js";
import type { Table } from "./contestant.js";

/** A session with PostgreSQL. */
export interface Session {
  /** Runs one statement, and returns its rows. */
  query<Row>(sql: string): Promise<Row[]>;
  /** Copies the first `count` rows of a file into `target`, a table with its columns. */
  copy(target: string, data: DataFile, count: number, signal: AbortSignal): Promise<void>;
  /** Drops a table, whatever has happened to the session. */
  drop(table: string): Promise<void>;
}

const KEYS_PER_PAGE = 2 ** 16;

/** The version of PostgreSQL, such as "15.4". */
export async function versionOf(session: Session): Promise<string> {
  const [row] = await session.query<{ server_version: string }>("SHOW server_version");
  return row!.server_version.split(" ")[0]!;
}

/** A statement that makes a table of a new name. It fails rather than take over one that exists. */
export function newTable(): { table: string; create: string } {
  const table = `bods_${randomBytes(8).toString("hex")}`;
  // A vacuum that began by chance would be timed with the run.
  const create = `CREATE UNLOGGED TABLE ${table} (key INT UNIQUE, payload VARCHAR) WITH (autovacuum_enabled = false)`;
  return { table, create };
}

/** Each operation is a plain statement in a transaction of its own, as in the original. */
export async function createSqlTable(session: Session, data: DataFile, signal: AbortSignal): Promise<Table> {
  const { table, create } = newTable();
  await session.query(create);
  const target = `${table} (${data.payload > 0 ? "key, payload" : "key"})`;
  return {
    copy: (count) => session.copy(target, data, count, signal),

    async prepare({ keys, rows, from, to }, hits) {
      const payloads = await readPayloads(data, from, to);
      const statements = Array.from(rows, (row, i) => {
        if (row === QUERY) return `SELECT * FROM ${table} WHERE key = ${keys[i]}`;
        return `INSERT INTO ${target} VALUES (${keys[i]}${data.payload > 0 ? `, '${payloads[row - from]}'` : ""})`;
      });
      return async () => {
        for (const [i, statement] of statements.entries()) {
          signal.throwIfAborted();
          hits[i] = (await session.query(statement)).length;
        }
      };
    },

    async *keys() {
      for (let condition = "true"; ; ) {
        const select = `SELECT key FROM ${table} WHERE ${condition} ORDER BY key LIMIT ${KEYS_PER_PAGE}`;
        const { page } = (await session.query<{ page: number[] }>(`SELECT array(${select}) AS page`))[0]!;
        if (page.length === 0) return;
        yield page;
        condition = `key > ${page.at(-1)}`;
      }
    },

    drop: () => session.drop(table),
  };
}
