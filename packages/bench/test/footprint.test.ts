import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundleOf } from "../dist/footprint/measure.js";

const generatedIn = (files) => files.filter((file) => !file.includes("runtime/")).map((file) => basename(file, ".js"));

test.each([
  ["Int2IntOpenHashMap", "ints", ["IntType"]],
  ["Long2ObjectOpenHashMap", "longs", ["LongType", "ObjectType"]],
  ["String2IntOpenHashMap", "strings", ["IntType", "StringType"]],
  ["Object2DoubleOpenHashMap", "objects", ["DoubleType", "ObjectType"]],
])("a bundle of %s holds no other collection", (name, entry, types) => {
  const { files } = bundleOf(name, entry);
  expect(generatedIn(files).sort()).toEqual([name, ...types].sort());
  expect(files.filter((file) => /\/(big|io|parallel|queues|sort|sorted|wasm)\/|\/list/.test(file))).toEqual([]);
});

test("a bundle of one map stays small, and runs", async () => {
  const { code } = bundleOf("Int2IntOpenHashMap", "ints");
  // This guards against growth. The target, which it misses, is 11 KB.
  expect(gzipSync(code).length).toBeLessThan(15 * 1024);
  const { Int2IntOpenHashMap } = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  expect(new Int2IntOpenHashMap([[1, 2]]).get(1)).toBe(2);
});

test("a bundle of one sort holds no collection and no threads", () => {
  expect(
    bundleOf("sort", "ints/arrays").files.filter(
      (file) => /Map|Set|List|parallel/i.test(basename(file)) || file.includes("/parallel/"),
    ),
  ).toEqual([]);
});
