import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Config } from "../config/config.js";
import { findConfig, loadConfig } from "../config/load.js";
import { GeneratorError } from "../errors.js";

/** The config file that `--config` names, or else the one in the working directory. */
export function configPath(given: string | undefined): string {
  const path = given === undefined ? findConfig(resolve(".")) : resolve(given);
  if (path === undefined) {
    throw new GeneratorError('There is no fastutil.config.ts, .js or .json here; "fastutil-ts init" writes one');
  }
  if (!existsSync(path)) throw new GeneratorError(`There is no config file ${path}`);
  return path;
}

/** Loads a config, naming its file in any error. */
export async function readConfig(path: string): Promise<Config> {
  try {
    return await loadConfig(path);
  } catch (error) {
    if (!(error instanceof GeneratorError)) throw error;
    throw new GeneratorError(`${relative(".", path)}\n${error.message}`);
  }
}
