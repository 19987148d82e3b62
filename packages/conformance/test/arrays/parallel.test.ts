import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { IntArrays } from "@fastutil-ts/ints";
import { afterEach, describe, expect, test, vi } from "vitest";
import { assertSame, identity, onBothPaths, randomArray, SUBJECTS, sortedIn } from "./support.js";

const module = new URL("fixtures/comparators.mjs", import.meta.url);
const { byLastDigit, byText } = await import(module.href);
/** Enough for two threads of the kernel, and for three that compare. */
const LONG = 2 ** 19 + 777;
const COMPARED = 25_000;

/** Calls `listener` as each task is handed to a thread, and returns the tasks' names. */
function watchTasks(listener = (_task, _worker) => {}) {
  const tasks = new Set();
  const { postMessage } = Worker.prototype;
  vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (message) {
    postMessage.call(this, message);
    tasks.add(message.task);
    listener(message, this);
  });
  return tasks;
}

function sharedCopy(values, offset = 0) {
  const size = values.BYTES_PER_ELEMENT;
  const copy = new values.constructor(new SharedArrayBuffer((values.length + offset) * size), offset * size);
  copy.set(values);
  return copy;
}

afterEach(() => vi.restoreAllMocks());

describe.each(SUBJECTS)("$name, on the calling thread", ({ arrays, isFlat, compare, draw, pack, unpack }) => {
  const [values, seconds] = [draw(60), draw(60, 1)];
  const key = (value) => byText(value, "") % 3;

  test.each([
    { title: "natural order", options: {}, order: compare },
    { title: "a comparator", options: { comparator: { module, name: "byText" } }, order: byText },
    { title: "a key", options: { key }, order: (a, b) => key(a) - key(b) },
  ])("every form sorts a range stably by $title", async ({ options: given, order }) => {
    const tasks = watchTasks();
    const options = { ...given, from: 2, to: 55 };
    const start = identity(60).reverse();
    const single = (i, j) => order(values[i], values[j]);
    const paired = (i, j) => single(i, j) || order(seconds[i], seconds[j]);
    for (const name of ["parallelSort", "parallelQuickSort", ...(isFlat ? ["parallelRadixSort"] : [])]) {
      assertSame(unpack(await arrays[name](pack(values), options)), sortedIn(values, order, 2, 55));
      const [a, b] = [pack(values), pack(seconds)];
      assertSame(await arrays[`${name}Indirect`](Int32Array.from(start), a, options), sortedIn(start, single, 2, 55));
      const perm = await arrays.parallelSortPairIndirect(Uint32Array.from(start), a, b, options);
      assertSame(perm, sortedIn(start, paired, 2, 55));
      await arrays[`${name}Pair`](a, b, options);
      const pairs = sortedIn(identity(60), paired, 2, 55);
      assertSame([...unpack(a), ...unpack(b)], [...pairs.map((i) => values[i]), ...pairs.map((i) => seconds[i])]);
    }
    expect(tasks.size).toBe(0);
  });
});

const WITH_KERNEL = ["Int", "Long", "Float", "Double", "Uint", "Ulong"];

describe.each(SUBJECTS.filter(({ name }) => WITH_KERNEL.includes(name)))("$name, on threads", ({ type, arrays }) => {
  test("sorts a range of shared memory in place, and an ordinary array through a copy", async () => {
    const tasks = watchTasks();
    const values = randomArray(type.array, LONG + 9);
    const expected = values.slice();
    arrays.sort(expected, 4, LONG + 4);
    for (const a of [sharedCopy(values, 1), values]) {
      expect(await arrays.parallelSort(a, { from: 4, to: LONG + 4, threads: 2 })).toBe(a);
      assertSame(a, expected);
    }
    expect([...tasks]).toEqual(["split", "rotate", "sortBuckets"]);
  });
});

describe("on threads", () => {
  const ints = randomArray(Int32Array, LONG);
  const sorted = ints.slice().sort();
  const few = ints.slice(0, COMPARED).map((value) => value >>> 20);
  const by = (name, more = {}) => ({ comparator: { module, name }, threads: 3, ...more });

  test("blocks may straddle the segments of a big array", async () => {
    const { sortOnThreads, startJob } = await import("@fastutil-ts/runtime/support");
    const { KERNEL } = await import(new URL("../../../ints/dist/IntKernel.js", import.meta.url).href);
    const a = sharedCopy(ints);
    const segments = identity(Math.ceil(LONG / 30_001)).map((i) => a.subarray(i * 30_001, (i + 1) * 30_001));
    expect(await sortOnThreads(await startJob({ threads: 2 }, () => [LONG]), segments, KERNEL)).toBe(true);
    assertSame(a, sorted);
  });

  test("a thread that is done takes over from one that is late", async () => {
    const values = randomArray(Int32Array, 4_000_000);
    const { postMessage } = Worker.prototype;
    let early: Worker | undefined;
    let untaken: number | undefined;
    vi.spyOn(Worker.prototype, "postMessage").mockImplementation(function (message) {
      if (message.task === "split" && early !== undefined) {
        early.once("message", () => {
          untaken ??= message.claims.filter((claim) => claim === 0).length;
          postMessage.call(this, message);
        });
        return;
      }
      early ??= this;
      postMessage.call(this, message);
    });
    assertSame(await IntArrays.parallelSort(sharedCopy(values), { threads: 2 }), IntArrays.sort(values));
    expect(untaken).toBe(1);
  });

  test("buckets too long for one step are split again", async () => {
    // All but a few keys fall into one cell of the first plan.
    const values = randomArray(Int32Array, 2_400_001).map((value, i) => (i % 50 === 0 ? value : value >>> 22));
    let splits = 0;
    watchTasks(({ task }) => {
      if (task === "split") splits++;
    });
    assertSame(await IntArrays.parallelSort(sharedCopy(values), { threads: 3 }), IntArrays.sort(values));
    expect(splits).toBeGreaterThan(3);
  });

  onBothPaths("pairs and indices", () => {
    test("match the sorts of one thread", async () => {
      const tasks = watchTasks();
      const [a, b] = [ints.map((_, i) => Number(i % 1000 === 0)), ints.slice()];
      const start = new Uint32Array(LONG).map((_, i) => LONG - 1 - i);
      const perm = await IntArrays.parallelSortPairIndirect(start.slice(), a, b, { threads: 2 });
      assertSame(perm, IntArrays.radixSortPairIndirect(start, a, b));
      await IntArrays.parallelSortPair(b, a, { threads: 2 });
      assertSame(b, sorted);
      expect(tasks.has(typeof WebAssembly === "object" ? "sortBuckets" : "merge")).toBe(true);
    });
  });

  test("a comparator runs on them, stably, and may be named by a path", async () => {
    const comparator = { module: fileURLToPath(module), name: "offTheMainThread" };
    assertSame(await IntArrays.parallelSort(few.slice(), { comparator, threads: 2 }), few.slice().sort().reverse());
    const order = identity(COMPARED).sort((i, j) => byLastDigit(few[i], few[j]));
    const expected = order.map((i) => few[i]);
    assertSame(await IntArrays.parallelSort(sharedCopy(few), by("byLastDigit")), expected);
    assertSame(await IntArrays.parallelSortIndirect(Uint32Array.from(few.keys()), few, by("byLastDigit")), order);
  });

  test("objects sort by a key", async () => {
    const { ObjectArrays } = await import("@fastutil-ts/objects");
    const tasks = watchTasks();
    const objects = Array.from(ints, (value) => ({ value }));
    await ObjectArrays.parallelSort(objects, { key: ({ value }) => value, threads: 2 });
    assertSame(
      Int32Array.from(objects, ({ value }) => value),
      sorted,
    );
    expect(tasks.has("sortBuckets")).toBe(true);
    await expect(ObjectArrays.parallelSort(["a", "b"], { key: String })).rejects.toThrow(/must return a number/);
  });

  test("several sorts at once take turns, and one that is waiting can be aborted", async () => {
    const controller = new AbortController();
    const [first, waiting, last] = [undefined, controller.signal, undefined].map((signal) =>
      IntArrays.parallelSort(sharedCopy(ints), { threads: 2, signal }),
    );
    await setImmediate();
    controller.abort(new Error("Not needed"));
    await expect(waiting).rejects.toThrow("Not needed");
    for (const result of await Promise.all([first, last])) assertSame(result, sorted);
  });

  describe.each(["split", "rotate", "sortBuckets"])("during %s", (task) => {
    // Enough work to be interrupted: for the last round, two buckets too long to be sorted in one piece.
    const values =
      task === "sortBuckets"
        ? randomArray(Int32Array, 800_000).map((value) => value & 0x4000_0fff)
        : randomArray(Int32Array, 2_500_000);
    const expected = IntArrays.sort(values.slice());

    /** Strikes once, when a thread has been seen to hold part of the array. */
    async function strike(action, options = {}) {
      let hasStruck = false;
      vi.restoreAllMocks();
      watchTasks((message, worker) => {
        if (message.task !== task || hasStruck) return;
        hasStruck = true;
        for (const end = Date.now() + 200; message.hole[2] === 0 && Date.now() < end; );
        action(worker, message);
      });
      const a = sharedCopy(values);
      const error = await IntArrays.parallelSort(a, { threads: 2, ...options }).then(
        () => assertSame(a, expected),
        String,
      );
      assertSame(IntArrays.sort(a), expected);
      return error;
    }

    test("an abort rejects, and leaves a permutation", async () => {
      const controller = new AbortController();
      expect(await strike(() => controller.abort(), { signal: controller.signal })).toMatch(/AbortError/);
    });

    test("the death of a thread rejects, and leaves a permutation", async () => {
      let wasHolding = false;
      const kill = (worker, { hole, segments }) => {
        // However far the thread had got, nothing in the range that it held can be relied on.
        worker.prependOnceListener("exit", () => {
          wasHolding = hole[2] > 0;
          segments[0].fill(0, hole[0], hole[0] + hole[2]);
        });
        worker.terminate();
      };
      // A thread may finish its step, or the whole sort, before it stops.
      let error: unknown;
      while (!wasHolding) error = await strike(kill);
      expect(error).toContain(`thread stopped with exit code ${process.versions.bun ? 0 : 1}`);
    });
  });

  test("the death of a thread among short buckets, which it does not hold, leaves a permutation", async () => {
    const a = sharedCopy(ints);
    const exits = [];
    watchTasks(({ task, control }, worker) => {
      if (task !== "sortBuckets") return;
      for (const end = Date.now() + 200; Atomics.load(control, 1) < 3 && Date.now() < end; );
      exits.push(worker.terminate());
    });
    await Promise.allSettled([IntArrays.parallelSort(a, { threads: 2 })]);
    // The sort can end before its threads do, and the next test must not be given a dying one.
    await Promise.all(exits);
    assertSame(IntArrays.sort(a), sorted);
  });

  test("a comparator that throws, exits or never returns leaves the array as it was", async () => {
    const a = sharedCopy(few);
    await expect(IntArrays.parallelSort(a, by("refusing"))).rejects.toThrow(new RangeError("No order today"));
    await expect(IntArrays.parallelSort(a, by("exiting"))).rejects.toThrow(/exit code 7/);
    const controller = new AbortController();
    watchTasks(() => setTimeout(() => controller.abort(), 20));
    await expect(IntArrays.parallelSort(a, by("endless", { signal: controller.signal }))).rejects.toThrow(/aborted/);
    assertSame(a, few);
  });

  test("an array that is detached or shrunk meanwhile is reported", async () => {
    const resizable = new Int32Array(new ArrayBuffer(ints.byteLength, { maxByteLength: ints.byteLength }));
    resizable.set(ints);
    watchTasks(() => resizable.buffer.resize(8));
    await expect(IntArrays.parallelSort(resizable, { threads: 2 })).rejects.toThrow(/detached or shrunk/);
    const a = few.slice();
    const sorting = IntArrays.parallelSort(a);
    structuredClone(a.buffer, { transfer: [a.buffer] });
    await expect(sorting).rejects.toThrow(/detached or shrunk/);
  });

  test.each([
    [{ threads: 0 }, /threads must be a positive integer/],
    [{ to: 3 }, /not a range/],
    [{ thread: 2 }, /Unknown option "thread"/],
    [{ signal: {} }, /must be an AbortSignal/],
    [{ signal: AbortSignal.abort() }, /aborted/],
    [{ comparator: byText }, /cannot be passed to another thread/],
    [by("missing"), /The export "missing" of .* must be a function/],
    [by("byText", { key: Number }), /not both/],
  ])("bad options reject: %#", async (options, message) => {
    const a = Int32Array.of(2, 1);
    await expect(IntArrays.parallelSort(a, options)).rejects.toThrow(message);
    assertSame(a, [2, 1]);
  });
});
