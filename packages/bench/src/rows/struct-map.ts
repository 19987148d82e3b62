import { intKeys, lookups } from "../data/keys.js";
import { benchmark, type Group } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const STEPS = ["set", "hit", "miss"];

// Each 32-bit key stands for the point made of its two halves.
const xOf = (key: number): number => key >> 16;
const yOf = (key: number): number => key & 0xffff;

interface Grid {
  readonly size: number;
  setAt(x: number, y: number, value: number): unknown;
  getAt(x: number, y: number): number | undefined;
}

function fill<G extends Grid>(grid: G, keys: Int32Array): G {
  for (let i = 0; i < keys.length; i++) grid.setAt(xOf(keys[i]!), yOf(keys[i]!), i);
  return grid;
}

function sumOf(grid: Grid, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (grid.getAt(xOf(keys[i]!), yOf(keys[i]!)) ?? -1)) | 0;
  return sum;
}

function steps(create: () => Grid, { keys, hits, misses }: Record<"keys" | "hits" | "misses", Int32Array>) {
  let grid = create();
  return {
    set() {
      grid = fill(create(), keys);
      return grid.size;
    },
    hit: () => sumOf(grid, hits),
    miss: () => sumOf(grid, misses),
  };
}

class StringGrid extends Map<string, number> implements Grid {
  setAt(x: number, y: number, value: number): void {
    this.set(`${x},${y}`, value);
  }

  getAt(x: number, y: number): number | undefined {
    return this.get(`${x},${y}`);
  }
}

const loadOurs = async () => (await import("../collections/index.js")).Point2IntOpenHashMap;

const structMap = benchmark({
  id: "struct-map",
  size: 1_000_000,
  customTypes: true,
  input: (context) =>
    lookups(context, intKeys, async (keys) => {
      const grid = fill(new (await loadOurs())(), keys);
      return Int32Array.from(grid.keys(), ({ x, y }) => (x << 16) | y);
    }),
  expected: ({ keys: { length } }) => ({ set: length, hit: ((length * (length - 1)) / 2) | 0, miss: -length }),
  contestants: {
    async ours(input) {
      const PointMap = await loadOurs();
      return steps(() => new PointMap(), input);
    },
    'Map with "x,y" keys': (input) => steps(() => new StringGrid(), input),
  },
});

const title = "Struct-keyed map";

export default {
  topic: "Custom types",
  notes: "A generated `Point2IntOpenHashMap`, through `setAt` and `getAt`. The peer's time includes making its keys.",
  rows: [
    {
      id: "struct-map",
      title: `${title}: set, hit, miss`,
      benchmark: structMap,
      steps: STEPS,
      peers: ['Map with "x,y" keys'],
      must: 5,
      aim: 12,
    },
    ...hashVariants(structMap, { title, steps: STEPS }),
  ],
} satisfies Group;
