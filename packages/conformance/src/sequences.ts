import fc from "fast-check";
import { assertSound, show } from "./assertions.js";
import { contractOf } from "./contract.js";
import { Draw } from "./draw.js";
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

/**
 * A sequence is a list of seeds. The first chooses the constructor's arguments, and each later one a command and its
 * arguments. Any part of a sequence is thus a sequence too, which lets fast-check drop the steps that do not matter.
 */
function play(subject: Subject, commands: [string, Command][], seeds: readonly number[], trace?: string[]): void {
  let state: Pick<Run, "real" | "model"> | undefined;
  for (const seed of seeds) {
    const draw = new Draw(seed);
    const [name, command] = state ? commands[seed % commands.length]! : ["new", construct];
    const run = { subject, draw, real: state?.real, model: state?.model };
    try {
      command(run);
      assertSound(subject, run.real, run.model);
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
export function checkSequences(subject: Subject, { seed = 1, runs = 6, steps = 120 }: SequenceOptions = {}): void {
  const commands = Object.entries(contractOf(subject).commands);
  const seeds = fc.array(fc.noShrink(fc.nat()), { maxLength: steps, size: "max" });
  const outcome = fc.check(
    fc.property(fc.noShrink(fc.nat()), seeds, (first, rest) => play(subject, commands, [first, ...rest])),
    {
      seed: [...subject.name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, seed),
      numRuns: runs,
      unbiased: true,
    },
  );
  if (!outcome.failed) return;
  const trace: string[] = [];
  let cause = outcome.errorInstance;
  try {
    play(subject, commands, outcome.counterexample!.flat(), trace);
  } catch (error) {
    cause = error;
  }
  const heading = `${subject.title}, seed ${seed}: ${(cause as Error)?.message ?? cause}`;
  throw new Error(`${heading}\nThe commands, with what each drew:\n${trace.join("\n")}`, { cause });
}
