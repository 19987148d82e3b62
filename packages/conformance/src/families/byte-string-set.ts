import { BYTE_STRING_FAMILY } from "../byte-string-table.js";
import type { Family } from "../family.js";

export default { ...BYTE_STRING_FAMILY, pattern: "{K}OpenHashSet", kind: "set" } satisfies Family;
