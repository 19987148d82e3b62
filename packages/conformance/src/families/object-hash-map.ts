import { entryTable } from "../entry-table.js";
import type { Family } from "../family.js";

export default {
  ...entryTable,
  pattern: "{K}2{V}OpenHashMap",
  kind: "map",
  only: ["Object", "Money"],
  java: "{K}2{V}OpenHashMap",
} satisfies Family;
