import { templateError } from "./errors.js";
import type { Library, SourceFile } from "./templates.js";

/** A template may include a partial, and that one another. */
const MAX_DEPTH = 2;

/** A comment, which is skipped, or the start of a partial's tag. */
const INCLUDE = /\{\{~?(?:!--.*?--~?\}\}|#?>\s*"?([\w/.-]+))/gs;

/** Refuses partials that nest so deep that a class would be hard to read. The error names the chain. */
export function checkNesting({ templates, partials }: Library): void {
  const visit = ({ file, source }: SourceFile, chain: readonly string[]): void => {
    for (const { 1: name, index } of source.matchAll(INCLUDE)) {
      const partial = name && partials.get(name);
      if (!partial) continue;
      if (chain.length > MAX_DEPTH) {
        const origin = { file, line: source.slice(0, index).split("\n").length };
        throw templateError(origin, `partials nest more than ${MAX_DEPTH} deep: ${[...chain, name].join(" → ")}`);
      }
      visit(partial, [...chain, name]);
    }
  };
  for (const template of templates) visit(template, [template.file]);
}
