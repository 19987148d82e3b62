import { ConcurrentModificationError, damagedTable } from "../core/errors.js";
import { checkMessage, type WorkerState } from "../core/messages.js";
import { EntryTable, type EntryWalk } from "./table.js";

/** Stands before the first entry and after the last, so that linking needs no test for the ends. */
const ENDS = -1;

const NO_LINKS = /* @__PURE__ */ new Int32Array([ENDS, ENDS]);

/** An `EntryTable` whose entries are also in a doubly linked ring. */
export class LinkedEntryTable extends EntryTable {
  /** The previous and the next entry of `ENDS`, then of each entry. */
  links: Int32Array = NO_LINKS;
  /** The entry that came before the one last removed. */
  beforeRemoved = ENDS;

  /** The first entry, or -1. */
  first(): number {
    return this.links[1]!;
  }

  /** The last entry, or -1. */
  last(): number {
    return this.links[0]!;
  }

  before(entry: number): number {
    return this.links[2 * entry + 2]!;
  }

  after(entry: number): number {
    return this.links[2 * entry + 3]!;
  }

  override resize(slots: number): void {
    const links = new Int32Array(2 * this.capacityOf(slots) + 2);
    links.set(this.links.subarray(0, 2 * this.count + 2));
    super.resize(slots);
    this.links = links;
  }

  override append(hash: number): void {
    link(this.links, this.count, this.last(), ENDS);
    super.append(hash);
  }

  override remove(entry: number): void {
    const { links } = this;
    const last = this.count - 1;
    const before = this.before(entry);
    unlink(links, entry);
    if (entry !== last) link(links, entry, this.before(last), this.after(last));
    this.beforeRemoved = before === last ? entry : before;
    super.remove(entry);
  }

  /** Makes an entry the first, or else the last. */
  move(entry: number, toFirst: boolean): void {
    if (entry !== (toFirst ? this.first() : this.last())) this.relink(entry, toFirst);
  }

  /** Gives an entry's number to a new key, at one end. */
  recycle(entry: number, hash: number, toFirst: boolean): void {
    this.unindex(entry);
    this.index(entry, hash);
    this.relink(entry, toFirst);
  }

  override clear(): void {
    this.links.fill(ENDS, 0, 2);
    super.clear();
  }

  override copyFrom(source: this): void {
    this.links.set(source.links);
    super.copyFrom(source);
  }

  override memoryUsage(): number {
    return this.mask === 0 ? 0 : super.memoryUsage() + this.links.byteLength;
  }

  override exportState(): WorkerState {
    const state = super.exportState();
    state.stores.push(this.links);
    return state;
  }

  override importState(stores: ArrayBufferView[], numbers: number[]): void {
    super.importState(stores, numbers);
    const links = stores.shift() as Int32Array;
    checkMessage(links.length === 2 * this.capacity + 2, "number of links");
    if (this.mask > 0) this.links = links;
  }

  override dropState(): void {
    this.links = NO_LINKS;
    super.dropState();
  }

  /** A walk that starts with the entry `from`, or at an end if that is -1. */
  override walk(from = ENDS, reverse = false): LinkWalk {
    if (reverse) return new LinkWalk(this, from === ENDS ? this.last() : from, true);
    return new LinkWalk(this, from === ENDS ? ENDS : this.before(from), false);
  }

  private relink(entry: number, toFirst: boolean): void {
    const { links } = this;
    unlink(links, entry);
    link(links, entry, toFirst ? ENDS : links[0]!, toFirst ? links[1]! : ENDS);
    this.disturb(-1);
  }
}

function link(links: Int32Array, entry: number, before: number, after: number): void {
  links[2 * entry + 2] = before;
  links[2 * entry + 3] = after;
  links[2 * before + 3] = entry;
  links[2 * after + 2] = entry;
}

function unlink(links: Int32Array, entry: number): void {
  const before = links[2 * entry + 2]!;
  const after = links[2 * entry + 3]!;
  links[2 * before + 3] = after;
  links[2 * after + 2] = before;
}

/** A place between two linked entries. It follows appends and the removal of the entry that it gave last. */
export class LinkWalk implements EntryWalk {
  declare private readonly table: LinkedEntryTable;
  private disturbances = 0;
  private reverse = false;
  private finished = false;
  /** The entry before the place. */
  private behind = ENDS;
  private given = -1;
  /** The steps since it last turned or saw a removal, negative if backward. Only damaged links give more than `count`. */
  private run = 0;

  constructor(table: LinkedEntryTable, behind: number, reverse: boolean) {
    this.table = table;
    this.disturbances = table.disturbances;
    this.behind = behind;
    this.reverse = reverse;
  }

  advance(): number {
    const entry = this.finished ? -1 : this.step(this.reverse);
    this.finished = entry < 0;
    return entry;
  }

  /** The entry that a step would give, or -1. */
  peek(backward: boolean): number {
    this.catchUp();
    return backward ? this.behind : this.table.after(this.behind);
  }

  /** Moves over one entry and gives it, or stays and gives -1. */
  step(backward: boolean): number {
    const entry = this.peek(backward);
    if (entry < 0) return entry;
    const { run, table } = this;
    this.run = backward ? Math.min(run, 0) - 1 : Math.max(run, 0) + 1;
    if (Math.abs(this.run) > table.count) throw damagedTable();
    this.behind = backward ? table.before(entry) : entry;
    this.given = entry;
    return entry;
  }

  /** The entry given last, or -1 if there is none or it has been removed. */
  current(): number {
    this.catchUp();
    return this.given;
  }

  private catchUp(): void {
    const { table } = this;
    if (table.disturbances === this.disturbances) return;
    if (table.count === 0) this.behind = ENDS;
    else if (table.onlyRemoved(this.given, this.disturbances)) this.behind = table.beforeRemoved;
    else throw new ConcurrentModificationError();
    this.disturbances = table.disturbances;
    this.given = -1;
    this.run = 0;
  }
}
