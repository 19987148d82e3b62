import { engineMap } from "../engine-map.js";
import type { Family } from "../family.js";

export default {
  ...engineMap,
  pattern: "{K}OpenHashSet",
  kind: "set",
  java: "{K}OpenHashSet",
} satisfies Family;
