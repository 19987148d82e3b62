/** The most elements of a list in flat storage: the longest typed array that every supported engine can index. */
export const MAX_FLAT_LENGTH = 2 ** 32 - 1;

/** The most elements of an array of objects. V8 ends the process a little above this, so it is refused first. */
export const MAX_OBJECT_LENGTH = 134_000_000;

/** V8 makes `new Array(n)` a slow dictionary above this length. */
const MAX_PREALLOCATED_LENGTH = 2 ** 25;

/** The capacity of a list's first allocation. */
const FIRST_CAPACITY = 10;

/** Refuses more than `max` elements. */
export function checkLimit(needed: number, max: number): void {
  if (needed > max) throw new RangeError(`Cannot hold ${needed} elements: the limit is ${max}`);
}

/** Refuses, before any work is done, a method whose result would take a longer array than `max`. */
export function checkFitsArray(method: string, size: number, max: number, advice = "loop over them instead"): void {
  if (size > max) throw new RangeError(`${method} cannot give ${size} elements: its limit is ${max}; ${advice}`);
}

/** The capacity that an array grows to: half as much again, at least `needed` and at most `max`. */
export function grownCapacity(capacity: number, needed: number, max: number): number {
  checkLimit(needed, max);
  return Math.min(max, Math.max(needed, FIRST_CAPACITY, capacity + Math.floor(capacity / 2)));
}

/** An array of `undefined` in the engine's fast form. */
export function newObjectArray<T>(length: number): T[] {
  checkLimit(length, MAX_OBJECT_LENGTH);
  if (length <= MAX_PREALLOCATED_LENGTH) return new Array(length).fill(undefined);
  const half = newObjectArray<T>(Math.floor(length / 2));
  return half.concat(half, newObjectArray<T>(length % 2));
}

/** Copies elements between arrays, or within one. */
export function copyObjects<T>(source: readonly T[], from: number, target: T[], at: number, count: number): void {
  if (source === target && at > from) for (let i = count - 1; i >= 0; i--) target[at + i] = source[from + i] as T;
  else for (let i = 0; i < count; i++) target[at + i] = source[from + i] as T;
}

/** Lets go of the objects in a range. */
export function clearObjects(store: unknown[], from: number, to: number): void {
  store.fill(undefined, from, to);
}

function recordBytes(store: DataView, from: number, count: number, stride: number): Uint8Array {
  return new Uint8Array(store.buffer, store.byteOffset + from * stride, count * stride);
}

/** Copies structs of `stride` bytes between stores, or within one. */
export function copyRecords(
  source: DataView,
  from: number,
  target: DataView,
  at: number,
  count: number,
  stride: number,
): void {
  recordBytes(target, at, count, stride).set(recordBytes(source, from, count, stride));
}

/** Zeroes a range of structs of `stride` bytes. */
export function clearRecords(store: DataView, from: number, to: number, stride: number): void {
  recordBytes(store, from, to - from, stride).fill(0);
}

/** Whether writing to one store could change the other. */
export function sharesMemory(a: unknown, b: unknown): boolean {
  return a === b || (ArrayBuffer.isView(a) && ArrayBuffer.isView(b) && a.buffer === b.buffer);
}
