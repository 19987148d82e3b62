import { COLORS, escapeXml, figure, svgPage, text, WIDTH } from "fastutil-ts-bods/svg";

/** One bar of a ratio chart. */
export interface Bar {
  readonly label: string;
  readonly ratio: number;
  /** Small print after the ratio, such as the peer's name. */
  readonly note?: string;
}

const TOP = 70;
const PITCH = 28;
/** A generous mean width of a 13-pixel sans-serif letter. */
const LETTER = 7;

/** An SVG of speed ratios on a logarithmic axis. Bars start at 1, so a loss points left. */
export function ratioChart(title: string, subtitle: string, bars: readonly Bar[]): string {
  const ratios = bars.map(({ ratio }) => ratio);
  const [low, high] = [Math.min(1, ...ratios), Math.max(2, ...ratios)];
  const left = 32 + LETTER * Math.max(...bars.map(({ label }) => label.length));
  const along = (ratio: number): number => Math.log(ratio / low) / Math.log(high / low);
  // The axis is as long as leaves each bar room for its ratio and note.
  const room = bars.map(
    ({ ratio, note = "" }) => (WIDTH - left - 80 - LETTER * note.length) / along(Math.max(1, ratio)),
  );
  const length = Math.max(100, Math.min(WIDTH - left - 40, ...room));
  const x = (ratio: number): number => Math.round(left + length * along(ratio));
  const bottom = TOP + PITCH * bars.length;
  const height = bottom + 34;

  const multiples = high / low > 300 ? [1] : [1, 2, 5];
  const ticks = [0.01, 0.1, 1, 10, 100, 1e3, 1e4, 1e5].flatMap((decade) => multiples.map((m) => m * decade));
  const axis = ticks
    .filter((tick) => tick >= low && tick <= high)
    .flatMap((tick) => [
      `<path d="M${x(tick)} ${TOP - 4}V${bottom + 4}" stroke="${tick === 1 ? COLORS.faint : COLORS.grid}"/>`,
      text(x(tick), bottom + 20, `text-anchor="middle" font-size="12" fill="${COLORS.faint}"`, `${figure(tick)}×`),
    ]);

  const marks = bars.flatMap(({ label, ratio, note = "" }, index) => {
    const y = TOP + PITCH * index;
    const [from, to] = [x(Math.min(1, ratio)), x(Math.max(1, ratio))];
    const fill = ratio < 1 ? COLORS.behind : COLORS.ahead;
    const small = `<tspan dx="6" font-size="12" fill="${COLORS.faint}">${escapeXml(note)}</tspan>`;
    return [
      text(left - 12, y + 18, 'text-anchor="end"', escapeXml(label)),
      `<rect x="${from}" y="${y + 5}" width="${Math.max(1, to - from)}" height="18" rx="2" fill="${fill}"/>`,
      text(to + 8, y + 18, 'text-anchor="start"', `<tspan font-weight="600">${figure(ratio)}×</tspan>${small}`),
    ];
  });

  return svgPage(title, subtitle, height, [...axis, ...marks]);
}
