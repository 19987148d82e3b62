// What a run prints at its end.
import { isCurve, type Outcome, type Row } from "../harness/define.js";
import { isSpeed } from "../harness/evaluate.js";
import { sizeLabel } from "../harness/sizes.js";
import { COLUMNS, columnsOf, figure, quantity, textTable } from "./format.js";

/** A row may keep as little as this share of the baseline's ratio before it is flagged. */
const TOLERATED = 0.9;
const FLAG = "FELL";

/** How many times better a ratio is than the baseline's, with a flag if it has fallen. */
function change(row: Row, ratio: number, baseline: number | undefined): string {
  if (baseline === undefined) return "not measured";
  const gain = isSpeed(row) ? ratio / baseline : baseline / ratio;
  return `${figure(gain)}×${gain < TOLERATED ? ` ${FLAG}` : ""}`;
}

function curveTable({ row, cells, baseline }: Outcome, against: readonly string[]): string {
  const amount = (value: number): string => quantity(value, row.kind === "memory");
  const lines = cells.map(({ benchmark, ours, theirs, ratio }, index) => {
    const then = baseline?.cells[index];
    const beside = then ? [amount(then.ours), change(row, ratio, then.ratio)] : [];
    return [sizeLabel(benchmark.size), amount(ours), amount(theirs), figure(ratio), ...beside];
  });
  return textTable([[row.id, "Ours", row.peers.join(", "), "Ratio", ...against], ...lines]);
}

/** Every size of the size rows, then all rows; with a baseline, also its ratios and the rows that fell below them. */
export function summary(outcomes: readonly Outcome[], baselineName?: string): string {
  const against = baselineName === undefined ? [] : [`At ${baselineName}`, "Gain"];
  const lines = outcomes.map((outcome) => {
    const { row, ratio, baseline } = outcome;
    const beside =
      against.length > 0 ? [baseline ? figure(baseline.ratio) : "", change(row, ratio, baseline?.ratio)] : [];
    return [row.id, ...columnsOf(outcome), ...beside];
  });
  const curves = outcomes.filter(({ row }) => isCurve(row)).map((outcome) => curveTable(outcome, against));
  const parts = [...curves, textTable([["Id", ...COLUMNS, ...against], ...lines])];
  if (baselineName !== undefined) {
    const fallen = lines.filter((line) => line.at(-1)!.endsWith(FLAG)).map(([id]) => id);
    parts.push(
      `More than ${Math.round(100 - 100 * TOLERATED)}% below ${baselineName}: ${fallen.join(", ") || "no row"}`,
    );
  }
  return parts.join("\n\n");
}
