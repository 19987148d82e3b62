import { intKeys } from "../data/keys.js";
import { benchmark, type Group, memory, type Steps } from "../harness/define.js";

const PEER = "Map of arrays";

interface Pairs {
  /** The distinct keys. */
  readonly keys: Int32Array;
  /** The key of each pair, in random order. Its value is its index. */
  readonly sources: Int32Array;
}

function buildThenRead<M>(build: () => M, read: (multimap: M) => number): Steps {
  return { "build and read": () => read(build()), memory: memory({ build, answer: read }) };
}

const multimap = benchmark({
  id: "multimap",
  size: 5_000_000,
  input({ size }): Pairs {
    const keys = intKeys(size / 5);
    return { keys, sources: intKeys(size).map((bits) => keys[(bits >>> 0) % keys.length]!) };
  },
  expected(_, { size }) {
    const sum = ((size * (size - 1)) / 2) | 0;
    return { "build and read": sum, memory: sum };
  },
  contestants: {
    async ours({ keys, sources }) {
      const { Int2IntMultimap } = await import("@fastutil-ts/ints");
      const sum = new Int32Array(1);
      const addToSum = (value: number): void => {
        sum[0]! += value;
      };
      return buildThenRead(
        () => {
          const built = new Int2IntMultimap();
          for (let i = 0; i < sources.length; i++) built.add(sources[i]!, i);
          return built;
        },
        (built) => {
          sum[0] = 0;
          for (let i = 0; i < keys.length; i++) built.forEachOf(keys[i]!, addToSum);
          return sum[0];
        },
      );
    },
    [PEER]: ({ keys, sources }) =>
      buildThenRead(
        () => {
          const built = new Map<number, number[]>();
          for (let i = 0; i < sources.length; i++) {
            const values = built.get(sources[i]!);
            if (values === undefined) built.set(sources[i]!, [i]);
            else values.push(i);
          }
          return built;
        },
        (built) => {
          let sum = 0;
          for (let i = 0; i < keys.length; i++) {
            const values = built.get(keys[i]!);
            for (let j = 0; values !== undefined && j < values.length; j++) sum = (sum + values[j]!) | 0;
          }
          return sum;
        },
      ),
  },
});

const row = { benchmark: multimap, peers: [PEER] };

export default {
  topic: "Hash maps",
  notes:
    "`Int2IntMultimap` is given 5M pairs over 1M keys, one at a time in random order, and then reads the values of each key.",
  rows: [
    { id: "multimap", title: "Multimap: build and read", steps: ["build and read"], ...row, must: 2.5, aim: 5 },
    {
      id: "multimap-memory",
      title: "Multimap memory",
      steps: ["memory"],
      kind: "memory",
      ...row,
      must: 0.35,
      aim: 0.2,
    },
  ],
} satisfies Group;
