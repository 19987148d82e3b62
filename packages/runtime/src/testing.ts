// Equality by contents, for the matchers of Jest and Vitest.
import { unwrapView } from "./api/readonly.js";
import { isArray } from "./core/checks.js";
import { isCollection, isInstance, type Kind, kindOf } from "./core/kinds.js";

type Entries = Iterable<unknown> & Partial<Record<"elementType" | "keyType" | "valueType", { name: string }>>;
type Equals = (a: unknown, b: unknown) => boolean;

/** The pairs that are being compared, so that collections which hold themselves end. */
const comparing: (readonly [unknown, unknown])[] = [];

function kindOfAny(value: unknown): Kind | undefined {
  if (isCollection(value)) return kindOf(value);
  return isArray(value) ? "list" : isInstance(value, Map) ? "map" : isInstance(value, Set) ? "set" : undefined;
}

function typesOf({ elementType, keyType, valueType }: Entries): string {
  return [elementType?.name, keyType?.name, valueType?.name].join();
}

/** Whether each entry has a partner of its own. Those with the same key are tried first, so most take one comparison. */
function pairUp(ours: unknown[], theirs: unknown[], keyOf: (entry: unknown) => unknown, equals: Equals): boolean {
  const places = new Map(theirs.map((entry, place) => [keyOf(entry), place]));
  const free = new Set(theirs.keys());
  const take = (entry: unknown, place = -1): boolean =>
    free.has(place) && equals(entry, theirs[place]) && free.delete(place);
  return ours
    .filter((entry) => !take(entry, places.get(keyOf(entry))))
    .every((entry) => {
      for (const place of free) if (take(entry, place)) return true;
      return false;
    });
}

/** Those of a multimap are each key with all its values. */
function entriesOf(kind: Kind, collection: Entries): unknown[] {
  const multimap = collection as Map<unknown, Iterable<unknown>>;
  return kind === "multimap" ? Array.from(multimap.keys(), (key) => [key, [...multimap.get(key)!]]) : [...collection];
}

function haveEqualContents(kind: Kind, a: Entries, b: Entries, equals: Equals): boolean {
  const [ours, theirs] = [entriesOf(kind, a), entriesOf(kind, b)];
  if (ours.length !== theirs.length) return false;
  if (kind === "list" || kind === "queue") return ours.every((element, index) => equals(element, theirs[index]));
  const isPaired = kind === "map" || a.keyType !== undefined;
  return pairUp(ours, theirs, (entry) => (isPaired ? (entry as unknown[])[0] : entry), equals);
}

/**
 * Makes `toEqual` and its like compare collections by their contents, whatever their family or inner order, and with a
 * `Map`, `Set` or array of the same kind. Give it to `expect.addEqualityTesters` in Jest or Vitest.
 */
export function collectionTester(
  this: { equals(a: unknown, b: unknown, testers?: never[]): boolean },
  a: unknown,
  b: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  const [kind, otherKind] = [kindOfAny(a), kindOfAny(b)];
  const collections = [a, b].filter(isCollection);
  if (collections.length === 0 || kind === undefined || otherKind === undefined) return undefined;
  if (comparing.some((pair) => pair[0] === a && pair[1] === b)) return true;
  const [ours, theirs] = [unwrapView(a) as Entries, unwrapView(b) as Entries];
  if (kind !== otherKind || (collections.length === 2 && typesOf(ours) !== typesOf(theirs))) return false;
  comparing.push([a, b]);
  try {
    return haveEqualContents(kind, ours, theirs, (x, y) => this.equals(x, y, testers as never[]));
  } finally {
    comparing.pop();
  }
}
