// Builds the published packages and copies them into dist/: what an install from git gets, as `fastutil-ts/ints` and so on.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { forAllInOne } from "../generator/src/installation.js";
import { COMMONJS, DECLARATIONS, JOINED, markCommonJs } from "./build/entries.js";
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
  const built = join(project.folder, "dist");
  for (const file of readdirSync(built, { recursive: true, encoding: "utf8" })) {
    if (basename(file) === "package.json" || statSync(join(built, file)).isDirectory()) continue;
    // The package's name comes after a form's folder, so that one `*` of `exports` can stand for a package and a class.
    const form = [JOINED, COMMONJS, DECLARATIONS].find((name) => file.startsWith(name + sep)) ?? "";
    const path = join(DIST, form, project.name, relative(form, file));
    const text = readFileSync(join(built, file), "utf8").replace(
      `from "./${DECLARATIONS}/`,
      `from "../${DECLARATIONS}/${project.name}/`,
    );
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, project === GENERATOR ? text : forAllInOne(text));
  }
}
markCommonJs(join(DIST, DECLARATIONS));
const bin = readFileSync(join(GENERATOR.folder, "bin.js"), "utf8").replace("./dist/", "./generator/");
writeFileSync(join(DIST, "bin.js"), bin, { mode: 0o755 });
