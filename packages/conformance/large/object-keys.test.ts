import { Int2IntLinkedOpenHashMap, Int2ObjectLinkedOpenHashMap } from "@fastutil-ts/ints";
import { Object2IntOpenHashMap, ObjectOpenHashSet } from "@fastutil-ts/objects";
import { Reference2IntOpenHashMap } from "@fastutil-ts/references";
import { expect, test } from "vitest";
import { ValueKey } from "../src/types.js";

const SIZE = 20_000_000;
const OBJECT_LIMIT = 50_331_648;

/** How many of the keys at `from` and above do not have their index as their value. */
function wrongValues(map, keyAt, from, to) {
  let wrong = 0;
  for (let index = from; index < to; index++) if (map.get(keyAt(index)) !== index) wrong++;
  return wrong;
}

test.each(Object.entries({ Reference2IntOpenHashMap, Object2IntOpenHashMap }))(
  "%s holds 20M frozen objects",
  (_, Class) => {
    const keys = Array.from({ length: SIZE }, () => Object.freeze({ id: 0 }));
    const map = new Class();
    for (let index = 0; index < SIZE; index++) map.set(keys[index], index);
    expect([map.size, map.has({ id: 0 })]).toEqual([SIZE, false]);
    // The first of the engine's maps is full, and these deletions leave it no room.
    for (let index = 0; index < 1000; index++) map.delete(keys[index]);
    for (let index = 0; index < 1000; index++) map.set(keys[index], index);
    expect(wrongValues(map, (index) => keys[index], 0, SIZE)).toBe(0);
    let sum = 0;
    for (const value of map.values()) sum += value;
    expect(sum).toBe((SIZE * (SIZE - 1)) / 2);
  },
);

test("a window of 9M keys slides through a Reference map, where a Map throws", () => {
  const [window, end] = [9_000_000, 18_000_000];
  const map = new Reference2IntOpenHashMap();
  for (let index = 0; index < end; index++) map.set(index, index).delete(index - window);
  expect(map.size).toBe(window);
  expect(wrongValues(map, (index) => index, end - window, end)).toBe(0);
});

test("an Object map holds 20M keys that are equal by value", () => {
  const keyAt = (index) => new ValueKey(2 * index);
  const map = new Object2IntOpenHashMap();
  for (let index = 0; index < SIZE; index++) map.set(keyAt(index), index);
  expect([map.size, wrongValues(map, keyAt, 0, SIZE)]).toEqual([SIZE, 0]);
});

test("an LRU cache holds 20M entries", () => {
  const map = new Int2IntLinkedOpenHashMap({ maxSize: SIZE });
  for (let index = 0; index < SIZE + 1000; index++) map.set(index, index);
  expect([map.size, map.firstKey(), map.lastKey()]).toEqual([SIZE, 1000, SIZE + 999]);
  expect(wrongValues(map, (index) => index, 1000, SIZE + 1000)).toBe(0);
});

test("a table of objects fills to its limit, then refuses and loses nothing", () => {
  const set = new ObjectOpenHashSet();
  for (let index = 0; index < OBJECT_LIMIT; index++) set.add(index);
  expect(() => set.add("one more")).toThrow(`the limit at load factor 0.75 is ${OBJECT_LIMIT}`);
  expect([set.size, set.has(0), set.has(OBJECT_LIMIT - 1), set.has("one more")]).toEqual([
    OBJECT_LIMIT,
    true,
    true,
    false,
  ]);
  expect(() => new Int2ObjectLinkedOpenHashMap({ expected: OBJECT_LIMIT + 1 })).toThrow(`${OBJECT_LIMIT}`);
  expect(() => new Int2IntLinkedOpenHashMap({ expected: 805_306_369 })).toThrow("805306368");
});
