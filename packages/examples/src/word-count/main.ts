// Counts the words in WordNet's data files: npm run example:word-count
import { ok } from "node:assert";
import { readFileSync } from "node:fs";
import { compareMemory, compareTime, formatComparison } from "../compare.js";
import { dataFile, PARTS_OF_SPEECH, WORDNET_CREDIT } from "../wordnet/reader.js";
import { countWords, countWordsBuiltIn } from "./count.js";

/** Shorter words are mostly the codes of the file format, and particles. */
const MIN_LETTERS = 5;

const files = PARTS_OF_SPEECH.map((part) => readFileSync(dataFile(part)));
const programs = [() => countWords(files), () => countWordsBuiltIn(files)] as const;
const counts = programs[0]();
ok(counts.equals(programs[1]()), "The two programs disagree");

const format = (count: number): string => count.toLocaleString("en-US");
const total = counts.valueArray().reduce((sum, count) => sum + count, 0);
console.log(`${WORDNET_CREDIT}\n${format(total)} words, of which ${format(counts.size)} differ\n`);

console.log(`The commonest of ${MIN_LETTERS} letters or more:\n`);
const ranking = [...counts].filter(([word]) => word.length >= MIN_LETTERS).sort(([, a], [, b]) => b - a);
for (const [word, count] of ranking.slice(0, 10)) console.log(`${format(count).padStart(7)}  ${word}`);

console.log("\nDecoding the files and counting in a Map gives the same answer.\n");
console.log(
  formatComparison("Map", [compareTime("Count the words", programs, 1), compareMemory("The counts' memory", programs)]),
);
