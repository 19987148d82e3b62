import { elementsOf } from "../../api/elements.js";
import { describe } from "../../core/errors.js";
import { KIND, kindOf } from "../../core/kinds.js";
import type { Comparator, HashStrategy } from "../../core/options.js";
import type { FlatType } from "../layout.js";
import { openSource, type Source } from "../source.js";
import { type Column, encodingOf, ObjectReader, readArrays, readFlat, readStrings, type Untyped } from "./columns.js";
import { FrameReader } from "./frames.js";
import { BLOCK_ENTRIES, columnHeader, type Header, readHeader } from "./header.js";
import type { Storable } from "./store-object.js";
import { columnsOf, isGenerated, type SnapshotOptions, type Subject } from "./subject.js";

/** The codecs, and any options of the class's constructor. Those given here win over those in the snapshot. */
export interface LoadObjectOptions extends SnapshotOptions {
  /** Needed if the stored collection had one. */
  readonly comparator?: Comparator<Untyped>;
  /** Needed if the stored collection had one. */
  readonly strategy?: HashStrategy<Untyped>;
  /** Needed for an indirect or semi-indirect queue. */
  readonly refArray?: ArrayLike<unknown>;
  /** For a linked collection with a `maxSize`. */
  readonly onEvict?: (...entry: Untyped[]) => void;
  readonly [constructorOption: string]: unknown;
}

/** A smaller load factor is raised to this, or a few bytes of input could ask for a table of gigabytes. */
const MIN_LOAD_FACTOR = 0.01;

type Constructor = new (...args: unknown[]) => Subject;

/**
 * Reads a snapshot that `storeObject` wrote into a new instance of `Class`, which must be the stored class or a subclass.
 * Throws `FormatError` if the snapshot is damaged or holds another class.
 */
export function loadObject<C extends Storable>(
  source: Source,
  Class: new (...args: never[]) => C,
  options: LoadObjectOptions = {},
): C {
  const prototype: unknown = Class?.prototype;
  if (!isGenerated(prototype)) {
    throw new TypeError(`loadObject takes a source and then a fastutil collection class, not ${describe(Class)}`);
  }
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`Expected an options object, not ${describe(options)}`);
  }
  const { codec, keyCodec, valueCodec, ...given } = options;
  const wanted = columnsOf(prototype, { codec, keyCodec, valueCodec });
  const bytes = openSource(source);
  try {
    const frames = new FrameReader(bytes);
    const header = readHeader(frames);
    const columns = matchColumns(frames, header, prototype[Symbol.toStringTag], wanted);
    if (header.hasDefault && !("defaultReturnValue" in prototype)) throw frames.error("only a map has a default value");
    const missing = header.needs.find((name) => given[name] === undefined);
    if (missing !== undefined) {
      throw new TypeError(`The ${header.class} in ${bytes.name} had a ${missing}; pass it again as { ${missing} }`);
    }
    const settings = {
      ...storedSettings(Class as unknown as Constructor, header, frames),
      ...Object.fromEntries(Object.entries(given).filter(isGiven)),
    };
    const collection = rebuild(Class as unknown as Constructor, settings, frames, header, columns);
    frames.finish();
    if (collection.size !== Math.min(header.size, (given.maxSize as number | undefined) ?? Infinity)) {
      throw frames.error(
        `only ${collection.size} of the ${header.size} entries are distinct under this class's equality`,
      );
    }
    return collection as unknown as C;
  } finally {
    bytes.close();
  }
}

/** The options that a snapshot kept, if the class takes them. */
function storedSettings(Class: Constructor, header: Header, frames: FrameReader): object {
  const { needs, settings: numbers } = header;
  const settings = "accessOrder" in numbers ? { ...numbers, accessOrder: true } : numbers;
  try {
    if (needs.length === 0 && Object.keys(settings).length > 0) new Class(settings);
  } catch (error) {
    throw frames.error("the snapshot has options that its class refuses", error);
  }
  const { loadFactor } = numbers;
  return loadFactor! < MIN_LOAD_FACTOR ? { ...settings, loadFactor: MIN_LOAD_FACTOR } : settings;
}

function isGiven([, value]: [string, unknown]): boolean {
  return value !== undefined;
}

/** Checks that the snapshot is of this class, and gives its columns with a codec only where one was applied. */
function matchColumns(frames: FrameReader, header: Header, className: string, wanted: readonly Column[]): Column[] {
  if (header.class !== className) {
    throw frames.error(`the snapshot holds ${describe(header.class)}, and cannot be loaded as ${className}`);
  }
  if (header.columns.length !== wanted.length) throw frames.error("the header of the snapshot is not valid");
  return wanted.map((column, index) => {
    const stored = header.columns[index]!;
    const { layout } = columnHeader(column);
    if (stored.layout !== layout) {
      throw frames.error(`${column.type.name} was ${describe(stored.layout)} when stored, and is now "${layout}"`);
    }
    if (stored.codec && column.codec === undefined) {
      throw new TypeError(`The ${column.role}s of this ${className} were stored through a codec; pass it again`);
    }
    return stored.codec ? column : { ...column, codec: undefined };
  });
}

function rebuild(
  Class: Constructor,
  settings: object,
  frames: FrameReader,
  header: Header,
  columns: Column[],
): Subject {
  const hasObjects = columns.some(({ type }) => encodingOf(type) === "object");
  const objects = hasObjects ? new ObjectReader(frames) : undefined;

  /** Reads a block as the array that bulk methods take. */
  function readBlock(column: Column, count: number): ArrayLike<unknown> {
    const { type } = column;
    const encoding = encodingOf(type);
    if (encoding === "flat") return type.unpack(readFlat(frames, type as FlatType, count), count) as unknown[];
    if (encoding === "arrays") return readArrays(frames, type, count);
    return encoding === "text" ? readStrings(frames, count) : objects!.read(column, count);
  }
  function* blocks(): Generator<ArrayLike<unknown>[]> {
    for (let left = header.size; left > 0; left -= BLOCK_ENTRIES) {
      yield columns.map((column) => readBlock(column, Math.min(left, BLOCK_ENTRIES)));
    }
  }
  function* elements(): Generator<unknown> {
    for (const [block] of blocks()) yield* elementsOf(columns[0]!.type, block!);
  }

  const last = columns.at(-1)!;
  const options = header.hasDefault
    ? { defaultReturnValue: [...elementsOf(last.type, readBlock(last, 1))][0], ...settings }
    : settings;
  if (isImmutable(Class.prototype)) return new Class(elements(), options);
  const { refArray, ...others } = options as LoadObjectOptions;
  const collection = "refArray" in Class.prototype ? new Class(refArray, others) : new Class(options);
  // The size is believed only as far as the source has bytes for it.
  const leastBytes = columns.reduce((sum, column) => sum + leastBytesOf(column), 0);
  if (leastBytes > 0 && header.size * leastBytes <= frames.expected()) collection.ensureCapacity(header.size);
  for (const block of blocks()) addBlock(collection, columns, block);
  return collection;
}

/** The fewest bytes that a value takes among the blocks. */
function leastBytesOf({ type }: Column): number {
  return { flat: type.bytes, text: 4, arrays: 4, object: 0 }[encodingOf(type)];
}

/** Whether a list has only the `insert` of the base class that tells its kind, which refuses. */
function isImmutable(prototype: object): boolean {
  if (kindOf(prototype) !== "list") return false;
  let owner = prototype;
  while (!Object.hasOwn(owner, "insert")) owner = Object.getPrototypeOf(owner);
  return Object.hasOwn(owner, KIND);
}

function addBlock(collection: Subject, columns: readonly Column[], block: readonly ArrayLike<unknown>[]): void {
  if (collection.setMany !== undefined) collection.setMany(block[0], block[1]);
  else if (kindOf(collection) === "multimap") collection.addMany!(block[0], block[1]);
  else if (collection.enqueue === undefined) collection.addAll!(block[0]);
  else {
    const [first, second] = columns.map((column, index) => [...elementsOf(column.type, block[index]!)]);
    for (const [i, value] of first!.entries()) collection.enqueue(value, second?.[i]);
  }
}
