import type { ElementType } from "../core/element-type.js";
import { elementsOf } from "./elements.js";

/** The most elements that one built-in `Set` or `Map` is given; the engine's cap is twice this. */
const SHARD_SIZE = 2 ** 23;

/** A test for being one of `values`, by a type's equality, that takes constant time. */
export function membership<T>(type: ElementType<T>, values: Iterable<T> | unknown): (value: T) => boolean {
  const keyOf = (value: T): unknown => (type.isOwnKey(value) ? value : type.hashCode(value));
  const shards: Map<unknown, T[]>[] = [];
  const has = (value: T): boolean => {
    const key = keyOf(value);
    return shards.some((shard) => shard.get(key)?.some((member) => type.equals(member, value)));
  };
  for (const given of elementsOf(type, values)) {
    if (!type.accepts(given)) continue;
    const value = type.admit(given);
    if (has(value)) continue;
    if ((shards[0]?.size ?? SHARD_SIZE) === SHARD_SIZE) shards.unshift(new Map());
    const key = keyOf(value);
    shards[0]!.set(key, [...(shards[0]!.get(key) ?? []), value]);
  }
  return has;
}
