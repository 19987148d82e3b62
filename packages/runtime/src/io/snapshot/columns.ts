// How the keys, values or elements of a snapshot are written, by the kind of their type.

import { DefaultDeserializer, DefaultSerializer } from "node:v8";
import type { ElementType } from "../../core/element-type.js";
import { bytesOf } from "../checks.js";
import { byteSwap, elementBytes, type FlatType, fromFile, LITTLE_ENDIAN, swapWords } from "../layout.js";
import { CloneCheck } from "./cloneable.js";
import type { FrameReader, FrameWriter } from "./frames.js";

/** The parameter of a callback in the options, whose type only the stored collection knows. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, every caller would have to annotate and cast
export type Untyped = any;

/** Turns objects into data that the structured-clone serializer keeps, and back. */
export interface SnapshotCodec<T = Untyped, Data = Untyped> {
  /** Gives plain data for a value. */
  encode(value: T): Data;
  /** Rebuilds the value. */
  decode(data: Data): T;
}

/** The keys, the values or the elements of a collection. */
export interface Column {
  readonly role: "key" | "value" | "element";
  readonly type: ElementType<unknown>;
  readonly codec: SnapshotCodec<unknown> | undefined;
}

/** How a type is written: as its bytes, as text, as the typed arrays of a front-coded list, or by the serializer. */
export function encodingOf(type: ElementType<unknown>): "flat" | "text" | "arrays" | "object" {
  if (type.layout.length > 0) return "flat";
  return type.name === "String" ? "text" : ArrayBuffer.isView(type.zero()) ? "arrays" : "object";
}

/** Writes a block of a flat type, little-endian. */
export function writeFlat(frames: FrameWriter, type: FlatType, stored: Uint8Array): void {
  const swap = byteSwap(type, true);
  const bytes = swap === undefined ? stored : stored.slice();
  swap?.(bytes);
  frames.write(bytes);
}

/** Reads a block of a flat type. */
export function readFlat(frames: FrameReader, type: FlatType, count: number): ArrayBufferView {
  const store = type.newStore(count);
  const bytes = elementBytes(type, store, 0, count);
  frames.readInto(bytes);
  fromFile(type, true)?.(bytes);
  return store;
}

/** Writes a block of strings: for each, twice its length plus 1 if it needs UTF-16; then their code units. */
export function writeStrings(frames: FrameWriter, strings: readonly string[]): void {
  const sizes = Buffer.alloc(4 * strings.length);
  const wide = strings.map((text) => /[\u0100-\uffff]/.test(text));
  for (const [i, text] of strings.entries()) sizes.writeUInt32LE(2 * text.length + Number(wide[i]), 4 * i);
  frames.write(sizes);
  for (const [i, text] of strings.entries()) frames.writeText(text, wide[i] ? "utf16le" : "latin1");
}

/** Reads a block of strings. */
export function readStrings(frames: FrameReader, count: number): string[] {
  const sizes = frames.read(4 * count);
  return Array.from({ length: count }, (_, i) => {
    const size = sizes.readUInt32LE(4 * i);
    return size & 1 ? frames.readText(size - 1, "utf16le") : frames.readText(size / 2, "latin1");
  });
}

/** Converts the bytes of a typed array between the machine's order and little-endian, in place. */
function reorder(bytes: Uint8Array, width: number): Uint8Array {
  return LITTLE_ENDIAN || width === 1 ? bytes : swapWords(bytes, width);
}

/** Writes a block of typed arrays: the length of each, then their elements. */
export function writeArrays(frames: FrameWriter, arrays: readonly Int32Array[]): void {
  const lengths = Buffer.alloc(4 * arrays.length);
  for (const [i, array] of arrays.entries()) lengths.writeUInt32LE(array.length, 4 * i);
  frames.write(lengths);
  for (const array of arrays)
    frames.write(reorder(bytesOf(array, 0, array.byteLength).slice(), array.BYTES_PER_ELEMENT));
}

/** Reads a block of typed arrays. */
export function readArrays(frames: FrameReader, type: ElementType<unknown>, count: number): Int32Array[] {
  const Scalars = (type.zero() as object).constructor as Int32ArrayConstructor;
  const width = Scalars.BYTES_PER_ELEMENT;
  const lengths = frames.read(4 * count);
  return Array.from({ length: count }, (_, i) => {
    const bytes = new Uint8Array(frames.read(width * lengths.readUInt32LE(4 * i)));
    return new Scalars(reorder(bytes, width).buffer);
  });
}

/** Node's deserializer gives typed arrays as views of its input. This one gives each a buffer of its own. */
class OwningDeserializer extends DefaultDeserializer {
  _readHostObject(): ArrayBufferView {
    // @ts-expect-error: Node documents the method for subclasses, but its declarations lack it
    const view: ArrayBufferView = super._readHostObject();
    const { buffer } = bytesOf(view, 0, view.byteLength).slice();
    return Buffer.isBuffer(view) ? Buffer.from(buffer) : Reflect.construct(view.constructor, [buffer]);
  }
}

/** A trial load is given this many arguments, which take 64 KiB of the stack: the real one may be called from deeper. */
const SPARE_STACK_SLOTS = 2 ** 13;
const TOO_DEEP = "the objects are nested too deeply for the stack";

function isStackOverflow(error: unknown): boolean {
  return /call stack/.test((error as Error | undefined)?.message ?? "");
}

/** Serializes all the objects of a snapshot together, so that an object which occurs twice comes back as one. */
export class ObjectWriter {
  private readonly serializer = new DefaultSerializer();
  private readonly check = new CloneCheck();
  private blocks = 0;

  constructor() {
    this.serializer.writeHeader();
  }

  add({ role, codec }: Column, values: readonly unknown[]): void {
    const block = codec === undefined ? values : values.map((value) => codec.encode(value));
    const advice =
      codec === undefined
        ? `pass { ${role === "element" ? "codec" : `${role}Codec`}: { encode, decode } } to storeObject and loadObject`
        : "make the codec's encode give plain data";
    for (const value of block) {
      const problem = this.check.findProblem(value);
      if (problem === undefined) continue;
      throw new TypeError(`Cannot store ${problem} among the ${role}s, as it would not come back the same; ${advice}`);
    }
    try {
      this.serializer.writeValue(block);
      this.blocks++;
    } catch (cause) {
      const reason = isStackOverflow(cause) ? TOO_DEEP : (cause as Error)?.message;
      throw new TypeError(`Cannot store one of the ${role}s (${reason}); ${advice}`, { cause });
    }
  }

  finish(): Uint8Array {
    const bytes = this.serializer.releaseBuffer();
    if (this.check.isDoubtful) this.checkLoadable(bytes);
    return bytes;
  }

  /** Only reading tells: it takes more stack than writing, and some versions of V8 fail at a cycle through an error. */
  private checkLoadable(bytes: Uint8Array): void {
    const deserializer = new DefaultDeserializer(bytes);
    const load = () => {
      deserializer.readHeader();
      for (let block = 0; block < this.blocks; block++) deserializer.readValue();
    };
    try {
      Reflect.apply(load, undefined, new Array(SPARE_STACK_SLOTS));
    } catch (cause) {
      const advice = "give storeObject and loadObject a codec that makes them flat";
      const reason = isStackOverflow(cause) ? TOO_DEEP : "the cause of an error leads back to it";
      throw new TypeError(`Cannot store what could not be loaded again: ${reason}; ${advice}`, { cause });
    }
  }
}

/** Reads the blocks of an {@link ObjectWriter}, in order. */
export class ObjectReader {
  private readonly frames: FrameReader;
  private readonly deserializer: DefaultDeserializer;

  constructor(frames: FrameReader) {
    this.frames = frames;
    this.deserializer = new OwningDeserializer(frames.readSized());
    this.guarded(() => this.deserializer.readHeader());
  }

  read({ codec }: Column, count: number): unknown[] {
    const block: unknown = this.guarded(() => this.deserializer.readValue());
    if (!Array.isArray(block) || block.length !== count) throw this.frames.error("the objects do not match the header");
    return codec === undefined ? block : block.map((data) => codec.decode(data));
  }

  private guarded<R>(action: () => R): R {
    try {
      return action();
    } catch (cause) {
      const problem = isStackOverflow(cause)
        ? `${TOO_DEEP}; give Node a larger --stack-size`
        : "the objects cannot be read; a newer version of Node may have written them";
      throw this.frames.error(problem, cause);
    }
  }
}
