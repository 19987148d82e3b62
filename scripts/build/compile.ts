import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { findTypeErrors } from "../../generator/src/diagnose.js";
import { GeneratorError } from "../../generator/src/errors.js";
import type { Module } from "../../generator/src/pipeline.js";
import type { Unit } from "../../generator/src/plan.js";
import { COMMONJS, DECLARATIONS, exposeDeclarations, JOINED } from "./entries.js";
import { type Project, PUBLISHED, ROOT, RUNTIME } from "./projects.js";

/** How many classes of one template are checked again to find the template's faulty lines. */
const CLASSES_PER_TEMPLATE = 2;

/** A project with the modules that were generated into it. */
export interface Generated {
  readonly project: Project;
  readonly modules: readonly Module[];
  /** A module whose code knows its template lines. */
  remake(unit: Unit): Module;
}

/** Removes compiled files whose source is gone, which the compiler leaves behind. */
function removeOrphans({ folder }: Project): void {
  const dist = join(folder, "dist");
  const sources = existsSync(join(folder, "src")) ? join(folder, "src") : folder;
  for (const file of existsSync(dist) ? readdirSync(dist, { recursive: true, encoding: "utf8" }) : []) {
    if (!/\.(js|d\.ts)$/.test(file) || file.startsWith(JOINED + sep) || file.startsWith(COMMONJS + sep)) continue;
    const source = file.replace(DECLARATIONS + sep, "").replace(/\.(js|d\.ts)$/, ".ts");
    if (!existsSync(join(sources, source))) rmSync(join(dist, file));
  }
}

/** Restates the compiler's errors in generated files as errors in template lines. */
function explain(output: string, generated: readonly Generated[]): string {
  const errors = output.trim().split(/\n(?! )/);
  const fileOf = (error: string): string => resolve(ROOT, error.slice(0, error.indexOf("(")));
  const failing = new Set(errors.map(fileOf));
  const explained = new Set<string>();
  const counts = new Map<string, number>();
  const messages: string[] = [];
  for (const { project, modules, remake } of generated) {
    const outDir = project.target!.outDir;
    const sample = modules.filter(({ unit }) => {
      const path = join(outDir, `${unit.name}.ts`);
      if (!failing.has(path)) return false;
      explained.add(path);
      counts.set(unit.template.file, (counts.get(unit.template.file) ?? 0) + 1);
      return counts.get(unit.template.file)! <= CLASSES_PER_TEMPLATE;
    });
    if (sample.length > 0)
      messages.push(
        ...findTypeErrors(
          sample.map(({ unit }) => remake(unit)),
          outDir,
          join(project.folder, "tsconfig.json"),
        ),
      );
  }
  const oncePerLine = new Map(messages.map((message) => [message.slice(0, message.indexOf(" ")), message]));
  const others = errors.filter((error) => messages.length === 0 || !explained.has(fileOf(error)));
  return [...oncePerLine.values(), ...others].join("\n");
}

/** Type-checks the projects and compiles them to their `dist` folders. */
export function compile(projects: readonly Project[], generated: readonly Generated[]): void {
  for (const project of projects) removeOrphans(project);
  // One run of the compiler works on projects in parallel and remembers missing files, so each stage has its own.
  const stageOf = (project: Project): number => (project === RUNTIME ? 0 : project.isProgram ? 2 : 1);
  for (const group of [0, 1, 2].map((stage) => projects.filter((project) => stageOf(project) === stage))) {
    if (group.length === 0) continue;
    const args = [
      join(ROOT, "node_modules/ts7/bin/tsc"),
      "--build",
      "--pretty",
      "false",
      ...group.map((p) => p.folder),
    ];
    const run = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 30 });
    if (run.status !== 0) throw new GeneratorError(explain(run.stdout + run.stderr, generated));
    for (const project of group) if (PUBLISHED.includes(project)) exposeDeclarations(project.folder);
  }
}
