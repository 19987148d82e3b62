import { isIterable } from "../core/checks.js";
import { readOnly } from "../core/errors.js";
import { isCollection } from "../core/kinds.js";
import { CONTENTS_PROPERTY, contentsOf } from "./contents.js";
import { READERS, VIEWS, VISITORS } from "./readers.js";
import { STORAGE } from "./storage.js";

type Reader = (typeof READERS)[number] | typeof Symbol.iterator | typeof Symbol.toStringTag;

type VisitorOf<C> = C extends { forEach(callback: infer F): void } ? F : undefined;

type Visitor<C, K, V> = (value: V, key: K, view: ReadonlyView<C>) => void;

/** The reading members of a collection. */
export type ReadonlyView<C> = Readonly<Pick<C, keyof C & Reader>> & {
  readonly [M in keyof C & (typeof VIEWS)[number]]: C[M] extends (...args: infer P) => infer R
    ? (...args: P) => ReadonlyView<R>
    : never;
} & (VisitorOf<C> extends (value: infer V, key: infer K, collection: never) => void
    ? { forEach(callback: Visitor<C, K, V>, thisArg?: unknown): void } & (C extends { forEachInRange: unknown }
        ? { forEachInRange(from: K, to: K, callback: Visitor<C, K, V>, thisArg?: unknown): void }
        : unknown)
    : unknown);

type Members = Record<PropertyKey, (...args: unknown[]) => unknown>;

const targets = /* @__PURE__ */ new WeakMap<object, Members>();
const viewPrototypes = /* @__PURE__ */ new WeakMap<object, object>();

function isListed(names: readonly string[], name: PropertyKey): boolean {
  return names.includes(name as string);
}

function viewMethod(name: string | symbol): (this: object, ...args: unknown[]) => unknown {
  if (isListed(VISITORS, name)) {
    return function (...args) {
      const target = targets.get(this)!;
      const at = name === "forEachInRange" ? 2 : name === "forEachOf" ? 1 : 0;
      const [callback, view] = [args[at], this];
      // The collection is a callback's last argument.
      function guarded(this: unknown, ...given: unknown[]): unknown {
        return (callback as Members[0]).call(this, ...given.slice(0, -1), view);
      }
      if (typeof callback === "function") args[at] = guarded;
      return target[name]!(...args);
    };
  }
  const isView = isListed(VIEWS, name);
  if (!isView && !isListed(READERS, name) && typeof name === "string") {
    return () => {
      throw readOnly(name);
    };
  }
  return function (...args) {
    const result = targets.get(this)![name]!(...args);
    return isView ? readonlyView(result as object) : result;
  };
}

function viewProperty(name: string | symbol): PropertyDescriptor {
  return {
    get(this: object): unknown {
      return typeof name === "symbol" || isListed(READERS, name) ? targets.get(this)![name] : undefined;
    },
    set(): never {
      throw readOnly(`set ${String(name)}`);
    },
  };
}

/** Mirrors a class's members. An iterator's helpers are inherited instead, and so run on the view. */
function viewPrototypeOf(prototype: object): object {
  const members: PropertyDescriptorMap = { size: viewProperty("size") };
  const iteratorRoot = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  let level = prototype;
  for (; level !== Object.prototype && level !== iteratorRoot; level = Object.getPrototypeOf(level)) {
    for (const name of Reflect.ownKeys(level)) {
      if (name === "constructor" || name === STORAGE || Object.hasOwn(members, name)) continue;
      const isMethod = typeof Object.getOwnPropertyDescriptor(level, name)!.value === "function";
      members[name] = isMethod ? { value: viewMethod(name) } : viewProperty(name);
    }
  }
  return Object.create(level, members);
}

/**
 * A live view of a collection or iterator, whose writing methods throw `TypeError`. The reading methods in `direct` are
 * bound to the target, which makes the view slower to create, and those as quick to call as the target's own.
 */
export function readonlyView<C extends object>(target: C, direct: readonly Reader[] = []): ReadonlyView<C> {
  if (targets.has(target)) return target as ReadonlyView<C>;
  const prototype = Object.getPrototypeOf(target);
  if (!viewPrototypes.has(prototype)) viewPrototypes.set(prototype, viewPrototypeOf(prototype));
  const view = Object.create(viewPrototypes.get(prototype)!);
  for (const name of direct) {
    if (name in target) Object.defineProperty(view, name, { value: (target as Members)[name]!.bind(target) });
  }
  if ("size" in target && isIterable(target)) view[CONTENTS_PROPERTY] = contentsOf(target);
  Object.freeze(view);
  targets.set(view, target as Members);
  return view;
}

/** The collection behind a read-only view, or its clone if another copy of the library made it; any other value as it is. */
export function unwrapView(value: unknown): unknown {
  // No view shows its types.
  const view = value as Members;
  return (
    targets.get(view) ?? (isCollection(view) && !(view["elementType"] ?? view["keyType"]) ? view["clone"]!() : value)
  );
}

/** The view of a collection in shared memory, which is all that its readers have, and so is made quick to look up in. */
export function sharedView<C extends object>(collection: C): ReadonlyView<C> {
  return readonlyView(collection, [
    "get",
    "has",
    "getOrDefault",
    "getAt",
    "hasAt",
    "getUtf8",
    "hasUtf8",
    "getBytes",
    "hasBytes",
  ]);
}
