import type { Operations, TypeShape } from "./traits.js";

const operations: Operations = {
  accepts: () => "true",
  encode: () => [],
  decode: () => "undefined",
  canonical: () => [],
  zero: () => [],
  isFree: () => "true",
  equals: () => "true",
  less: () => "false",
  compare: () => "0",
  hash: (_, seed) => seed,
  hashCode: () => "0",
  newStore: () => "undefined",
  allocate: () => "undefined",
  capacity: () => "0",
  load: () => [],
  store: () => [],
  copy: () => [],
  clear: () => [],
};

/** The value type of a template that declares none. Its raw has no lanes, so a map's table serves a set as it is. */
export const NOTHING_SHAPE: TypeShape = {
  capabilities: ["flat"],
  type: "undefined",
  store: "undefined",
  bytes: 0,
  fields: [],
  expected: "nothing",
  declaration: "",
  imports: [],
  lanes: [],
  operations,
};
