import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { assertSound, assertThrows } from "../assertions.js";
import { type Dynamic, firstValues } from "../element-type.js";
import type { Rules, Subject } from "../family.js";
import { filled, modelOf, ordinaryContents, writeBoth } from "../fixtures.js";

/** Names that state has had or might have, and that a subclass is free to use. */
export const FIELD_NAMES =
  "count store table cells slots mask seed changes fallback contents tree range heap loadFactor shards".split(" ");

/** A subclass with a field of each of those names. */
export function subclassOf(Class: Dynamic): Dynamic {
  return class extends Class {
    constructor(...args: unknown[]) {
      super(...args);
      for (const name of FIELD_NAMES) Object.defineProperty(this, name, { value: 7, writable: true, enumerable: true });
    }
  };
}

/** Freezes an object and all that its properties lead to. */
export function freezeDeeply<T>(object: T): T {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object))) {
    if (typeof value === "object" && value !== null && !Object.isFrozen(value)) freezeDeeply(value);
  }
  return Object.freeze(object);
}

/**
 * Asserts that deep equality follows the contents of a collection and of its view, and that neither can be cloned.
 * `make(n)` gives a new collection, with other contents for each `n`.
 */
export function assertOpaque(make: (n: number) => Dynamic): void {
  for (const form of [(real: Dynamic) => real, (real: Dynamic) => real.asReadonly(), freezeDeeply]) {
    const [one, same, other] = [1, 1, 2].map((n) => form(make(n)));
    assert.ok(isDeepStrictEqual(one, same), "equal collections are not deep-equal");
    assert.ok(!isDeepStrictEqual(one, other), "unequal collections are deep-equal");
    assert.deepEqual(Object.keys(one), ["[[Contents]]"]);
    assertThrows(() => structuredClone(one), "DataCloneError");
  }
}

/** The same size for each `n`, so that only the contents differ: for a map, only a value. */
function oneEntry(subject: Subject, n: number): Dynamic {
  const { key, value, family } = subject;
  // The objects that stand for references all look alike.
  const differing = value.name === "Reference" ? n : value.nth(n - 1);
  return subject.create([family.kind === "map" ? [key.nth(0), differing] : differing]);
}

/** A class that is made by a function of its family is a user's own, and has fields of its own. */
const isGenerated = ({ family }: Subject): boolean => family.create === undefined;

/** The rules on private state, for every map, set and list. */
export const stateRules: Rules = {
  "is deep-equal by its contents, and cannot be cloned as a plain object"(subject) {
    if (!isGenerated(subject)) return;
    assertOpaque((n) => oneEntry(subject, n));
    const { real } = filled(subject, 20);
    assert.ok(isDeepStrictEqual(real, real.clone()));
    if (subject.family.kind === "map") assertOpaque((n) => filled(subject, n).real.keySet());
    if (subject.family.kind === "list") assertOpaque((n) => oneEntry(subject, n).subList(0));
  },

  "is unharmed by freezing, and by the fields of a subclass"(subject) {
    if (!isGenerated(subject)) return;
    const contents = ordinaryContents(subject, 2);
    const derived = new (subclassOf(subject.Class))(contents, subject.family.options?.(subject.key));
    for (const real of [derived, freezeDeeply(subject.create(contents))]) {
      const pair = { real, model: modelOf(subject, contents) };
      if (!subject.family.immutable) for (const key of firstValues(subject.key, 20)) writeBoth(subject, pair, key);
      assertSound(subject, real, pair.model);
    }
    assert.deepEqual(new Set(FIELD_NAMES.map((name) => derived[name])), new Set([7]));
  },

  "gives a subclass its own class where the type says so"(subject) {
    if (!isGenerated(subject) || subject.family.kind !== "set") return;
    const options = subject.family.options?.(subject.key);
    const contents = ordinaryContents(subject, 2);
    class Named extends (subject.Class as new (...args: unknown[]) => object) {
      constructor(readonly name: string) {
        super(contents, options);
      }
    }
    class Secretive extends (subject.Class as new (...args: unknown[]) => object) {
      readonly #name = "a name";
      constructor() {
        super(contents, options);
      }
      get name(): string {
        return this.#name;
      }
    }
    const other = subject.create(contents.slice(1));
    const expected = {
      union: contents,
      intersection: [...other],
      difference: [contents[0]],
      symmetricDifference: [contents[0]],
    };
    for (const real of [new Named("a name"), new Secretive()] as Dynamic[]) {
      for (const [method, elements] of Object.entries(expected)) {
        const result = real[method](other);
        assert.ok(result instanceof real.constructor && result.name === "a name", method);
        assertSound(subject, result, modelOf(subject, elements));
      }
      assertSound(subject, real, modelOf(subject, contents));
    }
  },

  "runs no override while it takes a bulk write back"(subject) {
    if (!isGenerated(subject) || !subject.Class.prototype.addToMany) return;
    const { real, model } = filled(subject, 2);
    for (const method of ["delete", "set", "remove", "put"]) real[method] = () => assert.fail(`${method} was called`);
    const [keys, zero] = [firstValues(subject.key, 4).slice(1), subject.value.zero];
    const error = assertThrows(() => real.addToMany(keys, [subject.value.nth(1), zero, "a text"]), "TypeError");
    assert.match(error.message, /a text/);
    assertSound(subject, real, model);
  },
};
