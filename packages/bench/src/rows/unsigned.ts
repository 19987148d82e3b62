import { intKeys, type Lookups, longKeys, lookups } from "../data/keys.js";
import { setHitMiss } from "../data/maps.js";
import { type Benchmark, benchmark, type Group, type Row, type SetUp } from "../harness/define.js";

type Keys = Int32Array | BigInt64Array;

/** What a package needs for the same bits as the other's. */
interface Side<K, A> {
  readonly View: new (buffer: ArrayBuffer) => A;
  readonly MapClass: new () => Map<K, number>;
  sort(a: A): unknown;
}

function contestant<K, A extends ArrayLike<K> & { set(values: A): void }>(
  load: () => Promise<Side<K, A>>,
): SetUp<Lookups<Keys>> {
  return async (input) => {
    const { View, MapClass, sort } = await load();
    const viewOf = (keys: Keys): A => new View(keys.slice().buffer);
    const [keys, hits, misses, work] = [input.keys, input.hits, input.misses, input.keys].map(viewOf) as [A, A, A, A];
    const isSorted = (): boolean => Array.prototype.every.call(work, (key, i) => i === 0 || work[i - 1]! < key);
    return {
      ...setHitMiss(() => new MapClass(), { keys, hits, misses }),
      sort: { before: () => work.set(keys), run: () => sort(work), answer: isSorted },
    };
  };
}

const uint = benchmark({
  id: "uint",
  size: 1_000_000,
  input: (context): Promise<Lookups<Keys>> => lookups<Int32Array>(context, intKeys, async (keys) => keys),
  contestants: {
    ours: contestant(async () => {
      const { Uint2IntOpenHashMap, UintArrays } = await import("@fastutil-ts/uints");
      return { View: Uint32Array, MapClass: Uint2IntOpenHashMap, sort: UintArrays.sort };
    }),
    Int: contestant(async () => {
      const { Int2IntOpenHashMap, IntArrays } = await import("@fastutil-ts/ints");
      return { View: Int32Array, MapClass: Int2IntOpenHashMap, sort: IntArrays.sort };
    }),
  },
});

const ulong = benchmark({
  id: "ulong",
  size: 1_000_000,
  input: (context): Promise<Lookups<Keys>> => lookups<BigInt64Array>(context, longKeys, async (keys) => keys),
  contestants: {
    ours: contestant(async () => {
      const { Ulong2IntOpenHashMap, UlongArrays } = await import("@fastutil-ts/ulongs");
      return { View: BigUint64Array, MapClass: Ulong2IntOpenHashMap, sort: UlongArrays.sort };
    }),
    Long: contestant(async () => {
      const { Long2IntOpenHashMap, LongArrays } = await import("@fastutil-ts/longs");
      return { View: BigInt64Array, MapClass: Long2IntOpenHashMap, sort: LongArrays.sort };
    }),
  },
});

function rowsOf(name: string, peer: string, work: Benchmark<Lookups<Keys>>): Row[] {
  const row = { benchmark: work, peers: [peer], must: 0.9, aim: 1 };
  return [
    { id: `${work.id}-map`, title: `${name} map: set, hit, miss`, steps: ["set", "hit", "miss"], ...row },
    { id: `${work.id}-sort`, title: `${name} sort`, steps: ["sort"], ...row },
  ];
}

export default {
  topic: "Hash maps",
  notes: "The unsigned types beside our own signed ones, on the same random bits.",
  rows: [...rowsOf("Uint", "Int", uint), ...rowsOf("Ulong", "Long", ulong)],
} satisfies Group;
