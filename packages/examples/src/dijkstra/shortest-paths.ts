import { DoubleHeapIndirectPriorityQueue } from "@fastutil-ts/doubles";
import type { Network } from "./network.js";

/** Dijkstra's algorithm: the miles from one waypoint to each, or `Infinity` where there is no route. */
export function milesFrom({ size, firstLeg, nextLeg, target, miles }: Network, source: number): Float64Array {
  const distance = new Float64Array(size).fill(Infinity);
  const queue = new DoubleHeapIndirectPriorityQueue(distance);
  distance[source] = 0;
  queue.enqueue(source);
  for (let from = queue.dequeue(); from !== undefined; from = queue.dequeue()) {
    for (let leg = firstLeg.get(from); leg >= 0; leg = nextLeg.get(leg)) {
      const to = target.get(leg);
      const through = distance[from]! + miles.get(leg);
      if (through >= distance[to]!) continue;
      distance[to] = through;
      if (queue.has(to)) queue.changed(to);
      else queue.enqueue(to);
    }
  }
  return distance;
}
