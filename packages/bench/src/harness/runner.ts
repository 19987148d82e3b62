import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { AnswerBook } from "./answers.js";
import { type Baseline, Mirror, onBaseline } from "./baseline.js";
import { Channel } from "./channel.js";
import { type AnyBenchmark, benchmarksOf, type Context, contestantsOf, type Row, type Schedule } from "./define.js";
import type { Loaded, Request, Sample } from "./protocol.js";
import { startForeign } from "./toolchains.js";

/** For benchmarks that do not say otherwise. */
export const SCHEDULE: Schedule = {
  sampleTime: 25,
  warmUps: 4,
  warmUpTime: 800,
  maxSamples: 9,
  minSamples: 3,
  samplingTime: 1200,
  longTurn: 3000,
  collect: true,
};

/** For contestants marked `brief`. */
const BRIEF_SCHEDULE = { warmUpTime: 400, minSamples: 2, samplingTime: 400 } as const;

const SMOKE_SCHEDULE = { sampleTime: 0, maxSamples: 1, collect: false } as const;
const SMOKE_SIZE = 2000;
/** Forced collections would otherwise age and drop bytecode, which skews a memory step. */
const NODE_FLAGS = ["--expose-gc", "--no-flush-bytecode", "--max-old-space-size=4096"];
const WORKER = new URL("./worker.js", import.meta.url).href;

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
  /** Enters each judged contestant once more, on these packages. */
  readonly baseline?: Baseline;
}

type Command = "time" | "weigh";

/** A contestant as the rows want it. */
interface Entry {
  readonly contestant: string;
  readonly isBaseline: boolean;
  readonly commands: Set<Command>;
}

interface Entrant extends Entry {
  readonly name: string;
  /** Equal for contestants that must give equal answers. */
  readonly input: string;
  readonly channel: Channel;
  readonly schedule: Schedule;
}

/** Measures benchmarks one at a time. Call `close` at the end. */
export class Runner {
  readonly #options: RunnerOptions;
  readonly #log: (text: string) => void;
  readonly #scratch = mkdtempSync(join(tmpdir(), "fastutil-bench-"));
  /** The processes that outlive a benchmark: one for each contestant of a series, or for all of a smoke run. */
  readonly #shared = new Map<string, Channel>();
  #series: string | undefined;
  #mirror: Mirror | undefined;

  constructor(options: RunnerOptions, log: (text: string) => void) {
    this.#options = options;
    this.#log = log;
  }

  /** Measures the contestants that `rows` compare. `url` is the module of the benchmark's group. */
  async measure(url: string, benchmark: AnyBenchmark, rows: readonly Row[]): Promise<Measurement> {
    const { smoke, baseline } = this.#options;
    if (!smoke && benchmark.series !== this.#series) await this.#closeShared();
    this.#series = benchmark.series;
    const size = smoke ? (benchmark.smokeSize ?? Math.min(benchmark.size, SMOKE_SIZE)) : benchmark.size;
    const directory = mkdtempSync(join(this.#scratch, "files-"));
    const base: Context = { size, pattern: "random", directory, smoke };
    const entrants: Entrant[] = [];
    const answers = new AnswerBook();
    try {
      await benchmark.prepare?.(base);
      for (const [name, entry] of entriesOf(benchmark, rows, baseline)) {
        const { contestant } = entry;
        const context = contextOf(benchmark, contestant, base);
        const channel = await this.#start(benchmark, entry, context);
        const schedule = scheduleOf(benchmark, contestant, smoke);
        const entrant = { ...entry, name, input: `size ${context.size}, ${context.pattern}`, channel, schedule };
        entrants.push(entrant);
        const load = {
          key: name,
          url: this.#locate(url, entry, benchmark),
          benchmark: benchmark.id,
          contestant,
          context,
        };
        await this.#excusing(entrant, async () => {
          answers.expect(entrant.input, (await ask<Loaded>(entrant, { command: "load", ...load })).expected ?? {});
        });
      }
      return await contest(entrants, answers, (entrant, action) => this.#excusing(entrant, action));
    } finally {
      await Promise.all(entrants.map((entrant) => this.#release(entrant)));
      rmSync(directory, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    await this.#closeShared();
    this.removeFiles();
  }

  /** Removes the scratch files at once, as an interrupted run must. */
  removeFiles(): void {
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  /** An older commit may lack what a row uses, or get it wrong. Then it is withdrawn, and the others go on. */
  async #excusing(entrant: Entrant, action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!entrant.isBaseline) throw error;
      entrant.commands.clear();
      this.#log(`Left out ${(error as Error).message.split("\n")[0]}`);
    }
  }

  #locate(url: string, { isBaseline }: Entry, { customTypes }: AnyBenchmark): string {
    if (!isBaseline) return url;
    this.#mirror ??= new Mirror(this.#options.baseline!, join(this.#scratch, "baseline"));
    if (customTypes) this.#mirror.generateCustomTypes();
    return this.#mirror.locate(url);
  }

  async #start(benchmark: AnyBenchmark, entry: Entry, context: Context): Promise<Channel> {
    const contestant = benchmark.contestants[entry.contestant]!;
    if ("toolchain" in contestant) {
      const input = await benchmark.input(context);
      return startForeign(contestant, input, benchmark.perCall ? 1 : context.size, this.#scratch);
    }
    const args = [...NODE_FLAGS, ...(benchmark.nodeFlags ?? []), fileURLToPath(this.#locate(WORKER, entry, benchmark))];
    const key = [...args, context.smoke ? "" : entry.contestant].join();
    const channel = this.#shared.get(key) ?? new Channel(this.#options.node, args);
    if (context.smoke || benchmark.series !== undefined) this.#shared.set(key, channel);
    return channel;
  }

  async #release({ name, channel }: Entrant): Promise<void> {
    const shared = [...this.#shared].find(([, other]) => other === channel);
    if (shared === undefined) return channel.close();
    // If the shared process has died, the next benchmark gets a new one.
    await channel.ask({ command: "unload", key: name }).catch(() => this.#shared.delete(shared[0]));
  }

  async #closeShared(): Promise<void> {
    await Promise.all([...this.#shared.values()].map((channel) => channel.close()));
    this.#shared.clear();
  }
}

/** By the name that each has in the measurement. The baseline's come last, so that others' answers are the reference. */
function entriesOf(benchmark: AnyBenchmark, rows: readonly Row[], baseline?: Baseline): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const enter = (row: Row, contestant: string, name = contestant): void => {
    if (!entries.has(name)) entries.set(name, { contestant, isBaseline: name !== contestant, commands: new Set() });
    entries.get(name)!.commands.add(row.kind === "memory" ? "weigh" : "time");
  };
  const drawing = rows.filter((row) => benchmarksOf(row).includes(benchmark));
  for (const row of drawing) for (const contestant of contestantsOf(row)) enter(row, contestant);
  for (const row of drawing) {
    const [judged] = contestantsOf(row);
    if (baseline) enter(row, judged, onBaseline(judged, baseline));
  }
  return entries;
}

function scheduleOf(benchmark: AnyBenchmark, name: string, smoke: boolean): Schedule {
  const contestant = benchmark.contestants[name]!;
  const brief = "setUp" in contestant && contestant.brief;
  const schedule = { ...SCHEDULE, ...benchmark.schedule, ...(brief && BRIEF_SCHEDULE) };
  return smoke ? { ...schedule, ...SMOKE_SCHEDULE, warmUps: Math.min(1, schedule.warmUps) } : schedule;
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

/** Warms up, then times the entrants in turns, reversing their order after each pass. Every turn's answers are checked. */
async function contest(
  entrants: readonly Entrant[],
  answers: AnswerBook,
  excusing: (entrant: Entrant, action: () => Promise<void>) => Promise<void>,
): Promise<Measurement> {
  const measurement: Measurement = Object.fromEntries(entrants.map(({ name }) => [name, {}]));
  const spent = new Map<Entrant, number>();
  /** Those whose warm-up has given a sample. */
  const ahead = new Set<Entrant>();

  async function turn(entrant: Entrant, command: Command, keep: boolean): Promise<void> {
    const { name, input, commands, schedule } = entrant;
    if (!commands.has(command)) return;
    await excusing(entrant, async () => {
      const start = performance.now();
      const request = { command, key: name, milliseconds: schedule.sampleTime, collect: schedule.collect };
      const sample = await ask<Sample>(entrant, request);
      const took = performance.now() - start;
      spent.set(entrant, (spent.get(entrant) ?? 0) + took);
      if (!keep && took > schedule.longTurn) ahead.add(entrant);
      answers.record(input, name, sample);
      for (const [step, { value, heap }] of keep || ahead.has(entrant) ? Object.entries(sample) : []) {
        measurement[name]![step] ??= { samples: [], heap };
        measurement[name]![step].samples.push(value);
      }
    });
  }

  const most = (count: "warmUps" | "maxSamples"): number =>
    Math.max(...entrants.map(({ schedule }) => schedule[count]));
  for (let pass = 0; pass < most("warmUps"); pass++) {
    for (const entrant of entrants) {
      if ((spent.get(entrant) ?? 0) < entrant.schedule.warmUpTime) await turn(entrant, "time", false);
    }
    answers.requireConfirmed();
  }
  for (const entrant of entrants) if (!ahead.has(entrant)) spent.delete(entrant);
  // The very first pass goes in the order of entry.
  const order = most("warmUps") > 0 ? [...entrants] : [...entrants].reverse();
  for (let pass = 0; pass < most("maxSamples"); pass++) {
    for (const entrant of order.reverse()) {
      const { minSamples, samplingTime } = entrant.schedule;
      if (pass >= (ahead.has(entrant) ? minSamples - 2 : minSamples) && spent.get(entrant)! > samplingTime) continue;
      await turn(entrant, "time", true);
    }
  }

  for (const entrant of entrants) await turn(entrant, "weigh", true);
  answers.requireConfirmed();
  for (const { name, commands } of entrants) if (commands.size === 0) delete measurement[name];
  return measurement;
}
