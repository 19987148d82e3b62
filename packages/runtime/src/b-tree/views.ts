// A view is made for each range query, so its constructor must not build a tree only to throw it away.
import type { Column } from "./node-pool.js";
import { TreeRange } from "./range.js";
import { BTree, type TreeKeys } from "./tree.js";

/** The range of the view under construction. */
let lent: unknown;

/** The range of a collection under construction: the one given to `constructView`, or else all of a new tree. */
export function initialRange<K, KS>(keys: TreeKeys<K, KS>, values: Column<unknown> | undefined): TreeRange<K> {
  return (lent as TreeRange<K> | undefined) ?? new TreeRange(new BTree(keys, values));
}

/** An instance of a generated class that shows a range. */
export function constructView<K, C>(Class: new () => C, range: TreeRange<K>): C {
  lent = range;
  try {
    return new Class();
  } finally {
    lent = undefined;
  }
}
