// The bookkeeping of a parallel distribution. A range is a row of places of one block each, and the threads have
// labelled every place with the bucket of all its keys, or as loose if they are mixed.

/** The label of a place whose keys belong to no one bucket. */
export const LOOSE = 255;

/** How to move the blocks. */
export interface BlockMoves {
  /** The number of keys in each bucket. */
  readonly sizes: readonly number[];
  /** Cycles of places, one after another. Each block moves to the next place of its cycle, and the last to the first. */
  readonly places: Uint32Array;
  /** Where each cycle starts in `places`, and then where the last one ends. */
  readonly cycleStarts: Uint32Array;
  /** The places that hold loose keys afterwards, ascending. */
  readonly loosePlaces: readonly number[];
}

/**
 * Gives each bucket's blocks places that lie wholly inside its final range; a block too many counts as loose. Each
 * bucket then lacks exactly its loose keys, so sorting those across the remaining places completes the distribution.
 * Each of `leftovers` counts, by bucket, keys that are in no block. The labels are used up.
 */
export function planMoves(labels: Uint8Array, leftovers: readonly Uint32Array[], blockLength: number): BlockMoves {
  const quotas = new Uint32Array(LOOSE + 1);
  for (let place = 0; place < labels.length; place++) quotas[labels[place]!]!++;
  const sizes = Array.from({ length: LOOSE }, (_, bucket) =>
    leftovers.reduce((sum, left) => sum + left[bucket]!, quotas[bucket]! * blockLength),
  );
  const wanted = new Uint8Array(labels.length).fill(LOOSE);
  const cursors = new Uint32Array(LOOSE + 1);
  for (let bucket = 0, start = 0; bucket < LOOSE; start += sizes[bucket++]!) {
    const first = Math.ceil(start / blockLength);
    const room = Math.max(0, Math.floor((start + sizes[bucket]!) / blockLength) - first);
    quotas[bucket] = Math.min(quotas[bucket]!, room);
    wanted.fill(bucket, first, first + quotas[bucket]!);
    cursors[bucket] = first;
  }
  for (let place = 0; place < labels.length; place++) {
    const label = labels[place]!;
    if (quotas[label] === 0) labels[place] = LOOSE;
    else quotas[label]!--;
  }

  const places = new Uint32Array(labels.length);
  const cycleStarts = [0];
  const loosePlaces: number[] = [];
  let count = 0;
  for (let first = 0; first < labels.length; first++) {
    if (wanted[first] === LOOSE) loosePlaces.push(first);
    let label = labels[first]!;
    if (label === wanted[first]) continue;
    places[count++] = first;
    labels[first] = wanted[first]!;
    while (label !== wanted[first]) {
      let place = cursors[label]!;
      while (wanted[place] !== label || labels[place] === label) place++;
      cursors[label] = place;
      places[count++] = place;
      label = labels[place]!;
      labels[place] = wanted[place]!;
    }
    cycleStarts.push(count);
  }
  return { sizes, places, cycleStarts: new Uint32Array(cycleStarts), loosePlaces };
}
