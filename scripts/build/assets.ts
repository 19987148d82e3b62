import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configJsonSchema } from "../../generator/src/config/schema.js";
import { ROOT } from "./projects.js";

/** Puts the templates, the config's JSON Schema and an entry for `require` beside the compiled generator. */
export function addGeneratorAssets(): void {
  const dist = join(ROOT, "generator/dist");
  rmSync(join(dist, "templates"), { recursive: true, force: true });
  cpSync(join(ROOT, "templates"), join(dist, "templates"), { recursive: true });
  writeFileSync(join(dist, "index.cjs"), 'module.exports = require("./index.js");\n');
  writeFileSync(join(dist, "schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
}
