import type { HelperDelegate, HelperOptions } from "handlebars";
import { type Origin, templateError } from "../errors.js";
import { compileKernel } from "../kernels.js";
import { takeOrigins } from "./origins.js";
import { markUserNames } from "./private-names.js";
import { signaturesOf } from "./signatures.js";

/** What a helper knows about the expansion in progress, as `@run`. */
export interface Run {
  readonly unit: string;
  readonly settings: Readonly<Record<string, number>>;
  /** The names of the unit's types that a template also uses for something of its own. */
  readonly clashing: readonly string[];
}

type Options = HelperOptions & { name: string; loc: { source: string; start: { line: number } }; data: { run: Run } };

function fail({ loc, data }: Options, message: string): never {
  const origin: Origin = { file: loc.source, line: loc.start.line };
  throw templateError(origin, message, data.run.unit);
}

/** A helper that takes `arity` arguments, or any number. */
function helper(arity: number | "any", body: (args: unknown[], options: Options, context: unknown) => unknown) {
  return function (this: unknown, ...args: unknown[]): unknown {
    const options = args.pop() as Options;
    if (arity !== "any" && args.length !== arity) fail(options, `"${options.name}" takes ${arity} argument(s)`);
    return body(args, options, this);
  };
}

function truth(value: unknown, options: Options): boolean {
  return typeof value === "boolean" ? value : fail(options, `"${options.name}" needs a boolean, not ${typeof value}`);
}

/** Handlebars renders a mistyped name as nothing and takes it for false; these helpers refuse both. */
export const HELPERS: Readonly<Record<string, HelperDelegate>> = {
  if: helper(1, ([test], options, context) => (truth(test, options) ? options.fn : options.inverse)(context)),
  unless: helper(1, ([test], options, context) => (truth(test, options) ? options.inverse : options.fn)(context)),
  not: helper(1, ([test], options) => !truth(test, options)),
  and: helper("any", (tests, options) => tests.map((test) => truth(test, options)).every(Boolean)),
  or: helper("any", (tests, options) => tests.map((test) => truth(test, options)).some(Boolean)),
  eq: helper(2, ([a, b]) => a === b),
  concat: helper("any", (parts) => parts.join("")),
  quote: helper(1, ([text]) => JSON.stringify(text)),
  setting: helper(2, ([name, fallback], options) => String(options.data.run.settings[String(name)] ?? fallback)),
  wasm: helper(1, ([pages], { fn, loc }, context) => {
    const block: Origin = { file: loc.source, line: loc.start.line };
    return JSON.stringify(compileKernel(takeOrigins(fn(context), block), Number(pages), block));
  }),
  signatures: helper(0, (_, { fn, loc, data }, context) =>
    signaturesOf(takeOrigins(fn(context), { file: loc.source, line: loc.start.line }), data.run.unit),
  ),
  $defined: helper(2, ([value, path], options) => value ?? fail(options, `"${path}" is not defined`)),
  $text: helper(1, ([value], options) =>
    typeof value === "string"
      ? markUserNames(value, options.data.run.clashing)
      : fail(options, `only strings can be written out, not ${typeof value}`),
  ),
};
