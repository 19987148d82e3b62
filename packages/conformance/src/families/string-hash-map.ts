import type { Family } from "../family.js";
import { STRING_FAMILY } from "../string-table.js";

export default { ...STRING_FAMILY, pattern: "{K}2{V}OpenHashMap", kind: "map", order: "none" } satisfies Family;
