import { dirname, relative, resolve } from "node:path";
import type { Config } from "../config/config.js";
import { GeneratorError } from "../errors.js";
import { type GenerateOptions, generate } from "../generate.js";
import { nextChange } from "../watch.js";
import { configPath, readConfig } from "./config-file.js";
import { reportFailure } from "./failure.js";

/** A run that is over sooner shows no progress, and a log gets a line no more often. */
const PROGRESS_MILLISECONDS = 1000;

interface Flags {
  readonly config?: string;
  readonly check?: boolean;
  readonly watch?: boolean;
}

function progressPrinter(): GenerateOptions["onProgress"] {
  let next = performance.now() + PROGRESS_MILLISECONDS;
  return (done, total) => {
    if (performance.now() < next) return;
    const { isTTY } = process.stderr;
    next = performance.now() + (isTTY ? PROGRESS_MILLISECONDS / 10 : PROGRESS_MILLISECONDS);
    process.stderr.write(`Made ${done} of ${total} modules${isTTY ? "\r" : "\n"}`);
  };
}

async function runOnce(config: Config, root: string, check: boolean | undefined): Promise<void> {
  const { files, written, removed } = await generate(config, { root, check, onProgress: progressPrinter() });
  const outDir = relative(".", resolve(root, config.outDir)) || ".";
  if (written.length + removed.length === 0) return console.log(`${outDir} is up to date (${files.length} files)`);
  if (!check)
    return console.log(`Wrote ${written.length} of ${files.length} files in ${outDir}, and removed ${removed.length}`);
  const list = [...written, ...removed].map((path) => `\n  ${relative(".", path)}`).join("");
  throw new GeneratorError(`${outDir} is out of date; run "fastutil-ts generate":${list}`);
}

/** `fastutil-ts generate`. */
export async function generateCommand(flags: Flags): Promise<void> {
  const path = configPath(flags.config);
  const root = dirname(path);
  if (!flags.watch) return runOnce(await readConfig(path), root, flags.check);
  console.log("Watching the config and your templates; press Ctrl+C to stop");
  for (;;) {
    // Each watch starts before what it watches is read, so a save during a run is not missed.
    const stop = new AbortController();
    const changes = [nextChange({ files: [path] }, stop.signal)];
    try {
      const config = await readConfig(path);
      if (config.templates) changes.push(nextChange({ folders: [resolve(root, config.templates)] }, stop.signal));
      await runOnce(config, root, false);
    } catch (error) {
      reportFailure(error);
    }
    await Promise.race(changes);
    stop.abort();
  }
}
