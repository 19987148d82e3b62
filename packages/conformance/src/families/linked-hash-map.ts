import type { Family } from "../family.js";
import { linkedTable } from "../linked.js";

export default {
  ...linkedTable,
  pattern: "{K}2{V}LinkedOpenHashMap",
  kind: "map",
  java: "{K}2{V}LinkedOpenHashMap",
} satisfies Family;
