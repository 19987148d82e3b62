// The other thread of the worker benchmark.
import { parentPort } from "node:worker_threads";
import { intMapClass } from "./maps.js";

parentPort!.on("message", async ({ message, key }: { message: unknown; key: number }) => {
  const map = message instanceof Map ? message : (await intMapClass()).receive(message);
  parentPort!.postMessage([map.size, map.get(key)]);
});
