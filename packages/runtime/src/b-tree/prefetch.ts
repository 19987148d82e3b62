/** Smaller trees stay in the cache, so prefetching only costs time. */
export const PREFETCH_MIN_SLOTS = 2 ** 16;

const sink = { value: 0 };

/** Uses a result, so that the optimizer keeps the reads that made it. */
function keepAlive(value: number): void {
  sink.value = value;
}

/** A cache line, in 32-bit words and in references. */
const LINE_WORDS = 16;
const LINE_REFERENCES = 8;

/** More loads than this would not wait for memory together. */
const MAX_LINES = 8;

/**
 * Reads every cache line of a node in one store, before a search has said which of them it needs. In a large tree the
 * time goes in waiting for memory, and so the keys and the value cost one wait in place of three or four.
 */
export class Prefetcher {
  declare private readonly words: Int32Array | undefined;
  declare private readonly objects: readonly unknown[] | undefined;
  /** The length of a node in one of those two, and the distance between reads. */
  declare private readonly span: number;
  declare private readonly step: number;

  constructor(store: unknown, nodes: number) {
    const objects = Array.isArray(store) ? store : undefined;
    this.objects = objects;
    this.words = objects ? undefined : new Int32Array((store as ArrayBufferView).buffer);
    this.span = ((objects ?? this.words!).length / nodes) | 0;
    this.step = Math.max(objects ? LINE_REFERENCES : LINE_WORDS, Math.ceil(this.span / MAX_LINES));
  }

  /** Starts loading a node. */
  touch(node: number): void {
    const { words, objects, span, step } = this;
    const first = node * span;
    let seen = 0;
    if (words !== undefined) for (let i = first; i < first + span; i += step) seen ^= words[i]!;
    else for (let i = first; i < first + span; i += step) seen ^= +(objects![i] === undefined);
    keepAlive(seen & 1);
  }
}
