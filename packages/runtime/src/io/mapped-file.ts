import { badIndex } from "../core/checks.js";
import { checkOptions } from "../core/options.js";
import { BINARY, partialElement } from "./binary.js";
import { type ByteOrder, checkFlag, checkInteger, isLittleEndian } from "./checks.js";
import type { FileLike } from "./files.js";
import { elementBytes, type FlatType, fromFile } from "./layout.js";
import { OpenFile } from "./open-file.js";
import { type Page, PageCache } from "./page-cache.js";
import { store } from "./store.js";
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

function settingsOf(options: MappedListOptions): Required<Omit<MappedListOptions, "byteOrder">> {
  checkOptions(options, ["byteOrder", "writable", "cacheBytes", "pageBytes", "ignorePartial"]);
  const { writable = false, cacheBytes = 2 ** 24, pageBytes = 2 ** 14, ignorePartial = false } = options;
  checkInteger("pageBytes", pageBytes, 1, 2 ** 30);
  checkInteger("cacheBytes", cacheBytes);
  checkFlag("writable", writable);
  checkFlag("ignorePartial", ignorePartial);
  return { writable, cacheBytes, pageBytes, ignorePartial };
}

/** Writes the file of a list that is about to be opened with these options, unless they are bad. */
export function storeForMapping<T>(type: FlatType<T>, values: T[], file: FileLike, options: MappedListOptions): void {
  if (file === undefined) throw new TypeError("fromJSON of a mapped list needs the option file");
  settingsOf(options);
  store(BINARY, type, values, file, { byteOrder: options.byteOrder });
}

/** The state of a mapped list: its file, and the pages of it that are in memory. */
export class MappedFile<S extends ArrayBufferView> {
  /** How many elements the file had when it was opened. */
  declare readonly size: number;
  /** The page that `locate` last turned to. */
  declare page: Page<S>;
  /** The index of that page's first element; `NaN` while there is none, which no index then matches. */
  private pageStart = Number.NaN;
  declare private readonly pageLength: number;
  private readonly type: FlatType;
  private readonly file: OpenFile;
  private readonly cache: PageCache<S>;
  /** Only a writable file has one. */
  private readonly guard: WriteGuard | undefined;
  private closed = false;

  constructor(type: FlatType, file: FileLike, options: MappedListOptions) {
    const { writable, cacheBytes, pageBytes, ignorePartial } = settingsOf(options);
    const transform = fromFile(type, isLittleEndian(options.byteOrder));
    this.type = type;
    this.pageLength = Math.max(1, Math.floor(pageBytes / type.bytes));
    const maxPages = Math.floor(cacheBytes / (this.pageLength * type.bytes));
    this.file = new OpenFile(file, writable ? "r+" : "r");
    try {
      if (!this.file.regular) throw new TypeError(`A mapped list needs a regular file, which ${this.file.name} is not`);
      const bytes = this.file.size();
      const left = bytes % type.bytes;
      if (left > 0 && !ignorePartial) throw partialElement(type, this.file.name, bytes, left);
      this.size = Math.floor(bytes / type.bytes);
      this.guard = writable ? new WriteGuard(this.file) : undefined;
    } catch (error) {
      this.file.close();
      throw error;
    }
    const newStore = () => type.newStore(this.pageLength) as S;
    this.cache = new PageCache(this.file, this.size * type.bytes, maxPages, newStore, transform);
  }

  memoryUsage(): number {
    return this.cache.memoryUsage();
  }

  flush(): void {
    this.checkOpen();
    if (this.cache.flush()) this.guard?.checkPath();
  }

  close(): void {
    if (this.closed) return;
    this.flush();
    this.closed = true;
    this.pageStart = Number.NaN;
    this.cache.clear();
    this.guard?.release();
    this.file.close();
  }

  /** Checks an index, turns to its page, and returns the element's place in that. */
  locate(index: number): number {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) throw badIndex(index, this.size);
    const at = index - this.pageStart;
    return at >= 0 && at < this.pageLength ? at : this.turnTo(index);
  }

  checkWritable(): void {
    if (this.guard === undefined) {
      throw new TypeError(`${this.file.name} is mapped read-only; pass { writable: true } to change it`);
    }
    this.checkOpen();
    this.guard.check(0);
  }

  /** Copies a checked range into a store. */
  copyOut(from: number, target: S, offset: number, length: number): void {
    this.forEachPage(from, length, (bytes, done, count) => {
      elementBytes(this.type, target, offset + done, count).set(bytes);
    });
  }

  /** Overwrites a checked range with the start of a store. */
  copyIn(index: number, store: S, length: number): void {
    this.checkWritable();
    this.forEachPage(index, length, (bytes, done, count) => {
      bytes.set(elementBytes(this.type, store, done, count));
      this.page.touch(bytes.byteOffset, bytes.byteOffset + bytes.length);
    });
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
}
