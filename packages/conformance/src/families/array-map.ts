import { arrayTable } from "../array-table.js";
import type { Family } from "../family.js";

export default { ...arrayTable, pattern: "{K}2{V}ArrayMap", kind: "map" } satisfies Family;
