import { isReference, KeyArena, REFERENCE_BASE } from "./arena.js";
import { hashKeyed, newSecret } from "./hashes.js";
import { checkUtf8, packed, packText, packUtf8, releasePacked, SHORT_BYTES } from "./packing.js";

/** Stands for the key of the last search, which is still packed, where no string of it has been made. */
export const SEARCHED_KEY = undefined as unknown as string;

/** One secret serves every table, since the order of a table's entries owes nothing to it. */
let secret: Int32Array | undefined;

/** The length in bytes of the key in `packed`. */
let packedLength = 0;

/** The second word of the short key in `packed`. */
function packedHigh(): number {
  return packedLength < 4 ? -1 : packed.words[1]!;
}

function hashPacked(length: number): number {
  packedLength = length;
  secret ??= newSecret();
  return hashKeyed(packed.words, 0, (length >> 2) + 1, secret);
}

/** The keys of a linked map or set of strings, by entry number. The index over them is an `EntryTable`. */
export class PackedKeys extends KeyArena {
  /** Starts a search for a key, and gives its hash. */
  search(key: string): number {
    return hashPacked(packText(key));
  }

  /** As `search`, for the string that a range of UTF-8 decodes to. */
  searchUtf8(bytes: Uint8Array, from: number, to: number): number {
    checkUtf8(bytes, from, to);
    return hashPacked(packUtf8(bytes, from, to));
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
}
