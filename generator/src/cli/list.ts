import { dirname } from "node:path";
import { findConfig } from "../config/load.js";
import { libraryOf } from "../config/resolve.js";
import { catalogue, type Unit } from "../plan.js";
import { withBuiltins } from "../types/definition.js";
import { type Role, resolveTraits } from "../types/resolve.js";
import { STORAGES } from "../types/storage.js";
import { configPath, readConfig } from "./config-file.js";

function printTable(title: string, rows: readonly (readonly [string, string])[]): void {
  const width = Math.max(...rows.map(([name]) => name.length));
  console.log(`${title}\n${rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join("")}`);
}

/** The types that a family takes in one role, in the fewest words. */
function describeRole(role: Role, units: readonly Unit[], all: readonly string[]): string[] {
  const taken = all.filter((name) => units.some(({ types }) => types[role]?.name === name));
  const missing = all.filter((name) => !taken.includes(name));
  if (taken.length === 0) return [];
  if (missing.length >= taken.length) return [`${role}: ${taken.join(", ")}`];
  return [`${role}: all${missing.length > 0 ? ` but ${missing.join(", ")}` : ""}`];
}

/** `fastutil-ts list`. */
export async function listCommand(flags: { config?: string }): Promise<void> {
  const path = flags.config === undefined ? findConfig(".") : configPath(flags.config);
  const config = path === undefined ? undefined : await readConfig(path);
  const types = withBuiltins(config?.types);
  const units = [...catalogue(libraryOf(config ?? {}, dirname(path ?? ".")).templates, types).values()].filter(
    ({ template }) => template.exports.length > 0 && template.name !== "{K}",
  );
  const names = Object.keys(types);
  const families = [...new Set(units.map(({ template }) => template.name))].sort().map((family): [string, string] => {
    const members = units.filter(({ template }) => template.name === family);
    return [family, [...describeRole("K", members, names), ...describeRole("V", members, names)].join("; ")];
  });
  printTable("Families", families);
  printTable(
    "Types",
    Object.entries(types).map(([name, type]) => [name, resolveTraits(name, type, "K").expected]),
  );
  console.log(`Storage kinds\n  ${Object.keys(STORAGES).join(", ")}`);
}
