// Indexes WordNet's glosses with minisearch, then searches them. Each term's postings map a document to a count.
import type MiniSearch from "minisearch";
import { wordNetData } from "../data/wordnet.js";
import { importEdited, importOf, type Program } from "./program.js";

/** There is one query for this many glosses. */
export const GLOSSES_PER_QUERY = 100;
const SPACE = 0x20;

export interface Corpus {
  readonly documents: readonly { id: number; gloss: string }[];
  readonly queries: readonly string[];
}

/** The first `size` glosses. A query is the first word of what one of them explains. */
export function corpusOf(size: number): Corpus {
  const data = wordNetData();
  const lines: string[] = [];
  for (let from = 0, to = 0; lines.length < size; from = to + 1) {
    to = data.indexOf("\n", from);
    if (to < 0) throw new RangeError(`WordNet has only ${lines.length} glosses`);
    // The lines of the licence start with a space.
    if (data[from] !== SPACE) lines.push(data.toString("utf8", from, to));
  }
  return {
    documents: lines.map((line, id) => ({ id, gloss: line.slice(line.indexOf("| ") + 2).trim() })),
    queries: lines
      .filter((_, id) => id % GLOSSES_PER_QUERY === 0)
      .map((line) => line.split(" ")[4]!.split(/[_(-]/)[0]!),
  };
}

/** Loads minisearch as it is or, for "ours", with our map for its postings, and gives the function that builds an index. */
export async function indexer(variant: string): Promise<(corpus: Corpus) => MiniSearch> {
  const swapped = variant === "ours";
  const { default: Index } = await importEdited<{ default: typeof MiniSearch }>(
    "minisearch",
    swapped ? importOf("Int2IntOpenHashMap", "@fastutil-ts/ints") : "",
    swapped ? [["fieldIndex = new Map();", "fieldIndex = new Int2IntOpenHashMap();"]] : [],
  );
  return ({ documents }) => {
    const index = new Index({ fields: ["gloss"] });
    index.addAll(documents);
    return index;
  };
}

/** A checksum of every hit and its score. Hits that tie come in the order of the postings, so it ignores order. */
export function search(index: MiniSearch, query: string): number {
  return index.search(query).reduce((sum, { id, score }) => (sum + Math.imul(id + 1, score * 1024)) | 0, 0);
}

export default {
  input: corpusOf,
  async run(corpus, variant) {
    const index = (await indexer(variant))(corpus);
    return corpus.queries.map((query) => search(index, query));
  },
  answer: (checksums) => checksums,
} satisfies Program<Corpus, number[]>;
