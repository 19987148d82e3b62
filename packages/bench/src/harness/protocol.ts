// The runner writes one JSON request a line to a contestant's process and gets one marked JSON line back.
import type { Answer, Context } from "./define.js";

/** Starts a reply; any other output of a contestant is passed on. The contestants in java/ and cpp/ use it too. */
export const REPLY_MARK = "@reply ";

export type Request =
  | { command: "load"; key: string; url: string; benchmark: string; contestant: string; context: Context }
  | { command: "time"; key: string; milliseconds: number; collect: boolean }
  | { command: "weigh"; key: string }
  | { command: "unload"; key: string };

/** The reply to "load". */
export interface Loaded {
  readonly expected?: Record<string, string>;
}

/** The reply to "time" and "weigh": for each step, nanoseconds or bytes per element, and the answer. */
export type Sample = Record<string, { value: number; answer: string; heap?: number }>;

/** Turns an answer into text that is equal across processes. For ints the hash is that of Java's `Arrays.hashCode`. */
export function fingerprint(answer: Answer): string {
  if (answer === undefined || answer === null) throw new Error(`A step must give an answer, but gave ${answer}`);
  if (typeof answer !== "object") return String(answer);
  if (typeof answer.length !== "number") throw new Error("An answer must be a primitive or an array of numbers");
  const double = new Float64Array(1);
  const long = new BigInt64Array(double.buffer);
  const words = new Int32Array(double.buffer);
  let hash = 1;
  for (let i = 0; i < answer.length; i++) {
    const element = answer[i]!;
    if (typeof element === "bigint") {
      long[0] = element;
    } else if (typeof element !== "number") {
      throw new Error(`An array answer must hold numbers, but has a ${typeof element} at index ${i}`);
    } else if (Object.is(element | 0, element)) {
      hash = (Math.imul(hash, 31) + element) | 0;
      continue;
    } else {
      double[0] = Number.isNaN(element) ? Number.NaN : element;
    }
    hash = (Math.imul(Math.imul(hash, 31) + words[0]!, 31) + words[1]!) | 0;
  }
  return `${answer.length} elements, hash ${hash}`;
}
