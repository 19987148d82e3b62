import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { show } from "../assertions.js";
import type { Dynamic } from "../element-type.js";
import type { QueueSubject } from "./subjects.js";

/** A priority, and what `dequeue` gives for it: the priority itself, a payload or an index. */
export type HeapEntry = [priority: Dynamic, value: Dynamic];

/** What a heap should hold: a list in no order, searched for its least. */
export class HeapModel {
  entries: HeapEntry[] = [];
  /** The reference array of an indirect or semi-indirect queue. */
  readonly refArray: Dynamic[] = [];
  /** The comparator throws this many calls from now; never, if it is negative. */
  fuse = -1;
  readonly options: { comparator?(a: Dynamic, b: Dynamic): number } = {};
  readonly isIndirect: boolean;

  constructor(
    private readonly subject: QueueSubject,
    /** 1 or -1 for a comparator, rising or falling; 0 for natural order. */
    private readonly direction: number,
  ) {
    this.isIndirect = subject.kind.endsWith("indirect");
    if (direction === 0) return;
    this.options.comparator = (a, b) => {
      if (this.fuse-- === 0) throw this;
      return this.compare(a, b);
    };
  }

  compare(a: Dynamic, b: Dynamic): number {
    return (this.direction || 1) * this.subject.key.compare!(a, b);
  }

  /** The entry that a priority and a payload make. An indirect queue's gets a new index. */
  entryOf(priority: Dynamic, payload: Dynamic): HeapEntry {
    const { kind, key, value } = this.subject;
    const stored = key.stored(priority);
    if (this.isIndirect) return [stored, this.refArray.push(priority) - 1];
    return [stored, kind === "payload" ? value.stored(payload) : stored];
  }

  /** An entry as constructors take it and loops give it. */
  itemOf(entry: HeapEntry): Dynamic {
    return this.subject.kind === "payload" ? entry : entry[1];
  }

  /** A queue of some entries, with this model's order. */
  create(entries = this.entries, options = {}): Dynamic {
    const args = [entries.map((entry) => this.itemOf(entry)), { ...this.options, ...options }];
    return new this.subject.Class(...(this.isIndirect ? [this.refArray, ...args] : args));
  }

  /** Adds an entry to a queue and then, unless that threw, to the model. */
  enqueue(real: Dynamic, entry: HeapEntry): void {
    real.enqueue(...(this.subject.kind === "payload" ? entry : [entry[1]]));
    this.entries.push(entry);
  }

  /** The entries that tie for first. */
  front(): HeapEntry[] {
    let tied: HeapEntry[] = [];
    for (const entry of this.entries) {
      const order = tied.length === 0 ? -1 : this.compare(entry[0], tied[0]![0]);
      if (order < 0) tied = [entry];
      else if (order === 0) tied.push(entry);
    }
    return tied;
  }

  /** The entry that a queue gave as its first. Fails unless it is one that may be. */
  firstWith(value: Dynamic): HeapEntry | undefined {
    const front = this.front();
    const entry = front.find((each) => this.isSame(each[1], value));
    if (!entry && (front.length > 0 || value !== undefined)) {
      assert.fail(`the first is ${show(value)}, and should be of ${show(front)}`);
    }
    return entry;
  }

  remove(entry: HeapEntry | undefined): void {
    if (entry) this.entries.splice(this.entries.indexOf(entry), 1);
  }

  /** Asserts that a loop gives each entry once. */
  assertItems(items: Iterable<Dynamic>): void {
    const { kind, key, value } = this.subject;
    const counts = new Map<unknown, Map<unknown, number>>();
    const count = (item: Dynamic, step: number): number => {
      const [outer, inner] = kind === "payload" ? [key.id(item[0]), value.id(item[1])] : [value.id(item), 0];
      const within = counts.get(outer) ?? new Map<unknown, number>();
      counts.set(outer, within.set(inner, (within.get(inner) ?? 0) + step));
      return within.get(inner)!;
    };
    for (const entry of this.entries) count(this.itemOf(entry), 1);
    const all = [...items];
    if (all.length !== this.entries.length || all.some((item) => count(item, -1) < 0)) {
      assert.fail(`the content is ${show(all)}, and should be ${show(this.entries)}`);
    }
  }

  private isSame(a: Dynamic, b: Dynamic): boolean {
    return Object.is(a, b) || (!this.subject.value.holdsReferences && isDeepStrictEqual(a, b));
  }
}
