import type { Family } from "../family.js";
import { LINKED_STRING_FAMILY } from "../string-table.js";

export default { ...LINKED_STRING_FAMILY, pattern: "{K}2{V}LinkedOpenHashMap", kind: "map" } satisfies Family;
