import { expect, test } from "vitest";
import { milesBetween, Network, readLanes } from "../dist/dijkstra/network.js";
import { milesFrom } from "../dist/dijkstra/shortest-paths.js";
import { isIceFree, isOpenSea, PORTS, voyage } from "../dist/dijkstra/voyages.js";

const lanes = readLanes();
const network = new Network(lanes, isIceFree);

test("every distance agrees with Bellman and Ford's", () => {
  const source = network.nearest(PORTS.Rotterdam);
  const expected = new Float64Array(network.size).fill(Infinity);
  expected[source] = 0;
  for (let improved = true; improved; ) {
    improved = false;
    for (let from = 0; from < network.size; from++) {
      for (let leg = network.firstLeg.get(from); leg >= 0; leg = network.nextLeg.get(leg)) {
        const [to, through] = [network.target.get(leg), expected[from] + network.miles.get(leg)];
        improved ||= through < expected[to];
        expected[to] = Math.min(expected[to], through);
      }
    }
  }
  expect(expected.filter(Number.isFinite).length).toBeGreaterThan(0.9 * network.size);
  expect(milesFrom(network, source)).toEqual(expected);
});

test("a voyage over the date line is near its great circle", () => {
  const direct = milesBetween(PORTS["Los Angeles"], PORTS.Shanghai);
  expect(voyage(network, "Los Angeles", "Shanghai") / direct).toBeCloseTo(1.03, 1);
});

test("closing the canals sends ships round the capes, and leaves the Atlantic alone", () => {
  const closed = new Network(lanes, isOpenSea);
  const detour = (from, to) => voyage(closed, from, to) - voyage(network, from, to);
  expect(detour("Rotterdam", "Mumbai")).toBeGreaterThan(4000);
  expect(detour("New York", "Los Angeles")).toBeGreaterThan(7000);
  expect(detour("Rotterdam", "New York")).toBe(0);
});
