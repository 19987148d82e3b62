import { runInNewContext } from "node:vm";
import { compareBytes, hashInt } from "@fastutil-ts/runtime/support";
import { String2IntLinkedOpenHashMap, String2IntOpenHashMap, StringOpenHashSet } from "@fastutil-ts/strings";
import { BinIO, FastByteArrayOutputStream } from "@fastutil-ts/strings/io";
import { describe, expect, test } from "vitest";
import { Draw } from "../src/draw.js";
import { tableOf } from "../src/probes.js";
import { checkStringTable, longestRun } from "../src/string-table.js";
import { TYPES } from "../src/types.js";

/** A byte from each side of every boundary in UTF-8's table of well-formed sequences. */
const EDGES = [
  0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5,
  0xff,
];

describe.each([String2IntOpenHashMap, String2IntLinkedOpenHashMap])("$name", (StringMap) => {
  function expectCountsAsDecoded(ranges) {
    const [map, model] = [new StringMap(), new Map()];
    for (const [bytes, from, to] of ranges) {
      const key = bytes.toString("utf8", from, to);
      map.addToUtf8(bytes, from, to, 1);
      model.set(key, (model.get(key) ?? 0) + 1);
    }
    expect(map.size).toBe(model.size);
    expect([...map].filter(([key, count]) => model.get(key) !== count || map.get(key) !== count)).toEqual([]);
  }

  test("reads every three edge bytes as Buffer does", () => {
    const triples = EDGES.flatMap((a) => EDGES.flatMap((b) => EDGES.map((c) => Buffer.of(a, b, c, 0x80))));
    expectCountsAsDecoded(triples.flatMap((bytes) => [3, 4].map((to) => [bytes, 0, to])));
  });

  test("reads any range of mixed text and damage as Buffer does", () => {
    const draw = new Draw(1);
    const pieces = [..."aaaaaaaabé語😀\ufeff\ufffd\0"].map((character) => Buffer.from(character));
    const piece = () => (draw.oneIn(9) ? Buffer.of(draw.pick(EDGES)) : draw.pick(pieces));
    const bytes = Buffer.concat(Array.from({ length: 20_000 }, piece));
    const short = Array.from({ length: 8000 }, (_, i) => [bytes, bytes.length - i - (i % 20), bytes.length - i]);
    expectCountsAsDecoded([...short, [bytes, 0, bytes.length], [bytes, 1, 5461], [bytes, 1, 5463]]);
  });

  test("keeps a byte order mark, and takes no bytes for a lone surrogate", () => {
    const map = new StringMap([
      ["a", 1],
      ["\ufeffa", 2],
      ["\ud800", 3],
      ["\ufffd\ufffd\ufffd", 4],
    ]);
    expect(map.getUtf8(Buffer.of(0xef, 0xbb, 0xbf, 0x61))).toBe(2);
    expect(map.getUtf8(Buffer.of(0xed, 0xa0, 0x80))).toBe(4);
  });

  test("takes bytes from another realm, and refuses what is no range of bytes", () => {
    const map = new StringMap([["a", 1]]);
    expect(map.getUtf8(runInNewContext("Uint8Array.of(97)"))).toBe(1);
    for (const bad of [
      undefined,
      null,
      "a",
      [97],
      Uint16Array.of(97),
      new ArrayBuffer(1),
      new DataView(new ArrayBuffer(1)),
    ]) {
      expect(() => map.hasUtf8(bad)).toThrow(/^Expected bytes in a Uint8Array/);
    }
    for (const [from, to] of [
      [-1, 1],
      [0, 17],
      [2, 1],
      [0.5, 1],
      [0, NaN],
      ["0", 1],
      [0n, 1n],
      [0, undefined],
    ]) {
      expect(() => map.setUtf8(Buffer.alloc(16), from, to, 5)).toThrow(RangeError);
    }
    expect(() => map.setUtf8(Buffer.alloc(2 ** 29), 0, 2 ** 29, 5)).toThrow("too long for a string");
    expect([...map]).toEqual([["a", 1]]);
  });

  test("keeps every code unit, alone and at the end of a short and a long key", () => {
    const keys = [];
    for (let unit = 0; unit <= 0xffff; unit += unit < 0x900 ? 1 : 15) {
      for (const prefix of ["", "12345", "123456\ud83d", "long enough for the engine's encoder"])
        keys.push(prefix + String.fromCharCode(unit));
    }
    const map = StringMap.fromArrays(
      keys,
      keys.map((_, i) => i),
    );
    expect(map.size).toBe(keys.length);
    expect([...map].filter(([key, i]) => key !== keys[i] || map.get(key) !== i)).toEqual([]);
  });

  test("finds a key of any length by its bytes, whatever longer key came before", () => {
    const keys = Array.from({ length: 60 }, (_, i) => "abcdefghij".repeat(6).slice(i));
    const map = StringMap.fromArrays(keys, [...keys.keys()]);
    expect(keys.map((key) => map.getUtf8(Buffer.from(key)))).toEqual([...keys.keys()]);
    expect([...map.keys()]).toEqual(keys);
  });

  test("comes back from a snapshot with its keys and its options", () => {
    const keys = ["", "__proto__", "\ud800", "\ufeffa key in the arena"];
    const map = StringMap.fromArrays(keys, [1, 2, 3, 4], { loadFactor: 0.5, defaultReturnValue: -1 });
    const out = new FastByteArrayOutputStream();
    BinIO.storeObject(map, out);
    const loaded = BinIO.loadObject(out.view(), StringMap);
    expect([[...loaded], tableOf(loaded).options().loadFactor, loaded.defaultReturnValue]).toEqual([[...map], 0.5, -1]);
  });

  test("comes back from a snapshot in which wide keys cross the ends of frames", () => {
    const keys = Array.from({ length: 9 }, (_, i) => `${"λ".repeat(50_000)}${i}`);
    const out = new FastByteArrayOutputStream();
    BinIO.storeObject(StringMap.fromArrays(keys, [...keys.keys()]), out);
    expect([...BinIO.loadObject(out.view(), StringMap).getMany(keys)]).toEqual([...keys.keys()]);
  });

  test("tells keys of megabytes apart by one character, and gives their space back", () => {
    const keys = ["x", "😀"].flatMap((filler) =>
      ["a", "b"].map((middle) => filler.repeat(300_000) + middle + filler.repeat(300_000)),
    );
    const map = StringMap.fromArrays(keys, [0, 1, 2, 3]);
    expect([...map].every(([key, i]) => key === keys[i] && map.getUtf8(Buffer.from(key)) === i)).toBe(true);
    expect(map.memoryUsage()).toBeGreaterThan(6_000_000);
    for (const key of keys.slice(1)) map.delete(key);
    expect(map.memoryUsage()).toBeLessThan(2_000_000);
    map.trim();
    expect(map.memoryUsage()).toBeLessThan(601_000);
    expect(map.get(keys[0])).toBe(0);
  });
});

describe("chosen collisions", () => {
  const textOf = (...words) => Buffer.from(Int32Array.from(words).buffer).toString("latin1");
  const asciiWord = (i) => (i & 0x7f) | ((i << 1) & 0x7f00) | ((i << 2) & 0x7f0000);

  /** Keys whose quick hash is the same in all 32 bits: the second word cancels what the first did. */
  function twins(count, suffix) {
    const keys = [];
    for (let i = 0; keys.length < count; i++) {
      const cancel = hashInt(asciiWord(i), 0);
      if ((cancel & 0x80808080) === 0) keys.push(textOf(asciiWord(i), cancel) + suffix);
    }
    return keys;
  }

  test.each(["", " and a common end"])("make a table take a secret hash, and keep its order (%j)", (suffix) => {
    const keys = twins(5000, suffix);
    const [a, b] = [new StringOpenHashSet(keys), new StringOpenHashSet(keys)];
    expect(tableOf(a).index.secret).toHaveLength(2);
    expect(tableOf(a).index.secret).not.toEqual(tableOf(b).index.secret);
    expect(longestRun(a)).toBeLessThan(400);
    expect([...a]).toEqual([...b]);
    checkStringTable(a);
    const twin = a.clone();
    const { message, transferList } = a.transfer();
    const moved = StringOpenHashSet.receive(structuredClone(message, { transfer: transferList }));
    for (const set of [twin, moved, StringOpenHashSet.receive(b.share())]) expect(set.containsAll(keys)).toBe(true);
  });

  test("do not slow a cache that evicts them", () => {
    const keys = twins(5000, " and a common end");
    const cache = String2IntLinkedOpenHashMap.fromArrays(keys, new Int32Array(5000), { maxSize: 3000 });
    expect(longestRun(cache)).toBeLessThan(400);
    expect([...cache.keys()]).toEqual(keys.slice(2000));
    checkStringTable(cache);
  });

  /** A set with one key for each of its first 2,000 slots, so that no insertion has met a collision. */
  function oneLongRun() {
    const set = new StringOpenHashSet({ expected: 3000 });
    const homes = new Map();
    for (let i = 0; homes.size < 2000; i++) {
      const home = hashInt(-1, hashInt(asciiWord(i), 0)) & tableOf(set).index.mask;
      if (home < 2000) homes.set(home, textOf(asciiWord(i)));
    }
    set.addAll(homes.values());
    expect(longestRun(set)).toBe(2000);
    return { set, first: homes.get(0) };
  }

  const lookUpAbsentKeys = (set) => Array.from({ length: 50 }, (_, i) => set.has(`absent ${i}`) || set.has(`no${i}`));

  test("in one long run are broken up by a look-up or a deletion, even during a loop", () => {
    for (const meetRun of [lookUpAbsentKeys, (set, first) => set.delete(first)]) {
      const { set, first } = oneLongRun();
      const seen = new Set();
      for (const key of set) if (seen.add(key) && key === first) meetRun(set, first);
      expect(seen.size).toBe(2000);
      expect(longestRun(set)).toBeLessThan(400);
      checkStringTable(set);
    }
  });

  test("never make a reader write to shared memory", () => {
    const message = oneLongRun().set.share();
    const slots = message.stores[0].slice();
    expect(lookUpAbsentKeys(StringOpenHashSet.receive(message))).not.toContain(true);
    expect(message.stores[0].every((word, i) => word === slots[i])).toBe(true);
  });

  test("do not come from ordinary keys", () => {
    for (const keyOf of [String, (i) => `https://example.org/${i}/index.html`, (i) => (i * 65_536).toString(2)]) {
      const set = new StringOpenHashSet();
      for (let i = 0; i < 49_152; i++) set.add(keyOf(i));
      expect(tableOf(set).index.secret).toBeUndefined();
    }
  });
});

test("byte strings are ordered as Buffer.compare orders them", () => {
  const { samples } = TYPES.ByteString;
  const signs = (compare) => samples.flatMap((a) => samples.map((b) => Math.sign(compare(a, b))));
  expect(signs(compareBytes)).toEqual(signs(Buffer.compare));
});
