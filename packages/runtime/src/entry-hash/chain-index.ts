import { ConcurrentModificationError, damagedTable } from "../core/errors.js";
import { checkMessage, type WorkerState } from "../core/messages.js";
import { isSparse, NO_WORDS, newWords, recycleWords, resizedWords } from "./words.js";

/** The hash of an entry that its table finds by other means, and that is left out of the chains. */
export const UNINDEXED = 0;

/** A well-mixed hash as a `ChainIndex` takes it: 31 bits, and never `UNINDEXED`. */
export function entryHash(hash: number): number {
  return hash >>> 1 || 1;
}

/**
 * Leads from a hash to the entries that may have it. It knows no key, and keeps each entry's hash, so only a look-up
 * runs a user's code. The order of entries owes nothing to the hashes, so their seed can be a secret from the start.
 *
 * The entries whose hashes pick one slot form a chain, which starts there and goes on through `nodes`. A link is 0, or
 * an entry number plus one under the high bits of its hash, and negative if more may follow. So most misses read one
 * word, and adding takes no branch: with linear probing, mispredicted branches took most of an eviction's time.
 */
export class ChainIndex {
  /** See `keepShapes`. */
  static readonly specimen = /* @__PURE__ */ new ChainIndex();

  size = 0;
  slots = NO_WORDS;
  /** For each entry, the link that follows it and its hash. */
  nodes = NO_WORDS;
  mask = 0;
  /** How often it has left its arrays, which a search that was reading them must notice. */
  resizes = 0;

  get capacity(): number {
    return this.nodes.length / 2;
  }

  hashAt(entry: number): number {
    return this.nodes[2 * entry + 1]!;
  }

  /** Gives an entry another hash, or adds the entry numbered `size`. */
  store(entry: number, hash: number): void {
    if (entry === this.size) this.size++;
    else this.unchain(entry);
    this.chain(entry, hash);
  }

  /** Removes an entry, and gives its number to the one with the highest. */
  remove(entry: number): void {
    const { nodes } = this;
    const last = --this.size;
    this.unchain(entry);
    if (entry === last) return;
    const hash = this.hashAt(last);
    nodes[2 * entry + 1] = hash;
    if (hash !== UNINDEXED) this.redirect(last, hash, this.linkTo(entry, hash, nodes[2 * last]!));
  }

  clear(): void {
    const { slots, mask, size } = this;
    if (isSparse(size, slots)) for (let entry = 0; entry < size; entry++) slots[this.hashAt(entry) & mask] = 0;
    else slots.fill(0);
    this.size = 0;
  }

  /** Moves to other arrays, or changes nothing if they cannot be allocated. Entries keep their numbers. */
  resize(capacity: number, slotCount: number): void {
    const slots = slotCount === this.slots.length ? this.slots : newWords(slotCount);
    const { nodes } = this;
    this.nodes = resizedWords(nodes, 2 * capacity);
    this.resizes = (this.resizes + 1) | 0;
    recycleWords(nodes);
    if (slots === this.slots) return;
    recycleWords(this.slots);
    this.slots = slots;
    this.mask = (slotCount - 1) | 0;
    for (let entry = 0; entry < this.size; entry++) this.chain(entry, this.hashAt(entry));
  }

  copy(): ChainIndex {
    return new ChainIndex().use(resizedWords(this.slots), resizedWords(this.nodes), this.size);
  }

  memoryUsage(): number {
    return this.slots.byteLength + this.nodes.byteLength;
  }

  exportTo({ stores, numbers }: WorkerState): void {
    stores.push(this.slots, this.nodes);
    numbers.push(this.size);
  }

  /** Takes what `exportTo` added off the front of both arrays. The caller checks the sizes against each other. */
  importFrom(stores: ArrayBufferView[], numbers: number[]): void {
    const [slots, nodes] = stores.splice(0, 2) as [Int32Array, Int32Array];
    const size = numbers.shift()!;
    checkMessage((size | 0) === size, "number of entries");
    this.use(slots, nodes, size | 0);
  }

  private use(slots: Int32Array, nodes: Int32Array, size: number): this {
    this.slots = slots;
    this.nodes = nodes;
    this.mask = (slots.length - 1) | 0;
    this.size = size;
    return this;
  }

  private chain(entry: number, hash: number): void {
    const { slots, mask } = this;
    this.nodes[2 * entry + 1] = hash;
    if (hash !== UNINDEXED) slots[hash & mask] = this.linkTo(entry, hash, slots[hash & mask]!);
  }

  private unchain(entry: number): void {
    const hash = this.hashAt(entry);
    if (hash !== UNINDEXED) this.redirect(entry, hash, this.nodes[2 * entry]!);
  }

  /** Puts `next` after an entry, and gives the link that leads to that entry. */
  private linkTo(entry: number, hash: number, next: number): number {
    this.nodes[2 * entry] = next;
    // Any number but 0 has the sign bit in itself or in its negation.
    return ((next | (0 - next)) & (1 << 31)) | (hash & ~this.mask) | (entry + 1);
  }

  /** Replaces the link that leads to an entry. */
  private redirect(entry: number, hash: number, link: number): void {
    const { slots, nodes, mask } = this;
    let before = (slots[hash & mask]! & mask) - 1;
    if (before === entry) {
      slots[hash & mask] = link;
      return;
    }
    for (let left = mask; (nodes[2 * before]! & mask) !== entry + 1; before = (nodes[2 * before]! & mask) - 1) {
      if (--left <= 0) throw damagedTable();
    }
    nodes[2 * before] = link;
  }
}

/** How often a look-up starts again because `equals` changed the table, before it gives up. */
const MAX_RESTARTS = 8;

/** The count of a look-up's restarts after one more. */
export function restarted(restarts: number): number {
  if (restarts < MAX_RESTARTS) return restarts + 1;
  throw new ConcurrentModificationError("The equals of a key keeps changing the collection that is comparing it");
}
