import { once } from "node:events";
import { type Transferable, Worker } from "node:worker_threads";
import { intKeys } from "../data/keys.js";
import { fill, intMapClass } from "../data/maps.js";
import { benchmark, type Group, type Steps } from "../harness/define.js";

/** Starts a worker that turns each message into a map, and answers with its size and the value of one key. */
function startWorker(): (message: unknown, key: number, transferList?: Transferable[]) => Promise<number[]> {
  const worker = new Worker(new URL("../data/map-worker.js", import.meta.url), { execArgv: [] });
  worker.unref();
  return async (message, key, transferList) => {
    worker.postMessage({ message, key }, transferList);
    return (await once(worker, "message"))[0];
  };
}

const handOver = benchmark({
  id: "worker-map",
  size: 5_000_000,
  perCall: true,
  input: ({ size }) => intKeys(size),
  expected: (keys) => ({ post: [keys.length, 100] }),
  contestants: {
    async ours(keys): Promise<Steps> {
      const original = fill(new (await intMapClass())(), keys);
      const post = startWorker();
      let map = original;
      return {
        post: {
          before() {
            map = original.clone();
            // So large an allocation starts a collection, which would otherwise fall into the timed part.
            gc?.();
          },
          run() {
            const { message, transferList } = map.transfer();
            return post(message, keys[100]!, transferList);
          },
        },
      };
    },
    "posting a Map"(keys): Steps {
      const map = fill(new Map<number, number>(), keys);
      const post = startWorker();
      return { post: () => post(map, keys[100]!) };
    },
  },
});

export default {
  topic: "Workers",
  notes: `
The time runs from before \`transfer\` and \`postMessage\` until a running worker has received the map, looked up one key and
answered. A \`Map\` goes by structured clone. A transfer empties our map, so each round gets a new clone, which is made, and
its garbage collected, before the clock starts.`,
  rows: [
    {
      id: "worker-map",
      title: "Hand a 5M-entry map to a worker",
      benchmark: handOver,
      steps: ["post"],
      peers: ["posting a Map"],
      must: 100,
      aim: 1000,
    },
  ],
} satisfies Group;
