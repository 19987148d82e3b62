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
