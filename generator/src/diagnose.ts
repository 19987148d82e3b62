import { join } from "node:path";
import { Project, ts } from "ts-morph";
import { originAt } from "./code.js";
import { templateError } from "./errors.js";
import type { Module } from "./pipeline.js";

/**
 * Type-checks modules before formatting, while each line still knows its origin, and gives one message per template
 * line. Their imports are read from `outDir`.
 */
export function findTypeErrors(modules: readonly Module[], outDir: string, tsConfigFilePath: string): string[] {
  const project = new Project({
    tsConfigFilePath,
    skipAddingFilesFromTsConfig: true,
    compilerOptions: { composite: false },
  });
  const files = modules.map(({ unit, code }) =>
    project.createSourceFile(join(outDir, `${unit.name}.ts`), code.text, { overwrite: true }),
  );
  const program = project.getProgram().compilerObject;
  const messages = new Map<string, string>();
  for (const [index, { unit, code }] of modules.entries()) {
    for (const { start = 0, messageText } of program.getSemanticDiagnostics(files[index]!.compilerNode)) {
      const origin = originAt(code, start);
      const key = `${origin.file}:${origin.line}`;
      const text = ts.flattenDiagnosticMessageText(messageText, "\n");
      if (!messages.has(key)) messages.set(key, templateError(origin, text, unit.name).message);
    }
  }
  return [...messages.values()];
}
