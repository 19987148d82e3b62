import { ConcurrentModificationError } from "../core/errors.js";
import { CollectionIterator } from "../core/iterator.js";

/** What a list iterator needs of its list. */
interface Indexed<T> {
  readonly size: number;
  get(index: number): T;
  set(index: number, value: T): T;
  insert(index: number, value: T): void;
  removeAt(index: number): T;
}

/** A place between two elements of a list, which moves both ways and can edit there. */
export class ListIterator<T> extends CollectionIterator<T> {
  /** The index of the element given last, or -1 if `set` and `remove` have none to work on. */
  #last = -1;
  #sizeAtLast = 0;
  #index: number;
  readonly #list: Indexed<T>;

  constructor(list: Indexed<T>, index: number) {
    super();
    this.#list = list;
    this.#index = index;
  }

  /** Whether an element follows. @reads */
  hasNext(): boolean {
    return this.#index < this.#list.size;
  }

  /** Whether an element comes before. @reads */
  hasPrevious(): boolean {
    return this.previousIndex() >= 0;
  }

  /** The index of the element that `next` would give. @reads */
  nextIndex(): number {
    return Math.min(this.#index, this.#list.size);
  }

  /** The index of the element that `previous` would give. @reads */
  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  /** Steps forward. @reads */
  override next(): IteratorResult<T, undefined> {
    return this.hasNext() ? this.#give(this.#index++) : { value: undefined, done: true };
  }

  /** Steps back, with a result like that of `next`. @reads */
  previous(): IteratorResult<T, undefined> {
    if (!this.hasPrevious()) return { value: undefined, done: true };
    this.#index = this.previousIndex();
    return this.#give(this.#index);
  }

  /** Replaces the element given last. */
  set(value: T): void {
    this.#list.set(this.#current(), value);
  }

  /** Removes the element given last. */
  remove(): void {
    this.#list.removeAt(this.#current());
    this.#index = this.#last;
    this.#last = -1;
  }

  /** Inserts a value before the element that `next` would give. */
  add(value: T): void {
    const index = this.nextIndex();
    this.#list.insert(index, value);
    this.#index = index + 1;
    this.#last = -1;
  }

  #give(index: number): IteratorResult<T, undefined> {
    this.#last = index;
    this.#sizeAtLast = this.#list.size;
    return { value: this.#list.get(index), done: false };
  }

  #current(): number {
    if (this.#last < 0) throw new TypeError("There is no current element: call next or previous first");
    if (this.#list.size !== this.#sizeAtLast)
      throw new ConcurrentModificationError("The list changed size behind its iterator");
    return this.#last;
  }
}
