// The modules that TypeDoc reads in place of a package's entry points.
//
// The maps of a family differ only in their value type, and listing the members of each would make the site several
// times larger. Those with Int and Object values get full pages, and each of the others a short one that leads there.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resolveTraits } from "../../generator/src/types/resolve.js";
import { DECLARATIONS } from "../build/entries.js";
import { readManifest } from "../build/manifest.js";
import { type Project, RUNTIME } from "../build/projects.js";

const VALUE_TYPE = /(?<=2)[A-Z][a-z]+/;

/** The class whose page lists the members of a class. */
function modelOf(name: string): string {
  return name.replace(VALUE_TYPE, (value) => (["Object", "Reference"].includes(value) ? "Object" : "Int"));
}

/** A declaration with no members, under the comment of the real one in `path`. */
function shortDeclaration({ target }: Project, name: string, path: string): string {
  const pattern = new RegExp(`/\\*\\*((?:(?!\\*/)[^])*)\\*/\\s*export (?:declare )?(class|interface) ${name}\\b`);
  const [, summary, kind] = pattern.exec(readFileSync(path, "utf8"))!;
  const value = VALUE_TYPE.exec(name)![0];
  const { type, store, numeric, generic } = resolveTraits(value, target!.types[value]!, "V");
  const difference = generic
    ? "with values that are equal as in `Map`"
    : `with \`${type}\` for a value and \`${store}\` for many${numeric ? "" : ", and without the methods that add or rank values"}`;
  const comment = `${summary!.trimEnd()}\n *\n * It has the members of {@link ${modelOf(name)}}, ${difference}.`;
  return `/**${comment}\n${kind === "class" ? " * @hideconstructor\n" : ""} */\nexport declare ${kind} ${name} {}`;
}

/** Writes into `folder` the module for one entry point of a package, and returns its path. */
export function writeEntry(folder: string, project: Project, entry: string): string {
  const subpath = entry === "index" ? "" : `/${entry}`;
  const { name, description } = readManifest(project.folder);
  const pathOf = (module: string, ending: string): string =>
    join(project.folder, "dist", DECLARATIONS, module + ending);
  const comment = [`${description}.`];
  let lines = [`export * from ${JSON.stringify(pathOf(entry, ".js"))};`];
  if (project.target) {
    const exported = [
      ...readFileSync(pathOf(entry, ".d.ts"), "utf8").matchAll(/^(export .* from) "\.\/([\w-]+)\.js";/gm),
    ];
    const names = exported.map(([, , module]) => module!);
    lines = exported.map(([, head, module]) =>
      modelOf(module!) !== module && names.includes(modelOf(module!))
        ? shortDeclaration(project, module!, pathOf(module!, ".d.ts"))
        : `${head} ${JSON.stringify(pathOf(module!, ".js"))};`,
    );
    comment.push("", `Also exports everything in \`${readManifest(RUNTIME.folder).name}${subpath}\`.`);
  }
  const file = join(folder, `${project.name}${subpath.replace("/", "-")}.d.ts`);
  writeFileSync(file, ["/**", ...comment, `@module ${name}${subpath}`, "*/", ...lines, ""].join("\n"));
  return file;
}
