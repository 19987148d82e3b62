// A string as bytes: each code unit in groups of seven bits, lowest first, with the top bit set on all but the last.
// Equal prefixes of strings are equal prefixes of bytes, and lone surrogates survive.
import { rejected } from "../core/element-type.js";

const TEXT = { name: "String", expected: "a string", layout: [] };

/** How many code units go to `String.fromCharCode` at once, well within any engine's limit on arguments. */
const UNITS_PER_CALL = 4096;

/** The bytes of each string in turn. One array is reused, so each must be read before the next is asked for. */
export function* encodeTexts(texts: Iterable<string>): Generator<Int8Array> {
  let bytes = new Int8Array(0);
  for (const text of texts) {
    if (typeof text !== "string") throw rejected(TEXT, text);
    if (bytes.length < 3 * text.length) bytes = new Int8Array(4 * text.length);
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      let unit = text.charCodeAt(i);
      for (; unit >= 0x80; unit >>= 7) bytes[length++] = unit | 0x80;
      bytes[length++] = unit;
    }
    yield bytes.subarray(0, length);
  }
}

/** The string that the first `length` bytes stand for. */
export function decodeText(bytes: Int8Array, length: number): string {
  let text = "";
  for (let at = 0; at < length; ) {
    const units: number[] = [];
    while (at < length && units.length < UNITS_PER_CALL) {
      let unit = 0;
      let shift = 0;
      for (; bytes[at]! < 0; shift += 7) unit |= (bytes[at++]! & 0x7f) << shift;
      units.push(unit | (bytes[at++]! << shift));
    }
    text += String.fromCharCode(...units);
  }
  return text;
}
