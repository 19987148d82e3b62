import { engineMap, indexedByEngine } from "../engine-map.js";
import type { Family } from "../family.js";
import bigSet from "./open-hash-big-set.js";

export default {
  ...bigSet,
  only: ["Reference"],
  omit: { ...engineMap.omit, ...indexedByEngine.omit },
} satisfies Family;
