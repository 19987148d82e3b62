import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import { createJiti } from "jiti";
import { ts } from "ts-morph";
import { GeneratorError } from "../errors.js";
import { readTextFile } from "../text-file.js";
import { type Config, defineConfig } from "./config.js";
import { show } from "./problems.js";
import { parseConfig } from "./schema.js";

const EXTENSIONS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".json"];

/** The config file in a folder, if it has one. */
export function findConfig(folder: string): string | undefined {
  const found = EXTENSIONS.map((extension) => join(folder, `fastutil.config${extension}`)).filter(existsSync);
  if (found.length > 1) throw new GeneratorError(`Found ${found.join(" and ")}; keep one, or choose with --config`);
  return found[0];
}

function errorAt(file: ts.SourceFile, position: number, message: string): GeneratorError {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return new GeneratorError(`line ${line + 1}, column ${character + 1}: ${message}`);
}

/** Refuses the keys that would be lost without a word: a repeated one, or `__proto__`. */
function checkKeys(node: ts.Node, file: ts.SourceFile): void {
  const seen = new Set(["__proto__"]);
  for (const { name } of ts.isObjectLiteralExpression(node) ? node.properties : []) {
    if (!name || !("text" in name)) continue;
    const problem = name.text === "__proto__" ? "is not allowed as a name" : "is given twice";
    if (seen.has(name.text)) throw errorAt(file, name.getStart(file), `${show(name.text)} ${problem}`);
    seen.add(name.text);
  }
  ts.forEachChild(node, (child) => checkKeys(child, file));
}

/** Reads JSON, with the comments and trailing commas that a tsconfig.json may have. */
function readJson(path: string, source: string): unknown {
  const file = ts.parseJsonText(path, source);
  const { config, error } = ts.parseConfigFileTextToJson(path, source);
  if (error) throw errorAt(file, error.start ?? 0, ts.flattenDiagnosticMessageText(error.messageText, " "));
  checkKeys(file, file);
  return config;
}

async function readModule(path: string, source: string): Promise<unknown> {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  checkKeys(file, file);
  // A config may import `defineConfig` even when the command runs from outside the project, as with npx.
  const virtualModules = { "@fastutil-ts/generator": { defineConfig }, "fastutil-ts/generator": { defineConfig } };
  const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false, virtualModules });
  const module = (await jiti.evalModule(source, { filename: path, async: true, forceTranspile: true })) as
    | { default?: unknown; __esModule?: boolean }
    | undefined;
  if (module?.__esModule && !("default" in module))
    throw new GeneratorError("expected `export default defineConfig({ … })`");
  return module?.default ?? module;
}

/** Reads and checks a config file. */
export async function loadConfig(path: string): Promise<Config> {
  const extension = extname(path).toLowerCase();
  if (!EXTENSIONS.includes(extension)) throw new GeneratorError(`expected a file ending in ${EXTENSIONS.join(", ")}`);
  const source = readTextFile(path);
  let value: unknown;
  try {
    value = extension === ".json" ? readJson(path, source) : await readModule(path, source);
  } catch (error) {
    // Whatever the user's own code throws is a fault of the config, and its first lines say what.
    throw new GeneratorError(
      String((error as Error)?.message ?? error)
        .split(/\nRequire stack/)[0]!
        .trim(),
    );
  }
  return parseConfig(value);
}
