import { doubleKeys, intKeys } from "../data/keys.js";
import { benchmark, type Group, type SetUp } from "../harness/define.js";

const SIZE = 1_000_000;
const TOP = 100;
const SET_THEN_SORT = "Set, then sort";
const HEAP = "flatqueue, bounded";

const unique = benchmark({
  id: "unique",
  size: SIZE,
  input({ size }) {
    const keys = intKeys(size);
    return keys.map((key) => keys[(key >>> 0) % size]!);
  },
  contestants: {
    async ours(values) {
      const { unique } = await import("@fastutil-ts/ints/arrays");
      return { unique: () => unique(values) };
    },
    [SET_THEN_SORT]: (values) => ({ unique: () => Int32Array.from(new Set(values)).sort() }),
  },
});

/** Times the choice of the median, in a copy that is made beforehand. */
function selecting(values: Float64Array, select: (a: Float64Array, k: number) => unknown) {
  const [work, k] = [values.slice(), values.length >> 1];
  return { before: () => work.set(values), run: () => select(work, k), answer: () => work[k]! };
}

const quickselect: SetUp<Float64Array> = async (values) => {
  const select = (await import("quickselect")).default as unknown as (a: Float64Array, k: number) => void;
  return {
    select: selecting(values, select),
    topK() {
      const copy = values.slice();
      select(copy, copy.length - TOP);
      return copy.slice(-TOP).sort().reverse();
    },
  };
};

const selection = benchmark({
  id: "selection",
  size: SIZE,
  input: ({ size }) => doubleKeys(size),
  contestants: {
    async ours(values) {
      const { select, topK } = await import("@fastutil-ts/doubles/arrays");
      return { select: selecting(values, select), topK: () => topK(values, TOP) };
    },
    quickselect,
    async [HEAP](values) {
      const { default: FlatQueue } = await import("flatqueue");
      return {
        topK() {
          const heap = new FlatQueue<number>();
          for (let i = 0; i < TOP; i++) heap.push(i, values[i]!);
          for (let i = TOP, least = heap.peekValue()!; i < values.length; i++) {
            if (values[i]! <= least) continue;
            heap.pop();
            heap.push(i, values[i]!);
            least = heap.peekValue()!;
          }
          return Float64Array.from({ length: TOP }, () => values[heap.pop()!]!).reverse();
        },
      };
    },
  },
});

export default {
  topic: "Sorting",
  notes: `
\`unique\` takes 1M ints, of which 63% are distinct. \`select\` finds the median of 1M doubles, and \`topK\` the ${TOP} largest, beside
quickselect on a copy and a heap that a value enters only if it beats the least.`,
  rows: [
    { id: "unique", title: "`unique`", benchmark: unique, steps: ["unique"], peers: [SET_THEN_SORT], must: 8, aim: 20 },
    {
      id: "select",
      title: "`select`",
      benchmark: selection,
      steps: ["select"],
      peers: ["quickselect"],
      must: 1.2,
      aim: 3,
    },
    {
      id: "top-k",
      title: "`topK`",
      benchmark: selection,
      steps: ["topK"],
      peers: ["quickselect", HEAP],
      must: 1.2,
      aim: 3,
    },
  ],
} satisfies Group;
