/// <reference lib="esnext.disposable" preserve="true" />
import { AbstractBigList } from "../big/big-list.js";
import { checkRange } from "../core/checks.js";
import { type Comparator, checkOptions } from "../core/options.js";
import { partialElement } from "./binary.js";
import { type ByteOrder, checkFlag, checkInteger, isLittleEndian } from "./checks.js";
import type { FileLike } from "./files.js";
import { elementBytes, type FlatType, fromFile } from "./layout.js";
import { OpenFile } from "./open-file.js";
import { type Page, PageCache } from "./page-cache.js";
import { WriteGuard } from "./write-guard.js";

/** Options of a mapped list. */
export interface MappedListOptions {
  /** `"big"` (the default, and Java's) or `"little"`. */
  readonly byteOrder?: ByteOrder;
  /** Whether elements can be replaced. The size never changes. */
  readonly writable?: boolean;
  /** The most memory to keep pages in; 16 MiB by default. There is always room for one page. */
  readonly cacheBytes?: number;
  /** How much is read at a time; 16 KiB by default. Smaller suits scattered reads, and larger suits scans. */
  readonly pageBytes?: number;
  /** Leaves out an incomplete last element, as Java does, instead of throwing `FormatError`. */
  readonly ignorePartial?: boolean;
}

/** A list of fixed size over a `BinIO` file. A generated subclass adds `get` and `set`. */
export abstract class AbstractMappedList<T, A, S extends ArrayBufferView> extends AbstractBigList<T, A, S> {
  protected readonly count: number;
  /** The page that `locate` last turned to. */
  protected page!: Page<S>;
  /** The index of that page's first element; `NaN` while there is none, which no index then matches. */
  private pageStart = Number.NaN;
  private readonly pageLength: number;
  private readonly file: OpenFile;
  private readonly cache: PageCache<S>;
  /** Only a writable list has one. */
  private readonly guard: WriteGuard | undefined;
  private closed = false;

  /** Opens a file by its path or URL. A descriptor stays the caller's, and `close` leaves it open. */
  constructor(file: FileLike, options: MappedListOptions = {}) {
    super();
    checkOptions(options, ["byteOrder", "writable", "cacheBytes", "pageBytes", "ignorePartial"]);
    const { writable = false, cacheBytes = 2 ** 24, pageBytes = 2 ** 14, ignorePartial = false } = options;
    const { type } = this;
    const transform = fromFile(type, isLittleEndian(options.byteOrder));
    this.pageLength = Math.max(1, Math.floor(checkInteger("pageBytes", pageBytes, 1, 2 ** 30) / type.bytes));
    const maxPages = Math.floor(checkInteger("cacheBytes", cacheBytes) / (this.pageLength * type.bytes));
    checkFlag("writable", writable);
    checkFlag("ignorePartial", ignorePartial);
    this.file = new OpenFile(file, writable ? "r+" : "r");
    try {
      if (!this.file.regular) throw new TypeError(`A mapped list needs a regular file, which ${this.file.name} is not`);
      const bytes = this.file.size();
      if (bytes % type.bytes > 0 && !ignorePartial)
        throw partialElement(type, this.file.name, bytes, bytes % type.bytes);
      this.count = Math.floor(bytes / type.bytes);
      this.guard = writable ? new WriteGuard(this.file) : undefined;
    } catch (error) {
      this.file.close();
      throw error;
    }
    const newStore = () => this.elementType.newStore(this.pageLength);
    this.cache = new PageCache(this.file, this.count * type.bytes, maxPages, newStore, transform);
  }

  /** How many elements the file had when it was opened. */
  get size(): number {
    return this.count;
  }

  /** The bytes of its cached pages. */
  override memoryUsage(): number {
    return this.cache.memoryUsage();
  }

  /** Writes every change to the file, and waits until the disk has it. */
  flush(): void {
    this.checkOpen();
    if (this.cache.flush()) this.guard?.checkPath();
  }

  /** Flushes and closes. If the flush fails, the list stays open with its changes. Closing twice is harmless. */
  close(): void {
    if (this.closed) return;
    this.flush();
    this.closed = true;
    this.pageStart = Number.NaN;
    this.cache.clear();
    this.guard?.release();
    this.file.close();
  }

  /** Closes the list at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Throws `TypeError`: the size is fixed. */
  override insert(): never {
    throw this.fixedSize();
  }

  /** Throws `TypeError` unless the range is empty: the size is fixed. */
  override removeElements(from: number, to: number): void {
    checkRange(from, to, this.count);
    if (from < to) throw this.fixedSize();
  }

  /** Sorts stably, in natural order or by a comparator. It works on a copy in memory. */
  override sort(comparator?: Comparator<T>): this {
    this.checkWritable();
    return super.sort(comparator);
  }

  /** Turns to the page of a checked index, and returns the element's place in it. */
  protected locate(index: number): number {
    const at = index - this.pageStart;
    return at >= 0 && at < this.pageLength ? at : this.turnTo(index);
  }

  protected checkWritable(): void {
    if (this.guard === undefined) {
      throw new TypeError(`${this.file.name} is mapped read-only; pass { writable: true } to change it`);
    }
    this.checkOpen();
    this.guard.check(0);
  }

  protected override copyOut(from: number, target: unknown, offset: number, length: number): void {
    this.forEachPage(from, length, (bytes, done, count) => {
      elementBytes(this.type, target as S, offset + done, count).set(bytes);
    });
  }

  protected override copyIn(index: number, store: unknown, length: number): void {
    this.checkWritable();
    this.forEachPage(index, length, (bytes, done, count) => {
      bytes.set(elementBytes(this.type, store as S, done, count));
      this.page.touch(bytes.byteOffset, bytes.byteOffset + bytes.length);
    });
  }

  private get type(): FlatType {
    return this.elementType as unknown as FlatType;
  }

  private forEachPage(from: number, length: number, visit: (bytes: Uint8Array, done: number, count: number) => void) {
    for (let done = 0; done < length; ) {
      const at = this.locate(from + done);
      const count = Math.min(length - done, this.pageLength - at);
      visit(elementBytes(this.type, this.page.store, at, count), done, count);
      done += count;
    }
  }

  private turnTo(index: number): number {
    this.checkOpen();
    const number = Math.floor(index / this.pageLength);
    // Loading may evict the current page and then fail.
    this.pageStart = Number.NaN;
    this.page = this.cache.page(number);
    this.pageStart = number * this.pageLength;
    return index - this.pageStart;
  }

  private checkOpen(): void {
    if (this.closed) throw new TypeError(`Cannot use the list over ${this.file.name}: it is closed`);
  }

  private fixedSize(): TypeError {
    return new TypeError("A mapped list has the fixed size of its file");
  }
}
