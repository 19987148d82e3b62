/** A fault in what the user gave, or in a contestant. Its message is all that the user needs to see. */
export class BodsError extends Error {}

/** "1 key", or "1,000 keys". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
