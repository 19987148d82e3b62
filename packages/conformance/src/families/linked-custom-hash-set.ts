import type { Family } from "../family.js";
import { linkedTable } from "../linked.js";
import { withStrategy } from "../strategies.js";

export default {
  ...withStrategy(linkedTable),
  pattern: "{K}LinkedOpenCustomHashSet",
  kind: "set",
} satisfies Family;
