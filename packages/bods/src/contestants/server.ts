import { pipeline } from "node:stream/promises";
import { Client } from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { streamRows } from "../benchmark/data-file.js";
import { BodsError } from "../messages.js";
import type { Contestant } from "./contestant.js";
import { createSqlTable, newTable, type Session, versionOf } from "./sql.js";

/**
 * Messages name the host, the user and the database. So a URL is refused, and not shown, if a slip could have put part
 * of a password into one of those.
 */
function checkUrl(text: string): void {
  // The driver allows a user without a host, for a Unix socket, and `URL` does not.
  const withHost = text.replace(/^([^/]*\/\/[^/]*@)\//, "$1socket/");
  if (/^postgres(ql)?:\/\//.test(text) && !text.includes("#") && URL.canParse(withHost)) {
    const { username, pathname, searchParams } = new URL(withHost);
    const others = [...searchParams].filter(([name]) => !name.endsWith("password"));
    const hasStrayAt = [pathname, ...others.filter(([name]) => name !== "user").flat()].join().includes("@");
    if (!hasStrayAt && !/password=/i.test([username, pathname, ...others.flat()].join())) return;
  }
  throw new BodsError(
    "--database must be a URL such as postgres://user@host:5432/name. " +
      "Percent-encode any / ? # % or @ in a password, or put the password into PGPASSWORD.",
  );
}

/** Node reports a host of several addresses with an error for each, and no message of its own. */
function reasonOf(error: unknown): string {
  return error instanceof AggregateError ? error.errors.map(reasonOf).join("; ") : (error as Error).message;
}

function clientFor(connectionString: string): Client {
  try {
    return new Client({ connectionString, connectionTimeoutMillis: 10_000, fallback_application_name: "bods" });
  } catch (error) {
    throw new BodsError(`--database: ${reasonOf(error)}`);
  }
}

async function connect(url: string): Promise<Client> {
  const client = clientFor(url);
  // A lost connection also fails the statement at work, or the next one, and is reported there.
  client.on("error", () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    const reason = reasonOf(error).replace(/^SASL: .*password must be.*/, "it wants a password; set PGPASSWORD");
    throw new BodsError(`Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${reason}`);
  }
}

/** Connects to a server, and checks that it lets us make a table. */
export async function connectToServer(url: string): Promise<Contestant> {
  checkUrl(url);
  const client = await connect(url);
  const server = `${client.host}:${client.port}`;
  const fail = (error: unknown): never => {
    throw new BodsError(`PostgreSQL at ${server}: ${reasonOf(error)}`);
  };

  const session: Session = {
    query: (sql) => client.query(sql).then(({ rows }) => rows, fail),

    async copy(target, data, count, signal) {
      const copy = client.query(copyFrom(`COPY ${target} FROM STDIN (FORMAT csv)`));
      await pipeline(streamRows(data, 0, count), copy, { signal }).catch((error) => {
        signal.throwIfAborted();
        fail(error);
      });
    },

    async drop(table) {
      const drop = `DROP TABLE IF EXISTS ${table}`;
      try {
        await client.query(drop).catch(async () => {
          const spare = await connect(url);
          await spare.query(drop).finally(() => spare.end());
        });
      } catch (error) {
        throw new BodsError(`${reasonOf(error)}\nThe benchmark's table is left on the server. Run: ${drop}`);
      }
    },
  };

  try {
    await session.query(`BEGIN; ${newTable().create}; ROLLBACK`);
    return {
      name: `PostgreSQL ${await versionOf(session)} at ${server}`,
      createTable: (data, signal) => createSqlTable(session, data, signal),
      close: () => client.end(),
    };
  } catch (error) {
    await client.end();
    throw error;
  }
}
