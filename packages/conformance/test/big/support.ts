import type { Dynamic } from "../../src/element-type.js";
import { type ArraySubject, SUBJECTS } from "../arrays/support.js";

/** The big array functions of one type, and ways to move between its big arrays and plain arrays. */
export interface BigSubject extends ArraySubject {
  readonly title: string;
  readonly big: Dynamic;
  /** `DoubleBigArrays` and `LongBigArrays` with the same segment size. */
  readonly doubles: Dynamic;
  readonly longs: Dynamic;
  toBig(values: readonly Dynamic[]): Dynamic[];
  fromBig(big: readonly Dynamic[]): Dynamic[];
}

const load = (folder: string): Promise<Dynamic> => import(new URL(`${folder}/index.js`, import.meta.url).href);

/** The variant whose segments have 16 elements. */
export const tiny = await load("../../variants/tiny/dist");

async function bigSubjectOf(subject: ArraySubject): Promise<BigSubject> {
  const name = `${subject.name}BigArrays`;
  const isTiny = name in tiny;
  const custom = isTiny ? tiny : await load("../../variants/custom/dist");
  const big = custom[name] ?? (await load(`../../../${subject.name.toLowerCase()}s/dist/node`))[name];
  return {
    ...subject,
    title: isTiny ? `${name} (tiny)` : name,
    big,
    doubles: (isTiny ? tiny : await load("../../../doubles/dist/node")).DoubleBigArrays,
    longs: (isTiny ? tiny : await load("../../../longs/dist/node")).LongBigArrays,
    toBig: (values) => big.wrap(subject.pack(values)),
    fromBig: (segments) => segments.flatMap((segment) => subject.unpack(segment)),
  };
}

/** Every selected type that has big array functions, with tiny segments where the variant has the type. */
export const BIG_SUBJECTS = await Promise.all(SUBJECTS.map(bigSubjectOf));

/** Lengths and ranges that start and end before, on and after the edges of tiny segments. */
export const RANGES: readonly [length: number, from: number, to: number][] = [
  [0, 0, 0],
  [1, 0, 1],
  [16, 0, 16],
  [16, 16, 16],
  [17, 0, 17],
  [48, 16, 32],
  [48, 15, 33],
  [48, 18, 29],
  [49, 17, 48],
  [333, 5, 330],
];

/** The numbers in a big array of indices. */
export function indicesIn(perm: readonly Iterable<number | bigint>[]): number[] {
  return perm.flatMap((segment) => Array.from(segment, Number));
}
