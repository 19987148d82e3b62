// An open table's slots come in groups of four, each with one 32-bit word: a 7-bit tag for each slot, the first slot's
// highest, under a 4-bit count of the keys that passed the group because it was full. A tag is 0 if its slot is free,
// and else comes from the key's hash. So one load tells which slots may hold a key, and whether to look further.

/** The tag of a hash: its high bits, as its low ones pick the group. */
export const tagOfHash = (hash: number): number => hash >>> 25 || 1;

/**
 * The highest bit of each tag that is 0; for one of these, `Math.clz32(bit) >> 3` is the slot in its group. Adding 63 to
 * the low six bits of a tag carries into its seventh unless they are 0.
 */
export const freeBits = (word: number): number => ~(((word & 0x7efdfbf) + 0x7efdfbf) | word) & 0x8102040;

/** A count that reaches 15 stays there, since it may stand for more. */
const isStuck = (word: number): boolean => word >> 28 === -1;

/** Times a tag, that tag in every slot. The `freeBits` of a word XORed with it are those of the slots that match. */
export const EVERY_SLOT = 0x204081;

/** Of a group's free bits, only that of the slot numbered `hash >>> 30` if it is among them. It takes no branch. */
export function preferredAmong(free: number, hash: number): number {
  const preferred = free & (0x8000000 >> (7 * (hash >>> 30)));
  return preferred | (free & ((preferred - 1) >> 31));
}

/** Whether the slot that a key prefers has the tag of its hash. It says no to the rare hash whose high bits are 0. */
export function matchesPreferred(word: number, hash: number): boolean {
  return ((word << (4 + 7 * (hash >>> 30))) ^ hash) >>> 25 === 0 && hash >>> 25 !== 0;
}

/** A bit for each slot in use among the 32 of a chunk, the first slot's highest. */
export function usedBits(tags: Int32Array, chunk: number): number {
  let free = 0;
  for (let group = chunk << 3, end = group + 8; group < end; group++) {
    // The product has the four bits side by side.
    free = (free << 4) | ((Math.imul(freeBits(tags[group]!), 0x41041) >> 24) & 15);
  }
  return ~free;
}

/** Gives a free slot of a group the tag of a hash, and returns it; or -1 if the group is full. */
export function claimSlot(tags: Int32Array, group: number, hash: number, isUncached: boolean): number {
  const word = tags[group]!;
  const free = freeBits(word);
  if (free === 0) return -1;
  const zeros = Math.clz32(isUncached ? preferredAmong(free, hash) : free);
  tags[group] = word | (tagOfHash(hash) << (25 - zeros));
  return (group << 2) | (zeros >> 3);
}

/**
 * As `claimSlot`, in the first group with room on the path of a hash; -1 if that is too far. The path goes on by 1, 2, 3
 * and more groups, and so meets each once. The groups that are passed count the key.
 */
export function claimSlotOnPath(tags: Int32Array, hash: number, groupLimit: number): number {
  const mask = tags.length - 1;
  let steps = 0;
  let found = hash & mask;
  for (; freeBits(tags[found]!) === 0; found = (found + steps) & mask) if (++steps > groupLimit) return -1;
  for (let group = hash & mask, step = 1; step <= steps; group = (group + step++) & mask) {
    if (!isStuck(tags[group]!)) tags[group]! += 1 << 28;
  }
  return claimSlot(tags, found, hash, true);
}

/** Frees the slot of a key with this hash, and takes it off the counts on its path. Tells how many were stuck. */
export function freeSlot(tags: Int32Array, slot: number, hash: number): number {
  const mask = tags.length - 1;
  const found = slot >> 2;
  let stuck = 0;
  for (let group = hash & mask, step = 1; group !== found && step <= mask; group = (group + step++) & mask) {
    if (isStuck(tags[group]!)) stuck++;
    else tags[group]! -= 1 << 28;
  }
  tags[found]! &= ~(0xfe00000 >> (7 * (slot & 3)));
  return stuck;
}

/** How many groups a key may pass. About `load ** 2` of them are full, so chance stops one table in 10^5 here. */
export function groupLimitFor(slots: number, loadFactor: number): number {
  if (slots <= 128) return (slots >> 2) - 1;
  const steps = Math.ceil((Math.log(slots) + 12) / (-2 * Math.log(Math.max(loadFactor, 0.5))));
  return Math.min(steps, slots / 4 - 1) | 0;
}
