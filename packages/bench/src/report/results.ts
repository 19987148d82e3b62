import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { dirname } from "node:path";
import type { Footprint } from "../footprint/measure.js";
import type { Measurements } from "../harness/evaluate.js";

/** Where the figures were measured. */
export interface Machine {
  readonly hardware: string;
  readonly node: string;
  /** The version of each toolchain that a row has used. */
  readonly toolchains?: Readonly<Record<string, string | undefined>>;
}

/** The raw samples of a run. Each row keeps its own, so that after a partial rerun a ratio still comes from one run. */
export interface Results {
  readonly machine: Machine;
  readonly date: string;
  readonly rows: Record<string, Measurements>;
  readonly footprint?: Footprint;
}

/** A virtual machine may give only the brand. Linux still tells the family and the model. */
function processorName(): string {
  const name = cpus()[0]?.model.trim() ?? "An unknown processor";
  const info = /\d{3}/.test(name) || !existsSync("/proc/cpuinfo") ? "" : readFileSync("/proc/cpuinfo", "utf8");
  const [, family, model] = /^cpu family\s*: (\d+)\nmodel\s*: (\d+)/m.exec(info) ?? [];
  return family === undefined ? name : `${name} (family ${family}, model ${model})`;
}

export function describeMachine(node: string): Machine {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const { status, stdout, error } = spawnSync(node, ["--version"], { encoding: "utf8" });
  if (status !== 0) throw new Error(`Cannot run "${node}" as Node: ${error?.message ?? `exit code ${status}`}`);
  return {
    hardware: `${processorName()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}`,
    node: `Node ${stdout.trim().replace(/^v/, "")}`,
  };
}

export function readResults(file: string): Results {
  if (!existsSync(file))
    throw new Error(`There are no saved results in ${file}; a run without filters, or with --save, makes them`);
  return JSON.parse(readFileSync(file, "utf8")) as Results;
}

/** Throws unless new figures from `machine` may stand on one page with the saved ones. */
export function requireSameMachine(saved: Results, machine: Machine): void {
  const [then, now] = [saved.machine, machine].map(({ hardware, node }) => `${node} on ${hardware}`);
  if (then !== now) throw new Error(`The saved results are from ${then}; this is ${now}. Delete them to start anew`);
}

export function writeFile(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
