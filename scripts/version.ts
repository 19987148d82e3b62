// Gives the root package, which installs from git and which changesets leaves alone, the version of the others.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "./build/manifest.js";
import { ROOT, RUNTIME } from "./build/projects.js";

const manifest = { ...readManifest(ROOT), version: readManifest(RUNTIME.folder).version };
writeFileSync(join(ROOT, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
