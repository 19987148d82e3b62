import { blob } from "node:stream/consumers";
import { streamRows } from "../benchmark/data-file.js";
import { BodsError, counted } from "../messages.js";
import type { Contestant } from "./contestant.js";
import { createSqlTable, type Session, versionOf } from "./sql.js";

/** PGlite keeps its tables in memory, and copies from memory too: a piece of the file at a time. */
const MAX_TABLE_BYTES = 2 ** 30;
const PIECE_BYTES = 2 ** 24;
/** What a row takes in the table and its index, beside the payload. */
const ROW_BYTES = 64;

/** Refuses a table that is too large for PGlite. */
export function checkFitsPglite(entries: number, payload: number): void {
  const most = Math.floor(MAX_TABLE_BYTES / (ROW_BYTES + payload));
  if (entries <= most) return;
  const limit = `${counted(most, "row")} with payloads of ${counted(payload, "byte")}`;
  throw new BodsError(`PGlite holds at most ${limit}; for more, give a server with --database`);
}

/** Starts PostgreSQL in this process, as WebAssembly. */
export async function startPglite(): Promise<Contestant> {
  const { PGlite } = await import("@electric-sql/pglite");
  // Its in-memory file system copies a whole file for each `posix_fallocate`, which would make COPY quadratic.
  const startParams = [...PGlite.defaultStartParams, "-c", "file_extend_method=write_zeros"];
  const database = await PGlite.create({ startParams });
  const session: Session = {
    query: async <Row>(sql: string) => (await database.exec(sql))[0]!.rows as Row[],

    async copy(target, data, count, signal) {
      const step = Math.ceil(PIECE_BYTES / (ROW_BYTES + data.payload));
      for (let from = 0; from < count; from += step) {
        signal.throwIfAborted();
        const piece = await blob(streamRows(data, from, Math.min(count, from + step)));
        await database.exec(`COPY ${target} FROM '/dev/blob' (FORMAT csv)`, { blob: piece as Blob });
      }
    },

    async drop(table) {
      await database.exec(`DROP TABLE ${table}`);
    },
  };
  return {
    name: `PGlite (embedded PostgreSQL ${await versionOf(session)})`,
    createTable: (data, signal) => createSqlTable(session, data, signal),
    close: () => database.close(),
  };
}
