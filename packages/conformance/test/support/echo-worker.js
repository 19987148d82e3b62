// Receives collections. Sends a transferred one back without the key 7, and reports on a shared one.
import { parentPort } from "node:worker_threads";
import * as ints from "@fastutil-ts/ints";
import * as strings from "@fastutil-ts/strings";

const classes = { ...ints, ...strings };

function report(collection, key) {
  const found = collection.has?.(key) ?? collection.includes(key);
  try {
    collection.delete(key);
    return "a shared collection was written to";
  } catch (error) {
    return { hashCode: collection.hashCode(), found, write: error.name };
  }
}

parentPort.once("message", (request) => {
  const buffers = [];
  const replies = request.map(([name, sent]) => {
    const collection = classes[name].receive(sent);
    const key = name.startsWith("String") ? "wörd 7" : 7;
    if (sent.shared) return report(collection, key);
    collection.delete(key);
    const { message, transferList } = collection.transfer();
    buffers.push(...transferList);
    return message;
  });
  parentPort.postMessage(replies, buffers);
});
