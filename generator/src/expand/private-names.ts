// A user's type may have the name of something that a template declares for its module alone, such as `Table`. The
// template's name then gives way, so that a new helper class in a later version breaks no one's config.
import type { Library } from "../templates.js";

/** Follows the name of a user's type while a template is expanded, to tell it from the template's own text. */
const USER_MARK = "_ofUser_";

/** How a template declares a name that it does not export: in a statement, an import or a type parameter. */
const DECLARATIONS = [
  /^(?:abstract class|class|interface|type|const) ([A-Z]\w*)\b(?!\{\{[KV]\.name)/gm,
  /^import \{.* as ([A-Z]\w*) \}/gm,
  /<const ([A-Z]\w*)/g,
  /<([A-JL-UW-Z])>\(/g,
];

/** The capitalized names that templates declare and do not export. */
export function privateNamesOf({ templates, partials }: Library): Set<string> {
  const sources = [...templates, ...partials.values()].map(({ source }) => source).join("\n");
  return new Set(DECLARATIONS.flatMap((pattern) => Array.from(sources.matchAll(pattern), ([, name]) => name!)));
}

function suffixed(text: string, names: readonly string[], suffix: string): string {
  return names.reduce(
    (result, name) => result.replace(new RegExp(`(?<!\\w\\.)\\b${name}\\b`, "g"), name + suffix),
    text,
  );
}

/** Marks the users' names in what a tag writes out. */
export function markUserNames(text: string, names: readonly string[]): string {
  return suffixed(text, names, USER_MARK);
}

/** Renames the template's own uses of those names, and removes the marks. */
export function renamePrivateNames(expanded: string, names: readonly string[]): string {
  return names.length === 0 ? expanded : suffixed(expanded, names, "_").replaceAll(USER_MARK, "");
}
