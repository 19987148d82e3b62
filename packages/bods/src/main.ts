// The `bods` command. Each subcommand loads its own code, which keeps the others quick to start.
import { constants } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { BodsError } from "./messages.js";
import { MAX_PAYLOAD } from "./workload/files.js";

const INT_MAX = 2 ** 31 - 1;
/** How long the clean-up after Ctrl-C may wait for a server. */
const CLEAN_UP_SECONDS = 30;

/** Prints an error. It may quote a misplaced argument, so whatever could hold a password is taken out. */
function complain(message: string): void {
  const secrets = process.argv.flatMap((argument) => argument.match(/(?<=\/\/[^:]*):.+@|password=.+/gis) ?? []);
  console.error(secrets.reduce((text, secret) => text.replaceAll(secret, "…"), message.trimEnd()));
}

/** Runs work that must clean up: Ctrl-C or a request to end aborts its signal, and leaves the process alive. */
async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // A second signal does not cut the clean-up short, because npm passes on the one that we have already had.
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      controller.abort(new BodsError("Interrupted"));
      setTimeout(() => {
        complain("Gave up waiting for the server. A table whose name starts with bods_ may be left there.");
        process.exit();
      }, CLEAN_UP_SECONDS * 1000).unref();
    });
  }
  // Nor does a terminal or a pipe that has closed.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  await work(signal).catch((error: Error) => {
    throw error.name === "AbortError" ? signal.reason : error;
  });
}

function number(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

function within(min: number, max: number, kind: "an integer" | "a number" = "an integer"): (text: string) => number {
  return (text) => {
    const value = number(text);
    if (value >= min && value <= max && (kind === "a number" || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be ${kind} from ${min} to ${max}.`);
  };
}

const MODES = `
Modes:
  1  load everything with COPY
  2  load everything with single INSERTs
  3  inserts and queries mixed, from an empty table
  4  mixed, after a preload by COPY
  5  mixed, after a preload by INSERTs`;

const program = new Command("npm run bods --")
  .description("BoDS, the Benchmark on Data Sortedness; see docs/bods.md.")
  .configureOutput({ outputError: complain });

/** The generator checks the ranges of its own options. */
function benchmarkCommand(name: string, entries: number, csv: string): Command {
  return program
    .command(name)
    .option("--entries <count>", "rows in all", within(1, INT_MAX), entries)
    .option("--seed <integer>", "decides the keys' order, the payloads and the queries", number, 1234)
    .option("--alpha <shape>", "with --beta, the beta distribution of a key's jump", number, 1)
    .option("--beta <shape>", "see --alpha", number, 1)
    .option("--payload <bytes>", "the size of each row beside its key", within(0, MAX_PAYLOAD), 252)
    .option("--mode <1-5>", "the work, as listed below", within(1, 5), 4)
    .option("--preload <percent>", "rows that modes 4 and 5 load first", within(0, 100, "a number"), 80)
    .option("--queries <count>", "point queries in modes 3 to 5 (default: a fifth of the entries)", within(0, INT_MAX))
    .option("--directory <path>", "where the data files are", "artifacts/bods")
    .option("--out <file>", `the CSV to append to (default: ${csv} in the directory)`)
    .option("--database <url>", "a server, postgres://user@host:5432/name (default: PGlite and Int2IntBTreeMap)")
    .addHelpText("after", MODES);
}

benchmarkCommand("run", 1000, "results.csv")
  .description("time one mode on each contestant, and append a CSV row for each")
  .option("--k <percent>", "keys that are out of place", number, 50)
  .option("--l <percent>", "how far the furthest is from its place", number, 50)
  .addOption(
    new Option("--file <path>", "a data file of your own, such as generate writes").conflicts([
      "entries",
      "k",
      "l",
      "alpha",
      "beta",
      "payload",
    ]),
  )
  .action(async (options) => {
    const { run } = await import("./benchmark/run.js");
    await interruptibly((signal) => run(options, signal));
  });

benchmarkCommand("sweep", 10_000, "sweep.csv")
  .description("run the grid of K and L, or what the CSV lacks of it, and draw a chart beside the CSV")
  .option("--rounds <count>", "times through the grid; the chart shows medians", within(1, 1000), 1)
  .action(async (options) => {
    const { sweep } = await import("./benchmark/sweep.js");
    await interruptibly((signal) => sweep(options, signal));
  });

program
  .command("estimate")
  .description("measure the length, K and L of a key file")
  .argument("<file>", "text or a table, gzipped or not; NumPy; or binary")
  .addOption(new Option("--format <format>", "by default, its first bytes tell").choices(["text", "binary", "npy"]))
  .addOption(
    new Option("--type <type>", "of the keys (default: int; long too, except in binary)").choices([
      "int",
      "long",
      "double",
    ]),
  )
  .option("--reverse", "measure against falling order")
  .addOption(new Option("--byte-order <order>", "binary (default: little)").choices(["little", "big"]))
  .option("--column <index|name>", "text: the column of the keys, counted from 0", (id) =>
    /^\d+$/.test(id) ? Number(id) : id,
  )
  .option("--separator <mark>", "text: what parts the columns; \\t is a tab", (mark) => mark.replace("\\t", "\t"))
  .option("--header", "text: the first row holds names (default: if it has no numbers)")
  .option("--no-header", "text: it does not")
  .option("--skip-lines <count>", "text: lines of title or header", within(0, INT_MAX))
  .option("--decimal <mark>", "text: the decimal mark")
  .option("--thousands <mark>", "text: the mark between groups of digits")
  .option("--encoding <name>", "text: its encoding, if it has no byte-order mark (default: utf-8)")
  .action(async (file, options) => {
    const { estimate } = await import("./estimate/estimate.js");
    estimate(file, options);
  });

program
  .command("generate")
  .description("write near-sorted keys as TOML workload files describe them")
  .argument("[file...]", "workload files")
  .option("-F, --file <file>", "a workload file, as the original takes it")
  .option("-P, --partitions <count>", "write only the first so many partitions (default: all)", within(1, INT_MAX))
  .option("-d, --directory <path>", "where relative output files go (default: the current directory)")
  .action(async (named: string[], options) => {
    const files = options.file === undefined ? named : [options.file, ...named];
    if (files.length === 0) throw new BodsError("Name a workload file, with or without -F");
    const { generate } = await import("./workload/generate.js");
    await interruptibly((signal) => generate(files, options, signal));
  });

// npm and pnpm run a script in the package's folder, and say here where the user was.
const { npm_lifecycle_event: script, INIT_CWD } = process.env;
if ((script === "bods" || script === "workload") && INIT_CWD) process.chdir(INIT_CWD);

// pnpm passes on the `--` that npm needs.
const args = process.argv.slice(process.argv[2] === "--" ? 3 : 2);
await program.parseAsync(args, { from: "user" }).catch((error: Error) => {
  const isExpected = error instanceof BodsError || "syscall" in error;
  complain(isExpected ? error.message : (error.stack ?? String(error)));
  process.exitCode ??= 1;
});
