import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import {
  Int2IntLinkedOpenHashMap,
  Int2IntOpenHashMap,
  IntArrayList,
  IntLinkedOpenHashSet,
  IntOpenHashSet,
} from "@fastutil-ts/ints";
import {
  String2IntLinkedOpenHashMap,
  String2IntOpenHashMap,
  StringLinkedOpenHashSet,
  StringOpenHashSet,
} from "@fastutil-ts/strings";
import { describe, expect, test, vi } from "vitest";
import { assertHolds, assertSound } from "../src/assertions.js";
import { assertReadOnly } from "../src/contracts/common-rules.js";
import { Draw } from "../src/draw.js";
import { contentsOf, filled, modelOf, valueAt, write, writeBoth } from "../src/fixtures.js";
import { postShared } from "../src/probes.js";
import { loadSubjects } from "../src/subjects.js";

const PORTABLE =
  /^\{K\}(ArrayList|BigArrayBigList|(Linked)?OpenHashSet|OpenHashBigSet|BitSet|2\{V\}(Linked)?OpenHashMap)$/;
const isFlat = (type) => type.name === "String" || !type.holdsReferences;
const subjects = (await loadSubjects()).filter(
  ({ family, key, value }) => PORTABLE.test(family.pattern) && isFlat(key) && isFlat(value),
);

const post = ({ message, transferList }) => structuredClone(message, { transfer: transferList });
const bytesOf = ({ stores }) => stores.map(({ buffer }) => Buffer.from(new Uint8Array(buffer)));

function withSamples(subject) {
  const pair = filled(subject, 30);
  for (const key of subject.key.samples) writeBoth(subject, pair, key);
  return pair;
}

function forEachClass(title, check) {
  test(title, () => {
    for (const subject of subjects) {
      try {
        check(subject);
      } catch (cause) {
        throw new Error(`${subject.title}: ${cause.message}`, { cause });
      }
    }
  });
}

describe("every list, map and set of flat types or strings", () => {
  forEachClass("moves its contents, and both sides go on", (subject) => {
    const { real, model } = withSamples(subject);
    const [order, twin] = [[...real], real.clone()];
    const transfer = real.transfer();
    const moved = { real: subject.Class.receive(post(transfer)), model };
    assert.ok(transfer.transferList.every((buffer) => buffer.byteLength === 0));
    assert.deepEqual([...moved.real], order);
    assertSound(subject, twin, model);
    assert.equal(real.memoryUsage(), 0);
    for (const pair of [moved, { real, model: modelOf(subject, []) }]) {
      assertSound(subject, pair.real, pair.model);
      for (let i = 0; i < Math.min(100, subject.key.cardinality); i++) writeBoth(subject, pair, subject.key.nth(i));
      assertSound(subject, pair.real, pair.model);
    }
  });

  forEachClass("never gives away the stores that empty collections share", (subject) => {
    for (const real of [subject.create(), subject.create().clone(), filled(subject, 1).real]) {
      for (let round = 0; round < 2; round++) {
        const { size } = real;
        assert.equal(subject.Class.receive(post(real.transfer())).size, size);
      }
    }
    assertSound(subject, subject.Class.receive(subject.create().share()).clone(), modelOf(subject, []));
    const { real, model } = withSamples(subject);
    assertSound(subject, real, model);
  });

  forEachClass("shares a read-only copy that later writes do not reach", (subject) => {
    const { real, model } = filled(subject, 3);
    const message = real.asReadonly().share();
    const before = bytesOf(message);
    const reader = subject.Class.receive(postShared(message));
    assertSound(subject, real, model);
    real.clear();
    write(subject, real, subject.key.nth(1), valueAt(subject, 7));
    assertReadOnly(subject, reader, reader.clone(), model);
    assert.throws(() => reader.transfer(), TypeError);
    const copy = { real: reader.clone(), model: modelOf(subject, contentsOf(subject, model)) };
    writeBoth(subject, copy, subject.key.nth(1), valueAt(subject, 9));
    assertSound(subject, subject.Class.receive(post(copy.real.transfer())), copy.model);
    assertHolds(subject, reader, model);
    assert.deepEqual(bytesOf(message), before);
  });

  forEachClass("shrinks after it has arrived, if it would have at home", (subject) => {
    if (subject.family.kind === "list" || subject.key.cardinality < 100) return;
    const [home, { real, model }] = [filled(subject, 100).real, filled(subject, 100)];
    const [homeShrinks, movedShrinks] = [home, subject.Class.receive(post(real.transfer()))].map((table) => {
      const before = table.memoryUsage();
      for (const key of model.keys().slice(1)) table.delete(key);
      return table.memoryUsage() < before;
    });
    assert.equal(movedShrinks, homeShrinks);
  });

  forEachClass("says what a page needs in order to share", (subject) => {
    vi.stubGlobal("SharedArrayBuffer", undefined);
    try {
      assert.throws(() => subject.create().share(), /^TypeError: .*cross-origin isolation/);
    } finally {
      vi.unstubAllGlobals();
    }
  });

  forEachClass("keeps a map's default value", (subject) => {
    if (subject.family.kind !== "map") return;
    for (const options of [{}, { defaultReturnValue: subject.value.nth(1) }]) {
      const real = subject.create(undefined, options);
      for (const message of [real.share(), post(real.transfer())]) {
        assert.deepEqual(subject.Class.receive(message).defaultReturnValue, real.defaultReturnValue);
      }
    }
  });
});

describe("real workers", () => {
  async function ask(request, transferList = []) {
    const worker = new Worker(new URL("support/echo-worker.js", import.meta.url), { execArgv: [] });
    try {
      worker.postMessage(request, transferList);
      return (await once(worker, "message"))[0];
    } finally {
      await worker.terminate();
    }
  }

  const keys = Array.from({ length: 20_000 }, (_, i) => i * 7);
  const words = keys.map((key) => `wörd ${key}`);
  const collections = () => [
    new IntArrayList(keys),
    new IntOpenHashSet(keys),
    Int2IntOpenHashMap.fromArrays(keys, keys),
    Int2IntLinkedOpenHashMap.fromArrays(keys, keys),
    new StringOpenHashSet(words),
    new StringLinkedOpenHashSet(words),
    String2IntLinkedOpenHashMap.fromArrays(words, keys),
    String2IntOpenHashMap.fromArrays(words, keys),
  ];

  test("take collections, change them and send them back", async () => {
    const sent = collections();
    const transfers = sent.map((each) => each.transfer());
    const request = sent.map((each, i) => [each.constructor.name, transfers[i].message]);
    const replies = await ask(
      request,
      transfers.flatMap(({ transferList }) => transferList),
    );
    collections().forEach((expected, i) => {
      expected.delete(i < 4 ? 7 : "wörd 7");
      expect(expected.size).toBe(keys.length - 1);
      const received = expected.constructor.receive(replies[i]);
      expect(expected.equals(received) && received.equals(expected)).toBe(true);
      expect(sent[i].size).toBe(0);
    });
  });

  test("read one shared copy at the same time", async () => {
    const shared = collections();
    const request = shared.map((each) => [each.constructor.name, each.share()]);
    const expected = shared.map((each) => ({ hashCode: each.hashCode(), found: true, write: "TypeError" }));
    for (const each of shared) each.clear();
    expect(await Promise.all([ask(request), ask(request)])).toEqual([expected, expected]);
  });
});

describe("transfer", () => {
  test.each([ArrayBuffer, SharedArrayBuffer])("copies what a list wraps in an %o", (BufferClass) => {
    const whole = new Int32Array(new BufferClass(24));
    whole.set([1, 2, 3, 4, 5, 6]);
    expect([...IntArrayList.receive(post(IntArrayList.wrap(whole.subarray(1, 5), 3).transfer()))]).toEqual([2, 3, 4]);
    expect([...IntArrayList.receive(post(IntArrayList.wrap(whole).transfer()))]).toEqual([1, 2, 3, 4, 5, 6]);
    expect([...whole]).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("copies nothing of a list that has outgrown what it wrapped, and neither does receive", () => {
    const list = IntArrayList.wrap(Int32Array.of(1));
    list.push(2);
    const store = list.elements();
    expect(IntArrayList.receive(list.transfer().message).elements()).toBe(store);
  });

  test("ends a loop, as clear does", () => {
    const ints = [IntArrayList, IntOpenHashSet, IntLinkedOpenHashSet].map((Class) => Class.of(1, 2, 3));
    for (const real of [...ints, StringOpenHashSet.of("a", "b", "c")]) {
      let calls = 0;
      for (const _ of real) calls += post(real.transfer()).stores.length > 0;
      expect(calls).toBe(1);
    }
  });

  test("gives a message that is received once", () => {
    const { message } = IntOpenHashSet.of(1).transfer();
    IntOpenHashSet.receive(message);
    expect(() => IntOpenHashSet.receive(message)).toThrow("only once");
  });
});

describe("a linked collection", () => {
  test("keeps its order and its maxSize, and takes onEvict again", () => {
    const evicted = [];
    const cache = new IntLinkedOpenHashSet([1, 2, 3], { maxSize: 3, onEvict: (key) => evicted.push(-key) });
    cache.addAndMoveToLast(1);
    const message = post(cache.transfer());
    expect(() => IntLinkedOpenHashSet.receive(message, { maxSize: 9 })).toThrow('Unknown option "maxSize"');
    const received = IntLinkedOpenHashSet.receive(message, { onEvict: (key) => evicted.push(key) });
    expect([...received.add(4)]).toEqual([3, 1, 4]);
    cache.addAll([5, 6, 7, 8]);
    expect(evicted).toEqual([2, -5]);
  });

  test("sends nothing of the tables that had its storage before", () => {
    const secret = "a secret of another table";
    const fill = (keyOf, count) => new StringLinkedOpenHashSet(Array.from({ length: count }, (_, i) => keyOf(i)));
    fill((i) => `${secret} ${1000 + i}`, 100);
    const { stores } = fill((i) => `${"x".repeat(secret.length)} ${1000 + i}`, 17).share();
    expect(Buffer.concat(bytesOf({ stores })).includes(secret)).toBe(false);
  });

  test("that is shared refuses a read that moves a key", () => {
    const reader = Int2IntLinkedOpenHashMap.receive(Int2IntLinkedOpenHashMap.fromArrays([1, 2], [3, 4]).share());
    expect(() => reader.getAndMoveToLast(1)).toThrow("read-only");
    expect([...reader.keys({ reverse: true })]).toEqual([2, 1]);
  });

  test("whose links form a ring of their own ends every loop", () => {
    const message = IntLinkedOpenHashSet.of(1, 2, 3).share();
    message.stores.at(-1).fill(0);
    const reader = IntLinkedOpenHashSet.receive(message);
    for (const loop of [reader.values(), reader.values({ reverse: true }), reader.listIterator()]) {
      expect(() => [...loop]).toThrow("damaged");
    }
  });
});

describe("a malformed message", () => {
  const samples = subjects.filter(
    ({ name, variant }) =>
      variant !== "tiny" && /^(Int(2Int)?|Point(2Double)?|String(2Int)?)(Open|Linked|ArrayL)/.test(name),
  );

  test("is refused if it is none, or is another class's", () => {
    for (const bad of [undefined, null, 1, "x", {}, [], new Map(), IntOpenHashSet.of(1).transfer()]) {
      expect(() => IntOpenHashSet.receive(bad)).toThrow(/^Expected a message from "IntOpenHashSet/);
    }
    expect(() => IntOpenHashSet.receive(IntArrayList.of(1).share())).toThrow('not one from "IntArrayList');
  });

  test.each(samples)("is refused by $title if a part is wrong", (subject) => {
    const transfer = withSamples(subject).real.transfer();
    const { message } = transfer;
    const { stores, numbers } = message;
    const swap = (array, at, value) => array.map((each, i) => (i === at ? value : each));
    const changes = [
      ...[true, undefined, 0].map((shared) => ({ shared })),
      ...[undefined, [], [...stores, new Int32Array(1)], new Array(stores.length)].map((each) => ({ stores: each })),
      ...[undefined, [], [...numbers, 0], new Array(numbers.length)].map((each) => ({ numbers: each })),
      ...numbers.flatMap((_, i) => [-1.5, 2 ** 60, NaN, "1"].map((bad) => ({ numbers: swap(numbers, i, bad) }))),
      ...stores.flatMap(({ constructor: Store, buffer }, i) => {
        const size = buffer.byteLength;
        const bad = [
          null,
          [],
          new Int16Array(4),
          new Store(new SharedArrayBuffer(size)),
          new Store(new ArrayBuffer(size + 8), 8),
        ];
        bad.push(new Store(new ArrayBuffer(size, { maxByteLength: size })), new Store(new ArrayBuffer(24)));
        if (i > 0) bad.push(stores[0]);
        return bad.map((each) => ({ stores: swap(stores, i, each) }));
      }),
    ];
    for (const change of changes)
      expect(() => subject.Class.receive({ ...message, ...change })).toThrow(/^Malformed message/);
    expect(subject.Class.receive(post(transfer)).size).toBeGreaterThan(0);
    expect(() => subject.Class.receive(message)).toThrow("detached");
  });

  // A hang would stop the run, so getting to the end is the first assertion.
  test.each(samples)("with any bytes in its stores neither hangs $title nor makes a reader write", (subject) => {
    const draw = new Draw(1);
    const fills = [() => 0, () => 1, () => 0xc0, () => 0xff, () => draw.int(256), (byte) => byte || 1];
    const attempt = (action) => {
      try {
        action();
      } catch (error) {
        expect(error.message).not.toMatch(/call stack/);
      }
    };
    for (const fill of fills) {
      for (const [size, only] of [[5], [120], ...[0, 1, 2, 3, 4, 5].map((store) => [120, store])]) {
        // At this load, 256 slots are more than a probe may read.
        const { real } = filled(subject, size, subject.family.kind === "list" ? {} : { loadFactor: 0.5 });
        const messages = [real.share(), real.transfer().message];
        for (const { buffer } of messages.flatMap(({ stores }) => stores.filter((_, i) => (only ?? i) === i))) {
          const bytes = new Uint8Array(buffer);
          bytes.set(bytes.map(fill));
        }
        const before = bytesOf(messages[0]);
        for (const each of messages.map((message) => subject.Class.receive(message))) {
          const keys = Array.from({ length: 3 }, (_, i) => subject.key.nth(i * 99));
          for (const key of keys) attempt(() => (each.has ?? each.includes).call(each, key));
          attempt(() => keys.push(...[...each.keys()].slice(0, 3)));
          for (const key of keys) attempt(() => each.delete(key));
          attempt(() => each.removeFirst?.());
          for (const key of keys) attempt(() => write(subject, each, key));
          attempt(() => each.clone().ensureCapacity(4 * size));
        }
        expect(Buffer.concat(bytesOf(messages[0])).equals(Buffer.concat(before))).toBe(true);
      }
    }
  });
});

// Two copies of the runtime can meet in one program. If this fails, the format's number in core/messages.ts must rise.
test("the format's number stands for one placement of keys", () => {
  const digest = (set) =>
    createHash("sha256")
      .update(Buffer.concat(bytesOf(set.share())))
      .digest("hex")
      .slice(0, 8);
  const [ints, strings] = [
    new IntOpenHashSet([1, 2, 3], { expected: 20 }),
    StringOpenHashSet.of("a", "a key in the aréna"),
  ];
  expect([ints.share().kind, digest(ints), digest(strings)]).toEqual([
    "IntOpenHashSet fastutil-ts 2 :int32",
    "e8a442fb",
    "335fecc1",
  ]);
});

test.each([
  [IntOpenHashSet, 1, 2],
  [StringOpenHashSet, "a", 5],
  [IntLinkedOpenHashSet, 1, 3],
])("a message cannot make a small table allocate a huge one (%#)", (Class, key, minSlotsIndex) => {
  const { message } = new Class().transfer();
  message.numbers[minSlotsIndex] = 2 ** 26;
  const received = Class.receive(message);
  for (let i = 0; i < 20; i++) received.add(key + i);
  expect(received.memoryUsage()).toBeLessThan(10_000);
});

test("a map keeps its access order when it is moved, but no reader reorders a shared one", () => {
  const cache = new String2IntLinkedOpenHashMap(
    [
      ["a", 1],
      ["b", 2],
    ],
    { accessOrder: true },
  );
  const [shared, moved] = [cache.share(), post(cache.transfer())].map((message) =>
    String2IntLinkedOpenHashMap.receive(message),
  );
  for (const each of [shared, moved]) expect(each.getUtf8(Buffer.from("a"))).toBe(1);
  expect([shared.lastKey(), moved.lastKey()]).toEqual(["b", "a"]);
});
