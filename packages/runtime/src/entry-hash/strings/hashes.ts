// A packed key has two hashes, a quick one and a keyed one. Each reads every word.
import { hashInt } from "../../core/hashing/numbers.js";

/** Tells most of a few strings apart, without reading them whole. */
export function fingerprintOf(text: string): number {
  const last = text.length - 1;
  return last < 0
    ? 0
    : last ^ (text.charCodeAt(0) << 4) ^ (text.charCodeAt(last >> 1) << 9) ^ (text.charCodeAt(last) << 14);
}

/** The quick hash of a short key. */
export function hashShort(low: number, high: number): number {
  return hashInt(high, hashInt(low, 0));
}

/** The quick hash of `count` words. Collisions are easy to construct, and no seed would prevent them. */
export function hashWords(words: Int32Array, at: number, count: number): number {
  let hash = 0;
  for (let i = at, end = at + count; i < end; i++) hash = hashInt(words[i]!, hash);
  return hash;
}

/** The 64 random bits that `hashKeyed` depends on. */
export function newSecret(): Int32Array {
  const { crypto } = globalThis as { crypto?: { getRandomValues(array: Int32Array): Int32Array } };
  return crypto?.getRandomValues(new Int32Array(2)) ?? Int32Array.of(Math.random() * 2 ** 32, Math.random() * 2 ** 32);
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** HalfSipHash-1-3 (Aumasson and Bernstein) of `count` words: collisions cannot be chosen without the secret. */
export function hashKeyed(words: Int32Array, at: number, count: number, secret: Int32Array): number {
  let v0 = secret[0]!;
  let v1 = secret[1]!;
  let v2 = v0 ^ 0x6c796765;
  let v3 = v1 ^ 0x74656462;
  // A round for each word, one for the length in bytes, and three to finish.
  for (let round = 0; round < count + 4; round++) {
    const word = round < count ? words[at + round]! : round === count ? count << 26 : 0;
    if (round === count + 1) v2 ^= 0xff;
    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v1 = rotate(v1, 5) ^ v0;
    v2 = (v2 + v3) | 0;
    v3 = rotate(v3, 8) ^ v2;
    v0 = (rotate(v0, 16) + v3) | 0;
    v3 = rotate(v3, 7) ^ v0;
    v2 = (v2 + v1) | 0;
    v1 = rotate(v1, 13) ^ v2;
    v2 = rotate(v2, 16);
    v0 ^= word;
  }
  return v1 ^ v3;
}
