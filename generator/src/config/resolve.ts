import { statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { catalogue } from "../plan.js";
import type { Target } from "../target.js";
import { BUILTIN_TEMPLATES, type Library, loadLibrary } from "../templates.js";
import { type ImportReference, withBuiltins } from "../types/definition.js";
import { checkClasses } from "./classes.js";
import type { Config, CustomType } from "./config.js";
import { type Problem, report, show } from "./problems.js";
import { checkTypeNames } from "./type-names.js";

/** For each way that an import can end, the files that it may mean. */
const SOURCE_ENDINGS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx", ".js", ".d.ts"],
  ".mjs": [".mts", ".mjs", ".d.mts"],
  ".cjs": [".cts", ".cjs", ".d.cts"],
};

/** Node reads an import as a URL and TypeScript reads it as a path, so no spelling of these suits both. */
const SPECIAL_IN_URLS = /[#?%\\\t\n\r]/;

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** The path by which Node and every TypeScript resolution mode import a module, if it exists. */
function importPathOf(path: string): string | undefined {
  const bare = path.replace(/\.([cm]?[jt]s|tsx)$/, "");
  for (const stem of [bare, join(path, "index")]) {
    for (const [ending, sources] of Object.entries(SOURCE_ENDINGS)) {
      if (sources.some((source) => kindOf(stem + source) === "file")) return stem + ending;
    }
  }
  return undefined;
}

/** The same types, with their own modules named as seen from `outDir`. */
function relocate(types: Config["types"] = {}, root: string, outDir: string): Record<string, CustomType> {
  const problems: Problem[] = [];
  const move = (reference: ImportReference, path: string[]): ImportReference => {
    if (!reference.from.startsWith(".") && !isAbsolute(reference.from)) return reference;
    const module = importPathOf(resolve(root, reference.from.replaceAll("\\", "/")));
    if (!module) problems.push({ path, message: `there is no module ${show(reference.from)} in ${root}` });
    const from = relative(outDir, module ?? root).replaceAll(sep, "/");
    const special = SPECIAL_IN_URLS.exec(from)?.[0];
    if (module && special) {
      const cause = `Node reads the ${show(special)} in ${show(from)} as part of a URL`;
      problems.push({ path, message: `generated code could not import it: ${cause}; rename that file or folder` });
    }
    return { ...reference, from: from.startsWith("../") ? from : `./${from}` };
  };
  const moved = Object.entries(types).map(([name, type]) => {
    const fields = Object.entries(type).filter(([, value]) => value !== undefined);
    const isReference = (field: string): boolean => ["type", "codec", "strategy"].includes(field);
    const entries = fields.map(([field, value]) => [
      field,
      isReference(field) ? move(value, ["types", name, field, "from"]) : value,
    ]);
    return [name, Object.fromEntries(entries)];
  });
  report(problems);
  return Object.fromEntries(moved);
}

/** The built-in templates, and the user's if the config names a folder. */
export function libraryOf({ templates }: Pick<Config, "templates">, root: string): Library {
  if (templates === undefined) return loadLibrary([BUILTIN_TEMPLATES]);
  const folder = resolve(root, templates);
  if (kindOf(folder) !== "folder")
    report([{ path: ["templates"], message: `there is no folder ${show(templates)} in ${root}` }]);
  return loadLibrary([BUILTIN_TEMPLATES, folder]);
}

/** Turns a well-formed config into a target whose sources go in `outDir`, or reports why it makes no sense. */
export function resolveTarget(config: Config, library: Library, root: string, outDir: string): Target {
  if (kindOf(resolve(root, config.outDir)) === "file")
    report([{ path: ["outDir"], message: "expected a folder, not a file" }]);
  report(checkTypeNames(config.types ?? {}, library));
  const target = {
    outDir,
    types: withBuiltins(relocate(config.types, root, outDir)),
    classes: config.classes,
  };
  report(checkClasses(target, catalogue(library.templates, target.types), library.templates));
  return target;
}
