// Another commit's packages as a contestant. They run today's benchmarks, from a copy whose imports lead to them.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const BENCH = new URL("../../", import.meta.url);
const SCOPE = "@fastutil-ts";

/** A built checkout to compare with. */
export interface Baseline {
  /** What the tables call it. */
  readonly name: string;
  readonly root: string;
}

/** What a contestant is called when it runs on the baseline's packages. */
export function onBaseline(contestant: string, { name }: Pick<Baseline, "name">): string {
  return `${contestant} at ${name}`;
}

/** Takes the path of a built checkout, or a git revision, which is built under `root`/artifacts the first time. */
export function findBaseline(root: string, pathOrRevision: string): Baseline {
  if (existsSync(join(pathOrRevision, "packages"))) {
    if (!existsSync(join(pathOrRevision, "packages/bench/dist"))) {
      throw new Error(`The checkout ${pathOrRevision} is not built; run "npm run build" there`);
    }
    return { name: pathOrRevision, root: resolve(pathOrRevision) };
  }
  const parse = ["rev-parse", "--verify", "--quiet", "--short", "--end-of-options", `${pathOrRevision}^{commit}`];
  const { status, stdout } = spawnSync("git", parse, { cwd: root, encoding: "utf8" });
  if (status !== 0) throw new Error(`"${pathOrRevision}" is neither a git revision nor the path of a checkout`);
  const name = stdout.trim();
  const checkout = join(root, "artifacts", "baselines", name);
  const stamp = join(checkout, ".built");
  if (!existsSync(stamp)) {
    console.log(`Building ${name} in ${checkout}`);
    rmSync(checkout, { recursive: true, force: true });
    mkdirSync(checkout, { recursive: true });
    const archive = execFileSync("git", ["archive", name], { cwd: root, maxBuffer: Infinity });
    execFileSync("tar", ["-x"], { cwd: checkout, input: archive });
    execFileSync("npm run --silent build", { cwd: checkout, stdio: "inherit", shell: true });
    writeFileSync(stamp, "");
  }
  return { name, root: checkout };
}

/** Copies the compiled benchmarks into `folder`, and returns what turns the URL of a module into that of its copy. */
export function mirror({ root }: Baseline, folder: string): (url: string) => string {
  const bench = fileURLToPath(BENCH);
  const generated = join("dist", "collections");
  const link = (target: string, path: string): void => symlinkSync(target, join(folder, path), "junction");
  cpSync(join(bench, "dist"), join(folder, "dist"), {
    recursive: true,
    filter: (path) => path !== join(bench, generated),
  });
  cpSync(join(bench, "package.json"), join(folder, "package.json"));
  link(join(root, "packages/bench", generated), generated);

  mkdirSync(join(folder, "node_modules"));
  link(join(root, "packages"), join("node_modules", SCOPE));
  for (const name of readdirSync(join(bench, "node_modules")).filter((name) => name !== SCOPE)) {
    link(join(bench, "node_modules", name), join("node_modules", name));
  }
  return (url) => url.replace(BENCH.href, () => `${pathToFileURL(folder).href}/`);
}
