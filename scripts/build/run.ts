import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { applyChanges, findChanges } from "../../generator/src/emit/write.js";
import { GeneratorError } from "../../generator/src/errors.js";
import { loadLibrary } from "../../generator/src/templates.js";
import { addGeneratorAssets } from "./assets.js";
import { joinModules } from "./bundle.js";
import { CachingPipeline } from "./cache.js";
import { compile, type Generated } from "./compile.js";
import { GENERATOR, type Project, ROOT, RUNTIME, TYPE_PACKAGES } from "./projects.js";
import { writeReaders } from "./readers.js";

/** Generates and compiles projects; with `classes`, only those classes, and no entry point is touched. */
export async function build(projects: readonly Project[], classes: readonly string[] | undefined): Promise<void> {
  const started = performance.now();
  const pipeline = new CachingPipeline(loadLibrary([join(ROOT, "templates")]));
  const generated: Generated[] = [];
  let written = 0;
  for (const project of projects) {
    // The compiler trusts its build record even when the output is gone.
    if (!existsSync(join(project.folder, "dist")))
      rmSync(join(project.folder, "tsconfig.tsbuildinfo"), { force: true });
    if (!project.target || (classes && !project.target.owner && projects.length > 1)) continue;
    const target = { ...project.target, classes: classes ?? project.target.classes };
    const modules = pipeline.modules(target);
    if (classes && modules.length === 0) continue;
    const files = pipeline.files(target, modules);
    const made = new Set(modules.map(({ unit }) => `${unit.name}.ts`));
    const changes = findChanges(
      target.outDir,
      classes ? new Map([...files].filter(([name]) => made.has(name))) : files,
    );
    applyChanges(classes ? { ...changes, remove: [] } : changes);
    written += changes.write.size;
    pipeline.remember(target, modules, files);
    generated.push({ project, modules, remake: (unit) => ({ unit, code: pipeline.remake(unit, target) }) });
  }
  if (classes && generated.length === 0) throw new GeneratorError(`No class matches ${classes.join(", ")}`);
  const compiled = new Set([RUNTIME, ...(classes ? generated.map(({ project }) => project) : projects)]);
  writeReaders();
  compile([...compiled], generated);
  await Promise.all([RUNTIME, ...TYPE_PACKAGES].map(({ folder }) => joinModules(folder)));
  if (!classes && projects.includes(GENERATOR)) addGeneratorAssets();
  const modules = generated.reduce((sum, { modules }) => sum + modules.length, 0);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`Generated ${modules} modules, wrote ${written} files and compiled in ${seconds} s`);
}
