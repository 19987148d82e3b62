import { COLORS, escapeXml, figure, svgPage, text, WIDTH } from "./svg.js";

/** A table of small line charts. The panels of a row share a logarithmic axis. */
export interface LineGrid {
  readonly title: string;
  readonly subtitle: string;
  /** The names of up to three lines; a single line needs none. The first has its values written out. */
  readonly series: readonly string[];
  /** Each has a heading, and the name and the evenly spaced labels of its horizontal axis. */
  readonly columns: readonly { readonly heading: string; readonly axis: string; readonly ticks: readonly string[] }[];
  /** `panels[column][series][tick]` is a positive value. */
  readonly rows: readonly { readonly label: string; readonly panels: readonly (readonly (readonly number[])[])[] }[];
}

const LEFT = 84;
const PANEL_HEIGHT = 180;
const GAP = 26;
/** The room between a panel's edge and its first and last points. */
const INSET = 20;
/** Dashes tell the lines apart where colours do not. */
const LINES = [
  { color: COLORS.ahead, dashes: "none" },
  { color: COLORS.behind, dashes: "6 3" },
  { color: COLORS.faint, dashes: "2 3" },
];
const SMALL = `font-size="11" fill="${COLORS.faint}"`;

function line(series: number, points: readonly (readonly [number, number])[]): string {
  const { color, dashes } = LINES[series]!;
  const dots = points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="2.5" fill="${color}"/>`);
  const stroke = `fill="none" stroke="${color}" stroke-width="2" stroke-dasharray="${dashes}"`;
  return `<polyline points="${points.join(" ")}" ${stroke}/>${dots.join("")}`;
}

/** Draws the grid as an SVG. */
export function lineGrid({ title, subtitle, series, columns, rows }: LineGrid): string {
  const firstTop = series.length > 0 ? 116 : 92;
  const pitch = (WIDTH - LEFT) / columns.length;
  const width = Math.round(pitch - GAP);
  const leftOf = (column: number): number => Math.round(LEFT + column * pitch);
  const x = (column: number, tick: number): number =>
    Math.round(leftOf(column) + INSET + (tick * (width - 2 * INSET)) / (columns[column]!.ticks.length - 1));
  const marks = series.flatMap((name, index) => [
    line(index, [
      [20 + 150 * index, 72],
      [50 + 150 * index, 72],
    ]),
    text(58 + 150 * index, 76, 'text-anchor="start"', escapeXml(name)),
  ]);
  for (const [column, { heading }] of columns.entries()) {
    marks.push(
      text(leftOf(column) + width / 2, firstTop - 10, 'text-anchor="middle" font-weight="600"', escapeXml(heading)),
    );
  }

  for (const [index, { label, panels }] of rows.entries()) {
    const top = firstTop + index * (PANEL_HEIGHT + GAP);
    const values = panels.flat(2);
    // The room below the lowest point is for its label.
    const [low, high] = [Math.min(...values) / 1.8, Math.max(...values) * 1.25];
    const y = (value: number): number =>
      Math.round(top + (PANEL_HEIGHT * Math.log(high / value)) / Math.log(high / low));
    const levels = [0.1, 1, 10, 100, 1e3, 1e4].flatMap((decade) => [decade, 2 * decade, 5 * decade]);
    const middle = top + PANEL_HEIGHT / 2;
    marks.push(
      text(30, middle, `text-anchor="middle" font-size="12" transform="rotate(-90 30 ${middle})"`, escapeXml(label)),
    );
    for (const level of levels.filter((each) => each >= low && each <= high)) {
      marks.push(text(LEFT - 8, y(level) + 4, `text-anchor="end" ${SMALL}`, String(level)));
      marks.push(...columns.map((_, at) => `<path d="M${leftOf(at)} ${y(level)}h${width}" stroke="${COLORS.grid}"/>`));
    }
    for (const [column, lines] of panels.entries()) {
      const box = `x="${leftOf(column)}" y="${top}" width="${width}" height="${PANEL_HEIGHT}"`;
      const ours = `text-anchor="middle" font-size="11" fill="${COLORS.ahead}" stroke="#fff" stroke-width="3" paint-order="stroke"`;
      marks.push(
        `<rect ${box} fill="none" stroke="${COLORS.grid}"/>`,
        ...lines.map((each, at) =>
          line(
            at,
            each.map((value, tick) => [x(column, tick), y(value)]),
          ),
        ),
        ...lines[0]!.map((value, tick) => text(x(column, tick), y(value) + 15, ours, figure(value))),
        ...columns[column]!.ticks.map((name, tick) =>
          text(x(column, tick), top + PANEL_HEIGHT + 14, `text-anchor="middle" ${SMALL}`, escapeXml(name)),
        ),
      );
    }
  }
  const bottom = firstTop + rows.length * (PANEL_HEIGHT + GAP);
  marks.push(
    ...columns.map(({ axis }, at) => text(leftOf(at) + width / 2, bottom + 6, 'text-anchor="middle"', escapeXml(axis))),
  );
  return svgPage(title, subtitle, bottom + 20, marks);
}
