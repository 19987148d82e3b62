import { indexedByEngine } from "../engine-map.js";
import type { Family } from "../family.js";
import linked from "./linked-hash-map.js";

export default { ...linked, ...indexedByEngine } satisfies Family;
