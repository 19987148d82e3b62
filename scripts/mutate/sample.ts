// Which faults a round plants: a seeded sample of all those in the runtime and in one expansion of each template.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { joinModules } from "../build/bundle.js";
import { PROJECTS, ROOT, RUNTIME, TYPE_PACKAGES } from "../build/projects.js";
import { type Fault, faultsOf, plant } from "./faults.js";

/** A fault of a compiled module, whose path is from the root of the repository. */
export interface Drawn extends Fault {
  readonly name: string;
  readonly module: string;
}

const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

/** The compiled form of each source in a package. */
function modulesOf(folder: string): string[] {
  return readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => relative(ROOT, join(folder, "dist", name.replace(/ts$/, "js"))));
}

/** The same class as the suites make it with small limits. A fault of the template would be in both. */
function twinOf(module: string): string | undefined {
  const { folder } = PROJECTS.find(({ name }) => name === "tiny")!;
  const twin = relative(ROOT, join(folder, "dist/generated", basename(module)));
  return /^[A-Z]/.test(basename(module)) && existsSync(join(ROOT, twin)) ? twin : undefined;
}

/** For each template, one expansion: if it can, one of the types that the suites run at full size, and with a twin. */
function expansions(): string[] {
  const rankOf = (module: string): number =>
    (/^(Int2Int|Int(?!2)|String2Int|String(?!2)|Reference2Int)/.test(basename(module)) ? 0 : 4) +
    (twinOf(module) ? 0 : 2) +
    (basename(module).includes("Int") ? 0 : 1);
  const chosen = new Map<string, string>();
  for (const module of TYPE_PACKAGES.flatMap(({ folder }) => modulesOf(folder)).sort((a, b) => rankOf(a) - rankOf(b))) {
    const template = /^.* from (templates\S+hbs)/.exec(read(module))?.[1];
    if (template !== undefined && !chosen.has(template)) chosen.set(template, module);
  }
  return [...chosen.values()];
}

/** Every fault, in an order that the seed decides. A name stands for the same fault under any seed. */
export function drawFaults(seed: string): Drawn[] {
  const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex");
  return [...modulesOf(RUNTIME.folder), ...expansions()]
    .flatMap((module) =>
      faultsOf(read(module)).map((fault) => {
        const name = hashOf(`${basename(dirname(module))}/${basename(module)} ${fault.key}`).slice(0, 8);
        return { fault: { ...fault, name, module }, place: hashOf(`${seed} ${name}`) };
      }),
    )
    .sort((a, b) => (a.place < b.place ? -1 : 1))
    .map(({ fault }) => fault);
}

/** Plants faults in a built copy of the repository. */
export async function plantIn(root: string, drawn: readonly Drawn[]): Promise<void> {
  for (const module of new Set(drawn.map((fault) => fault.module))) {
    const names = new Map(drawn.filter((fault) => fault.module === module).map(({ key, name }) => [key, name]));
    for (const path of [module, twinOf(module) ?? []].flat()) {
      const faults = faultsOf(read(path)).filter(({ key }) => names.has(key));
      writeFileSync(
        join(root, path),
        plant(read(path), new Map(faults.map((fault) => [names.get(fault.key)!, fault]))),
      );
    }
  }
  for (const { folder } of [RUNTIME, ...TYPE_PACKAGES]) {
    const isPlanted = drawn.some(({ module }) => module.startsWith(relative(ROOT, join(folder, "dist"))));
    if (isPlanted) await joinModules(join(root, relative(ROOT, folder)), true);
  }
}
