// Loads js-tiktoken's cl100k ranks, and encodes WordNet's glosses. The ranks map a token's bytes to its number.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Tiktoken, TiktokenBPE } from "js-tiktoken/lite";
import { corpusOf } from "./minisearch.js";
import { type Edit, importEdited, importOf, type Program } from "./program.js";

/** Characters of several bytes, which tokens split, so that a table that took its keys for UTF-8 would go wrong. */
const BEYOND_ASCII = "Straße, ключ, 日本語のテキスト, 😀 ";

/** The package joins the bytes of each key into a string. Ours takes them as they are, or as a range. */
const SWAP: readonly Edit[] = [
  ["rankMap = /* @__PURE__ */ new Map();", "rankMap = new ByteString2IntOpenHashMap();"],
  ['this.rankMap.set(bytes.join(","), rank);', "this.rankMap.set(bytes, rank);"],
  ['this.rankMap.get(piece.join(","));', "this.rankMap.get(piece);"],
  ["const slice = piece.slice(parts[i].start, parts[i + 1].end);", ""],
  ['ranks.get(slice.join(","))', "ranks.getBytes(piece, parts[i].start, parts[i + 1].end)"],
  ['[ranks.get(piece.join(","))]', "[ranks.get(piece)]"],
  ['ranks.get(piece.slice(p.start, p.end).join(","))', "ranks.getBytes(piece, p.start, p.end)"],
];

export default {
  async input(size) {
    const ranks: TiktokenBPE = (await import("js-tiktoken/ranks/cl100k_base")).default;
    return {
      ranks,
      text:
        BEYOND_ASCII.repeat(20) +
        corpusOf(size)
          .documents.map(({ gloss }) => gloss)
          .join("\n"),
    };
  },
  async run({ ranks, text }, variant) {
    const lite = new URL(import.meta.resolve("js-tiktoken/lite"));
    const chunk = new URL(/from '(.+)'/.exec(readFileSync(lite, "utf8"))![1]!, lite);
    const base64: Edit = ["'base64-js'", JSON.stringify(pathToFileURL(createRequire(chunk).resolve("base64-js")))];
    const swapped = variant === "ours";
    const header = swapped ? importOf("ByteString2IntOpenHashMap", "@fastutil-ts/bytestrings") : "";
    const module = await importEdited<{ Tiktoken: typeof Tiktoken }>(chunk.href, header, [
      base64,
      ...(swapped ? SWAP : []),
    ]);
    return new module.Tiktoken(ranks).encode(text);
  },
  answer: (tokens) => tokens,
} satisfies Program<{ ranks: TiktokenBPE; text: string }, number[]>;
