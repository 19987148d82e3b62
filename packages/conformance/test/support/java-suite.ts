import { describe, test } from "vitest";
import { whyNoJava } from "../../src/java.js";

/** A `describe` for tests that run Java. Without Java it says that it skipped them, and in CI it fails. */
export function describeWithJava(title: string, define: () => void): void {
  const reason = whyNoJava();
  if (reason !== undefined && process.env.CI === "true") {
    test(title, () => {
      throw new Error(`CI must run "${title}", but ${reason}`);
    });
    return;
  }
  if (reason !== undefined) process.stderr.write(`Skipped "${title}": ${reason}\n`);
  describe.runIf(reason === undefined)(title, define);
}
