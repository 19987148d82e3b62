// Every exported collection class goes through a snapshot, and the files of earlier releases still load.

import { Int2IntLinkedOpenHashMap, IntHeapPriorityQueue } from "@fastutil-ts/ints";
import { readdirSync } from "node:fs";
import { BinIO } from "@fastutil-ts/ints/io";
import { describe, expect, test } from "vitest";
import { assertSound } from "../../src/assertions.js";
import { ordinaryContents, pairOf } from "../../src/fixtures.js";
import { loadMultimapSubjects, ordinaryPairs } from "../../src/multimaps.js";
import { loadQueueSubjects } from "../../src/queues/subjects.js";
import { findClasses, loadSubjects } from "../../src/subjects.js";
import { TYPES } from "../../src/types.js";
import { cloakroom, reloaded } from "../support/snapshots.js";
import { VERSION_1 } from "./snapshot-samples.js";

const everyClass = (await findClasses(/^[A-Z]/)).filter(
  ({ name, Class }) => Class.prototype?.memoryUsage && !name.startsWith("Abstract"),
);
const subjects = (await loadSubjects()).filter(({ name }) => !name.startsWith("Abstract"));
const queues = await loadQueueSubjects();
const multimaps = await loadMultimapSubjects();
const frontCoded = await findClasses(/FrontCoded\w*List$/);

/** Runs a check on each class within one test, and says which class failed. */
function forEachClass(classes, check) {
  for (const each of classes) {
    try {
      check(each);
    } catch (cause) {
      throw new Error(`${each.title} does not come back from a snapshot`, { cause });
    }
  }
}

describe("a snapshot gives back", () => {
  test("every map, set and list, empty or holding its type's edge cases, in order if it has one", () => {
    forEachClass(subjects, (subject) => {
      const { family, key, value } = subject;
      const options = family.options?.(key);
      expect(reloaded(subject.create([]), options).size).toBe(0);
      const contents =
        family.kind === "map"
          ? key.samples.map((each, index) => [each, value.samples[index % value.samples.length]])
          : key.samples;
      const { real, model } = pairOf(subject, [...ordinaryContents(subject, 20), ...contents]);
      const loaded = reloaded(real, options, cloakroom());
      expect(loaded.constructor).toBe(subject.Class);
      assertSound(subject, loaded, model);
    });
  });

  test("every queue, which then dequeues the same values", () => {
    const drain = (queue) => Array.from({ length: queue.size }, () => queue.dequeue());
    forEachClass(queues, ({ Class, kind, key, value }) => {
      const priorities = [5, 1, 4, 0, 3].map((index) => key.nth(index % key.cardinality));
      const options = kind === "fifo" ? {} : { comparator: (a, b) => key.compare(b, a) };
      const refArray = kind.endsWith("indirect") ? priorities : undefined;
      const entries =
        kind === "payload" ? priorities.map((each, i) => [each, value.nth(i % value.cardinality)]) : priorities;
      const queue = refArray ? new Class(refArray, priorities.keys(), options) : new Class(entries, options);
      expect(drain(reloaded(queue, { ...options, refArray }, cloakroom()))).toEqual(drain(queue));
    });
  });

  test("every multimap, with the values of each key in order", () => {
    forEachClass(multimaps, (subject) => {
      const real = new subject.Class(ordinaryPairs(subject, 60));
      expect(reloaded(real, {}, cloakroom()).equals(real)).toBe(true);
    });
  });

  test("the access order of a linked map, and the maxSize of a heap", () => {
    const cache = reloaded(
      new Int2IntLinkedOpenHashMap(
        [
          [1, 1],
          [2, 2],
        ],
        { accessOrder: true },
      ),
    );
    expect([cache.get(1), ...cache.keys(), reloaded(new IntHeapPriorityQueue({ maxSize: 3 })).maxSize]).toEqual([
      1, 2, 1, 3,
    ]);
  });

  test("every front-coded list, with its ratio", () => {
    forEachClass(frontCoded, ({ name, Class }) => {
      const type = TYPES[/^\w+?(?=(Array)?FrontCoded)/.exec(name)[0]];
      const samples = type.samples.map(type.stored);
      const elements = type.name === "String" ? samples : samples.map((_, i) => type.array.from(samples.slice(0, i)));
      const loaded = reloaded(new Class(elements, { ratio: 3 }));
      expect([loaded.ratio, ...loaded]).toEqual([3, ...elements]);
    });
  });

  test("every exported class, since none is outside those kinds", () => {
    const covered = new Set([...subjects, ...queues, ...multimaps, ...frontCoded].map(({ Class }) => Class));
    expect(everyClass.filter(({ Class }) => !covered.has(Class)).map(({ title }) => title)).toEqual([]);
    expect(new Set(everyClass.map(({ Class }) => Class)).size).toBe(covered.size);
  });
});

// These files stand for those on users' disks. Never write them again: a new version gets a folder of its own.
describe("version 1 files", () => {
  const folder = new URL("fixtures/version-1/", import.meta.url);

  test("each have a sample", () => {
    expect(readdirSync(folder).sort()).toEqual(
      Object.keys(VERSION_1)
        .map((name) => `${name}.snapshot`)
        .sort(),
    );
  });

  test.each(Object.keys(VERSION_1))("%s loads", (name) => {
    const { collection, options, unordered } = VERSION_1[name]();
    const loaded = BinIO.loadObject(new URL(`${name}.snapshot`, folder), collection.constructor, options);
    const inOrder = unordered ? (each) => new Set(each) : (each) => [...each];
    expect(inOrder(loaded)).toEqual(inOrder(collection));
    for (const setting of ["defaultReturnValue", "loadFactor", "maxSize", "ratio"]) {
      expect(loaded[setting]).toEqual(collection[setting]);
    }
  });
});
