import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import { assertSound, assertThrows } from "../assertions.js";
import { bigListCommands } from "../big-list.js";
import { copyFromOwnStorage } from "../contracts/list-commands.js";
import type { Dynamic } from "../element-type.js";
import type { Family, ListCommands } from "../family.js";
import { filled, ordinaryContents } from "../fixtures.js";

export default {
  pattern: "{K}BigArrayBigList",
  kind: "list",
  order: "insertion",
  tunings: [{ expected: 0 }, { expected: 1 }, { expected: 17 }],

  check(list: Dynamic) {
    const { layout, segments, capacity, size: count } = storageOf(list) as Dynamic;
    assert.equal(layout.lengthOf(segments), capacity, "the capacity is not that of the segments");
    assert.ok(count <= capacity, "the count is past the end of the segments");
    const spare = Array.isArray(segments[0]) ? segments.flat().slice(count) : [];
    assert.ok(
      spare.every((slot: unknown) => slot === undefined),
      "a spare slot refers to an object",
    );
  },

  commands: {
    ...bigListCommands,

    "copy from its own segments"(run) {
      if (!run.subject.key.holdsReferences) copyFromOwnStorage(run);
    },
  } satisfies ListCommands,

  rules: {
    "sends the segments that it has made, and only copies of those that it wraps"(subject) {
      if (!subject.Class.receive) return;
      const contents = ordinaryContents(subject, 90);
      const big = subject.create(contents.slice(0, 40)).toBigArray();
      const list = subject.Class.wrap(big);
      list.addAll(contents.slice(40));
      const isWrapped = (segment: Dynamic): boolean => big.includes(segment);
      const own = list.elements().filter((segment: Dynamic) => !isWrapped(segment))[0];
      const { message, transferList } = list.transfer();
      assert.ok(transferList.includes(own.buffer) && !big.some(({ buffer }: Dynamic) => transferList.includes(buffer)));
      assertSound(subject, subject.Class.receive(message), contents);
    },

    "wraps a big array without copying it"(subject) {
      const contents = ordinaryContents(subject, 40);
      const big = subject.create(contents).toBigArray();
      const whole = subject.Class.wrap(big);
      assertSound(subject, whole, contents);
      const real = subject.Class.wrap(big, 32);
      real.push(contents[1]);
      assert.equal(real.elements(), big);
      assertSound(subject, whole, [...contents.slice(0, 32), contents[1], ...contents.slice(33)]);
      for (const size of [-1, 0.5, 41]) assertThrows(() => subject.Class.wrap(big, size), "RangeError");
      assertThrows(() => subject.Class.wrap([new Uint8ClampedArray(4)]), "TypeError");
      assertThrows(() => subject.Class.wrap([big.at(-1), big.at(-1)]), "RangeError");
    },

    "grows by half within a segment, then by segments that never move"(subject) {
      const { real } = filled(subject, 10, { expected: 10 });
      const bytes = real.memoryUsage() / 10;
      real.push(subject.key.nth(0));
      assert.equal(real.memoryUsage(), 15 * bytes);
      if (subject.variant !== "tiny") return;
      real.resize(33);
      const before = [...real.elements()];
      real.resize(49);
      assert.equal(real.memoryUsage(), 64 * bytes);
      for (const index of [0, 1]) assert.equal(real.elements()[index], before[index]);
    },
  },
} satisfies Family;
