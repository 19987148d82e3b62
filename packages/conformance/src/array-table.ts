import assert from "node:assert/strict";
import { storageOf } from "@fastutil-ts/runtime/support";
import type { Dynamic } from "./element-type.js";
import type { Family, Subject } from "./family.js";

/** What the families of array maps and array sets have in common. */
export const arrayTable = {
  order: "insertion",
  linear: true,
  tunings: [{ expected: 0 }, { expected: 1 }, { expected: 3 }],
  omit: { "is intact after a failed allocation": "it allocates only plain arrays, which cannot be made to fail" },

  check(real: Dynamic, { family, key, value }: Subject) {
    const { cells, size } = storageOf(real) as Dynamic;
    const used = size * ((key.fields?.length ?? 1) + (family.kind === "map" ? (value.fields?.length ?? 1) : 0));
    assert.ok(used <= cells.length, "the size is past the end of the cells");
    assert.ok(!cells.slice(used).some(Boolean), "a spare cell still holds something");
  },
} satisfies Partial<Family>;
