import { Int2IntMultimap, Int2IntOpenHashMap, IntArrayList } from "@fastutil-ts/ints";

const NONE = -1;

/** A directed graph over any non-negative ints. */
export class Graph {
  private readonly edges: Int2IntMultimap;

  constructor(from: Int32Array, to: Int32Array) {
    this.edges = Int2IntMultimap.fromArrays(from, to);
  }

  /** The nodes of a shortest path from any source to any goal, by breadth-first search. */
  shortestPath(sources: readonly number[], goals: readonly number[]): number[] | undefined {
    const parent = new Int2IntOpenHashMap(sources.map((source) => [source, NONE] as const));
    const queue = new IntArrayList(sources);
    const reach = (next: number, node: number): void => {
      if (parent.has(next)) return;
      parent.set(next, node);
      queue.push(next);
    };
    for (let head = 0; head < queue.size; head++) {
      const node = queue.get(head);
      if (goals.includes(node)) {
        const path: number[] = [];
        for (let step = node; step !== NONE; step = parent.get(step)!) path.push(step);
        return path.reverse();
      }
      this.edges.forEachOf(node, reach);
    }
    return undefined;
  }
}
