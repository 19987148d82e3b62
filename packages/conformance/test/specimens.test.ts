import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** Makes the first collections of each class, in each way, and tells what they hold and how many outlive them. */
const PROGRAM = `
import { queryObjects } from "node:v8";
import * as ints from "@fastutil-ts/ints";
const names = Object.keys(ints).filter((name) => /^Int(2Int)?(?!.*(Custom|Indirect|FrontCoded))[A-Z]\\w*(Map|Multimap|Set|List|Queue)$/.test(name));
const sizesOf = (name) => {
  const source = name.startsWith("Int2") ? [[1, 2]] : [1];
  return [new ints[name](source), new ints[name](), new ints[name](source, {})].map(({ size }) => size);
};
console.log(JSON.stringify(names.map((name) => [name, sizesOf(name), queryObjects(ints[name])])));`;

// See `keepShapes` in the runtime.
test.runIf(!process.versions.bun && !process.versions.deno)(
  "each class keeps one collection alive, and no more",
  () => {
    const args = ["--no-warnings", "--input-type=module", "--eval", PROGRAM];
    const outcomes = JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" }));
    expect(outcomes.length).toBeGreaterThan(12);
    expect(outcomes).toEqual(outcomes.map(([name]) => [name, [1, 0, 1], 1]));
  },
);
