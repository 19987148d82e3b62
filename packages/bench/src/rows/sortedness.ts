import { benchmark, type Group, type Outcome, type Row } from "../harness/define.js";
import { lineGrid } from "fastutil-ts-bods/line-grid";
import { forEachLibrary, PEERS, queriesOver, RANGE_LENGTH, stepsOf } from "../sorted/contestants.js";
import { nearSorted } from "fastutil-ts-bods/near-sorted";

const SIZE = 200_000;
const KS = [0, 1, 5, 25, 100];
const LS = [1, 5, 100];
const WORK = [
  { id: "build", title: "build", unit: "ns per insert" },
  { id: "point", title: "point look-ups", unit: "ns each" },
  { id: "range", title: "range look-ups", unit: "ns per entry" },
] as const;

/** With nothing out of place, L makes no difference, so sorted input is measured once. */
const GRID = KS.flatMap((K) => (K === 0 ? [0] : LS).map((L) => ({ K, L })));

function stepName(work: string, K: number, L: number): string {
  return K === 0 ? `${work}, sorted` : `${work}, K = ${K}%, L = ${L}%`;
}

const sortedness = benchmark({
  id: "sortedness",
  size: SIZE,
  input: ({ size }) => size,
  contestants: forEachLibrary((driver, length: number) => {
    const queries = queriesOver(nearSorted({ length, K: 0, L: 0 }), length / 2);
    const cells = GRID.map(({ K, L }) => {
      const names = [stepName("build", K, L), stepName("point", K, L), stepName("range", K, L)] as const;
      return stepsOf(driver, nearSorted({ length, K, L }), queries, names);
    });
    return Object.assign({}, ...cells);
  }),
});

const rows = WORK.flatMap(({ id, title }) =>
  PEERS.map(
    (peer): Row => ({
      id: `sortedness-${id}-${peer}`,
      title: `Sortedness grid: ${title}`,
      benchmark: sortedness,
      steps: GRID.map(({ K, L }) => stepName(id, K, L)),
      peers: [peer],
    }),
  ),
);

function render(outcomes: readonly Outcome[]): string {
  const cells = outcomes.flatMap((outcome) => outcome.cells);
  const times = (work: string, L: number, peer: string, side: "ours" | "theirs"): number[] =>
    KS.map((K) => cells.find((cell) => cell.step === stepName(work, K, L) && cell.peer === peer)![side]);
  return lineGrid({
    title: "Cost by sortedness of the inserted keys",
    subtitle: `${SIZE.toLocaleString("en-US")} int keys; K percent are out of place, by at most L percent. Lower is better; the axes are logarithmic.`,
    series: ["fastutil-ts", ...PEERS],
    columns: LS.map((L) => ({ heading: `L = ${L}%`, axis: "K", ticks: KS.map((K) => `${K}%`) })),
    rows: WORK.map(({ id, title, unit }) => ({
      label: `${title}, ${unit}`,
      panels: LS.map((L) => [times(id, L, PEERS[0], "ours"), ...PEERS.map((peer) => times(id, L, peer, "theirs"))]),
    })),
  });
}

export default {
  topic: "Sorted maps",
  notes: `The sortedness grid inserts ${SIZE.toLocaleString("en-US")} keys one by one, of which K percent are out of place by at most L percent of the
length. It then looks up half of them in random order, and ranges of ${RANGE_LENGTH}. A row is the geometric mean over the grid.`,
  rows,
  charts: [
    {
      name: "sortedness",
      rows: rows.map(({ id }) => id),
      render,
    },
  ],
} satisfies Group;
