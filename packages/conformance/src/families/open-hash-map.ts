import type { Family } from "../family.js";
import { openTable } from "../open-table.js";

export default {
  ...openTable,
  pattern: "{K}2{V}OpenHashMap",
  kind: "map",
  java: "{K}2{V}OpenHashMap",
} satisfies Family;
