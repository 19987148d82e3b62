import { engineMap } from "../engine-map.js";
import type { Family } from "../family.js";

export default {
  ...engineMap,
  pattern: "{K}2{V}OpenHashMap",
  kind: "map",
  java: "{K}2{V}OpenHashMap",
} satisfies Family;
