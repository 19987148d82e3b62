import { isReverse } from "../api/bidirectional.js";
import { describe } from "../core/errors.js";
import { type LinkedEntryTable, LinkWalk } from "./linked-table.js";

/** Where a loop over a linked map or set starts, and which way it goes. */
export interface LinkedRange<K> {
  /** The first key to give, which must be present. By default the loop starts at an end. */
  readonly from?: K | undefined;
  /** Goes from last to first. */
  readonly reverse?: boolean | undefined;
}

/** The entry of the key in `given`, or -1 if there is none. `undefined` counts as a key only where it is present. */
function startOf<K>(given: readonly (K | undefined)[], locate: (key: K) => number): number {
  const [key] = given;
  const entry = given.length === 0 ? -1 : locate(key as K);
  if (entry < 0 && key !== undefined) throw new RangeError(`Cannot start from ${describe(key)}: there is no such key`);
  return Math.max(entry, -1);
}

/** The walk that a `LinkedRange` asks for. `locate` gives a key's entry, or a negative number. */
export function walkRange<K>(table: LinkedEntryTable, range: LinkedRange<K>, locate: (key: K) => number): LinkWalk {
  const reverse = isReverse(range, ["from", "reverse"]);
  return table.walk(startOf("from" in range ? [range.from] : [], locate), reverse);
}

/** A walk placed just after the key in `given`, or else before the first entry. */
export function walkAfter<K>(
  table: LinkedEntryTable,
  given: readonly (K | undefined)[],
  locate: (key: K) => number,
): LinkWalk {
  return new LinkWalk(table, startOf(given, locate), false);
}
