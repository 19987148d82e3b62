// The suites as `pnpm mutate` runs them: with its hooks, and with a fault's files in the order of its plan.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mergeConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import config from "../../vitest.config.js";
import type { Plan } from "./suites.js";

class PlannedOrder extends BaseSequencer {
  override async sort(specifications: TestSpecification[]): Promise<TestSpecification[]> {
    if (process.env["FAULT"] === undefined) return super.sort(specifications);
    const { files }: Plan = JSON.parse(readFileSync(join(process.env["MUTATE_NOTES"]!, "plan"), "utf8"));
    return files.flatMap((file) => specifications.filter(({ moduleId }) => moduleId.endsWith(file)));
  }
}

export default mergeConfig(config, {
  test: {
    setupFiles: ["scripts/mutate/hooks.ts"],
    sequence: { sequencer: PlannedOrder },
    experimental: { fsModuleCache: true, fsModuleCachePath: ".vitest-cache" },
  },
});
