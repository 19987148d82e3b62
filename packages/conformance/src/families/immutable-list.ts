import assert from "node:assert/strict";
import { assertSound, assertThrows } from "../assertions.js";
import { writingCalls } from "../contracts/common-rules.js";
import { arrayOf } from "../element-type.js";
import type { Family } from "../family.js";
import { ordinaryContents } from "../fixtures.js";

export default {
  pattern: "{K}ImmutableList",
  kind: "list",
  order: "insertion",
  immutable: true,
  tunings: [{ expected: 9 }],

  rules: {
    "does not follow the array that it was made from, or one that it gave"(subject) {
      const contents = ordinaryContents(subject, 4);
      const array = arrayOf(subject.key, contents);
      const real = subject.create(array);
      array.reverse();
      real.toArray().reverse();
      assertSound(subject, real, contents);
    },

    "has no spare room"(subject) {
      const bytesOf = (count: number): number => subject.create(ordinaryContents(subject, count)).memoryUsage();
      assert.deepEqual([bytesOf(0), bytesOf(11)], [0, 11 * bytesOf(1)]);
    },

    "refuses writes even when it is empty"(subject) {
      for (const [method, args] of Object.entries(writingCalls(subject))) {
        assertThrows(() => subject.create()[method](...args), "TypeError");
      }
    },
  },
} satisfies Family;
