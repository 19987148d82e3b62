import { contentsOf } from "../api/contents.js";
import { AbstractList } from "../api/list.js";
import { bindCallback, checkIndex, checkPosition } from "../core/checks.js";
import type { ElementType } from "../core/element-type.js";
import { badNumber } from "../core/errors.js";
import { type CollectionOptions, splitArguments } from "../core/options.js";
import { AbstractImmutableList } from "../lists/immutable-list.js";

const DEFAULT_RATIO = 8;

/** What the constructor of a front-coded list takes. */
export interface FrontCodedOptions extends CollectionOptions {
  /** One element in this many is stored whole, by default 8. More saves memory, and makes `get` slower. */
  readonly ratio?: number | undefined;
}

/** Sorts the arguments of a front-coded list's constructor, and checks them. */
export function frontCodedArguments<T>(
  first: Iterable<T> | FrontCodedOptions | null | undefined,
  second: FrontCodedOptions | undefined,
): { source: Iterable<T>; ratio: number } {
  const { source = [], options } = splitArguments<T, FrontCodedOptions>(first, second, ["expected", "ratio"]);
  if (typeof source === "string") throw new TypeError("Expected an iterable of elements, not one string");
  const { ratio = DEFAULT_RATIO } = options;
  if (!Number.isSafeInteger(ratio) || ratio < 1) throw badNumber("ratio", ratio, "a positive integer");
  return { source, ratio };
}

/** The cold half of a front-coded list, which is quicker to read in order than by index. */
export abstract class AbstractFrontCodedList<T> extends AbstractImmutableList<T, T[]> {
  /** One element in this many is stored whole. @reads */
  abstract readonly ratio: number;

  /** Calls back with each element and its index. */
  override forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    let index = 0;
    for (const value of this) visit(value, index++, this);
  }

  protected emptyCopy(): AbstractList<T, T[]> {
    return new PlainList(this.elementType, []);
  }
}

/** What the `clone` of a front-coded list's sub-list gives: its elements, decoded, in a list that can change. */
class PlainList<T> extends AbstractList<T, T[]> {
  protected readonly "[[Contents]]": object = contentsOf(this);
  readonly #type: ElementType<T, T[]>;
  readonly #items: T[];

  constructor(type: ElementType<T, T[]>, items: T[]) {
    super();
    this.#type = type;
    this.#items = items;
  }

  protected get elementType(): ElementType<T, T[]> {
    return this.#type;
  }

  override get [Symbol.toStringTag](): string {
    return `${this.#type.name}PlainList`;
  }

  get size(): number {
    return this.#items.length;
  }

  get(index: number): T {
    checkIndex(index, this.size);
    return this.#items[index] as T;
  }

  override set(index: number, value: T): T {
    const old = this.get(index);
    this.#type.write(this.#items, index, value);
    return old;
  }

  override insert(index: number, value: T): void {
    checkPosition(index, this.size);
    this.#items.splice(index, 0, this.#type.admit(value));
  }

  override removeAt(index: number): T {
    checkIndex(index, this.size);
    return this.#items.splice(index, 1)[0] as T;
  }

  clone(): PlainList<T> {
    return new PlainList(this.#type, [...this.#items]);
  }

  protected emptyCopy(): PlainList<T> {
    return new PlainList(this.#type, []);
  }
}
