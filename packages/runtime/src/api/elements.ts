import { checkFunction, checkIterable, isArray } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { isInstance } from "../core/kinds.js";
import { checkFitsArray, MAX_FLAT_LENGTH, MAX_OBJECT_LENGTH } from "../core/storage.js";
import { AbstractCollection } from "./collection.js";
import { jsonOfElements } from "./printing.js";

/** How many keys `deleteSelected` keeps in one store: a big set has more than any store can hold. */
const PICKED_PER_STORE = 2 ** 16;

/** The most elements of a type's bulk result. */
export function longestArrayOf(type: Pick<ElementType<unknown>, "empty" | "unpack">): number {
  return Array.isArray(type.unpack(type.empty, 0)) ? MAX_OBJECT_LENGTH : MAX_FLAT_LENGTH;
}

/** What sets, lists and queues share. `A` is the array that bulk methods give. */
export abstract class AbstractElements<T, A> extends AbstractCollection<T> {
  /** The type of the elements. */
  protected abstract get elementType(): ElementType<T, A>;

  /** The elements in a new array, in the order of a loop. @reads */
  toArray(): A {
    const { elementType } = this;
    checkFitsArray("toArray", this.size, longestArrayOf(elementType));
    const store = elementType.newStore(this.size);
    let length = 0;
    for (const element of this) elementType.write(store, length++, element);
    return elementType.unpack(store, length);
  }

  toJSON(): unknown[] {
    return jsonOfElements(this, this.elementType);
  }

  protected override printEntry(entry: T, print: (value: unknown) => string, _arrow: string): string {
    return this.elementType.toText?.(entry) ?? print(entry);
  }
}

/** The elements of a bulk argument as the API shows them: the bytes of a boolean array become booleans. */
export function elementsOf<T>(type: ElementType<T>, values: Iterable<T> | unknown): Iterable<T> {
  checkIterable(values);
  const isFlags = isInstance(values, Uint8Array) && type.layout.length === 1 && type.layout[0]!.kind === "boolean";
  return isFlags ? Array.from(values, (flag) => (flag > 1 ? flag : flag === 1) as T) : (values as Iterable<T>);
}

/** Visits what is passed to an `addAll`. An array is checked whole before its first element is visited. */
export function forEachChecked<T>(
  type: ElementType<T>,
  values: Iterable<T> | unknown,
  visit: (value: T) => void,
): void {
  if (isArray(values)) type.pack(values as ArrayLike<T>);
  for (const value of elementsOf(type, values)) visit(value);
}

/**
 * Deletes the keys that `select` picks during one loop, after that loop has ended, so that a callback which throws
 * leaves all of them in place.
 */
export function deleteSelected<T>(
  collection: { readonly size: number; delete(key: T): boolean },
  type: ElementType<T>,
  predicate: unknown,
  select: (pick: (key: T) => void) => void,
): boolean {
  checkFunction(predicate, "The predicate");
  const length = Math.min(collection.size, PICKED_PER_STORE);
  const picked: unknown[] = [];
  let count = 0;
  select((key) => {
    if (count % length === 0) picked.push(type.newStore(length));
    type.write(picked[picked.length - 1], count++ % length, key);
  });
  for (let i = 0; i < count; i++) collection.delete(type.read(picked[Math.floor(i / length)], i % length));
  return count > 0;
}
