// Writes every publishable tarball to artifacts/.
import { statSync } from "node:fs";
import { relative } from "node:path";
import { PUBLISHED, ROOT } from "./build/projects.js";
import { packAll, tarballOf } from "./release/tarballs.js";

await packAll();
for (const path of PUBLISHED.map(tarballOf))
  console.log(`${relative(ROOT, path)}  ${Math.round(statSync(path).size / 1024)} KB`);
