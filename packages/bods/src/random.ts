/** Scrambles a 32-bit integer. Every step can be undone, so distinct inputs give distinct results. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 15), 0x6c8e9cf5);
  bits = Math.imul(bits ^ (bits >>> 13), 0x4f1bbcdd);
  bits = Math.imul(bits ^ (bits >>> 16), 0x2f6b5d93);
  return bits ^ (bits >>> 15);
}

/** A repeatable stand-in for `Math.random`, with 32 random bits a call. */
export function seededRandom(seed: number): () => number {
  const stream = scramble(seed + 0x3c6ef372);
  let counter = 0;
  return () => {
    counter = (counter + 1) | 0;
    return (scramble(scramble(counter) ^ stream) >>> 0) / 2 ** 32;
  };
}

/** An array or typed array. */
export interface Sliceable<Self> {
  readonly length: number;
  [index: number]: unknown;
  slice(from?: number, to?: number): Self;
}

/** A copy in random order. */
export function shuffled<A extends Sliceable<A>>(array: A, seed = 1): A {
  const random = seededRandom(seed);
  const copy: Sliceable<A> = array.slice();
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const element = copy[i];
    copy[i] = copy[j];
    copy[j] = element;
  }
  return copy as A;
}
