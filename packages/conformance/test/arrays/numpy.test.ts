import { expect, test } from "vitest";
import { describeUnless } from "../support/cross-check.js";
import { runPython, whyNoNumpy } from "../support/numpy.js";
import { identity, SUBJECTS } from "./support.js";

const subjects = SUBJECTS.filter(({ type }) => type.add && type.typeScript);
const dtypeOf = ({ type }) => type.array.name.replace(/^Big|Array$/g, "").toLowerCase();
const textOf = (value) => (Object.is(value, -0) ? "-0.0" : String(value));

/** NumPy does not say which zero it gives. */
const shown = (values) => Array.from(values, (value) => (typeof value === "number" ? value + 0 : value));

describeUnless(whyNoNumpy, "the array algorithms agree with NumPy", () => {
  test.each(subjects)("on $name, with ties, NaN, both zeros and empty arrays", (subject) => {
    const { arrays, draw, pack, type } = subject;
    const cases = [
      [0, 0, 0],
      [0, 5, 1],
      [5, 0, 2],
      [1, 1, 0],
      [40, 30, 7],
      [200, 9, 300],
      [3000, 500, 100],
    ].map(([a, b, k]) => ({ a: draw(a), b: draw(b, 1), k }));
    const jobs = cases.map(({ a, b, k }) => ({ dtype: dtypeOf(subject), a: a.map(textOf), b: b.map(textOf), k }));
    for (const [index, texts] of runPython("array_algorithms.py", jobs).entries()) {
      const { a, b, k } = cases[index];
      const [x, y] = [pack(a).sort(), pack(b).sort()];
      const numpy = (name, read = typeof type.zero === "bigint" ? BigInt : Number) =>
        shown(texts[name].map((text) => read(text)));
      for (const name of ["lowerBound", "upperBound"])
        expect(
          b.map((key) => arrays[name](x, key)),
          name,
        ).toEqual(numpy(name, Number));
      const { values, counts } = arrays.uniqueCounts(pack(a));
      expect([shown(arrays.unique(pack(a))), shown(values), shown(counts)]).toEqual([
        numpy("unique"),
        numpy("unique"),
        numpy("counts", Number),
      ]);
      if (k < a.length) expect(shown([arrays.select(pack(a), k)])).toEqual(numpy("select"));
      expect(shown(arrays.topK(pack(a), k))).toEqual(numpy("topK"));
      expect(
        shown(
          arrays.gather(
            pack(a),
            identity(a.length).map((i) => i >> 1),
          ),
        ),
      ).toEqual(numpy("gather"));
      // Here -0 sorts before 0, where NumPy has a tie.
      const oneZero = pack(shown(a));
      expect(shown(arrays.argsortDescending(oneZero))).toEqual(numpy("descending", Number));
      expect(shown(arrays.argTopK(oneZero, k))).toEqual(numpy("descending", Number).slice(0, k));
      expect(shown(arrays.unionSorted(x, y))).toEqual(numpy("unionSorted"));
      // Here NaN equals NaN, as in `Set`, where these two of NumPy's say that it does not.
      const isNaNShared = [a, b].every((each) => each.some(Number.isNaN));
      expect(shown(arrays.intersectSorted(x, y))).toEqual([...numpy("intersectSorted"), ...(isNaNShared ? [NaN] : [])]);
      expect(shown(arrays.differenceSorted(x, y))).toEqual(
        numpy("differenceSorted").filter((value) => !(isNaNShared && Number.isNaN(value))),
      );
    }
  });
});
