import { intKeys } from "../data/keys.js";
import { KINDS, type Kind, SHAPES, type Shape, type Sortable, sortInput } from "../data/sort-inputs.js";
import { benchmark, type Group, type Row, type SetUp, type Steps, type TimedStep } from "../harness/define.js";
import { ratioChart } from "../report/chart.js";

const BUILT_IN = "TypedArray.sort";
const JAVA = "Java fastutil";
const VQSORT = "Highway vqsort";
/** Both sides of the lengths at which `sort` changes method, and some between. */
const LENGTHS = [16, 17, 32, 48, 49, 65, 129, 513, 10_000];

/** Arrays of `length` elements, one after another. */
interface Case {
  readonly step: string;
  readonly kind: Kind;
  readonly length: number;
  readonly values: Sortable;
}

function sorting(values: Sortable, length: number, sort: (a: never) => unknown, work = values.slice()): TimedStep {
  const arrays = Array.from({ length: values.length / length }, (_, i) => work.subarray(i * length, (i + 1) * length));
  return {
    before: () => work.set(values as never),
    run() {
      let result: unknown;
      for (const a of arrays) result = sort(a as never);
      return result;
    },
    answer: () => work,
    elements: values.length,
  };
}

function stepsOf(cases: readonly Case[], sortFor: (kind: Kind) => (a: never) => unknown): Steps {
  return Object.fromEntries(
    cases.map(({ step, kind, length, values }) => [step, sorting(values, length, sortFor(kind))]),
  );
}

const ours: SetUp<Case[]> = async (cases) => {
  const sorts = {
    int32: (await import("@fastutil-ts/ints/arrays")).sort,
    int64: (await import("@fastutil-ts/longs/arrays")).sort,
    double: (await import("@fastutil-ts/doubles/arrays")).sort,
  };
  return stepsOf(cases, (kind) => sorts[kind]);
};

const contestants = {
  ours,
  [BUILT_IN]: (cases: Case[]) => stepsOf(cases, () => (a: Sortable) => a.sort()),
};

function randomKeys(id: string, size: number) {
  return benchmark({
    id,
    size,
    input: ({ size: length }): Case[] =>
      KINDS.map((kind) => ({ step: kind, kind, length, values: sortInput(kind, "random", length) })),
    contestants: {
      ...contestants,
      "without WebAssembly"(cases, context) {
        // A smoke run has every contestant in one process.
        if (!context.smoke) Reflect.deleteProperty(globalThis, "WebAssembly");
        return ours(cases, context);
      },
      [JAVA]: { toolchain: "java", program: "IntRadixSort", arrays: (cases: Case[]) => ({ input: cases[0]!.values }) },
      [VQSORT]: {
        toolchain: "highway",
        program: "vqsort",
        arrays: (cases: Case[]) => Object.fromEntries(cases.map(({ step, values }) => [step, values])),
      },
    },
  });
}

const million = randomKeys("sort", 1_000_000);
const tenMillion = randomKeys("sort-10m", 10_000_000);

function grid(shapes: readonly Shape[], lengths: readonly (number | undefined)[] = [undefined]) {
  return KINDS.flatMap((kind) =>
    shapes.flatMap((shape) =>
      lengths.map((length) => ({ step: `${kind}, ${shape}${length ? `, ${length}` : ""}`, kind, shape, length })),
    ),
  );
}

const namesOf = (cells: readonly { step: string }[]): string[] => cells.map(({ step }) => step);

const shaped = benchmark({
  id: "sort-shapes",
  size: 1_000_000,
  input: ({ size }): Case[] =>
    grid(SHAPES.slice(1)).map((cell) => ({ ...cell, length: size, values: sortInput(cell.kind, cell.shape, size) })),
  contestants,
});

const short = benchmark({
  id: "sort-lengths",
  size: 150_000,
  smokeSize: 100,
  input: ({ size }): Case[] =>
    grid(SHAPES, LENGTHS).map((cell) => {
      const length = Math.min(size, cell.length!);
      return { ...cell, length, values: sortInput(cell.kind, cell.shape, length, Math.floor(size / length)) };
    }),
  contestants,
});

const ARRAY_SORT = "Array.sort of indices";
const TYPED_SORT = "Uint32Array.sort of indices";

const indirect = benchmark({
  id: "argsort",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    async ours(keys) {
      const { argsort } = await import("@fastutil-ts/ints/arrays");
      return { argsort: () => argsort(keys) };
    },
    [ARRAY_SORT]: (keys) => ({
      argsort() {
        const indices: number[] = new Array(keys.length);
        for (let i = 0; i < indices.length; i++) indices[i] = i;
        return indices.sort((i, j) => keys[i]! - keys[j]!);
      },
    }),
    [TYPED_SORT]: (keys) => ({
      argsort() {
        const indices = new Uint32Array(keys.length);
        for (let i = 0; i < indices.length; i++) indices[i] = i;
        return indices.sort((i, j) => keys[i]! - keys[j]!);
      },
    }),
  },
});

const descending = (a: number, b: number): number => b - a;

const comparing = benchmark({
  id: "sort-comparator",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    async ours(keys) {
      const { sort } = await import("@fastutil-ts/ints/arrays");
      return { sort: sorting(keys, keys.length, (a: Int32Array) => sort(a, descending)) };
    },
    [BUILT_IN]: (keys) => ({ sort: sorting(keys, keys.length, (a: Int32Array) => a.sort(descending)) }),
  },
});

function inSharedMemory(keys: Int32Array, sort: (a: Int32Array) => unknown): Steps {
  return { sort: sorting(keys, keys.length, sort, new Int32Array(new SharedArrayBuffer(keys.byteLength)) as never) };
}

const parallel = benchmark({
  id: "parallel-sort",
  size: 20_000_000,
  smokeSize: 600_000,
  input: ({ size }) => intKeys(size),
  contestants: {
    async ours(keys) {
      const { parallelSort } = await import("@fastutil-ts/ints/arrays");
      return inSharedMemory(keys, (a) => parallelSort(a, { threads: 2 }));
    },
    "our sort": async (keys) => inSharedMemory(keys, (await import("@fastutil-ts/ints/arrays")).sort),
  },
});

const randomRows = KINDS.flatMap((kind): Row[] => {
  const common = { steps: [kind], peers: [BUILT_IN], must: 3.5, aim: 8 };
  return [
    { ...common, id: `sort-${kind}`, title: `\`sort\`, ${kind}, 1M`, benchmark: million },
    { ...common, id: `sort-${kind}-10m`, title: `\`sort\`, ${kind}, 10M`, benchmark: tenMillion },
  ];
});

function shapeRow(id: string, title: string, shapes: readonly Shape[], targets: Pick<Row, "must" | "aim"> = {}): Row {
  const steps = namesOf(grid(shapes));
  return { id, title: `\`sort\`, ${title}`, benchmark: shaped, steps, peers: [BUILT_IN], combine: "worst", ...targets };
}

export default {
  topic: "Sorting",
  notes: [
    "Rows by shape give the worst of int32, int64 and double. Few-valued input has 16 values; skewed input is spread",
    "evenly over 31 powers of two. Short arrays are sorted in batches of different ones. vqsort is C++, and uses the",
    "widest vectors that the CPU has; WebAssembly's have 128 bits.",
  ].join(" "),
  rows: [
    ...randomRows,
    ...randomRows.map((row) => ({ ...row, id: `${row.id}-vqsort`, peers: [VQSORT], must: undefined, aim: 1 })),
    {
      id: "sort-java",
      title: "`sort`, int32, beside fastutil's `radixSort`",
      benchmark: million,
      steps: ["int32"],
      peers: [JAVA],
      must: 2,
      aim: 4,
    },
    {
      id: "argsort",
      title: "`argsort`, int32",
      benchmark: indirect,
      steps: ["argsort"],
      peers: [ARRAY_SORT, TYPED_SORT],
      must: 13,
      aim: 30,
    },
    shapeRow("sort-presorted", "sorted or reversed input", ["sorted", "reversed"], { must: 5, aim: 15 }),
    shapeRow("sort-near-sorted", "near-sorted (K = 1%, L = 1%)", ["near-sorted"], { must: 2, aim: 5 }),
    shapeRow("sort-few-valued", "few-valued", ["few-valued"]),
    shapeRow("sort-skewed", "skewed", ["skewed"]),
    {
      id: "sort-worst",
      title: "`sort`, worst length (16 to 10,000), type and shape",
      benchmark: short,
      steps: namesOf(grid(SHAPES, LENGTHS)),
      peers: [BUILT_IN],
      combine: "worst",
      must: 0.9,
      aim: 1.2,
    },
    {
      id: "sort-javascript",
      title: "`sort` without WebAssembly, int32, int64 and double",
      benchmark: million,
      steps: KINDS,
      ours: "without WebAssembly",
      peers: [BUILT_IN],
    },
    {
      id: "sort-comparator",
      title: "`sort` with a comparator, int32",
      benchmark: comparing,
      steps: ["sort"],
      peers: [BUILT_IN],
    },
    {
      id: "parallel-sort",
      title: "`parallelSort`, 20M ints in shared memory, 2 threads",
      benchmark: parallel,
      steps: ["sort"],
      peers: ["our sort"],
      must: 1.4,
      aim: 1.8,
    },
  ],
  charts: [
    {
      name: "sorting",
      rows: randomRows.map(({ id }) => id),
      render: (outcomes) =>
        ratioChart(
          "Sorting random numbers",
          "Times as fast as TypedArray.sort",
          outcomes.map(({ row, ratio }) => ({ label: row.title.replace("`sort`, ", ""), ratio })),
        ),
    },
  ],
} satisfies Group;
