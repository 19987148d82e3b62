import type { Family } from "../family.js";
import { linkedTable } from "../linked.js";

export default {
  ...linkedTable,
  pattern: "{K}LinkedOpenHashSet",
  kind: "set",
  java: "{K}LinkedOpenHashSet",
} satisfies Family;
