import type { Family } from "../family.js";
import { checkOpenTable, HASH_TUNINGS, openTableRules, openTableScenarios } from "../open-table.js";

export default {
  pattern: "{K}OpenHashSet",
  kind: "set",
  order: "none",
  java: "{K}OpenHashSet",
  tunings: HASH_TUNINGS,
  check: checkOpenTable,
  rules: openTableRules,
  scenarios: openTableScenarios,
} satisfies Family;
