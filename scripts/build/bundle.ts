// Node takes about half a millisecond to find and link a module, so it gets each package as a few large ones, in
// dist/node. Bundlers get the separate modules, which they can drop one by one.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { build } from "rolldown";
import { readManifest } from "./manifest.js";

/** Where the joined modules lie, within `dist`. */
export const JOINED = "node";

const NAMESPACE = /^export \* as \w+ from "(\.[^"]+)"/gm;

/** Joins the modules of a package, if it is compiled. Each class is in one file, whichever entry points reach it. */
export async function joinModules(folder: string): Promise<void> {
  const entries = Object.values(readManifest(folder).exports ?? {}).flatMap((target) =>
    typeof target === "string" ? [] : [join(folder, target.default)],
  );
  if (!entries.every(existsSync)) return;
  // `IntArrays` and its like stay module namespaces: a bundler's stand-in is an object of getters, and slower to call.
  const namespaces = new Set(
    entries.flatMap((entry) =>
      [...readFileSync(entry, "utf8").matchAll(NAMESPACE)].map(([, path]) => resolve(dirname(entry), path!)),
    ),
  );
  const dir = join(folder, "dist", JOINED);
  rmSync(dir, { recursive: true, force: true });
  await build({
    input: Object.fromEntries([...entries, ...namespaces].map((path) => [basename(path, ".js"), path])),
    platform: "neutral",
    tsconfig: false,
    external: (source) => !source.startsWith(".") && !isAbsolute(source),
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: "strict",
    plugins: [
      {
        name: "keep-namespaces",
        resolveId(source, importer) {
          const isKept = importer && entries.includes(importer) && namespaces.has(resolve(dirname(importer), source));
          return isKept ? { id: `./${basename(source)}`, external: true } : null;
        },
      },
    ],
    // V8 folds a module's `const` into optimized code, but not its `var`.
    output: { dir, format: "esm", topLevelVar: false, comments: false, chunkFileNames: "shared-[hash].js" },
  });
}
