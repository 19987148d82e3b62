import { checkFunction } from "../core/checks.js";
import { checkInteger, checkLimit } from "./checks.js";
import type { ProgressCallback, TransferOptions } from "./format.js";

/** The names of the options that every transfer takes. */
export const TRANSFER_OPTIONS = ["skip", "count", "onProgress"] as const;

/** Keeps account of `skip`, `count` and `onProgress` during one transfer. */
export class Selection {
  /** How many values are still to be passed over. */
  toSkip: number;
  /** How many may still be taken. */
  left: number;
  /** How many will be taken in all, if that is known. */
  private total: number | undefined;
  private done = 0;
  private readonly onProgress: ProgressCallback | undefined;

  constructor({ skip = 0, count, onProgress }: TransferOptions) {
    if (onProgress !== undefined) checkFunction(onProgress, "onProgress");
    this.toSkip = checkInteger("skip", skip);
    this.left = checkLimit("count", count);
    this.onProgress = onProgress;
  }

  /** How many of `available` values would be taken. */
  of(available: number): number {
    return Math.min(this.left, Math.max(0, available - this.toSkip));
  }

  /** Notes how many values there are to select from, and returns how many will be taken. */
  expect(available: number): number {
    this.total = this.of(available);
    return this.total;
  }

  /** Notes that values were taken. */
  advance(count: number): void {
    this.left -= count;
    this.done += count;
    const { onProgress, total } = this;
    onProgress?.(this.done, total === undefined ? undefined : Math.max(total, this.done));
  }
}
