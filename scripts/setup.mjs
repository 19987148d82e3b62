// Installs the workspace with nothing but Node and npm, unless it already matches the lockfile.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const stampFile = new URL("node_modules/.installed-lockfile", root);
const stamp = createHash("sha256")
  .update(readFileSync(new URL("pnpm-lock.yaml", root)))
  .digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  const { devDependencies } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
  const install = `npx --yes pnpm@${devDependencies.pnpm} install --frozen-lockfile --config.confirmModulesPurge=false`;
  const { status } = spawnSync(install, { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stampFile, stamp);
}
