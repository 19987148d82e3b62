// The entry points of the published packages, and the files that serve each kind of tool.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "./manifest.js";

/** The folders of `dist`, beside the plain modules that bundlers get. */
export const JOINED = "node";
export const COMMONJS = "cjs";
export const DECLARATIONS = "declarations";

/** How the names of classes end. Each class has an entry of its own. */
export const CLASS_ENDINGS = ["List", "Map", "Multimap", "Queue", "Set"];

/**
 * The export conditions of a module of `dist`. Node, Bun and Deno get one copy for both `import` and `require`, so
 * only tools with a `require` of their own, such as Jest, reach the CommonJS.
 */
export function conditionsOf(module: string): Record<string, unknown> {
  const [plain, joined] = [`./dist/${module}.js`, `./dist/${JOINED}/${module}.js`];
  return {
    types: { require: `./dist/${DECLARATIONS}/${module}.d.ts`, default: `./dist/${module}.d.ts` },
    module: plain,
    "module-sync": joined,
    bun: joined,
    deno: joined,
    require: `./dist/${COMMONJS}/${module}.cjs`,
    node: joined,
    default: plain,
  };
}

/** The fields of a manifest with these entries. TypeScript reads `typesVersions` where it does not know `exports`. */
export function entryFields(modules: readonly string[]): object {
  const subpathOf = (module: string): string => (module === "index" ? "." : `./${module}`);
  const declarations = `dist/${DECLARATIONS}/`;
  return {
    main: `./dist/${COMMONJS}/index.cjs`,
    types: `./${declarations}index.d.ts`,
    typesVersions: {
      "*": {
        "package.json": ["package.json"],
        [`${declarations}*`]: [`${declarations}*`],
        "*": [`${declarations}*.d.ts`],
      },
    },
    exports: {
      ...Object.fromEntries(modules.map((module) => [subpathOf(module), conditionsOf(module)])),
      "./package.json": "./package.json",
    },
  };
}

/** The modules behind a package's entries that are no pattern: `index`, `io` and so on. */
export function mainEntriesOf(folder: string): string[] {
  return Object.entries(readManifest(folder).exports ?? {})
    .filter(([subpath, target]) => typeof target !== "string" && !subpath.includes("*"))
    .map(([subpath]) => subpath.slice(2) || "index");
}

/** The classes and interfaces of a compiled package that have entries of their own. */
export function classEntriesOf(folder: string): string[] {
  const endings = CLASS_ENDINGS.filter((ending) => readManifest(folder).exports?.[`./*${ending}`]);
  return readdirSync(join(folder, "dist"))
    .filter((file) => endings.some((ending) => file.endsWith(`${ending}.js`)))
    .map((file) => file.slice(0, -".js".length));
}

/** Makes TypeScript read a folder as CommonJS. */
export function markCommonJs(folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n');
}

/**
 * The declarations stand once, as CommonJS, which both kinds of module can import: with two sets, a class would be two
 * types. Each entry's ES module passes them on.
 */
export function exposeDeclarations(folder: string): void {
  markCommonJs(join(folder, "dist", DECLARATIONS));
  for (const module of [...mainEntriesOf(folder), ...classEntriesOf(folder)]) {
    if (!existsSync(join(folder, "dist", `${module}.js`))) continue;
    writeFileSync(join(folder, "dist", `${module}.d.ts`), `export * from "./${DECLARATIONS}/${module}.js";\n`);
  }
}
