import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../build/manifest.js";
import { GENERATOR, PUBLISHED, ROOT } from "../build/projects.js";
import { staleFiles } from "../build/workspace.js";
import { copyOfRepository } from "./repository-copy.js";

const root = readManifest(ROOT);

test("the package that installs from git has the generator's dependencies, and the version of the others", () => {
  expect(root.dependencies).toEqual(readManifest(GENERATOR.folder).dependencies);
  expect(PUBLISHED.map(({ folder }) => readManifest(folder).version)).toEqual(PUBLISHED.map(() => root.version));
  expect(JSON.stringify(root)).not.toContain("workspace:");
});

test.each([ROOT, join(ROOT, "packages/ints")])("an install within the checkout builds nothing (%#)", (folder) => {
  const env = { ...process.env, INIT_CWD: folder };
  const { status, stdout } = spawnSync(process.execPath, ["scripts/prepare.mjs"], { cwd: ROOT, env, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("the files that follow from the table of types are as `pnpm generate` writes them", () => {
  expect([...staleFiles().keys()]).toEqual([]);
});

test("a built-in type takes one table entry and one command", () => {
  const copy = copyOfRepository();
  const entry = 'Octet: { storage: "uint8", holds: "unsigned bytes" },';
  copy.edit("generator/src/types/definition.ts", "  Byte: {", `  ${entry}\n$&`);
  const { status, output } = copy.generate("octets");
  expect(status, output).toBe(0);

  const { description, version } = JSON.parse(copy.read("packages/octets/package.json"));
  expect([description, version]).toEqual(["Fast collections of unsigned bytes", root.version]);
  expect(copy.read(".gitignore")).toContain("\n/packages/octets/src/\n");
  // This fails unless the lockfile agrees with every manifest.
  const install = ["install", "--frozen-lockfile", "--lockfile-only", "--ignore-scripts"];
  expect(copy.node("node_modules/pnpm/bin/pnpm.cjs", ...install).status).toBe(0);
  expect(copy.read("pnpm-lock.yaml").match(/link:\.\.\/octets\n/g)).toHaveLength(3);

  const program = `
    import { Octet2IntOpenHashMap } from "@fastutil-ts/octets";
    import { sort } from "@fastutil-ts/octets/arrays";
    import { BinIO } from "@fastutil-ts/octets/io";
    console.log([new Octet2IntOpenHashMap([[255, 7]]).get(255), ...sort(Uint8Array.of(200, 1)), typeof BinIO].join());`;
  writeFileSync(copy.path("packages/examples/octets.js"), program);
  expect(copy.node("packages/examples/octets.js")).toEqual({ status: 0, output: "7,1,200,object\n" });
});
