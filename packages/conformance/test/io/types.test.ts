import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the declarations of /io need no @types/node, and take what users write", () => {
  const args = [pathOf("../../../../node_modules/ts7/bin/tsc"), "-p", pathOf("fixtures/typed-use")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([stdout + stderr, status]).toEqual(["", 0]);
});
