/** Runs of this length are sorted by insertion before merging starts. */
const RUN = 6;

/** A copy of part of `perm`, or without `perm` the indices in [from, to), written to `target`. */
export function fillIndices(target: Uint32Array, perm: ArrayLike<number> | undefined, from: number): Uint32Array {
  for (let i = 0; i < target.length; i++) target[i] = perm === undefined ? from + i : perm[from + i]!;
  return target;
}

/** As `orderByKeys`, for a comparator of indices. It works on a copy, so a comparator that throws changes nothing. */
export function orderByComparing(
  compare: (i: number, j: number) => number,
  perm: ArrayLike<number> | undefined,
  from: number,
  to: number,
): Uint32Array {
  const count = to - from;
  let source = fillIndices(new Uint32Array(count), perm, from);
  for (let i = 1; i < count; i++) {
    const index = source[i]!;
    let hole = i;
    for (; hole % RUN > 0 && compare(source[hole - 1]!, index) > 0; hole--) source[hole] = source[hole - 1]!;
    source[hole] = index;
  }
  let target = count > RUN ? new Uint32Array(count) : source;
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(count, start + width);
      const end = Math.min(count, middle + width);
      let left = start;
      let right = middle;
      let at = start;
      if (middle < end && compare(source[middle - 1]!, source[middle]!) > 0) {
        while (left < middle && right < end) {
          target[at++] = compare(source[left]!, source[right]!) > 0 ? source[right++]! : source[left++]!;
        }
      }
      while (left < middle) target[at++] = source[left++]!;
      while (right < end) target[at++] = source[right++]!;
    }
    [source, target] = [target, source];
  }
  return source;
}
