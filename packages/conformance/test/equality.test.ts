import { expect, test } from "vitest";
import { ordinaryContents } from "../src/fixtures.js";
import { loadSubjects } from "../src/subjects.js";

// A strategy or comparator brings an equality of its own.
const subjects = (await loadSubjects()).filter(({ family, variant }) => !variant && !family.options && !family.keyType);
const signatureOf = ({ family, key, value }) => `${family.kind} ${key.name} ${value.name}`;
const firsts = new Map(subjects.toReversed().map((subject) => [signatureOf(subject), subject]));

test("classes of one kind and the same types are equal across families, with one hash code", () => {
  const unequal = subjects.filter((subject) => {
    const contents = ordinaryContents(subject, 20);
    const [a, b] = [subject.create(contents), firsts.get(signatureOf(subject)).create(contents)];
    return !a.equals(b) || !b.equals(a) || a.hashCode() !== b.hashCode();
  });
  expect(unequal.map(({ name }) => name)).toEqual([]);
});

test("collections of another kind or other types are never equal, even when empty", () => {
  const empties = [...firsts.values()].map((subject) => [subject.name, subject.create()]);
  const equal = empties.flatMap(([name, a]) =>
    empties.filter(([, b]) => a !== b && a.equals(b)).map(([other]) => `${name} ${other}`),
  );
  expect(equal).toEqual([]);
});
