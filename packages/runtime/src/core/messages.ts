import type { ElementType } from "./element-type.js";
import { describe } from "./errors.js";
import { maxFillFor } from "./hashing/sizing.js";
import { tagOf } from "./kinds.js";
import { ownsBuffer } from "./pool.js";

/** Starts every message. Change it with the layout of a store, or with a hash function. */
const FORMAT = "fastutil-ts 2";

/** A collection's contents on their way to another thread. Only `receive` of the same class reads its fields. */
export interface WorkerMessage<Shared extends boolean = boolean> {
  /** The format, the class and the layout of its types. */
  readonly kind: string;
  /** Whether it came from `share`. */
  readonly shared: Shared;
  /** The collection's storage. */
  readonly stores: readonly ArrayBufferView[];
  /** Its sizes and settings. */
  readonly numbers: readonly number[];
}

/** What `transfer` gives: the two arguments of `postMessage`. */
export interface Transfer {
  /** What `receive` takes. */
  readonly message: WorkerMessage<false>;
  /** The buffers that move with the message. */
  readonly transferList: ArrayBuffer[];
}

/** All that a collection consists of. */
export interface WorkerState {
  readonly stores: ArrayBufferView[];
  readonly numbers: number[];
  /** Whether the stores are the collection's alone. An empty store, or one from a slab, never is. */
  readonly owned: boolean;
  /** Whether there can be any number of runs of such stores, and of numbers. `importState` then counts them. */
  readonly segmented?: boolean;
}

/** What the storage of a collection does to change threads. */
export interface Portable {
  exportState(moving: boolean): WorkerState;
  /** Takes over stores of the classes that `exportState` gives, and as many numbers. Checks them in constant time. */
  importState(stores: ArrayBufferView[], numbers: number[], shared: boolean): void;
  /** Becomes empty without touching the stores. */
  dropState(): void;
}

/** A collection as a message needs it. */
export interface Sender {
  readonly collection: { readonly [Symbol.toStringTag]: string; defaultReturnValue?: unknown };
  /** Its element type, or a map's key type and value type. */
  readonly types: readonly [ElementType<unknown>, ElementType<unknown>?];
  readonly storage: Portable;
}

/** The `stores` of the transferred messages that this thread has received: two collections must not write to them. */
const received = /* @__PURE__ */ new WeakSet<object>();

function kindOf({ collection, types }: Sender): string {
  const layouts = types.map((type) => type?.layout.map((f) => `${f.name}:${f.kind}`));
  return `${collection[Symbol.toStringTag]} ${FORMAT} ${layouts.join(" ")}`;
}

/** The state, and for a map a last store with its default value, if it has one. */
function stateOf({ collection, types: [, valueType], storage }: Sender, moving: boolean): WorkerState {
  const { defaultReturnValue } = collection;
  const state = storage.exportState(moving);
  if (valueType)
    state.stores.push(valueType.pack(defaultReturnValue === undefined ? [] : [defaultReturnValue]) as never);
  return state;
}

function copyOf(store: ArrayBufferView, BufferClass: new (bytes: number) => ArrayBufferLike): ArrayBufferView {
  const buffer = new BufferClass(store.byteLength);
  new Uint8Array(buffer).set(new Uint8Array(store.buffer, store.byteOffset, store.byteLength));
  // Not `store.constructor`, which for a wrapped array may be any subclass.
  const classes = globalThis as unknown as Record<string, new (buffer: ArrayBufferLike) => ArrayBufferView>;
  return new classes[tagOf(store)]!(buffer);
}

/** Moves the contents of a collection into a message. */
export function transferOf(source: Sender): Transfer {
  const { stores, numbers, owned } = stateOf(source, true);
  const moved = stores.map((store) =>
    owned && store.byteLength > 0 && ownsBuffer(store) ? store : copyOf(store, ArrayBuffer),
  );
  source.storage.dropState();
  return {
    message: { kind: kindOf(source), shared: false, stores: moved, numbers },
    transferList: moved.map((store) => store.buffer as ArrayBuffer),
  };
}

/** Copies the contents of a collection into shared memory. */
export function shareOf(source: Sender): WorkerMessage<true> {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError("Cannot share without SharedArrayBuffer: a page needs cross-origin isolation");
  }
  const { stores, numbers } = stateOf(source, false);
  const copies = stores.map((store) => copyOf(store, SharedArrayBuffer));
  return { kind: kindOf(source), shared: true, stores: copies, numbers };
}

/** Refuses a message unless `part` of it is sound. */
export function checkMessage(sound: boolean, part: string): void {
  if (!sound) throw new TypeError(`Malformed message: wrong ${part}`);
}

/** Whether a number of a message is an integer from 0 to `max`. */
export function isUpTo(value: number, max: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= max;
}

/**
 * Refuses the sizes of a hash table unless they agree. One slot stands for a table that has allocated nothing. Returns
 * the size to stay above, which is no more than the table has: a bare number must not cause an allocation.
 */
export function checkTableMessage(
  slots: number,
  count: number,
  loadFactor: number,
  minSlots: number,
  maxSlots: number,
): number {
  const isSize = (value: number): boolean => isUpTo(value, maxSlots) && (value & (value - 1)) === 0;
  checkMessage(slots > 0 && isSize(slots) && isSize(minSlots) && loadFactor > 0 && loadFactor < 1, "table size");
  checkMessage(isUpTo(count, maxFillFor(slots, loadFactor)), "number of entries");
  return slots > 1 ? Math.min(minSlots, slots) | 0 : 0;
}

/** Whether a store is like `model`, and spans a buffer of a fixed size that is still attached. */
function isStore(store: ArrayBufferView, model: ArrayBufferView, shared: boolean): boolean {
  try {
    const { buffer } = store as { buffer: ArrayBuffer & { resizable?: boolean; growable?: boolean } };
    return (
      ArrayBuffer.isView(store) &&
      tagOf(store) === tagOf(model) &&
      tagOf(buffer) === `${shared ? "Shared" : ""}ArrayBuffer` &&
      !(buffer.resizable || buffer.growable) &&
      new Uint8Array(buffer).length === store.byteLength
    );
  } catch {
    return false;
  }
}

/** Gives a new, empty collection the contents of a message. Tells whether they are shared. */
export function receiveInto(target: Sender, message: unknown): boolean {
  const { kind, shared, stores, numbers } = Object(message) as WorkerMessage;
  if (kind !== kindOf(target)) {
    const found = typeof kind === "string" ? `one from ${describe(kind)}` : describe(message);
    throw new TypeError(`Expected a message from ${describe(kindOf(target))}, not ${found}`);
  }
  const model = stateOf(target, true);
  checkMessage(typeof shared === "boolean" && Array.isArray(stores) && Array.isArray(numbers), "fields");
  const { segmented = false } = model;
  const models = segmented ? Array.from(stores, (_, i) => model.stores[i % model.stores.length]!) : model.stores;
  checkMessage(
    (segmented || numbers.length === model.numbers.length) && [...numbers].every(Number.isFinite),
    "numbers",
  );
  checkMessage(
    stores.length === models.length &&
      models.every((each, i) => isStore(stores[i]!, each, shared)) &&
      new Set(stores.map((store) => store.buffer)).size === stores.length,
    "or detached stores",
  );
  if (received.has(stores)) throw new TypeError("A transferred message can be received only once");
  const { collection, storage } = target;
  const [, valueType] = target.types;
  if (valueType) {
    const fallback = stores.at(-1)!;
    checkMessage(
      fallback.byteLength === valueType.bytes || fallback.byteLength === model.stores.at(-1)!.byteLength,
      "default value",
    );
    if (fallback.byteLength > 0) collection.defaultReturnValue = valueType.read(fallback, 0);
  }
  storage.importState([...stores], [...numbers], shared);
  if (!shared) received.add(stores);
  return shared;
}
