import { DoubleBTreeSet } from "@fastutil-ts/doubles";
import { ConcurrentModificationError, Int2IntBTreeMap, IntBTreeSet } from "@fastutil-ts/ints";
import { BinIO, FastByteArrayOutputStream } from "@fastutil-ts/ints/io";
import { Object2IntBTreeMap, ObjectArrays, ObjectBTreeSet } from "@fastutil-ts/objects";
import { StringBTreeSet } from "@fastutil-ts/strings";
import { describe, expect, test } from "vitest";
import { Draw } from "../src/draw.js";
import { checkTreeShape, leafFill, treeOf } from "../src/tree-invariant.js";

const upTo = (length) => Int32Array.from({ length }, (_, index) => index);
const descending = (a, b) => b - a;

/** The keys below `length`, of which about 5% are out of place by up to 5% of the length. */
function nearSorted(length) {
  const draw = new Draw(1);
  const keys = upTo(length);
  for (let i = 0; i < length; i++) {
    const other = keys[i] === i && draw.oneIn(40) ? Math.min(length - 1, i + draw.int(length / 20)) : i;
    [keys[i], keys[other]] = [keys[other], keys[i]];
  }
  return keys;
}

describe("keys that arrive in order", () => {
  function build(keys) {
    let comparisons = 0;
    const comparator = (a, b) => {
      comparisons++;
      return a - b;
    };
    const map = Int2IntBTreeMap.fromArrays(keys, keys, { comparator });
    checkTreeShape(map);
    expect(map.keyArray().every((key, index) => key === index)).toBe(true);
    return { comparisons: comparisons / keys.length, fill: leafFill(map) };
  }

  test("take one comparison each, whatever their number", () => {
    for (const keys of [upTo(1000), upTo(100_000), upTo(100_000).reverse()]) {
      expect(build(keys).comparisons).toBeLessThan(1.02);
    }
  });

  test("are still recognized among strays, and still fill the leaves", () => {
    const { comparisons, fill } = build(nearSorted(100_000));
    expect(comparisons).toBeLessThan(4);
    expect(fill).toBeGreaterThan(0.8);
  });

  test("fill the leaves between keys that are already there", () => {
    for (const keys of [upTo(20_000), upTo(20_000).reverse()]) {
      const set = new IntBTreeSet([-2, -1, 20_000, 20_001]);
      set.addAll(keys);
      expect(leafFill(set)).toBeGreaterThan(0.9);
    }
  });
});

describe("short runs that keep starting anew", () => {
  const keys = [...upTo(60), ...[...upTo(7500)].reverse().flatMap((q) => [...upTo(4)].map((i) => 100 + 4 * q + i))];

  test("leave the leaves about half full", () => {
    const map = Int2IntBTreeMap.fromArrays(keys, keys);
    checkTreeShape(map);
    expect(leafFill(map)).toBeGreaterThan(0.43);
    expect(map.memoryUsage() / map.size).toBeLessThan(28);
  });

  test("stay within what was expected, as do additions after deletions", () => {
    const set = new IntBTreeSet({ expected: keys.length });
    const reserved = set.memoryUsage();
    for (const key of keys) set.add(key);
    expect(set.memoryUsage()).toBe(reserved);
    set.removeIf((key) => key % 3 === 0);
    const draw = new Draw(4);
    while (set.size < keys.length) set.add(-1 - draw.int(1e6));
    checkTreeShape(set);
    expect(set.memoryUsage()).toBe(reserved);
  });
});

test("clear visits only the leaves that were used since the last one", () => {
  const set = new ObjectBTreeSet(upTo(10_000));
  set.clear();
  set.add(1);
  const { keys } = treeOf(set).nodes.leaves;
  keys[64] = "untouched";
  set.clear();
  expect([keys[0], keys[64]]).toEqual([undefined, "untouched"]);
});

test("draining a tree from its start takes one search for each key", () => {
  let comparisons = 0;
  const comparator = (a, b) => {
    comparisons++;
    return a - b;
  };
  const set = new IntBTreeSet(upTo(20_000), { comparator });
  comparisons = 0;
  for (let key = 0; set.size > 0; key++) {
    const { value } = set.values().next();
    if (value !== key || !set.delete(value)) expect.fail(`${value} came in place of ${key}`);
  }
  expect(comparisons / 20_000).toBeLessThan(20);
});

test("a loop goes on while the entries move from a plain array to a leaf", () => {
  const map = Int2IntBTreeMap.fromArrays(upTo(5), upTo(5));
  const seen = [];
  map.forEach((value, key) => {
    if (seen.push(value) === 2) map.ensureCapacity(1000);
    if (key < 4) map.set(key + 1, value + 10);
  });
  expect(seen).toEqual([0, 10, 20, 30, 40]);
});

test("a large tree answers by rank after random inserts, deletions and a cleared range", () => {
  const draw = new Draw(3);
  const [set, model] = [new IntBTreeSet(), new Set<number>()];
  for (let step = 0; step < 60_000; step++) {
    const [key, method] = [draw.int(40_000), step % 3 === 2 ? "delete" : "add"];
    set[method](key);
    model[method](key);
  }
  set.subSet(5000, 25_000).clear();
  checkTreeShape(set);
  const keys = Int32Array.from([...model].filter((key) => key < 5000 || key >= 25_000)).sort();
  expect(set.size).toBe(keys.length);
  expect(keys.every((key, rank) => set.rank(key) === rank && set.keyAt(rank) === key)).toBe(true);
  set.trim();
  expect(set.memoryUsage() / set.size).toBeLessThan(4.8);
});

describe("the natural order of objects", () => {
  test("refuses a key that has none, even as the first", () => {
    for (const key of [{}, [1], null, undefined, Symbol("key"), () => 1]) {
      const map = new Object2IntBTreeMap();
      expect(() => map.set(key, 1)).toThrow(/has no natural order; give a comparator/);
      expect([map.size, map.get(key), map.floorKey(key), map.delete(key)]).toEqual([0, undefined, undefined, false]);
    }
  });

  test("is refused in a sort of mixed kinds", () => {
    const comparable = { compareTo: () => 0 };
    for (const pair of [
      [1, "1"],
      [1, 1n],
      [true, 1],
      [comparable, null],
      [comparable, 1],
    ]) {
      for (const items of [pair, pair.toReversed()]) expect(() => ObjectArrays.sort(items)).toThrow(/no natural order/);
    }
  });

  test("takes a bulk write back when compareTo starts to throw", () => {
    let calls = Infinity;
    const keyOf = (id) => ({ id, compareTo: (other) => (calls-- > 0 ? id - other.id : expect.fail("no more")) });
    const evens = Array.from(upTo(100), (id) => [keyOf(2 * id), id]);
    const map = new Object2IntBTreeMap(evens);
    calls = 500;
    expect(() => map.addToMany(Array.from(upTo(200), keyOf))).toThrow("no more");
    expect([...map]).toEqual(evens);
    checkTreeShape(map);
  });

  test("holds one kind of key at a time", () => {
    const kinds = [[2, NaN, -0], [2n, 3n, 1n], ["b", "c", "a"], [2, 3, 1].map((time) => new Date(time))];
    const set = new ObjectBTreeSet();
    for (const keys of kinds) {
      set.addAll(keys);
      expect([...set]).toEqual([keys[2] || 0, keys[0], keys[1]]);
      for (const [other] of kinds.filter((each) => each !== keys)) {
        for (const target of [set, set.tailSet(keys[0])]) {
          expect([target.has(other), target.ceiling(other)]).toEqual([false, undefined]);
          expect(() => target.add(other)).toThrow(/have no natural order/);
          expect(() => target.headSet(other)).toThrow(/have no natural order/);
        }
      }
      set.clear();
    }
    expect(() => set.subSet(1, "a")).toThrow(/have no natural order/);
  });
});

describe("a comparator", () => {
  test("decides which keys are the same, and the first of them stays", () => {
    const comparator = new Intl.Collator("en", { sensitivity: "base" }).compare;
    const set = new StringBTreeSet(["b", "A", "a", "C"], { comparator });
    expect([[...set], set.has("B"), set.floor("c"), set.comparator]).toEqual([["A", "b", "C"], true, "C", comparator]);
    expect([...set.subSet("B", "c")]).toEqual(["b"]);
  });

  test("that gives no number is refused, in place of overwriting a key", () => {
    expect(() => new IntBTreeSet([2, 1], { comparator: (a, b) => a > b })).toThrow(/must give a number, not false/);
    expect(() => new IntBTreeSet([1], { comparator: () => undefined })).toThrow(/must give a number, not undefined/);
    const set = new DoubleBTreeSet([Infinity, 1, Infinity], { comparator: descending });
    expect(() => set.add(NaN)).toThrow(/must give a number, not NaN/);
    expect([...set]).toEqual([Infinity, 1]);
  });

  test("that throws has a bulk write taken back, for keys that it finds equal too", () => {
    let isBroken = false;
    const comparator = (a, b) => {
      isBroken ||= a === "bad";
      if (isBroken) throw new Error("broken");
      return a.toLowerCase().localeCompare(b.toLowerCase());
    };
    const map = new Object2IntBTreeMap([["b", 1]], { comparator });
    expect(() => map.setMany(["a", "B", "c", "bad"], [2, 3, 4, 5])).toThrow("broken");
    expect([...map]).toEqual([["b", 1]]);
  });

  test("that adds a key during a bulk write keeps that key alone", () => {
    const comparator = (a, b) => {
      if (a === 30 && !set.has(1)) set.add(1);
      return a - b;
    };
    const set = new IntBTreeSet([5], { comparator });
    expect(() => set.addAll([10, 20, 30])).toThrow(ConcurrentModificationError);
    expect([...set]).toEqual([1, 5]);
  });

  test("sees the first key too", () => {
    const set = new ObjectBTreeSet({ comparator: (a, b) => a.id - b.id });
    expect(() => set.add(null)).toThrow(TypeError);
    expect(set.size).toBe(0);
  });
});

test("a descending loop that deletes 6 of 9, 6, 3 gives 3 next", () => {
  const set = IntBTreeSet.of(3, 6, 9);
  const seen = [];
  for (const key of set.values({ reverse: true })) if (seen.push(key) === 2) set.delete(key);
  expect([seen, [...set]]).toEqual([
    [9, 6, 3],
    [3, 9],
  ]);
});

test("a loop or list iterator throws once a key has been added", () => {
  const set = IntBTreeSet.of(3, 6, 9);
  const iterators = [set.values(), set.listIterator()];
  for (const iterator of iterators) iterator.next();
  set.add(1);
  for (const iterator of iterators) expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test("the capacity of a view is on top of the entries outside it", () => {
  const set = new IntBTreeSet(upTo(5000));
  const view = set.tailSet(5000);
  view.ensureCapacity(3000);
  const reserved = set.memoryUsage();
  view.trim(3000);
  for (let key = 5000; key < 8000; key++) view.add(key);
  expect(set.memoryUsage()).toBe(reserved);
});

test("a view neither reads nor writes outside its range", () => {
  const map = Int2IntBTreeMap.fromArrays(upTo(10), upTo(10), { defaultReturnValue: -1 });
  const view = map.subMap(3, 6);
  expect([view.delete(6), view.remove(2), view.replace(7, 0), view.containsValue(9)]).toEqual([
    false,
    undefined,
    undefined,
    false,
  ]);
  expect([...view.getMany([2, 3, 6]), view.keySet().delete(0)]).toEqual([-1, 3, -1, false]);
  const writes = [
    () => view.addTo(6, 1),
    () => view.addToMany([4, 6]),
    () => view.getOrInsert(6, 1),
    () => view.getOrInsertComputed(6, () => 1),
    () => view.compute(6, () => 1),
    () => view.merge(6, 1, () => 1),
    () => view.tailMap(0).headMap(100).put(6, 1),
  ];
  for (const write of writes)
    expect(write).toThrow(new RangeError("6 is outside this view, which has the keys from 3 and below 6"));
  expect([map.keyArray(), map.valueArray()]).toEqual([upTo(10), upTo(10)]);
});

test("a snapshot keeps a view's entries, and asks for the comparator again", () => {
  const map = Int2IntBTreeMap.fromArrays(upTo(10), upTo(10), { comparator: descending });
  const stream = new FastByteArrayOutputStream();
  BinIO.storeObject(map.subMap(6, 3), stream);
  const bytes = stream.toArray();
  expect(() => BinIO.loadObject(bytes, Int2IntBTreeMap)).toThrow(/had a comparator/);
  expect(`${BinIO.loadObject(bytes, Int2IntBTreeMap, { comparator: descending }).set(0, 0)}`).toBe(
    "{6=>6, 5=>5, 4=>4, 0=>0}",
  );
});
