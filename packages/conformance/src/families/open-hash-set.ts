import type { Family } from "../family.js";
import { openTable } from "../open-table.js";

export default {
  ...openTable,
  pattern: "{K}OpenHashSet",
  kind: "set",
  java: "{K}OpenHashSet",
} satisfies Family;
