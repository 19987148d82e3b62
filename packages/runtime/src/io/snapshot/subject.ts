// What snapshots need to know of a collection. A family takes part by extending one of the runtime's base classes.

import { type Storage, storageOf } from "../../api/storage.js";
import { isCollection } from "../../core/kinds.js";
import type { HashOptions } from "../../core/options.js";
import type { ElementType } from "../../core/element-type.js";
import { describe } from "../../core/errors.js";
import { type Column, encodingOf, type SnapshotCodec } from "./columns.js";

/** How the objects in a collection are turned into data. Without a codec they must be plain data already. */
export interface SnapshotOptions {
  /** For the elements of a list, set or queue, and for both the keys and the values of a map, where those are objects. */
  readonly codec?: SnapshotCodec;
  /** For the keys of a map, in place of `codec`. */
  readonly keyCodec?: SnapshotCodec;
  /** For the values of a map, in place of `codec`. */
  readonly valueCodec?: SnapshotCodec;
}

/** The members of a collection that snapshots use, protected ones included. Each family has only some. */
export interface Subject extends Iterable<unknown> {
  readonly [Symbol.toStringTag]: string;
  readonly [setting: string]: unknown;
  readonly size: number;
  readonly elementType?: ElementType<unknown>;
  readonly keyType?: ElementType<unknown>;
  readonly valueType?: ElementType<unknown>;
  defaultReturnValue?: unknown;
  keys?(): Iterator<unknown>;
  values?(): Iterator<unknown>;
  emptyCopy?(): Subject;
  clone(): Subject;
  ensureCapacity(capacity: number): void;
  setMany?(keys: unknown, values: unknown): unknown;
  addMany?(keys: unknown, values: unknown): unknown;
  addAll?(values: unknown): unknown;
  enqueue?(...entry: unknown[]): unknown;
}

/** Whether `prototype` is that of a generated class, which knows its name and its types without an instance. */
export function isGenerated(prototype: unknown): prototype is Subject {
  for (let level = prototype; isCollection(level); level = Object.getPrototypeOf(level)) {
    if (!Object.hasOwn(level as object, Symbol.toStringTag)) continue;
    try {
      const subject = prototype as Subject;
      return typeof subject[Symbol.toStringTag] === "string" && (subject.keyType ?? subject.elementType) !== undefined;
    } catch {
      // A view asks the collection behind it, and a prototype has none.
      return false;
    }
  }
  return false;
}

/** A constructor option of a generated class. A property of that name which only a user's subclass has is not one. */
export function settingOf(subject: Subject, name: string): unknown {
  let generated: object = subject;
  while (!Object.hasOwn(generated, Symbol.toStringTag)) generated = Object.getPrototypeOf(generated);
  // The load factor is the one option that has no getter.
  const storage = storageOf(subject) as Partial<Storage<HashOptions>> | undefined;
  if (name === "loadFactor") return storage?.options?.().loadFactor;
  return name in generated ? subject[name] : undefined;
}

/** The columns of a collection or of its prototype, each with the codec that applies to it. */
export function columnsOf(subject: Subject, options: SnapshotOptions): Column[] {
  const { keyType, valueType, elementType } = subject;
  const column = (role: Column["role"], type: ElementType<unknown>, own?: SnapshotCodec): Column => {
    const codec = encodingOf(type) === "object" ? (own ?? options.codec) : undefined;
    return { role, type, codec };
  };
  const columns =
    keyType === undefined
      ? [column("element", elementType!)]
      : [column("key", keyType, options.keyCodec), column("value", valueType!, options.valueCodec)];
  for (const name of ["codec", "keyCodec", "valueCodec"] as const) {
    const codec = options[name];
    if (codec === undefined) continue;
    if (typeof codec?.encode !== "function" || typeof codec.decode !== "function") {
      throw new TypeError(`${name} must have the methods encode and decode, not be ${describe(codec)}`);
    }
    if (name !== "codec" && !columns.some((each) => each.codec === codec)) {
      throw new TypeError(`${name} does not apply: ${subject[Symbol.toStringTag]} has no object ${name.slice(0, -5)}s`);
    }
  }
  return columns;
}
