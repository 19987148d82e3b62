// What a file in rows/ is made of. A benchmark is what gets measured; a row is a ratio taken from it.

/** The sections of the benchmark page, in order. */
export const TOPICS = [
  "At every size",
  "Real programs",
  "Hash maps",
  "String, object and linked maps",
  "Lists",
  "Big structures",
  "Sorting",
  "Sorted maps",
  "Queues",
  "Compact collections",
  "Files",
  "Custom types",
  "Workers",
] as const;

/** How the keys of a hash benchmark are chosen. */
export type KeyPattern = "random" | "sequential" | "multiples" | "table-order";

/** What an input or a contestant is told about the run. */
export interface Context {
  readonly size: number;
  readonly pattern: KeyPattern;
  /** A scratch folder shared by the benchmark's contestants and removed afterwards. */
  readonly directory: string;
  readonly smoke: boolean;
}

/** What a step worked out. Arrays are compared element by element, whatever their class. */
export type Answer = number | bigint | string | boolean | ArrayLike<number> | ArrayLike<bigint>;

type Awaitable<T> = T | Promise<T>;

/** A step with work around it that is not timed. */
export interface TimedStep {
  before?(): unknown;
  /** The timed work. What it returns is the answer, unless `answer` is given. */
  run(): unknown;
  /** The time of the last run, for work that has a clock of its own. */
  milliseconds?(): number;
  answer?(): Awaitable<Answer>;
  /** What the time is divided by; the size by default. */
  readonly elements?: number;
}

/** A step that measures the bytes kept alive by what `build` returns. */
export interface MemoryStep<T = unknown> {
  build(): Awaitable<T>;
  answer(built: T): Answer;
  /** What the bytes are divided by; the size by default. */
  readonly elements?: number;
}

/** A round runs the timed steps in this order, so a step may use what an earlier one built. */
export type Steps = Readonly<Record<string, (() => Awaitable<Answer>) | TimedStep | MemoryStep>>;

/** Runs once in the contestant's process: imports what it needs and returns its steps. */
export type SetUp<Input> = (input: Input, context: Context) => Awaitable<Steps>;

/** A contestant whose input differs from the benchmark's. */
export interface Variant<Input> {
  readonly setUp: SetUp<Input>;
  /** Multiplies the size. */
  readonly scale?: number;
  readonly pattern?: KeyPattern;
  /** Takes fewer samples, and less warm-up: enough to show a trend, but not to judge a target. */
  readonly brief?: boolean;
}

/** A class in java/ or a program in cpp/, and the arrays it is handed. */
export interface ForeignContestant<Input> {
  readonly toolchain: "java" | "boost" | "highway";
  readonly program: string;
  arrays(input: Input): Readonly<Record<string, Int32Array | BigInt64Array | Float64Array>>;
}

export type Contestant<Input> = SetUp<Input> | Variant<Input> | ForeignContestant<Input>;

/** How long contestants warm up and how often they are timed. Times are in milliseconds. */
export interface Schedule {
  /** A sample repeats short rounds for this long, which drowns the clock's grain and a cold cache. */
  readonly sampleTime: number;
  /** Turns before the first sample; cut short after `warmUpTime`. */
  readonly warmUps: number;
  readonly warmUpTime: number;
  readonly maxSamples: number;
  /** A slow contestant stops at this many samples once they have taken `samplingTime`. */
  readonly minSamples: number;
  readonly samplingTime: number;
  /** A turn this long needs no warm-up and is a sample itself. Its contestant gives one fewer than `minSamples`. */
  readonly longTurn: number;
  /** Whether Node collects its garbage after each turn, outside the timing. */
  readonly collect: boolean;
}

/** One piece of work and everyone who does it. */
export interface Benchmark<Input> {
  readonly id: string;
  readonly size: number;
  /** The size under `--smoke`; at most 2,000 by default. */
  readonly smokeSize?: number;
  /** Reports the time of a whole step in place of the time per element. */
  readonly perCall?: boolean;
  /** Names the work of which this is one size. A contestant keeps its process from one size of a series to the next. */
  readonly series?: string;
  /** Takes too long for a whole run, so it is measured only when `--sizes` names its size. */
  readonly onRequest?: boolean;
  readonly schedule?: Partial<Schedule>;
  /** Whether it uses the classes of fastutil.config.json, which a baseline must then generate too. */
  readonly customTypes?: boolean;
  readonly nodeFlags?: readonly string[];
  /** Runs once before any contestant starts, to put files into the scratch folder. */
  prepare?(context: Context): unknown;
  /** Runs in each contestant's process, so it must be seeded. */
  input(context: Context): Awaitable<Input>;
  /** The right answer of each step. Without it, contestants with the same input must agree. */
  expected?(input: NoInfer<Input>, context: Context): Awaitable<Readonly<Record<string, Answer>>>;
  readonly contestants: Readonly<Record<string, Contestant<Input>>>;
}

// biome-ignore lint/suspicious/noExplicitAny: an input is both made and consumed, so no other type covers every benchmark.
export type AnyBenchmark = Benchmark<any>;

/** One line of a results table. */
export interface Row {
  readonly id: string;
  readonly title: string;
  /** With several, the row covers the steps of each. */
  readonly benchmark: AnyBenchmark | readonly AnyBenchmark[];
  readonly steps: readonly string[];
  /** The contestant being judged; "ours" by default. */
  readonly ours?: string;
  /** Each step is compared with the best of these. */
  readonly peers: readonly string[];
  /** "speed" (the default) is the peer's time over ours; "slowdown" and "memory" are ours over the peer's. */
  readonly kind?: "speed" | "slowdown" | "memory";
  /** How several steps become one ratio; the geometric mean by default. */
  readonly combine?: "geomean" | "worst";
  /** Leave out for a row that is only reported. */
  readonly must?: number;
  readonly aim?: number;
  /** For a memory row: Must also demands that next to nothing is on the JS heap. */
  readonly offHeap?: boolean;
  /** For a row of several sizes: the name of its line in the charts. Rows with the same name make one line. */
  readonly curve?: string;
  /** Puts a speed row into the README's chart under this short label: as a line if it has a `curve`, or else as a bar. */
  readonly headline?: string;
}

/** One step of one benchmark, as a row sees it. Times are in nanoseconds, memory in bytes. */
export interface Cell {
  readonly benchmark: AnyBenchmark;
  readonly step: string;
  readonly ours: number;
  readonly theirs: number;
  readonly peer: string;
  readonly ratio: number;
}

/** A measured row. */
export interface Outcome {
  readonly row: Row;
  readonly cells: readonly Cell[];
  readonly ours: number;
  readonly theirs: number;
  readonly peer: string;
  readonly ratio: number;
  /** The largest spread among the medians behind the ratio, as a fraction. */
  readonly spread: number;
  /** For a memory row, our bytes per element on the JS heap. */
  readonly heap: number | undefined;
  readonly verdict: "aim" | "must" | "missed" | "reported";
  /** The same row with another commit's packages in our place. */
  readonly baseline?: Outcome;
}

/** A picture for the group's section of the page, written to docs/charts/NAME.svg. */
export interface Chart {
  readonly name: string;
  /** Ids of the rows to draw; the chart is left out unless all were measured. */
  readonly rows: readonly string[];
  render(outcomes: readonly Outcome[]): string;
}

/** The default export of a file in rows/. */
export interface Group {
  readonly topic: (typeof TOPICS)[number];
  /** For the data file, and for the page if it shows the topic: what the rows do and how the peers are used. */
  readonly notes?: string;
  readonly rows: readonly Row[];
  readonly charts?: readonly Chart[];
}

/** Infers the input's type for the contestants. */
export function benchmark<Input>(definition: Benchmark<Input>): Benchmark<Input> {
  return definition;
}

/** Infers the built value's type for `answer`. */
export function memory<T>(step: MemoryStep<T>): MemoryStep<T> {
  return step;
}

/** The benchmarks that a row draws on. */
export function benchmarksOf(row: Row): readonly AnyBenchmark[] {
  return "id" in row.benchmark ? [row.benchmark] : row.benchmark;
}

/** Whether a row follows one piece of work through several sizes. */
export function isCurve(row: Row): boolean {
  return benchmarksOf(row)[0]!.series !== undefined;
}

/** The contestants that a row compares, the judged one first. */
export function contestantsOf(row: Row): [ours: string, ...peers: string[]] {
  return [row.ours ?? "ours", ...row.peers];
}
