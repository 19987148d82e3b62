import { SingleBar } from "cli-progress";

/** Shows how many of its `total` runs `work` has done, as a bar on a terminal. A log gets lines, if there are several. */
export async function withProgress<T>(
  total: number,
  work: (show: (done: number, label: string) => void) => Promise<T>,
): Promise<T> {
  const bar = new SingleBar({
    format: "[{bar}] {percentage}% {duration_formatted} {label}",
    barsize: 24,
    clearOnComplete: true,
    // By default the bar turns the terminal's line wrapping off, and a killed process would leave it so.
    linewrap: true,
    noTTYOutput: total > 1,
    notTTYSchedule: 5000,
  });
  try {
    return await work((done, label) => {
      if (bar.isActive) bar.update(done, { label });
      else bar.start(total, done, { label });
    });
  } finally {
    bar.stop();
  }
}
