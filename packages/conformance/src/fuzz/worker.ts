// Runs the cases, and tells the parent process of each before it starts, so that a hang or a crash names its case.
import { writeSync } from "node:fs";
import { Draw } from "../draw.js";
import { loadMultimapSubjects, multimapMachine } from "../multimaps.js";
import { checkQueueSequences } from "../queues/sequences.js";
import { loadQueueSubjects } from "../queues/subjects.js";
import { checkMachine, checkSequences } from "../sequences.js";
import { loadSubjects } from "../subjects.js";
import { fuzzConfig, fuzzMessage, fuzzSnapshot, fuzzText } from "./inputs.js";
import { fuzzGzip, fuzzNpy, fuzzTable } from "./number-files.js";

/** Each target runs for this long in its turn. */
const TURN_MILLISECONDS = 1000;
const SEQUENCE = { runs: 2, steps: 2000 };
const MAX_RESIDENT_BYTES = 2 ** 31;
const MAX_FINDINGS_PER_TARGET = 5;

const subjects = await loadSubjects();
const queues = await loadQueueSubjects();
const multimaps = await loadMultimapSubjects();

/** A class of a random family, so that families with few classes get as much time as the others. */
function pickFairly(draw: Draw): (typeof subjects)[number] {
  const chosen = draw.pick([...new Set(subjects.map(({ family }) => family))]);
  return draw.pick(subjects.filter(({ family }) => family === chosen));
}

const TARGETS: Readonly<Record<string, (draw: Draw, seed: number) => unknown>> = {
  collections: (draw, seed) => checkSequences(pickFairly(draw), { ...SEQUENCE, seed }),
  queues: (draw, seed) => checkQueueSequences(draw.pick(queues), { ...SEQUENCE, seed }),
  multimaps: (draw, seed) => checkMachine(draw.pick(multimaps), multimapMachine, { ...SEQUENCE, seed }),
  text: fuzzText,
  tables: fuzzTable,
  gzip: fuzzGzip,
  npy: fuzzNpy,
  snapshots: (draw) => fuzzSnapshot(draw, subjects),
  messages: (draw) => fuzzMessage(draw, subjects),
  config: fuzzConfig,
};

/** Operation sequences have by far the most code to reach. */
const DEFAULT_TURNS = [...Array<string>(4).fill("collections"), ...Object.keys(TARGETS)];

const [minutes, firstSeed, ...chosen] = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown !== undefined) {
  console.error(`There is no target ${JSON.stringify(unknown)}; known: ${Object.keys(TARGETS).join(", ")}`);
  process.exit(2);
}

const turns = chosen.length > 0 ? chosen : DEFAULT_TURNS;
const tally = Object.fromEntries(turns.map((name) => [name, { cases: 0, findings: 0 }]));
const end = performance.now() + Number(minutes) * 60_000;
let seed = Number(firstSeed);
do {
  for (const name of turns) {
    const turnEnd = Math.min(end, performance.now() + TURN_MILLISECONDS);
    do {
      const repeat = `pnpm fuzz ${name} --minutes 0 --seed ${seed}`;
      writeSync(3, `${repeat}\n`);
      try {
        await TARGETS[name]!(new Draw(seed), seed);
      } catch (error) {
        if (tally[name]!.findings++ < MAX_FINDINGS_PER_TARGET) console.error(`\n${repeat}\n`, error);
        process.exitCode = 1;
      }
      if (process.memoryUsage.rss() > MAX_RESIDENT_BYTES) throw new Error("The memory cap was passed");
      tally[name]!.cases++;
      seed = (seed + 1) | 0;
    } while (performance.now() < turnEnd);
  }
} while (performance.now() < end);
console.table(tally);
