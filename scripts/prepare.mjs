// npm runs `prepare` when it installs this repository from git, and also on each install within a checkout, where
// building is left to the commands that need it. INIT_CWD, the folder that the user is in, tells the two apart.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const root = realpathSync(new URL("../", import.meta.url));
const caller = realpathSync(process.env.INIT_CWD ?? root);

if (!(caller + sep).startsWith(root + sep)) {
  const { status } = spawnSync(process.execPath, ["--import", "tsx", "scripts/assemble.ts"], { stdio: "inherit" });
  process.exitCode = status ?? 1;
}
