import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { formatComparison } from "../dist/compare.js";
import { BuiltInGraph } from "../dist/wordnet/built-in-graph.js";
import { Graph } from "../dist/wordnet/graph.js";
import { parseSynset } from "../dist/wordnet/reader.js";

const main = fileURLToPath(new URL("../dist/wordnet/main.js", import.meta.url));
const start = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: "utf8" });

describe("the WordNet example", () => {
  it("reads a synset's words, pointers and gloss", () => {
    const words = Array.from({ length: 15 }, (_, i) => `w${i} 0`).join(" ");
    expect(
      parseSynset(`00000042 00 s 10 far_off(p) 0 ${words} 002 & 00000007 a 0000 + 00000009 n 0101 | a | b  `),
    ).toEqual({
      offset: 42,
      words: ["far off", ...Array.from({ length: 15 }, (_, i) => `w${i}`)],
      pointers: [
        { symbol: "&", target: 7, partOfSpeech: "adj" },
        { symbol: "+", target: 9, partOfSpeech: "noun" },
      ],
      gloss: "a | b",
    });
  });

  it.each([Graph, BuiltInGraph])("finds shortest paths with $name", (Class) => {
    const graph = new Class(Int32Array.of(0, 0, 1, 2, 3, 4, 9), Int32Array.of(4, 1, 2, 3, 0, 3, 2));
    expect(graph.shortestPath([0], [3])).toEqual([0, 4, 3]);
    expect(graph.shortestPath([0, 9], [2, 7])).toEqual([9, 2]);
    expect(graph.shortestPath([1], [1])).toEqual([1]);
    expect(graph.shortestPath([0], [9])).toBeUndefined();
  });

  it("goes from dog to guitar by default, with credit, time and memory", () => {
    const { status, stdout } = start();
    expect(status).toBe(0);
    expect(stdout).toContain("Princeton University");
    expect(stdout).toContain("82,192 meanings");
    expect(stdout).toMatch(/From "dog" to "guitar" in 4 steps:\n\ndog .*\n( {2}\S.*\n){3} {2}has the kind guitar /);
    expect(stdout).toMatch(/Build the graph +[\d.]+ ms +[\d.]+ ms/);
    expect(stdout).toMatch(/memory +[\d.]+ MB +[\d.]+ MB/);
  });

  it("names the word it does not know, and accepts any case and underscores in the other", () => {
    const stderr = 'WordNet has no noun "Puppies". Try "puppy".\n';
    expect(start("ICE_cream", "Puppies")).toMatchObject({ status: 1, stdout: "", stderr });
  });

  it("explains how to give a noun of several words", () => {
    expect(start("ice", "cream", "volcano")).toMatchObject({ status: 1, stderr: expect.stringContaining("in quotes") });
  });

  it("says so when the built-in collections win", () => {
    const table = formatComparison("Map", [
      { label: "a", unit: "ms", values: [4, 2] },
      { label: "b", unit: "MB", values: [1, 3] },
    ]);
    expect(table).toMatch(/2\.0 times slower\n.*3\.0 times smaller$/);
  });
});
