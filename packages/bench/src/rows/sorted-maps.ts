import { intKeys } from "../data/keys.js";
import { benchmark, type Group, type SetUp } from "../harness/define.js";
import { DRIVERS, forEachLibrary, PEERS, queriesOver, RANGE_LENGTH, stepsOf } from "../sorted/contestants.js";
import { nearSorted } from "fastutil-ts-bods/near-sorted";

const STEPS = ["set", "get", "range scan"] as const;

const tree = benchmark({
  id: "b-tree",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  contestants: forEachLibrary((driver, keys: Int32Array) =>
    stepsOf(driver, keys, queriesOver(keys, keys.length), STEPS),
  ),
});

function inserting(keysOf: (length: number) => Int32Array): SetUp<number> {
  return async (length) => {
    const driver = await DRIVERS.ours();
    const keys = keysOf(length);
    return { set: () => driver.build(keys) };
  };
}

const inserts = benchmark({
  id: "b-tree-inserts",
  size: 1_000_000,
  input: ({ size }) => size,
  expected: (size) => ({ set: size }),
  contestants: {
    ours: inserting((length) => nearSorted({ length, K: 5, L: 5 })),
    "our random inserts": inserting(intKeys),
  },
});

export default {
  topic: "Sorted maps",
  notes: `\`Int2IntBTreeMap\` beside sorted-btree's \`BTree\` and js-sdsl's \`OrderedMap\`, both with the comparator \`a - b\`. A
range scan reads the values of ${RANGE_LENGTH} entries from a random key on: through \`forEachInRange\`, through \`forRange\`, and
with an iterator from \`lowerBound\`. Its time is per entry visited.`,
  rows: [
    {
      id: "b-tree",
      title: "B-tree: set, get, range scan",
      benchmark: tree,
      steps: STEPS,
      peers: PEERS,
      must: 2.5,
      aim: 5,
    },
    {
      id: "b-tree-near-sorted",
      title: "B-tree: near-sorted inserts (K = 5%, L = 5%)",
      benchmark: inserts,
      steps: ["set"],
      peers: ["our random inserts"],
      must: 2.5,
      aim: 5,
    },
  ],
} satisfies Group;
