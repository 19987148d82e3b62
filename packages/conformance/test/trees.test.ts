import { describe, expect, test } from "vitest";
import { assertRefuses, assertSound, thrownBy } from "../src/assertions.js";
import { Draw } from "../src/draw.js";
import { modelOf, ordinaryContents, valueAt, write, writeBoth } from "../src/fixtures.js";
import { checkSequences } from "../src/sequences.js";
import { loadSubjects, selectionFromEnvironment } from "../src/subjects.js";
import { named } from "../src/tree-commands.js";
import { checkTreeShape, treeOf } from "../src/tree-invariant.js";

const subjects = (await loadSubjects(undefined, { ...selectionFromEnvironment(), classes: /BTree/ })).filter(
  ({ family, variant }) => variant === "tiny" || family.kind === "set",
);
const tiny = subjects.filter(({ variant }) => variant === "tiny");
// A file must define a test, even when a narrowed run leaves it no class.
if (subjects.length === 0) test.runIf(false)("no tree is selected", () => {});

/** The same class under a comparator that turns its order round. */
function reversed(subject) {
  const compare = (a, b) => subject.key.compare(b, a);
  return {
    ...subject,
    key: { ...subject.key, compare },
    create: (contents, options) => subject.create(contents, { ...options, comparator: compare }),
  };
}

/** Keys in order but for one in `strayEvery`, which has changed places with another. */
function nearSortedKeys(subject, draw, count, strayEvery) {
  const keys = Array.from({ length: count }, (_, index) => subject.key.nth(index)).sort(subject.key.compare);
  for (let i = 0; i < count; i++) {
    const other = draw.oneIn(strayEvery) ? Math.min(count - 1, i + draw.int(count / 4)) : i;
    [keys[i], keys[other]] = [keys[other], keys[i]];
  }
  return keys;
}

for (const subject of subjects) {
  test(`${subject.title} agrees with its model under a comparator`, () => checkSequences(reversed(subject)));
}

describe.each(tiny)("$title", (subject) => {
  const pairOf = (count, options) => {
    const contents = ordinaryContents(subject, count);
    return { real: subject.create(contents, options), model: modelOf(subject, contents) };
  };

  test("agrees with its model over long sequences", () => checkSequences(subject, { seed: 2, runs: 4, steps: 500 }));

  test("stays sound at each step of filling and draining in every order", () => {
    const draw = new Draw(1);
    const orders = [1e9, 8, 1].map((strayEvery) => nearSortedKeys(subject, draw, 60, strayEvery));
    orders.push(...orders.slice(0, 2).map((keys) => [...keys].reverse()));
    for (const [index, keys] of orders.entries()) {
      const pair = pairOf(0);
      for (const key of keys) {
        writeBoth(subject, pair, key, draw.element(subject.value));
        assertSound(subject, pair.real, pair.model);
      }
      expect(treeOf(pair.real).nodes.height).toBeGreaterThan(2);
      for (const key of orders[(index + 2) % orders.length]) {
        expect(pair.real.delete(key)).toBe(pair.model.delete(key));
        assertSound(subject, pair.real, pair.model);
      }
    }
  });

  test("refuses to grow past its limit, and loses nothing", () => {
    const pair = pairOf(0);
    const error = thrownBy(() => {
      for (let index = 0; ; index++) writeBoth(subject, pair, subject.key.nth(index));
    });
    expect(`${error}`).toMatch(/^RangeError: Cannot hold \d+ elements: the limit is 1024 leaves/);
    assertSound(subject, pair.real, pair.model);
    assertRefuses(() => pair.real.ensureCapacity(3073), 3073);
  });

  test("is unchanged by a comparator that throws from any call on", () => {
    let calls = Infinity;
    const failure = new Error("from the comparator");
    const comparator = (a, b) => {
      if (calls-- <= 0) throw failure;
      return subject.key.compare(a, b);
    };
    const [first, middle, ...fresh] = [0, 20, 50, 51, 52].map(subject.key.nth);
    const [low, high] = [first, middle].sort(subject.key.compare);
    const written = [fresh[0], middle, ...fresh];
    const entries = subject.family.kind === "map" ? written.map((key) => [key, valueAt(subject, 1)]) : written;
    const actions = [
      (real) => write(subject, real, fresh[0]),
      (real) => real.delete(middle),
      (real) => real[subject.family.kind === "map" ? "putAll" : "addAll"](entries),
      (real) => real[named(subject, "sub")](low, high).clear(),
      (real) => real[named(subject, "tail")](middle).removeFirst(),
    ];
    for (const action of actions) {
      for (let failing = 0; ; failing++) {
        calls = Infinity;
        const { real, model } = pairOf(30, { comparator });
        calls = failing;
        const outcome = thrownBy(() => {
          action(real);
          throw "completed";
        });
        calls = Infinity;
        expect(outcome).toBe(failing > 0 && outcome === "completed" ? outcome : failure);
        if (outcome === "completed") break;
        assertSound(subject, real, model);
      }
    }
  });

  test("keeps its shape and its count under a comparator that answers at random", () => {
    const draw = new Draw(2);
    const real = subject.create(undefined, { comparator: () => (draw.oneIn(30) ? 0 : draw.pick([-1, 1])) });
    const key = () => draw.element(subject.key);
    const view = () => real[named(subject, draw.pick(["head", "tail"]))](key());
    const actions = [
      ...Array(8).fill(() => write(subject, real, key())),
      () => real.delete(key()),
      () => real[named(subject, "floor")](key()),
      () => view().removeLast(),
      () => view().size,
      () => checkTreeShape(view().clone()),
      () => expect([...view()].length).toBeLessThanOrEqual(real.size),
      () => expect([...view().listIterator(key())].length).toBeLessThanOrEqual(real.size),
      () => draw.oneIn(8) && view().clear(),
    ];
    for (let step = 0; step < 1500; step++) {
      draw.pick(actions)();
      checkTreeShape(real);
      expect([...real].length).toBe(real.size);
    }
  });

  test("lets a comparator read it, and keeps what a comparator writes while the outer call fails", () => {
    let intrude: (() => unknown) | undefined;
    const comparator = (a, b) => {
      const pending = intrude;
      intrude = undefined;
      pending?.();
      return subject.key.compare(a, b);
    };
    const { nth } = subject.key;
    const pair = pairOf(30, { comparator });
    for (const reader of [() => pair.real.rank(nth(3)), () => [...pair.real], () => pair.real.ensureCapacity(400)]) {
      intrude = reader;
      writeBoth(subject, pair, nth(pair.real.size));
    }
    const writers = [
      () => writeBoth(subject, pair, nth(70)),
      () => [pair.real.delete(nth(5)), pair.model.delete(nth(5))],
      () => pair.real.trim(),
      () => [pair.real.clear(), pair.model.clear()],
      () => writeBoth(subject, pair, nth(71)),
    ];
    for (const writer of writers) {
      intrude = writer;
      expect(thrownBy(() => write(subject, pair.real, nth(60))).name).toBe("ConcurrentModificationError");
      assertSound(subject, pair.real, pair.model);
    }
  });
});

for (const subject of tiny.filter(({ key }) => key.name === "Int")) {
  test(`a view of ${subject.title} keeps the whole contract`, () => {
    const outsiders = Array.from({ length: 20 }, (_, index) => [index % 2 ? 1000 + index : -1001 - index, index]);
    const key = { ...subject.key, samples: [0, -0, 1, -1, -1000, 999] };
    const wholes = [];
    const create = (contents, options) => {
      wholes.push(subject.create(outsiders, options));
      return wholes
        .at(-1)
        .subMap(-1000, 1000)
        .putAll(contents ?? []);
    };
    checkSequences({ ...subject, key, create }, { runs: 20 });
    for (const whole of wholes)
      expect(outsiders.map(([outsider]) => [outsider, whole.get(outsider)])).toEqual(outsiders);
  });
}
