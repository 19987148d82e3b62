import type { Family } from "../family.js";
import { STRING_FAMILY } from "../string-table.js";

export default { ...STRING_FAMILY, pattern: "{K}OpenHashSet", kind: "set", order: "none" } satisfies Family;
