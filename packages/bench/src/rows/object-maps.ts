import { intKeys, type Lookups, lookups } from "../data/keys.js";
import { fill, setHitMiss, setHitMissAnswers } from "../data/maps.js";
import { benchmark, type Context, type Group, type KeyPattern, type Row } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const SIZE = 1_000_000;
const SET_HIT_MISS = ["set", "hit", "miss"];
const THING = "@thi.ng/associative";

/** A key that is equal by value. Its hash code is its id, so the key patterns reach the table. */
class Account {
  constructor(
    readonly id: number,
    readonly region: number,
  ) {}

  hashCode(): number {
    return this.id;
  }

  equals(other: Account): boolean {
    return this.id === other.id && this.region === other.region;
  }
}

function accounts(count: number, pattern: KeyPattern): Account[] {
  return Array.from(intKeys(count, pattern), (id) => new Account(id, id & 7));
}

function plainObjects(count: number): object[] {
  return Array.from({ length: count }, (_, id) => ({ id }));
}

async function objectMapClass() {
  return (await import("@fastutil-ts/objects")).Object2IntOpenHashMap;
}

async function referenceMapClass() {
  return (await import("@fastutil-ts/references")).Reference2IntOpenHashMap;
}

async function accountLookups(context: Context): Promise<Lookups<Account[]>> {
  const inTableOrder = async (keys: Account[]) => fill(new (await objectMapClass())<Account>(), keys).keyArray();
  const input = await lookups<Account[]>(context, accounts, inTableOrder);
  // Equal keys, but not the same objects.
  const copy = ({ id, region }: Account): Account => new Account(id, region);
  return { keys: input.keys, hits: input.hits.map(copy), misses: input.misses.map(copy) };
}

const objectMap = benchmark({
  id: "object-map",
  size: SIZE,
  input: accountLookups,
  expected: setHitMissAnswers,
  contestants: {
    async ours(input) {
      const ObjectMap = await objectMapClass();
      return setHitMiss(() => new ObjectMap<Account>(), input);
    },
    async [THING](input) {
      const { HashMap } = await import("@thi.ng/associative");
      const options = { hash: (key: Account) => key.hashCode(), equiv: (a: Account, b: Account) => a.equals(b) };
      return setHitMiss(() => new HashMap<Account, number>(null, options), input);
    },
  },
});

function referenceMapOfSize(id: string, size: number) {
  return benchmark({
    id,
    size,
    input: (context) =>
      lookups<object[]>(context, plainObjects, async (keys) =>
        fill(new (await referenceMapClass())<object>(), keys).keyArray(),
      ),
    expected: setHitMissAnswers,
    contestants: {
      async ours(input) {
        const ReferenceMap = await referenceMapClass();
        return setHitMiss(() => new ReferenceMap<object>(), input);
      },
      Map: (input) => setHitMiss(() => new Map<object, number>(), input),
    },
  });
}

const referenceMap = referenceMapOfSize("reference-map", SIZE);
const largeReferenceMap = referenceMapOfSize("reference-map-10m", 10 * SIZE);

const besideMap = { steps: SET_HIT_MISS, peers: ["Map"], must: 0.8, aim: 1 } satisfies Partial<Row>;

export default {
  topic: "String, object and linked maps",
  notes: `
\`Object2IntOpenHashMap\` is looked up with keys that are equal to the stored ones but not the same objects; the \`HashMap\` of
${THING} is given the keys' own \`hashCode\` and \`equals\`. \`Reference2IntOpenHashMap\` has plain objects as keys. It
is a chain of built-in maps, so it aims to cost nothing, not to win.`,
  rows: [
    {
      id: "object-map",
      title: "Object map, keys equal by value: set, hit, miss",
      benchmark: objectMap,
      steps: SET_HIT_MISS,
      peers: [THING],
      must: 1.5,
      aim: 3,
    },
    { id: "reference-map", title: "Reference map: set, hit, miss", benchmark: referenceMap, ...besideMap },
    { id: "reference-map-10m", title: "Reference map, 10M entries", benchmark: largeReferenceMap, ...besideMap },
    ...hashVariants(objectMap, { title: "Object map", steps: SET_HIT_MISS, memory: "memory" }),
    ...hashVariants(referenceMap, {
      title: "Reference map",
      steps: SET_HIT_MISS,
      patterns: ["table-order"],
      growth: false,
    }),
  ],
} satisfies Group;
