// Values from another realm, and collections from a second copy of the library, which its CommonJS build serves as.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction, createContext, runInContext } from "node:vm";
import * as booleans from "@fastutil-ts/booleans";
import * as ints from "@fastutil-ts/ints";
import * as io from "@fastutil-ts/ints/io";
import * as objects from "@fastutil-ts/objects";
import { collectionTester } from "@fastutil-ts/runtime/testing";
import { afterAll, describe, expect, test } from "vitest";
import { ordinaryContents } from "../src/fixtures.js";
import { filledQueue } from "../src/queues/rules.js";
import { loadQueueSubjects } from "../src/queues/subjects.js";
import { loadSubjects } from "../src/subjects.js";
import { PointArrayList, PointBigArrays } from "../variants/tiny/dist/index.js";

const context = createContext({ Buffer, URL, process, atob });
const foreign = (code) => runInContext(code, context);
const require = createRequire(import.meta.url);
const modules = new Map();

/** Loads the CommonJS build into the other realm, as Jest does. */
function load(specifier, folder = "") {
  if (specifier.startsWith("node:")) return require(specifier);
  const [, name, entry = "index"] = specifier.split("/");
  const path = specifier.startsWith(".")
    ? join(folder, specifier)
    : fileURLToPath(new URL(`../../${name}/dist/cjs/${entry}.cjs`, import.meta.url));
  if (!modules.has(path)) {
    modules.set(path, {});
    const run = compileFunction(readFileSync(path, "utf8"), ["exports", "require"], { parsingContext: context });
    run(modules.get(path), (each) => load(each, dirname(path)));
  }
  return modules.get(path);
}

const folder = mkdtempSync(join(tmpdir(), "fastutil-realms-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("values of another realm", () => {
  test("serve as outputs and as inputs", () => {
    const map = new ints.Int2IntOpenHashMap([[1, 2]]);
    expect([...map.getMany(foreign("Int32Array.of(1)"), foreign("new Int32Array(1)"))]).toEqual([2]);
    expect([...ints.IntOpenHashSet.of(1).hasMany([1], foreign("new Uint8Array(1)"))]).toEqual([1]);
    expect(() => map.getMany([1], foreign("new Uint32Array(1)"))).toThrow("Int32Array");
    const target = foreign("new Int32Array(2)");
    ints.IntArrayList.of(3, 4).getElements(0, target);
    expect([...target]).toEqual([3, 4]);
    for (const Class of [booleans.BooleanArrayList, booleans.BooleanOpenHashSet, booleans.BooleanArrayFIFOQueue])
      expect([...new Class(foreign("Uint8Array.of(1)"))]).toEqual([true]);
  });

  test("serve as big arrays and as stores of structs", () => {
    const list = new ints.IntBigArrayBigList();
    list.addAll(foreign("[Int32Array.of(1, 2)]"));
    expect([...list]).toEqual([1, 2]);
    const big = foreign("[new DataView(new ArrayBuffer(16))]");
    PointBigArrays.fill(big, { x: 1, y: 2 });
    expect([PointBigArrays.length(big), PointArrayList.wrap(big[0]).get(1)]).toEqual([2, { x: 1, y: 2 }]);
  });

  test("are equal, ordered and printed as this realm's are", () => {
    expect(new ints.Int2IntOpenHashMap([[1, 2]]).equals(foreign("new Map([[1, 2]])"))).toBe(true);
    expect(ints.IntOpenHashSet.of(1).equals(foreign("new Set([1])"))).toBe(true);
    const dates = [foreign("new Date(3)"), new Date(2), foreign("new Date(1)")];
    expect([...new objects.ObjectBTreeSet(dates)].map(Number)).toEqual([1, 2, 3]);
    expect(objects.ObjectArrays.sort(dates).map(Number)).toEqual([1, 2, 3]);
    expect(String(objects.ObjectArrayList.of(foreign("({ a: 1 })")))).toBe("[{a: 1}]");
    expect(() => ints.IntArrayList.of(foreign("({ a: 1 })"))).toThrow('{ "a": 1 }');
  });
});

describe("another copy of the library", async () => {
  const [other, otherIO] = [load("@fastutil-ts/ints"), load("@fastutil-ts/ints/io")];
  const own = { ...ints };
  const isPlain = ({ name, title, family }) => name === title && !family?.options && !family?.create;
  const selection = { types: ["Int"], classes: /^Int(2Long|[A-Z])/ };
  const pairs = [
    ...(await loadSubjects(undefined, selection))
      .filter(isPlain)
      .map((subject) => [subject.name, (Class, size) => new Class(ordinaryContents(subject, size))]),
    ...(await loadQueueSubjects(selection))
      .filter(isPlain)
      .map((subject) => [subject.name, (Class, size) => filledQueue({ ...subject, Class }, size).real]),
  ];

  test.each(pairs)("has an equal %s, which is found as a key and can be stored", (name, make) => {
    expect(other[name]).not.toBe(own[name]);
    const [ours, theirs] = [make(own[name], 20), make(other[name], 20)];
    const path = join(folder, name);
    const options = ours.refArray ? { refArray: ours.refArray } : {};
    for (const each of [theirs, theirs.asReadonly()]) {
      expect([ours.equals(each), each.equals(ours), each.equals(make(own[name], 19))]).toEqual([true, true, false]);
      expect(objects.ObjectOpenHashSet.of(ours).has(each)).toBe(true);
      expect(collectionTester.call({ equals: (a, b) => String(a) === String(b) }, ours, each)).toBe(true);
      io.BinIO.storeObject(each, path);
      expect(io.BinIO.loadObject(path, other[name], options).equals(ours)).toBe(true);
    }
  });

  test("has streams and messages that this one takes", () => {
    const output = new otherIO.FastByteArrayOutputStream();
    io.BinIO.storeInts(other.IntArrayList.of(7), output);
    expect([...io.BinIO.loadInts(new otherIO.FastByteArrayInputStream(output.toArray()))]).toEqual([7]);
    expect([...ints.IntOpenHashSet.receive(other.IntOpenHashSet.of(8).transfer().message)]).toEqual([8]);
  });
});
