import { describe } from "../core/errors.js";
import { CollectionIterator } from "../core/iterator.js";
import { checkOptions } from "../core/options.js";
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
  checkOptions(range, ["from", "reverse"]);
  const { reverse = false } = range;
  if (typeof reverse !== "boolean") throw new TypeError(`reverse must be true or false, not ${describe(reverse)}`);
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

/** A place between two entries of a linked map or set, which moves both ways and can remove there. */
export class LinkedIterator<T> extends CollectionIterator<T> {
  constructor(
    private readonly walk: LinkWalk,
    private readonly read: (entry: number) => T,
    private readonly erase: (entry: number) => void,
  ) {
    super();
  }

  /** Whether an entry follows. */
  hasNext(): boolean {
    return this.walk.peek(false) >= 0;
  }

  /** Whether an entry comes before. */
  hasPrevious(): boolean {
    return this.walk.peek(true) >= 0;
  }

  /** Steps forward. */
  override next(): IteratorResult<T, undefined> {
    return this.give(this.walk.step(false));
  }

  /** Steps back, with a result like that of `next`. */
  previous(): IteratorResult<T, undefined> {
    return this.give(this.walk.step(true));
  }

  /** Removes the entry given last. */
  remove(): void {
    const entry = this.walk.current();
    if (entry < 0) throw new TypeError("There is no current entry: call next or previous first");
    this.erase(entry);
  }

  private give(entry: number): IteratorResult<T, undefined> {
    return entry < 0 ? { value: undefined, done: true } : { value: this.read(entry), done: false };
  }
}
