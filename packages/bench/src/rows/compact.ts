import { intKeys } from "../data/keys.js";
import { benchmark, type Group, memory, type Row, type Steps } from "../harness/define.js";

const SIZES = [1, 4, 8];
const CREATE = SIZES.map((size) => `create ${size}`);
const MEMORY = SIZES.map((size) => `memory ${size}`);

interface Small {
  has(key: number): boolean;
}

/** Makes a collection for each key, of it and the keys that follow. `make` sees one class, and is inlined. */
function smallSteps(keys: Int32Array, make: (from: number, to: number) => Small): Steps {
  const count = keys.length - Math.max(...SIZES);
  // The latest collections stay alive, so that the engine cannot leave out their allocation.
  const recent = new Array<Small>(1024);
  const create = (size: number): number => {
    let found = 0;
    for (let i = 0; i < count; i++) {
      const made = make(i, i + size);
      recent[i & 1023] = made;
      found += Number(made.has(keys[i + (i & 7)]!));
    }
    return found;
  };
  const weigh = (size: number) =>
    memory({
      build: () => Array.from({ length: count }, (_, i) => make(i, i + size)),
      answer: (all) => all.filter((made, i) => made.has(keys[i + (i & 7)]!)).length,
    });
  return Object.fromEntries([
    ...SIZES.map((size, i) => [CREATE[i], () => create(size)]),
    ...SIZES.map((size, i) => [MEMORY[i], weigh(size)]),
  ]);
}

function mapSteps(keys: Int32Array, create: () => Map<number, number>): Steps {
  return smallSteps(keys, (from, to) => {
    const map = create();
    for (let i = from; i < to; i++) map.set(keys[i]!, i);
    return map;
  });
}

function setSteps(keys: Int32Array, create: () => Set<number>): Steps {
  return smallSteps(keys, (from, to) => {
    const set = create();
    for (let i = from; i < to; i++) set.add(keys[i]!);
    return set;
  });
}

const arrayMap = benchmark({
  id: "array-map",
  size: 100_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    async ours(keys) {
      const { Int2IntArrayMap } = await import("@fastutil-ts/ints");
      return mapSteps(keys, () => new Int2IntArrayMap());
    },
    Map: (keys) => mapSteps(keys, () => new Map()),
  },
});

const arraySet = benchmark({
  id: "array-set",
  size: 100_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    async ours(keys) {
      const { IntArraySet } = await import("@fastutil-ts/ints");
      return setSteps(keys, () => new IntArraySet());
    },
    Set: (keys) => setSteps(keys, () => new Set()),
  },
});

function rowsOf(title: string, small: typeof arrayMap, peer: string): Row[] {
  const shared = { benchmark: small, peers: [peer], combine: "worst", must: 1 } as const;
  return [
    { ...shared, id: small.id, title: `${title}: create, fill and look up once`, steps: CREATE },
    { ...shared, id: `${small.id}-memory`, title: `${title} memory`, steps: MEMORY, kind: "memory" },
  ];
}

export default {
  topic: "Compact collections",
  notes: `
\`Int2IntArrayMap\` and \`IntArraySet\` beside \`Map\` and \`Set\`: 100,000 collections of 1, 4 and 8 entries. Figures are for a
whole collection, and each row shows the worst of the three sizes.`,
  rows: [...rowsOf("Array map", arrayMap, "Map"), ...rowsOf("Array set", arraySet, "Set")],
} satisfies Group;
