import { fill, intLookups, intMapClass, sumOfValues } from "../data/maps.js";
import { benchmark, type Group, type Steps } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const SIZE = 1_000_000;
const JAVA = "Java fastutil";

function complements(keys: Int32Array): Int32Array {
  return keys.map((key) => ~key);
}

function mapToComplements<M extends Map<number, number>>(map: M, keys: Int32Array): M {
  for (let i = 0; i < keys.length; i++) map.set(keys[i]!, ~keys[i]!);
  return map;
}

const getMany = benchmark({
  id: "get-many",
  size: SIZE,
  input: intLookups,
  expected: ({ hits }) => ({ get: complements(hits) }),
  contestants: {
    async ours({ keys, hits }) {
      const map = mapToComplements(new (await intMapClass())(), keys);
      const out = new Int32Array(hits.length);
      return { get: () => map.getMany(hits, out) };
    },
    Map({ keys, hits }) {
      const map = mapToComplements(new Map<number, number>(), keys);
      const out = new Int32Array(hits.length);
      return {
        get() {
          for (let i = 0; i < hits.length; i++) out[i] = map.get(hits[i]!) ?? 0;
          return out;
        },
      };
    },
    [JAVA]: { toolchain: "java", program: "IntMapGetMany", arrays: ({ keys, hits }) => ({ keys, hits }) },
  },
});

/** Counts both arrays into a fresh map, and answers with the number of keys that were counted twice. */
function counting<M extends Map<number, number>>(
  create: () => M,
  count: (map: M, keys: Int32Array) => void,
  { keys, hits }: { keys: Int32Array; hits: Int32Array },
): Steps {
  let map = create();
  return {
    count: {
      elements: keys.length + hits.length,
      run() {
        map = create();
        count(map, keys);
        count(map, hits);
      },
      answer() {
        let twice = 0;
        map.forEach((times) => {
          if (times === 2) twice++;
        });
        return twice;
      },
    },
  };
}

const addTo = benchmark({
  id: "add-to",
  size: SIZE,
  input: intLookups,
  expected: (_, { size }) => ({ count: size }),
  contestants: {
    async ours(input) {
      const IntMap = await intMapClass();
      const count = (map: InstanceType<typeof IntMap>, keys: Int32Array): void => {
        for (let i = 0; i < keys.length; i++) map.addTo(keys[i]!, 1);
      };
      return counting(() => new IntMap(), count, input);
    },
    Map(input) {
      const count = (map: Map<number, number>, keys: Int32Array): void => {
        for (let i = 0; i < keys.length; i++) map.set(keys[i]!, (map.get(keys[i]!) ?? 0) + 1);
      };
      return counting(() => new Map<number, number>(), count, input);
    },
  },
});

function loops(map: Map<number, number>): Steps {
  return {
    forEach() {
      let sum = 0;
      map.forEach((value, key) => {
        sum = (sum + key + value) | 0;
      });
      return sum;
    },
    keys() {
      let sum = 0;
      for (const key of map.keys()) sum = (sum + key) | 0;
      return sum;
    },
    entries() {
      let sum = 0;
      for (const [key, value] of map) sum = (sum + key + value) | 0;
      return sum;
    },
  };
}

const iteration = benchmark({
  id: "map-loops",
  size: SIZE,
  input: async (context) => (await intLookups(context)).keys,
  expected(keys) {
    const sum = keys.reduce((total, key) => (total + key) | 0, 0);
    const withValues = (sum + sumOfValues(keys.length)) | 0;
    return { forEach: withValues, keys: sum, entries: withValues };
  },
  contestants: {
    ours: async (keys) => loops(fill(new (await intMapClass())(), keys)),
    Map: (keys) => loops(fill(new Map<number, number>(), keys)),
  },
});

const bulk = { title: "`getMany`", benchmark: getMany, steps: ["get"] };
const loop = { benchmark: iteration, peers: ["Map"], must: 0.9, aim: 1.5 };

export default {
  topic: "Hash maps",
  notes: `
Other work on an \`Int2IntOpenHashMap\`. \`getMany\` looks every key up into an array, which the peers do with a loop over
\`get\`. Counting meets each of 1M keys twice, so half the calls insert; \`Map\` takes a \`get\` and a \`set\`. The loops add up
what they visit.`,
  rows: [
    { id: "get-many", ...bulk, peers: ["Map"], must: 3.5, aim: 6 },
    { id: "get-many-java", ...bulk, peers: [JAVA], must: 0.9, aim: 2 },
    {
      id: "add-to",
      title: "Counting with `addTo`",
      benchmark: addTo,
      steps: ["count"],
      peers: ["Map"],
      must: 2.5,
      aim: 5,
    },
    { id: "map-loops-for-each", title: "`forEach`", steps: ["forEach"], ...loop, must: 0.8 },
    { id: "map-loops-keys", title: "`for…of` over keys", steps: ["keys"], ...loop },
    { id: "map-loops-entries", title: "`for…of` over entries", steps: ["entries"], ...loop },
    ...hashVariants(getMany, { title: "`getMany`", steps: ["get"] }),
    ...hashVariants(addTo, { title: "`addTo`", steps: ["count"] }),
    ...hashVariants(iteration, { title: "Loops", steps: ["forEach", "keys"] }),
  ],
} satisfies Group;
