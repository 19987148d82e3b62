import type { Draw } from "./draw.js";
import { type Dynamic, type ElementType, firstValues } from "./element-type.js";
import type { Subject } from "./family.js";
import { KeyedModel } from "./model.js";

/** A collection beside its model. */
export interface Pair {
  real: Dynamic;
  model: Dynamic;
}

/** The model of a collection constructed from `contents`. */
export function modelOf(subject: Subject, contents: readonly Dynamic[]): Dynamic {
  const { kind } = subject.family;
  if (kind === "list") return contents.map((element) => subject.key.stored(element));
  return new KeyedModel(subject, kind === "map" ? contents : contents.map((key) => [key, key]));
}

/** What a constructor takes to make a collection like `model`. */
export function contentsOf(subject: Subject, model: Dynamic): Dynamic[] {
  const { kind } = subject.family;
  return kind === "list" ? [...model] : kind === "map" ? model.entries() : model.keys();
}

/** The ordinary value that goes with the key `nth(index)`. */
export function valueAt({ value }: Subject, index: number): Dynamic {
  return value.nth((index + 1) % Math.min(value.cardinality, 100));
}

/** The most entries of the tiny variant's hash tables. */
export const TINY_LIMIT = 192;

/** `count`, or less if the class may not hold so many. */
export function within({ variant }: Subject, count: number): number {
  return variant === "tiny" ? Math.min(count, TINY_LIMIT) : count;
}

/** Ordinary contents: `count` entries or elements, or as many as a map or set of this type can have. */
export function ordinaryContents(subject: Subject, count: number): Dynamic[] {
  const { key, family } = subject;
  if (family.kind === "list") return Array.from({ length: count }, (_, index) => key.nth(index % key.cardinality));
  const keys = firstValues(key, count);
  return family.kind === "map" ? keys.map((each, index) => [each, valueAt(subject, index)]) : keys;
}

/** The samples of a type that JSON can carry: of objects, only plain data. */
export function jsonSamples(type: ElementType): readonly Dynamic[] {
  return ["Object", "Reference"].includes(type.name) ? ["a", "NaN", "1", "b"] : type.samples;
}

/** Contents with every such sample. */
export function jsonContents({ key, value, family }: Subject): Dynamic[] {
  const [keys, values] = [jsonSamples(key), jsonSamples(value)];
  if (family.kind !== "map") return [...keys];
  return Array.from({ length: Math.max(keys.length, values.length) }, (_, i) => [
    keys[i % keys.length],
    values[i % values.length],
  ]);
}

/** Random contents, with repeats. */
export function drawContents(subject: Subject, draw: Draw, present?: readonly Dynamic[]): Dynamic[] {
  const keys = draw.elements(subject.key, present);
  return subject.family.kind === "map" ? keys.map((key) => [key, draw.element(subject.value)]) : keys;
}

/** A collection and its model, both holding `contents`. */
export function pairOf(subject: Subject, contents: readonly Dynamic[], options?: object): Pair {
  return { real: subject.create(contents, options), model: modelOf(subject, contents) };
}

/** A collection and its model, both holding ordinary contents. */
export function filled(subject: Subject, count: number, options?: object): Pair {
  return pairOf(subject, ordinaryContents(subject, count), options);
}

/** Writes one key by `set`, `add` or `push`, whichever the kind has. */
export function write(subject: Subject, real: Dynamic, key: Dynamic, value: Dynamic = valueAt(subject, 0)): void {
  const { kind } = subject.family;
  if (kind === "map") real.set(key, value);
  else if (kind === "set") real.add(key);
  else real.push(key);
}

/** Writes one key to a collection and then, unless that threw, to its model. */
export function writeBoth(subject: Subject, pair: Pair, key: Dynamic, value: Dynamic = valueAt(subject, 0)): void {
  write(subject, pair.real, key, value);
  if (subject.family.kind === "list") pair.model.push(subject.key.stored(key));
  else pair.model.set(key, value);
}

/** An iterable that is no array, and that can be read only once. */
export function* once<T>(values: Iterable<T>): Generator<T> {
  yield* values;
}
