// Loaded before a sample. Fails the process unless every line in SHOWN_LINES ran and gave the value that it shows.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { isMainThread } from "node:worker_threads";

// A sample that starts itself as a worker shows its results in the main thread.
const waiting = new Set(isMainThread ? JSON.parse(process.env.SHOWN_LINES) : []);

globalThis.shows = (line, actual, shown) => {
  waiting.delete(line);
  deepStrictEqual(actual, shown, `Line ${line} of the block shows ${inspect(shown)}, but gives ${inspect(actual)}`);
};

process.on("exit", (code) => {
  if (code !== 0 || waiting.size === 0) return;
  console.error(`Never checked: line ${[...waiting].join(", ")} of the block. Write \`expression; // => value\`.`);
  process.exitCode = 1;
});
