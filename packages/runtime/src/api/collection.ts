import { printAll, textOf } from "./printing.js";
import { type ReadonlyView, readonlyView } from "./readonly.js";

/** How many elements `console.log` shows, unless told otherwise. */
const SHOWN_ELEMENTS = 100;

interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
}

/** The collections that are being printed, so that one that holds itself prints once. */
const printing = /* @__PURE__ */ new Set<object>();

function printOnce(collection: object, print: () => string): string {
  if (printing.has(collection)) return "[Circular]";
  printing.add(collection);
  try {
    return print();
  } finally {
    printing.delete(collection);
  }
}

/** What all collections share. `T` is what a loop gives. */
export abstract class AbstractCollection<T> implements Iterable<T> {
  /** How many entries it holds. @reads */
  abstract readonly size: number;

  /** Loops over the entries. */
  abstract [Symbol.iterator](): MapIterator<T>;

  /** Removes every entry, and keeps the storage. */
  abstract clear(): void;

  /** Whether `other` is the same kind of collection, with equal contents. @reads */
  abstract equals(other: unknown): boolean;

  /** The hash code that Java's fastutil gives for these contents. @reads */
  abstract hashCode(): number;

  /** The entries as an array for `JSON.stringify`, with longs, NaN and the infinities as strings. @reads */
  abstract toJSON(): unknown[];

  /** Makes room for `capacity` entries in all. */
  abstract ensureCapacity(capacity: number): void;

  /** Gives back the storage that the entries, or `capacity` entries if that is more, do not need. */
  abstract trim(capacity?: number): void;

  /** The bytes of storage that it has allocated. Objects that it refers to count as one pointer each. @reads */
  abstract memoryUsage(): number;

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Whether it holds nothing. @reads */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** A live view that has only the reading methods. @view */
  asReadonly(): ReadonlyView<this> {
    return readonlyView(this);
  }

  /** The contents, as `[1, 2]` for a list, `{1, 2}` for a set and `{1=>2}` for a map. @reads */
  toString(): string {
    return printOnce(this, () => this.enclose(printAll(this, (entry) => this.printEntry(entry, textOf, "=>"))));
  }

  /** What `console.log` shows in Node. */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): string {
    const title = `${this[Symbol.toStringTag]}(${this.size})`;
    if (depth !== null && depth < 0) return `[${title}]`;
    return printOnce(this, () => {
      const show = (value: unknown): string => inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
      const shown: string[] = [];
      for (const entry of this) {
        if (shown.length >= (options.maxArrayLength ?? SHOWN_ELEMENTS)) break;
        shown.push(this.printEntry(entry, show, " => "));
      }
      if (shown.length < this.size) shown.push(`... ${this.size - shown.length} more`);
      return `${title} ${this.enclose(shown.length > 0 ? ` ${shown.join(", ")} ` : "")}`;
    });
  }

  /** Puts printed entries in brackets. */
  protected enclose(entries: string): string {
    return `{${entries}}`;
  }

  /** Prints one entry; a map puts `arrow` between its key and its value. */
  protected printEntry(entry: T, print: (value: unknown) => string, _arrow: string): string {
    return print(entry);
  }
}
