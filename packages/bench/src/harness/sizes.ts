// Sizes as the command line takes them and the tables show them. Here k is 1,024 and M is 1,024k.
const UNITS = { M: 2 ** 20, k: 2 ** 10, "": 1 };

export function sizeLabel(size: number): string {
  const [suffix, unit] = Object.entries(UNITS).find(([, each]) => size % each === 0)!;
  return `${(size / unit).toLocaleString("en-US")}${suffix}`;
}

/** Reads a list such as "1-64,4k,1M-", and gives the test of whether a size is in it. */
export function parseSizes(list: string): (size: number) => boolean {
  const ranges = list.split(",").map((range) => {
    const match = /^(\d+)([kM]?)(?:(-)(?:(\d+)([kM]?))?)?$/.exec(range);
    if (match === null) throw new Error(`"${range}" is no size or range of sizes, such as 17, 1-4096, 64k-1M or 4M-`);
    const sizeAt = (group: number): number => Number(match[group]) * UNITS[match[group + 1] as keyof typeof UNITS];
    return { from: sizeAt(1), to: match[4] ? sizeAt(4) : match[3] ? Infinity : sizeAt(1) };
  });
  return (size) => ranges.some(({ from, to }) => size >= from && size <= to);
}
