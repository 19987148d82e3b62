// What each kind of collection does with a block of keys. A key is its own value, so all that is found adds up to the block's sum.
import { seededRandom } from "../data/random.js";
import { type Work, work } from "./curve.js";

/** What `Map`, our maps and sorted-btree have in common. */
interface Table<K, V> {
  set(key: K, value: V): unknown;
  get(key: K): V | undefined;
}

export function mapWork(create: () => Table<number, number>): Work<unknown> {
  return work({
    create,
    use(map, { size, keys, probes }, from, absent) {
      for (let i = from; i < from + size; i++) map.set(keys[i]!, keys[i]!);
      let sum = 0;
      for (let i = 0; i < size; i++) {
        sum = (sum + (map.get(probes[from + i]!) ?? 0) + (map.get(probes[absent + i]!) ?? 0)) | 0;
      }
      return sum;
    },
  });
}

export function setWork(create: () => Set<number>): Work<unknown> {
  return work({
    create,
    use(set, { size, keys, probes }, from, absent) {
      for (let i = from; i < from + size; i++) set.add(keys[i]!);
      let sum = 0;
      for (let i = 0; i < size; i++) {
        if (set.has(probes[from + i]!) && !set.has(probes[absent + i]!)) sum = (sum + probes[from + i]!) | 0;
      }
      return sum;
    },
  });
}

/** The values are a few objects that exist already, so that only the map allocates. */
export function objectValueWork(create: () => Table<number, object>): Work<unknown> {
  const values = Array.from({ length: 128 }, (_, id) => ({ id }));
  return work({
    create,
    use(map, { size, keys, probes }, from, absent) {
      for (let i = from; i < from + size; i++) map.set(keys[i]!, values[keys[i]! & 127]!);
      let sum = 0;
      for (let i = 0; i < size; i++) {
        const key = probes[from + i]!;
        if (map.get(key) === values[key & 127] && map.get(probes[absent + i]!) === undefined) sum = (sum + key) | 0;
      }
      return sum;
    },
  });
}

/** At least `length` random characters out of 64. A longer text starts with the shorter ones. */
function randomText(length: number): string {
  const random = seededRandom(1);
  const words = new Uint32Array(Math.ceil(length / 3));
  for (let i = 0; i < words.length; i++) words[i] = random() * 2 ** 32;
  return Buffer.from(words.buffer).toString("base64url");
}

/**
 * A block's keys are places in a text, and stand for the `length` characters from there on. A string is cut out for
 * each call, as by a parser, or else held by the program, so that the engine has its hash cached.
 */
export function stringWork(
  create: () => Table<string, number>,
  length: number,
  origin: "fresh" | "held",
): Work<unknown> {
  let text = "";
  let held: string[] = [];
  const cut = (at: number): string => text.slice(at, at + length);
  const keyAt = origin === "fresh" ? cut : (at: number): string => held[at]!;
  return work({
    create,
    prepare(count) {
      if (text.length < count + length) text = randomText(count + length);
      if (origin === "held" && held.length < count) held = Array.from({ length: count }, (_, at) => cut(at));
    },
    use(map, { size, keys, probes }, from, absent) {
      for (let i = from; i < from + size; i++) map.set(keyAt(keys[i]!), keys[i]!);
      let sum = 0;
      for (let i = 0; i < size; i++) {
        sum = (sum + (map.get(keyAt(probes[from + i]!)) ?? 0) + (map.get(keyAt(probes[absent + i]!)) ?? 0)) | 0;
      }
      return sum;
    },
  });
}

export function listWork<List extends { push(value: number): unknown }>(
  create: () => List,
  get: (list: List, index: number) => number,
): Work<unknown> {
  return work({
    create,
    use(list, { size, keys }, from) {
      for (let i = from; i < from + size; i++) list.push(keys[i]!);
      let sum = 0;
      for (let i = 0; i < size; i++) sum = (sum + get(list, i)) | 0;
      return sum;
    },
  });
}

/** One library's names for the calls of a queue. */
interface QueueCalls<Queue> {
  create(): Queue;
  push(queue: Queue, value: number): unknown;
  pop(queue: Queue): number | undefined;
}

/** Only what leaves in the order of its arrival counts. */
export function fifoWork<Queue>({ create, push, pop }: QueueCalls<Queue>): Work<unknown> {
  return work({
    create,
    use(queue, { size, keys }, from) {
      for (let i = from; i < from + size; i++) push(queue, keys[i]!);
      let sum = 0;
      for (let i = from; i < from + size; i++) if (pop(queue) === keys[i]) sum = (sum + keys[i]!) | 0;
      return sum;
    },
  });
}

/** A value is its own priority, and only what leaves in rising order counts. */
export function heapWork<Queue>({ create, push, pop }: QueueCalls<Queue>): Work<unknown> {
  return work({
    create,
    use(heap, { size, keys }, from) {
      for (let i = from; i < from + size; i++) push(heap, keys[i]!);
      let sum = 0;
      for (let i = 0, last = -(2 ** 31); i < size; i++) {
        const value = pop(heap)!;
        if (value >= last) sum = (sum + value) | 0;
        last = value;
      }
      return sum;
    },
  });
}
