// Checks the built packages against api-report.txt, or with --update rewrites it. Either way, fails on a public member
// with no TSDoc comment and on an export that is internal.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { report } from "./api/families.js";
import { Surface } from "./api/surface.js";
import { ROOT } from "./build/projects.js";

const REPORT = join(ROOT, "api-report.txt");
const MAX_FAULTS_SHOWN = 200;

const { values } = parseArgs({ options: { update: { type: "boolean" } } });
const readReport = (): string => readFileSync(REPORT, "utf8").replaceAll("\r\n", "\n");
const { items, faults } = new Surface(readReport().split("\n"));
const text = report(items, readReport());

if (values.update) writeFileSync(REPORT, text);
if (readReport() !== text) {
  spawnSync("diff", ["-U0", "-F^##", REPORT, "-"], { input: text, stdio: ["pipe", "inherit", "inherit"] });
  console.error('The public API differs from api-report.txt. If that is meant, run "pnpm api --update".');
  process.exitCode = 1;
}
if (faults.size > 0) {
  console.error([...faults].slice(0, MAX_FAULTS_SHOWN).join("\n"));
  console.error(`${faults.size} faults in the public API`);
  process.exitCode = 1;
}
if (!process.exitCode) console.log(`${items.length} exports, all documented and as in api-report.txt`);
