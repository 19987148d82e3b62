/**
 * The whole program of a worker thread. It is text so that no bundler can move, split or rewrite it, and it imports
 * nothing but a user's comparator. It answers each `{ task, ...input }` with `{ result }` or `{ error }`.
 *
 * The tasks `split`, `rotate` and `sortBuckets` (see in-place.ts) change the caller's array. Before a range stops being
 * a permutation of itself, `hold` copies it to shared memory, from where the caller restores it if this thread dies.
 * The tasks `sortSlice` and `merge` (see merging.ts) work on a copy.
 */
export const WORKER_SOURCE = `"use strict";
const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ?? globalThis;
const kernels = new Map();
let segments, control, held, hole;

function copy(index, count, other, offset, isWrite) {
  const segmentLength = segments[0].length;
  while (count > 0) {
    const start = index % segmentLength;
    const length = Math.min(count, segmentLength - start);
    const segment = segments[(index - start) / segmentLength];
    if (isWrite) segment.set(other.subarray(offset, offset + length), start);
    else other.set(segment.subarray(start, start + length), offset);
    index += length;
    offset += length;
    count -= length;
  }
}

function hold(index, count) {
  const offset = (segments[0].byteOffset / held.BYTES_PER_ELEMENT + index) % 2;
  copy(index, count, held, offset, false);
  hole[0] = index;
  hole[1] = offset;
  hole[2] = count;
}

function release() {
  hole[2] = 0;
}

function isStopped() {
  return Atomics.load(control, 0) !== 0;
}

function* claim(count) {
  for (let next; !isStopped() && (next = Atomics.add(control, 1, 1)) < count; ) yield next;
}

// Claims the middle of the longest run of pieces that a slower thread has ahead of it, or gives -1 if that is short.
function steal(claims) {
  for (;;) {
    let longest = 0;
    let middle = -1;
    for (let piece = 0, run = 0; piece < claims.length; piece++) {
      run = Atomics.load(claims, piece) === 0 ? run + 1 : 0;
      if (run > longest) [longest, middle] = [run, piece - Math.floor((run - 1) / 2)];
    }
    if (longest < 2) return -1;
    if (Atomics.exchange(claims, middle, 1) === 0) return middle;
  }
}

function kernelFor({ code, module, encoding }) {
  const size = held.BYTES_PER_ELEMENT;
  if (!kernels.has(code)) {
    let view;
    const memory = () => {
      if (!view?.length || view.constructor !== held.constructor) view = new held.constructor(exports.memory.buffer);
      return view;
    };
    const { exports } = new WebAssembly.Instance(module, {
      host: {
        read: (address, index, count) => copy(index, count, memory(), address / size, false),
        write: (index, address, count) => copy(index, count, memory(), address / size, true),
      },
    });
    kernels.set(code, exports);
  }
  kernels.get(code).configure(encoding, segments[0].byteOffset % 8);
  return kernels.get(code);
}

function compareNumbers(x, y) {
  if (x < y) return -1;
  if (x > y) return 1;
  return x === y ? (x === 0 ? Object.is(y, -0) - Object.is(x, -0) : 0) : (x !== x) - (y !== y);
}

async function comparatorFor({ comparator, keys }) {
  const compare = comparator ? (await import(comparator.module))[comparator.name] : compareNumbers;
  if (keys.length === 0) return compare;
  const [a, b] = keys;
  return b ? (i, j) => compare(a[i], a[j]) || compare(b[i], b[j]) : (i, j) => compare(a[i], a[j]);
}

const tasks = {
  split(input) {
    const { plan, labels, claims, pieceLength, from, to } = input;
    const kernel = kernelFor(input);
    const bytes = new Uint8Array(kernel.memory.buffer);
    bytes.set(plan.bytes, kernel.planStart.value);
    const fills = new Uint32Array(bytes.buffer, kernel.fillsStart.value, 256);
    const leftovers = new Uint32Array(256);
    for (let piece = input.firstPiece; piece >= 0 && !isStopped(); piece = steal(claims)) {
      // The keys that fill no block end one step's range and start the next one's.
      let start = from + piece * pieceLength;
      do {
        const end = Math.min(to, from + ++piece * pieceLength);
        hold(start, end - start);
        const blocks = kernel.split(start, end);
        release();
        const first = kernel.labelsStart.value;
        labels.set(bytes.subarray(first, first + blocks), (start - from) / plan.blockLength);
        start += blocks * plan.blockLength;
      } while (piece < claims.length && !isStopped() && Atomics.exchange(claims, piece, 1) === 0);
      for (const [bucket, fill] of fills.entries()) leftovers[bucket] += fill / held.BYTES_PER_ELEMENT;
    }
    return leftovers;
  },

  rotate({ places, cycleStarts, origin, blockLength }) {
    const block = new held.constructor(blockLength + 1);
    for (const cycle of claim(cycleStarts.length - 1)) {
      let last = cycleStarts[cycle + 1] - 1;
      hold(origin + places[last] * blockLength, blockLength);
      while (last-- > cycleStarts[cycle]) {
        const source = origin + places[last] * blockLength;
        if (segments.length === 1) {
          segments[0].copyWithin(hole[0], source, source + blockLength);
        } else {
          copy(source, blockLength, block, hole[1], false);
          copy(hole[0], blockLength, block, hole[1], true);
        }
        hole[0] = source;
      }
      copy(hole[0], blockLength, held, hole[1], true);
      release();
    }
  },

  sortBuckets(input) {
    const kernel = kernelFor(input);
    for (const bucket of claim(input.buckets.length)) {
      const [from, to] = input.buckets[bucket];
      // A thread is never stopped in the middle of one copy.
      if (to - from > kernel.capacity.value || segments.length > 1) hold(from, to - from);
      if (!kernel.sort(from, to, 0)) throw new RangeError("Out of memory for sorting");
      release();
    }
  },

  async sortSlice(input) {
    const compare = await comparatorFor(input);
    const slice = input.items.subarray(input.from, input.to);
    slice.sort(compare === compareNumbers ? undefined : compare);
  },

  async merge(input) {
    const compare = await comparatorFor(input);
    const { items, from, middle, to } = input;
    const left = items.slice(from, middle);
    let i = 0;
    let j = middle;
    let k = from;
    while (i < left.length && j < to) items[k++] = compare(left[i], items[j]) > 0 ? items[j++] : left[i++];
    items.set(left.subarray(i), k);
  },
};

async function answer(data) {
  ({ segments, control, held, hole } = data);
  try {
    port.postMessage({ result: await tasks[data.task](data) });
  } catch (error) {
    try {
      port.postMessage({ error });
    } catch {
      port.postMessage({ error: new Error(String(error)) });
    }
  } finally {
    segments = undefined;
  }
}

// To make an event, Node 22 loads its HTTP client, with a WebAssembly memory.
if (port.on) port.on("message", answer);
else port.addEventListener("message", ({ data }) => answer(data));
port.postMessage({});
`;
