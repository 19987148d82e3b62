import type { Family } from "../family.js";
import { TREE_FAMILY } from "../tree.js";

export default {
  ...TREE_FAMILY,
  pattern: "{K}2{V}BTreeMap",
  kind: "map",
  java: "{K}2{V}RBTreeMap",
} satisfies Family;
