// Counts words twice: straight from the bytes, and the usual way. A word is a run of ASCII letters, and of any
// characters beyond ASCII; case matters.
import { String2IntOpenHashMap } from "@fastutil-ts/strings";

/** The same test serves a byte of UTF-8 and a code unit. */
function isInWord(code: number): boolean {
  return ((code | 0x20) - 0x61) >>> 0 < 26 || code >= 0x80;
}

/** How often each word occurs. No string is made. */
export function countWords(files: readonly Uint8Array[]): String2IntOpenHashMap {
  const counts = new String2IntOpenHashMap();
  for (const bytes of files) {
    for (let i = 0; i < bytes.length; i++) {
      const from = i;
      while (i < bytes.length && isInWord(bytes[i]!)) i++;
      if (i > from) counts.addToUtf8(bytes, from, i, 1);
    }
  }
  return counts;
}

/** The same on a built-in `Map`. */
export function countWordsBuiltIn(files: readonly Buffer[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const bytes of files) {
    const text = bytes.toString();
    for (let i = 0; i < text.length; i++) {
      const from = i;
      while (i < text.length && isInWord(text.charCodeAt(i))) i++;
      if (i === from) continue;
      const word = text.slice(from, i);
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return counts;
}
