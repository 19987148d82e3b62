// Keys are kept as UTF-8, in which a lone surrogate takes the three bytes of its code point (WTF-8).

/** The most bytes that one code unit, or one byte of damaged input, becomes. */
export const MAX_EXPANSION = 3;

/** How many code units go into one call of `String.fromCharCode`; engines limit the number of arguments. */
const UNITS_PER_CALL = 4096;

/** Writes a string into `out`, and returns the number of bytes. */
export function encodeText(text: string, out: Uint8Array): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    if (point < 0x80) {
      out[length++] = point;
      continue;
    }
    if (point < 0x800) {
      out[length++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x10000) {
        out[length++] = 0xe0 | (point >> 12);
      } else {
        out[length++] = 0xf0 | (point >> 18);
        out[length++] = 0x80 | ((point >> 12) & 0x3f);
        i++;
      }
      out[length++] = 0x80 | ((point >> 6) & 0x3f);
    }
    out[length++] = 0x80 | (point & 0x3f);
  }
  return length;
}

/**
 * Copies UTF-8 into `out`, and returns the number of bytes. As in the Encoding Standard, U+FFFD replaces each stray
 * byte and each longest start of a sequence that is not completed. A byte order mark is a character like any other.
 */
export function repairUtf8(bytes: Uint8Array, from: number, to: number, out: Uint8Array): number {
  let length = 0;
  for (let i = from; i < to; ) {
    const lead = bytes[i++]!;
    const start = length;
    out[length++] = lead;
    if (lead < 0x80) continue;
    let missing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    // The second byte's range rules out overlong forms, surrogates, and whatever lies past U+10FFFF.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; lead >= 0xc2 && lead <= 0xf4 && missing > 0 && i < to; missing--, i++) {
      const next = bytes[i]!;
      if (next < least || next > most) break;
      out[length++] = next;
      least = 0x80;
      most = 0xbf;
    }
    if (missing === 0) continue;
    length = start;
    out[length++] = 0xef;
    out[length++] = 0xbf;
    out[length++] = 0xbd;
  }
  return length;
}

/** A byte of the words from `at` on. */
export function byteAt(words: Int32Array, at: number, index: number): number {
  return (words[at + (index >> 2)]! >>> (index << 3)) & 0xff;
}

/** The string in the first `length` bytes of the words from `at` on. */
export function decodeWords(words: Int32Array, at: number, length: number): string {
  let text = "";
  for (let i = 0; i < length; ) {
    const end = Math.min(length, i + UNITS_PER_CALL);
    const units: number[] = new Array(end - i);
    let count = 0;
    while (i < end) {
      let point = byteAt(words, at, i++);
      if (point >= 0x80) {
        let missing = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
        for (point &= 0x3f >> missing; missing > 0; missing--) point = (point << 6) | (byteAt(words, at, i++) & 0x3f);
        if (point >= 0x10000) {
          units[count++] = 0xd7c0 + (point >> 10);
          point = 0xdc00 | (point & 0x3ff);
        }
      }
      units[count++] = point;
    }
    if (count < units.length) units.length = count;
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}
