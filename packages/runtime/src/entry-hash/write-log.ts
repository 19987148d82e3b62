import type { ElementType } from "../core/element-type.js";
import type { EntryTable } from "./table.js";

/** What a collection does to take back one write of a bulk call. `step` is where the log has the old value. */
export interface Undoing<K> {
  /** Removes the entry with the highest number. */
  unappend(): void;
  unwrite?(entry: number, step: number): void;
  unevict?(entry: number, miss: number, key: K, step: number): void;
  /** Tells the user of an eviction that stands. */
  readonly tell?: ((key: K, step: number) => void) | undefined;
}

const APPENDED = -1;

/**
 * The writes of one bulk call on an `EntryTable`, by entry number, so that taking them back runs none of the user's
 * code, which may be what failed. Evictions are announced only when every write has succeeded.
 */
export class WriteLog<K> {
  /** How many writes it holds. */
  steps = 0;
  private readonly entries: Int32Array;
  /** For a step that evicted a key: what `find` says of that key now, which is negative, and the key. */
  private evictions: { readonly misses: Int32Array; readonly keys: unknown } | undefined;
  private announced = 0;
  /** The table's version, unless a callback has changed it too. */
  private version = 0;

  constructor(
    private readonly table: EntryTable,
    private readonly keyType: ElementType<K>,
    length: number,
  ) {
    this.entries = new Int32Array(length);
    this.version = table.version;
  }

  /** Notes an append that has been made. */
  appended(): void {
    this.entries[this.steps++] = APPENDED;
    this.version = (this.version + 1) | 0;
  }

  /** Notes a change of value. */
  wrote(entry: number): void {
    this.entries[this.steps++] = entry;
  }

  /** Prepares to note the eviction of an entry. It may allocate, so it comes before the eviction. */
  saveKey(entry: number, key: K): void {
    const { length } = this.entries;
    this.evictions ??= { misses: new Int32Array(length), keys: this.keyType.newStore(length) };
    this.keyType.write(this.evictions.keys, this.steps, key);
    this.evictions.misses[this.steps] = ~this.table.hashes[entry]!;
  }

  /** Notes an eviction that has been made. */
  evicted(entry: number): void {
    this.wrote(entry);
    this.version = (this.version + 1) | 0;
  }

  /** Tells of each eviction that has not been told of. */
  announce(tell: (key: K, step: number) => void): void {
    const { evictions } = this;
    while (evictions && this.announced < this.steps) {
      const step = this.announced++;
      if (evictions.misses[step] !== 0) tell(this.keyType.read(evictions.keys, step), step);
    }
  }

  /**
   * Takes every write back. If a callback has changed the keys meanwhile, the entry numbers mean nothing: the writes
   * then stand, and the rest of their evictions are told.
   */
  undo(undoing: Undoing<K>): void {
    if (this.table.version === this.version) this.takeBack(undoing);
    else if (undoing.tell) this.announceRest(undoing.tell);
  }

  private takeBack({ unappend, unwrite, unevict }: Undoing<K>): void {
    const { entries, evictions } = this;
    for (let step = this.steps - 1; step >= 0; step--) {
      const entry = entries[step]!;
      if (entry === APPENDED) unappend();
      else if (!evictions?.misses[step]) unwrite?.(entry, step);
      else unevict?.(entry, evictions.misses[step]!, this.keyType.read(evictions.keys, step), step);
    }
  }

  private announceRest(tell: (key: K, step: number) => void): void {
    this.announce((key, step) => {
      try {
        tell(key, step);
      } catch {
        // The caller gets the first error.
      }
    });
  }
}
