import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { GENERATOR, PROJECTS, ROOT, RUNTIME } from "../build/projects.js";

/** An import or export of a neighbour, of types too. */
const IMPORT = /\b(?:from |import\(?\s*)"(\.[^"]*)\.js"/g;

/** Each cycle among the modules of a folder, as the chain of its files. */
function cyclesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).flatMap((name) =>
    name.endsWith(".ts") ? join(folder, name) : [],
  );
  expect(files).not.toEqual([]);
  const unvisited = new Set(files);
  const cycles = [];
  const visit = (file, chain) => {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file]);
    if (!unvisited.delete(file)) return;
    for (const [, path] of readFileSync(file, "utf8").matchAll(IMPORT))
      visit(join(dirname(file), `${path}.ts`), [...chain, file]);
  };
  for (const file of files) visit(file, []);
  return cycles.map((cycle) => cycle.map((file) => relative(folder, file)).join(" → "));
}

const sources = [RUNTIME, GENERATOR].map(({ folder }) => join(folder, "src"));
const folders = [...sources, ...PROJECTS.flatMap(({ target }) => target?.outDir ?? [])];

test.each(folders.map((folder) => relative(ROOT, folder)))("%s has no import cycle", (folder) => {
  expect(cyclesIn(join(ROOT, folder))).toEqual([]);
});
