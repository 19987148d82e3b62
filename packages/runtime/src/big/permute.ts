import { checkSameLength } from "../core/checks.js";
import { describe } from "../core/errors.js";
import { isInstance, tagOf } from "../core/kinds.js";
import { copyObjects, newObjectArray } from "../core/storage.js";
import { checkDisjoint, checkMovable, type Payload } from "../sort/arguments.js";
import { checkSegmentLengths, segmentsOf } from "./layout.js";

/** A big array that moves along with its keys: segments of any one kind. */
export type BigPayload = readonly Payload[];

type Cells = Int32Array | Uint8Array | unknown[];

/** A big array of any kind, as `width` cells for each element. Bits move as words, whatever they mean. */
export interface BigMovable {
  readonly segments: readonly Cells[];
  readonly segmentSize: number;
  readonly width: number;
}

/** Demands big arrays of which no two segments share memory. */
export function checkBigDisjoint(bigs: readonly BigPayload[]): void {
  const offsetOf = (segment: Payload): number => (Array.isArray(segment) ? 0 : segment.byteOffset);
  const previous = new Map<unknown, Payload>();
  for (const segment of bigs.flat().sort((a, b) => offsetOf(a) - offsetOf(b))) {
    const memory = Array.isArray(segment) ? segment : segment.buffer;
    if (previous.has(memory)) checkDisjoint([previous.get(memory)!, segment]);
    previous.set(memory, segment);
  }
}

/** Demands big arrays that can all be rearranged, so that none is left out of step with the others. */
export function checkBigMovable(bigs: readonly BigPayload[]): void {
  for (const segment of bigs.flat()) checkMovable([segment]);
  checkBigDisjoint(bigs);
}

function movableOf(big: BigPayload, length: number): BigMovable {
  for (const segment of segmentsOf(big)) {
    if (!(Array.isArray(segment) || ArrayBuffer.isView(segment)) || tagOf(segment) !== tagOf(big[0])) {
      throw new TypeError(`Expected a big array with segments of one kind, not one with ${describe(segment)}`);
    }
  }
  const first = big[0] ?? [];
  const unitsOf = (segment: Payload): number => (Array.isArray(segment) ? segment.length : segment.byteLength);
  const units = big.reduce((sum, segment) => sum + unitsOf(segment), 0);
  const stride = isInstance(first, DataView)
    ? Math.max(1, Math.round(units / length))
    : ((first as Uint8Array).BYTES_PER_ELEMENT ?? 1);
  const segmentSize = Math.floor(unitsOf(first) / stride);
  checkSameLength(
    length,
    checkSegmentLengths(big, segmentSize, (segment) => unitsOf(segment) / stride),
  );
  if (Array.isArray(first)) return { segments: big as unknown[][], segmentSize, width: 1 };
  const views = big as readonly ArrayBufferView[];
  const size = views.every(({ byteOffset }) => (byteOffset | stride) % 4 === 0) ? 4 : 1;
  const Words = (size === 4 ? Int32Array : Uint8Array) as Int32ArrayConstructor;
  const segments = views.map((view) => new Words(view.buffer, view.byteOffset, view.byteLength / size));
  return { segments, segmentSize, width: stride / size };
}

/** Checks big arrays that are to move along with `length` keys. */
export function bigMovablesOf(bigs: readonly BigPayload[], length: number): BigMovable[] {
  const movables = bigs.map((big) => movableOf(big, length));
  checkBigMovable(bigs);
  return movables;
}

/** The elements that an order names, in pieces that each belong in one segment, given that the first goes to `from`. */
function gather({ segments, segmentSize, width }: BigMovable, order: readonly Float64Array[], from: number): Cells[] {
  const to = order.reduce((end, part) => end + part.length, from);
  const pieces: Cells[] = [];
  let piece: Cells = [];
  let filled = 0;
  let at = from;
  for (const part of order) {
    for (let i = 0; i < part.length; i++, at++) {
      const segment = Math.floor(part[i]! / segmentSize);
      const source = segments[segment]!;
      if (filled === piece.length) {
        const cells = Math.min(to - at, segmentSize - (at % segmentSize)) * width;
        piece = Array.isArray(source)
          ? newObjectArray(cells)
          : new (source.constructor as Int32ArrayConstructor)(cells);
        pieces.push(piece);
        filled = 0;
      }
      const start = (part[i]! - segment * segmentSize) * width;
      for (let cell = start; cell < start + width; cell++) piece[filled++] = source[cell];
    }
  }
  return pieces;
}

/** Puts the element that place `i` of an order names at `from + i`. All room is found before the first is changed. */
export function permuteBig(movables: readonly BigMovable[], order: readonly Float64Array[], from: number): void {
  const gathered = movables.map((movable) => gather(movable, order, from));
  for (const [index, { segments, segmentSize, width }] of movables.entries()) {
    for (const [i, piece] of gathered[index]!.entries()) {
      const target = segments[Math.floor(from / segmentSize) + i]!;
      const at = i === 0 ? (from % segmentSize) * width : 0;
      if (Array.isArray(target)) copyObjects(piece as unknown[], 0, target, at, piece.length);
      else target.set(piece as Int32Array, at);
    }
  }
}
