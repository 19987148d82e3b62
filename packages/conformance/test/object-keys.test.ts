import {
  Int2IntLinkedOpenHashMap,
  Int2IntOpenHashMap,
  IntArrayFIFOQueue,
  IntArrayList,
  IntHeapPriorityQueue,
  IntOpenHashSet,
} from "@fastutil-ts/ints";
import {
  ARRAY_CONTENT_STRATEGY,
  IGNORE_CASE_STRATEGY,
  Object2IntLinkedOpenCustomHashMap,
  Object2IntLinkedOpenHashMap,
  Object2IntOpenHashMap,
  Object2ObjectOpenHashMap,
  ObjectArrayList,
  ObjectOpenCustomHashSet,
  ObjectOpenHashSet,
} from "@fastutil-ts/objects";
import { BinIO, FastByteArrayOutputStream } from "@fastutil-ts/objects/io";
import { Reference2IntLinkedOpenHashMap, Reference2IntOpenHashMap } from "@fastutil-ts/references";
import { StringOpenHashSet } from "@fastutil-ts/strings";
import { describe, expect, test, vi } from "vitest";
import { assertShortChains, checkEntryTable } from "../src/entry-table.js";
import { ordinaryContents } from "../src/fixtures.js";
import { tableOf } from "../src/probes.js";
import { loadSubjects } from "../src/subjects.js";
import { ValueKey } from "../src/types.js";
import * as tiny from "../variants/tiny/dist/index.js";
import { CAN_STORE_OBJECTS } from "./support/snapshots.js";

const range = (length) => Array.from({ length }, (_, index) => index);

/** 4096 strings with one Java hash code. */
const colliding = range(4096).map((bits) =>
  range(12).reduce((text, bit) => text + ((bits >> bit) & 1 ? "Aa" : "BB"), ""),
);

describe("Object keys", () => {
  test("our own collections are keys by value", () => {
    const map = new Object2IntOpenHashMap().set(IntArrayList.of(1, 2), 1).set(IntOpenHashSet.of(1, 2), 2);
    const keys = [IntArrayList.of(1, 2), IntOpenHashSet.of(2, 1), IntArrayList.of(2, 1), [1, 2]];
    expect(keys.map((key) => map.get(key))).toEqual([1, 2, undefined, undefined]);
  });

  test.each(
    Object.entries({
      Object2IntOpenHashMap,
      Object2IntLinkedOpenHashMap,
      Reference2IntOpenHashMap,
      Reference2IntLinkedOpenHashMap,
    }),
  )("%s neither changes a plain object nor puts it into a WeakMap", (_, Class) => {
    const keys = range(100).map(() => ({}));
    const weakSet = vi.spyOn(WeakMap.prototype, "set");
    const map = Class.fromArrays(keys, range(100));
    for (const key of keys.slice(50)) map.delete(key);
    const calls = weakSet.mock.calls.length;
    weakSet.mockRestore();
    expect(calls).toBe(0);
    expect(keys.flatMap(Reflect.ownKeys)).toEqual([]);
    expect([...map.getMany(keys.slice(0, 50))]).toEqual(range(50));
  });

  test.each([
    ["strings with one hash code", colliding],
    ["long strings of one length", range(1500).map((index) => `${index}`.padStart(16_400))],
    ["bigints with the same low word", range(4096).map((index) => BigInt(index) << 64n)],
    [
      "hash codes that are fractions",
      range(4096).map((index) => ({ hashCode: () => index / 4096, equals: () => false })),
    ],
  ])("%s make no long chain", (_, keys) => {
    const set = new ObjectOpenHashSet(keys);
    expect(set.size).toBe(keys.length);
    expect(tableOf(set).identities).toBeUndefined();
    assertShortChains(set);
  });

  test.each(["equals", "hashCode"])("a key whose %s throws changes nothing", (method) => {
    const map = Object2IntOpenHashMap.fromArrays([new ValueKey(0), "a"], [1, 2]);
    const failure = new Error("from the key");
    const bad = { equals: () => false, hashCode: () => 0 };
    bad[method] = () => {
      throw failure;
    };
    expect(() => map.set(bad, 3)).toThrow(failure);
    expect(() => map.addToMany(["a", ...range(40), {}, bad])).toThrow(failure);
    expect([...map]).toEqual([
      [new ValueKey(0), 1],
      ["a", 2],
    ]);
    checkEntryTable(map);
  });

  test("an equals that empties and refills the map leaves it sound", () => {
    const map = new Object2ObjectOpenHashMap([[new ValueKey(0), "old"]]);
    const meddler = { hashCode: () => 0, equals: () => map.clear() ?? Boolean(map.setMany(range(50), range(50))) };
    map.set(meddler, "new");
    expect([map.size, map.get(0), map.get(meddler), map.has(new ValueKey(0))]).toEqual([51, 0, "new", false]);
    checkEntryTable(map);
  });

  test("a key that was changed while held is lost to look-ups, and harms no other", () => {
    const lists = range(100).map((index) => IntArrayList.of(index));
    const set = new ObjectOpenHashSet(lists);
    lists[99].push(1);
    set.removeAll(lists.slice(0, 90));
    expect(lists.slice(90).map((list) => set.has(list))).toEqual([...Array(9).fill(true), false]);
    expect(new Set(set)).toEqual(new Set(lists.slice(90)));
  });

  test("undefined starts a loop only where it is a key", () => {
    const map = Object2IntLinkedOpenHashMap.fromArrays(["a", undefined, "b"], [1, 2, 3]);
    const valuesOf = (entries) => Array.from(entries, ([, value]) => value);
    expect([map.entries({ from: undefined }), map.listIterator(undefined), map.listIterator()].map(valuesOf)).toEqual([
      [2, 3],
      [3],
      [1, 2, 3],
    ]);
    map.delete(undefined);
    expect(valuesOf(map.entries({ from: undefined }))).toEqual([1, 3]);
  });
});

const subjects = await loadSubjects();

describe("our own collections as keys", () => {
  const bitsOf = (bits) => range(12).filter((bit) => (bits >> bit) & 1);
  const pairOf = (index) => [index, -31 * index];

  test.each(
    Object.entries({
      sets: (index) => new IntOpenHashSet(bitsOf(index)),
      "sets of strings": (index) => StringOpenHashSet.of(colliding[index]),
      "key sets": (index) => Int2IntOpenHashMap.fromArrays(bitsOf(index), bitsOf(index)).keySet(),
      maps: (index) => new Int2IntOpenHashMap([[index, index]]),
      lists: (index) => new IntArrayList(pairOf(index)),
      "read-only lists": (index) => new IntArrayList(pairOf(index)).asReadonly(),
      queues: (index) => new IntArrayFIFOQueue(pairOf(index)),
      heaps: (index) => new IntHeapPriorityQueue(bitsOf(index)),
      "nested ones": (index) =>
        ObjectArrayList.of(new Object2ObjectOpenHashMap([["a", new IntOpenHashSet(bitsOf(index))]])),
    }),
  )("%s with few hash codes between them make no long chain", (_, keyOf) => {
    const keys = range(4096).map(keyOf);
    expect(new Set(keys.map((key) => key.hashCode())).size).toBeLessThan(100);
    const set = new ObjectOpenHashSet(keys);
    assertShortChains(set);
    expect([set.size, set.containsAll(range(4096).map(keyOf))]).toEqual([4096, true]);
    assertShortChains(new ObjectOpenCustomHashSet(keys, { strategy: ARRAY_CONTENT_STRATEGY }));
  });

  test("are found through an equal one of any class, in any order, and through a view", () => {
    const keys = new Map();
    const missed = subjects.filter((subject) => {
      const { family, key, value } = subject;
      if (family.options || family.keyType || subject.variant) return false;
      const contents = ordinaryContents(subject, 20);
      const real = subject.create(family.kind === "list" ? contents : contents.toReversed());
      const signature = `${family.kind} ${key.name} ${value.name}`;
      if (!keys.has(signature)) keys.set(signature, ObjectOpenHashSet.of(subject.create(contents)));
      return !keys.get(signature).containsAll([real, real.asReadonly()]);
    });
    expect(missed.map(({ name }) => name)).toEqual([]);
  });

  test("are equal as a subclass says, at any depth", () => {
    class Plain extends IntOpenHashSet {}
    class BySum extends IntOpenHashSet {
      equals(other) {
        return other.hashCode() === this.hashCode();
      }
    }
    class BySize extends BySum {
      hashCode() {
        return this.size;
      }
    }
    class OwnCode extends IntOpenHashSet {
      hashCode() {
        return super.hashCode();
      }
    }
    for (const wrap of [(key) => key, (key) => key.asReadonly(), (key) => ObjectArrayList.of(key)]) {
      const finds = (held, sought) => ObjectOpenHashSet.of(wrap(held)).has(wrap(sought));
      expect(finds(new Plain([1, 4]), IntOpenHashSet.of(4, 1))).toBe(true);
      expect(finds(new OwnCode([1, 4]), IntOpenHashSet.of(4, 1))).toBe(true);
      expect(finds(new BySum([1, 4]), new BySum([2, 3]))).toBe(true);
      expect(finds(new BySize([1, 4]), new BySize([8, 9]))).toBe(true);
    }
  });
});

describe("a chain of built-in maps, each with a cap of 8", () => {
  test("never gives one of them more than the engine is sure to take", () => {
    const map = new tiny.Reference2IntOpenHashMap();
    const sizes = () => {
      const all = [];
      for (let shard = tableOf(map).entries; shard; shard = shard.next) all.push(shard.map.size);
      return all;
    };
    for (const key of range(20)) map.set(key, key);
    expect(sizes()).toEqual([8, 8, 4]);
    // A deleted entry keeps its room until half of the table is such.
    for (const key of range(3)) map.delete(key);
    map.set("a", 0);
    expect(sizes()).toEqual([5, 8, 5]);
    for (const key of range(6)) map.delete(key);
    for (const key of "bcd") map.set(key, 0);
    expect(sizes()).toEqual([4, 8, 6]);
    for (const key of range(1000)) map.set(key + 100, 0).delete(key + 99);
    expect(sizes()).toEqual([4, 8, 6, 1]);
  });
});

describe("the ready strategies", () => {
  const groupsOf = (strategy, groups) => {
    const set = new ObjectOpenCustomHashSet({ strategy });
    for (const group of groups) for (const key of group) expect(set.addOrGet(key)).toBe(group[0]);
    // A set compares only what has the same hash, so inequality needs a test of its own.
    for (const [a] of groups) for (const [b] of groups) expect(strategy.equals(a, b)).toBe(a === b);
  };

  test("arrays are equal by content", () => {
    const object = {};
    groupsOf(ARRAY_CONTENT_STRATEGY, [
      [[], new Uint8Array(0)],
      [[1, 2], Int32Array.of(1, 2), Buffer.from([1, 2]), Float64Array.of(1, 2)],
      [[2, 1]],
      [["1", "2"], "1 2".split(" ")],
      [[1n, 2n], BigInt64Array.of(1n, 2n)],
      [[0, NaN], Float32Array.of(-0, NaN)],
      [
        [[1], 2],
        [Int8Array.of(1), 2],
      ],
      [[1, [2]]],
      [
        [object, new ValueKey(1)],
        [object, new ValueKey(1)],
      ],
      [[{}, new ValueKey(1)]],
      [[undefined], Array(1)],
      [null],
      ["12"],
    ]);
  });

  test("strings are equal whatever their case", () => {
    groupsOf(IGNORE_CASE_STRATEGY, [
      ["Content-Type", "content-type", "CONTENT-TYPE"],
      ["Straße", "STRASSE", "STRAẞE"],
      ["ΟΔΟΣ", "οδος", "οδοσ"],
      ["k", "K", "\u212a"],
      ["𐐀", "𐐨"],
      ["é", "É"],
      ["e"],
      ["\ud800"],
      [""],
      [null],
      ["NULL"],
    ]);
  });

  test.each([
    [
      IGNORE_CASE_STRATEGY,
      range(4096).map((bits) =>
        range(12)
          .map((bit) => ((bits >> bit) & 1 ? "0_" : "1@"))
          .join(""),
      ),
    ],
    [ARRAY_CONTENT_STRATEGY, range(4096).map((index) => [index, -31 * index])],
  ])("keys that collide under Java's hash make no long chain", (strategy, keys) => {
    const set = new ObjectOpenCustomHashSet(keys, { strategy });
    expect(set.size).toBe(keys.length);
    assertShortChains(set);
  });
});

test.runIf(CAN_STORE_OBJECTS)(
  "a snapshot keeps the order, the bound and the load factor, and asks for the strategy",
  () => {
    const bytesOf = (collection) => {
      const stream = new FastByteArrayOutputStream();
      BinIO.storeObject(collection, stream);
      return stream.toArray();
    };
    const cache = Int2IntLinkedOpenHashMap.fromArrays([1, 2, 3], [1, 2, 3], { maxSize: 3, loadFactor: 0.5 });
    cache.getAndMoveToLast(1);
    const loaded = BinIO.loadObject(bytesOf(cache), Int2IntLinkedOpenHashMap).set(4, 4);
    expect([[...loaded.keys()], tableOf(loaded).options().loadFactor]).toEqual([[3, 1, 4], 0.5]);

    const Headers = Object2IntLinkedOpenCustomHashMap;
    const bytes = bytesOf(new Headers([["Age", 1]], { strategy: IGNORE_CASE_STRATEGY }));
    expect(() => BinIO.loadObject(bytes, Headers)).toThrow("strategy");
    expect(BinIO.loadObject(bytes, Headers, { strategy: IGNORE_CASE_STRATEGY }).get("AGE")).toBe(1);
  },
);
