// Ratios against size: as a table, as a grid of small charts, and as the README's chart.
import { COLORS, escapeXml, figure, svgPage, text, WIDTH } from "fastutil-ts-bods/svg";
import type { Outcome } from "../harness/define.js";
import { isSpeed } from "../harness/evaluate.js";
import { sizeLabel } from "../harness/sizes.js";
import { LARGEST_SIZE } from "../sizes/curve.js";

/** The ratios of the rows that share a `curve`, from the smallest size up. */
export interface Curve {
  readonly name: string;
  readonly headline: string | undefined;
  readonly peer: string;
  readonly isSpeed: boolean;
  readonly points: readonly { readonly size: number; readonly ratio: number }[];
}

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const BAR_PITCH = 84;
const SMALL = `font-size="11" fill="${COLORS.faint}"`;
/** Dashes tell the lines apart where colours do not. */
const PENS = [
  { color: COLORS.ahead, dashes: "none" },
  { color: "#1a7f37", dashes: "7 3" },
  { color: "#8250df", dashes: "2 3" },
  { color: COLORS.text, dashes: "9 3 2 3" },
];

export function curvesOf(outcomes: readonly Outcome[]): Curve[] {
  return [...new Set(outcomes.flatMap(({ row }) => row.curve ?? []))].map((name) => {
    const parts = outcomes.filter(({ row }) => row.curve === name);
    const points = parts.flatMap(({ cells }) => cells.map(({ benchmark, ratio }) => ({ size: benchmark.size, ratio })));
    return {
      name,
      headline: parts.find(({ row }) => row.headline !== undefined)?.row.headline,
      peer: parts[0]!.peer,
      isSpeed: isSpeed(parts[0]!.row),
      points: points.sort((a, b) => a.size - b.size),
    };
  });
}

/** Logarithmic axes with room for `scaled`, tinted where ours is the worse, and a function that draws a curve on them. */
function plot({ left, top, width, height }: Box, scaled: readonly Curve[], sizeStep: number) {
  const ratios = scaled.flatMap(({ points }) => points.map(({ ratio }) => ratio));
  const [low, high] = [Math.min(0.55, ...ratios) / 1.2, Math.max(2, ...ratios) * 1.2];
  const x = (size: number): number => Math.round(left + 6 + ((width - 12) * Math.log(size)) / Math.log(LARGEST_SIZE));
  const y = (ratio: number): number => Math.round(top + (height * Math.log(high / ratio)) / Math.log(high / low));
  const bottom = top + height;
  const [from, to] = scaled.every((curve) => curve.isSpeed) ? [y(1), bottom] : [top, y(1)];
  const axes = [
    `<rect x="${left}" y="${from}" width="${width}" height="${to - from}" fill="${COLORS.behind}" opacity="0.07"/>`,
  ];
  const multiples = y(1) - y(2) < 13 ? [1] : [1, 2, 5];
  for (const level of [0.001, 0.01, 0.1, 1, 10, 100].flatMap((decade) => multiples.map((m) => m * decade))) {
    if (level < low || level > high) continue;
    axes.push(
      `<path d="M${left} ${y(level)}h${width}" stroke="${level === 1 ? COLORS.faint : COLORS.grid}"/>`,
      text(left - 5, y(level) + 4, `text-anchor="end" ${SMALL}`, `${figure(level)}×`),
    );
  }
  for (let size = 1; size <= LARGEST_SIZE; size *= sizeStep) {
    axes.push(
      `<path d="M${x(size)} ${top}V${bottom}" stroke="${COLORS.grid}"/>`,
      text(x(size), bottom + 15, `text-anchor="middle" ${SMALL}`, sizeLabel(size)),
    );
  }
  const draw = ({ points }: Curve, pen: number): string =>
    stroke(
      pen,
      points.map(({ size, ratio }) => [x(size), y(ratio)]),
    );
  return { axes, draw };
}

function stroke(pen: number, points: readonly (readonly [number, number])[]): string {
  const { color, dashes } = PENS[pen % PENS.length]!;
  const dots = points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="2"/>`).join("");
  const line = `<polyline points="${points.join(" ")}" fill="none" stroke="${color}" stroke-width="2" stroke-dasharray="${dashes}"/>`;
  return `<g fill="${color}">${line}${dots}</g>`;
}

function caption(x: number, y: number, name: string, note: string): string {
  const markup = `<tspan font-weight="600">${escapeXml(name)}</tspan><tspan dx="5" ${SMALL}>${escapeXml(note)}</tspan>`;
  return text(x, y, 'font-size="12"', markup);
}

/** A small chart for each curve. Those of speed share their scale. */
export function curveGrid(curves: readonly Curve[]): string {
  const [columns, pitchX, pitchY, top] = [3, 266, 170, 94];
  const marks = curves.flatMap((curve, index) => {
    const box = {
      left: 52 + pitchX * (index % columns),
      top: top + pitchY * Math.floor(index / columns),
      width: 214,
      height: 118,
    };
    const { axes, draw } = plot(
      box,
      curves.filter((other) => other.isSpeed === curve.isSpeed),
      64,
    );
    return [caption(box.left - 32, box.top - 10, curve.name, `vs ${curve.peer}`), ...axes, draw(curve, 0)];
  });
  const subtitle =
    "Speed is the peer's time over ours, and memory is ours over the peer's. In the tinted part we are behind.";
  return svgPage(
    "Ratios against the number of elements",
    subtitle,
    top + pitchY * Math.ceil(curves.length / columns) - 22,
    marks,
  );
}

/** Bars on a linear axis from 0, each below its label and crossed by a mark at 1. */
function programBars({ left, top, width }: Box, bars: readonly Outcome[]): string[] {
  const unit = (width - 48) / Math.max(1.5, ...bars.map(({ ratio }) => ratio));
  return bars.flatMap(({ row, ratio, peer }, index) => {
    const [y, length] = [top + 14 + BAR_PITCH * index, Math.round(unit * ratio)];
    return [
      text(left, y, 'font-size="12"', escapeXml(row.headline!)),
      `<rect x="${left}" y="${y + 8}" width="${length}" height="18" rx="2" fill="${ratio < 1 ? COLORS.behind : COLORS.ahead}"/>`,
      `<path d="M${left + Math.round(unit)} ${y + 5}v24" stroke="${COLORS.text}"/>`,
      text(left + Math.round(unit), y + 41, `text-anchor="middle" ${SMALL}`, escapeXml(peer)),
      text(left + Math.round(Math.max(unit, length)) + 6, y + 22, 'font-weight="600"', `${figure(ratio)}×`),
    ];
  });
}

/** Speed against size on the left, and the real programs on the right. */
export function headlineChart(lines: readonly Curve[], bars: readonly Outcome[], engine: string): string {
  const chart = { left: 56, top: 98, width: 490, height: 240 };
  const side = { ...chart, left: 586, width: WIDTH - 586 - 16 };
  const legendTop = chart.top + chart.height + 40;
  const { axes, draw } = plot(chart, lines, 16);
  const legend = lines.flatMap(({ headline, peer }, index) => {
    const [x, y] = [chart.left + 250 * (index % 2), legendTop + 20 * Math.floor(index / 2)];
    return [
      stroke(index, [
        [x, y - 4],
        [x + 32, y - 4],
      ]),
      caption(x + 40, y, headline!, `vs ${peer}`),
    ];
  });
  const height = Math.max(legendTop + 20 * Math.ceil(lines.length / 2), side.top + BAR_PITCH * bars.length + 12);
  return svgPage("Times faster than the JavaScript peer", `The peer's time divided by ours. ${engine}.`, height, [
    caption(20, chart.top - 14, "Create, fill and read a collection", "by its number of elements"),
    ...axes,
    ...lines.map(draw),
    ...legend,
    caption(side.left, side.top - 14, "Real programs", "one class swapped"),
    ...programBars(side, bars),
  ]);
}
