/// <reference lib="esnext.disposable" preserve="true" />
import { AbstractBigList } from "../big/big-list.js";
import { checkRange } from "../core/checks.js";
import type { Comparator } from "../core/options.js";
import type { MappedFile } from "./mapped-file.js";

function fixedSize(): TypeError {
  return new TypeError("A mapped list has the fixed size of its file");
}

/** A list of fixed size over a `BinIO` file. A generated subclass adds `get` and `set`. */
export abstract class AbstractMappedList<T, A, S extends ArrayBufferView> extends AbstractBigList<T, A, S> {
  readonly #file: MappedFile<S>;

  protected constructor(file: MappedFile<S>) {
    super();
    this.#file = file;
  }

  /** How many elements the file had when it was opened. */
  get size(): number {
    return this.#file.size;
  }

  /** The bytes of its cached pages. @reads */
  override memoryUsage(): number {
    return this.#file.memoryUsage();
  }

  /** Writes every change to the file, and waits until the disk has it. */
  flush(): void {
    this.#file.flush();
  }

  /** Flushes and closes. If the flush fails, the list stays open with its changes. Closing twice is harmless. */
  close(): void {
    this.#file.close();
  }

  /** Closes the list at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Throws `TypeError`: the size is fixed. */
  override insert(): never {
    throw fixedSize();
  }

  /** Throws `TypeError` unless the range is empty: the size is fixed. */
  override removeElements(from: number, to: number): void {
    checkRange(from, to, this.size);
    if (from < to) throw fixedSize();
  }

  /** Sorts stably, in natural order or by a comparator. It works on a copy in memory. */
  override sort(comparator?: Comparator<T>): this {
    this.#file.checkWritable();
    return super.sort(comparator);
  }

  protected override copyOut(from: number, target: unknown, offset: number, length: number): void {
    this.#file.copyOut(from, target as S, offset, length);
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.#file.copyIn(index, store as S, length);
  }
}
