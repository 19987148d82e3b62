import { describe } from "../core/errors.js";
import { CollectionIterator } from "../core/iterator.js";
import { checkOptions } from "../core/options.js";

/** Checks the options of a loop that can go either way, and tells whether it goes backward. */
export function isReverse(options: { readonly reverse?: boolean | undefined }, known: readonly string[]): boolean {
  checkOptions(options, known);
  const { reverse = false } = options;
  if (typeof reverse !== "boolean") throw new TypeError(`reverse must be true or false, not ${describe(reverse)}`);
  return reverse;
}

/** A place between two entries, which are known by their positions. It follows the removal of the current one. */
export interface TwoWayWalk {
  /** The entry that a step would give, or -1. @reads */
  peek(backward: boolean): number;
  /** Moves over one entry and gives it, or stays and gives -1. */
  step(backward: boolean): number;
  /** The entry given last, or -1 if there is none or it has been removed. */
  current(): number;
}

/** A place between two entries of a linked or sorted map or set, which moves both ways and can remove there. */
export class BidirectionalIterator<T> extends CollectionIterator<T> {
  readonly #walk: TwoWayWalk;
  readonly #read: (entry: number) => T;
  readonly #erase: (entry: number) => void;

  constructor(walk: TwoWayWalk, read: (entry: number) => T, erase: (entry: number) => void) {
    super();
    this.#walk = walk;
    this.#read = read;
    this.#erase = erase;
  }

  /** Whether an entry follows. @reads */
  hasNext(): boolean {
    return this.#walk.peek(false) >= 0;
  }

  /** Whether an entry comes before. @reads */
  hasPrevious(): boolean {
    return this.#walk.peek(true) >= 0;
  }

  /** Steps forward. @reads */
  override next(): IteratorResult<T, undefined> {
    return this.#give(this.#walk.step(false));
  }

  /** Steps back, with a result like that of `next`. @reads */
  previous(): IteratorResult<T, undefined> {
    return this.#give(this.#walk.step(true));
  }

  /** Removes the entry given last. */
  remove(): void {
    const entry = this.#walk.current();
    if (entry < 0) throw new TypeError("There is no current entry: call next or previous first");
    this.#erase(entry);
  }

  #give(entry: number): IteratorResult<T, undefined> {
    return entry < 0 ? { value: undefined, done: true } : { value: this.#read(entry), done: false };
  }
}
