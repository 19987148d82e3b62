import { entryTable } from "../entry-table.js";
import type { Family } from "../family.js";
import { withStrategy } from "../strategies.js";

export default {
  ...withStrategy(entryTable),
  pattern: "{K}2{V}OpenCustomHashMap",
  kind: "map",
} satisfies Family;
