// The header of a .npy file: a signature, a version, a length, and a Python dictionary of that length.

import { describe } from "../../core/errors.js";
import { FormatError } from "../format-error.js";
import { fileKindOf, NPY_SIGNATURE, startsWith } from "../signatures.js";
import type { ByteSource } from "../source.js";

/** What the header of a `.npy` file says. */
export interface NpyInfo {
  /** The type of the elements as NumPy writes it: `"<i4"`, or for a structured one the text of its list of fields. */
  readonly dtype: string;
  /** The length of each dimension; empty for a single value. */
  readonly shape: number[];
  /** Whether the first index changes fastest in the file, rather than the last. */
  readonly fortranOrder: boolean;
}

/** A header, with its dtype also as data: a string, or an array for each field. */
export interface Header extends NpyInfo {
  readonly descr: unknown;
}

/** NumPy itself reads no more than 10,000 unless it is told to. */
const MAX_HEADER_BYTES = 2 ** 20;
/** The signature and the two bytes of the version. */
const PREFIX_BYTES = 8;
/** The elements start at a multiple of this. */
const ALIGNMENT = 64;
/** Strings, numbers with Python 2's mark of a long, the two truth values, brackets, and a comma that ends a list. */
const PYTHON_TOKEN = /u?'((?:[^'\\]|\\.)*)'|"(?:[^"\\]|\\.)*"|(?<=\d)L|True|False|[()]|,(?=\s*[)\]}])|['"][\s\S]*/g;
const AS_JSON: Readonly<Record<string, string>> = { L: "", True: "true", False: "false", "(": "[", ")": "]", ",": "" };

/** How many elements a shape has. */
export function countOf(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((product, length) => product * length, 1);
}

/** A shape as Python writes it. */
export function showShape(shape: readonly number[]): string {
  return `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
}

/** NumPy has no arrays with more dimensions. */
export const MAX_DIMENSIONS = 64;

/** Whether `shape` is one that an array can have. */
export function isShape(shape: unknown): shape is number[] {
  const isLength = (length: unknown) => Number.isSafeInteger(length) && (length as number) >= 0;
  return (
    Array.isArray(shape) && shape.length <= MAX_DIMENSIONS && [...shape].every(isLength) && isLength(countOf(shape))
  );
}

/** Reads a Python literal by way of JSON, so that nothing in it is run. Gives `undefined` if it is none. */
function parsePython(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(
      text.replace(PYTHON_TOKEN, (token, string) =>
        string === undefined ? (AS_JSON[token] ?? token) : JSON.stringify(string),
      ),
    );
  } catch {
    return undefined;
  }
}

/** Reads a header from a source that may have only part of it so far. */
export class HeaderReader {
  readonly #source: ByteSource;
  readonly #start: number;
  #bytes = Buffer.alloc(0);
  #filled = 0;

  constructor(source: ByteSource) {
    this.#source = source;
    this.#start = source.position;
  }

  /** The header, or `undefined` if the source has no more yet. */
  read(): Header | undefined {
    if (!this.#fill(PREFIX_BYTES)) return undefined;
    this.#checkSignature();
    const [major, minor] = this.#bytes.subarray(NPY_SIGNATURE.length);
    if (major! < 1 || major! > 3 || minor !== 0) {
      throw this.error(`the .npy file has format version ${major}.${minor}; versions 1.0 to 3.0 can be read`);
    }
    const textStart = PREFIX_BYTES + (major === 1 ? 2 : 4);
    if (!this.#fill(textStart)) return undefined;
    const length = this.#bytes.readUIntLE(PREFIX_BYTES, textStart - PREFIX_BYTES);
    if (length > MAX_HEADER_BYTES)
      throw this.error(`the .npy header claims ${length} bytes; the limit is ${MAX_HEADER_BYTES}`);
    if (!this.#fill(textStart + length)) return undefined;
    const text = this.#bytes.toString(major === 3 ? "utf8" : "latin1", textStart).trim();
    const { descr, shape, fortran_order: fortranOrder } = parsePython(text) ?? {};
    if ((typeof descr !== "string" && !Array.isArray(descr)) || typeof fortranOrder !== "boolean") {
      throw this.error(`the .npy header is not valid: ${describe(text)}`);
    }
    if (!isShape(shape)) throw this.error("the .npy header has no shape that an array can have");
    const dtype = typeof descr === "string" ? descr : text.slice(text.indexOf("["), text.lastIndexOf("]") + 1);
    return { descr, dtype, shape, fortranOrder };
  }

  /** An error about the header. */
  error(problem: string): FormatError {
    return new FormatError(problem, { file: this.#source.name, offset: this.#start });
  }

  #checkSignature(): void {
    const head = this.#bytes.subarray(0, this.#filled);
    if (startsWith(head, NPY_SIGNATURE.slice(0, head.length))) return;
    throw this.error(`this is not a .npy file: ${fileKindOf(head) ?? "it does not start as those of numpy.save do"}`);
  }

  /** Reads until there are `length` bytes, and tells whether there are. */
  #fill(length: number): boolean {
    if (this.#bytes.length < length) this.#bytes = Buffer.concat([this.#bytes], length);
    while (this.#filled < length) {
      const count = this.#source.read(this.#bytes.subarray(this.#filled));
      if (count === 0) return false;
      if (count < 0) {
        this.#checkSignature();
        throw this.error(
          this.#filled === 0 ? "expected a .npy file, but there is nothing to read" : "the .npy header is cut short",
        );
      }
      this.#filled += count;
    }
    return true;
  }
}

/** A header in the oldest version that can hold it, as NumPy chooses. `descr` is Python text. */
export function headerBytes(descr: string, shape: readonly number[], fortranOrder: boolean): Uint8Array {
  const text = `{'descr': ${descr}, 'fortran_order': ${fortranOrder ? "True" : "False"}, 'shape': ${showShape(shape)}, }`;
  const major = /[^\0-\xff]/.test(text) ? 3 : text.length + ALIGNMENT < 2 ** 16 ? 1 : 2;
  const dictionary = Buffer.from(text, major === 3 ? "utf8" : "latin1");
  const textStart = PREFIX_BYTES + (major === 1 ? 2 : 4);
  const bytes = Buffer.alloc(ALIGNMENT * Math.ceil((textStart + dictionary.length + 1) / ALIGNMENT), " ");
  bytes.set([...NPY_SIGNATURE, major, 0]);
  bytes.writeUIntLE(bytes.length - textStart, PREFIX_BYTES, textStart - PREFIX_BYTES);
  bytes.set(dictionary, textStart);
  bytes.write("\n", bytes.length - 1);
  return bytes;
}
