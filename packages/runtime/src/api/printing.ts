// Collections as text and as JSON. The result lies on the JavaScript heap, which a collection may far exceed, and filling
// that heap ends the process. So a large result is made in blocks, and refused once it is seen not to fit.
import type { ElementType } from "../core/element-type.js";
import { tagOf } from "../core/kinds.js";
import { checkFitsArray, MAX_OBJECT_LENGTH } from "../core/storage.js";
import { jsonOf } from "./json.js";

const BLOCK_LENGTH = 2 ** 14;

/** The longest string of V8. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** The bytes of an array of two, with the pointer to it. */
const PAIR_BYTES = 72;

type Entries<T> = Iterable<T> & { readonly size: number };

/** A value as text, even if it has no `toString`. */
export function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const text = value.toString === undefined ? undefined : String(value);
  if (text !== undefined && text !== `[object ${tagOf(value)}]`) return text;
  const fields = Object.entries(value).map(
    ([name, field]) => `${name}: ${Object(field) === field ? "…" : String(field)}`,
  );
  return `{${fields.join(", ")}}`;
}

/** Whether the heap has room for `total` bytes, and for `more` beside what it holds now. Only Node tells. */
function fitsHeap(total: number, more: number): boolean {
  const { process } = globalThis;
  const v8 = process?.versions?.["bun"] ? undefined : process?.getBuiltinModule?.("node:v8");
  if (v8 === undefined) return true;
  const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
  // The limit includes the young generation, where nothing can stay. Near the limit, V8 gives up.
  const major = Number.parseInt(process.versions.node, 10);
  const young = (major < 23 ? 48 : major === 26 ? 96 : 192) * 2 ** 20;
  const usable = 0.85 * Math.max(limit - young, limit / 8);
  if (total > usable || used + more <= usable) return total <= usable;
  try {
    // Much of what is in use may be garbage, which V8 collects before it refuses a buffer that no machine has room for.
    new ArrayBuffer(2 ** 50);
  } catch {}
  return v8.getHeapStatistics().used_heap_size + more <= usable;
}

/** What a block will take: bytes of its own, and bytes and characters of the result that it is copied into. */
type Weight = readonly [own: number, copied: number, characters: number];

function inBlocks<T, R, B>(
  method: string,
  entries: Entries<T>,
  convert: (entry: T) => R,
  pack: (items: R[]) => B,
  weigh: (block: B) => Weight,
): B[] {
  const { size } = entries;
  checkFitsArray(method, size, MAX_OBJECT_LENGTH);
  const blocks: B[] = [];
  let items: R[] = [];
  let [own, copied, characters] = [0, 0, 0];
  for (const entry of entries) {
    if (items.push(convert(entry)) < BLOCK_LENGTH) continue;
    blocks.push(pack(items));
    items = [];
    const weight = weigh(blocks.at(-1)!);
    [own, copied, characters] = [own + weight[0], copied + weight[1], characters + weight[2]];
    // The first few entries may be unlike the rest, but a thirty-second of them predicts the whole.
    const share = (blocks.length * BLOCK_LENGTH) / size;
    const scale = share < 1 / 32 ? 1 : 1 / share;
    if (characters * scale > MAX_STRING_LENGTH || !fitsHeap((own + copied) * scale, copied)) {
      throw new RangeError(`${method} of ${size} entries would not fit in the JavaScript heap; loop over them instead`);
    }
  }
  return items.length > 0 ? [...blocks, pack(items)] : blocks;
}

/** The entries as text, with a separator between them. */
export function printAll<T>(entries: Entries<T>, print: (entry: T) => string, separator = ", "): string {
  const weigh = (text: string): Weight => {
    const bytes = /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
    return [bytes, bytes, text.length];
  };
  return inBlocks("toString", entries, print, (texts) => texts.join(separator), weigh).join(separator);
}

function dataOf<T, R>(entries: Entries<T>, convert: (entry: T) => R, leastBytes: number): R[] {
  const weigh = ({ length }: R[]): Weight => [leastBytes * length, 8 * length, 0];
  return ([] as R[]).concat(...inBlocks("toJSON", entries, convert, (items) => items, weigh));
}

/** What `toJSON` gives for elements. */
export function jsonOfElements<T>(elements: Entries<T>, type: ElementType<T>): unknown[] {
  return dataOf(elements, (element) => jsonOf(type, element), 8);
}

/** What `toJSON` gives for pairs. */
export function jsonOfPairs<K, V>(
  pairs: Entries<[K, V]>,
  keyType: ElementType<K>,
  valueType: ElementType<V>,
): [unknown, unknown][] {
  return dataOf(pairs, ([key, value]) => [jsonOf(keyType, key), jsonOf(valueType, value)], PAIR_BYTES);
}
