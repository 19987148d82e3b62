import { Int2IntBTreeMap } from "@fastutil-ts/ints";
import { type Batch, QUERY } from "../benchmark/plan.js";
import type { Contestant } from "./contestant.js";

function perform(map: Int2IntBTreeMap, { keys, rows }: Batch, hits: Uint8Array): void {
  for (let i = 0; i < keys.length; i++) {
    if (rows[i] !== QUERY) map.set(keys[i]!, rows[i]!);
    else if (map.get(keys[i]!) !== undefined) hits[i] = 1;
  }
}

/** Our B-tree, from each key to the number of its row. It parses nothing and stores no payload. */
export const BTREE: Contestant = {
  name: "Int2IntBTreeMap (in-memory index with no SQL)",

  async createTable({ keys }) {
    const map = new Int2IntBTreeMap();
    const rows = keys.map((_, row) => row);
    return {
      copy(count) {
        map.setMany(keys.subarray(0, count), rows.subarray(0, count));
      },
      prepare: async (batch, hits) => () => perform(map, batch, hits),
      async *keys() {
        yield map.keyArray();
      },
      drop: async () => map.clear(),
    };
  },

  async close() {},
};
