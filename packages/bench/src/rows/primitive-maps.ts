import { doubleKeys, longKeys, lookups } from "../data/keys.js";
import { fill, intLookups, intMapClass, setHitMiss, setHitMissAnswers } from "../data/maps.js";
import { benchmark, type Group, type Row } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const SIZE = 1_000_000;
const JAVA = "Java fastutil";
const BOOST = "boost::unordered_flat_map";
const SET_HIT_MISS = ["set", "hit", "miss"];

async function longMapClass() {
  return (await import("@fastutil-ts/longs")).Long2IntOpenHashMap;
}

async function doubleMapClass() {
  return (await import("@fastutil-ts/doubles")).Double2IntOpenHashMap;
}

function intMapOfSize(id: string, size: number) {
  return benchmark({
    id,
    size,
    input: intLookups,
    expected: setHitMissAnswers,
    contestants: {
      async ours(input) {
        const IntMap = await intMapClass();
        return setHitMiss(() => new IntMap(), input);
      },
      Map: (input) => setHitMiss(() => new Map<number, number>(), input),
      [JAVA]: { toolchain: "java", program: "IntMap", arrays: (input) => ({ ...input }) },
      [BOOST]: { toolchain: "boost", program: "int-map", arrays: (input) => ({ ...input }) },
    },
  });
}

const intMap = intMapOfSize("int-map", SIZE);
const smallIntMap = intMapOfSize("int-map-10k", 10_000);

const longMap = benchmark({
  id: "long-map",
  size: SIZE,
  input: (context) =>
    lookups<BigInt64Array>(context, longKeys, async (keys) => fill(new (await longMapClass())(), keys).keyArray()),
  expected: setHitMissAnswers,
  contestants: {
    async ours(input) {
      const LongMap = await longMapClass();
      return setHitMiss(() => new LongMap(), input);
    },
    Map: (input) => setHitMiss(() => new Map<bigint, number>(), input),
  },
});

const doubleMap = benchmark({
  id: "double-map",
  size: SIZE,
  input: (context) =>
    lookups<Float64Array>(context, doubleKeys, async (keys) => fill(new (await doubleMapClass())(), keys).keyArray()),
  expected: setHitMissAnswers,
  contestants: {
    async ours(input) {
      const DoubleMap = await doubleMapClass();
      return setHitMiss(() => new DoubleMap(), input);
    },
    Map: (input) => setHitMiss(() => new Map<number, number>(), input),
  },
});

const speed = { steps: SET_HIT_MISS, peers: ["Map"] } satisfies Partial<Row>;
const bytes = { steps: ["memory"], peers: ["Map"], kind: "memory" } satisfies Partial<Row>;

export default {
  topic: "Hash maps",
  notes: `
\`Int2IntOpenHashMap\`, \`Long2IntOpenHashMap\` and \`Double2IntOpenHashMap\` run the same program as \`Map\`: set every key in an
empty map, get every key (hit), then get as many absent keys (miss). Keys come from typed arrays. Java fastutil gets the
same keys, on a JVM with default options, and so does Boost's table, compiled with \`-O3 -march=native\`.`,
  rows: [
    {
      id: "int-map",
      title: "Int map: set, hit, miss",
      benchmark: intMap,
      ...speed,
      must: 3.5,
      aim: 6,
    },
    {
      id: "int-map-java",
      title: "Int map: set, hit, miss",
      benchmark: intMap,
      ...speed,
      peers: [JAVA],
      must: 0.75,
      aim: 1.25,
    },
    { id: "int-map-boost", title: "Int map: set, hit, miss", benchmark: intMap, ...speed, peers: [BOOST], aim: 0.6 },
    { id: "int-map-10k", title: "Int map, 10k entries", benchmark: smallIntMap, ...speed, must: 1.2, aim: 2 },
    {
      id: "long-map",
      title: "Long map: set, hit, miss",
      benchmark: longMap,
      ...speed,
      must: 8,
      aim: 12,
    },
    {
      id: "double-map",
      title: "Double map: set, hit, miss",
      benchmark: doubleMap,
      ...speed,
      must: 5,
      aim: 8,
    },
    { id: "int-map-memory", title: "Int map memory", benchmark: intMap, ...bytes, aim: 0.45, offHeap: true },
    { id: "long-map-memory", title: "Long map memory", benchmark: longMap, ...bytes },
    { id: "double-map-memory", title: "Double map memory", benchmark: doubleMap, ...bytes },
    ...hashVariants(intMap, { title: "Int map", steps: SET_HIT_MISS, growth: false }),
    ...hashVariants(smallIntMap, { title: "Int map, 10k entries", steps: SET_HIT_MISS, growth: false }),
    ...hashVariants(longMap, { title: "Long map", steps: SET_HIT_MISS, memory: "memory" }),
    ...hashVariants(doubleMap, { title: "Double map", steps: SET_HIT_MISS, growth: false }),
  ],
} satisfies Group;
