// One piece of work at every size: create a collection, fill it, read it, and keep the latest ones alive.
import { scramble, seededRandom } from "../data/random.js";
import { type Benchmark, type Context, memory, type Schedule, type SetUp, type Steps } from "../harness/define.js";

/** The timed step and the memory step of every size. */
export const WORK = "work";
export const BYTES = "memory";

export const LARGEST_SIZE = 4 ** 12;

/** How many collections stay alive, unless they would hold more than `ALIVE_ELEMENTS`. */
export const ALIVE = 1000;
export const ALIVE_ELEMENTS = 2 ** 20;

/** Keys come round again only after this many, which is more than a branch predictor learns. */
const POOL_ELEMENTS = 2 ** 16;
/** A round is at least this long, so that reading the clock costs nothing. */
const ROUND_ELEMENTS = 2 ** 12;
const WEIGHED_ELEMENTS = 2 ** 18;
const MAX_WEIGHED = 20_000;

/** Each process meets these sizes first, as a program would, so that no size gets code compiled for it alone. */
const MIXED_SIZES = [1, 3, 12, 40, 150, 700, 3000, 20_000];

/** Collecting garbage is much of what a small collection costs, so no collection is forced between samples. */
const STEADY = { collect: false, sampleTime: 35, warmUps: 3, maxSamples: 9 } satisfies Partial<Schedule>;
/** One round of a large size is long, and its code is warm already. */
const LARGE = { warmUps: 0, minSamples: 1, maxSamples: 5, samplingTime: 1000 } satisfies Partial<Schedule>;

/** Distinct keys, in blocks of `size`. Each collection takes the block after that of the last. */
export interface Blocks {
  readonly size: number;
  readonly keys: Int32Array;
  /** Each block in an order of its own. */
  readonly probes: Int32Array;
  /** The sum of each block, as an int. */
  readonly sums: Int32Array;
}

/** How one contestant does the work. It has a process of its own, so all that it calls sees one class. */
export interface Work<Collection> {
  create(): Collection;
  /** Is told, outside the timing, how many keys the blocks hold. */
  prepare?(count: number): void;
  /** Fills it with the block at `from`, and returns the sum of the keys found again. The block at `absent` misses. */
  use(collection: Collection, blocks: Blocks, from: number, absent: number): number;
}

/** Infers the collection's type for `use`. */
export function work<Collection>(definition: Work<Collection>): Work<unknown> {
  return definition;
}

/** The powers of 4 up to `LARGEST_SIZE`, and `more`, in order. */
export function sizesWith(more: readonly number[]): number[] {
  return [...new Set([...Array.from({ length: 13 }, (_, power) => 4 ** power), ...more])].sort((a, b) => a - b);
}

function coprime(a: number, b: number): boolean {
  return b === 0 ? a === 1 : coprime(b, a % b);
}

function blocksOf(size: number, elements: number, keyOf: (index: number) => number): Blocks {
  const sums = new Int32Array(Math.max(2, Math.ceil(elements / size)));
  const keys = new Int32Array(sums.length * size);
  const probes = new Int32Array(keys.length);
  const random = seededRandom(size);
  for (let block = 0; block < sums.length; block++) {
    // A random stride mixes the order as a shuffle does, which would take seconds at the largest sizes.
    let stride = Math.ceil(size * (0.2 + 0.6 * random()));
    while (!coprime(stride, size)) stride++;
    const from = block * size;
    for (let i = 0, at = Math.floor(size * random()); i < size; i++, at = (at + stride) % size) {
      keys[from + i] = keyOf(from + i);
      probes[from + i] = keyOf(from + at);
      sums[block]! += keys[from + i]!;
    }
  }
  return { size, keys, probes, sums };
}

/** Makes collections from one block after another, and keeps the latest. */
class Ring {
  readonly #work: Work<unknown>;
  readonly #blocks: Blocks;
  readonly #alive: unknown[];
  #made = 0;

  constructor(work: Work<unknown>, blocks: Blocks, length: number) {
    work.prepare?.(blocks.keys.length);
    this.#work = work;
    this.#blocks = blocks;
    this.#alive = new Array(length).fill(null);
  }

  /** Makes `count` collections, and returns how many gave the right sum. */
  make(count: number): number {
    const [work, blocks, alive] = [this.#work, this.#blocks, this.#alive];
    const { size, sums } = blocks;
    let block = this.#made % sums.length;
    let slot = this.#made % alive.length;
    let right = 0;
    for (let i = 0; i < count; i++) {
      const next = block + 1 === sums.length ? 0 : block + 1;
      const collection = work.create();
      if (work.use(collection, blocks, block * size, next * size) === sums[block]) right++;
      alive[slot] = collection;
      if (++slot === alive.length) slot = 0;
      block = next;
    }
    this.#made += count;
    return right;
  }

  /** Makes collections until the next one takes the last free place. */
  fill(): void {
    this.make(Math.max(0, this.#alive.length - 1 - this.#made));
  }
}

/** How many collections a round makes, how many stay alive, and how many are weighed. */
function countsOf({ size, smoke }: Context) {
  const holding = (elements: number, most: number): number => Math.min(smoke ? 2 : most, Math.ceil(elements / size));
  return {
    round: holding(ROUND_ELEMENTS, ROUND_ELEMENTS),
    alive: holding(ALIVE_ELEMENTS, ALIVE),
    weighed: holding(WEIGHED_ELEMENTS, MAX_WEIGHED),
  };
}

function stepsOf(work: Work<unknown>, blocks: Blocks, context: Context): Steps {
  const { round, alive, weighed } = countsOf(context);
  const [timed, kept] = [new Ring(work, blocks, alive), new Ring(work, blocks, weighed)];
  return {
    [WORK]: { before: () => timed.fill(), run: () => timed.make(round), elements: round * blocks.size },
    [BYTES]: memory({ build: () => kept.make(weighed), answer: (right) => right, elements: weighed * blocks.size }),
  };
}

function contestant(
  load: () => Work<unknown> | Promise<Work<unknown>>,
  keyOf: (index: number) => number,
): SetUp<Blocks> {
  let loaded: Work<unknown> | undefined;
  // These stay alive, or the engine would discard the code compiled for their class between two sizes.
  let mixed: Ring[] | undefined;
  return async (blocks, context) => {
    loaded ??= await load();
    if (mixed === undefined && !context.smoke) {
      mixed = MIXED_SIZES.map((size) => new Ring(loaded!, blocksOf(size, ROUND_ELEMENTS, keyOf), 1));
      for (let pass = 0; pass < 20; pass++) {
        for (const [index, ring] of mixed.entries()) ring.make(Math.ceil(500 / MIXED_SIZES[index]!));
      }
    }
    return stepsOf(loaded, blocks, context);
  };
}

interface CurveOptions {
  /** Makes the keys from 0, 1, 2 and so on; random ints by default. */
  keyOf?(index: number): number;
  /** A round at the largest size takes minutes, so that size is measured only on request. */
  readonly slow?: boolean;
}

/** Gives the benchmark of each size. */
export function curve(
  series: string,
  works: Readonly<Record<string, () => Work<unknown> | Promise<Work<unknown>>>>,
  { keyOf = (index) => scramble(index + 1), slow = false }: CurveOptions = {},
): (size: number) => Benchmark<Blocks> {
  const contestants = Object.fromEntries(Object.entries(works).map(([name, load]) => [name, contestant(load, keyOf)]));
  const benchmarks = new Map<number, Benchmark<Blocks>>();
  const define = (size: number): Benchmark<Blocks> => ({
    id: `${series}@${size}`,
    series,
    size,
    onRequest: slow && size === LARGEST_SIZE,
    schedule: size < ALIVE_ELEMENTS ? STEADY : LARGE,
    input: (context) => blocksOf(context.size, context.smoke ? 0 : POOL_ELEMENTS, keyOf),
    expected: (_, context) => ({ [WORK]: countsOf(context).round, [BYTES]: countsOf(context).weighed }),
    contestants,
  });
  return (size) => benchmarks.get(size) ?? benchmarks.set(size, define(size)).get(size)!;
}
