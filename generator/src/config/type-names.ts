import { privateNamesOf } from "../expand/private-names.js";
import type { Library } from "../templates.js";
import { resolveTraits } from "../types/resolve.js";
import { STORAGES } from "../types/storage.js";
import type { CustomType } from "./config.js";
import type { Problem } from "./problems.js";

/** Names that intrinsics, type parameters and entry points use; file names may ignore case. */
const ALWAYS_TAKEN = [
  "K",
  "V",
  "Math",
  "BigInt",
  "DataView",
  "ArrayBuffer",
  "ArrayLike",
  "Parameters",
  "ReturnType",
  "Index",
];

/** The built-in types that templates or the runtime ask for by name. A user's type may hide any other. */
const NEEDED_TYPES = ["Byte", "Int", "Object", "String"];

/** Every capitalized name from outside a module that stands in a template's code, which a type of that name would hide. */
function namesInCode(library: Library): Set<string> {
  const { templates, partials } = library;
  const sources = [...templates, ...partials.values()].map(({ source }) =>
    source
      .replace(/\{\{!--.*?--\}\}/gs, "")
      // An inline partial of one line that has only words is a part of a name or of a comment.
      .replace(/\{\{#\*inline "\w+"\}\}([\w -]|\{\{[^}]*\}\})*?\{\{\/inline\}\}/g, "")
      .replace(/\{\{[#/]?(if|else|unless|each)\b.*?\}\}/g, " ")
      .replace(/\{\{.*?\}\}/gs, "_")
      .replace(/\/\*.*?\*\/|\/\/[^\n]*|"[^"\n]*"/gs, ""),
  );
  const arrayClasses = Object.values(STORAGES).map(({ arrayClass }) => arrayClass);
  const privateNames = privateNamesOf(library);
  const used = sources.join("\n").match(/(?<!\w\.)\b[A-Z]\w*/g) ?? [];
  return new Set([...ALWAYS_TAKEN, ...arrayClasses, ...used.filter((name) => !privateNames.has(name))]);
}

/** The user's type names that would clash with each other, with a needed type, or with a name in generated code. */
export function checkTypeNames(types: Readonly<Record<string, CustomType>>, library: Library): Problem[] {
  const inCode = namesInCode(library);
  const seen = new Map(
    NEEDED_TYPES.map((name) => [name.toLowerCase(), `the built-in type ${name}, which other classes need`]),
  );
  return Object.entries(types).flatMap(([name, definition]) => {
    const hides = resolveTraits(name, definition, "K").declared && (inCode.has(name) || /^(io|arrays)$/i.test(name));
    const rival = seen.get(name.toLowerCase()) ?? (hides ? "a name that the generated code uses" : undefined);
    seen.set(name.toLowerCase(), `the type ${name}, on file systems that ignore case`);
    return rival
      ? [{ path: ["types", name], message: `clashes with ${rival}; choose another, such as "My${name}"` }]
      : [];
  });
}
