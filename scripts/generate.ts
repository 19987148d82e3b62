// Makes a package for each built-in type, expands templates/ into them, type-checks the result and compiles it.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { GeneratorError } from "../generator/src/errors.js";
import { nextChange } from "../generator/src/watch.js";
import { PROJECTS, type Project, ROOT } from "./build/projects.js";
import { isUpToDate, setUpToDate } from "./build/stamp.js";

const USAGE = `Usage: pnpm generate [project…] [--class NAME]… [--watch] [--if-stale]

  project       ${PROJECTS.map(({ name }) => name).join(", ")}; all by default
  --class NAME  make only this class and what it needs; * stands for any text
  --watch       do it again whenever a template changes
  --if-stale    do nothing if nothing has changed since the last full build`;

function chooseProjects(names: readonly string[]): readonly Project[] {
  const unknown = names.find((name) => !PROJECTS.some((project) => project.name === name));
  if (unknown !== undefined) throw new GeneratorError(`There is no project ${JSON.stringify(unknown)}\n\n${USAGE}`);
  return names.length === 0 ? PROJECTS : PROJECTS.filter(({ name }) => names.includes(name));
}

async function reportingErrors(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    const isUsage = String((error as { code?: string }).code).startsWith("ERR_PARSE_ARGS");
    if (!(error instanceof GeneratorError) && !isUsage) throw error;
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

await reportingErrors(async () => {
  const flag = { type: "boolean" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { class: { type: "string", multiple: true }, watch: flag, "if-stale": flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const projects = chooseProjects(positionals);
  if (values["if-stale"] && isUpToDate()) return;

  // The build before the tests changes no committed file, so that they can tell when one is stale.
  if (!values["if-stale"]) (await import("./build/workspace.js")).updateWorkspace();
  const { build } = await import("./build/run.js");
  const run = (): Promise<void> =>
    reportingErrors(async () => {
      setUpToDate(false);
      await build(projects, values.class);
      setUpToDate(projects === PROJECTS && !values.class);
    });
  if (!values.watch) return run();
  for (;;) {
    const changed = nextChange({ folders: [join(ROOT, "templates")] });
    await run();
    console.log("Watching templates/");
    await changed;
  }
});
