import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Benchmark, benchmark, type Group, memory, type Row, type SetUp } from "../harness/define.js";
import { type Corpus, corpusOf, GLOSSES_PER_QUERY, indexer, search } from "../programs/minisearch.js";

const MAIN = fileURLToPath(new URL("../programs/main.js", import.meta.url));
const GLOSSES = 117_791;
const STRUCT = "our struct key";

/** Each sample of the module `id` in programs/ is a new process, with Node's default options. */
function program(id: string, size: number, variants: readonly string[]): Benchmark<number> {
  const inNewProcess =
    (variant: string): SetUp<number> =>
    (size) => {
      let report: { milliseconds: number; answer: string };
      return {
        job: {
          run() {
            report = JSON.parse(
              execFileSync(process.execPath, [MAIN, id, variant, String(size)], { encoding: "utf8" }),
            );
          },
          milliseconds: () => report.milliseconds,
          answer: () => report.answer,
        },
      };
    };
  return {
    id,
    size,
    perCall: true,
    customTypes: variants.includes(STRUCT),
    schedule: { warmUps: 0, maxSamples: 7, samplingTime: 4000 },
    input: (context) => context.size,
    contestants: Object.fromEntries(variants.map((variant) => [variant, inNewProcess(variant)])),
  };
}

function weighingIndex(variant: string): SetUp<Corpus> {
  return async (corpus) => {
    const build = await indexer(variant);
    return { index: memory({ build: () => build(corpus), answer: (index) => search(index, "of a dog") }) };
  };
}

const indexMemory = benchmark({
  id: "minisearch-index",
  size: GLOSSES,
  input: ({ size }) => corpusOf(size),
  contestants: { ours: weighingIndex("ours"), Map: weighingIndex("Map") },
});

const job = { steps: ["job"], peers: ["Map"] } satisfies Partial<Row>;
const welding = { ...job, benchmark: program("merge-vertices", 1_200_000, ["ours", STRUCT, "Map"]) };

export default {
  topic: "Real programs",
  notes: `
Each is the npm package's own code, with one collection swapped as it is loaded, and gives the same answer. A sample is
the whole job in a new process, from before the package and our class are imported, the latter by its own entry;
reading the input is left out.

minisearch indexes WordNet's ${GLOSSES.toLocaleString("en-US")} glosses, then searches them for one headword in ${GLOSSES_PER_QUERY}. Each term's
postings are a \`Map\` or an \`Int2IntOpenHashMap\`. Memory is that of the whole index, per gloss.

three's \`mergeVertices\` welds a mesh of 1.2M vertices into a sixth as many. It makes a string of each vertex's three
rounded coordinates, as the key of a plain object. The peer is the same code on a \`Map\`. Ours is a \`String2IntOpenHashMap\`, or
a generated map whose key is a struct of the three ints, so that no string is made.

js-tiktoken loads its 100,000 cl100k ranks and encodes 30,000 of the glosses. It joins the bytes of each key into a string for a
\`Map\`; ours is a \`ByteString2IntOpenHashMap\`, which takes the bytes.`,
  rows: [
    {
      id: "program/minisearch",
      title: "minisearch: index and search",
      benchmark: program("minisearch", GLOSSES, ["ours", "Map"]),
      ...job,
      must: 1,
      aim: 1.3,
      headline: "minisearch: index and search",
    },
    {
      id: "program/minisearch-memory",
      title: "minisearch: memory",
      benchmark: indexMemory,
      steps: ["index"],
      peers: ["Map"],
      kind: "memory",
      must: 1,
    },
    {
      id: "program/three-strings",
      title: "three: `mergeVertices`, string keys",
      ...welding,
      must: 0.9,
      aim: 1.5,
      headline: "three: weld a mesh, string keys",
    },
    {
      id: "program/three-struct",
      title: "three: `mergeVertices`, a struct key",
      ...welding,
      ours: STRUCT,
      must: 1.5,
      aim: 4,
      headline: "three: weld a mesh, a struct key",
    },
    {
      id: "program/tiktoken",
      title: "js-tiktoken: load and encode",
      benchmark: program("tiktoken", 30_000, ["ours", "Map"]),
      ...job,
      must: 2,
      aim: 4,
      headline: "js-tiktoken: load and encode",
    },
    {
      id: "program/one-map",
      title: "Start-up with one map, by the class's own entry",
      benchmark: program("one-map", 1, ["ours", "the main entry"]),
      steps: ["job"],
      peers: ["the main entry"],
    },
  ],
} satisfies Group;
