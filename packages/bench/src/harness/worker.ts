// A Node contestant's process.
import { createInterface } from "node:readline";
import { setImmediate } from "node:timers/promises";
import { type Answer, benchmarksOf, type MemoryStep, type TimedStep } from "./define.js";
import { loadGroup } from "./groups.js";
import { fingerprint, type Loaded, REPLY_MARK, type Request, type Sample } from "./protocol.js";

interface Entrant {
  readonly timed: [string, TimedStep][];
  readonly weighed: [string, MemoryStep][];
  readonly elements: number;
  readonly smoke: boolean;
}

/** One entry, except in a smoke run, where all contestants share a process. */
const entrants = new Map<string, Entrant>();

async function load(request: Extract<Request, { command: "load" }>): Promise<Loaded> {
  const { context } = request;
  const group = await loadGroup(request.url);
  const benchmark = group.rows.flatMap(benchmarksOf).find(({ id }) => id === request.benchmark)!;
  const contestant = benchmark.contestants[request.contestant]!;
  if ("toolchain" in contestant) throw new Error(`${request.contestant} does not run on Node`);
  // The garbage of a series' last size must not be charged to this one.
  if (!context.smoke) gc!();
  const input = await benchmark.input(context);
  const answers = Object.entries((await benchmark.expected?.(input, context)) ?? {});
  const expected = Object.fromEntries(answers.map(([step, answer]) => [step, fingerprint(answer)]));
  const steps = await (typeof contestant === "function" ? contestant : contestant.setUp)(input, context);

  const entrant: Entrant = { timed: [], weighed: [], elements: benchmark.perCall ? 1 : context.size, ...context };
  for (const [name, step] of Object.entries(steps)) {
    if ("build" in step) entrant.weighed.push([name, step]);
    else entrant.timed.push([name, typeof step === "function" ? { run: step } : step]);
  }
  entrants.set(request.key, entrant);
  return { expected };
}

/** Runs whole rounds until `milliseconds` have passed, and gives each step's mean. */
async function time({ timed, elements }: Entrant, milliseconds: number, collect: boolean): Promise<Sample> {
  const totals = timed.map(() => 0);
  const answers: string[] = [];
  const end = performance.now() + milliseconds;
  let rounds = 0;
  do {
    for (const [index, [, step]] of timed.entries()) {
      if (step.before) await step.before();
      const start = performance.now();
      let result = step.run();
      if (result instanceof Promise) result = await result;
      totals[index]! += step.milliseconds?.() ?? performance.now() - start;
      if (rounds === 0) answers[index] = fingerprint(step.answer ? await step.answer() : (result as Answer));
    }
    rounds++;
  } while (performance.now() < end);
  // Collect now, or the collector's threads would run during the next contestant's turn.
  if (collect) gc!();
  return Object.fromEntries(
    timed.map(([name, step], index) => [
      name,
      { value: (totals[index]! * 1e6) / rounds / (step.elements ?? elements), answer: answers[index]! },
    ]),
  );
}

async function settledMemory(): Promise<{ heapUsed: number; external: number }> {
  // Dead array buffers are freed in the background, and a reading may count a page that was only just reserved.
  let [heapUsed, external] = [Infinity, Infinity];
  for (let pass = 0; pass < 4; pass++) {
    await setImmediate();
    gc!();
    const usage = process.memoryUsage();
    heapUsed = Math.min(heapUsed, usage.heapUsed);
    external = Math.min(external, usage.external);
  }
  return { heapUsed, external };
}

async function weighStep(step: MemoryStep, { elements, smoke }: Entrant): Promise<Sample[string]> {
  const usage = smoke ? process.memoryUsage : settledMemory;
  const before = await usage();
  const built = await step.build();
  const after = await usage();
  const count = step.elements ?? elements;
  const heap = Math.max(0, after.heapUsed - before.heapUsed) / count;
  const external = Math.max(0, after.external - before.external) / count;
  return { value: heap + external, heap, answer: fingerprint(step.answer(built)) };
}

async function serve(request: Request): Promise<unknown> {
  if (request.command === "load") return load(request);
  if (request.command === "unload") return entrants.delete(request.key);
  const entrant = entrants.get(request.key)!;
  if (request.command === "time") return time(entrant, request.milliseconds, request.collect);
  const sample: Sample = {};
  for (const [name, step] of entrant.weighed) sample[name] = await weighStep(step, entrant);
  return sample;
}

for await (const line of createInterface({ input: process.stdin })) {
  const reply = await serve(JSON.parse(line)).then(
    (value) => ({ value }),
    (error) => ({ error: error instanceof Error ? error.stack : String(error) }),
  );
  process.stdout.write(`${REPLY_MARK}${JSON.stringify(reply)}\n`);
}
// A contestant may have left threads running.
process.exit();
