import { readFileSync, statSync } from "node:fs";
import { GeneratorError } from "./errors.js";

/** No config or template comes near this. */
const MAX_BYTES = 2 ** 22;

function encodingOf(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0 ? "utf-16be" : "utf-8";
}

/** A file's text as any editor saves it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function readTextFile(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new GeneratorError(`${path} is not a file`);
  if (stats.size > MAX_BYTES) throw new GeneratorError(`${path} is larger than ${MAX_BYTES} bytes`);
  const bytes = readFileSync(path);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new GeneratorError(`${path} is neither UTF-8 nor UTF-16; save it as UTF-8`);
  }
}
