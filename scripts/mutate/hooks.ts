// Runs before each test file. Without a fault it notes which faults each test reaches; with one it runs the planned tests.
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, type TestContext } from "vitest";
import type { Covering, Plan } from "./suites.js";

const { FAULT, MUTATE_NOTES, VITEST_POOL_ID } = process.env;
const notes = (name: string): string => join(MUTATE_NOTES!, name);

/** The faults that were reached since the last call, in this process or in one that it started. */
function takeReached(): string[] {
  const path = notes(`reached-${VITEST_POOL_ID}`);
  const names = existsSync(path) ? readFileSync(path, "utf8").trim().split("\n") : [];
  rmSync(path, { force: true });
  (globalThis as unknown as { isFaultOn: { reached: Set<string> } }).isFaultOn.reached.clear();
  return names;
}

const idOf = ({ task }: TestContext): string => `${task.file.name} ${task.fullTestName}`;

if (FAULT === undefined) {
  // What is reached outside a test may matter to any that follows in its file.
  const outside = new Set<string>();
  beforeEach(() => {
    for (const name of takeReached()) outside.add(name);
  });
  afterEach((context) => {
    const { file, name: title, result } = context.task;
    const faults = [...new Set([...takeReached(), ...outside])];
    const time = Date.now() - result!.startTime!;
    const test: Covering = {
      id: idOf(context),
      file: file.name,
      title,
      time,
      faults,
      passed: result!.state === "pass",
    };
    appendFileSync(notes("tests"), `${JSON.stringify(test)}\n`);
  });
} else {
  const plan: Plan = JSON.parse(readFileSync(notes("plan"), "utf8"));
  beforeEach((context) => {
    const time = plan.times[idOf(context)];
    if (time === undefined) context.skip();
    writeFileSync(notes("deadline"), String(Date.now() + 4 * time! + 4000));
  });
  afterEach(() => rmSync(notes("deadline"), { force: true }));
}
