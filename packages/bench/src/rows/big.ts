import { intKeys } from "../data/keys.js";
import { benchmark, type Group, type SetUp } from "../harness/define.js";

function listSteps(name: "IntArrayList" | "IntBigArrayBigList"): SetUp<Int32Array> {
  return async (values) => {
    const List = (await import("@fastutil-ts/ints"))[name];
    let list = new List();
    return {
      push() {
        list = new List();
        for (let i = 0; i < values.length; i++) list.push(values[i]!);
        return list.size;
      },
      get() {
        let total = 0;
        for (let i = 0; i < list.size; i++) total = (total + list.get(i)) | 0;
        return total;
      },
    };
  };
}

function setSteps(name: "IntOpenHashSet" | "IntOpenHashBigSet"): SetUp<Int32Array> {
  return async (keys) => {
    const HashSet = (await import("@fastutil-ts/ints"))[name];
    let set = new HashSet();
    return {
      add() {
        set = new HashSet();
        for (let i = 0; i < keys.length; i++) set.add(keys[i]!);
        return set.size;
      },
      has() {
        let found = 0;
        for (let i = keys.length - 1; i >= 0; i--) found += +set.has(keys[i]!);
        return found;
      },
    };
  };
}

const list = benchmark({
  id: "big-list",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  expected: (values) => ({ push: values.length, get: values.reduce((total, value) => (total + value) | 0, 0) }),
  contestants: { ours: listSteps("IntBigArrayBigList"), IntArrayList: listSteps("IntArrayList") },
});

const set = benchmark({
  id: "big-set",
  size: 5_000_000,
  input: ({ size }) => intKeys(size),
  expected: ({ length }) => ({ add: length, has: length }),
  contestants: { ours: setSteps("IntOpenHashBigSet"), IntOpenHashSet: setSteps("IntOpenHashSet") },
});

export default {
  topic: "Big structures",
  notes: `
What having no limit costs, beside the ordinary class: a list of 1M ints, and a set of 5M, which has spread over its 256
tables by then.`,
  rows: [
    {
      id: "big-list",
      title: "Int big list: push, get",
      benchmark: list,
      steps: ["push", "get"],
      peers: ["IntArrayList"],
    },
    { id: "big-set", title: "Int big set: add, has", benchmark: set, steps: ["add", "has"], peers: ["IntOpenHashSet"] },
  ],
} satisfies Group;
