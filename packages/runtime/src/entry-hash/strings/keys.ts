import { checkMessage, type WorkerState } from "../../core/messages.js";
import { isReference, KeyArena, REFERENCE_BASE } from "./arena.js";
import { hashKeyed, newSecret } from "./hashes.js";
import { checkUtf8, packed, packText, packUtf8, releasePacked, SHORT_BYTES } from "./packing.js";

/** Stands for the key of the last search, which is still packed, where no string of it has been made. */
export const SEARCHED_KEY = undefined as unknown as string;

/** One secret serves every table that a thread makes, since the order of a table's entries owes nothing to it. */
let threadSecret: Int32Array | undefined;

/** The length in bytes of the key in `packed`. */
let packedLength = 0;

/** The second word of the short key in `packed`. */
function packedHigh(): number {
  return packedLength < 4 ? -1 : packed.words[1]!;
}

function hashPacked(length: number, secret: Int32Array): number {
  packedLength = length;
  return hashKeyed(packed.words, 0, (length >> 2) + 1, secret);
}

/** The keys of a linked map or set of strings, by entry number. The index over them is an `EntryTable`. */
export class PackedKeys extends KeyArena {
  /** The key of the hash. A table from another thread brings its own. */
  declare private secret: Int32Array;

  constructor(maxBytes: number) {
    super(maxBytes);
    threadSecret ??= newSecret();
    this.secret = threadSecret;
  }

  /** Starts a search for a key, and gives its hash. */
  search(key: string): number {
    return hashPacked(packText(key), this.secret);
  }

  /** As `search`, for the string that a range of UTF-8 decodes to. */
  searchUtf8(bytes: Uint8Array, from: number, to: number): number {
    checkUtf8(bytes, from, to);
    return hashPacked(packUtf8(bytes, from, to), this.secret);
  }

  /** Whether an entry has the key of the last search. */
  matches(entry: number): boolean {
    const { words } = packed;
    const second = this.entries[2 * entry + 1]!;
    if (packedLength <= SHORT_BYTES) return this.entries[2 * entry] === words[0] && second === packedHigh();
    return isReference(second) && this.holdsWords(second - REFERENCE_BASE, words, (packedLength >> 2) + 1);
  }

  /** Replaces the key of an entry, or adds the entry numbered `size`. If it throws, nothing has changed. */
  store(entry: number, key: string): void {
    if (key !== SEARCHED_KEY) packedLength = packText(key);
    const { entries } = this;
    const { words } = packed;
    const second = packedLength <= SHORT_BYTES ? packedHigh() : this.storeWords(words, (packedLength >> 2) + 1);
    releasePacked();
    const old = entries[2 * entry + 1]!;
    entries[2 * entry] = words[0]!;
    entries[2 * entry + 1] = second;
    if (entry === this.size) this.size++;
    else this.discard(old);
  }

  /** The same keys with room for `capacity`. It takes this one's place, and its arena. */
  resized(capacity: number): PackedKeys {
    const keys = Object.assign(new PackedKeys(0), this);
    keys.resize(capacity);
    return keys;
  }

  override copyKeys(source: PackedKeys): void {
    super.copyKeys(source);
    this.secret = source.secret;
  }

  /** Adds the keys to a message's state. Other tables have the same secret, so it goes as a copy. */
  exportTo({ stores, numbers }: WorkerState): void {
    stores.push(this.entries, this.arena, new Int32Array(this.secret));
    numbers.push(this.used, this.garbage);
  }

  /** Takes what `exportTo` added off the front of both arrays, for a table of `size` entries and this capacity. */
  importState(stores: ArrayBufferView[], numbers: number[], size: number, capacity: number): void {
    const [entries, arena, secret] = stores.splice(0, 3) as [Int32Array, Int32Array, Int32Array];
    const [used, garbage] = numbers.splice(0, 2) as [number, number];
    checkMessage(entries.length === 2 * capacity, "number of keys");
    checkMessage(secret.length === 2, "hash");
    this.importKeys(entries, arena, size, used, garbage);
    this.secret = new Int32Array(secret);
  }
}
