// From an edge list, gzipped or not, to a table of degrees that NumPy loads.
import { Int2IntOpenHashMap, IntArrays } from "@fastutil-ts/ints";
import { NpyIO, TextIO } from "@fastutil-ts/ints/io";

/** The nodes of a graph in ascending order, and for each how many ends of edges it has. */
export interface Degrees {
  readonly nodes: Int32Array;
  readonly degrees: Int32Array;
}

/** Counts the degrees in a file whose first two columns are the ends of its edges. */
export function countDegrees(edgeList: string): Degrees {
  const counts = new Int2IntOpenHashMap();
  for (const ends of TextIO.loadIntColumns(edgeList, { columns: [0, 1] })) {
    for (const node of ends) counts.addTo(node, 1);
  }
  const nodes = counts.keyArray();
  const degrees = counts.valueArray();
  IntArrays.sortByKey(nodes, degrees);
  return { nodes, degrees };
}

/** Stores two rows, for `nodes, degrees = numpy.load(path)`. */
export function storeDegrees({ nodes, degrees }: Degrees, path: string): void {
  NpyIO.storeInts([nodes, degrees], path, { shape: [2, nodes.length] });
}
