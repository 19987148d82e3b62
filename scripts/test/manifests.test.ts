import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../build/manifest.js";
import { GENERATOR, PUBLISHED, ROOT } from "../build/projects.js";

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
