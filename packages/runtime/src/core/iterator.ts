function IteratorBase(): void {}

/** Gives `console.log` a name to show in place of an iterator's fields. */
function iteratorPrototype(): object {
  return Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())), {
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => "[Collection Iterator]" },
  });
}

/** The base of every iterator here. It inherits whatever iterator helpers the engine has. */
export const CollectionIterator = /* @__PURE__ */ Object.assign(IteratorBase, {
  prototype: /* @__PURE__ */ iteratorPrototype(),
}) as unknown as abstract new <T>() => MapIterator<T>;

/**
 * Gives `read(0)`, `read(1)` and so on while `has` says so, and is then done for good. Like the engine's own iterators, and
 * unlike a generator, it goes on after a `break` or a destructuring.
 */
export class IndexIterator<T> extends CollectionIterator<T> {
  readonly #has: (index: number) => boolean;
  readonly #read: (index: number) => T;
  #index = 0;

  constructor(has: (index: number) => boolean, read: (index: number) => T) {
    super();
    this.#has = has;
    this.#read = read;
  }

  override next(): IteratorResult<T, undefined> {
    const index = this.#index;
    const done = index < 0 || !this.#has(index);
    this.#index = done ? -1 : index + 1;
    return { value: done ? undefined : this.#read(index), done } as IteratorResult<T, undefined>;
  }
}

/** What `convert` makes of each value of an iterable. */
export function mapIterator<T, R>(values: Iterable<T>, convert: (value: T) => R): MapIterator<R> {
  const iterator = values[Symbol.iterator]();
  let latest: IteratorResult<T>;
  const advance = (): boolean => {
    latest = iterator.next();
    return !latest.done;
  };
  return new IndexIterator(advance, () => convert(latest.value));
}

/** What an iterator over a map gives. */
export type EntryPart = "key" | "value" | "entry";

const specimens: object[] = [];

/**
 * Keeps an empty collection and an iterator over it alive. V8 discards the optimized code for a class whenever a garbage
 * collection finds no instance of it, which for cursors and iterators would be nearly every time.
 * `pnpm bench sortedness` shows the difference.
 */
export function keepShapes(specimen: Iterable<unknown>): void {
  specimens.push(specimen, specimen[Symbol.iterator]());
}
