import { describe, test } from "vitest";

/** A `describe` for tests that run another program. Given a reason why it cannot run, it says so, and in CI it fails. */
export function describeUnless(reason: string | undefined, title: string, define: () => void): void {
  if (reason !== undefined && process.env.CI === "true") {
    test(title, () => {
      throw new Error(`CI must run "${title}", but ${reason}`);
    });
    return;
  }
  if (reason !== undefined) process.stderr.write(`Skipped "${title}": ${reason}\n`);
  describe.runIf(reason === undefined)(title, define);
}
