// Another commit's packages as a contestant. They run today's benchmarks, from a copy whose imports lead to them.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const BENCH = new URL("../../", import.meta.url);
const CONFIG = "fastutil.config.json";
const GENERATED = "collections";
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

/** A copy of the compiled benchmarks, in which our packages are the baseline's and all others are today's. */
export class Mirror {
  readonly #root: string;
  readonly #folder: string;

  constructor({ root }: Baseline, folder: string) {
    this.#root = root;
    this.#folder = folder;
    const bench = fileURLToPath(BENCH);
    const filter = (path: string): boolean => path !== join(bench, "dist", GENERATED);
    for (const name of ["dist", "package.json", CONFIG])
      cpSync(join(bench, name), join(folder, name), { recursive: true, filter });
    mkdirSync(join(folder, "node_modules"));
    for (const name of readdirSync(join(bench, "node_modules"))) {
      const target = name === SCOPE ? join(root, "packages") : join(bench, "node_modules", name);
      symlinkSync(target, join(folder, "node_modules", name), "junction");
    }
  }

  /** The URL of a module's copy. */
  locate(url: string): string {
    return url.replace(`${BENCH.href}dist/`, () => `${pathToFileURL(this.#folder).href}/dist/`);
  }

  /** Has the baseline's generator make the classes of today's config, once. If it cannot, their rows go without it. */
  generateCustomTypes(): void {
    const [sources, outdir] = [join(this.#folder, "src", GENERATED), join(this.#folder, "dist", GENERATED)];
    if (existsSync(outdir)) return;
    mkdirSync(outdir);
    const command = [join(this.#root, "generator", "bin.js"), "generate", "--config", join(this.#folder, CONFIG)];
    if (spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "inherit"] }).status !== 0) return;
    buildSync({ entryPoints: readdirSync(sources).map((file) => join(sources, file)), outdir, target: "es2022" });
  }
}
