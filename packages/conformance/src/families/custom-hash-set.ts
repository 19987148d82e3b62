import { entryTable } from "../entry-table.js";
import type { Family } from "../family.js";
import { withStrategy } from "../strategies.js";

export default {
  ...withStrategy(entryTable),
  pattern: "{K}OpenCustomHashSet",
  kind: "set",
} satisfies Family;
