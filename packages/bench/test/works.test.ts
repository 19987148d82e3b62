import { describe, expect, it } from "vitest";
import { importEdited } from "../dist/programs/program.js";
import { curve } from "../dist/sizes/curve.js";
import { fifoWork, heapWork, listWork, mapWork, objectValueWork, setWork, stringWork } from "../dist/sizes/works.js";

/** How many collections of a round gave the right sum, as a share of those that should. */
async function shareRight(work, size, keyOf) {
  const benchmark = curve("test", { ours: () => work }, { keyOf })(size);
  const context = { size, smoke: true };
  const steps = await benchmark.contestants.ours(benchmark.input(context), context);
  return steps.work.run() / benchmark.expected(undefined, context).work;
}

describe("the work at every size", () => {
  it.each([1, 4, 6, 17, 100])(
    "gives each collection of %i its own keys, and looks up as many absent ones",
    async (size) => {
      const maps = [];
      class Spy extends Map {
        asked = [];
        get(key) {
          this.asked.push(key);
          return super.get(key);
        }
      }
      expect(
        await shareRight(
          mapWork(() => maps[maps.push(new Spy()) - 1]),
          size,
        ),
      ).toBe(1);
      expect(new Set(maps.flatMap((map) => [...map.keys()])).size).toBe(2 * size);
      for (const map of maps) {
        expect([map.asked.length, new Set(map.asked).size]).toEqual([2 * size, 2 * size]);
        expect(map.asked.filter((key) => map.has(key))).toHaveLength(size);
      }
    },
  );

  it("notices a faulty collection of each kind", async () => {
    const forgetful = () => ({ set() {}, get() {} });
    const stack = { create: () => [], push: (array, value) => array.push(value), pop: (array) => array.pop() };
    const faulty = [
      mapWork(forgetful),
      objectValueWork(forgetful),
      setWork(() => ({ add() {}, has: () => true })),
      listWork(stack.create, (array) => array[0]),
      fifoWork(stack),
      heapWork(stack),
    ];
    for (const work of faulty) expect(await shareRight(work, 16)).toBe(0);
    expect(await shareRight(stringWork(forgetful, 10, "held"), 16, (index) => index)).toBe(0);
  });
});

it("refuses to load a program whose source no longer fits the swap", async () => {
  await expect(importEdited("minisearch", "", [["new Tree()", ""]])).rejects.toThrow('"new Tree()" 0 times');
  await expect(importEdited("minisearch", "", [["new Map()", ""]])).rejects.toThrow(/\d\d times, not once/);
});
