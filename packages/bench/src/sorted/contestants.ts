// The sorted maps under test, and the work that they are given. Each key is its own value.
import { shuffled } from "../data/random.js";
import type { Steps } from "../harness/define.js";

/** How many entries a range look-up visits. */
export const RANGE_LENGTH = 100;

/** Look-ups of present keys, and of ranges from `starts[i]` up to `ends[i]`. */
export interface Queries {
  readonly points: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** One library's way to do the work. Look-ups go to the map built last, and return the xor of the values. */
export interface SortedMapDriver {
  build(keys: Int32Array): number;
  get(points: Int32Array): number;
  scan(starts: Int32Array, ends: Int32Array): number;
}

/** `count` point look-ups, and ranges that visit about as many entries, all in random order. */
export function queriesOver(keys: Int32Array, count: number): Queries {
  const sorted = keys.slice().sort();
  const ranks = Int32Array.from({ length: keys.length - RANGE_LENGTH }, (_, rank) => rank);
  const firsts = shuffled(ranks, 2).slice(0, Math.ceil(count / RANGE_LENGTH));
  return {
    points: shuffled(sorted, 1).slice(0, count),
    starts: firsts.map((rank) => sorted[rank]!),
    ends: firsts.map((rank) => sorted[rank + RANGE_LENGTH]!),
  };
}

/** The steps that build a map by inserting `keys` one by one and then query it, under these three names. */
export function stepsOf(
  driver: SortedMapDriver,
  keys: Int32Array,
  { points, starts, ends }: Queries,
  [build, get, scan]: readonly [string, string, string],
): Steps {
  return {
    [build]: () => driver.build(keys),
    [get]: { run: () => driver.get(points), elements: points.length },
    [scan]: { run: () => driver.scan(starts, ends), elements: starts.length * RANGE_LENGTH },
  };
}

const ascending = (a: number, b: number): number => a - b;

/** Each loads one library. The loops are written out for each, as its users would. */
export const DRIVERS = {
  async ours(): Promise<SortedMapDriver> {
    const { Int2IntBTreeMap } = await import("@fastutil-ts/ints");
    let map = new Int2IntBTreeMap();
    return {
      build(keys) {
        map = new Int2IntBTreeMap();
        for (let i = 0; i < keys.length; i++) map.set(keys[i]!, keys[i]!);
        return map.size;
      },
      get(points) {
        let checksum = 0;
        for (let i = 0; i < points.length; i++) checksum ^= map.get(points[i]!)!;
        return checksum;
      },
      scan(starts, ends) {
        let checksum = 0;
        const visit = (value: number): void => {
          checksum ^= value;
        };
        for (let i = 0; i < starts.length; i++) map.forEachInRange(starts[i]!, ends[i]!, visit);
        return checksum;
      },
    };
  },

  async "sorted-btree"(): Promise<SortedMapDriver> {
    const { default: BTree } = (await import("sorted-btree")).default;
    let map = new BTree<number, number>(undefined, ascending);
    return {
      build(keys) {
        map = new BTree(undefined, ascending);
        for (let i = 0; i < keys.length; i++) map.set(keys[i]!, keys[i]!);
        return map.size;
      },
      get(points) {
        let checksum = 0;
        for (let i = 0; i < points.length; i++) checksum ^= map.get(points[i]!)!;
        return checksum;
      },
      scan(starts, ends) {
        let checksum = 0;
        const visit = (_key: number, value: number): void => {
          checksum ^= value;
        };
        for (let i = 0; i < starts.length; i++) map.forRange(starts[i]!, ends[i]!, false, visit);
        return checksum;
      },
    };
  },

  async "js-sdsl"(): Promise<SortedMapDriver> {
    const { OrderedMap } = await import("js-sdsl");
    let map = new OrderedMap<number, number>([], ascending);
    return {
      build(keys) {
        map = new OrderedMap([], ascending);
        for (let i = 0; i < keys.length; i++) map.setElement(keys[i]!, keys[i]!);
        return map.size();
      },
      get(points) {
        let checksum = 0;
        for (let i = 0; i < points.length; i++) checksum ^= map.getElementByKey(points[i]!)!;
        return checksum;
      },
      scan(starts, ends) {
        let checksum = 0;
        for (let i = 0; i < starts.length; i++) {
          const end = map.lowerBound(ends[i]!);
          for (const at = map.lowerBound(starts[i]!); !at.equals(end); at.next()) checksum ^= at.pointer[1];
        }
        return checksum;
      },
    };
  },
};

export const PEERS = ["sorted-btree", "js-sdsl"] as const;

/** A contestant for each library. */
export function forEachLibrary<Input>(
  steps: (driver: SortedMapDriver, input: Input) => Steps,
): Record<string, (input: Input) => Promise<Steps>> {
  return Object.fromEntries(
    Object.entries(DRIVERS).map(([name, load]) => [name, async (input: Input) => steps(await load(), input)]),
  );
}
