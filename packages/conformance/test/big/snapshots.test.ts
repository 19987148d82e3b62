import { BinIO, FastByteArrayOutputStream } from "@fastutil-ts/ints/io";
import { storageOf } from "@fastutil-ts/runtime/support";
import { expect, test } from "vitest";
import { assertSound } from "../../src/assertions.js";
import { filled } from "../../src/fixtures.js";
import { loadSubjects, selectionFromEnvironment } from "../../src/subjects.js";
import { CAN_STORE_OBJECTS } from "../support/snapshots.js";
import { tiny } from "./support.js";

const classes = /Big(?:ArrayBigList|Set)$/;
const all = await loadSubjects(undefined, { ...selectionFromEnvironment(), classes });
const subjects = all.filter(({ key }) => CAN_STORE_OBJECTS || !key.holdsReferences);

function roundTrip(collection: never, options = {}) {
  const out = new FastByteArrayOutputStream();
  BinIO.storeObject(collection, out, options);
  return BinIO.loadObject(out.view(), Object(collection).constructor, options);
}

test.each(subjects)("$title comes back from a snapshot", (subject) => {
  const { real, model } = filled(subject, 100);
  const originals = [...real];
  const codec = { encode: (value: unknown) => originals.indexOf(value), decode: (index: number) => originals[index] };
  assertSound(subject, roundTrip(real as never, subject.key.holdsReferences ? { codec } : {}), model);
});

test("a snapshot keeps a big set's load factor", () => {
  const loaded = roundTrip(new tiny.IntOpenHashBigSet([1], { loadFactor: 0.5 }) as never);
  expect(storageOf(loaded).options()).toEqual({ loadFactor: 0.5 });
});
