import { entryTable } from "../entry-table.js";
import type { Family } from "../family.js";

export default {
  ...entryTable,
  pattern: "{K}OpenHashSet",
  kind: "set",
  only: ["Object", "Money"],
  java: "{K}OpenHashSet",
} satisfies Family;
