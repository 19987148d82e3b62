import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { Command } from "commander";
import { parseWorkload, WorkloadError } from "./config.js";
import { writeWorkload } from "./write.js";

// npm and pnpm run a script in the package's folder, and say here where the user was.
const cwd = (process.env.npm_lifecycle_event === "workload" && process.env.INIT_CWD) || process.cwd();

async function main(files: string[], { directory = "." }: { directory?: string }): Promise<void> {
  const paths = files.map((file) => resolve(cwd, file));
  for (const [index, path] of paths.entries()) {
    try {
      const bytes = await readFile(path).catch((error: Error) => {
        throw new WorkloadError(`cannot be read: ${error.message}`);
      });
      const written = await writeWorkload(parseWorkload(bytes), resolve(cwd, directory), paths);
      for (const [output, count] of written) console.log(`Wrote ${count} keys to ${relative(cwd, output)}`);
    } catch (error) {
      if (!(error instanceof WorkloadError)) throw error;
      console.error(`${files[index]}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}

await new Command("pnpm workload")
  .description("Writes near-sorted keys as TOML workload files describe them; see docs/bods.md.")
  .argument("<file...>", "workload files")
  .option("-d, --directory <path>", "where relative output files go (default: the current directory)")
  .action(main)
  .parseAsync();
