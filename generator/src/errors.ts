/** A line of a template or partial. */
export interface Origin {
  readonly file: string;
  readonly line: number;
}

/** A fault in a config, a template or the output folder. Its message is complete without a stack trace. */
export class GeneratorError extends Error {
  /** The name of the class. */
  override readonly name = "GeneratorError";
}

/** An error at a template's line; `unit` is the class being made, where one is. */
export function templateError(origin: Origin, message: string, unit?: string): GeneratorError {
  return new GeneratorError(`${origin.file}:${origin.line}: ${message}${unit ? ` (making ${unit})` : ""}`);
}
