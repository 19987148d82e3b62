// Calls every method and array function with one bad argument at a time. What a parameter takes is known from its name,
// so a new method joins by itself.
import { ByteArrayList } from "@fastutil-ts/bytes";
import * as ints from "@fastutil-ts/ints";
import { describe, expect, test } from "vitest";
import { assertClear, show, thrownBy } from "../src/assertions.js";
import { methodsOf } from "../src/probes.js";
import { tiny } from "./big/support.js";

const SIZE = 20;
const numbers = () => Int32Array.from({ length: SIZE }, (_, i) => i);

const NO_COUNT = [-1, 1.5, NaN, "1", null];
const count = (good) => ({ good: () => good, bad: NO_COUNT });
const place = (good) => ({ good: () => good, bad: [...NO_COUNT, SIZE + 1] });
const callback = { good: () => () => 0, bad: [1, "text", {}] };
const array = { good: numbers, bad: [1, null, {}] };
const any = (good) => ({ good: () => good, bad: [] });

/** For each name of a parameter, an argument that works and those that must be refused. */
const PARAMETERS = {
  ...{ index: place(1), i: place(1), j: place(2), rank: place(1), depth: place(1), at: place(1) },
  ...{ from: place(1), to: place(3), offset: place(1), length: place(2), count: place(1), preserve: place(1) },
  ...{ segment: count(1), displacement: count(1), k: count(1), capacity: count(SIZE + 5), size: count(3) },
  ...{ callback, predicate: callback, compute: callback, remap: callback, combine: callback, replace: callback },
  ...{ comparator: callback, random: callback, keys: array, source: array, target: array, indices: array },
  ...{ values: array, increments: array, out: array },
  increment: { good: () => 1, bad: [1.5, "1", 1n] },
  factor: { good: () => 1, bad: [1.5, "1", 1n] },
  options: { good: () => ({}), bad: [1, { unknown: 1 }] },
  range: { good: () => ({}), bad: [1, { unknown: 1 }] },
  ...{ key: any(1), value: any(1), thisArg: any(undefined) },
};

const parametersOf = (method) =>
  /\((.*)\) \{/
    .exec(method)[1]
    .replace(/ = (\w*\(.*?\)|[^,])*/g, "")
    .split(", ");

/** Tries each bad argument on a new `make()`, and gives a line for each that was let through or did harm. */
async function faultsOf(name, make, parameters, call) {
  const faults = [];
  for (const [at, { bad }] of parameters.entries()) {
    for (const value of bad) {
      const subject = make();
      const args = parameters.map(({ good }, i) => (i === at ? value : good()));
      const stateOf = () => JSON.stringify([subject, args], (_, item) => (typeof item === "bigint" ? 0 : item));
      const before = stateOf();
      try {
        const error = await (async () => call(subject, args))().then(
          () => undefined,
          (thrown) => thrown,
        );
        expect(error, "nothing was thrown").toBeDefined();
        assertClear(error, "TypeError", "RangeError");
        expect(stateOf()).toBe(before);
      } catch (error) {
        faults.push(`${name}, given ${show(value)} at ${at}: ${error.message}`);
      }
    }
  }
  return faults;
}

const pairs = () => Array.from(numbers(), (key) => [key, key]);

function create(name) {
  const Class = Reflect.get(ints, name);
  if (name.includes("Indirect")) return new Class(numbers(), [1, 2, 3]);
  if (name.includes("FrontCoded")) return new Class(pairs());
  const options = name.includes("Custom") ? { strategy: { hashCode: (key) => key, equals: Object.is } } : {};
  return new Class(name.startsWith("Int2") ? pairs() : numbers(), options);
}

/** Protected methods, and those that take their arguments as those of `Array` do. */
const LEFT_OUT = /^(adopt|append|\w+Big|copyIn|copyOut|spliceIn|checkSize|toStore|arrayOf|orderOf|at|slice|push)$/;

const names = Object.keys(ints).filter((name) => /^Int(2Int)?[A-Z]\w*(Map|Multimap|Set|List|Queue)$/.test(name));

describe.each([
  ...names.map((name) => [name, () => create(name)]),
  ["a sub-list", () => create("IntArrayList").subList(0, SIZE)],
  ["a key set", () => create("Int2IntOpenHashMap").keySet()],
])("%s", (title, make) => {
  test("refuses each bad argument clearly, and stays as it was", async () => {
    const faults = [];
    for (const name of methodsOf(make()).filter((each) => !LEFT_OUT.test(each))) {
      const known = {
        ...PARAMETERS,
        count: count(1),
        ...(/Map|Set/.test(title) && { from: any(1), to: any(3) }),
        ...(["has", "delete"].includes(name) && { index: any(1) }),
      };
      const parameters = parametersOf(make()[name]).map((parameter) => known[parameter] ?? any(2));
      faults.push(...(await faultsOf(name, make, parameters, (subject, args) => subject[name](...args))));
    }
    expect(faults).toEqual([]);
  });
});

describe.each([
  ["IntArrays", ints.IntArrays, (flat) => flat],
  ["IntBigArrays", tiny.IntBigArrays, tiny.IntBigArrays.wrap],
])("%s", (_, functions, wrap) => {
  const own = { good: () => wrap(numbers()), bad: [...array.bad, new Float32Array(SIZE)] };
  const pair = { ...own, bad: [...own.bad, wrap(new Int32Array(3))] };
  const order = [callback, PARAMETERS.from, PARAMETERS.to];

  test.each(Object.keys(functions).filter((name) => typeof functions[name] === "function"))("%s", async (name) => {
    const known = {
      ...{ ...PARAMETERS, a: own, big: own, keys: own, perm: own, b: /Pair|SameLength/.test(name) ? pair : own },
      ...{
        "...order": order,
        first: order[0],
        second: order[1],
        third: order[2],
        "...payloads": { ...own, bad: array.bad },
      },
      ...(/Capacity|grow|setLength|trim|newBigArray/.test(name) && { length: PARAMETERS.capacity }),
      ...(["segment", "displacement"].includes(name) && { index: count(1) }),
      // A range within one array.
      ...(name === "copy" && { third: PARAMETERS.to, at: any(undefined), count: any(undefined) }),
    };
    const parameters = parametersOf(functions[name]).flatMap((parameter) => known[parameter] ?? any(2));
    const call = (_, args) => functions[name](...args);
    expect(await faultsOf(name, () => 0, parameters, call)).toEqual([]);
  });
});

test.each([
  [ByteArrayList, 200, "Ubyte"],
  [ByteArrayList, 300, "Int"],
  [ByteArrayList, -200, "Int"],
  [ints.IntArrayList, 2 ** 31, "Uint"],
  [ints.IntArrayList, 2 ** 32, "Double or Long"],
  [ints.IntArrayList, 0.5, "Double"],
  [ints.IntArrayList, 1n, "Long"],
  [ints.IntArrayList, 2n ** 63n, "Ulong"],
  [ints.IntArrayList, new Uint8Array(1), undefined],
  [ints.IntArrayList, 2n ** 64n, undefined],
])("a refusal names the nearest type that holds the value (%#)", (List, value, name) => {
  const { message } = thrownBy(() => new List().push(value));
  expect(/; for that, use (.+)$/.exec(message)?.[1]).toBe(name);
});
