import { expect, test } from "vitest";
import { discover, loadFamilies, selectionFromEnvironment } from "../src/subjects.js";
import { PRIMITIVES } from "../src/types.js";

const { types, classes } = selectionFromEnvironment();
const { subjects, unclaimed } = await discover();

test("every exported map, set and list has a file in src/families", () => {
  expect(unclaimed).toEqual([]);
});

// The suites run on what has been built, so a full run must notice what has not.
test.runIf(!types && !classes)("every family and every primitive type has classes", async () => {
  const found = new Set(subjects.flatMap(({ family, key }) => [family.pattern, key.name]));
  const expected = [...(await loadFamilies()).map(({ pattern }) => pattern), ...PRIMITIVES, "ByteString"];
  expect(expected.filter((name) => !found.has(name))).toEqual([]);
});

test("TYPES selects by key or element type, and CLASSES by name", async () => {
  const selection = selectionFromEnvironment({
    TYPES: "Int",
    CLASSES: "^(Int2Long|Long2Int|Int|Long)OpenHash(Map|Set)$",
  });
  const published = (await discover(selection)).subjects.filter(({ variant }) => !variant);
  expect(published.map(({ name }) => name).sort()).toEqual(["Int2LongOpenHashMap", "IntOpenHashSet"]);
});

test("a misspelled type is an error, not an empty run", () => {
  expect(() => selectionFromEnvironment({ TYPES: "Int,ints" })).toThrow(/"ints"; the types are Boolean, /);
});
