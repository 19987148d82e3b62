// A stranger's project, outside the checkout, and the programs that it runs.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "../build/manifest.js";
import { type Project, ROOT } from "../build/projects.js";
import { run } from "./command.js";
import { exampleFor } from "./readme.js";

/** No library is skipped and no Node types are given, so the declarations must stand by themselves. */
const COMPILER_OPTIONS = { strict: true, target: "es2022", lib: ["es2022"], module: "nodenext", types: [] };

/** Turns each `expression; // => value` into a check. */
function checked(program: string): string {
  return program.replace(/^(.*); \/\/ => (.*)$/gm, (line, actual, shown) => {
    return `if ((${actual}) !== ${shown}) throw new Error(${JSON.stringify(line)});`;
  });
}

/** A folder with a package.json. */
export class Consumer {
  private readonly programs: string[] = [];

  constructor(readonly folder: string) {
    mkdirSync(folder);
    this.write("package.json", JSON.stringify({ name: "consumer", private: true, type: "module" }));
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }

  install(...specs: string[]): Promise<string> {
    return run(this.folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
  }

  /** Runs the installed `fastutil-ts` command. */
  command(...args: string[]): Promise<string> {
    return run(this.folder, join(this.folder, "node_modules/.bin/fastutil-ts"), ...args);
  }

  /** Adds a TypeScript program for `compileAndRun`. */
  addProgram(name: string, program: string): void {
    this.write(name, checked(program));
    this.programs.push(name);
  }

  /** Adds the README's example and a use of each entry point, once for `import` and once for `require`. */
  addProgramsFor(project: Project, specifier: string): void {
    const type = project.target!.owner!;
    const { exports = {} } = readManifest(project.folder);
    const lines = [
      exampleFor(project, specifier),
      `import * as main from "${specifier}";`,
      `import { FastByteArrayInputStream } from "${specifier}/io";`,
      "new FastByteArrayInputStream(Uint8Array.of(9)).readByte(); // => 9",
      "// @ts-expect-error: the types are not `any`",
      `main.${type}OpenHashSet.noSuchMember;`,
    ];
    if ("./arrays" in exports)
      lines.push(`import { sort } from "${specifier}/arrays";`, `sort === main.${type}Arrays.sort; // => true`);
    for (const extension of ["mts", "cts"]) this.addProgram(`${project.name}.${extension}`, lines.join("\n"));
  }

  /** Compiles the programs, and any other files given, then runs each in a process of its own. */
  async compileAndRun(...otherFiles: string[]): Promise<void> {
    const compilerOptions = { ...COMPILER_OPTIONS, rootDir: ".", outDir: "out" };
    this.write("tsconfig.json", JSON.stringify({ compilerOptions, files: [...this.programs, ...otherFiles] }));
    await run(this.folder, process.execPath, join(ROOT, "node_modules/ts7/bin/tsc"));
    for (const name of this.programs) await run(this.folder, process.execPath, join("out", name.replace(/ts$/, "js")));
  }
}
