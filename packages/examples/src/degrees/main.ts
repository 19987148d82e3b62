// Counts the degrees of a graph: npm run example:degrees -- [EDGE_LIST [OUTPUT]]
// Without arguments the graph is that of WordNet's nouns, and both files go into a new temporary folder.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { FormatError } from "@fastutil-ts/ints/io";
import { edgesOf, readSynsets, WORDNET_CREDIT } from "../wordnet/reader.js";
import { countDegrees, storeDegrees } from "./degrees.js";

/** Writes WordNet's pointers between nouns as public graphs are published, and returns the path. */
function writeSample(): string {
  const { from, to } = edgesOf(readSynsets("noun"), "noun");
  const lines = Array.from(from, (node, edge) => `${node}\t${to[edge]}\n`);
  const path = join(mkdtempSync(join(tmpdir(), "degrees-")), "nouns.txt.gz");
  writeFileSync(path, gzipSync(`# ${WORDNET_CREDIT}\n# From\tTo\n${lines.join("")}`));
  console.log(`${WORDNET_CREDIT}\n`);
  return path;
}

const [input = writeSample(), output = `${input.replace(/\.gz$/, "")}.degrees.npy`] = process.argv.slice(2);
const format = (count: number): string => count.toLocaleString("en-US");

try {
  const result = countDegrees(input);
  storeDegrees(result, output);
  const { nodes, degrees } = result;
  const edges = degrees.reduce((sum, degree) => sum + degree, 0) / 2;
  const largest = degrees.reduce((most, degree) => Math.max(most, degree), 0);
  console.log(`${input}: ${format(edges)} edges among ${format(nodes.length)} nodes`);
  if (largest > 0) console.log(`Node ${nodes[degrees.indexOf(largest)]} has the largest degree, ${format(largest)}`);
  console.log(`\nIn Python: nodes, degrees = numpy.load(${JSON.stringify(output)})`);
} catch (error) {
  if (!(error instanceof FormatError || (error instanceof Error && "code" in error))) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
