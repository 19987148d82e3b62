import { figure } from "fastutil-ts-bods/svg";
import { benchmarksOf, type Cell, isCurve, type Outcome, type Row } from "../harness/define.js";
import { isSpeed } from "../harness/evaluate.js";
import { sizeLabel } from "../harness/sizes.js";

export { figure };

/** Bytes, or nanoseconds in the unit that suits them. */
export function quantity(value: number, bytes: boolean): string {
  if (bytes) return `${figure(value)} B`;
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(value) / 3)));
  return `${figure(value / 1000 ** power)} ${["ns", "µs", "ms", "s"][power]}`;
}

export function percent(fraction: number): string {
  return `±${Math.round(fraction * 100)}%`;
}

export const COLUMNS = ["Work", "Peer", "Ours", "Theirs", "Spread", "Ratio", "Must", "Aim", "Result"];

const VERDICTS = { aim: "Aim met", must: "Must met", missed: "MISSED", reported: "" };

function target(row: Row, value: number | undefined): string {
  return value === undefined ? "" : `${isSpeed(row) ? "≥" : "≤"} ${figure(value)}`;
}

function placeOf(row: Row, { benchmark, step }: Cell): string {
  if (isCurve(row)) return sizeLabel(benchmark.size);
  return benchmarksOf(row).length > 1 ? `${benchmark.id}, ${step}` : step;
}

/** A row's text under each of `COLUMNS`. */
export function columnsOf(outcome: Outcome): string[] {
  const { row, cells, heap } = outcome;
  const bytes = row.kind === "memory";
  const worst = row.combine === "worst" && cells.length > 1 && cells.find(({ ratio }) => ratio === outcome.ratio);
  const where = worst && placeOf(row, worst);
  const behind = isSpeed(row) && outcome.ratio < 1 ? "slower than the peer" : "";
  return [
    where ? `${row.title} (worst: ${where})` : row.title,
    outcome.peer,
    quantity(outcome.ours, bytes) + (row.offHeap ? ` (${heap!.toFixed(2)} on the JS heap)` : ""),
    quantity(outcome.theirs, bytes),
    bytes ? "" : percent(outcome.spread),
    figure(outcome.ratio),
    target(row, row.must),
    target(row, row.aim),
    [VERDICTS[outcome.verdict], behind].filter(Boolean).join(", "),
  ];
}

export function markdownTable([header, ...lines]: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map((c) => c.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(header!), `|${"---|".repeat(header!.length)}`, ...lines.map(line)].join("\n");
}

export function textTable(lines: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...lines.map((cells) => cells[column]?.length ?? 0));
  const padded = lines.map((cells) => cells.map((cell, column) => cell.padEnd(width(column))));
  return padded.map((cells) => cells.join("  ").trimEnd()).join("\n");
}
