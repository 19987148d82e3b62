import assert from "node:assert";
import fs from "node:fs";
import { IntBigArrayBigList } from "@fastutil-ts/ints";
import { BinIO, FormatError, IntMappedBigList } from "@fastutil-ts/ints/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assertArray, assertRefuses, assertValue, assertValues } from "../../src/assertions.js";
import {
  callsOf,
  descriptorsLeakedBy,
  meddledWith,
  PRIMITIVES,
  STRUCTS,
  scratch,
  systemError,
  USER_SCALARS,
  valuesOf,
  withDescriptor,
  withPatchedFs,
  withShortTransfers,
} from "./support.js";

const file = scratch();
const types = await callsOf("BinIO", [...PRIMITIVES, ...USER_SCALARS, ...STRUCTS]);

function intFile(values) {
  const path = file();
  BinIO.storeInts(values, path);
  return path;
}

test.each(types)(
  "a mapped list of $name agrees with an array through a tiny cache",
  ({ type, MappedList, store, load }) => {
    const values = valuesOf(type, 50);
    const index = fc.nat(values.length - 1);
    const steps = fc.array(fc.tuple(fc.nat(5), index, index), { minLength: 40, maxLength: 40 });
    const property = fc.property(fc.constantFrom("big", "little"), steps, (byteOrder, script) => {
      const model = [...values];
      const path = file();
      withDescriptor(path, "w", (fd) => store(model, fd, { byteOrder }));
      using list = MappedList.map(path, { byteOrder, writable: true, pageBytes: 20, cacheBytes: 60 });
      for (const [step, a, b] of script) {
        const [from, to] = [Math.min(a, b), Math.max(a, b)];
        if (step === 0) assertValue(type, list.get(a), model[a]);
        else if (step === 1) assertValue(type, list.set(a, values[b]), model.splice(a, 1, values[b])[0]);
        else if (step === 2) assertArray(type, list.subList(from, to).toArray(), model.slice(from, to));
        else if (step === 3) {
          list.setElements(from, type.array.from(values), 0, to - from);
          model.splice(from, to - from, ...values.slice(0, to - from));
        } else if (step === 4) {
          list.fill(values[b], from, to);
          model.fill(values[b], from, to);
        } else assertValues(type, list.clone(), model);
        expect(list.memoryUsage()).toBeLessThanOrEqual(60);
      }
      expect(list.memoryUsage()).toBeGreaterThanOrEqual(16);
      for (const bad of type.bad) assertRefuses(() => list.set(0, bad), bad);
      withShortTransfers(3, () => list.flush());
      assertArray(type, load(path, { byteOrder }), model);
    });
    fc.assert(property, { seed: 5, numRuns: 5 });
  },
);

describe("a mapped list", () => {
  test("is a big list like any other", () => {
    const path = intFile([5, 1, 3]);
    using list = new IntMappedBigList(path, { writable: true });
    list.sort();
    expect([String(list), list.binarySearch(3), list.equals(IntBigArrayBigList.of(1, 3, 5))]).toEqual([
      "[1, 3, 5]",
      1,
      true,
    ]);
    for (const bad of [-1, 3, 0.5, "1", NaN]) expect(() => list.get(bad)).toThrow(RangeError);
    const snapshot = file();
    BinIO.storeObject(list, snapshot);
    expect([...BinIO.loadObject(snapshot, IntBigArrayBigList)]).toEqual([1, 3, 5]);
    list.close();
    expect([...BinIO.loadInts(path)]).toEqual([1, 3, 5]);
    expect(() => list.get(0)).toThrow(/closed/);
  });

  test("is deep-equal by its contents, and refuses to be cloned as an empty object", () => {
    using list = IntMappedBigList.map(intFile([1, 2]));
    using same = IntMappedBigList.map(intFile([1, 2]), { pageBytes: 4 });
    using other = IntMappedBigList.map(intFile([1, 3]));
    assert.deepStrictEqual(list, same);
    assert.notDeepStrictEqual(list, other);
    expect(() => structuredClone(list)).toThrow(/could not be cloned|can not be cloned/);
  });

  test("is not harmed by the fields of a subclass, or by freezing", () => {
    const path = intFile([3, 2, 1]);
    const list = meddledWith(IntMappedBigList.map(path, { writable: true, pageBytes: 4 }));
    list.set(0, list.get(1) + list.size);
    list.sort().close();
    expect([...BinIO.loadInts(path)]).toEqual([1, 2, 5]);
  });

  test("comes back from its JSON, in a file that bad input leaves alone", () => {
    const path = intFile([9]);
    expect(() => IntMappedBigList.fromJSON([1], { file: path, pageBytes: 0 })).toThrow("pageBytes");
    expect(() => IntMappedBigList.fromJSON([1, 0.5], { file: path })).toThrow("0.5");
    expect(() => IntMappedBigList.fromJSON([1])).toThrow("the option file");
    expect([...BinIO.loadInts(path)]).toEqual([9]);
    const list = IntMappedBigList.fromJSON("[1,2]", { file: path, byteOrder: "little" });
    expect(JSON.stringify(list)).toBe("[1,2]");
    list.close();
  });

  test("is read-only unless asked, and never changes size", () => {
    using list = IntMappedBigList.map(intFile([2, 1]));
    for (const change of [
      () => list.set(0, 0),
      () => list.sort(),
      () => list.fill(0),
      () => list.setElements(0, [0]),
    ]) {
      expect(change).toThrow(/writable: true/);
    }
    using writable = IntMappedBigList.map(intFile([2, 1]), { writable: true });
    for (const each of [writable, writable.subList(0, 2)]) {
      for (const change of [
        () => each.push(1),
        () => each.pop(),
        () => each.clear(),
        () => each.removeIf((x) => x === 2),
      ]) {
        expect(change).toThrow(TypeError);
      }
    }
    expect([...list, ...writable]).toEqual([2, 1, 2, 1]);
  });

  test("refuses a file that ends inside an element, unless the caller opts out", () => {
    const path = file(Buffer.of(0, 0, 0, 7, 1));
    expect(descriptorsLeakedBy(() => expect(() => IntMappedBigList.map(path)).toThrow(FormatError))).toBe(0);
    withDescriptor(path, "r", (fd) => {
      using list = IntMappedBigList.map(fd, { ignorePartial: true });
      expect([...list]).toEqual([7]);
    });
    using empty = IntMappedBigList.map(file(""));
    expect(empty.isEmpty()).toBe(true);
  });

  test("reports a file that was cut short under it, and then gives no stale page", () => {
    const path = intFile([1, 2, 3, 4]);
    using list = IntMappedBigList.map(path, { pageBytes: 8, cacheBytes: 8 });
    list.get(0);
    fs.truncateSync(path, 12);
    expect(() => list.get(3)).toThrow(/cut short/);
    expect(list.get(0)).toBe(1);
  });

  test.each([
    ["the system tells", {}],
    ["only a trial tells", { readFileSync: () => expect.fail("There is no /proc") }],
  ])("refuses writes through a descriptor that appends, where %s", (_name, patches) => {
    const path = intFile([1, 2, 3]);
    const setFirst = (fd) => {
      using list = IntMappedBigList.map(fd, { writable: true });
      withPatchedFs(patches, () => list.set(0, list.get(2)));
    };
    expect(() => withDescriptor(path, "a+", setFirst)).toThrow(/opened for appending/);
    expect([...BinIO.loadInts(path)]).toEqual([1, 2, 3]);
    withDescriptor(path, "r+", setFirst);
    expect([...BinIO.loadInts(path)]).toEqual([3, 2, 3]);
  });

  test("can be stored over its own file, and then refuses the writes that would be lost", () => {
    const path = intFile([1, 2]);
    const storeOverItself = (source) => {
      using list = IntMappedBigList.map(source, { writable: true });
      list.set(0, list.get(0) + 1);
      BinIO.storeInts(list, path);
      for (const write of [() => list.set(1, 9), () => list.fill(9)]) expect(write).toThrow(/was replaced/);
    };
    storeOverItself(path);
    withDescriptor(path, "r+", storeOverItself);
    expect([...BinIO.loadInts(path)]).toEqual([3, 2]);
  });

  test("reports once that another program replaced its file, but may work on a deleted one", () => {
    const [replaced, deleted] = [intFile([1]), intFile([1])];
    const leaked = descriptorsLeakedBy(() => {
      const lists = [replaced, deleted].map((path) => IntMappedBigList.map(path, { writable: true }));
      fs.renameSync(intFile([5]), replaced);
      fs.rmSync(deleted);
      for (const list of lists) list.set(0, 2);
      expect(() => lists[0].close()).toThrow(/was replaced/);
      for (const list of lists) list.close();
    });
    expect(leaked).toBe(0);
  });

  test("keeps its changes while the disk is full", () => {
    const path = intFile([1, 2]);
    const list = IntMappedBigList.map(path, { writable: true, pageBytes: 4, cacheBytes: 4 });
    list.set(0, 9);
    const writeSync = () => {
      throw systemError("ENOSPC");
    };
    for (const use of [() => list.get(1), () => list.close()])
      expect(() => withPatchedFs({ writeSync }, use)).toThrow("ENOSPC");
    list.close();
    expect([...BinIO.loadInts(path)]).toEqual([9, 2]);
  });
});
