// Runs in the browser, and reports what came out and by what means.
import { DoubleArrays } from "@fastutil-ts/doubles";
import { Int2IntOpenHashMap, IntArrays } from "@fastutil-ts/ints";
import { Long2IntBTreeMap } from "@fastutil-ts/longs";
import { String2IntOpenHashMap } from "@fastutil-ts/strings";

const counts = { kernels: 0, tasks: 0 };
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, args) {
    counts.kernels++;
    return new Instance(...args);
  },
});
globalThis.Worker = class extends Worker {
  postMessage(message) {
    counts.tasks++;
    super.postMessage(message);
  }
};

const scrambled = (length) => Int32Array.from({ length }, (_, i) => Math.imul(i, 0x9e3779b1));

async function sortsLikeBuiltIn(values, sort) {
  const expected = values.slice().sort();
  await sort(values);
  return values.every((value, i) => Object.is(value, expected[i]));
}

function mapsAgree() {
  const keys = scrambled(20_000);
  return [
    [new Int2IntOpenHashMap(), Number],
    [new Long2IntBTreeMap(), (key) => BigInt(key) << 20n],
    [new String2IntOpenHashMap(), (key) => `é${key}`],
  ].map(([map, toKey]) => {
    const model = new Map();
    for (const each of [map, model]) {
      for (const [i, key] of keys.entries()) each.set(toKey(key), i);
      for (const key of keys.subarray(5000)) each.delete(toKey(key));
    }
    return map.size === 5000 && map.equals(model);
  });
}

function share(map) {
  try {
    return Int2IntOpenHashMap.receive(map.share()).get(1);
  } catch (error) {
    return error.message;
  }
}

async function run() {
  const sorts = [
    await sortsLikeBuiltIn(scrambled(100_000), IntArrays.sort),
    await sortsLikeBuiltIn(Float64Array.from(scrambled(100_000), Math.tan), DoubleArrays.sort),
  ];
  const usedWebAssembly = counts.kernels > 0;
  const parallel = await sortsLikeBuiltIn(scrambled(600_000), (a) => IntArrays.parallelSort(a, { threads: 2 }));
  return {
    isolated: crossOriginIsolated,
    maps: mapsAgree(),
    sorts,
    usedWebAssembly,
    parallel,
    usedWorkers: counts.tasks > 0,
    shared: share(new Int2IntOpenHashMap([[1, 2]])),
  };
}

globalThis.outcome = run();
