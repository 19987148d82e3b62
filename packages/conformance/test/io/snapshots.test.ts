import { runInNewContext } from "node:vm";
import { crc32 } from "node:zlib";
import {
  Int2IntOpenHashMap,
  Int2ObjectOpenHashMap,
  IntArrayList,
  IntOpenHashSet,
  AbstractIntList,
} from "@fastutil-ts/ints";
import { BinIO, FastByteArrayInputStream, FastByteArrayOutputStream, FormatError } from "@fastutil-ts/ints/io";
import { Object2ObjectOpenHashMap, ObjectArrayList, ObjectOpenHashSet } from "@fastutil-ts/objects";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../src/assertions.js";
import { ValueKey } from "../../src/types.js";
import { descriptorsLeakedBy, scratch, withDescriptor, withShortTransfers } from "./support.js";

const { loadObject, storeObject } = BinIO;
const file = scratch();
const valueKeys = { encode: (key) => key.value, decode: (value) => new ValueKey(value) };

function snapshotOf(collection, options) {
  const out = new FastByteArrayOutputStream();
  storeObject(collection, out, options);
  return Buffer.from(out.view());
}

const roundTrip = (collection, options) => loadObject(snapshotOf(collection, options), collection.constructor, options);

function sized(bytes, length = BigInt(bytes.length)) {
  const prefix = Buffer.alloc(8);
  prefix.writeBigUInt64LE(length);
  return Buffer.concat([prefix, bytes]);
}

/** Wraps content as docs/io.md says, with none of the library's code. */
function envelope(content) {
  const parts = [Buffer.from("89465554530d0a1a01000000", "hex")];
  let checksum = crc32(parts[0]);
  for (const payload of [content, Buffer.alloc(0)]) {
    const frame = Buffer.concat([Buffer.alloc(4), payload, Buffer.alloc(4)]);
    frame.writeUInt32LE(payload.length);
    checksum = crc32(frame.subarray(0, -4), checksum);
    frame.writeUInt32LE(checksum, frame.length - 4);
    parts.push(frame);
  }
  return Buffer.concat(parts);
}

function handMade(changes, body = "0100000002000000") {
  const columns = [{ layout: "int32", codec: false }];
  const header = { class: "IntArrayList", size: 2, columns, settings: {}, needs: [], hasDefault: false, ...changes };
  return envelope(Buffer.concat([sized(Buffer.from(JSON.stringify(header))), Buffer.from(body, "hex")]));
}

describe("snapshots", () => {
  test("have the documented format", () => {
    expect(snapshotOf(IntArrayList.of(1, 2))).toEqual(handMade({}));
  });

  test("span many blocks and frames, through short reads and writes", () => {
    const keys = Int32Array.from({ length: 50_000 }, (_, i) => Math.imul(i, 0x9e3779b9));
    for (const collection of [Int2IntOpenHashMap.fromArrays(keys, keys.toReversed()), new IntArrayList(keys)]) {
      const path = file();
      withShortTransfers(10_007, () => storeObject(collection, path));
      expect(withShortTransfers(9973, () => loadObject(path, collection.constructor)).equals(collection)).toBe(true);
    }
  });

  test("keep the default value and the load factor, unless others are given", () => {
    const bytes = snapshotOf(new Int2IntOpenHashMap([[1, 2]], { defaultReturnValue: -1, loadFactor: 0.5 }));
    // The load factor has no getter, and shows only in the header of another snapshot.
    const settingsOf = (map) => ({
      defaultReturnValue: map.defaultReturnValue,
      loadFactor: Number(/"loadFactor":([\d.]+)/.exec(snapshotOf(map).toString("latin1"))[1]),
    });
    expect(settingsOf(loadObject(bytes, Int2IntOpenHashMap))).toEqual({ defaultReturnValue: -1, loadFactor: 0.5 });
    const options = { defaultReturnValue: 9, loadFactor: 0.9 };
    expect(settingsOf(loadObject(bytes, Int2IntOpenHashMap, options))).toEqual(options);
    expect(() => loadObject(bytes, Int2IntOpenHashMap, { codecs: {} })).toThrow(/Unknown option "codecs"/);
  });

  test("of views and of a user's list load as the class of their clone, or a subclass", () => {
    class Squares extends AbstractIntList {
      size = 3;
      get(index) {
        return index ** 2;
      }
    }
    class Scores extends IntArrayList {
      maxSize = 10;
    }
    const list = IntArrayList.of(1, 2, 3);
    for (const view of [list.asReadonly(), list.subList(1, 3), new Squares(), new Scores(list)]) {
      const loaded = loadObject(snapshotOf(view), Scores);
      expect([loaded.constructor, ...loaded]).toEqual([Scores, ...view]);
    }
    expect(() => snapshotOf(new Int2IntOpenHashMap().keySet())).toThrow(/copy it into a collection/);
  });

  test("can follow each other in a descriptor or a stream", () => {
    const bytes = Buffer.concat([snapshotOf(IntArrayList.of(1)), snapshotOf(IntOpenHashSet.of(2))]);
    const both = (source) => [...loadObject(source, IntArrayList), ...loadObject(source, IntOpenHashSet)];
    expect(withDescriptor(file(bytes), "r", both)).toEqual([1, 2]);
    expect(both(new FastByteArrayInputStream(bytes))).toEqual([1, 2]);
    expect(() => loadObject(bytes, IntArrayList)).toThrow(/other data follows/);
  });

  test("take only collections and their classes", () => {
    expect(() => storeObject(new Map(), file())).toThrow(/fastutil collection/);
    for (const Class of [Map, undefined, AbstractIntList])
      expect(() => loadObject(handMade({}), Class)).toThrow(/class/);
  });
});

describe("damage is a FormatError", () => {
  const bytes = snapshotOf(new Int2ObjectOpenHashMap([[1, "one"]]));
  const errorOf = (damaged, Class = Int2ObjectOpenHashMap) => thrownBy(() => loadObject(damaged, Class));

  test("when the header has options that the class refuses", () => {
    const set = (settings) => handMade({ class: "IntOpenHashSet", settings });
    expect(() => loadObject(handMade({ settings: { loadFactor: 0.5 } }), IntArrayList)).toThrow(FormatError);
    expect(() => loadObject(handMade({ hasDefault: true }), IntArrayList)).toThrow(FormatError);
    const { name, cause } = errorOf(set({ loadFactor: 1.75 }), IntOpenHashSet);
    expect([name, cause.name]).toEqual(["FormatError", "RangeError"]);
    expect(errorOf(bytes.subarray(0, 40))).not.toHaveProperty("cause");
    expect(loadObject(set({ loadFactor: 1e-8 }), IntOpenHashSet).memoryUsage()).toBeLessThan(10_000);
  });

  test("at every length short of the whole, and for every flipped bit", () => {
    const names = new Set();
    for (let length = 0; length < bytes.length; length++) names.add(errorOf(bytes.subarray(0, length)).name);
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      names.add(errorOf(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)))).name);
    }
    expect([...names]).toEqual(["FormatError"]);
  });

  test("that names the cause and the file, which is closed", () => {
    const path = file(bytes.subarray(0, 40));
    expect(descriptorsLeakedBy(() => errorOf(path))).toBe(0);
    expect(errorOf(path).message).toBe(`${path}, byte 40: the snapshot is cut short`);
    expect(errorOf(Buffer.from("1\n2\n")).message).toMatch(/not a snapshot/);
    expect(errorOf(bytes.with(8, 2)).message).toMatch(/version 2/);
    const wrongClass = errorOf(bytes, Int2IntOpenHashMap);
    expect(wrongClass).toBeInstanceOf(FormatError);
    expect(wrongClass.message).toMatch(/Int2ObjectOpenHashMap.*Int2IntOpenHashMap/);
  });

  test.each([
    ["a huge size", handMade({ size: 2 ** 30 }), /less than its header says/],
    ["the largest size", handMade({ size: 2 ** 53 - 1 }), /less than its header says/],
    ["too small a size", handMade({ size: 1 }), /more than its header says/],
    ["a negative size", handMade({ size: -1 }), /header/],
    ["a huge header", envelope(sized(Buffer.from("{}"), 2n ** 31n)), /less than/],
    ["a header that is not JSON", envelope(sized(Buffer.from("{"))), /header/],
    ["a setting that is not kept", handMade({ settings: { expected: 2 ** 30 } }), /header/],
    ["settings that are a number", handMade({ settings: 0 }), /header/],
    ["settings that are null", handMade({ settings: null }), /header/],
    ["another layout", handMade({ columns: [{ layout: "uint32", codec: false }] }), /"uint32".*"int32"/],
  ])("for %s under a right checksum, without a large allocation", (_name, damaged, message) => {
    const before = process.memoryUsage().arrayBuffers;
    expect(errorOf(damaged, IntArrayList)).toMatchObject({
      name: "FormatError",
      message: expect.stringMatching(message),
    });
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 22);
  });

  test("when keys that were distinct no longer are", () => {
    const twice = handMade({ class: "IntOpenHashSet" }, "0100000001000000");
    expect(errorOf(twice, IntOpenHashSet).message).toMatch(/only 1 of the 2 entries/);
  });
});

describe("objects", () => {
  test("plain data comes back, from any realm", () => {
    const data = [undefined, null, -0, 1n, "\ud800", new Date(0), /a/g, { a: [new Map([[1, new Set([2])]])] }];
    data.push(Buffer.from("b"), Float64Array.of(1.5), new RangeError("r"));
    expect([...roundTrip(new ObjectArrayList(data))]).toStrictEqual(data);
    expect([...roundTrip(ObjectArrayList.of(runInNewContext("({ a: [1] })")))]).toEqual([{ a: [1] }]);
  });

  test("each typed array has a buffer of its own", () => {
    const views = [Uint8Array.of(1), Int32Array.of(2, 3), Buffer.from("b"), new DataView(new ArrayBuffer(3))];
    const loaded = [...roundTrip(new ObjectArrayList([...views, views[0]]))];
    expect(loaded.pop()).toBe(loaded[0]);
    expect(loaded).toStrictEqual(views);
    expect(loaded.map(({ buffer }) => buffer.byteLength)).toEqual([1, 8, 1, 3]);
  });

  test.each([
    ["objects", (next) => ({ next })],
    ["arrays", (next) => [next]],
    ["maps", (next) => new Map([[0, next]])],
  ])("a chain of %s of any depth loads, or is refused while the old file is whole", (_name, link) => {
    const outcomes = new Set();
    let chain = null;
    for (let depth = 1; depth <= 20_000; depth++) {
      chain = link(chain);
      if (depth % (depth < 5000 ? 100 : 5000) !== 0) continue;
      const out = new FastByteArrayOutputStream();
      try {
        storeObject(ObjectArrayList.of(1, chain), out);
      } catch (error) {
        outcomes.add(
          /nested too deeply.*codec/.test(error.message) && out.length === 0 && depth > 1000 ? "refused" : error,
        );
        continue;
      }
      outcomes.add(loadObject(out.view(), ObjectArrayList).size === 2 && "loaded");
    }
    expect([...outcomes]).toEqual(["loaded", "refused"]);
  });

  test("an error whose cause leads back to it loads, or is refused when it is stored", () => {
    const error = new Error("timeout", { cause: {} });
    expect(roundTrip(ObjectArrayList.of(error)).get(0).cause).toEqual({});
    error.cause.error = error;
    let outcome: string;
    try {
      outcome = roundTrip(ObjectArrayList.of(error)).get(0).cause.error.message;
    } catch (refusal) {
      outcome = refusal.message;
    }
    expect(outcome).toMatch(/^timeout$|^Cannot store .*cause of an error.*codec/);
  });

  test("cycles and sharing survive, across blocks and between keys and values", () => {
    const shared = {};
    shared.self = shared;
    const list = roundTrip(new ObjectArrayList(Array(10_000).fill(shared)));
    expect(list.get(9999).self).toBe(list.get(0));
    const [[key, value]] = roundTrip(new Object2ObjectOpenHashMap([[shared, shared]]));
    expect(key).toBe(value);
  });

  test.each([
    [new ValueKey(1), "an instance of ValueKey"],
    [{ deep: [new Map([[1, new Set([new ValueKey(1)])]])] }, "an instance of ValueKey"],
    [new (class Registry extends Map {})(), "an instance of Registry"],
    [new FormatError("", { file: "" }), "an instance of FormatError"],
    [IntArrayList.of(1), "an instance of IntArrayList"],
    [{ equals: () => true }, "a function"],
    [Symbol("s"), "a symbol"],
    [new Proxy({}, {}), "one of the elements"],
  ])("what would not come back is refused before anything is written (%#)", (value, what) => {
    const out = new FastByteArrayOutputStream();
    const error = thrownBy(() => storeObject(ObjectArrayList.of(1, value), out));
    expect([error.name, out.length]).toEqual(["TypeError", 0]);
    expect(error.message).toMatch(new RegExp(`Cannot store ${what}.*codec`));
  });

  test("a codec keeps class instances, and must be given again", () => {
    const set = ObjectOpenHashSet.of(new ValueKey(1), new ValueKey(2));
    expect(roundTrip(set, { codec: valueKeys }).equals(set)).toBe(true);
    expect(() => loadObject(snapshotOf(set, { codec: valueKeys }), ObjectOpenHashSet)).toThrow(/through a codec/);
    expect(() => snapshotOf(set, { codec: { encode: (key) => key, decode: (key) => key } })).toThrow(/plain data/);
    expect(() => snapshotOf(set, { codec: {} })).toThrow(/encode and decode/);
    expect(() => snapshotOf(set, { keyCodec: valueKeys })).toThrow(/no object keys/);
  });

  test("keys and values can have codecs of their own", () => {
    const lists = { encode: (list) => list.toArray(), decode: (array) => IntArrayList.wrap(array) };
    const map = new Object2ObjectOpenHashMap([[new ValueKey(1), IntArrayList.of(2, 3)]]);
    expect(roundTrip(map, { keyCodec: valueKeys, valueCodec: lists }).equals(map)).toBe(true);
  });
});
