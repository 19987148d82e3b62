import { Int2IntOpenHashMap, IntArrayList } from "@fastutil-ts/ints";

const NONE = -1;

/** A directed graph over any non-negative ints. Each node's edges form a chain through two lists. */
export class Graph {
  private readonly lastEdge = new Int2IntOpenHashMap();
  private readonly previousEdge = new IntArrayList();
  private readonly target = new IntArrayList();

  constructor(from: Int32Array, to: Int32Array) {
    for (let edge = 0; edge < from.length; edge++) {
      this.previousEdge.push(this.lastEdge.put(from[edge]!, edge) ?? NONE);
      this.target.push(to[edge]!);
    }
  }

  /** The nodes of a shortest path from any source to any goal, by breadth-first search. */
  shortestPath(sources: readonly number[], goals: readonly number[]): number[] | undefined {
    const parent = new Int2IntOpenHashMap(sources.map((source) => [source, NONE] as const));
    const queue = new IntArrayList(sources);
    for (let head = 0; head < queue.size; head++) {
      const node = queue.get(head);
      if (goals.includes(node)) {
        const path: number[] = [];
        for (let step = node; step !== NONE; step = parent.get(step)!) path.push(step);
        return path.reverse();
      }
      for (let edge = this.lastEdge.get(node) ?? NONE; edge !== NONE; edge = this.previousEdge.get(edge)) {
        const next = this.target.get(edge);
        if (parent.has(next)) continue;
        parent.set(next, node);
        queue.push(next);
      }
    }
    return undefined;
  }
}
