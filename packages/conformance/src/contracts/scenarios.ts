import assert from "node:assert/strict";
import { assertSound } from "../assertions.js";
import { Draw } from "../draw.js";
import type { Rules, Subject } from "../family.js";
import { pairOf, valueAt, write } from "../fixtures.js";
import { keyedCommands, LOOPS } from "./keyed-commands.js";

/** Whether a class stands for its family and key type in the scenarios, in which values play no part. */
export function runsScenarios({ family, value, variant }: Subject): boolean {
  return variant !== "tiny" && (family.kind !== "map" || value.name === "Int");
}

/** The size of a scenario: all of `full` for Int keys, and a 64th for the rest, which come from the same template. */
export function scaled({ family, key }: Subject, full: number): number {
  return Math.min(family.linear ? 200 : key.name === "Int" ? full : full >> 6, key.cardinality);
}

/** Faults that show only in large maps and sets, or in many tries. */
export const keyedScenarios: Rules = {
  // A sequence has too few such loops for a change to land on the one entry that it would make a loop miss.
  "never skips or repeats an entry, over many loops that change it"(subject) {
    for (let seed = 0, loops = Math.max(scaled(subject, 600), 30); seed < loops; seed++) {
      const draw = new Draw(seed);
      const keys = Array.from({ length: 3 + draw.int(14) }, () => draw.element(subject.key));
      const contents = subject.family.kind === "map" ? keys.map((key) => [key, valueAt(subject, 0)]) : keys;
      const run = { subject, draw, ...pairOf(subject, contents, draw.pick(subject.family.tunings ?? [{}])) };
      keyedCommands["loop, making any change"]!(run);
      assertSound(subject, run.real, run.model);
    }
  },

  "sees every entry once while a loop deletes nine in ten"(subject) {
    const size = scaled(subject, 150_000);
    for (const loop of [LOOPS.forEach!, LOOPS.keys!]) {
      const real = subject.create();
      for (let index = 0; index < size; index++) write(subject, real, subject.key.nth(index));
      let seen = 0;
      const kept: unknown[] = [];
      loop(real, (key) => {
        if (seen++ % 10 === 0) kept.push(key);
        else if (!real.delete(key)) assert.fail("the loop gave a deleted key");
      });
      assert.deepEqual([seen, real.size], [size, Math.ceil(size / 10)]);
      assert.ok(kept.every((key) => real.has(key)));
      subject.family.check?.(real, subject);
    }
  },
};
