import { BooleanArrayList } from "@fastutil-ts/booleans";
import { ByteArrayList } from "@fastutil-ts/bytes";
import { CharArraySet } from "@fastutil-ts/chars";
import { Double2IntHeapPriorityQueue, DoubleArrayList, DoubleHeapIndirectPriorityQueue } from "@fastutil-ts/doubles";
import { FloatImmutableList } from "@fastutil-ts/floats";
import {
  Int2DoubleOpenHashMap,
  Int2IntLinkedOpenHashMap,
  Int2ObjectArrayMap,
  IntArrayFrontCodedList,
  IntBTreeSet,
} from "@fastutil-ts/ints";
import { LongBigArrayBigList, LongOpenHashSet } from "@fastutil-ts/longs";
import { Object2IntLinkedOpenHashMap } from "@fastutil-ts/objects";
import { ShortArrayFIFOQueue } from "@fastutil-ts/shorts";
import { String2IntLinkedOpenHashMap, StringFrontCodedList } from "@fastutil-ts/strings";
import { ValueKey } from "../../src/types.js";
import { DayArrayList, ReadingArrayList } from "../../variants/custom/dist/index.js";

const descending = { comparator: (a, b) => b - a };
const refArray = Float64Array.of(2.5, 0.5, 1.5);

/** What each file of fixtures/version-1 holds, and the options that load it. */
export const VERSION_1 = {
  booleans: () => ({ collection: BooleanArrayList.of(true, false, true) }),
  "two-blocks": () => ({ collection: new ByteArrayList(Int8Array.from({ length: 8200 }, (_, i) => i)) }),
  doubles: () => ({ collection: DoubleArrayList.of(-0, NaN, Infinity, 0.1, Number.MIN_VALUE) }),
  "immutable-list": () => ({ collection: FloatImmutableList.of(0.1, -Infinity) }),
  "big-list": () => ({ collection: LongBigArrayBigList.of(-(2n ** 63n), 2n ** 63n - 1n) }),
  "array-set": () => ({ collection: CharArraySet.of(65_535, 0, 65) }),
  "hash-set": () => ({ collection: LongOpenHashSet.of(0n, -1n, 2n ** 40n), unordered: true }),
  "sorted-set": () => ({ collection: new IntBTreeSet([1, 3, 2], descending), options: descending }),
  "hash-map": () => ({
    collection: new Int2DoubleOpenHashMap(
      [
        [0, -0],
        [-7, 1.5],
      ],
      { defaultReturnValue: -1, loadFactor: 0.5 },
    ),
    unordered: true,
  }),
  "bounded-map-of-two-blocks": () => ({
    collection: new Int2IntLinkedOpenHashMap(
      Array.from({ length: 8200 }, (_, i) => [-i - 1, i]),
      { maxSize: 9000 },
    ),
  }),
  strings: () => ({
    collection: new String2IntLinkedOpenHashMap(["z", "", "é", "日本", "\ud800"].map((key, i) => [key, i])),
  }),
  objects: () => ({
    collection: new Int2ObjectArrayMap(
      [
        [2, { at: new Date(0), tags: new Set(["a"]), big: 1n }],
        [1, Int16Array.of(1, -1)],
        [3, undefined],
      ],
      { defaultReturnValue: null },
    ),
  }),
  "coded-objects": () => ({
    collection: new Object2IntLinkedOpenHashMap([
      [new ValueKey(5), 1],
      [new ValueKey(4), 2],
    ]),
    options: { keyCodec: { encode: (key) => key.value, decode: (value) => new ValueKey(value) } },
  }),
  "fifo-queue": () => ({ collection: new ShortArrayFIFOQueue([3, -32_768, 3]) }),
  heap: () => ({
    collection: new Double2IntHeapPriorityQueue([
      [2.5, 1],
      [0.5, 2],
    ]),
    unordered: true,
  }),
  "indirect-heap": () => ({
    collection: new DoubleHeapIndirectPriorityQueue(refArray, [0, 2]),
    options: { refArray },
    unordered: true,
  }),
  "front-coded-arrays": () => ({ collection: new IntArrayFrontCodedList([[1, 2], [], [1, -3]], { ratio: 2 }) }),
  "front-coded-strings": () => ({ collection: new StringFrontCodedList(["car", "cart", "café"], { ratio: 2 }) }),
  structs: () => ({ collection: ReadingArrayList.of({ sensor: 255, at: -2n, value: 0.5 }) }),
  "coded-scalars": () => ({ collection: DayArrayList.of(new Date("2024-02-29")) }),
};
