import assert from "node:assert/strict";
import type { Dynamic } from "./element-type.js";
import type { Family, Subject } from "./family.js";

/** What the families of array maps and array sets have in common. */
export const arrayTable = {
  order: "insertion",
  linear: true,
  tunings: [{ expected: 0 }, { expected: 1 }, { expected: 3 }],
  omit: { "is intact after a failed allocation": "it allocates only plain arrays, which cannot be made to fail" },

  check({ slots, count, keyStore, valueStore }: Dynamic, { family }: Subject) {
    if (!slots) {
      for (const store of [keyStore, valueStore].filter(Array.isArray)) {
        assert.ok(!store.slice(count).some((held) => held !== undefined), "an unused entry refers to an object");
      }
      return;
    }
    const used = family.kind === "map" ? 2 * count : count;
    assert.ok(used <= slots.length, "the count is past the end of the slots");
    assert.ok(!slots.slice(used).some(Boolean), "a spare slot still holds something");
  },
} satisfies Partial<Family>;
