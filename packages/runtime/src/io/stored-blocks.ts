import { unwrapView } from "../api/readonly.js";
import { checkIterable, isArray } from "../core/checks.js";
import { ConcurrentModificationError } from "../core/errors.js";
import { kindOf } from "../core/kinds.js";
import { checkAttached } from "./checks.js";
import { blockLength, elementBytes, type FlatType, isStore } from "./layout.js";
import type { Selection } from "./selection.js";

/** The error for a collection whose size changed during a store. */
export function changedWhileStored(): Error {
  return new ConcurrentModificationError("The collection changed while it was being stored");
}

/** What every list has for giving its elements in stored form, protected members included. */
interface StoredList {
  readonly size: number;
  readonly elementType: unknown;
  copyOut(from: number, target: ArrayBufferView, offset: number, length: number): void;
}

function isListOf(type: unknown, value: unknown): value is StoredList {
  return kindOf(value) === "list" && (value as StoredList).elementType === type;
}

/** Cuts the values to be written into blocks of checked, stored elements. A block is valid until the next is asked for. */
export class StoredBlocks<T> {
  /** How many values `of` will give, if that is certain before they are read. */
  count: number | undefined;
  private readonly type: FlatType<T>;
  private readonly selection: Selection;
  private readonly room: number;
  /** Values that came one at a time, and are waiting for their block to fill. */
  private singles: ArrayBufferView | undefined;
  private waiting = 0;

  constructor(type: FlatType<T>, selection: Selection) {
    this.type = type;
    this.selection = selection;
    this.room = blockLength(type);
  }

  /** Whether no more values are wanted. */
  get done(): boolean {
    return this.waiting === this.selection.left;
  }

  /** The blocks of an array, a big array, or an iterable of values or arrays. Arrays are checked whole, at once. */
  of(values: unknown): Iterable<Uint8Array> {
    const list = unwrapView(values);
    if (isListOf(this.type, list)) {
      this.count = this.selection.expect(list.size);
      return this.fromList(list);
    }
    const stores = this.storesOf(values);
    if (stores !== undefined) {
      this.count = this.selection.expect(stores.reduce((sum, store) => sum + store.byteLength / this.type.bytes, 0));
      return this.fromStores(stores);
    }
    checkIterable(values);
    const { size } = values as { size?: unknown };
    if (typeof size === "number") this.selection.expect(size);
    return this.fromIterable(values as Iterable<unknown>);
  }

  /** Takes one value, or one array of values, and gives the blocks that are then ready, if any are. */
  add(item: unknown): Iterable<Uint8Array> | undefined {
    const { selection, type } = this;
    if (typeof item === "object" && this.isChunk(item)) return this.fromStores([this.pack(item)]);
    if (selection.toSkip > 0) {
      selection.toSkip--;
      return undefined;
    }
    this.singles ??= type.newStore(this.room);
    type.write(this.singles, this.waiting, item as T);
    return ++this.waiting === this.room ? this.flush() : undefined;
  }

  /** The block of the values that are waiting. */
  *flush(): Generator<Uint8Array> {
    const count = this.waiting;
    this.waiting = 0;
    if (count > 0) yield* this.block(this.singles!, 0, count);
  }

  private isChunk(item: unknown): boolean {
    return (isArray(item) || ArrayBuffer.isView(item)) && !this.type.accepts(item as T);
  }

  private pack(values: unknown): ArrayBufferView {
    if (ArrayBuffer.isView(values)) checkAttached(values);
    // Structs and coded values are arrays in the API, but their big arrays are made of stores.
    const isRaw = isStore(this.type, values) && Array.isArray(this.type.unpack(this.type.newStore(0), 0));
    return isRaw ? values : this.type.pack(values as ArrayLike<T>);
  }

  private storesOf(values: unknown): ArrayBufferView[] | undefined {
    if (Array.isArray(values) && this.isChunk(values[0])) return values.map((segment) => this.pack(segment));
    return isArray(values) || isStore(this.type, values) ? [this.pack(values)] : undefined;
  }

  private *fromIterable(items: Iterable<unknown>): Generator<Uint8Array> {
    if (this.done) return;
    for (const item of items) {
      const ready = this.add(item);
      if (ready !== undefined) yield* ready;
      if (this.done) break;
    }
    yield* this.flush();
  }

  private *fromList(list: StoredList): Generator<Uint8Array> {
    const { selection, room } = this;
    const { size } = list;
    const store = this.type.newStore(Math.min(room, size));
    for (let at = selection.toSkip, to = at + selection.of(size); at < to; at += room) {
      if (list.size !== size) throw changedWhileStored();
      const count = Math.min(room, to - at);
      list.copyOut(at, store, 0, count);
      yield* this.block(store, 0, count);
    }
  }

  private *fromStores(stores: readonly ArrayBufferView[]): Generator<Uint8Array> {
    const { selection } = this;
    // Taken now: if a buffer shrinks during the write, making a block throws instead of ending the file early.
    const lengths = stores.map((store) => store.byteLength / this.type.bytes);
    yield* this.flush();
    for (const [index, length] of lengths.entries()) {
      const from = Math.min(length, selection.toSkip);
      const to = from + selection.of(length);
      selection.toSkip -= from;
      for (let at = from; at < to; at += this.room) yield* this.block(stores[index]!, at, Math.min(this.room, to - at));
    }
  }

  private *block(store: ArrayBufferView, from: number, count: number): Generator<Uint8Array> {
    yield elementBytes(this.type, store, from, count);
    this.selection.advance(count);
  }
}
