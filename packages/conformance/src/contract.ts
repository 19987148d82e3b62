import { commonCommands, growthCommands } from "./contracts/common-commands.js";
import { commonRules, growthRules } from "./contracts/common-rules.js";
import { keyedCommands } from "./contracts/keyed-commands.js";
import { keyedRules } from "./contracts/keyed-rules.js";
import { listReads, listWrites } from "./contracts/list-commands.js";
import { listQueries, listQueryRules } from "./contracts/list-queries.js";
import { immutableListRules, listReadRules, listWriteRules } from "./contracts/list-rules.js";
import { mapCommands } from "./contracts/map-commands.js";
import { mapRules } from "./contracts/map-rules.js";
import { keyedScenarios } from "./contracts/scenarios.js";
import { setCommands } from "./contracts/set-commands.js";
import { setRules } from "./contracts/set-rules.js";
import { stateRules } from "./contracts/state-rules.js";
import { structCommands } from "./contracts/struct-commands.js";
import type { Command, Rules, Subject } from "./family.js";

/** Everything that a class must pass. */
export interface Contract {
  readonly commands: Record<string, Command>;
  readonly rules: Rules;
  readonly scenarios: Rules;
}

const CONTRACTS = {
  map: {
    commands: { ...commonCommands, ...growthCommands, ...keyedCommands, ...mapCommands },
    rules: { ...commonRules, ...stateRules, ...growthRules, ...keyedRules, ...mapRules },
    scenarios: keyedScenarios,
  },
  set: {
    commands: { ...commonCommands, ...growthCommands, ...keyedCommands, ...setCommands },
    rules: { ...commonRules, ...stateRules, ...growthRules, ...keyedRules, ...setRules },
    scenarios: keyedScenarios,
  },
  list: {
    commands: { ...commonCommands, ...growthCommands, ...listReads, ...listQueries, ...listWrites },
    rules: { ...commonRules, ...stateRules, ...growthRules, ...listReadRules, ...listQueryRules, ...listWriteRules },
    scenarios: {},
  },
  immutableList: {
    commands: { ...commonCommands, ...listReads, ...listQueries },
    rules: { ...commonRules, ...stateRules, ...listReadRules, ...listQueryRules, ...immutableListRules },
    scenarios: {},
  },
} satisfies Record<string, Contract>;

/** The contract of a class's kind, with its family's additions and without its omissions. */
export function contractOf({ family, key }: Subject): Contract {
  const base = CONTRACTS[family.immutable ? "immutableList" : family.kind];
  const hasFields = key.fields !== undefined && family.kind !== "list";
  const unused = new Set(Object.keys(family.omit ?? {}));
  const merge = <T>(inherited: Record<string, T>, own: Record<string, T> = {}): Record<string, T> =>
    Object.fromEntries(Object.entries({ ...inherited, ...own }).filter(([name]) => !unused.delete(name)));
  const contract = {
    commands: merge<Command>({ ...base.commands, ...(hasFields && structCommands) }, family.commands),
    rules: merge(base.rules, family.rules),
    scenarios: merge(base.scenarios, family.scenarios),
  };
  if (unused.size > 0)
    throw new RangeError(`${family.pattern} omits what its contract lacks: ${[...unused].join("; ")}`);
  return contract;
}

/** Runs each rule on a class, and throws an error that lists all that fail. */
export function checkRules(subject: Subject, rules: Rules = contractOf(subject).rules): void {
  const failures: Error[] = [];
  for (const [name, rule] of Object.entries(rules)) {
    try {
      rule(subject);
    } catch (cause) {
      failures.push(new Error(`"${name}": ${(cause as Error)?.message ?? cause}`, { cause }));
    }
  }
  if (failures.length === 0) return;
  const messages = failures.map(({ message }) => message).join("\n");
  throw new Error(`${subject.title} breaks:\n${messages}`, { cause: failures[0]!.cause });
}
