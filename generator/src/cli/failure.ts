import { GeneratorError } from "../errors.js";

/** Prints a fault of the user's files or of the file system without a stack trace. Anything else is a bug, and goes on. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof GeneratorError) && !(error instanceof Error && "syscall" in error)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
