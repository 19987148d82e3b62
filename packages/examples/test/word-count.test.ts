import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { countWords, countWordsBuiltIn } from "../dist/word-count/count.js";

describe("the word-count example", () => {
  it.each([countWords, countWordsBuiltIn])("counts words up to the ends of each file with $name", (count) => {
    const files = ["the café, the 2nd café", "", "s The_end"].map((text) => Buffer.from(text));
    expect(Object.fromEntries(count(files))).toEqual({ the: 2, café: 2, nd: 1, s: 1, The: 1, end: 1 });
  });

  it("counts WordNet, with credit, time and memory", () => {
    const main = fileURLToPath(new URL("../dist/word-count/main.js", import.meta.url));
    const output = execFileSync(process.execPath, [main], { encoding: "utf8" });
    expect(output).toContain("Princeton University");
    expect(output).toContain("2,350,379 words, of which 105,054 differ");
    expect(output).toMatch(/Count the words +[\d.]+ ms +[\d.]+ ms/);
    expect(output).toMatch(/memory +[\d.]+ MB +[\d.]+ MB/);
  });
});
