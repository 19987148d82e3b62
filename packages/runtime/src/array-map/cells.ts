import type { Cursor } from "../api/storage.js";
import { ConcurrentModificationError } from "../core/errors.js";
import { checkLimit } from "../core/storage.js";

/** The most entries of an array map or set. */
const MAX_ENTRIES = 2 ** 24;

/** Refuses a capacity past the limit. */
export function checkArrayMapCapacity(capacity: number): void {
  checkLimit(capacity, MAX_ENTRIES);
}

/** The capacity that a full array map or set grows to. */
export function grownArrayMapCapacity(size: number): number {
  return size < 4 ? 4 : Math.max(size + 1, Math.min(2 * size, MAX_ENTRIES));
}

/** What a loop needs of entries that lie in order, and close up when one is deleted. */
export interface OrderedCells {
  readonly size: number;
  /** Goes up by one for each entry that is added or removed. */
  readonly changes: number;
  /** The position of the latest deletion. */
  readonly erased: number;
}

/** Walks the entries in order. Between two steps it can follow any number of additions, or one deletion. */
export class CellCursor implements Cursor {
  declare private readonly table: OrderedCells;
  private position = -1;
  private changes = 0;
  private size = 0;
  private done = false;

  constructor(table: OrderedCells) {
    this.table = table;
  }

  advance(): number {
    if (this.done) return -1;
    if (this.table.changes !== this.changes || this.position < 0) this.catchUp();
    this.done = ++this.position >= this.size;
    return this.done ? -1 : this.position;
  }

  private catchUp(): void {
    const { size, changes, erased } = this.table;
    const count = (changes - this.changes) | 0;
    if (this.position >= 0 && size > 0 && count !== size - this.size) {
      if (count !== 1) throw new ConcurrentModificationError();
      // Unless the deleted entry came later, the next one has moved up to this position.
      if (erased <= this.position) this.position--;
    }
    this.changes = changes;
    this.size = size;
  }
}
