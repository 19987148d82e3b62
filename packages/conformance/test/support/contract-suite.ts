import { describe, test } from "vitest";
import { checkRules, contractOf } from "../../src/contract.js";
import { runsScenarios } from "../../src/contracts/scenarios.js";
import type { Kind } from "../../src/family.js";
import { checkSequences } from "../../src/sequences.js";
import { loadSubjects } from "../../src/subjects.js";

/** Defines the tests of every selected class of one kind. */
export async function defineContractSuite(kind: Kind): Promise<void> {
  const subjects = await loadSubjects(kind);
  // A file must define a test, even when a narrowed run leaves it no class.
  if (subjects.length === 0) test.runIf(false)(`no ${kind} is selected`, () => {});
  for (const subject of subjects) {
    describe(subject.title, () => {
      test("agrees with its model", () => checkSequences(subject));
      test("keeps the rules", () => checkRules(subject));
      if (!runsScenarios(subject)) return;
      for (const [name, scenario] of Object.entries(contractOf(subject).scenarios)) {
        test(name, () => scenario(subject));
      }
    });
  }
}
