// Finds the shortest chain of meanings between two English nouns: npm start -- dog guitar
import { deepStrictEqual } from "node:assert";
import { compareMemory, compareTime, formatComparison } from "../compare.js";
import { BuiltInGraph } from "./built-in-graph.js";
import { Graph } from "./graph.js";
import { describePointer, edgesOf, normalize, readSynsets, type Synset, sensesOf, WORDNET_CREDIT } from "./reader.js";

const USAGE = `Usage: npm start -- [FROM [TO]]
Finds the shortest path between two English nouns in WordNet; "dog" and "guitar" by default.
Put a noun of several words in quotes: npm start -- "ice cream" volcano`;

const GLOSS_WIDTH = 70;

function unknownWord(nouns: readonly Synset[], word: string): string {
  const singulars = [/s$/, /es$/, /ies$/].map((ending, i) => normalize(word).replace(ending, i === 2 ? "y" : ""));
  const known = singulars.find((singular) => sensesOf(nouns, singular).length > 0);
  const hint = known === undefined ? "It lists English nouns in the singular." : `Try "${known}".`;
  return `WordNet has no noun ${JSON.stringify(word)}. ${hint}`;
}

/** A line per synset, with the relation that leads to it. The ends are called by the words that were asked for. */
function formatPath(path: readonly Synset[], first: string, last: string): string {
  const lines = path.map((synset, i) => {
    const pointer = path[i - 1]?.pointers.find((p) => p.partOfSpeech === "noun" && p.target === synset.offset);
    const asked = i === 0 ? first : i === path.length - 1 ? last : "";
    const name = synset.words.find((word) => normalize(word) === normalize(asked)) ?? synset.words[0]!;
    const definition = synset.gloss.split(";")[0]!;
    const gloss = definition.length > GLOSS_WIDTH ? `${definition.slice(0, GLOSS_WIDTH - 1)}…` : definition;
    return { link: pointer ? `  ${describePointer(pointer)} ${name}` : name, gloss };
  });
  const width = Math.max(...lines.map(({ link }) => link.length));
  return lines.map(({ link, gloss }) => `${link.padEnd(width)}  ${gloss}`).join("\n");
}

function main(args: readonly string[]): number {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  if (args.length > 2) {
    console.error(`Expected at most two nouns, but got ${args.length}.\n${USAGE}`);
    return 1;
  }
  const [first = "dog", last = "guitar"] = args;
  const nouns = readSynsets("noun");
  const unknown = [first, last].filter((word) => sensesOf(nouns, word).length === 0);
  for (const word of unknown) console.error(unknownWord(nouns, word));
  if (unknown.length > 0) return 1;

  const offsetsOf = (word: string): number[] => sensesOf(nouns, word).map(({ offset }) => offset);
  const [sources, goals] = [offsetsOf(first), offsetsOf(last)];
  const { from, to } = edgesOf(nouns, "noun");
  const builds = [() => new Graph(from, to), () => new BuiltInGraph(from, to)] as const;
  const [ours, theirs] = [builds[0](), builds[1]()];
  const searches = [() => ours.shortestPath(sources, goals), () => theirs.shortestPath(sources, goals)] as const;
  const path = searches[0]();
  deepStrictEqual(path, searches[1]());

  const [meanings, pointers] = [nouns.length, from.length].map((count) => count.toLocaleString("en-US"));
  console.log(`${WORDNET_CREDIT}\n${meanings} meanings of nouns, joined by ${pointers} pointers\n`);
  if (path === undefined) {
    console.log(`No path leads from "${first}" to "${last}".`);
  } else {
    const synsets = path.map((offset) => nouns.find((noun) => noun.offset === offset)!);
    console.log(`From "${first}" to "${last}" in ${path.length - 1} ${path.length === 2 ? "step" : "steps"}:\n`);
    console.log(formatPath(synsets, first, last));
  }

  console.log("\nThe same program on Map and Array gives the same answer.\n");
  console.log(
    formatComparison("Map and Array", [
      compareTime("Build the graph", builds),
      compareTime("Find the path", searches),
      compareTime("Visit every noun", [() => ours.shortestPath(sources, []), () => theirs.shortestPath(sources, [])]),
      compareMemory("The graph's memory", builds),
    ]),
  );
  return 0;
}

process.exitCode = main(process.argv.slice(2));
