import { fillName, nameMatcher, type Unit } from "../plan.js";
import type { Target } from "../target.js";
import type { Selector, Template } from "../templates.js";
import { type Role, resolveTraits } from "../types/resolve.js";
import { CAPABILITIES, type Traits } from "../types/traits.js";
import { type Problem, show, suggest } from "./problems.js";

/** The requirements that a type misses, of the alternative that it comes closest to. */
function unmet(traits: Traits, selector: Selector): string[] {
  const misses = selector.map((all) =>
    all
      .filter(({ capability, wanted }) => traits[capability] !== wanted)
      .map(({ capability, wanted }) => `${traits.name} is ${wanted ? "not " : ""}${CAPABILITIES[capability]}`),
  );
  return misses.sort((a, b) => a.length - b.length)[0]!;
}

/** Why the templates refuse the classes that a pattern names, if they do. */
function refusal(pattern: string, templates: readonly Template[], types: Target["types"]): string | undefined {
  const matches = nameMatcher([pattern]);
  const traits = (role: Role): Traits[] => Object.entries(types).map(([name, type]) => resolveTraits(name, type, role));
  const [keys, values] = [traits("K"), traits("V")];
  let closest: string[] | undefined;
  for (const { name, selectors, exports } of templates) {
    if (!selectors.K || exports.length === 0) continue;
    for (const K of keys) {
      for (const V of selectors.V ? values : [K]) {
        if (!matches(fillName(name, { K, V }))) continue;
        const reasons = [...unmet(K, selectors.K), ...(selectors.V ? unmet(V, selectors.V) : [])];
        if (!closest || reasons.length < closest.length) closest = reasons;
      }
    }
  }
  return closest?.join(", and ");
}

/** The patterns that name no class, each with the reason or a near miss. */
export function checkClasses(
  target: Target,
  units: ReadonlyMap<string, Unit>,
  templates: readonly Template[],
): Problem[] {
  const names = [...units.values()].filter(({ template }) => template.exports.length > 0).map(({ name }) => name);
  const problems = target.classes.flatMap((given, index) => {
    const pattern = given.replace(/^!/, "");
    if (names.some(nameMatcher([pattern]))) return [];
    const reason = refusal(pattern, templates, target.types);
    const message = reason
      ? `${show(pattern)} cannot be made: ${reason}`
      : `no class matches ${show(pattern)}${suggest(pattern, names) || '; "fastutil-ts list" shows the families and types'}`;
    return [{ path: ["classes", index], message }];
  });
  const nothingLeft = problems.length === 0 && !names.some(nameMatcher(target.classes));
  return nothingLeft ? [{ path: ["classes"], message: "these patterns exclude every class" }] : problems;
}
