import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configJsonSchema } from "../../generator/src/config/schema.js";
import { ROOT } from "./projects.js";

/** Puts the templates and the config's JSON Schema beside the compiled generator, which ships them. */
export function addGeneratorAssets(): void {
  const dist = join(ROOT, "generator/dist");
  rmSync(join(dist, "templates"), { recursive: true, force: true });
  cpSync(join(ROOT, "templates"), join(dist, "templates"), { recursive: true });
  writeFileSync(join(dist, "schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
}
