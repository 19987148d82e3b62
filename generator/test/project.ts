import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../../", import.meta.url));
export const BIN = join(REPOSITORY, "generator/bin.js");

/** A user's project in a temporary folder, with only the runtime installed. It is removed after the test. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fastutil-project-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  };
  for (const [name, content] of Object.entries({ "package.json": { type: "module" }, ...files })) write(name, content);
  mkdirSync(path("node_modules/@fastutil-ts"), { recursive: true });
  symlinkSync(join(REPOSITORY, "packages/runtime"), path("node_modules/@fastutil-ts/runtime"), "junction");
  const node = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return {
    root,
    path,
    write,
    node,
    list: (folder = ".") => readdirSync(path(folder)).sort(),
    cli: (...args) => node(BIN, ...args),
    tsc: (...args) => node(join(REPOSITORY, "node_modules/ts7/bin/tsc"), ...args),
  };
}
