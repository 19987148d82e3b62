// Node takes about half a millisecond to find and link a module, so it gets each package as a few large ones, in
// dist/node, and so does Jest, in dist/cjs. Bundlers get the separate modules, which they can drop one by one.
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { rolldown } from "rolldown";
import { COMMONJS, classEntriesOf, JOINED, mainEntriesOf } from "./entries.js";

const NAMESPACE = /^export \* as \w+ from "(\.[^"]+)"/gm;

/** How each form of module passes on one export of a module beside it. */
const FORMS = [
  {
    name: JOINED,
    format: "esm",
    ending: ".js",
    passOn: (name: string, from: string) => `export { ${name} } from "./${from}.js";\n`,
  },
  {
    name: COMMONJS,
    format: "cjs",
    ending: ".cjs",
    passOn: (name: string, from: string) => `exports.${name} = require("./${from}.cjs").${name};\n`,
  },
] as const;

/** The entry of a class loads only its group: the classes with its type of values, or else those of its kind. */
function groupOf(name: string): string {
  return `group-${/(?<=2)[A-Z][a-z]+|Mapped|Big|[A-Z][a-z]+$/.exec(name)}`;
}

/** Whether what joining writes is newer than the compiler's record, the manifest and this script. */
function isJoined(folder: string): boolean {
  const timeOf = (path: string | URL): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [join(folder, "tsconfig.tsbuildinfo"), join(folder, "package.json"), new URL(import.meta.url)];
  return timeOf(join(folder, "dist", COMMONJS, "index.cjs")) > Math.max(...inputs.map(timeOf));
}

/** Joins the modules of a package, if it is compiled. Each class is in one file, whichever entry points reach it. */
export async function joinModules(folder: string, isForced = false): Promise<void> {
  const pathOf = (module: string): string => join(folder, "dist", `${module}.js`);
  const entries = mainEntriesOf(folder).map(pathOf);
  if (!entries.every(existsSync) || (isJoined(folder) && !isForced)) return;
  // `IntArrays` and its like stay module namespaces: a bundler's stand-in is an object of getters, and slower to call.
  const namespaces = new Set(
    entries.flatMap((entry) =>
      [...readFileSync(entry, "utf8").matchAll(NAMESPACE)].map(([, path]) => resolve(dirname(entry), path!)),
    ),
  );
  const names = classEntriesOf(folder);
  const classes = names.filter((name) => /^export (abstract )?class /m.test(readFileSync(pathOf(name), "utf8")));
  const groups = new Map<string, string>();
  for (const name of classes) {
    const path = pathOf(groupOf(name));
    groups.set(path, (groups.get(path) ?? "") + FORMS[0].passOn(name, name));
  }
  const inputs = [...entries, ...namespaces, ...groups.keys()];
  const bundle = await rolldown({
    input: Object.fromEntries(inputs.map((path) => [basename(path, ".js"), path])),
    platform: "neutral",
    tsconfig: false,
    external: (source) => !source.startsWith(".") && !isAbsolute(source),
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: "strict",
    plugins: [
      { name: "groups", resolveId: (source) => (groups.has(source) ? source : null), load: (id) => groups.get(id) },
      {
        name: "keep-namespaces",
        resolveId(source, importer) {
          const isKept = importer && entries.includes(importer) && namespaces.has(resolve(dirname(importer), source));
          return isKept ? { id: `./${basename(source)}`, external: true } : null;
        },
      },
    ],
  });
  for (const { name, format, ending, passOn } of FORMS) {
    const dir = join(folder, "dist", name);
    rmSync(dir, { recursive: true, force: true });
    // V8 folds a module's `const` into optimized code, but not its `var`.
    const output = {
      topLevelVar: false,
      comments: false,
      entryFileNames: `[name]${ending}`,
      chunkFileNames: `shared-[hash]${ending}`,
    };
    const paths = (id: string): string => id.replace(/\.js$/, ending);
    await bundle.write({ ...output, dir, format, paths, strict: format === "cjs" });
    for (const each of names)
      writeFileSync(join(dir, each + ending), classes.includes(each) ? passOn(each, groupOf(each)) : "");
  }
  await bundle.close();
}
