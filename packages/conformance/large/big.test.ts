import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/**
 * Runs a program in a process of its own, whose memory is given back when it ends and whose JavaScript heap is limited
 * to 64 MiB unless told otherwise. Gives what it passes to `report`.
 */
function run(program: string, heapMebibytes = 64): unknown {
  const input = `
    import * as bytes from "@fastutil-ts/bytes";
    import * as ints from "@fastutil-ts/ints";
    import * as objects from "@fastutil-ts/objects";
    const report = (result) => console.log(JSON.stringify(result));
    const refusal = (action) => { try { action(); } catch (error) { return String(error); } };
    const keyOf = (index) => Math.imul(index, 0x2c1b3c6d);
    ${program}`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const options = [`--max-old-space-size=${heapMebibytes}`, "--input-type=module"];
  return JSON.parse(execFileSync(process.execPath, options, { input, cwd, encoding: "utf8" }));
}

test("a byte list grows past 2^32 elements, and is edited, searched, walked and sorted there", () => {
  const EDGE = 2 ** 32;
  const result = run(`
    const EDGE = ${EDGE};
    const list = new bytes.ByteBigArrayBigList();
    const block = Int8Array.from({ length: 2 ** 24 }, (_, index) => index & 63);
    while (list.size < EDGE - 2 ** 24) list.addAll(block);
    for (let index = list.size; index < EDGE + 1024; index++) list.push(index & 63);
    list.set(EDGE + 5, 100);
    list.insert(1, -7);
    const found = [list.indexOf(100), list.lastIndexOf(-7), list.get(EDGE), list.get(EDGE + 1)];
    const removed = list.removeAt(1);
    const edge = list.subList(EDGE - 2, EDGE + 2).reverse().toJSON();
    let walked = 0;
    list.forEach((value, index) => { if (value === (index & 63)) walked++; });
    const refused = refusal(() => list.toArray());
    list.sort();
    const sorted = [list.get(0), list.at(-2), list.top(), list.binarySearch(100), list.indexOf(63)];
    report({ size: list.size, bytes: list.memoryUsage(), found, removed, edge, walked, refused, sorted });`);
  const size = EDGE + 1024;
  expect(result).toEqual({
    size,
    bytes: EDGE + 2 ** 27,
    found: [EDGE + 6, 1, 63, 0],
    removed: -7,
    edge: [1, 0, 63, 62],
    walked: size - 5,
    refused: `RangeError: toArray cannot give ${size} elements: its limit is 4294967295; use toBigArray`,
    sorted: [0, 63, 100, size - 1, size - 1 - size / 64],
  });
});

test.each([
  ["sort", "{}", "big.sort(array)"],
  ["parallelSort in shared memory", "{ shared: true }", "await big.parallelSort(array, { threads: 2 })"],
])("%s orders 300M ints across three segments", (_, options, sort) => {
  const result = run(`
    const big = ints.IntBigArrays;
    const array = big.newBigArray(300e6, ${options});
    let [sum, squares, falls] = [0, 0, 0];
    const count = (value, sign) => {
      sum = (sum + sign * value) | 0;
      squares = (squares + sign * Math.imul(value, value)) | 0;
    };
    for (let index = 0; index < 300e6; index++) big.set(array, index, keyOf(index)), count(keyOf(index), 1);
    ${sort};
    for (let index = 0; index < 300e6; index++) {
      count(big.get(array, index), -1);
      if (index > 0 && big.get(array, index) <= big.get(array, index - 1)) falls++;
    }
    report({ segments: array.length, sum, squares, falls });`);
  expect(result).toEqual({ segments: 3, sum: 0, squares: 0, falls: 0 });
});

test("argsort merges the orders of two segments", () => {
  const result = run(`
    const [big, length] = [bytes.ByteBigArrays, 2 ** 27 + 2 ** 20];
    const array = big.newBigArray(length);
    for (let index = 0; index < length; index++) big.set(array, index, -(index & 127));
    let [at, misplaced] = [0, 0];
    for (const segment of big.argsort(array)) {
      for (let i = 0; i < segment.length; i++, at++) {
        if (segment[i] !== (at % (length / 128)) * 128 + 127 - Math.floor(at / (length / 128))) misplaced++;
      }
    }
    report({ missing: length - at, misplaced });`);
  expect(result).toEqual({ missing: 0, misplaced: 0 });
});

test("a big set grows past 2^30 slots, where the largest ordinary table ends", () => {
  // At this load factor an ordinary table refuses more than 2^24 elements.
  const result = run(`
    const set = new ints.IntOpenHashBigSet([0], { loadFactor: 1 / 64 });
    set.ensureCapacity(16e6);
    const keys = new Int32Array(2 ** 24 + 2000).map((_, index) => keyOf(index));
    set.addAll(keys.subarray(0, -1000));
    const { size } = set;
    const found = set.hasMany(keys).reduce((a, b) => a + b, 0);
    const deleted = [set.delete(keys[5]), set.delete(keys[5]), set.has(keys[6])];
    let walked = 0;
    set.forEach(() => { walked++; });
    report({ size, found, deleted, walked, isPast: set.memoryUsage() / 4 > 1.25 * 2 ** 30 });`);
  const size = 2 ** 24 + 1000;
  expect(result).toEqual({ size, found: size, deleted: [true, false, true], walked: size - 1, isPast: true });
});

test("an object list outgrows the longest array", () => {
  const result = run(
    `const list = new objects.ObjectBigArrayBigList();
    for (let index = 0; index < 140e6; index++) list.push(index);
    list.insert(0, "first");
    report({ size: list.size, last: list.indexOf(140e6 - 1), refused: refusal(() => list.toArray()) });`,
    2048,
  );
  const refused = "RangeError: toArray cannot give 140000001 elements: its limit is 134000000; use toBigArray";
  expect(result).toEqual({ size: 140e6 + 1, last: 140e6, refused });
});

test("an int map holds 100M entries in a 64 MiB heap", () => {
  const result = run(`
    const map = new ints.Int2IntOpenHashMap();
    for (let index = 0; index < 100e6; index++) map.set(keyOf(index), index);
    let right = 0;
    for (let index = 0; index < 101e6; index++) if (map.get(keyOf(index)) === (index < 100e6 ? index : undefined)) right++;
    report({ size: map.size, right });`);
  expect(result).toEqual({ size: 100e6, right: 101e6 });
});

test("an ordinary set refuses to outgrow its 2^30 slots, and loses nothing", () => {
  // A low load factor reaches the largest table with few elements.
  const result = run(`
    const set = new ints.IntOpenHashSet({ loadFactor: 2 ** -12, expected: 2 ** 18 });
    const refused = refusal(() => { for (let index = 0; ; index++) set.add(keyOf(index)); });
    let found = 0;
    for (let index = 0; index <= 2 ** 18; index++) found += set.has(keyOf(index));
    const planned = refusal(() => new ints.Int2IntOpenHashMap({ expected: 810e6 }));
    report({ refused, size: set.size, found, slots: set.memoryUsage() / 5, planned });`);
  expect(result).toEqual({
    refused: "RangeError: Cannot hold 262145 entries: the limit at load factor 0.000244140625 is 262144",
    size: 2 ** 18,
    found: 2 ** 18,
    slots: 2 ** 30,
    planned: "RangeError: Cannot hold 810000000 entries: the limit at load factor 0.75 is 805306368",
  });
});
