import { writeFileSync } from "node:fs";
import type { Config } from "../config/config.js";
import { findConfig } from "../config/load.js";
import { GeneratorError } from "../errors.js";

const STARTER: Config = {
  outDir: "src/collections",
  types: { Uint: { storage: "uint32" }, Point: { fields: { x: "int32", y: "int32" } } },
  classes: ["UintArrayList", "Point2DoubleOpenHashMap"],
};

/** An object as one line of source. */
function literal(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return `{ ${Object.entries(value)
    .map(([key, inner]) => `${key}: ${literal(inner)}`)
    .join(", ")} }`;
}

function starterModule(): string {
  const types = Object.entries(STARTER.types!).map(([name, type]) => `    ${name}: ${literal(type)},\n`);
  return `import { defineConfig } from "@fastutil-ts/generator";

export default defineConfig({
  outDir: ${literal(STARTER.outDir)},
  types: {
${types.join("")}  },
  // "fastutil-ts list" shows the families. A * stands for any text.
  classes: ${literal(STARTER.classes)},
});
`;
}

/** `fastutil-ts init`. */
export function initCommand({ json }: { json?: boolean }): void {
  const existing = findConfig(".");
  if (existing) throw new GeneratorError(`${existing} already exists`);
  const name = `fastutil.config.${json ? "json" : "ts"}`;
  const $schema = "./node_modules/@fastutil-ts/generator/dist/schema.json";
  writeFileSync(name, json ? `${JSON.stringify({ $schema, ...STARTER }, null, 2)}\n` : starterModule(), { flag: "wx" });
  console.log(`Wrote ${name}. Edit it, run "fastutil-ts generate", and install @fastutil-ts/runtime.`);
}
