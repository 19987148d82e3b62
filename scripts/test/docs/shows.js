// Loaded before a sample. Fails the process unless every line in SHOWN_LINES ran and gave the value that it shows.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";

const waiting = new Set(JSON.parse(process.env.SHOWN_LINES));

globalThis.shows = (line, actual, shown) => {
  waiting.delete(line);
  deepStrictEqual(actual, shown, `Line ${line} of the block shows ${inspect(shown)}, but gives ${inspect(actual)}`);
};

process.on("exit", (code) => {
  if (code !== 0 || waiting.size === 0) return;
  console.error(`Never checked: line ${[...waiting].join(", ")} of the block. Write \`expression; // => value\`.`);
  process.exitCode = 1;
});
