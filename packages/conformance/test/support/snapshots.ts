import { BinIO, FastByteArrayOutputStream } from "@fastutil-ts/ints/io";

/** A collection, stored as a snapshot and loaded again. `options` are for the constructor. */
export function reloaded(collection, options = {}, codec = undefined) {
  const out = new FastByteArrayOutputStream();
  BinIO.storeObject(collection, out, { codec });
  return BinIO.loadObject(out.view(), collection.constructor, { ...options, codec });
}

/** Stores each object as a ticket, so that the very object comes back. */
export function cloakroom() {
  const objects: unknown[] = [];
  return { encode: (object) => objects.push(object) - 1, decode: (ticket) => objects[ticket] };
}

/** Bun has no V8 serializer, which snapshots of objects need. */
export const CAN_STORE_OBJECTS = process.versions.bun === undefined;
