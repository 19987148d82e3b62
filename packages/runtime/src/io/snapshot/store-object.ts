import { unwrapView } from "../../api/readonly.js";
import { describe } from "../../core/errors.js";
import { isCollection, kindOf } from "../../core/kinds.js";
import { checkOptions } from "../../core/options.js";
import { elementBytes, type FlatType } from "../layout.js";
import { Selection } from "../selection.js";
import { changedWhileStored, StoredBlocks } from "../stored-blocks.js";
import { type Target, writeTo } from "../target.js";
import { type Column, encodingOf, ObjectWriter, writeArrays, writeFlat, writeStrings } from "./columns.js";
import { FrameWriter } from "./frames.js";
import { BLOCK_ENTRIES, columnHeader, type Header, KEPT_SETTINGS, NEEDED_SETTINGS } from "./header.js";
import { columnsOf, isGenerated, type SnapshotOptions, type Subject, settingOf } from "./subject.js";

/** Any collection of this library, or a read-only view of one. */
export interface Storable extends Iterable<unknown> {
  /** The number of entries. */
  readonly size: number;
  /** Whether there are none. */
  isEmpty(): boolean;
}

/**
 * Writes a snapshot of a collection, for `loadObject`. A path is replaced atomically.
 * A sub-list, a range view or a mapped list is stored as the class that its `clone` gives.
 */
export function storeObject(collection: Storable, target: Target, options: SnapshotOptions = {}): void {
  checkOptions(options, ["codec", "keyCodec", "valueCodec"]);
  const unwrapped = unwrapView(collection);
  if (!isCollection(unwrapped)) {
    throw new TypeError(`storeObject takes a fastutil collection and then a target, not ${describe(collection)}`);
  }
  const subject = unwrapped as Subject;
  const columns = columnsOf(subject, options);
  const header = headerOf(subject, columns);
  // Objects go first and whole, so that one which cannot be stored is refused before the target is touched.
  const objects = serializeObjects(subject, columns, header);
  writeTo(target, (sink) => {
    const frames = new FrameWriter(sink);
    frames.writeSized(Buffer.from(JSON.stringify(header)));
    if (objects !== undefined) frames.writeSized(objects);
    writeBlocks(frames, subject, columns, header);
    frames.finish();
  });
}

/** The collection whose class and settings stand for the subject's: itself, unless no constructor could remake it. */
function modelOf(subject: Subject): Subject {
  if (isGenerated(Object.getPrototypeOf(subject)) && !subject[Symbol.toStringTag].endsWith("MappedBigList"))
    return subject;
  const copy = subject.emptyCopy?.() ?? subject.clone();
  if (isGenerated(Object.getPrototypeOf(copy))) return copy;
  throw new TypeError(
    `Cannot store ${subject[Symbol.toStringTag]}, which nothing could load; copy it into a collection`,
  );
}

function headerOf(subject: Subject, columns: readonly Column[]): Header {
  const model = modelOf(subject);
  const kept = KEPT_SETTINGS.filter(
    (name) => settingOf(model, name) === true || Number.isFinite(settingOf(model, name)),
  );
  return {
    class: model[Symbol.toStringTag],
    size: subject.size,
    columns: columns.map(columnHeader),
    settings: Object.fromEntries(kept.map((name) => [name, Number(settingOf(model, name))])),
    needs: NEEDED_SETTINGS.filter((name) => settingOf(model, name) != null),
    hasDefault: subject.defaultReturnValue !== undefined,
  };
}

/** The blocks in the order of the format: the default value, then for each run of entries one block a column. */
function* blocksOf(subject: Subject, columns: readonly Column[], header: Header): Generator<[Column, unknown[]]> {
  if (header.hasDefault) yield [columns.at(-1)!, [subject.defaultReturnValue]];
  const loops = loopsOf(subject, columns);
  for (let left = header.size; left > 0; left -= BLOCK_ENTRIES) {
    for (const [index, column] of columns.entries()) yield [column, take(loops[index]!, Math.min(left, BLOCK_ENTRIES))];
  }
  if (subject.size !== header.size) throw changedWhileStored();
}

/** A loop over each column. */
function loopsOf(subject: Subject, columns: readonly Column[]): Iterator<unknown>[] {
  if (columns.length === 1) return [subject[Symbol.iterator]()];
  if (kindOf(subject) === "map") return [subject.keys!(), subject.values!()];
  return columns.map(function* (_column, index) {
    for (const pair of subject) yield (pair as unknown[])[index];
  });
}

function take(loop: Iterator<unknown>, count: number): unknown[] {
  const values: unknown[] = [];
  while (values.length < count) {
    const { done, value } = loop.next();
    if (done) throw changedWhileStored();
    values.push(value);
  }
  return values;
}

function serializeObjects(subject: Subject, columns: readonly Column[], header: Header): Uint8Array | undefined {
  if (!columns.some(({ type }) => encodingOf(type) === "object")) return undefined;
  const writer = new ObjectWriter();
  for (const [column, values] of blocksOf(subject, columns, header)) {
    if (encodingOf(column.type) === "object") writer.add(column, values);
  }
  return writer.finish();
}

function writeBlocks(frames: FrameWriter, subject: Subject, columns: readonly Column[], header: Header): void {
  const encodings = columns.map(({ type }) => encodingOf(type));
  if (encodings.every((encoding) => encoding === "object")) return;
  if (encodings[0] === "flat" && kindOf(subject) === "list") {
    // The same blocks, copied from the list's storage without making a value of each element.
    const type = columns[0]!.type as FlatType;
    for (const block of new StoredBlocks(type, new Selection({})).of(subject)) writeFlat(frames, type, block);
    return;
  }
  for (const [{ type }, values] of blocksOf(subject, columns, header)) {
    const encoding = encodingOf(type);
    if (encoding === "text") writeStrings(frames, values as string[]);
    if (encoding === "arrays") writeArrays(frames, values as Int32Array[]);
    if (encoding !== "flat") continue;
    const flat = type as FlatType;
    writeFlat(frames, flat, elementBytes(flat, flat.pack(values), 0, values.length));
  }
}
