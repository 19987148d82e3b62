// A sparse grid with struct keys, generated from fastutil.config.json: `pnpm example:grid`.
import { compareTime, formatComparison } from "../compare.js";
import { live, liveWithStrings, R_PENTOMINO } from "./life.js";

const GENERATIONS = 1103;

const ours = () => live(R_PENTOMINO, GENERATIONS);
const theirs = () => liveWithStrings(R_PENTOMINO, GENERATIONS);

const [cells, expected] = [ours(), theirs()];
if (cells.size !== expected.size || [...cells].some(({ x, y }) => !expected.has(`${x},${y}`))) {
  throw new Error("The two programs disagree");
}
console.log(`After ${GENERATIONS} generations the R-pentomino has ${cells.size} cells; both programs agree.\n`);
console.log(formatComparison('Map with "x,y"', [compareTime("Run the game", [ours, theirs], 3)]));
