import type { ElementType } from "../core/element-type.js";
import type { AbstractCollection } from "./collection.js";
import { contentsOf } from "./contents.js";
import { AbstractSet } from "./set.js";

/** The public members of a map that its key set uses. */
interface Keyed<K, A> extends AbstractCollection<unknown> {
  has(key: K): boolean;
  delete(key: K): boolean;
  keys(): MapIterator<K>;
  keyArray(): A;
}

/** What a key set needs of its map beyond the public members. */
export interface KeySource<K, A> {
  readonly type: ElementType<K, A>;
  hash(key: K, seed: number | undefined): number;
  /** A key set over a new, empty map with the same options. */
  detached(): KeySet<K, A>;
  /** Adds a key to a map that only such a set uses; undefined for a live view. */
  readonly add: ((key: K) => void) | undefined;
}

/**
 * The keys of a map, as a live set that can remove but not add. Its clones and the results of its set algebra are
 * sets of their own, which keep the map's equality and order by using a map of its class.
 */
export class KeySet<K, A> extends AbstractSet<K, A> {
  protected readonly "[[Contents]]" = contentsOf(this);
  readonly #map: Keyed<K, A>;
  readonly #source: KeySource<K, A>;

  constructor(map: Keyed<K, A>, source: KeySource<K, A>) {
    super();
    this.#map = map;
    this.#source = source;
  }

  protected get elementType(): ElementType<K, A> {
    return this.#source.type;
  }

  override get [Symbol.toStringTag](): string {
    return `${this.#source.type.name}KeySet`;
  }

  get size(): number {
    return this.#map.size;
  }

  has(key: K): boolean {
    return this.#map.has(key);
  }

  tryAdd(key: K): boolean {
    if (!this.#source.add) throw new TypeError("Cannot add to the key set of a map: the key would have no value");
    const { size } = this;
    this.#source.add(key);
    return this.size !== size;
  }

  delete(key: K): boolean {
    return this.#map.delete(key);
  }

  clear(): void {
    this.#map.clear();
  }

  values(): SetIterator<K> {
    return this.#map.keys();
  }

  override toArray(): A {
    return this.#map.keyArray();
  }

  clone(): AbstractSet<K, A> {
    const copy = this.emptyCopy();
    copy.addAll(this);
    return copy;
  }

  ensureCapacity(capacity: number): void {
    this.#map.ensureCapacity(capacity);
  }

  trim(capacity?: number): void {
    this.#map.trim(capacity);
  }

  memoryUsage(): number {
    return this.#map.memoryUsage();
  }

  protected emptyCopy(): AbstractSet<K, A> {
    return this.#source.detached();
  }

  protected override hashElement(key: K, seed?: number): number {
    return this.#source.hash(key, seed);
  }
}
