import { readAt, syncFile, writeAll } from "./files.js";
import { FormatError } from "./format-error.js";
import type { Transform } from "./layout.js";
import type { OpenFile } from "./open-file.js";

/** Keeps the index of pages well below the cap on the size of a Map. */
const MAX_PAGES = 2 ** 22;

/** A cached part of the file, in the machine's byte order. */
export class Page<S extends ArrayBufferView> {
  readonly store: S;
  readonly bytes: Uint8Array;
  /** Which page of the file this holds, or -1. */
  index = -1;
  /** Whether it was used since the clock's hand last passed. */
  used = false;
  /** The bytes that were changed lie within this range, which is empty while the page is clean. */
  dirtyFrom = Infinity;
  dirtyTo = 0;

  constructor(store: S) {
    this.store = store;
    this.bytes = new Uint8Array(store.buffer);
  }

  /** Notes that a range of the page was changed. */
  touch(from: number, to: number): void {
    if (from < this.dirtyFrom) this.dirtyFrom = from;
    if (to > this.dirtyTo) this.dirtyTo = to;
  }
}

/** A bounded write-back cache over the first `length` bytes of a file. Pages are evicted by the clock algorithm. */
export class PageCache<S extends ArrayBufferView> {
  private readonly pages: Page<S>[] = [];
  private readonly byIndex = new Map<number, Page<S>>();
  private hand = 0;
  private unsynced = false;
  private readonly file: OpenFile;
  private readonly length: number;
  private readonly newStore: () => S;
  private readonly maxPages: number;
  private readonly transform: Transform | undefined;

  constructor(file: OpenFile, length: number, maxPages: number, newStore: () => S, transform: Transform | undefined) {
    this.file = file;
    this.length = length;
    this.newStore = newStore;
    this.maxPages = Math.min(Math.max(1, maxPages), MAX_PAGES);
    this.transform = transform;
  }

  /** The bytes of memory that the pages take. */
  memoryUsage(): number {
    return this.pages.length * (this.pages[0]?.bytes.length ?? 0);
  }

  /** Gives a page of the file. It stays valid until the next call. */
  page(index: number): Page<S> {
    const page = this.byIndex.get(index) ?? this.load(index);
    page.used = true;
    return page;
  }

  /** Writes every changed page, and waits until the disk has them. Tells whether anything changed since the last flush. */
  flush(): boolean {
    for (const page of this.pages) this.writeBack(page);
    if (!this.unsynced) return false;
    syncFile(this.file.fd);
    this.unsynced = false;
    return true;
  }

  /** Forgets every page, changed or not. */
  clear(): void {
    this.pages.length = this.hand = 0;
    this.byIndex.clear();
  }

  private load(index: number): Page<S> {
    const page = this.freePage();
    const start = index * page.bytes.length;
    const bytes = page.bytes.subarray(0, this.length - start);
    if (readAt(this.file.fd, this.file.name, bytes, start) < bytes.length) {
      const problem = `the file had ${this.length} bytes of elements when it was opened, and has been cut short`;
      throw new FormatError(problem, { file: this.file.name, offset: this.file.size() });
    }
    this.transform?.(bytes);
    page.index = index;
    this.byIndex.set(index, page);
    return page;
  }

  private freePage(): Page<S> {
    const { pages } = this;
    if (pages.length < this.maxPages) {
      pages.push(new Page(this.newStore()));
      return pages.at(-1)!;
    }
    for (;;) {
      const page = pages[this.hand]!;
      this.hand = (this.hand + 1) % pages.length;
      if (page.used) {
        page.used = false;
        continue;
      }
      // If this throws, the page is still cached and still dirty.
      this.writeBack(page);
      this.byIndex.delete(page.index);
      page.index = -1;
      return page;
    }
  }

  private writeBack(page: Page<S>): void {
    if (page.dirtyTo === 0) return;
    const bytes = page.bytes.slice(page.dirtyFrom, page.dirtyTo);
    this.transform?.(bytes);
    this.unsynced = true;
    writeAll(this.file.fd, this.file.name, bytes, page.index * page.bytes.length + page.dirtyFrom);
    page.dirtyFrom = Infinity;
    page.dirtyTo = 0;
  }
}
