import { copyElements, type FlatType, STEP_BYTES } from "./layout.js";

/** Gathers elements whose number is uncertain. If the first piece was of just the right length, nothing is copied. */
export class Pieces {
  /** How many elements there are. */
  length = 0;
  /** How many more fit the last piece. */
  room = 0;
  readonly #type: FlatType;
  #stores: ArrayBufferView[] = [];

  constructor(type: FlatType) {
    this.#type = type;
  }

  /** The length for a piece when nothing is known. It doubles with each piece, up to a step. */
  get guess(): number {
    return Math.min(2 ** this.#stores.length, Math.ceil(STEP_BYTES / this.#type.bytes));
  }

  /** Adds a piece. The last one must be full. */
  grow(length: number): void {
    this.#stores.push(this.#type.newStore(length));
    this.room = length;
  }

  /** Lets `write` put at most `room` elements into a store, and takes as many as it returns. */
  add(write: (store: ArrayBufferView, at: number) => number): void {
    const store = this.#stores.at(-1)!;
    const count = write(store, store.byteLength / this.#type.bytes - this.room);
    this.length += count;
    this.room -= count;
  }

  /** Gives up the elements, in a store of just their size. */
  join(): ArrayBufferView {
    const type = this.#type;
    const stores = this.#stores;
    this.#stores = [];
    if (stores[0]?.byteLength === this.length * type.bytes) return stores[0];
    const whole = type.newStore(this.length);
    let at = 0;
    for (const store of stores) {
      const count = Math.min(store.byteLength / type.bytes, this.length - at);
      copyElements(type, store, whole, at, count);
      at += count;
    }
    return whole;
  }
}
