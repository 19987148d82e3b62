// Conway's Game of Life on an endless grid, which stores only the live cells.
import { type Point, Point2ByteOpenHashMap, PointOpenHashSet } from "../collections/index.js";

/** Five cells that take 1,103 generations to settle, at 116 cells. */
export const R_PENTOMINO: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 2, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
  { x: 1, y: 2 },
];

function forEachNeighbour(x: number, y: number, visit: (x: number, y: number) => void): void {
  for (let dx = -1; dx <= 1; dx++) {
    for (let dy = -1; dy <= 1; dy++) if (dx !== 0 || dy !== 0) visit(x + dx, y + dy);
  }
}

/** The live cells after some generations, with points as flat struct keys. */
export function live(start: readonly Point[], generations: number): PointOpenHashSet {
  let cells = new PointOpenHashSet(start);
  let next = new PointOpenHashSet();
  const neighbours = new Point2ByteOpenHashMap();
  for (let generation = 0; generation < generations; generation++) {
    neighbours.clear();
    next.clear();
    for (const cell of cells) forEachNeighbour(cell.x, cell.y, (x, y) => neighbours.addToAt(x, y, 1));
    neighbours.forEach((count, cell) => {
      if (count === 3 || (count === 2 && cells.has(cell))) next.add(cell);
    });
    [cells, next] = [next, cells];
  }
  return cells;
}

/** The same with the built-in collections, which need `"x,y"` strings to compare points by value. */
export function liveWithStrings(start: readonly Point[], generations: number): Set<string> {
  let cells = new Set(start.map(({ x, y }) => `${x},${y}`));
  for (let generation = 0; generation < generations; generation++) {
    const neighbours = new Map<string, number>();
    const next = new Set<string>();
    for (const cell of cells) {
      const comma = cell.indexOf(",");
      forEachNeighbour(Number(cell.slice(0, comma)), Number(cell.slice(comma + 1)), (x, y) => {
        const key = `${x},${y}`;
        neighbours.set(key, (neighbours.get(key) ?? 0) + 1);
      });
    }
    for (const [cell, count] of neighbours) if (count === 3 || (count === 2 && cells.has(cell))) next.add(cell);
    cells = next;
  }
  return cells;
}
