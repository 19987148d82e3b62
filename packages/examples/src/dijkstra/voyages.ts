import { milesBetween, type Network, type Position } from "./network.js";
import { milesFrom } from "./shortest-paths.js";

export const PORTS = {
  Rotterdam: [4.1, 51.95],
  Shanghai: [121.8, 31.3],
  Singapore: [103.8, 1.25],
  Mumbai: [72.85, 18.95],
  "New York": [-74.05, 40.65],
  "Los Angeles": [-118.25, 33.72],
} as const satisfies Record<string, Position>;

export type Port = keyof typeof PORTS;

const SUEZ: Position = [32.4, 30.5];
const PANAMA: Position = [-79.7, 9.1];

/** Everywhere but the Arctic, which the data has lanes through and ice closes. */
export const isIceFree = ([, latitude]: Position): boolean => latitude < 66;

/** As `isIceFree`, with both canals closed. */
export const isOpenSea = (position: Position): boolean =>
  isIceFree(position) && milesBetween(position, SUEZ) > 40 && milesBetween(position, PANAMA) > 20;

/** The shortest voyage between the waypoints nearest to two ports, in nautical miles. */
export function voyage(network: Network, from: Port, to: Port): number {
  return milesFrom(network, network.nearest(PORTS[from]))[network.nearest(PORTS[to])]!;
}
