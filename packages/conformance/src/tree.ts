import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertThrows } from "./assertions.js";
import { scaled } from "./contracts/scenarios.js";
import { assertOpaque, subclassOf } from "./contracts/state-rules.js";
import { type Dynamic, type ElementType, firstValues } from "./element-type.js";
import type { Family, Rules } from "./family.js";
import { filled, modelOf, ordinaryContents, write } from "./fixtures.js";
import { named, treeCommands } from "./tree-commands.js";
import { checkTree, leafFill, treeOf } from "./tree-invariant.js";
import { ValueKey } from "./types.js";

/** An object with a natural order. */
class OrderedKey extends ValueKey {
  compareTo(other: OrderedKey): number {
    return this.value - other.value;
  }
}

const orderedKeys: OrderedKey[] = [];

/** Objects go by their `compareTo`, and amounts of money by a comparator. */
function keyType(type: ElementType): ElementType {
  if (type.name === "Money") {
    return { ...type, compare: (a, b) => a.cents - b.cents || a.currency.localeCompare(b.currency, "en") };
  }
  if (type.name !== "Object") return type;
  return {
    ...type,
    samples: [0, 0, 1, -1, -(2 ** 31), 2 ** 31].map((value) => new OrderedKey(value)),
    bad: [null, undefined, {}, [], Symbol("bad"), new ValueKey(0)],
    nth(index) {
      orderedKeys[index] ??= new OrderedKey(index);
      return orderedKeys[index];
    },
    id: (key) => key?.value,
    compare: (a, b) => a.compareTo(b),
  };
}

const rules: Rules = {
  "finds no neighbour of a key that it cannot hold, and refuses it as a bound"(subject) {
    for (const { real } of [filled(subject, 0), filled(subject, 5)]) {
      for (const bad of subject.key.bad) {
        for (const stem of ["floor", "ceiling", "lower", "higher"])
          assert.equal(real[named(subject, stem)](bad), undefined);
        for (const method of [named(subject, "head"), named(subject, "tail"), "rank"])
          assertRefuses(() => real[method](bad), bad);
      }
    }
  },

  "refuses a range that runs backward, and a comparator that is no function"(subject) {
    const { real, model } = filled(subject, 2);
    const [low, high] = model.keys();
    const loop = subject.family.kind === "map" ? "entries" : "values";
    assertThrows(() => real[named(subject, "sub")](high, low), "RangeError");
    assertThrows(() => real.forEachInRange(high, low, () => {}), "RangeError");
    assertThrows(() => real[loop]({ from: high, to: low }), "RangeError");
    assertThrows(() => real[loop]({ from: low, to: high, reverse: true }), "RangeError");
    assertRefuses(() => real[loop]({ reverse: "yes" }), "yes");
    assertRefuses(() => real[loop]({ form: low }), "form");
    assertRefuses(() => subject.create(undefined, { comparator: "descending" }), "descending");
  },

  "compares range views by their contents"(subject) {
    const { real, model } = filled(subject, 3);
    const [low, ...bounds] = model.keys();
    assertOpaque((n) => real[named(subject, "sub")](low, bounds[n - 1]));
    const head = real[named(subject, "head")](bounds[1]);
    assert.deepEqual(head, head.clone());
  },

  "gives a subclass its own class for a view and a clone"(subject) {
    const contents = ordinaryContents(subject, 3);
    const real = new (subclassOf(subject.Class))(contents, subject.family.options?.(subject.key));
    const [low, middle, high] = modelOf(subject, contents).keys();
    const views = [
      ["head", middle],
      ["tail", middle],
      ["sub", low, high],
    ].map(([stem, ...bounds]) => real[named(subject, stem)](...bounds));
    const results = [...views, real.clone(), views[1].clone()];
    assert.ok(results.every((result) => result instanceof real.constructor && result.tree === 7));
    real.delete(middle);
    assert.deepEqual(
      results.map(({ size }) => size),
      [1, 1, 1, 3, 2],
    );
  },

  "keeps the views of a read-only view from writing"(subject) {
    const { real, model } = filled(subject, 3);
    const [low, , high] = model.keys();
    for (const stem of ["head", "tail", "sub"]) {
      const view = real.asReadonly()[named(subject, stem)](...(stem === "head" ? [high] : [low, high]));
      assert.equal(view.size, stem === "tail" ? 3 : 2);
      for (const method of ["clear", "removeFirst", "removeLast"]) assertThrows(() => view[method](), "TypeError");
      const iterator = view.listIterator();
      iterator.next();
      assertThrows(() => iterator.remove(), "TypeError");
    }
    assertSound(subject, real, model);
  },
};

const scenarios: Rules = {
  "leaves its leaves nearly full after rising or falling keys"(subject) {
    const keys = firstValues(subject.key, scaled(subject, 100_000)).sort(subject.key.compare);
    for (const ordered of [keys, [...keys].reverse()]) {
      const real = subject.create();
      for (const key of ordered) write(subject, real, key);
      assert.ok(leafFill(real) >= (keys.length > 1000 ? 0.9 : 0.8), `the leaves are ${leafFill(real)} full`);
      checkTree(real, subject);
    }
  },

  "gives memory back as it empties"(subject) {
    const { real } = filled(subject, scaled(subject, 50_000));
    const bytesEach = real.memoryUsage() / real.size;
    for (let index = 0; real.size > 0; index++) {
      real.delete(subject.key.nth(index));
      if (real.memoryUsage() > 8 * bytesEach * (real.size + 64)) assert.fail(`too much is kept for ${real.size} keys`);
    }
    real.trim();
    assert.equal(real.memoryUsage(), 0);
  },

  "does not reallocate while a window of keys slides"(subject) {
    const real: Dynamic = subject.create(undefined, { expected: 500 });
    const { keys } = treeOf(real).nodes.leaves;
    const { nth } = subject.key;
    for (let index = 0, end = scaled(subject, 1_000_000); index < end; index++) {
      write(subject, real, nth(index));
      if (index >= 400 && !real.delete(nth(index - 400))) assert.fail(`key ${index - 400} was lost`);
    }
    assert.equal(treeOf(real).nodes.leaves.keys, keys);
    checkTree(real, subject);
  },
};

/** What the families of B-tree maps and sets have in common. */
export const TREE_FAMILY = {
  order: "sorted",
  keyType,
  options: (key) => (key.name === "Money" ? { comparator: key.compare } : {}),
  tunings: [{ expected: 0 }, { expected: 100 }],
  check: checkTree,
  commands: treeCommands,
  rules,
  scenarios,
} satisfies Partial<Family>;
