import { doubleKeys, intKeys } from "../data/keys.js";
import { benchmark, type Group, type Steps } from "../harness/define.js";

const DRAIN = "push all, pop all";
const WINDOW = "sliding window";
const WINDOW_SIZE = 1000;
/** The share of all entries that a heap holds at a time. */
const HELD = { "hold 1k": 0.001, "hold 100k": 0.1 };

/** A checksum that depends on the order of the values. */
const mix = (sum: number, value: number): number => (Math.imul(sum, 31) + value) | 0;

/** Each contestant has a process of its own, so these calls see one class and are inlined. */
interface Driver<Queue> {
  create(): Queue;
  push(queue: Queue, value: number, priority: number): unknown;
  pop(queue: Queue): number | undefined;
}

function pushAll<Queue>(queue: Queue, priorities: Float64Array, push: Driver<Queue>["push"]): void {
  for (let i = 0; i < priorities.length; i++) push(queue, i, priorities[i]!);
}

function popAll<Queue>(queue: Queue, count: number, pop: Driver<Queue>["pop"]): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum = mix(sum, pop(queue)!);
  return sum;
}

/** As an event simulation: the queue keeps its size, and each new priority lies a random way ahead of the clock. */
function hold<Queue>(queue: Queue, delays: Float64Array, size: number, { push, pop }: Omit<Driver<Queue>, "create">) {
  let sum = 0;
  for (let i = 0; i < delays.length; i++) {
    if (i >= size) sum = mix(sum, pop(queue)!);
    push(queue, i, i / size + 2 * delays[i]!);
  }
  return sum;
}

function heapSteps<Queue>(priorities: Float64Array, { create, push, pop }: Driver<Queue>): Steps {
  // Keeping the last queue alive keeps the engine from discarding the code compiled for its class.
  let queue = create();
  return {
    [DRAIN]() {
      queue = create();
      pushAll(queue, priorities, push);
      return popAll(queue, priorities.length, pop);
    },
    ...Object.fromEntries(
      Object.entries(HELD).map(([step, share]) => [
        step,
        () => {
          queue = create();
          return hold(queue, priorities, Math.ceil(priorities.length * share), { push, pop });
        },
      ]),
    ),
  };
}

const heap = benchmark({
  id: "heap",
  size: 1_000_000,
  input: ({ size }) => doubleKeys(size),
  contestants: {
    async ours(priorities) {
      const { Double2IntHeapPriorityQueue } = await import("@fastutil-ts/doubles");
      return heapSteps(priorities, {
        create: () => new Double2IntHeapPriorityQueue(),
        push: (queue, value, priority) => queue.enqueue(priority, value),
        pop: (queue) => queue.dequeue(),
      });
    },
    async flatqueue(priorities) {
      const { default: FlatQueue } = await import("flatqueue");
      return heapSteps(priorities, {
        create: () => new FlatQueue<number>(priorities.length),
        push: (queue, value, priority) => queue.push(value, priority),
        pop: (queue) => queue.pop(),
      });
    },
    async heapify(priorities) {
      const { MinQueue } = await import("heapify");
      // It takes any typed array, though its declarations name only one.
      const Priorities = Float64Array as unknown as Uint32ArrayConstructor;
      return heapSteps(priorities, {
        create: () => new MinQueue(priorities.length, [], [], Uint32Array, Priorities),
        push: (queue, value, priority) => queue.push(value, priority),
        pop: (queue) => queue.pop(),
      });
    },
  },
});

function fifoSteps<Queue>(values: Int32Array, { create, push, pop }: Driver<Queue>): Steps {
  let last = create();
  const fill = (queue: Queue, count: number): void => {
    for (let i = 0; i < count; i++) push(queue, values[i]!, 0);
  };
  const slide = (queue: Queue): number => {
    let sum = 0;
    for (let i = WINDOW_SIZE; i < values.length; i++) {
      push(queue, values[i]!, 0);
      sum = mix(sum, pop(queue)!);
    }
    return sum;
  };
  return {
    [DRAIN]() {
      last = create();
      fill(last, values.length);
      return popAll(last, values.length, pop);
    },
    [WINDOW]() {
      last = create();
      fill(last, WINDOW_SIZE);
      return slide(last);
    },
  };
}

const fifo = benchmark({
  id: "fifo",
  size: 1_000_000,
  input: ({ size }) => intKeys(size),
  expected: (values) => ({ [DRAIN]: values.reduce(mix, 0), [WINDOW]: values.subarray(0, -WINDOW_SIZE).reduce(mix, 0) }),
  contestants: {
    async ours(values) {
      const { IntArrayFIFOQueue } = await import("@fastutil-ts/ints");
      return fifoSteps(values, {
        create: () => new IntArrayFIFOQueue(),
        push: (queue, value) => queue.enqueue(value),
        pop: (queue) => queue.dequeue(),
      });
    },
    async denque(values) {
      const { default: Denque } = await import("denque");
      return fifoSteps(values, {
        create: () => new Denque<number>(),
        push: (queue, value) => queue.push(value),
        pop: (queue) => queue.shift(),
      });
    },
  },
});

export default {
  topic: "Queues",
  notes: `
The heaps hold 1M int payloads with random double priorities. flatqueue and heapify get typed arrays of the final size,
which is their fastest form; \`Double2IntHeapPriorityQueue\` starts empty and grows. The FIFO queues take 1M ints, once all
before the first leaves and once through a window of ${WINDOW_SIZE}.`,
  rows: [
    {
      id: "heap",
      title: "Heap with payload: push all, pop all",
      benchmark: heap,
      steps: [DRAIN],
      peers: ["flatqueue", "heapify"],
      must: 1.1,
      aim: 2,
    },
    ...Object.keys(HELD).map((step) => ({
      id: `heap/${step.replace(" ", "-")}`,
      title: `Heap with payload: pop and push in turn, ${step.slice("hold ".length)} entries`,
      benchmark: heap,
      steps: [step],
      peers: ["flatqueue", "heapify"],
    })),
    { id: "fifo", title: "FIFO queue", benchmark: fifo, steps: [DRAIN, WINDOW], peers: ["denque"], must: 1.1, aim: 2 },
  ],
} satisfies Group;
