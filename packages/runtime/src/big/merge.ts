/**
 * Merges the sorted runs into which the multiples of `runLength` cut `[from, to)`: `emit` gets each position in sorted
 * order, equal elements by position.
 */
export function mergeRuns(
  from: number,
  to: number,
  runLength: number,
  isLess: (i: number, j: number) => boolean,
  emit: (position: number) => void,
): void {
  // The first unmerged position of each run, as a binary heap. A sorted array is one.
  const heads: number[] = [];
  for (let head = from; head < to; head += runLength - (head % runLength)) heads.push(head);
  const isBefore = (i: number, j: number): boolean => (i < j ? !isLess(j, i) : isLess(i, j));
  heads.sort((i, j) => (isBefore(i, j) ? -1 : 1));
  while (heads.length > 0) {
    emit(heads[0]!);
    let head = heads[0]! + 1;
    if (head === to || Number.isInteger(head / runLength)) head = heads.pop()!;
    let hole = 0;
    for (let child = 1; child < heads.length; child = 2 * hole + 1) {
      if (child + 1 < heads.length && isBefore(heads[child + 1]!, heads[child]!)) child++;
      if (isBefore(head, heads[child]!)) break;
      heads[hole] = heads[child]!;
      hole = child;
    }
    if (hole < heads.length) heads[hole] = head;
  }
}
