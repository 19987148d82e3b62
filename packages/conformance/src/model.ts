import type { Dynamic } from "./element-type.js";
import type { Subject } from "./family.js";

export type Entry = [key: Dynamic, value: Dynamic];

/** What a map or set should hold: a `Map` from each key's id to its entry. In a set, the value is the key. */
export class KeyedModel {
  private readonly byId = new Map<unknown, Entry>();

  constructor(
    private readonly subject: Subject,
    entries: Iterable<Entry> = [],
  ) {
    for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.byId.size;
  }

  /** The stored key that equals `key`, with its value. */
  entry(key: Dynamic): Entry | undefined {
    return this.byId.get(this.subject.key.id(key));
  }

  has(key: Dynamic): boolean {
    return this.entry(key) !== undefined;
  }

  get(key: Dynamic): Dynamic {
    return this.entry(key)?.[1];
  }

  /** As in `Map`, a key that is present keeps its place and its first form. A set needs no `value`. */
  set(key: Dynamic, value?: Dynamic): void {
    const { key: keyType, value: valueType, family } = this.subject;
    const kept = (this.entry(key) ?? [keyType.stored(key)])[0];
    this.byId.set(keyType.id(key), [kept, family.kind === "map" ? valueType.stored(value) : kept]);
  }

  delete(key: Dynamic): boolean {
    return this.byId.delete(this.subject.key.id(key));
  }

  clear(): void {
    this.byId.clear();
  }

  /** Deletes the entries that `doomed` picks, and tells whether there were any. */
  deleteIf(doomed: (key: Dynamic, value: Dynamic) => boolean): boolean {
    const before = this.size;
    for (const [key, value] of this.entries()) if (doomed(key, value)) this.delete(key);
    return this.size < before;
  }

  /** Moves a key that is present to one end of the insertion order. */
  moveTo(end: "first" | "last", key: Dynamic): void {
    const moved = this.entry(key)!;
    const others = this.entries().filter((entry) => entry !== moved);
    this.clear();
    for (const entry of end === "first" ? [moved, ...others] : [...others, moved]) this.set(...entry);
  }

  /** The entries, sorted if the family is and otherwise in insertion order. */
  entries(): Entry[] {
    const { key, family } = this.subject;
    const entries = [...this.byId.values()];
    return family.order === "sorted" ? entries.sort((a, b) => key.compare!(a[0], b[0])) : entries;
  }

  keys(): Dynamic[] {
    return this.entries().map(([key]) => key);
  }

  values(): Dynamic[] {
    return this.entries().map(([, value]) => value);
  }
}
