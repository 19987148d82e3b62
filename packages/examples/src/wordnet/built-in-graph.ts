const NONE = -1;

/** The program of graph.ts, line for line, on `Map` and `Array`. */
export class BuiltInGraph {
  private readonly lastEdge = new Map<number, number>();
  private readonly previousEdge: number[] = [];
  private readonly target: number[] = [];

  constructor(from: Int32Array, to: Int32Array) {
    for (let edge = 0; edge < from.length; edge++) {
      this.previousEdge.push(this.lastEdge.get(from[edge]!) ?? NONE);
      this.lastEdge.set(from[edge]!, edge);
      this.target.push(to[edge]!);
    }
  }

  /** The nodes of a shortest path from any source to any goal, by breadth-first search. */
  shortestPath(sources: readonly number[], goals: readonly number[]): number[] | undefined {
    const parent = new Map(sources.map((source) => [source, NONE]));
    const queue = [...sources];
    for (let head = 0; head < queue.length; head++) {
      const node = queue[head]!;
      if (goals.includes(node)) {
        const path: number[] = [];
        for (let step = node; step !== NONE; step = parent.get(step)!) path.push(step);
        return path.reverse();
      }
      for (let edge = this.lastEdge.get(node) ?? NONE; edge !== NONE; edge = this.previousEdge[edge]!) {
        const next = this.target[edge]!;
        if (parent.has(next)) continue;
        parent.set(next, node);
        queue.push(next);
      }
    }
    return undefined;
  }
}
