import { LINKED_BYTE_STRING_FAMILY } from "../byte-string-table.js";
import type { Family } from "../family.js";

export default { ...LINKED_BYTE_STRING_FAMILY, pattern: "{K}LinkedOpenHashSet", kind: "set" } satisfies Family;
