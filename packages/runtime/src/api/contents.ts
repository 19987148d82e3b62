// An object with only private fields is deep-equal to every other of its class. So each collection has one enumerable
// property, a proxy that gives its contents when asked. `structuredClone` refuses a proxy, where it would give `{}`.
import { tagOf } from "../core/kinds.js";

/** The protected method that gives a collection's contents for comparing, if the order of its loop is not part of them. */
export const CONTENTS: unique symbol = /* @__PURE__ */ Symbol("contents");

/** The name of the enumerable property, which no field of a subclass is likely to have. */
export const CONTENTS_PROPERTY = "[[Contents]]";

type Owner = Iterable<unknown> & { [CONTENTS]?(): unknown };

/** What a proxy stands for. It is not the collection, since freezing that would fix what the proxy may answer. */
class Contents {
  declare owner?: Owner;

  // V8 may decide to make a literal's objects in its old space, from where they would keep dead collections alive.
  constructor(owner: Owner) {
    this.owner = owner;
  }
}

/** Gives a target its accessor on first use, which would cost more than a whole small collection to do at once. */
function revealed(target: Contents): Contents {
  const { owner } = target;
  if (owner === undefined) return target;
  delete target.owner;
  const get = (): unknown => owner[CONTENTS]?.() ?? [...owner];
  return Object.defineProperty(target, "entries", { enumerable: true, get });
}

const HANDLER: ProxyHandler<Contents> = {
  get: (target, name) => Reflect.get(revealed(target), name),
  has: (target, name) => name in revealed(target),
  ownKeys: (target) => Reflect.ownKeys(revealed(target)),
  getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(revealed(target), name),
  preventExtensions: (target) => Reflect.preventExtensions(revealed(target)),
};

/** The value of a collection's enumerable property. */
export function contentsOf(owner: Iterable<unknown>): object {
  return new Proxy(new Contents(owner), HANDLER);
}

/** How many values of one entry its looks are taken from. Objects may lead to any number, themselves included. */
const MAX_LOOKED_AT = 256;

/** A text that deep-equal values share, and few others. */
function looksOf(entry: unknown): string {
  let left = MAX_LOOKED_AT;
  const look = (value: unknown): string => {
    if (--left < 0) return "";
    if (Object(value) !== value) return typeof value + String(value);
    const fields = value as Record<string, unknown>;
    const names = Object.keys(fields).sort().slice(0, left);
    return `${tagOf(value) === "Date" ? Number(value) : fields["size"]}{${names.map((name) => name + look(fields[name]))}}`;
  };
  return look(entry);
}

/**
 * Entries in an order that depends only on what they are. A `Set` would not serve: some matchers take any two for equal.
 * Only entries that look alike go into one.
 */
export function inCanonicalOrder(entries: Iterable<unknown>): unknown[] {
  const groups = new Map<string, unknown[]>();
  for (const entry of entries) {
    const looks = looksOf(entry);
    if (!groups.get(looks)?.push(entry)) groups.set(looks, [entry]);
  }
  return [...groups.keys()].sort().map((looks) => {
    const alike = groups.get(looks)!;
    return alike.length === 1
      ? alike[0]
      : { looks, count: alike.length, alike: new Set(alike.map((entry) => [entry])) };
  });
}
