import type { Family } from "./family.js";
import { hashRules } from "./hash-table.js";

const LOAD_FACTOR_RULE = "refuses a bad load factor";
const PROMISE_RULE = "does not grow within the capacity that it was promised";
const ENGINE_SIZES = "the engine sizes the table";

/** What the map and the set that keep their entries in the engine's `Map` have in common. */
export const engineMap = {
  only: ["Reference"],
  order: "none",
  rules: { [LOAD_FACTOR_RULE]: hashRules[LOAD_FACTOR_RULE]! },
  omit: {
    [PROMISE_RULE]: ENGINE_SIZES,
    "gives memory back on trim": ENGINE_SIZES,
  },
} satisfies Partial<Family>;

/** What a linked family changes for the keys that it finds through the engine's `Map`. */
export const indexedByEngine = {
  only: ["Reference"],
  omit: { [PROMISE_RULE]: ENGINE_SIZES, "keeps its table on clear": ENGINE_SIZES },
} satisfies Partial<Family>;
