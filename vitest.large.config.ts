import { defineConfig } from "vitest/config";
import config from "./vitest.config.ts";

// These tests really cross the engine's limits, so each file gets a process, and the machine's memory, to itself.
export default defineConfig({
  test: {
    ...config.test,
    include: ["packages/conformance/large/*.test.ts"],
    fileParallelism: false,
    isolate: true,
    reporters: ["verbose"],
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
  },
});
