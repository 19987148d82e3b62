import type { Family } from "../family.js";
import { checkOpenTable, HASH_TUNINGS, openTableRules, openTableScenarios } from "../open-table.js";

export default {
  pattern: "{K}2{V}OpenHashMap",
  kind: "map",
  order: "none",
  java: "{K}2{V}OpenHashMap",
  tunings: HASH_TUNINGS,
  check: checkOpenTable,
  rules: openTableRules,
  scenarios: openTableScenarios,
} satisfies Family;
