import type { Draw } from "../draw.js";
import type { Dynamic } from "../element-type.js";

/** Text that parsers treat specially. */
const TOKENS = [
  ..."\n\r\t\0 ,;.\"'+-eE_x019{}[]:\u00a0\ufeff\u2212",
  "\r\n",
  "NaN",
  "Infinity",
  "1e400",
  "9".repeat(25),
];

const ODD_VALUES: readonly unknown[] = [
  ...[undefined, null, true, 0, -0, 1, -1, 0.5, Number.NaN, 2 ** 30, 2 ** 31, 2 ** 32, 2 ** 53, 1n],
  ...["", "*", "../x", "__proto__", "constructor", "int32", "Int", "{{K}}", "\n", [], {}],
];

/** A copy of the bytes with a few changes: flips, odd bytes, inserted tokens, cuts and repeats. */
export function mutateBytes(original: Uint8Array, draw: Draw): Buffer {
  let bytes = Buffer.from(original);
  for (let changes = 1 + draw.int(3); changes > 0; changes--) {
    const [from, to] = draw.range(bytes.length);
    const splice = (middle: Uint8Array, end: number): void => {
      bytes = Buffer.concat([bytes.subarray(0, from), middle, bytes.subarray(end)]);
    };
    draw.pick([
      () => splice(Buffer.of((bytes[from] ?? 0) ^ (1 << draw.int(8))), from + 1),
      () => splice(Buffer.of(draw.pick([0, 1, 0x7f, 0x80, 0xfe, 0xff])), from + 1),
      () => splice(Buffer.from(draw.pick(TOKENS)), from + draw.int(2)),
      () => splice(Buffer.alloc(0), draw.oneIn(2) ? to : from + 1),
      () => splice(bytes.subarray(from, to), from),
    ])();
  }
  return bytes;
}

/** A copy of a value in which one part, at any depth, is missing or different. */
export function mutateValue(value: Dynamic, draw: Draw): Dynamic {
  if (ArrayBuffer.isView(value) && !draw.oneIn(8)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
    const [from, to] = draw.range(bytes.length);
    bytes.fill(draw.pick([0, 1, 0xff, draw.int(256)]), from, draw.oneIn(2) ? to : from + 1);
    return new (value.constructor as Dynamic)(bytes.buffer);
  }
  const keys = typeof value === "object" && value !== null && !ArrayBuffer.isView(value) ? Object.keys(value) : [];
  if (keys.length > 0 && !draw.oneIn(10)) {
    const copy = Array.isArray(value) ? [...value] : { ...value };
    const key = draw.pick(keys);
    const changed = mutateValue(value[key], draw);
    if (draw.oneIn(8)) delete copy[key];
    return Object.assign(
      copy,
      key in copy && { [draw.oneIn(10) && !Array.isArray(value) ? String(mutateValue(key, draw)) : key]: changed },
    );
  }
  if (typeof value === "number" && draw.oneIn(2)) return draw.pick([value + 1, value - 1, value * 2, value / 2]);
  if (typeof value === "string" && draw.oneIn(2)) return mutateBytes(Buffer.from(value), draw).toString();
  return draw.pick(ODD_VALUES);
}
