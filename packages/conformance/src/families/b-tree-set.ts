import type { Family } from "../family.js";
import { TREE_FAMILY } from "../tree.js";

export default {
  ...TREE_FAMILY,
  pattern: "{K}BTreeSet",
  kind: "set",
  java: "{K}RBTreeSet",
} satisfies Family;
