import { storageOf } from "@fastutil-ts/runtime/support";
import { expect, test } from "vitest";
import { checkRules } from "../src/contract.js";
import { checkSequences } from "../src/sequences.js";
import { loadSubjects } from "../src/subjects.js";

const subjects = await loadSubjects(undefined, { types: ["Int"], classes: /^Int(2IntOpenHashMap|ArrayList)$/ });

/** A published class with a fault planted in a subclass. */
function faulty(name, plant) {
  const subject = subjects.find(({ title }) => title === name);
  const Class = plant(subject.Class);
  return { ...subject, Class, create: (contents, options) => new Class(contents, options) };
}

test("a wrong result is reported with the few commands that show it", () => {
  const subject = faulty(
    "Int2IntOpenHashMap",
    (Base) =>
      class extends Base {
        remove(key) {
          return super.remove(key) ?? 0;
        }
        clone() {
          return new this.constructor(this);
        }
      },
  );
  expect(() => checkSequences(subject)).toThrow(/is 0, and should be undefined\n.*\n {2}new: .*\n {2}remove: .*$/);
});

test("a silent truncation breaks a rule", () => {
  const subject = faulty(
    "IntArrayList",
    (Base) =>
      class extends Base {
        insert(index, value) {
          super.insert(index, typeof value === "number" ? value | 0 : value);
        }
      },
  );
  expect(() => checkRules(subject)).toThrow('"refuses a bad element in every write": nothing was thrown');
});

test("the invariant of an open table notices a key out of place", () => {
  const subject = subjects.find(({ title }) => title === "Int2IntOpenHashMap");
  const map = subject.create(undefined, { expected: 63, loadFactor: 0.99 });
  for (let key = 1; key <= 63; key++) map.set(key * key, key);
  subject.family.check(map, subject);
  storageOf(map).slots.keys.reverse();
  expect(() => subject.family.check(map, subject)).toThrow("a search does not reach");
});
