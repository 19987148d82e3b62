import type { Cursor } from "../api/storage.js";
import { ConcurrentModificationError } from "../core/errors.js";

/** How many of `total` random elements the fullest of `shards` may get: six standard deviations over the mean. */
export function roomyShare(total: number, shards: number): number {
  return Math.ceil(total / shards + 6 * Math.sqrt(total / shards));
}

interface Walkable {
  cursor(): Cursor;
}

/** What a cursor needs of the table of a big set. */
interface Sharded {
  readonly shards: readonly Walkable[];
  readonly additions: number;
  /** The shard that positions are in. */
  current: Walkable;
}

/** Walks each shard of a big set in turn, from `first` round to the one before it. */
export class ShardCursor implements Cursor {
  declare private readonly table: Sharded;
  declare private readonly shards: readonly Walkable[];
  declare private readonly additions: number;
  declare private index: number;
  declare private cursor: Cursor;
  declare private shardsLeft: number;

  constructor(table: Sharded, first: number) {
    this.table = table;
    this.shards = table.shards;
    this.additions = table.additions;
    this.index = first;
    this.cursor = table.shards[first]!.cursor();
    this.shardsLeft = table.shards.length;
  }

  advance(): number {
    const { table, shards } = this;
    while (this.shardsLeft > 0) {
      if (table.additions !== this.additions || table.shards !== shards) throw new ConcurrentModificationError();
      const position = this.cursor.advance();
      table.current = shards[this.index]!;
      if (position >= 0) return position;
      this.index = (this.index + 1) % shards.length;
      if (--this.shardsLeft > 0) this.cursor = shards[this.index]!.cursor();
    }
    return -1;
  }
}
