// Runs installed packages under the test runners and the compiler settings that users have.
import { match } from "node:assert";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ROOT } from "../build/projects.js";
import { run } from "./command.js";
import { Consumer } from "./consumer.js";

/** These are no part of the workspace, whose install they would double. The TypeScript is the oldest that is supported. */
const TOOLS = ["jest@30.5.2", "jest-environment-jsdom@30.5.2", "typescript@5.7.3"];
const FIXTURES = join(ROOT, "scripts/release/fixtures");

let installing: Promise<string> | undefined;

/** Installs the tools once, and gives their node_modules. */
function installTools(scratch: string): Promise<string> {
  const folder = join(scratch, "tools");
  installing ??= new Consumer(folder).install("--ignore-scripts", ...TOOLS).then(() => join(folder, "node_modules"));
  return installing;
}

/** Checks a consumer that has the Int, String and Object packages, under names that start with `scope`. */
export async function checkTools(consumer: Consumer, scope: string, scratch: string): Promise<void> {
  const tools = await installTools(scratch);
  // A CommonJS project, with no config for any runner.
  const folder = join(consumer.folder, "project");
  const node = (...args: string[]): Promise<string> => run(folder, process.execPath, ...args);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  for (const file of readdirSync(FIXTURES))
    writeFileSync(join(folder, file), readFileSync(join(FIXTURES, file), "utf8").replaceAll("@fastutil-ts/", scope));

  const jest = join(tools, "jest/bin/jest.js");
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  for (const runner of [
    [jest, "jest.test"],
    [jest, "--env=jsdom", "jest.test"],
    [vitest, "run", "--globals", "vitest.test"],
  ]) {
    const output = stripVTControlCharacters(await node(...runner).catch((error: Error) => error.message));
    match(output, /Tests:? +1 failed[,| ]+3 passed/);
    match(output, /FAILS, to show a difference.*\n *- +772,\n *\+ +771,\n/s);
  }
  await node("--test", "node.test.mjs");
  for (const module of ["commonjs", "node16", "nodenext", "preserve"]) {
    const files = module.startsWith("node") ? ["typed.ts", "mixed.mts"] : ["typed.ts"];
    const compilerOptions = { strict: true, target: "es2022", lib: ["es2022"], types: [], module, outDir: module };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    await node(join(tools, "typescript/bin/tsc"));
    await node(join(module, "typed.js"));
  }
}
