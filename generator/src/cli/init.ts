import { writeFileSync } from "node:fs";
import type { Config } from "../config/config.js";
import { findConfig } from "../config/load.js";
import { GeneratorError } from "../errors.js";
import { GENERATOR_MODULE, IS_ALL_IN_ONE, RUNTIME_PACKAGE, SCHEMA_PATH } from "../installation.js";

const STARTER: Config = {
  outDir: "src/collections",
  types: { Level: { storage: "uint8clamped" }, Point: { fields: { x: "int32", y: "int32" } } },
  classes: ["LevelArrayList", "Point2DoubleOpenHashMap"],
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
  return `import { defineConfig } from "${GENERATOR_MODULE}";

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
  writeFileSync(name, json ? `${JSON.stringify({ $schema: SCHEMA_PATH, ...STARTER }, null, 2)}\n` : starterModule(), {
    flag: "wx",
  });
  const install = IS_ALL_IN_ONE ? "" : `, and install ${RUNTIME_PACKAGE}`;
  console.log(`Wrote ${name}. Edit it, run "fastutil-ts generate"${install}.`);
}
