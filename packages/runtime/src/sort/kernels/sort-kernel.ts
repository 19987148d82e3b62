// The host side of templates/sort/kernels. The kernel asks for pieces of an array as it needs them, so neither its
// memory nor ours grows with the array.

import {
  type AnyTypedArray,
  isShared,
  readSegments,
  type Segments,
  type TypedArrayClass,
  writeSegments,
} from "./segments.js";
import { compile, hasWebAssembly, instantiate } from "./compile.js";

/** A compiled sort kernel, and the kind of element to run it on. Narrower integers are widened as they are copied. */
export interface SortKernel {
  /** The WebAssembly module, in base64. */
  readonly code: string;
  /** A class of typed array whose elements are as wide as the module's keys. */
  readonly array: TypedArrayClass;
}

/** What a thread needs to group keys into the same buckets as every other. */
export interface BucketPlan {
  readonly bytes: Uint8Array;
  readonly blockLength: number;
}

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly planStart: { readonly value: number };
  readonly planEnd: { readonly value: number };
  readonly blockLength: { readonly value: number };
  readonly workStart: { readonly value: number };
  sortLoaded(count: number, encoding: number): number;
  configure(encoding: number, sharedOffset: number): void;
  sort(from: number, to: number, exact: number): number;
  plan(from: number, to: number, exact: number): number;
}

/** What an instance starts with. One that has grown is dropped after its sort, since memory cannot shrink. */
const MAX_RETAINED_BYTES = 8 << 20;
/** Up to this length, calls between JavaScript and WebAssembly cost as much as sorting, so the fewest are made. */
const SHORT_LENGTH = 512;
const NO_SEGMENTS: Segments = [];

/** How the kernel maps elements to ordered integers: 0 for signed, 1 for unsigned, 2 for floating point. */
export function encodingOf(array: TypedArrayClass): number {
  return array.name.startsWith("Float") ? 2 : array.name.includes("Uint") ? 1 : 0;
}

class Instance {
  readonly kernel: SortKernel;
  /** `undefined` if the engine refused the module, or had no room for its memory. */
  readonly exports: Exports | undefined;
  readonly #encoding: number;
  #segments = NO_SEGMENTS;
  #view: AnyTypedArray | undefined;
  /** By length, views of the start of the work area. */
  #windows: (AnyTypedArray | undefined)[] = new Array(SHORT_LENGTH + 1);

  constructor(kernel: SortKernel) {
    const shift = Math.log2(kernel.array.BYTES_PER_ELEMENT);
    this.exports = instantiate<Exports>(kernel.code, {
      host: {
        read: (address: number, index: number, count: number): void =>
          readSegments(this.#segments, index, count, this.#memory(), address >> shift),
        write: (index: number, address: number, count: number): void =>
          writeSegments(this.#segments, index, count, this.#memory(), address >> shift),
      },
    });
    this.kernel = kernel;
    this.#encoding = encodingOf(kernel.array);
  }

  /** Growing a memory detaches its views. */
  #memory(): AnyTypedArray {
    if (this.#view === undefined || this.#view.length === 0) {
      this.#view = new this.kernel.array(this.exports!.memory.buffer);
      this.#windows = new Array(SHORT_LENGTH + 1);
    }
    return this.#view;
  }

  sortShort(array: AnyTypedArray, from: number, to: number): void {
    const count = to - from;
    let window = this.#windows[count];
    if (window === undefined) {
      const { memory, workStart } = this.exports!;
      window = new this.kernel.array(memory.buffer, workStart.value, count);
      this.#windows[count] = window;
    }
    window.set(count === array.length ? array : array.subarray(from, to));
    if (this.exports!.sortLoaded(count, this.#encoding)) array.set(window, from);
  }

  /** Calls the kernel's exports on some segments. */
  run<T>(segments: Segments, work: (exports: Exports) => T): T {
    const first = segments[0]!;
    this.#segments = segments;
    try {
      this.exports!.configure(this.#encoding, isShared(first) ? first.byteOffset % 8 : -1);
      return work(this.exports!);
    } finally {
      this.#segments = NO_SEGMENTS;
      if (this.#memory().byteLength > MAX_RETAINED_BYTES) instances.splice(instances.indexOf(this), 1);
    }
  }
}

/**
 * One for each module and kind of array: code from two versions of the generator may share this runtime. One that
 * failed stays too, since each attempt to find room for a memory costs several garbage collections.
 */
const instances: Instance[] = [];

function instanceOf(kernel: SortKernel): Instance | undefined {
  if (!hasWebAssembly()) return undefined;
  let instance = instances.find(({ kernel: { array, code } }) => array === kernel.array && code === kernel.code);
  if (instance === undefined) {
    instance = new Instance(kernel);
    instances.push(instance);
  }
  return instance.exports && instance;
}

/** The kernel's compiled module, for another thread, or `undefined` if the kernel cannot run here. */
export function moduleOf(kernel: SortKernel): object | undefined {
  return instanceOf(kernel) && compile(kernel.code);
}

/**
 * Sorts a checked range as `TypedArray.sort` would. Returns false if WebAssembly is unavailable or out of memory: the
 * range is then a permutation of what it was, for the caller to sort in JavaScript.
 */
export function sortWithKernel(kernel: SortKernel, segments: Segments, from: number, to: number): boolean {
  return to - from < 2 || instanceOf(kernel)?.run(segments, (exports) => exports.sort(from, to, 0)) === 1;
}

/** As `sortWithKernel`, for one array. */
export function sortArrayWithKernel(kernel: SortKernel, array: AnyTypedArray, from: number, to: number): boolean {
  if (to - from > SHORT_LENGTH) return sortWithKernel(kernel, [array], from, to);
  const instance = instanceOf(kernel);
  instance?.sortShort(array, from, to);
  return instance !== undefined;
}

/**
 * Plans the buckets of a long range, or sorts it and returns `undefined` if it is sorted, reversed or nearly sorted.
 * `exact` reads every key instead of a sample, which guarantees that unequal keys do not all land in one bucket.
 */
export function planBuckets(
  kernel: SortKernel,
  segments: Segments,
  from: number,
  to: number,
  exact: boolean,
): BucketPlan | undefined {
  const instance = instanceOf(kernel);
  if (instance === undefined) throw new RangeError("Out of memory for sorting");
  return instance.run(segments, (exports) => {
    if (exports.plan(from, to, Number(exact))) return undefined;
    const bytes = new Uint8Array(exports.memory.buffer.slice(exports.planStart.value, exports.planEnd.value));
    return { bytes, blockLength: exports.blockLength.value };
  });
}
