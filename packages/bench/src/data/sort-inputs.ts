// What the sorts are given.
import { nearSorted } from "fastutil-ts-bods/near-sorted";
import { doubleKeys, intKeys, longKeys } from "./keys.js";
import { seededRandom } from "./random.js";

export const KINDS = ["int32", "int64", "double"] as const;
export const SHAPES = ["random", "sorted", "reversed", "near-sorted", "few-valued", "skewed"] as const;

export type Kind = (typeof KINDS)[number];
export type Shape = (typeof SHAPES)[number];
export type Sortable = Int32Array | BigInt64Array | Float64Array;

const RANDOM_KEYS = { int32: intKeys, int64: longKeys, double: doubleKeys };
const FEW = 16;

/** The positions in a sorted array from which to take each element, or with "skewed" the elements themselves. */
function integersOf(shape: Shape, length: number, seed: number): Int32Array {
  const random = seededRandom(seed);
  // A short array gets the one swap that it would otherwise round away.
  if (shape === "near-sorted") return nearSorted({ length, K: Math.max(1, 250 / length), L: 1, seed });
  return new Int32Array(length).map((_, i) => {
    if (shape === "few-valued") return Math.floor((Math.floor(random() * FEW) * length) / FEW);
    if (shape === "skewed") return Math.floor(2 ** (31 * random()));
    return shape === "reversed" ? length - 1 - i : i;
  });
}

/** `count` arrays of one length and shape, one after another. All differ, so that no branch predictor learns them. */
export function sortInput(kind: Kind, shape: Shape, length: number, count = 1): Sortable {
  const keys: Sortable = RANDOM_KEYS[kind](length * count);
  if (shape === "random") return keys;
  for (let start = 0; start < keys.length; start += length) {
    const sorted = keys.slice(start, start + length);
    if (shape !== "skewed") sorted.sort();
    for (const [i, integer] of integersOf(shape, length, start + 1).entries()) {
      keys[start + i] = shape !== "skewed" ? sorted[integer]! : kind === "int64" ? BigInt(integer) : integer;
    }
  }
  return keys;
}
