import assert from "node:assert/strict";
import { types } from "node:util";
import { storageOf } from "@fastutil-ts/runtime/support";
import type { Dynamic } from "./element-type.js";

const STORAGE_CLASSES = [
  ...["Int8Array", "Uint8Array", "Int16Array", "Uint16Array", "Int32Array", "Uint32Array"],
  ...["BigInt64Array", "BigUint64Array", "Float32Array", "Float64Array", "ArrayBuffer", "DataView"],
];
const ALLOCATION_FAILURE = new RangeError("Array buffer allocation failed");

/** A shared message as another thread would get it. Bun's `structuredClone` copies shared memory; its workers do not. */
export const postShared = <T>(message: T): T => (process.versions["bun"] ? message : structuredClone(message));

/** The private table of a collection. */
export const tableOf = (real: object): Dynamic => storageOf(real);

/** The names of an object's methods, inherited ones included. */
export function methodsOf(object: object): string[] {
  const names = new Set<string>();
  for (let owner = object; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && name !== "constructor") names.add(name);
    }
  }
  return [...names];
}

/** All that `root` refers to through its storage, properties, arrays, `Map`s and `Set`s. */
function reachedFrom(root: object): Set<Dynamic> {
  const reached = new Set<Dynamic>([root]);
  for (const object of reached) {
    if (typeof object !== "object" || object === null || ArrayBuffer.isView(object)) continue;
    if (types.isProxy(object)) continue;
    reached.add(storageOf(object));
    const isBuiltIn = object instanceof Map || object instanceof Set;
    for (const child of isBuiltIn ? [...object.keys(), ...object.values()] : Object.values(object)) reached.add(child);
  }
  return reached;
}

/** Whether `root` refers to `target`, however indirectly. */
export function isReachable(target: unknown, root: object): boolean {
  return reachedFrom(root).has(target);
}

/** Asserts that `memoryUsage` gives the bytes of the typed arrays of a collection that is too long to share one. */
export function assertCountsBytes(real: Dynamic): void {
  const views = [...reachedFrom(real)].filter((each) => ArrayBuffer.isView(each) && each.byteLength > 0);
  const isFirst = ({ buffer, byteOffset }: ArrayBufferView, index: number): boolean =>
    views.findIndex((other) => other.buffer === buffer && other.byteOffset === byteOffset) === index;
  assert.equal(
    real.memoryUsage(),
    views.filter(isFirst).reduce((sum, { byteLength }) => sum + byteLength, 0),
  );
}

function isCutFromSlab(): boolean {
  return /at allocate/.test(new Error().stack!);
}

/** Runs `action` while each allocation of a typed array or buffer first calls `onAllocation`, which may throw. */
function watchingAllocations(onAllocation: () => void, action: () => void): void {
  const globals: Dynamic = globalThis;
  const originals = STORAGE_CLASSES.map((name) => [name, globals[name]]);
  const construct = (Class: Dynamic, args: unknown[]): object => {
    // A view with a length stands for the slab that it might have needed.
    if (((args[2] ?? args[0]) as number) > 0 && (typeof args[0] === "number" || isCutFromSlab())) onAllocation();
    return new Class(...args);
  };
  for (const [name, Class] of originals) globals[name] = new Proxy(Class, { construct });
  try {
    action();
  } finally {
    for (const [name, Class] of originals) globals[name] = Class;
  }
}

/** Runs `action` while every allocation of a typed array or buffer throws. */
export function withoutMemory(action: () => void): void {
  watchingAllocations(() => {
    throw ALLOCATION_FAILURE;
  }, action);
}

/**
 * Runs each action with its `failing`-th allocation of a typed array or buffer made to throw. If the action gets that
 * far, the error must surface; `afterFailure` is then called, and the action is run again with memory to spare.
 * Returns how many actions failed.
 */
export function whileAllocationFails(failing: number, actions: (() => void)[], afterFailure: () => void): number {
  let [countdown, failures] = [0, 0];
  const attempt = (action: () => void): void => {
    countdown = failing;
    try {
      action();
      assert.ok(countdown > 0, "a failed allocation was swallowed");
    } catch (error) {
      if (error !== ALLOCATION_FAILURE && (error as Error).cause !== ALLOCATION_FAILURE) throw error;
      failures++;
      afterFailure();
      action();
    }
  };
  const countDown = (): void => {
    if (--countdown === 0) throw ALLOCATION_FAILURE;
  };
  watchingAllocations(countDown, () => actions.forEach(attempt));
  return failures;
}
