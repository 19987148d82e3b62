import type { Dynamic, ElementType } from "./element-type.js";

/** Ordinary values come from so few that a sequence meets each again. */
const ORDINARY_VALUES = 64;

/** The arguments of one command, all decided by its seed. It notes what it gave out, for the report of a failure. */
export class Draw {
  readonly drawn: unknown[] = [];

  constructor(private state: number) {}

  /** An integer from 0 up to, but not including, `bound`. */
  int(bound: number): number {
    return this.note(this.next(bound));
  }

  /** True one time in `times`. */
  oneIn(times: number): boolean {
    return this.note(this.next(times) === 0);
  }

  pick<T>(choices: readonly T[]): T {
    return this.note(choices[this.next(choices.length)]!);
  }

  /** A sample, an ordinary value, or one of `present`. */
  element(type: ElementType, present: readonly Dynamic[] = []): Dynamic {
    const source = this.next(3);
    if (source === 0) return this.pick(type.samples);
    if (source === 1 && present.length > 0) return this.pick(present);
    return this.note(type.nth(this.next(Math.min(ORDINARY_VALUES, type.cardinality))));
  }

  /** Usually a few elements, and now and then enough to make a collection grow twice. */
  elements(type: ElementType, present: readonly Dynamic[] = []): Dynamic[] {
    const length = this.next(this.next(6) === 0 ? 40 : 6);
    return Array.from({ length }, () => this.element(type, present));
  }

  /** `[from, to]` within `length`. */
  range(length: number): [number, number] {
    const ends = [this.next(length + 1), this.next(length + 1)];
    return this.note([Math.min(...ends), Math.max(...ends)]);
  }

  /** A predicate that holds for anything from none to all of `values`, and gives equal values the same answer. */
  predicate(type: ElementType, values: readonly Dynamic[]): (value: Dynamic) => boolean {
    const share = this.next(8) ** 2;
    const chosen = new Set(this.note(values.filter(() => this.next(49) < share)).map((value) => type.id(value)));
    return (value) => chosen.has(type.id(value));
  }

  /** A Weyl sequence through MurmurHash3's finalizer, so that neighbouring seeds have nothing in common. */
  private next(bound: number): number {
    this.state = (this.state + 0x9e37_79b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85eb_ca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2_ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  private note<T>(value: T): T {
    this.drawn.push(value);
    return value;
  }
}
