import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { AnswerBook } from "./answers.js";
import { Channel } from "./channel.js";
import { type AnyBenchmark, benchmarksOf, type Context, contestantsOf, type Row } from "./define.js";
import { startJava } from "./java.js";
import type { Loaded, Request, Sample } from "./protocol.js";

/** How long contestants warm up and how often they are timed. Times are in milliseconds. */
export const SCHEDULE = {
  /** A sample repeats short rounds for this long, which drowns the clock's grain and a cold cache. */
  sampleTime: 25,
  /** Turns before the first sample, the checked one included; cut short after `warmUpTime`. */
  warmUps: 4,
  warmUpTime: 800,
  maxSamples: 9,
  /** A slow contestant stops at this many samples once they have taken `samplingTime`. */
  minSamples: 3,
  samplingTime: 1200,
} as const;

/** For contestants marked `brief`. */
export const BRIEF_SCHEDULE = { warmUpTime: 400, minSamples: 2, samplingTime: 400 } as const;

const SMOKE_SIZE = 2000;
/** Forced collections would otherwise age and drop bytecode, which skews a memory step. */
const NODE_FLAGS = ["--expose-gc", "--no-flush-bytecode", "--max-old-space-size=4096"];
const WORKER = fileURLToPath(new URL("./worker.js", import.meta.url));

/** A step's samples, in nanoseconds or bytes per element. */
export interface Series {
  readonly samples: number[];
  /** For a memory step, the part that is on the JS heap. */
  readonly heap?: number;
}

/** Series by contestant, then by step. */
export type Measurement = Record<string, Record<string, Series>>;

export interface RunnerOptions {
  /** The executable that runs the Node contestants. */
  readonly node: string;
  readonly smoke: boolean;
}

interface Entrant {
  readonly name: string;
  /** Equal for contestants that must give equal answers. */
  readonly input: string;
  readonly channel: Channel;
  readonly schedule: Readonly<Record<keyof typeof BRIEF_SCHEDULE, number>>;
  /** The kinds of measurement that the rows want of it. */
  readonly commands: ReadonlySet<"time" | "weigh">;
}

/** Measures benchmarks one at a time. Call `close` at the end. */
export class Runner {
  readonly #options: RunnerOptions;
  readonly #scratch = mkdtempSync(join(tmpdir(), "fastutil-bench-"));
  /** In a smoke run, Node contestants with the same flags share a process. */
  readonly #shared = new Map<string, Channel>();

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  /** Measures the contestants that `rows` compare. `url` is the module of the benchmark's group. */
  async measure(url: string, benchmark: AnyBenchmark, rows: readonly Row[]): Promise<Measurement> {
    const { smoke } = this.#options;
    const size = smoke ? (benchmark.smokeSize ?? Math.min(benchmark.size, SMOKE_SIZE)) : benchmark.size;
    const directory = mkdtempSync(join(this.#scratch, "files-"));
    const base: Context = { size, pattern: "random", directory, smoke };
    const entrants: Entrant[] = [];
    const answers = new AnswerBook();
    try {
      await benchmark.prepare?.(base);
      for (const [name, commands] of commandsByContestant(benchmark, rows)) {
        const context = contextOf(benchmark, name, base);
        const channel = await this.#start(benchmark, name, context);
        const contestant = benchmark.contestants[name]!;
        const schedule = "setUp" in contestant && contestant.brief ? BRIEF_SCHEDULE : SCHEDULE;
        const entrant = { name, input: `size ${context.size}, ${context.pattern}`, channel, schedule, commands };
        entrants.push(entrant);
        const load = { command: "load", key: name, url, benchmark: benchmark.id, contestant: name, context } as const;
        answers.expect(entrant.input, (await ask<Loaded>(entrant, load)).expected ?? {});
      }
      return await contest(entrants, answers, smoke);
    } finally {
      await Promise.all(entrants.map((entrant) => this.#release(entrant)));
      rmSync(directory, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#shared.values()].map((channel) => channel.close()));
    this.removeFiles();
  }

  /** Removes the scratch files at once, as an interrupted run must. */
  removeFiles(): void {
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  async #start(benchmark: AnyBenchmark, name: string, context: Context): Promise<Channel> {
    const contestant = benchmark.contestants[name]!;
    if ("java" in contestant) {
      const arrays = contestant.arrays(await benchmark.input(context));
      return startJava(contestant.java, arrays, benchmark.perCall ? 1 : context.size, this.#scratch);
    }
    const args = [...NODE_FLAGS, ...(benchmark.nodeFlags ?? []), WORKER];
    const channel = this.#shared.get(args.join()) ?? new Channel(this.#options.node, args);
    if (context.smoke) this.#shared.set(args.join(), channel);
    return channel;
  }

  async #release({ name, channel }: Entrant): Promise<void> {
    const shared = [...this.#shared].find(([, other]) => other === channel);
    if (shared === undefined) return channel.close();
    // If the shared process has died, the next benchmark gets a new one.
    await channel.ask({ command: "unload", key: name }).catch(() => this.#shared.delete(shared[0]));
  }
}

function commandsByContestant(benchmark: AnyBenchmark, rows: readonly Row[]): Map<string, Set<"time" | "weigh">> {
  const commands = new Map<string, Set<"time" | "weigh">>();
  for (const row of rows.filter((row) => benchmarksOf(row).includes(benchmark))) {
    for (const name of contestantsOf(row)) {
      commands.set(name, new Set(commands.get(name)).add(row.kind === "memory" ? "weigh" : "time"));
    }
  }
  return commands;
}

function contextOf(benchmark: AnyBenchmark, name: string, base: Context): Context {
  const contestant = benchmark.contestants[name]!;
  if (!("setUp" in contestant)) return base;
  return { ...base, size: Math.round(base.size * (contestant.scale ?? 1)), pattern: contestant.pattern ?? "random" };
}

async function ask<Reply>({ name, channel }: Entrant, request: Request): Promise<Reply> {
  try {
    return await channel.ask<Reply>(request);
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
  }
}

/** Checks, warms up, then times the entrants in turns, reversing their order after each pass. */
async function contest(entrants: readonly Entrant[], answers: AnswerBook, smoke: boolean): Promise<Measurement> {
  const measurement: Measurement = Object.fromEntries(entrants.map(({ name }) => [name, {}]));
  const spent = new Map<Entrant, number>();

  async function turn(entrant: Entrant, command: "time" | "weigh"): Promise<Sample> {
    const start = performance.now();
    const request = { command, key: entrant.name, milliseconds: smoke ? 0 : SCHEDULE.sampleTime };
    const sample = await ask<Sample>(entrant, request);
    spent.set(entrant, (spent.get(entrant) ?? 0) + performance.now() - start);
    answers.record(entrant.input, entrant.name, sample);
    return sample;
  }

  function keep({ name }: Entrant, sample: Sample): void {
    for (const [step, { value, heap }] of Object.entries(sample)) {
      measurement[name]![step] ??= { samples: [], heap };
      measurement[name]![step].samples.push(value);
    }
  }

  const timed = entrants.filter(({ commands }) => commands.has("time"));
  for (const entrant of timed) await turn(entrant, "time");
  answers.requireConfirmed();

  for (let pass = 1; pass < (smoke ? 0 : SCHEDULE.warmUps); pass++) {
    for (const entrant of timed) if (spent.get(entrant)! < entrant.schedule.warmUpTime) await turn(entrant, "time");
  }
  spent.clear();
  for (let pass = 0; pass < (smoke ? 1 : SCHEDULE.maxSamples); pass++) {
    for (const entrant of timed.reverse()) {
      if (pass >= entrant.schedule.minSamples && spent.get(entrant)! > entrant.schedule.samplingTime) continue;
      keep(entrant, await turn(entrant, "time"));
    }
  }

  for (const entrant of entrants) if (entrant.commands.has("weigh")) keep(entrant, await turn(entrant, "weigh"));
  answers.requireConfirmed();
  return measurement;
}
