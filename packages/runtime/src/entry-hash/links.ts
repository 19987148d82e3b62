import { isReverse, type TwoWayWalk } from "../api/bidirectional.js";
import type { Cursor } from "../api/storage.js";
import { ConcurrentModificationError, damagedTable, describe } from "../core/errors.js";
import { newWords, recycleWords, resizedWords } from "./words.js";

/** Where a loop over a linked map or set starts, and which way it goes. */
export interface LinkedRange<K> {
  /** The first key to give, which must be present. By default the loop starts at an end. */
  readonly from?: K | undefined;
  /** Goes from last to first. */
  readonly reverse?: boolean | undefined;
}

/** Stands before the first entry and after the last, so that linking needs no test for the ends. */
const ENDS = -1;

/** The most entries that do without a ring. A table that has room for more gives them one. */
const MAX_RINGLESS = 16;

/**
 * A page of the log from which loops learn what has happened since their last step. A record is three numbers: an entry
 * that left its place, the entry before it, and the entry that took its number. The links hold only the latest page and
 * know no loop, so a loop that is abandoned leaves nothing behind.
 */
interface Page {
  readonly records: number[];
  next: Page | undefined;
}

const PAGE_LENGTH = 3 * 64;

// In the place of a record's entry.
const CLEARED = -2;
const MOVED = -3;

function newPage(): Page {
  return { records: [], next: undefined };
}

/** The order of a table's entries. Each method that allocates does so before it changes anything. */
export class Links {
  size = 0;
  /** The previous and the next entry of `ENDS`, then of each entry. Without it, the order is that of their numbers. */
  ring: Int32Array | undefined = undefined;
  /** The end of the log, which is kept only while `loops` are unfinished. */
  private page: Page | undefined = undefined;
  private loops = 0;

  constructor(size: number) {
    this.size = size;
  }

  /** The first entry, or else the last; -1 if there is none. */
  end(first: boolean): number {
    const { ring, size } = this;
    return ring !== undefined ? ring[first ? 1 : 0]! : first && size > 0 ? 0 : size - 1;
  }

  before(entry: number): number {
    const { ring } = this;
    return ring !== undefined ? ring[2 * entry + 2]! : (entry === ENDS ? this.size : entry) - 1;
  }

  after(entry: number): number {
    const { ring } = this;
    return ring !== undefined ? ring[2 * entry + 3]! : entry + 1 < this.size ? entry + 1 : ENDS;
  }

  /** Adds the entry numbered `size` as the last. */
  append(): void {
    const { ring } = this;
    if (ring !== undefined) link(ring, this.size, ring[0]!, ENDS);
    this.size++;
  }

  /** Removes an entry, and gives its number to the one with the highest. */
  remove(entry: number): void {
    const last = this.size - 1;
    const before = this.before(entry);
    const ring = entry === last ? this.ring : this.ensureRing();
    if (ring !== undefined) {
      unlink(ring, entry);
      if (entry !== last) link(ring, entry, ring[2 * last + 2]!, ring[2 * last + 3]!);
    }
    this.size = last;
    if (this.page !== undefined) this.log(entry, before, last);
  }

  /** Makes an entry the first, or else the last. Tells whether it was elsewhere. */
  move(entry: number, toFirst: boolean): boolean {
    const ring = this.ring ?? this.ensureRing();
    if (entry === ring[toFirst ? 1 : 0]) return false;
    if (this.page !== undefined) this.log(MOVED, ENDS, ENDS);
    relink(ring, entry, toFirst);
    return true;
  }

  /** As `move`, for an entry that has taken another key, in links that have a ring. Loops follow one to the end. */
  recycle(entry: number, toFirst: boolean): void {
    if (this.page !== undefined) this.log(toFirst ? MOVED : entry, this.before(entry), entry);
    relink(this.ring!, entry, toFirst);
  }

  clear(): void {
    this.ring?.fill(ENDS, 0, 2);
    this.size = 0;
    if (this.page !== undefined) this.log(CLEARED, ENDS, ENDS);
  }

  /** Allocates the ring, if there is none. */
  ensureRing(): Int32Array {
    this.ring ??= this.ringFor(MAX_RINGLESS);
    return this.ring;
  }

  /** A new ring of the same order, with room for `capacity` entries. */
  ringFor(capacity: number): Int32Array {
    if (this.ring !== undefined) return resizedWords(this.ring, 2 * capacity + 2);
    const ring = newWords(2 * capacity + 2);
    ring[0] = ring[1] = ENDS;
    for (let entry = 0; entry < this.size; entry++) link(ring, entry, entry - 1, ENDS);
    return ring;
  }

  /** Takes what `ringFor` gave. */
  useRing(ring: Int32Array): void {
    recycleWords(this.ring);
    this.ring = ring;
  }

  copy(): Links {
    const copy = new Links(this.size);
    copy.ring = this.ring && resizedWords(this.ring);
    return copy;
  }

  /** The page on which a loop that starts now will find the next record. */
  openLoop(): Page {
    this.loops++;
    this.page ??= newPage();
    return this.page;
  }

  closeLoop(): void {
    if (--this.loops === 0) this.page = undefined;
  }

  private log(entry: number, before: number, renumbered: number): void {
    const page = this.page!;
    if (page.records.push(entry, before, renumbered) === PAGE_LENGTH) this.page = page.next = newPage();
    if (entry !== MOVED) return;
    // No loop gets past this record.
    this.page = undefined;
    this.loops = 0;
  }
}

function link(ring: Int32Array, entry: number, before: number, after: number): void {
  ring[2 * entry + 2] = before;
  ring[2 * entry + 3] = after;
  ring[2 * before + 3] = entry;
  ring[2 * after + 2] = entry;
}

function unlink(ring: Int32Array, entry: number): void {
  const before = ring[2 * entry + 2]!;
  const after = ring[2 * entry + 3]!;
  ring[2 * before + 3] = after;
  ring[2 * after + 2] = before;
}

function relink(ring: Int32Array, entry: number, toFirst: boolean): void {
  unlink(ring, entry);
  link(ring, entry, toFirst ? ENDS : ring[0]!, toFirst ? ring[1]! : ENDS);
}

/** A place between two linked entries. It follows every change but a move. */
export class LinkWalk implements Cursor, TwoWayWalk {
  declare private readonly links: Links;
  declare private readonly reverse: boolean;
  private isFinished = false;
  /** The entry before the place. */
  private behind = ENDS;
  private given = -1;
  /** The steps since it last turned or saw a removal, negative if backward. Only damaged links give more than `size`. */
  private run = 0;
  /** How far it has read the log. It needs none while it waits at an end for its first step. */
  private page: Page | undefined = undefined;
  private read = 0;

  constructor(links: Links, reverse: boolean) {
    this.links = links;
    this.reverse = reverse;
  }

  /** Takes the place just after an entry. */
  startBehind(entry: number): this {
    this.behind = entry;
    this.page = this.links.openLoop();
    this.read = this.page.records.length;
    return this;
  }

  advance(): number {
    if (this.isFinished) return -1;
    const entry = this.step(this.reverse);
    if (entry < 0) {
      this.isFinished = true;
      this.page = undefined;
      this.links.closeLoop();
    }
    return entry;
  }

  peek(backward: boolean): number {
    if (this.page?.records.length !== this.read) this.catchUp();
    return backward ? this.behind : this.links.after(this.behind);
  }

  step(backward: boolean): number {
    const entry = this.peek(backward);
    if (entry < 0) return entry;
    const { run, links } = this;
    this.run = backward ? Math.min(run, 0) - 1 : Math.max(run, 0) + 1;
    if (Math.abs(this.run) > links.size) throw damagedTable();
    this.behind = backward ? links.before(entry) : entry;
    this.given = entry;
    return entry;
  }

  current(): number {
    this.catchUp();
    return this.given;
  }

  private catchUp(): void {
    if (this.page === undefined) this.startBehind(this.reverse ? this.links.end(false) : ENDS);
    for (let page = this.page!; this.read < page.records.length; page = this.page!) {
      const entry = page.records[this.read]!;
      if (entry === MOVED) throw new ConcurrentModificationError("An entry was moved during a loop");
      const before = page.records[this.read + 1]!;
      const renumbered = page.records[this.read + 2]!;
      if (entry === CLEARED || entry === this.behind) this.behind = before;
      if (entry === CLEARED || entry === this.given) this.given = -1;
      if (entry !== CLEARED && this.behind === renumbered) this.behind = entry;
      if (entry !== CLEARED && this.given === renumbered) this.given = entry;
      this.run = 0;
      this.read = (this.read + 3) % PAGE_LENGTH;
      if (this.read === 0) this.page = page.next;
    }
  }
}

/** The entry of the key in `given`, or -1 if there is none. `undefined` counts as a key only where it is present. */
function startOf<K>(given: readonly (K | undefined)[], locate: (key: K) => number): number {
  const [key] = given;
  const entry = given.length === 0 ? -1 : locate(key as K);
  if (entry < 0 && key !== undefined) throw new RangeError(`Cannot start from ${describe(key)}: there is no such key`);
  return Math.max(entry, -1);
}

/** The walk that a `LinkedRange` asks for. `locate` gives a key's entry, or a negative number. */
export function walkRange<K>(links: Links, range: LinkedRange<K>, locate: (key: K) => number): LinkWalk {
  const reverse = isReverse(range, ["from", "reverse"]);
  const from = startOf("from" in range ? [range.from] : [], locate);
  const walk = new LinkWalk(links, reverse);
  return from < 0 ? walk : walk.startBehind(reverse ? from : links.before(from));
}

/** A walk placed just after the key in `given`, or else before the first entry. */
export function walkAfter<K>(links: Links, given: readonly (K | undefined)[], locate: (key: K) => number): LinkWalk {
  const from = startOf(given, locate);
  const walk = new LinkWalk(links, false);
  return from < 0 ? walk : walk.startBehind(from);
}
