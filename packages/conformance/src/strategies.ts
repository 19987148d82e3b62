import assert from "node:assert/strict";
import { assertRefuses, assertSound, assertThrows, thrownBy } from "./assertions.js";
import { areEqual, type Dynamic, type ElementType, firstValues } from "./element-type.js";
import type { Family, Rules, Subject } from "./family.js";
import { filled, modelOf, ordinaryContents, write, writeBoth } from "./fixtures.js";

/** The type with one more value that counts as equal to `nth(1)`, and a hash that keys share in pairs. */
function withAlias(type: ElementType): ElementType {
  const cardinality = Math.min(type.cardinality - 1, type.holdsReferences ? 2 ** 14 : 2 ** 22);
  const [alias, original] = [type.nth(cardinality), type.nth(1)];
  const [aliasId, originalId] = [type.id(alias), type.id(original)];
  const id = (value: Dynamic): unknown => (type.id(value) === aliasId ? originalId : type.id(value));
  const numbers = new Map<unknown, number>();
  const numberOf = (value: Dynamic): number =>
    type.name === "Int"
      ? (id(value) as number)
      : (numbers.get(id(value)) ?? numbers.set(id(value), numbers.size).size - 1);
  return { ...type, cardinality, samples: [...type.samples, original, alias], id, hashCode: (x) => numberOf(x) >> 1 };
}

function strategyOf(type: ElementType): Dynamic {
  return { hashCode: type.hashCode, equals: (a: Dynamic, b: Dynamic) => areEqual(type, a, b) };
}

/** A strategy that gives all keys one hash, and first calls `hook.run` if that is set. */
function hooked({ key }: Subject): { hook: { run?: () => void }; strategy: object } {
  const hook: { run?: () => void } = {};
  const after = <T>(result: T): T => [hook.run?.(), result][1] as T;
  return {
    hook,
    strategy: { hashCode: () => after(7), equals: (a: Dynamic, b: Dynamic) => after(areEqual(key, a, b)) },
  };
}

const rules: Rules = {
  "refuses a missing or incomplete strategy, and a hash that is no number"(subject) {
    for (const strategy of [undefined, null, {}, { hashCode: () => 0 }, () => 0]) {
      assertRefuses(() => subject.create(undefined, { strategy }), {});
    }
    assertThrows(() => new subject.Class(), "TypeError");
    const real = subject.create(undefined, { strategy: { hashCode: () => "seven", equals: Object.is } });
    assertRefuses(() => write(subject, real, subject.key.nth(1)), "seven");
  },

  "is intact after a strategy throws at any call and from then on"(subject) {
    const { hook, strategy } = hooked(subject);
    const bounded = subject.family.order === "insertion" ? { maxSize: 4 } : {};
    const { real, model } = filled(subject, 3, { strategy, ...bounded });
    const contents = ordinaryContents(subject, 6).slice(2);
    const actions = [
      () => write(subject, real, subject.key.nth(9)),
      () => real.delete(subject.key.nth(2)),
      () => (real.putAll ?? real.addAll).call(real, contents),
    ];
    for (const [index, action] of actions.entries()) {
      for (let calls = 0; calls < (index === 2 ? 14 : 2); calls++) {
        let left = calls;
        hook.run = () => {
          if (left-- <= 0) throw hook;
        };
        assert.equal(thrownBy(action), hook);
        hook.run = undefined;
        assertSound(subject, real, model);
      }
    }
  },

  "never asks its strategy while it grows, shrinks or is copied"(subject) {
    const { hook, strategy } = hooked(subject);
    const { real, model } = filled(subject, 5, { strategy });
    hook.run = assert.fail;
    real.ensureCapacity(100);
    real.trim();
    const copy = real.clone();
    hook.run = undefined;
    assert.equal(copy.strategy, strategy);
    assertSound(subject, copy, model);
  },

  "lets a strategy change the collection during a write"(subject) {
    const { hook, strategy } = hooked(subject);
    for (let calls = 0; calls < 4; calls++) {
      const pair = filled(subject, 3, { strategy });
      let left = calls;
      hook.run = () => {
        if (left-- !== 0) return;
        assert.equal(pair.real.delete(subject.key.nth(0)), pair.model.delete(subject.key.nth(0)));
        for (const key of firstValues(subject.key, 27).slice(2)) writeBoth(subject, pair, key);
      };
      writeBoth(subject, pair, subject.key.nth(9));
      hook.run = undefined;
      assertSound(subject, pair.real, pair.model);
    }
  },

  "lets a strategy resize the collection during a look-up"(subject) {
    const { hook, strategy } = hooked(subject);
    const { real, model } = filled(subject, 20, { strategy });
    hook.run = () => {
      hook.run = () => {
        hook.run = undefined;
        real.ensureCapacity(100);
      };
    };
    assert.ok(real.has(subject.key.nth(0)));
    assertSound(subject, real, model);
  },

  "gives up on a strategy that changes the collection at every call"(subject) {
    const { hook, strategy } = hooked(subject);
    const { real } = filled(subject, 1, { strategy });
    const meddle = (): void => {
      hook.run = undefined;
      write(subject, real, subject.key.nth(real.size));
      hook.run = meddle;
    };
    hook.run = meddle;
    assertThrows(() => real.has(subject.key.nth(99)), "ConcurrentModificationError");
    hook.run = undefined;
    subject.family.check!(real, subject);
    real.clear();
    assertSound(subject, real, modelOf(subject, []));
  },
};

/** Makes a family of dense entries one with a strategy. */
export function withStrategy<F extends Partial<Family>>(family: F): F & Partial<Family> {
  return {
    ...family,
    keyType: withAlias,
    options: (key: ElementType) => ({ strategy: strategyOf(key) }),
    rules: { ...family.rules, ...rules },
  };
}
