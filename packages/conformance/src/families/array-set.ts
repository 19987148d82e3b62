import { arrayTable } from "../array-table.js";
import type { Family } from "../family.js";

export default { ...arrayTable, pattern: "{K}ArraySet", kind: "set", java: "{K}ArraySet" } satisfies Family;
