import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { NpyIO } from "@fastutil-ts/ints/io";
import { afterAll, describe, expect, it } from "vitest";
import { edgesOf, readSynsets } from "../dist/wordnet/reader.js";

const folder = mkdtempSync(join(tmpdir(), "fastutil-degrees-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(...args) {
  const main = fileURLToPath(new URL("../dist/degrees/main.js", import.meta.url));
  const env = { ...process.env, TMPDIR: folder, TEMP: folder };
  return spawnSync(process.execPath, [main, ...args], { encoding: "utf8", cwd: folder, env });
}

describe("the degrees example", () => {
  it("turns a gzipped edge list into a .npy file of nodes and their degrees", () => {
    writeFileSync(join(folder, "edges.gz"), gzipSync("# From\tTo\tWeight\n90\t7\t0.5\n7\t3\t1\n7\t7\t2\n"));
    expect(run("edges.gz", "out.npy").stdout).toContain("3 edges among 3 nodes\nNode 7 has the largest degree, 4");
    expect(NpyIO.info(join(folder, "out.npy")).shape).toEqual([2, 3]);
    expect([...NpyIO.loadInts(join(folder, "out.npy"))]).toEqual([3, 7, 90, 1, 4, 1]);
  });

  it("says what is wrong with a file, and writes nothing", () => {
    writeFileSync(join(folder, "short.txt"), "1 2\n3\n");
    const { status, stderr } = run("short.txt", "none.npy");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^short.txt, line 2: the row has 1 cell.*\n$/)]);
    expect(existsSync(join(folder, "none.npy"))).toBe(false);
  });

  it("counts WordNet's nouns, with credit", () => {
    const { from, to } = edgesOf(readSynsets("noun"), "noun");
    const [edges, nodes] = [from.length, new Set([...from, ...to]).size].map((count) => count.toLocaleString("en-US"));
    expect(run().stdout).toMatch(new RegExp(`Princeton University.*${edges} edges among ${nodes} nodes`, "s"));
  });
});
