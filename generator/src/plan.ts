import { templateError } from "./errors.js";
import type { Target } from "./target.js";
import type { Selector, Template } from "./templates.js";
import { type Role, resolveTraits } from "./types/resolve.js";
import type { Traits } from "./types/traits.js";

/** One module to make: a template with its types. */
export interface Unit {
  readonly name: string;
  readonly template: Template;
  readonly types: Readonly<Partial<Record<Role, Traits>>>;
}

/** Whether a type meets a template's requirements. */
export function fits(traits: Traits, selector: Selector): boolean {
  return selector.some((all) => all.every(({ capability, wanted }) => traits[capability] === wanted));
}

/** Replaces `{K}` and `{V}` with type names. */
export function fillName(pattern: string, types: Unit["types"]): string {
  return pattern.replace(/\{([KV])\}/g, (_, role: Role) => types[role]?.name ?? "");
}

/** Every module that the templates can make from these types, by name. A user's template wins over a built-in one. */
export function catalogue(templates: readonly Template[], types: Target["types"]): Map<string, Unit> {
  const resolve = (role: Role): Traits[] =>
    Object.entries(types).map(([name, definition]) => resolveTraits(name, definition, role));
  const traits = { K: resolve("K"), V: resolve("V") };
  const units = new Map<string, Unit>();
  for (const template of templates) {
    const choices = (role: Role): Unit["types"][] => {
      const selector = template.selectors[role];
      return selector ? traits[role].filter((type) => fits(type, selector)).map((type) => ({ [role]: type })) : [{}];
    };
    for (const key of choices("K")) {
      for (const value of choices("V")) {
        const chosen = { ...key, ...value };
        const name = fillName(template.name, chosen);
        const rival = units.get(name)?.template;
        if (rival?.layer === template.layer) {
          throw templateError({ file: template.file, line: 2 }, `${name} is also made by ${rival.file}`);
        }
        if (!rival || rival.layer < template.layer) units.set(name, { name, template, types: chosen });
      }
    }
  }
  return units;
}

/** A test of names against patterns, where `*` stands for any text. The last that matches decides; `!` excludes. */
export function nameMatcher(patterns: readonly string[]): (name: string) => boolean {
  const rules = patterns.map((pattern) => {
    const source = pattern
      .replace(/^!/, "")
      .replace(/[^\w*]/g, "\\$&")
      .replace(/\*+/g, ".*");
    return { expression: new RegExp(`^${source}$`), include: !pattern.startsWith("!") };
  });
  rules.reverse();
  return (name) => rules.find(({ expression }) => expression.test(name))?.include ?? false;
}

/** Whether the target's entry points export the unit. */
export function isExported(unit: Unit, { owner }: Target): boolean {
  const home = unit.types.K?.name ?? owner;
  return unit.template.exports.length > 0 && (owner === undefined || home === owner);
}

/** The units that a target asks for by name. */
export function chooseUnits(units: ReadonlyMap<string, Unit>, target: Target): Unit[] {
  const matches = nameMatcher(target.classes);
  return [...units.values()].filter((unit) => isExported(unit, target) && matches(unit.name));
}
