import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECTS, ROOT } from "./projects.js";

const STAMP_FILE = join(ROOT, "node_modules/.built-inputs");

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", "dist", "test"].includes(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : /\.(ts|hbs|json)$/.test(path) ? [path] : [];
  });
}

/** A digest of all that the build reads, generated sources included, and of which files it has compiled. */
function digest(): string {
  const hash = createHash("sha256");
  const folders = [join(ROOT, "templates"), join(ROOT, "scripts/build"), ...PROJECTS.map(({ folder }) => folder)];
  const shared = ["pnpm-lock.yaml", "tsconfig.base.json"].map((name) => join(ROOT, name));
  for (const path of [...shared, ...folders.flatMap(filesUnder)].sort()) hash.update(path).update(readFileSync(path));
  for (const dist of PROJECTS.map(({ folder }) => join(folder, "dist"))) {
    hash.update(existsSync(dist) ? readdirSync(dist, { recursive: true }).sort().join() : "missing");
  }
  return hash.digest("hex");
}

/** Whether nothing has changed since the last full build. */
export function isUpToDate(): boolean {
  return existsSync(STAMP_FILE) && readFileSync(STAMP_FILE, "utf8") === digest();
}

/** Records that a full build has just succeeded, or forgets the last one. */
export function setUpToDate(upToDate: boolean): void {
  if (upToDate) writeFileSync(STAMP_FILE, digest());
  else rmSync(STAMP_FILE, { force: true });
}
