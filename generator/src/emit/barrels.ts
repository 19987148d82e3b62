import { fillName, type Unit } from "../plan.js";

/** What each entry point takes from the runtime. */
const RUNTIME_EXPORTS: Readonly<Record<string, string>> = {
  index: "@fastutil-ts/runtime",
  io: "@fastutil-ts/runtime/io",
};

/** An exported unit; `typesOnly` if it has nothing to load at run time. */
export interface Export {
  readonly unit: Unit;
  readonly typesOnly: boolean;
}

function exportAll({ unit, typesOnly }: Export): string {
  return `export ${typesOnly ? "type " : ""}* from "./${unit.name}.js";`;
}

/** What has a namespace per type is exported bare only where there is one type; elsewhere its names would clash. */
function placesOf({ template: { exports } }: Unit, hasOneType: boolean): readonly string[] {
  const namespaces = exports.filter((place) => place.includes("{K}"));
  return hasOneType || namespaces.length === 0 ? exports : namespaces;
}

/** The entry points that export the units, and a module for each namespace that several units share. */
export function buildBarrels(exported: readonly Export[], hasOneType: boolean): Map<string, string> {
  const places = new Map<string, Export[]>();
  for (const member of [...exported].sort((a, b) => (a.unit.name < b.unit.name ? -1 : 1))) {
    for (const pattern of placesOf(member.unit, hasOneType)) {
      const place = fillName(pattern, member.unit.types);
      places.set(place, [...(places.get(place) ?? []), member]);
    }
  }
  const modules = new Map<string, string[]>([["index", []]]);
  for (const [place, members] of places) {
    const [entry, namespace] = place.split(".") as [string, string?];
    let lines = members.map(exportAll);
    if (namespace !== undefined) {
      const module = members.length === 1 ? members[0]!.unit.name : `${entry}-${namespace}`;
      if (members.length > 1) modules.set(module, lines);
      lines = [`export * as ${namespace} from "./${module}.js";`];
    }
    modules.set(entry, [...(modules.get(entry) ?? []), ...lines]);
  }
  for (const [entry, module] of Object.entries(RUNTIME_EXPORTS))
    modules.get(entry)?.unshift(`export * from "${module}";`);
  return new Map([...modules].map(([name, lines]) => [name, `${lines.join("\n")}\n`]));
}
