// A PostgreSQL server of the tests' own: on loopback, in a temporary directory, and never as root.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "pg";
import { ENV, until } from "./command.js";

const DEBIAN = "/usr/lib/postgresql";

/** Where Debian's `postgresql` has its programs, if it is installed. */
export const BIN = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  .map((version) => join(DEBIAN, version, "bin"))
  .find((bin) => existsSync(join(bin, "initdb")));

export const PASSWORD = "xyzzy-plugh";

/** A loopback port that was ours a moment ago, and is closed. */
export async function closedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function ordinaryUser() {
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  return process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : { uid: process.getuid(), gid: process.getgid() };
}

/** Starts a server whose superuser is `tester`, with `PASSWORD`. */
export async function startPostgres() {
  if (BIN === undefined) throw new Error("Install Debian's postgresql");
  const cwd = mkdtempSync(join(tmpdir(), "bods-postgres-"));
  const options = { ...ordinaryUser(), cwd, env: ENV };
  chownSync(cwd, options.uid, options.gid);
  writeFileSync(join(cwd, "password"), PASSWORD, { mode: 0o644 });
  const init = "-D data -U tester --pwfile password --auth scram-sha-256 --no-locale --no-sync";
  execFileSync(join(BIN, "initdb"), init.split(" "), options);

  const port = await closedPort();
  const args = ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", "", "-F"];
  const server = spawn(join(BIN, "postgres"), args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(server, "exit");
  let log = "";
  server.stderr.on("data", (chunk) => {
    log += chunk;
  });
  await until(() => log.includes("ready to accept connections") || server.exitCode !== null);
  if (server.exitCode !== null) throw new Error(log);

  const address = `127.0.0.1:${port}`;
  const url = `postgres://tester:${PASSWORD}@${address}/postgres`;
  const client = new Client(url);
  await client.connect();
  return {
    address,
    url,
    query: async (sql) => (await client.query(sql)).rows,
    async stop() {
      await client.end();
      server.kill("SIGINT");
      await exited;
      rmSync(cwd, { recursive: true });
    },
  };
}
