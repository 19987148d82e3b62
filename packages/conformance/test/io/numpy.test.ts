import { readFileSync } from "node:fs";
import { NpyIO as CharIO } from "@fastutil-ts/chars/io";
import { NpyIO as DoubleIO } from "@fastutil-ts/doubles/io";
import { NpyIO, TextIO } from "@fastutil-ts/ints/io";
import { beforeAll, expect, test } from "vitest";
import { assertArray } from "../../src/assertions.js";
import { describeUnless } from "../support/cross-check.js";
import { runPython, whyNoNumpy } from "../support/numpy.js";
import { callsOf, PRIMITIVES, STRUCTS, scratch, valuesOf } from "./support.js";

const file = scratch();
const types = await callsOf("NpyIO", [...PRIMITIVES, ...STRUCTS]);

const copyThroughNumpy = (jobs) => runPython("copy_files.py", jobs);

function stored(store, values, options) {
  const path = file();
  store(values, path, options);
  return path;
}

/** Python's text for a value, read as the same kind of value. */
function like(value, shown) {
  if (typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([name, field], i) => [name, like(field, shown[i])]));
  return typeof value === "bigint" ? BigInt(shown) : typeof value === "boolean" ? shown === "1" : Number(shown);
}

describeUnless(whyNoNumpy, ".npy files pass to and from NumPy", () => {
  const cases = types.flatMap((calls) =>
    [1, 2, 3].flatMap((version) =>
      ["little", "big"].map((byteOrder) => ({ ...calls, version, byteOrder, target: file() })),
    ),
  );
  let sources: string[];
  let seen: { values: unknown[] }[];

  beforeAll(() => {
    sources = cases.map(({ type, store, byteOrder }) => stored(store, valuesOf(type, 20), { byteOrder }));
    seen = copyThroughNumpy(cases.map(({ target, version }, i) => ({ source: sources[i], target, version })));
  });

  test.each(cases)("$name, version $version, $byteOrder-endian", (each) => {
    const { type, load, target, version } = each;
    const index = cases.indexOf(each);
    const values = valuesOf(type, 20);
    expect(seen[index].values.map((shown, i) => like(values[i], shown))).toEqual(values);
    assertArray(type, load(target), values);
    expect([readFileSync(target)[6], NpyIO.info(target)]).toEqual([version, NpyIO.info(sources[index])]);
  });

  test("shapes, both orders, NumPy's own dtypes, and savetxt", () => {
    const values = [1, 2, 3, 4, 5, 6];
    const matrix = stored(NpyIO.storeInts, values, { shape: [2, 3] });
    const bits = Uint16Array.from({ length: 2 ** 16 }, (_, i) => i);
    const everyHalf = stored(CharIO.storeChars, bits);
    const [same, transposed, long, halves, widened, text] = Array.from({ length: 6 }, () => file());
    const [rows, columns, single, empty] = copyThroughNumpy([
      { source: matrix, target: same, text },
      { source: stored(NpyIO.storeInts, values, { shape: [2, 3], fortranOrder: true }), target: file() },
      { source: stored(NpyIO.storeInts, [7], { shape: [] }), target: file() },
      { source: stored(NpyIO.storeInts, [], { shape: [0, 3] }), target: file() },
      { source: matrix, target: transposed, transpose: true },
      { source: matrix, target: long, dtype: "int64" },
      { source: everyHalf, target: halves, view: "float16" },
      { source: everyHalf, target: widened, view: "float16", dtype: "float64" },
    ]);
    expect([rows.shape, rows.values.join(""), columns.values.join("")]).toEqual([[2, 3], "123456", "135246"]);
    expect([single.shape, single.values, empty.shape]).toEqual([[], ["7"], [0, 3]]);
    expect(readFileSync(same)).toEqual(readFileSync(matrix));
    expect(NpyIO.info(transposed)).toEqual({ dtype: "<i4", shape: [3, 2], fortranOrder: true });
    for (const path of [transposed, long]) expect([...NpyIO.loadInts(path)]).toEqual(values);
    const exact = DoubleIO.loadDoubles(widened);
    expect(DoubleIO.loadDoubles(halves).findIndex((half, i) => !Object.is(half, exact[i]))).toBe(-1);
    expect(TextIO.loadIntColumns(text, { columns: ["z", "x"] })).toEqual([Int32Array.of(3, 6), Int32Array.of(1, 4)]);
  });
});
