import { intKeys } from "../data/keys.js";
import { fill, intMapClass } from "../data/maps.js";
import { seededRandom } from "../data/random.js";
import { benchmark, type Context, type Group, type Steps } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const REQUESTS_PER_ENTRY = 10;
const PEERS = ["lru-cache", "mnemonist LRUCache", "mnemonist LRUMap"];

/** Even draws from twice as many keys as the cache holds, so that half of them hit. */
async function requests({ size, pattern }: Context): Promise<Int32Array> {
  let keys = intKeys(2 * size, pattern === "table-order" ? "random" : pattern);
  if (pattern === "table-order") keys = fill(new (await intMapClass())(), keys).keyArray();
  const random = seededRandom(3);
  const drawn = Int32Array.from({ length: REQUESTS_PER_ENTRY * size }, () => keys[Math.floor(random() * keys.length)]!);
  drawn.set(keys.subarray(0, size));
  return drawn;
}

/** A request hits unless `size` other keys have been asked for since the last one for its key. */
function expectedHits(keys: Int32Array, { size }: Context) {
  const lastUse = new Map<number, number>();
  let [hits, held, oldest] = [0, 0, 0];
  for (const [time, key] of keys.entries()) {
    if ((lastUse.get(key) ?? -1) >= oldest) hits++;
    else held++;
    lastUse.set(key, time);
    for (; held > size; oldest++) if (lastUse.get(keys[oldest]!) === oldest) held--;
  }
  return { serve: hits };
}

interface Cache {
  get(key: number): number | undefined;
  set(key: number, value: number): unknown;
}

function serve(keys: Int32Array, create: () => Cache): Steps {
  const run = (cache: Cache): number => {
    let hits = 0;
    for (let i = 0; i < keys.length; i++) {
      if (cache.get(keys[i]!) === undefined) cache.set(keys[i]!, i);
      else hits++;
    }
    return hits;
  };
  // A cache outlives garbage collections. Dropping the last one would make the engine discard the code for its class.
  let cache = create();
  const fresh = (): Cache => {
    cache = create();
    return cache;
  };
  return { serve: { run: () => run(fresh()), elements: keys.length } };
}

const lru = benchmark({
  id: "lru",
  size: 100_000,
  input: requests,
  expected: expectedHits,
  contestants: {
    async ours(keys, { size }) {
      const { Int2IntLinkedOpenHashMap } = await import("@fastutil-ts/ints");
      class Lru extends Int2IntLinkedOpenHashMap {
        override get(key: number): number | undefined {
          return this.getAndMoveToLast(key);
        }
      }
      return serve(keys, () => new Lru({ maxSize: size }));
    },
    async "lru-cache"(keys, { size }) {
      const { LRUCache } = await import("lru-cache");
      return serve(keys, () => new LRUCache<number, number>({ max: size }));
    },
    async "mnemonist LRUCache"(keys, { size }) {
      const { LRUCache } = await import("mnemonist");
      return serve(keys, () => new LRUCache<number, number>(Int32Array, Int32Array, size));
    },
    async "mnemonist LRUMap"(keys, { size }) {
      const { LRUMap } = await import("mnemonist");
      return serve(keys, () => new LRUMap<number, number>(Int32Array, Int32Array, size));
    },
  },
});

export default {
  topic: "String, object and linked maps",
  notes: `
The LRU caches start empty and serve a million requests, of which about half hit; a miss sets the key. Ours is
\`Int2IntLinkedOpenHashMap\` with \`maxSize\` and \`getAndMoveToLast\`. Both of mnemonist's are given typed arrays.`,
  rows: [
    {
      id: "lru",
      title: "LRU cache, int keys, 100k entries, half hits",
      benchmark: lru,
      steps: ["serve"],
      peers: PEERS,
      must: 2.5,
      aim: 5,
    },
    ...hashVariants(lru, { title: "LRU cache", steps: ["serve"] }),
  ],
} satisfies Group;
