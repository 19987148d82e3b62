import fc from "fast-check";
import { assertSound, show } from "./assertions.js";
import { contractOf } from "./contract.js";
import { Draw } from "./draw.js";
import type { Dynamic } from "./element-type.js";
import type { Command, Run, Subject } from "./family.js";
import { drawContents, modelOf } from "./fixtures.js";

export interface SequenceOptions {
  /** Mixed with the class's name, so that no two classes get the same sequences. */
  readonly seed?: number;
  /** How many sequences. */
  readonly runs?: number;
  /** The most commands in one; the mean is half of it. */
  readonly steps?: number;
}

/** What sequences are played on. */
export interface Machine<S> {
  readonly commands: Record<string, Command<Dynamic, S>>;
  /** The first step, which sets `real` and `model`. */
  construct(run: Run<Dynamic, S>): void;
  /** Runs after every step. */
  check(subject: S, real: Dynamic, model: Dynamic): void;
}

/**
 * A sequence is a list of seeds. The first chooses the constructor's arguments, and each later one a command and its
 * arguments. Any part of a sequence is thus a sequence too, which lets fast-check drop the steps that do not matter.
 */
function play<S>(subject: S, machine: Machine<S>, seeds: readonly number[], trace?: string[]): void {
  const commands = Object.entries(machine.commands);
  let state: Pick<Run, "real" | "model"> | undefined;
  for (const seed of seeds) {
    const draw = new Draw(seed);
    const [name, command] = state ? commands[seed % commands.length]! : ["new", machine.construct];
    const run = { subject, draw, real: state?.real, model: state?.model };
    try {
      command(run);
      machine.check(subject, run.real, run.model);
    } finally {
      trace?.push(`  ${name}: ${draw.drawn.map(show).join(", ")}`);
    }
    state = run;
  }
}

function construct(run: Run): void {
  const { subject, draw } = run;
  const options = draw.pick([{}, ...(subject.family.tunings ?? [])]);
  const contents = subject.family.immutable || draw.oneIn(2) ? drawContents(subject, draw) : undefined;
  run.real = subject.create(contents, options);
  run.model = modelOf(subject, contents ?? []);
}

/** Plays random sequences on a class and its model. A failure lists the fewest steps found that show it. */
export function checkSequences(subject: Subject, options?: SequenceOptions): void {
  checkMachine(subject, { commands: contractOf(subject).commands, construct, check: assertSound }, options);
}

/** These classes stand for their templates, and get ten times the sequences. The others show that their types fit. */
const LEADING = /^(Int|(Int|String|ByteString|Object|Reference)2Int)[A-Z]|^(String|Reference)[A-Z]\w*Set/;

/** As `checkSequences`, for a kind of collection with commands and a model of its own. */
export function checkMachine<S extends Pick<Subject, "name" | "title">>(
  subject: S,
  machine: Machine<S>,
  { seed = 1, runs = 6, steps = 120 }: SequenceOptions = {},
): void {
  const seeds = fc.array(fc.noShrink(fc.nat()), { maxLength: steps, size: "max" });
  const outcome = fc.check(
    fc.property(fc.noShrink(fc.nat()), seeds, (first, rest) => play(subject, machine, [first, ...rest])),
    {
      seed: [...subject.name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, seed),
      numRuns: LEADING.test(subject.name) ? 10 * runs : runs,
      unbiased: true,
    },
  );
  if (!outcome.failed) return;
  const trace: string[] = [];
  let cause = outcome.errorInstance;
  try {
    play(subject, machine, outcome.counterexample!.flat(), trace);
  } catch (error) {
    cause = error;
  }
  const heading = `${subject.title}, seed ${seed}: ${(cause as Error)?.message ?? cause}`;
  throw new Error(`${heading}\nThe commands, with what each drew:\n${trace.join("\n")}`, { cause });
}
