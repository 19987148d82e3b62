const NONE = -1;

/** The program of graph.ts, on `Map` and `Array`. */
export class BuiltInGraph {
  private readonly edges = new Map<number, number[]>();

  constructor(from: Int32Array, to: Int32Array) {
    for (let edge = 0; edge < from.length; edge++) {
      const targets = this.edges.get(from[edge]!);
      if (targets === undefined) this.edges.set(from[edge]!, [to[edge]!]);
      else targets.push(to[edge]!);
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
      for (const next of this.edges.get(node) ?? []) {
        if (parent.has(next)) continue;
        parent.set(next, node);
        queue.push(next);
      }
    }
    return undefined;
  }
}
