import { type Measurements, median, spread } from "../harness/evaluate.js";
import { percent, quantity } from "./format.js";

/** Every median of one benchmark: a line per step, a column per contestant, or the reverse if that is narrower. */
export function detailTable(id: string, measurement: Measurements[string]): string[][] {
  const contestants = Object.keys(measurement);
  const steps = [...new Set(Object.values(measurement).flatMap(Object.keys))];
  const cell = (contestant: string, step: string): string => {
    const series = measurement[contestant]![step];
    if (series === undefined) return "";
    const bytes = series.heap !== undefined;
    return quantity(median(series.samples), bytes) + (bytes ? "" : ` ${percent(spread(series.samples))}`);
  };
  return steps.length > contestants.length
    ? [[id, ...contestants], ...steps.map((step) => [step, ...contestants.map((name) => cell(name, step))])]
    : [[id, ...steps], ...contestants.map((name) => [name, ...steps.map((step) => cell(name, step))])];
}
