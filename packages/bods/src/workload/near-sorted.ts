// Near-sorted keys by the (K, L) measure of BoDS, the Benchmark on Data Sortedness.
import { seededRandom, shuffled } from "../random.js";
import { betaSampler } from "./beta.js";

/** The shape of a near-sorted sequence. */
export interface NearSortedOptions {
  readonly length: number;
  /** The percentage of entries that are out of place, rounded down to whole swaps. */
  readonly K: number;
  /** How far the furthest entry is from its place, as a percentage of the length; at least 1 place if any is moved. */
  readonly L: number;
  /** 1 by default. */
  readonly seed?: number;
  /** A jump within ±L follows a beta distribution of these two; 1 and 1, the default, is uniform. */
  readonly alpha?: number;
  readonly beta?: number;
  /** The smallest key; 0 by default. */
  readonly start?: number;
  /** The step between keys in sorted order, or the largest step if it is not fixed; 1 by default. */
  readonly window?: number;
  /** True by default. */
  readonly fixed?: boolean;
  /** Makes the keys fall. */
  readonly reverse?: boolean;
}

/** An option that is out of range. */
export class OptionError extends RangeError {
  constructor(
    readonly option: keyof NearSortedOptions,
    readonly problem: string,
  ) {
    super(`${option} ${problem}`);
  }
}

const INT_MAX = 2 ** 31 - 1;
/** Jumps drawn for an entry before it is left for the clean-up. */
const DRAWS = 16;

/** Fills in the defaults, and throws an `OptionError` for an option that is out of range. */
export function checkOptions(options: NearSortedOptions): Required<NearSortedOptions> {
  const { length, K, L, seed = 1, alpha = 1, beta = 1, start = 0, window = 1, fixed = true, reverse = false } = options;
  check("length", length, 0, INT_MAX, true);
  check("K", K, 0, 100, false);
  check("L", L, 0, 100, false);
  check("seed", seed, -INT_MAX - 1, 2 ** 32 - 1, true);
  check("alpha", alpha, 0.01, 1e6, false);
  check("beta", beta, 0.01, 1e6, false);
  check("start", start, -INT_MAX - 1, INT_MAX, true);
  check("window", window, 1, INT_MAX, true);
  if (K > 0 && L === 0) throw new OptionError("L", "must be above 0 when K is");
  return { length, K, L, seed, alpha, beta, start, window, fixed, reverse };
}

/** Distinct int keys of which exactly K percent are out of place, by at most, and once by exactly, L percent. */
export function nearSorted(options: NearSortedOptions): Int32Array {
  const { length, K, L, seed, alpha, beta, start, window, fixed, reverse } = checkOptions(options);
  const tooLarge = new OptionError("length", `is too large: keys from ${start} on would pass ${INT_MAX}`);
  if (start + (length - 1) * (fixed ? window : 1) > INT_MAX) throw tooLarge;

  const random = seededRandom(seed);
  const keys = new Int32Array(length);
  for (let i = 0, key = start; i < length; i++, key += fixed ? window : 1 + Math.floor(random() * window)) {
    if (key > INT_MAX) throw tooLarge;
    keys[i] = key;
  }
  if (reverse) keys.reverse();

  const swaps = Math.floor(share(length, K) / 2);
  if (swaps === 0) return keys;
  const reach = Math.min(length - 1, Math.max(1, share(length, L)));
  const partners = pairUp(length, swaps, reach, random, betaSampler(alpha, beta, random));
  return keys.map((key, i) => (partners[i] === FREE ? key : keys[partners[i]!]!));
}

function check(option: keyof NearSortedOptions, value: number, min: number, max: number, whole: boolean): void {
  if (typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value))) return;
  throw new OptionError(option, `must be ${whole ? "an integer" : "a number"} from ${min} to ${max}, but is ${value}`);
}

/** Rounds down, but not for a mere error of floating point such as 0.57 × 10000 = 5699.999…. */
export function share(length: number, percentage: number): number {
  return Math.floor(((length * percentage) / 100) * (1 + 2 ** -50));
}

const FREE = -1;

/** Chooses `swaps` disjoint pairs of places at most `reach` apart, and gives each place its partner or `FREE`. */
function pairUp(length: number, swaps: number, reach: number, random: () => number, jump: () => number): Int32Array {
  const partners = new Int32Array(length).fill(FREE);
  let missing = swaps;
  const pair = (a: number, b: number): void => {
    partners[a] = b;
    partners[b] = a;
    missing--;
  };

  // With a reach of 1, an odd start would strand an odd number of places on either side.
  const drawn = Math.floor(random() * (length - reach));
  const anchor = reach === 1 ? drawn - (drawn % 2) : drawn;
  pair(anchor, anchor + reach);

  const places = shuffled(
    partners.map((_, i) => i),
    random() * 2 ** 32,
  );
  for (let i = 0; i < length && missing > 0; i++) {
    const place = places[i]!;
    for (let draw = 0; draw < DRAWS && partners[place] === FREE; draw++) {
      const offset = (2 * jump() - 1) * reach;
      const other = place + (offset < 0 ? Math.floor(offset) : Math.ceil(offset));
      if (other !== place && partners[other] === FREE) pair(place, other);
    }
  }

  // When K is near 100 the draws leave scattered free places, which are joined from left to right. While the next one
  // is out of reach, the waiting place takes over a paired one, whose partner, further along, then waits instead.
  let waiting = FREE;
  for (let place = 0; place < length && missing > 0; place++) {
    if (partners[place] !== FREE) continue;
    if (waiting === FREE) {
      waiting = place;
      continue;
    }
    while (place - waiting > reach) {
      // The partner of the furthest place in reach cannot lie behind. That of the one before can, by one place.
      let taken = waiting + reach;
      if (taken === anchor) taken = partners[anchor - 1]! < waiting ? waiting - 1 : anchor - 1;
      const freed = partners[taken]!;
      pair(waiting, taken);
      missing++;
      partners[freed] = FREE;
      waiting = freed;
    }
    pair(waiting, place);
    waiting = FREE;
  }
  return partners;
}
