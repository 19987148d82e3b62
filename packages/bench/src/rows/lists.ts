import { intKeys } from "../data/keys.js";
import { benchmark, type Group, memory, type SetUp, type Steps } from "../harness/define.js";

const STEP = "push, then sum";

interface Pushable {
  push(value: number): unknown;
}

function pushAll<L extends Pushable>(list: L, values: Int32Array): L {
  for (let i = 0; i < values.length; i++) list.push(values[i]!);
  return list;
}

function pushThenSum<L extends Pushable>(create: () => L, sum: (list: L) => number, values: Int32Array): Steps {
  // Keeping the last list alive keeps the engine from discarding the code compiled for its class.
  let list = create();
  return {
    [STEP]() {
      list = pushAll(create(), values);
      return sum(list);
    },
    memory: memory({ build: () => pushAll(create(), values), answer: sum }),
  };
}

const ours: SetUp<Int32Array> = async (values) => {
  const { IntArrayList } = await import("@fastutil-ts/ints");
  const sum = (list: InstanceType<typeof IntArrayList>): number => {
    let total = 0;
    for (let i = 0; i < list.size; i++) total = (total + list.get(i)) | 0;
    return total;
  };
  return pushThenSum(() => new IntArrayList(), sum, values);
};

const list = benchmark({
  id: "list",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  expected(values) {
    const sum = values.reduce((total, value) => (total + value) | 0, 0);
    return { [STEP]: sum, memory: sum };
  },
  contestants: {
    ours,
    Array(values) {
      const sum = (array: number[]): number => {
        let total = 0;
        for (let i = 0; i < array.length; i++) total = (total + array[i]!) | 0;
        return total;
      };
      return pushThenSum((): number[] => [], sum, values);
    },
    async "mnemonist Vector"(values) {
      const { Vector } = await import("mnemonist");
      const sum = (vector: InstanceType<typeof Vector>): number => {
        let total = 0;
        for (let i = 0; i < vector.length; i++) total = (total + vector.get(i)!) | 0;
        return total;
      };
      return pushThenSum(() => new Vector(Int32Array, 0), sum, values);
    },
  },
});

interface Queried {
  filter(test: (value: number) => boolean): { at(index: number): number | undefined };
  map(convert: (value: number) => number): number[];
  reduce(step: (sum: number, value: number) => number, initial: number): number;
}

function queries(list: Queried): Steps {
  return {
    filter: () => list.filter((value) => (value & 1) === 0).at(-1)!,
    reduce: () => list.reduce((sum, value) => (sum + value) | 0, 0),
    map: () => list.map((value) => value >> 2),
  };
}

const methods = benchmark({
  id: "list-methods",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    ours: async (values) => queries(new (await import("@fastutil-ts/ints")).IntArrayList(values)),
    Array: (values) => queries(pushAll<number[]>([], values)),
  },
});

const peers = ["Array", "mnemonist Vector"];

export default {
  topic: "Lists",
  notes: `
\`IntArrayList\` beside \`Array\` and mnemonist's \`Vector\` over an \`Int32Array\`: push 1M ints onto an empty list, then add them
up by index.
The list ratio varies widely between runs and engines: most of the time is page faults, which depend on whether the
allocator reuses freed memory.`,
  rows: [
    {
      id: "list",
      title: "Int list: push, then sum",
      benchmark: list,
      steps: [STEP],
      peers,
      must: 1.2,
      aim: 2,
    },
    {
      id: "list-methods",
      title: "Int list: `filter`, `reduce`, `map`",
      benchmark: methods,
      steps: ["filter", "reduce", "map"],
      peers: ["Array"],
      must: 0.8,
      aim: 1.5,
    },
    { id: "list-memory", title: "Int list memory", benchmark: list, steps: ["memory"], peers, kind: "memory" },
  ],
} satisfies Group;
