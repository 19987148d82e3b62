import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "../build/manifest.js";
import { type Project, PUBLISHED, ROOT } from "../build/projects.js";
import { inParallel, run } from "./command.js";
import { readmeOf } from "./readme.js";

const ARTIFACTS = join(ROOT, "artifacts");

/** Where `packAll` puts a package. */
export function tarballOf({ name, folder }: Project): string {
  return join(ARTIFACTS, `fastutil-ts-${name}-${readManifest(folder).version}.tgz`);
}

/** Packs each built package, with its README and the licence, in place of any older tarballs. */
export async function packAll(): Promise<void> {
  mkdirSync(ARTIFACTS, { recursive: true });
  for (const file of readdirSync(ARTIFACTS)) if (/^fastutil-ts-.*\.tgz$/.test(file)) rmSync(join(ARTIFACTS, file));
  await inParallel(
    PUBLISHED.map((project) => async () => {
      writeFileSync(join(project.folder, "README.md"), await readmeOf(project));
      copyFileSync(join(ROOT, "LICENSE"), join(project.folder, "LICENSE"));
      await run(project.folder, join(ROOT, "node_modules/.bin/pnpm"), "pack", "--out", tarballOf(project));
    }),
  );
}
