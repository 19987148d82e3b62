import type { String2IntOpenHashMap } from "@fastutil-ts/strings";
import { intKeys, type Lookups, lookups } from "../data/keys.js";
import { fill, sumOfValues } from "../data/maps.js";
import { wordNetData } from "../data/wordnet.js";
import { benchmark, type Group, memory, type Steps } from "../harness/define.js";
import { hashVariants } from "../harness/hash-variants.js";

const SET_HIT_MISS = ["set", "hit", "miss"];
const PREFIX = "user:";

async function stringMapClass() {
  return (await import("@fastutil-ts/strings")).String2IntOpenHashMap;
}

/** The keys in one string. Each use cuts its key out anew, as a parser does, so no hash of it has been cached. */
interface Text {
  readonly text: string;
  readonly ends: Int32Array;
}

/** Seven digits of base 36 hold any int, so keys of every pattern have the same 12 characters. */
function keyOf(id: number): string {
  return PREFIX + (id >>> 0).toString(36).padStart(7, "0");
}

function textOf(ids: Int32Array): Text {
  const bytes = Buffer.alloc(ids.length * keyOf(0).length);
  let end = 0;
  const ends = ids.map((id) => {
    end += bytes.write(keyOf(id), end);
    return end;
  });
  return { text: bytes.toString("latin1"), ends };
}

function fillFrom<M extends Map<string, number>>(map: M, { text, ends }: Text): M {
  for (let i = 0, from = 0; i < ends.length; from = ends[i++]!) map.set(text.slice(from, ends[i]), i & 127);
  return map;
}

function sumFound(map: Map<string, number>, { text, ends }: Text): number {
  let sum = 0;
  for (let i = 0, from = 0; i < ends.length; from = ends[i++]!) sum += map.get(text.slice(from, ends[i])) ?? -1;
  return sum;
}

function setHitMiss(create: () => Map<string, number>, { keys, hits, misses }: Lookups<Text>): Steps {
  let map = create();
  return {
    set() {
      map = fillFrom(create(), keys);
      return map.size;
    },
    hit: () => sumFound(map, hits),
    miss: () => sumFound(map, misses),
    memory: memory({ build: () => fillFrom(create(), keys), answer: (built) => built.size }),
  };
}

async function inTableOrder(ids: Int32Array): Promise<Int32Array> {
  const map = fill(new (await stringMapClass())(), Array.from(ids, keyOf));
  return Int32Array.from(map.keys(), (key) => Number.parseInt(key.slice(PREFIX.length), 36));
}

const stringMap = benchmark({
  id: "string-map",
  size: 1_000_000,
  async input(context): Promise<Lookups<Text>> {
    const { keys, hits, misses } = await lookups<Int32Array>(context, intKeys, inTableOrder);
    return { keys: textOf(keys), hits: textOf(hits), misses: textOf(misses) };
  },
  expected: (_, { size }) => ({ set: size, hit: sumOfValues(size), miss: -size, memory: size }),
  contestants: {
    async ours(input) {
      const StringMap = await stringMapClass();
      return setHitMiss(() => new StringMap(), input);
    },
    Map: (input) => setHitMiss(() => new Map<string, number>(), input),
  },
});

function isLetter(code: number): boolean {
  return ((code | 0x20) - 0x61) >>> 0 < 26;
}

/** WordNet's data files, cut after `words` words. */
function wordNetText(words: number): Buffer {
  const bytes = wordNetData();
  let end = 1;
  for (let seen = 0; seen < words; end++) {
    if (end >= bytes.length) throw new RangeError(`WordNet has fewer than ${words} words`);
    if (isLetter(bytes[end - 1]!) && !isLetter(bytes[end]!)) seen++;
  }
  return bytes.subarray(0, end);
}

function countBytes(counts: String2IntOpenHashMap, bytes: Uint8Array): Map<string, number> {
  for (let i = 0; i < bytes.length; i++) {
    if (!isLetter(bytes[i]!)) continue;
    const from = i;
    while (isLetter(bytes[i]!)) i++;
    counts.addToUtf8(bytes, from, i, 1);
  }
  return counts;
}

function countText(counts: Map<string, number>, text: string): Map<string, number> {
  for (let i = 0; i < text.length; i++) {
    if (!isLetter(text.charCodeAt(i))) continue;
    const from = i;
    while (isLetter(text.charCodeAt(i))) i++;
    const word = text.slice(from, i);
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function counting(count: () => Map<string, number>): Steps {
  let counts = new Map<string, number>();
  return {
    count: {
      run() {
        counts = count();
      },
      answer: () => [...counts.keys()].sort().map((word) => counts.get(word)! * word.length),
    },
  };
}

const wordCount = benchmark({
  id: "word-count",
  size: 2_000_000,
  input: ({ size }) => wordNetText(size),
  contestants: {
    async ours(bytes) {
      const StringMap = await stringMapClass();
      return counting(() => countBytes(new StringMap(), bytes));
    },
    "decode and Map": (bytes) => counting(() => countText(new Map(), bytes.toString())),
  },
});

export default {
  topic: "String, object and linked maps",
  notes: `
\`String2IntOpenHashMap\` and \`Map\` get keys of 12 characters, each cut from a text just before it is used. The word count
takes the runs of letters in WordNet's data files: ours by \`addToUtf8\`, the peer by decoding the whole buffer once,
slicing, and \`get\` and \`set\`. Both times include finding the words.`,
  rows: [
    {
      id: "string-map",
      title: "String map, freshly made strings: set, hit, miss",
      benchmark: stringMap,
      steps: SET_HIT_MISS,
      peers: ["Map"],
      must: 1,
      aim: 2,
    },
    {
      id: "word-count",
      title: "Word count from UTF-8 bytes",
      benchmark: wordCount,
      steps: ["count"],
      peers: ["decode and Map"],
      must: 2.5,
      aim: 5,
    },
    {
      id: "string-map-memory",
      title: "String map memory, keys included",
      benchmark: stringMap,
      steps: ["memory"],
      peers: ["Map"],
      kind: "memory",
      must: 0.7,
      aim: 0.5,
      offHeap: true,
    },
    ...hashVariants(stringMap, { title: "String map", steps: SET_HIT_MISS, growth: false }),
  ],
} satisfies Group;
