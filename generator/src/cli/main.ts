import { Command, Option } from "commander";
import { VERSION } from "../installation.js";
import { reportFailure } from "./failure.js";

const configOption = new Option("-c, --config <file>", "the config file (default: fastutil.config.ts, .js or .json)");

const program = new Command("fastutil-ts")
  .description("Generates collections specialized for your own types.")
  .version(VERSION)
  .showHelpAfterError('"fastutil-ts --help" lists the commands.');

// Each command is loaded when it runs, so that --help does not wait for a compiler.
program
  .command("init")
  .description("write a starter config")
  .option("--json", "write JSON instead of TypeScript")
  .action(async (flags) => (await import("./init.js")).initCommand(flags));

program
  .command("generate")
  .description("write the classes that the config asks for")
  .addOption(configOption)
  .option("--check", "write nothing, and fail if the output is out of date")
  .addOption(new Option("--watch", "run again when the config or your templates change").conflicts("check"))
  .action(async (flags) => (await import("./generate.js")).generateCommand(flags));

program
  .command("list")
  .description("show the families and the types, yours included")
  .addOption(configOption)
  .action(async (flags) => (await import("./list.js")).listCommand(flags));

await program.parseAsync().catch(reportFailure);
