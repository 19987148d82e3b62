import type { Dynamic, ElementType } from "../element-type.js";
import { findClasses, type Selection } from "../subjects.js";
import { TYPES, ValueKey } from "../types.js";

export type QueueKind = "fifo" | "heap" | "payload" | "semi-indirect" | "indirect";

/** One queue class under test. */
export interface QueueSubject {
  readonly name: string;
  readonly title: string;
  readonly Class: Dynamic;
  readonly kind: QueueKind;
  /** The type of the elements or priorities. In a heap it has a `compare`. */
  readonly key: ElementType;
  /** The type of what `dequeue` gives. */
  readonly value: ElementType;
}

const KINDS: Readonly<Record<string, QueueKind>> = {
  ArrayFIFO: "fifo",
  HeapPriority: "heap",
  HeapSemiIndirectPriority: "semi-indirect",
  HeapIndirectPriority: "indirect",
};

/** Objects that a comparator can order, in place of samples that nothing could. */
function orderable(type: ElementType): ElementType {
  if (type.compare) return type;
  if (type.name === "Money") return { ...type, compare: (a, b) => a.cents - b.cents };
  const nth = (index: number): ValueKey => new ValueKey(index);
  return { ...type, nth, samples: [0, 0, -1].map(nth), compare: (a, b) => a.value - b.value };
}

/** The selected queue classes. Throws if one is of a family that the suite does not know. */
export async function loadQueueSubjects(selection?: Selection): Promise<QueueSubject[]> {
  const types = Object.keys(TYPES).join("|");
  return (await findClasses(/^[A-Z]\w*Queue$/, selection)).map(({ name, title, Class }) => {
    const [, keyName, valueName, family] = new RegExp(`^(${types})(?:2(${types}))?(\\w+)Queue$`).exec(name) ?? [];
    const kind = valueName === undefined ? KINDS[family!] : "payload";
    if (kind === undefined) throw new RangeError(`${title} is of no known family of queues`);
    const key = kind === "fifo" ? TYPES[keyName!]! : orderable(TYPES[keyName!]!);
    const value = kind.endsWith("indirect") ? TYPES["Int"]! : valueName === undefined ? key : TYPES[valueName]!;
    return { name, title, Class, kind, key, value };
  });
}
