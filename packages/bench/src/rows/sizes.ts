import type { Group, Row } from "../harness/define.js";
import { ALIVE, ALIVE_ELEMENTS, BYTES, curve, sizesWith, WORK } from "../sizes/curve.js";
import { PAST_THRESHOLDS } from "../sizes/thresholds.js";
import { fifoWork, heapWork, listWork, mapWork, objectValueWork, setWork, stringWork } from "../sizes/works.js";

// The maps from whole numbers to ints do the same work, so one `Map` serves them all.
const intMaps = curve("int-maps", {
  async ours() {
    const { Int2IntOpenHashMap } = await import("@fastutil-ts/ints");
    return mapWork(() => new Int2IntOpenHashMap());
  },
  async "our Double map"() {
    const { Double2IntOpenHashMap } = await import("@fastutil-ts/doubles");
    return mapWork(() => new Double2IntOpenHashMap());
  },
  async "our linked map"() {
    const { Int2IntLinkedOpenHashMap } = await import("@fastutil-ts/ints");
    return mapWork(() => new Int2IntLinkedOpenHashMap());
  },
  Map: () => mapWork(() => new Map()),
});

const intSets = curve("int-sets", {
  async ours() {
    const { IntOpenHashSet } = await import("@fastutil-ts/ints");
    return setWork(() => new IntOpenHashSet());
  },
  Set: () => setWork(() => new Set()),
});

const objectValues = curve("object-values", {
  async ours() {
    const { Int2ObjectOpenHashMap } = await import("@fastutil-ts/ints");
    return objectValueWork(() => new Int2ObjectOpenHashMap<object>());
  },
  Map: () => objectValueWork(() => new Map()),
});

function stringMaps(origin: "fresh" | "held", length: number) {
  const works = {
    async ours() {
      const { String2IntOpenHashMap } = await import("@fastutil-ts/strings");
      return stringWork(() => new String2IntOpenHashMap(), length, origin);
    },
    Map: () => stringWork(() => new Map(), length, origin),
  };
  return curve(`${origin}-strings-${length}`, works, { keyOf: (index) => index, slow: true });
}

const lists = curve("lists", {
  async ours() {
    const { IntArrayList } = await import("@fastutil-ts/ints");
    return listWork(
      () => new IntArrayList(),
      (list, index) => list.get(index),
    );
  },
  Array: () =>
    listWork(
      (): number[] => [],
      (array, index) => array[index]!,
    ),
});

const fifos = curve("fifos", {
  async ours() {
    const { IntArrayFIFOQueue } = await import("@fastutil-ts/ints");
    return fifoWork({
      create: () => new IntArrayFIFOQueue(),
      push: (queue, value) => queue.enqueue(value),
      pop: (queue) => queue.dequeue(),
    });
  },
  async denque() {
    const { default: Denque } = await import("denque");
    return fifoWork({
      create: () => new Denque<number>(),
      push: (queue, value) => queue.push(value),
      pop: (queue) => queue.shift(),
    });
  },
});

const heaps = curve("heaps", {
  async ours() {
    const { Double2IntHeapPriorityQueue } = await import("@fastutil-ts/doubles");
    return heapWork({
      create: () => new Double2IntHeapPriorityQueue(),
      push: (heap, value) => heap.enqueue(value + 0.5, value),
      pop: (heap) => heap.dequeue(),
    });
  },
  async flatqueue() {
    const { default: FlatQueue } = await import("flatqueue");
    return heapWork({
      create: () => new FlatQueue<number>(),
      push: (heap, value) => heap.push(value, value + 0.5),
      pop: (heap) => heap.pop(),
    });
  },
});

const trees = curve(
  "b-trees",
  {
    async ours() {
      const { Int2IntBTreeMap } = await import("@fastutil-ts/ints");
      return mapWork(() => new Int2IntBTreeMap());
    },
    async "sorted-btree"() {
      const BTree = (await import("sorted-btree")).default.default;
      const ascending = (a: number, b: number): number => a - b;
      return mapWork(() => new BTree<number, number>(undefined, ascending));
    },
  },
  { slow: true },
);

/** The sizes that a row covers: from `from` up to, but without, `below`. `range` says so in its title. */
interface Range {
  readonly from?: number;
  readonly below?: number;
  readonly range?: string;
}

/** The row of the worst size in a range. */
function row(
  id: string,
  name: string,
  at: ReturnType<typeof curve>,
  family: keyof typeof PAST_THRESHOLDS,
  { from = 1, below = Infinity, range, ...rest }: Range & Pick<Row, "peers"> & Partial<Row>,
): Row {
  const sizes = sizesWith(PAST_THRESHOLDS[family]).filter((size) => size >= from && size < below);
  const title = range === undefined ? name : `${name}, ${range}`;
  return { id: `size/${id}`, title, curve: name, benchmark: sizes.map(at), steps: [WORK], combine: "worst", ...rest };
}

const map = { peers: ["Map"] };
const smallTable = { below: 256, range: "below 256", must: 0.9, aim: 1.5 };
const largeTable = { from: 256, range: "from 256", must: 1.5, aim: 3 };
const otherTable = { ...map, must: 0.9, aim: 2 };
const other = { must: 0.7, aim: 1.5 };
const bytes = { ...map, steps: [BYTES], kind: "memory" } satisfies Partial<Row>;

/** Four to a decade, so that they meet both tables at all stages between two doublings. */
const TEN_THOUSAND_TO_TEN_MILLION = Array.from({ length: 13 }, (_, i) => Number((10 ** (4 + i / 4)).toPrecision(2)));
const WEIGHED_SIZES = sizesWith([...PAST_THRESHOLDS.openHash, ...TEN_THOUSAND_TO_TEN_MILLION]);

export default {
  topic: "At every size",
  notes: `
The work: create a collection, fill it with n elements, and make 2n look-ups, of which half hit. A list is read by index
instead, and a queue is emptied. The last ${ALIVE.toLocaleString("en-US")} collections stay alive, or as many as hold ${ALIVE_ELEMENTS / 2 ** 20}M elements, and each gets
other keys than the one before. Nobody is told the size in advance. The sizes are the powers of 4 up to 16M (here k is
1,024 and M is 1,024k), and those just past the points at which our classes change their layout. A row shows its worst size.
Fresh strings and B-trees stop at 4M, since 16M takes minutes; \`--sizes 16M\` measures them there.

The Double map gets the Int map's keys, which \`Map\` need not box. A freshly made string is cut from a text for each
call; a held one has 10 characters, and the engine has cached its hash.`,
  rows: [
    row("int-map/small", "Int map", intMaps, "openHash", { ...map, ...smallTable, headline: "Int map" }),
    row("int-map/large", "Int map", intMaps, "openHash", { ...map, ...largeTable }),
    row("double-map", "Double map, whole keys", intMaps, "openHash", { ...otherTable, ours: "our Double map" }),
    row("linked-map", "Linked Int map", intMaps, "linkedHash", { ...map, ...other, ours: "our linked map" }),
    {
      id: "size/memory/worst",
      title: "Int map memory",
      curve: "Int map memory",
      benchmark: WEIGHED_SIZES.filter((size) => size <= 1e7).map(intMaps),
      ...bytes,
      combine: "worst",
      must: 1.3,
      aim: 1,
    },
    {
      id: "size/memory/mean",
      title: "Int map memory, mean from 10,000 to 10,000,000",
      benchmark: TEN_THOUSAND_TO_TEN_MILLION.map(intMaps),
      ...bytes,
      must: 0.65,
      aim: 0.45,
    },
    row("int-set/small", "Int set", intSets, "openHash", { peers: ["Set"], ...smallTable }),
    row("int-set/large", "Int set", intSets, "openHash", { peers: ["Set"], ...largeTable }),
    row("object-values", "Int map, object values", objectValues, "openHash", otherTable),
    row("strings/held", "String map, held strings", stringMaps("held", 10), "stringHash", {
      ...map,
      below: 4097,
      range: "up to 4k",
      must: 0.7,
      aim: 1,
    }),
    ...[10, 40].map((length) =>
      row(
        `strings/fresh-${length}`,
        `String map, fresh strings of ${length}`,
        stringMaps("fresh", length),
        "stringHash",
        { ...otherTable, headline: length === 10 ? "String map, fresh keys" : undefined },
      ),
    ),
    row("list/small", "Int list", lists, "list", {
      peers: ["Array"],
      headline: "Int list",
      below: 2 ** 16,
      range: "below 64k",
      must: 0.5,
      aim: 1,
    }),
    row("list/large", "Int list", lists, "list", {
      peers: ["Array"],
      from: 2 ** 16,
      range: "from 64k",
      must: 1.5,
      aim: 3,
    }),
    row("fifo", "FIFO queue", fifos, "fifo", { peers: ["denque"], ...other }),
    row("heap", "Heap with payload", heaps, "heap", { peers: ["flatqueue"], ...other }),
    row("b-tree", "B-tree map", trees, "bTree", { peers: ["sorted-btree"], ...other, headline: "Sorted map" }),
  ],
} satisfies Group;
