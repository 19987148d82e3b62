import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { connectToServer } from "../dist/contestants/server.js";
import { bods, rowsOf, scratch, until } from "./command.js";
import { contestantSuite } from "./contestant.js";
import { BIN, closedPort, PASSWORD, startPostgres } from "./postgres.js";

describe.runIf(BIN || process.env.CI)("a real server", () => {
  let server = null;
  beforeAll(async () => {
    server = await startPostgres();
    await server.query("CREATE TABLE bods AS SELECT 7 AS key; CREATE TABLE test_table AS SELECT 8 AS key");
  });
  afterAll(() => server?.stop());

  const tables = async () =>
    (await server.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")).map(
      ({ tablename }) => tablename,
    );
  afterEach(async () => {
    expect(await tables()).toEqual(["bods", "test_table"]);
    expect(await server.query("TABLE bods UNION ALL TABLE test_table")).toEqual([{ key: 7 }, { key: 8 }]);
  });

  const start = (directory, args, url = server.url, env = {}) =>
    bods(directory, `${args} --directory . --database ${url}`, env);
  const sessions = (verb) => `FROM pg_stat_activity WHERE application_name = 'bods' AND query LIKE '${verb}%'`;
  const reaches = (verb) => until(async () => (await server.query(`SELECT ${sessions(verb)}`)).length > 0);

  contestantSuite(() => connectToServer(server.url));

  it("fills an unlogged table, under a unique B-tree index, with the rows of the file", async () => {
    const directory = scratch();
    const running = start(directory, "run --entries 50 --preload 50 --queries 1000000000");
    await reaches("SELECT *");
    const table = (await tables())[1];
    await until(async () => (await server.query(`TABLE ${table}`)).length === 50);
    const rows = await server.query(`SELECT * FROM ${table} ORDER BY ctid`);
    const file = readFileSync(join(directory, "createdata_N50_K50_L50_S1234_a1_b1_P252"), "utf8");
    expect(rows.map(({ key, payload }) => `${key},${payload}\n`).join("")).toBe(file);
    const about = `SELECT relpersistence, indexdef FROM pg_class JOIN pg_indexes ON relname = tablename`;
    expect(await server.query(`${about} WHERE relname = '${table}'`)).toEqual([
      { relpersistence: "u", indexdef: expect.stringMatching(/^CREATE UNIQUE INDEX .* USING btree \(key\)$/) },
    ]);
    running.child.kill("SIGTERM");
    expect(await running).toMatchObject({ status: 143, stderr: "Interrupted\n" });
  });

  describe.each([
    ["COPY", "run --mode 1 --entries 500000 --payload 20"],
    ["INSERT", "run --mode 2 --entries 100000 --payload 0"],
  ])("during %s", (verb, args) => {
    it("cleans up after Ctrl-C, which npm repeats", async () => {
      const directory = scratch();
      const running = start(directory, args);
      await reaches(verb);
      running.child.kill("SIGINT");
      setTimeout(() => running.child.kill("SIGINT"), 1);
      expect((await running).stderr).toBe("Interrupted\n");
      expect(rowsOf(directory, "results.csv")).toEqual([]);
    });

    it("cleans up after losing its connection", async () => {
      const running = start(scratch(), args);
      await reaches(verb);
      await server.query(`SELECT pg_terminate_backend(pid) ${sessions("")}`);
      expect(await running).toMatchObject({ status: 1, stderr: expect.stringMatching(/^PostgreSQL at [^\n]+\n$/) });
    });
  });

  it("resumes a sweep after Ctrl-C, and repeats no run", async () => {
    const directory = scratch();
    const first = start(directory, "sweep --entries 500");
    await until(() => rowsOf(directory, "sweep.csv").length >= 3);
    first.child.kill("SIGINT");
    expect((await first).status).toBe(130);
    expect(readdirSync(directory)).toEqual(["sweep.csv"]);
    const before = rowsOf(directory, "sweep.csv");

    const second = await start(directory, "sweep --entries 500");
    expect(second.stdout).toContain(`has ${before.length} of the 16 runs`);
    expect(second.stderr).toMatch(new RegExp(`\\[=+-+\\] \\d+% .* run ${before.length + 1} of 16`));
    const rows = rowsOf(directory, "sweep.csv");
    expect(rows.slice(0, before.length)).toEqual(before);
    expect(rows.map(({ K, L }) => `${K},${L}`).join(" ")).toBe(
      "0,5 1,1 5,1 10,1 25,1 50,1 100,1 1,5 1,10 1,25 1,50 1,100 5,5 5,10 10,5 10,10",
    );
    expect(readdirSync(directory)).toEqual(["sweep.csv", "sweep.svg"]);
  });

  it("runs a file of the user's own, and records its measured K and L", async () => {
    const directory = scratch();
    writeFileSync(join(directory, "keys"), "0,ab\n2,cd\n1,ef\n3,gh\n");
    await start(directory, "run --file keys --mode 2");
    const row = { entries: 4, K: 50, L: 25, alpha: "", entry_size: 2, preload: 100, queries: 0, total_inserts: 4 };
    expect(rowsOf(directory, "results.csv")).toMatchObject([row]);
  });

  it("adds rounds to a sweep, and charts the medians", async () => {
    const directory = scratch();
    await start(directory, "sweep --entries 10 --mode 1");
    const csv = readFileSync(join(directory, "sweep.csv"), "utf8");
    const taking = (seconds) => csv.replace(/^.*\n/, "").replace(/[\d.]+(?=,0\.0+,10,0$)/gm, seconds);
    appendFileSync(join(directory, "sweep.csv"), taking("7") + taking("7") + taking("900"));
    expect((await start(directory, "sweep --entries 10 --mode 1 --rounds 5")).stdout).toContain("64 of the 80 runs");
    expect(rowsOf(directory, "sweep.csv")).toHaveLength(80);
    expect(readFileSync(join(directory, "sweep.svg"), "utf8").match(/>700,000</g)).toHaveLength(17);
  });

  it.each([
    ["the URL", "postgres://tester:SECRET@SERVER/postgres"],
    ["the query", "postgresql://tester@SERVER/postgres?password=SECRET"],
    ["PGPASSWORD", "postgres://tester@SERVER/postgres"],
  ])("shows no password from %s, be it right or wrong, or the server gone", async (place, form) => {
    const directory = scratch();
    const attempt = (password, address) => {
      const url = form.replace("SECRET", password).replace("SERVER", address);
      return start(directory, "run --entries 20", url, place === "PGPASSWORD" ? { PGPASSWORD: password } : {});
    };
    const closed = `127.0.0.1:${await closedPort()}`;
    const [wrong, gone] = await Promise.all([attempt(`${PASSWORD}2`, server.address), attempt(PASSWORD, closed)]);
    expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining("password authentication failed") });
    expect(gone).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Cannot connect to PostgreSQL at ${closed}`),
    });
    expect(readdirSync(directory)).toEqual([]);

    const right = await attempt(PASSWORD, server.address);
    const rows = rowsOf(directory, "results.csv");
    expect(rows).toMatchObject([{ database: expect.stringMatching(/^PostgreSQL \d+/), total_inserts: 20 }]);
    expect(JSON.stringify([wrong, gone, right, rows])).not.toMatch(/xyzzy|plugh/);
  });

  it.each([
    "postgres://tester:xyzzy#plugh@SERVER/postgres",
    "postgres://SERVER/xyzzy@SERVER/postgres",
    "postgres://tester@SERVER/postgres&password=xyzzy",
    "postgres://SERVER/postgres?user=tester?password=xyzzy",
    "postgres://tester:xyzzy%e9@SERVER/postgres",
    "mysql://tester:xyzzy@SERVER/postgres",
  ])("refuses %s without showing it", async (form) => {
    const error = await connectToServer(form.replaceAll("SERVER", server.address)).catch((error) => error);
    expect(error.message).toMatch(/^--database/);
    expect(error.stack).not.toMatch(/xyzzy|plugh/);
  });

  it.each(["run --databse=URL", "run --mode URL", "URL"])("shows no password in the slip `%s`", async (args) => {
    const { status, stderr } = await bods(scratch(), args.replace("URL", server.url));
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(server.address) });
    expect(stderr).not.toMatch(/xyzzy|plugh/);
  });

  it("says before any work that a user may not make tables, or needs a password", async () => {
    const directory = scratch();
    await server.query("REVOKE CREATE ON SCHEMA public FROM public; CREATE USER guest PASSWORD 'guest'");
    const as = async (user) => (await start(directory, "run", `postgres://${user}@${server.address}/postgres`)).stderr;
    expect(await as("guest:guest")).toContain("permission denied for schema public");
    expect(await as("guest")).toContain("it wants a password; set PGPASSWORD");
    expect(readdirSync(directory)).toEqual([]);
  });
});
