// Any key is a sequence of signed 32-bit words that orders as the key does, so one integer sort serves every indirect
// sort: of any width, of pairs and of structs. A DataView reads them all, which keeps the loop here monomorphic.

import type { LayoutField } from "../core/element-type.js";
import { isLittleEndian } from "./kernels/segments.js";

/** One number of each element: the whole of a scalar, or a field of a struct. */
export interface KeyColumn {
  readonly view: DataView;
  /** A storage kind, such as `int32`. */
  readonly kind: string;
  /** Bytes before the first element's number. */
  readonly offset: number;
  /** Bytes from each element to the next. */
  readonly stride: number;
  readonly littleEndian: boolean;
}

/** One word of a column: the high or low half of a 64-bit number, or all of a narrower one. */
export interface KeyWord {
  readonly column: KeyColumn;
  readonly isLow: boolean;
}

const SIGN = -0x80000000;
const GREATEST = 0x7fffffff;

/** The columns of one or more stores of a flat type, most significant first. */
export function columnsOf(
  type: { readonly layout: readonly LayoutField[]; readonly bytes: number },
  stores: readonly ArrayBufferView[],
): KeyColumn[] {
  const columns: KeyColumn[] = [];
  for (const store of stores) {
    const view = new DataView(store.buffer, store.byteOffset, store.byteLength);
    // Structs are little-endian everywhere; typed arrays follow the machine.
    const littleEndian = !("length" in store) || isLittleEndian();
    let offset = 0;
    for (const { kind } of type.layout) {
      columns.push({ view, kind, offset, stride: type.bytes, littleEndian });
      offset += kind.endsWith("64") ? 8 : kind.endsWith("32") ? 4 : kind.endsWith("16") ? 2 : 1;
    }
  }
  return columns;
}

/** The words of a key made of these columns, most significant first. */
export function wordsOf(columns: readonly KeyColumn[]): KeyWord[] {
  const words: KeyWord[] = [];
  for (const column of columns) {
    words.push({ column, isLow: false });
    if (column.kind.endsWith("64")) words.push({ column, isLow: true });
  }
  return words;
}

/** A word of the key at `index`. All NaNs have the same words, the greatest. */
export function keyWord({ column, isLow }: KeyWord, index: number): number {
  const { view, littleEndian } = column;
  const at = column.offset + index * column.stride;
  const half = littleEndian === isLow ? at : at + 4;
  switch (column.kind) {
    case "int32":
      return view.getInt32(at, littleEndian);
    case "float64": {
      if (Number.isNaN(view.getFloat64(at, littleEndian))) return GREATEST;
      const negative = view.getInt32(littleEndian ? at + 4 : at, littleEndian) >> 31;
      return view.getInt32(half, littleEndian) ^ (isLow ? negative ^ SIGN : negative & GREATEST);
    }
    case "int64":
      return view.getInt32(half, littleEndian) ^ (isLow ? SIGN : 0);
    case "uint64":
      return view.getInt32(half, littleEndian) ^ SIGN;
    case "uint32":
      return view.getInt32(at, littleEndian) ^ SIGN;
    case "float32": {
      const bits = view.getInt32(at, littleEndian);
      return Number.isNaN(view.getFloat32(at, littleEndian)) ? GREATEST : bits ^ ((bits >> 31) & GREATEST);
    }
    case "int16":
      return view.getInt16(at, littleEndian);
    case "uint16":
      return view.getUint16(at, littleEndian);
    case "int8":
      return view.getInt8(at);
    default:
      return view.getUint8(at);
  }
}

/**
 * Writes a word of `count` consecutive keys, from `index` on, to every other element of `target`, from `at` on. For
 * integers of 32 bits or more it is twice as quick as `keyWord` on each.
 */
export function copyWords(word: KeyWord, index: number, count: number, target: Int32Array, at: number): void {
  const { view, kind, offset, stride, littleEndian } = word.column;
  if (littleEndian && !word.isLow && (kind === "int32" || kind === "int64" || kind === "uint32" || kind === "uint64")) {
    const flip = kind.startsWith("u") ? SIGN : 0;
    const start = offset + index * stride + (kind.endsWith("64") ? 4 : 0);
    for (let i = 0; i < count; i++) target[at + 2 * i] = view.getInt32(start + i * stride, true) ^ flip;
  } else {
    for (let i = 0; i < count; i++) target[at + 2 * i] = keyWord(word, index + i);
  }
}
