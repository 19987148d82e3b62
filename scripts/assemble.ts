// Builds the published packages and copies them into dist/: what an install from git gets, as `fastutil-ts/ints` and so on.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { forAllInOne } from "../generator/src/installation.js";
import { GENERATOR, PUBLISHED, ROOT, RUNTIME } from "./build/projects.js";
import { build } from "./build/run.js";

const DIST = join(ROOT, "dist");

// npm knows nothing of pnpm's workspace, so the type packages would not find the runtime.
const link = join(ROOT, "packages/node_modules/@fastutil-ts/runtime");
if (!existsSync(join(ROOT, "node_modules/.pnpm")) && !existsSync(link)) {
  mkdirSync(join(link, ".."), { recursive: true });
  symlinkSync(RUNTIME.folder, link, "junction");
}

await build(PUBLISHED, undefined);

rmSync(DIST, { recursive: true, force: true });
for (const project of PUBLISHED) {
  const folder = join(DIST, project.name);
  cpSync(join(project.folder, "dist"), folder, { recursive: true });
  if (project === GENERATOR) continue;
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, file);
    if (/\.[jt]s$/.test(file)) writeFileSync(path, forAllInOne(readFileSync(path, "utf8")));
  }
}
const bin = readFileSync(join(GENERATOR.folder, "bin.js"), "utf8").replace("./dist/", "./generator/");
writeFileSync(join(DIST, "bin.js"), bin, { mode: 0o755 });
