import { intKeys } from "../data/keys.js";
import { benchmark, type Group, type Steps } from "../harness/define.js";

/** The range of the numbers, over how many each set is given. */
const SPREAD = 8;

interface BitSet {
  add(value: number): unknown;
  has(value: number): boolean;
  forEach(callback: (value: number) => void): void;
}

function stepsOf<S extends BitSet>(
  [first, second]: Int32Array[],
  create: () => S,
  sizeOf: (set: S) => number,
  intersect: (a: S, b: S) => S,
): Steps {
  const filled = (values: Int32Array): S => {
    const set = create();
    for (let i = 0; i < values.length; i++) set.add(values[i]!);
    return set;
  };
  const [a, b] = [filled(first!), filled(second!)];
  let latest = a;
  const sizeAfter = (work: () => S) => ({
    run() {
      latest = work();
    },
    answer: () => sizeOf(latest),
  });
  const sum = new Int32Array(1);
  const addToSum = (value: number): void => {
    sum[0]! += value;
  };
  return {
    add: sizeAfter(() => filled(first!)),
    has() {
      let found = 0;
      for (let i = 0; i < second!.length; i++) if (a.has(second![i]!)) found++;
      return found;
    },
    intersect: sizeAfter(() => intersect(a, b)),
    loop() {
      sum[0] = 0;
      a.forEach(addToSum);
      return sum[0];
    },
  };
}

const bitSet = benchmark({
  id: "bit-set",
  size: 1_000_000,
  input({ size }) {
    const values = intKeys(2 * size).map((bits) => (bits >>> 0) % (SPREAD * size));
    return [values.slice(0, size), values.slice(size)];
  },
  contestants: {
    async ours(input) {
      const { IntBitSet } = await import("@fastutil-ts/ints");
      return stepsOf(
        input,
        () => new IntBitSet(),
        (set) => set.size,
        (a, b) => a.intersection(b),
      );
    },
    async typedfastbitset(input) {
      const { TypedFastBitSet } = await import("typedfastbitset");
      return stepsOf(
        input,
        () => new TypedFastBitSet(),
        (set) => set.size(),
        (a, b) => a.new_intersection(b) as typeof a,
      );
    },
  },
});

export default {
  topic: "Compact collections",
  notes: `\`IntBitSet\` takes 1M random numbers below ${SPREAD}M, looks up as many, intersects two such sets into a new one, and calls \`forEach\`.`,
  rows: [
    {
      id: "bit-set",
      title: "Bit set: add, has, intersect, loop",
      benchmark: bitSet,
      steps: ["add", "has", "intersect", "loop"],
      peers: ["typedfastbitset"],
      must: 0.9,
      aim: 1.3,
    },
  ],
} satisfies Group;
