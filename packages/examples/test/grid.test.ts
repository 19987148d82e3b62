import { expect, test } from "vitest";
import { live, liveWithStrings, R_PENTOMINO } from "../dist/grid/life.js";

test("the R-pentomino settles at 116 cells", () => {
  expect(live(R_PENTOMINO, 1103).size).toBe(116);
});

test("struct keys and string keys give the same cells", () => {
  const cells = Array.from(live(R_PENTOMINO, 100), ({ x, y }) => `${x},${y}`);
  expect(new Set(cells)).toEqual(liveWithStrings(R_PENTOMINO, 100));
});
