// Loaded into every process and thread of a run. It switches on the fault in FAULT, or else lists those that are reached.
const { appendFileSync } = require("node:fs");

const { FAULT, MUTATE_NOTES } = process.env;
const reached = new Set();

function note(name) {
  if (reached.has(name)) return;
  reached.add(name);
  try {
    appendFileSync(`${MUTATE_NOTES}/reached-${process.env.VITEST_POOL_ID}`, `${name}\n`);
  } catch {
    // A test may take away the right to write.
    reached.delete(name);
  }
}

globalThis.isFaultOn = Object.assign(FAULT === undefined ? note : (name) => name === FAULT, { reached });
