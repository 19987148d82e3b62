import { type Code, prepend } from "../code.js";
import type { Unit } from "../plan.js";
import type { Library, Template } from "../templates.js";
import { NOTHING } from "../types/resolve.js";
import { compile } from "./compile.js";
import { HELPERS, type Run } from "./helpers.js";
import { takeOrigins } from "./origins.js";
import { privateNamesOf, renamePrivateNames } from "./private-names.js";

/** Expands one unit into TypeScript that still holds intrinsics. */
export type Expander = (unit: Unit, settings: Run["settings"]) => Code;

function contextOf({ name, types }: Unit): object {
  const parameters = Object.values(types)
    .flatMap((traits) => (traits.generic ? [traits.type] : []))
    .join(", ");
  const generics = parameters && `<${parameters}>`;
  return { V: NOTHING, ...types, name, parameters, generics, self: name + generics, paired: types.V !== undefined };
}

/** Compiles a library's templates and partials, each once. */
export function createExpander(library: Library): Expander {
  const partials = Object.fromEntries(
    [...library.partials].map(([name, file]) => [name, compile(file, library.partials)]),
  );
  const compiled = new Map<Template, HandlebarsTemplateDelegate>(
    library.templates.map((template) => [template, compile(template, library.partials)]),
  );
  const privateNames = privateNamesOf(library);
  return (unit, settings) => {
    const declared = Object.values(unit.types).flatMap((traits) => (traits.declared ? [traits.name] : []));
    const clashing = [...new Set(declared)].filter((name) => privateNames.has(name));
    const run: Run = { unit: unit.name, settings, clashing };
    const marked = compiled.get(unit.template)!(contextOf(unit), { helpers: HELPERS, partials, data: { run } });
    const start = { file: unit.template.file, line: 1 };
    const imports = new Set(Object.values(unit.types).flatMap((traits) => traits.imports));
    const foreign = [...imports].filter((line) => !line.endsWith(`"./${unit.name}.js";`));
    return prepend(foreign, start, takeOrigins(renamePrivateNames(marked, clashing), start));
  };
}
