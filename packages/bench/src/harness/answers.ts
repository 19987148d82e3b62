import type { Sample } from "./protocol.js";

interface Reference {
  readonly answer: string;
  /** Who gave this answer, the benchmark's own `expected` included. */
  readonly sources: Set<string>;
}

const EXPECTED = "`expected`";

/** Compares the answers of all contestants that work on the same input. */
export class AnswerBook {
  readonly #references = new Map<string, Reference>();

  expect(input: string, answers: Readonly<Record<string, string>>): void {
    for (const [step, answer] of Object.entries(answers)) this.#enter(input, EXPECTED, step, answer);
  }

  /** Throws if an answer differs from an earlier one. */
  record(input: string, contestant: string, sample: Sample): void {
    for (const [step, { answer }] of Object.entries(sample)) this.#enter(input, contestant, step, answer);
  }

  /** Throws if an answer has had nothing to be compared with. */
  requireConfirmed(): void {
    for (const [question, { sources }] of this.#references) {
      if (sources.size === 1 && !sources.has(EXPECTED)) {
        throw new Error(`Nothing confirms the answer of ${[...sources]} to ${question}; add ${EXPECTED}`);
      }
    }
  }

  #enter(input: string, source: string, step: string, answer: string): void {
    const question = `step "${step}" (${input})`;
    const reference = this.#references.get(question) ?? { answer, sources: new Set<string>() };
    if (reference.answer !== answer) {
      const others = [...reference.sources].join(" and ");
      throw new Error(`Wrong answer to ${question}: ${source} gave ${answer}, but ${others} gave ${reference.answer}`);
    }
    reference.sources.add(source);
    this.#references.set(question, reference);
  }
}
