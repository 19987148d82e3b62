import { AbstractElements } from "../api/elements.js";
import { sequenceHashCode } from "../api/list-reader.js";
import { KEY_HASH } from "../core/hashing/secret.js";
import { hashSequence, keepsEquality } from "../api/key-hash.js";
import { unwrapView } from "../api/readonly.js";
import { bindCallback } from "../core/checks.js";
import { KIND, type Kind, kindOf } from "../core/kinds.js";

/** The length of a queue's first ring. */
export const SHORTEST_RING = 4;

/** The length of a ring for so many elements, which are at most 2^30: a power of two, or zero for none. */
export function ringLength(needed: number): number {
  return needed === 0 ? 0 : Math.max(SHORTEST_RING, 1 << (32 - Math.clz32(needed - 1)));
}

/** The cold half of a double-ended queue. */
export abstract class AbstractDeque<T, A> extends AbstractElements<T, A> {
  /** Loops from first to last. @reads */
  abstract values(): ArrayIterator<T>;

  /** The element at an index, counted from the end if negative, or `undefined`. @reads */
  abstract at(index: number): T | undefined;

  /** Loops over the elements, from first to last. */
  [Symbol.iterator](): ArrayIterator<T> {
    return this.values();
  }

  /** Calls back with each element, as a loop gives them, and the number of those before it. */
  forEach(callback: (value: T, index: number, queue: this) => void, thisArg?: unknown): void {
    const visit = bindCallback(callback, thisArg);
    let index = 0;
    for (const value of this) visit(value, index++, this);
  }

  equals(other: unknown): boolean {
    const queue = unwrapView(other) as AbstractDeque<T, A>;
    const { elementType, size } = this;
    if (kindOf(queue) !== "queue" || queue.elementType.name !== elementType.name) return false;
    if (queue.size !== size) return false;
    for (let i = 0; i < size; i++) if (!elementType.equals(this.at(i) as T, queue.at(i) as T)) return false;
    return true;
  }

  /** The hash code of a list of the same elements. @reads */
  hashCode(): number {
    return sequenceHashCode(this.elementType, this);
  }

  protected get [KIND](): Kind {
    return "queue";
  }

  protected [KEY_HASH](seed: number): number | undefined {
    return keepsEquality(this, AbstractDeque) ? hashSequence(this.elementType, this, seed) : undefined;
  }

  protected override enclose(entries: string): string {
    return `[${entries}]`;
  }
}
