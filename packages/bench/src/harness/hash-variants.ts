// The checks that every hash row gets: awkward keys, a busy process, and ten times the size.
import type { Benchmark, KeyPattern, Row, SetUp, Variant } from "./define.js";

/** No variant may be more than this many times slower than random keys. */
const MAX_SLOWDOWN = 2;

const PATTERNS = {
  sequential: "sequential keys",
  multiples: "multiples of 2^16",
  "table-order": "another table's order",
} as const satisfies Record<Exclude<KeyPattern, "random">, string>;
const BUSY = "after ten other classes";
const LARGE = "10 times the size";

/** Ten classes that share the runtime with whatever is being measured, and are not measured themselves. */
const OTHER_CLASSES = {
  ints: ["Int2DoubleOpenHashMap", "Int2ObjectOpenHashMap", "Int2LongOpenHashMap", "Int2ShortOpenHashMap"],
  longs: ["Long2FloatOpenHashMap", "Long2ObjectOpenHashMap", "Long2ShortOpenHashMap"],
  doubles: ["Double2FloatOpenHashMap", "Double2LongOpenHashMap", "Double2ReferenceOpenHashMap"],
};

/** Works each class until the engine has seen its shapes in all the code that classes share. */
async function useOtherClasses(): Promise<void> {
  for (const [packageName, classNames] of Object.entries(OTHER_CLASSES)) {
    const classes = (await import(`@fastutil-ts/${packageName}`)) as Record<string, new () => Map<unknown, unknown>>;
    for (const className of classNames) {
      const [key, value] = className.split("2").map((part) => (part.startsWith("Long") ? BigInt : Number));
      const map = new classes[className]!();
      for (let i = 0; i < 10_000; i++) map.set(key!(i), value!(i));
      for (let i = 0; i < 20_000; i++) map.get(key!(i));
      map.forEach((_, present) => void map.has(present));
      for (const present of [...map.keys()]) map.delete(present);
    }
  }
}

/** Which steps the variant rows compare, and what they are called. */
export interface HashVariantOptions {
  /** Starts each row's title, such as "Int map". */
  readonly title: string;
  readonly steps: readonly string[];
  /** A memory step, to report bytes per element at ten times the size. */
  readonly memory?: string;
  /** The key patterns that make sense for this key type; all by default. */
  readonly patterns?: readonly (keyof typeof PATTERNS)[];
  /** False leaves out ten times the size, for work that the size rows follow, or that has a row of its own at that size. */
  readonly growth?: boolean;
}

/**
 * Adds variants of the contestant "ours" to a benchmark, and returns the rows that compare them with it.
 * The benchmark's `input` must honour `pattern` and `size`, and it needs `expected`, as no peer shares these inputs.
 */
export function hashVariants<Input>(benchmark: Benchmark<Input>, options: HashVariantOptions): Row[] {
  const { title, steps, memory, patterns = ["sequential", "multiples", "table-order"], growth = true } = options;
  const setUp = benchmark.contestants.ours as SetUp<Input>;
  const row = (suffix: string, ours: string, variant: Variant<Input>): Row => {
    Object.assign(benchmark.contestants, { [ours]: variant });
    const id = `${benchmark.id}/${suffix}`;
    return { id, title: `${title}: ${ours}`, benchmark, steps, ours, peers: ["ours"], kind: "slowdown" };
  };
  const afterOthers: SetUp<Input> = async (input, context) => {
    await useOtherClasses();
    return setUp(input, context);
  };

  const limited = [
    ...patterns.map((pattern) => row(pattern, PATTERNS[pattern], { setUp, pattern })),
    row("other-classes", BUSY, { setUp: afterOthers }),
  ];
  const rows = limited.map((limit): Row => ({ ...limit, combine: "worst", must: MAX_SLOWDOWN }));
  if (!growth) return rows;
  const large = row("10x", LARGE, { setUp, scale: 10, brief: true });
  if (memory === undefined) return [...rows, large];
  return [
    ...rows,
    large,
    { ...large, id: `${large.id}-memory`, title: `${large.title}, memory`, steps: [memory], kind: "memory" },
  ];
}
